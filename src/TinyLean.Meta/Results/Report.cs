namespace TinyLean.Meta.Results;

internal sealed record PlacedProblem(Span Span, Problem Problem);

/// <summary>The problems and facts of one declaration. Errors are values: each is recorded, and elaboration goes on.</summary>
internal sealed class Report(bool recordsFacts)
{
    private readonly List<PlacedProblem> problems = [];
    private readonly List<Fact> facts = [];
    private int errors;
    private int taints;

    /// <summary>Callers test this before building a fact, so that batch checking does not pay for it.</summary>
    public bool RecordsFacts => recordsFacts && !IsElsewhere;

    /// <summary>Whether the syntax in hand is from another declaration.</summary>
    public bool IsElsewhere { get; private set; }

    public IReadOnlyList<Fact> Facts => facts;

    public bool HasErrors => errors > 0;

    /// <summary>Whether anything is wrong, be it reported here or only inherited from an error elsewhere.</summary>
    public bool IsTainted => errors > 0 || taints > 0;

    public Mark Now => new(problems.Count, facts.Count, errors, taints);

    /// <summary>Records a problem, and gives the term that fits anywhere.</summary>
    public Typed Add(Span span, Problem problem)
    {
        problems.Add(new(span, problem));
        errors += problem.Severity is Severity.Error ? 1 : 0;
        return Typed.Error;
    }

    public void Add(Fact fact)
    {
        if (RecordsFacts)
        {
            facts.Add(fact);
        }
    }

    public void Name(Span span, Scope scope, Target target, bool isDeclaration = false)
    {
        if (RecordsFacts && span.Length > 0)
        {
            facts.Add(new NameFact(span, scope, target, isDeclaration));
        }
    }

    /// <summary>Notes that an error which is reported already, perhaps by the parser, has been run into.</summary>
    public Typed Taint()
    {
        taints++;
        return Typed.Error;
    }

    /// <summary>Taints, and keeps quiet about the metavariables in these values, which the error has left unsolved.</summary>
    public void Suppress(params ReadOnlySpan<Value> values)
    {
        Taint();
        foreach (var value in values)
        {
            value.ForEachHead(static head => (head as Flexible)?.Metavariable.IsSuppressed = true);
        }
    }

    public bool HasErrorsSince(Mark mark) => errors > mark.Errors;

    public IEnumerable<PlacedProblem> ProblemsSince(Mark mark) => problems.Skip(mark.Problems);

    /// <summary>The problems so far, with only the first of each code at a place.</summary>
    public List<PlacedProblem> Standing() => problems.Count > 1 ? WithoutRepeats() : problems;

    public void Undo(Mark mark)
    {
        problems.RemoveRange(mark.Problems, problems.Count - mark.Problems);
        facts.RemoveRange(mark.Facts, facts.Count - mark.Facts);
        (errors, taints) = (mark.Errors, mark.Taints);
    }

    /// <summary>Drops the problems since a mark, which only follow from a reported error, but keeps the facts.</summary>
    public void Silence(Mark mark)
    {
        problems.RemoveRange(mark.Problems, problems.Count - mark.Problems);
        (errors, taints) = (mark.Errors, taints + 1);
    }

    /// <summary>Elaborates syntax from another declaration, whose spans mean nothing here and whose errors are known.</summary>
    public T Elsewhere<T>(Func<T> elaborate)
    {
        var mark = Now;
        var was = IsElsewhere;
        IsElsewhere = true;
        try
        {
            return elaborate();
        }
        finally
        {
            Undo(mark);
            IsElsewhere = was;
        }
    }

    /// <summary>Points the facts about constants under construction at the finished ones.</summary>
    public void Retarget(Func<Constant, Constant> finished)
    {
        for (var index = 0; index < facts.Count; index++)
        {
            if (facts[index] is NameFact { Target: Target.Global({ IsAdmitted: false } stub) } fact)
            {
                facts[index] = fact with { Target = new Target.Global(finished(stub)) };
            }
        }
    }

    private List<PlacedProblem> WithoutRepeats() => [.. problems.DistinctBy(found => (found.Span, found.Problem.Code))];

    internal readonly record struct Mark(int Problems, int Facts, int Errors, int Taints);
}
