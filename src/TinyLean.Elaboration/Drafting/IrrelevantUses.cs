namespace TinyLean.Elaboration.Drafting;

/// <summary>
/// The kernel decides whether an irrelevant variable is misused, and gives the occurrence. This remembers where each such
/// occurrence came from: a name that was written, or else an argument that was inferred.
/// </summary>
internal sealed class IrrelevantUses
{
    private readonly Dictionary<Term, Span> written = [];
    private readonly List<(Metavariable Argument, Constant? Function)> inferred = [];
    private readonly Dictionary<Binder, Span> binders = new(ReferenceEqualityComparer.Instance);

    public static Problem Inspected(Variable variable) => Say(_ => Rule(variable.Binder));

    public void NoteBinder(Binder binder, Span span)
    {
        if (binder.IsIrrelevant)
        {
            binders[binder] = span;
        }
    }

    public Term NoteUse(Value value, Term term, Span span) =>
        value is Variable { Binder.IsIrrelevant: true } && term is Term.Local local ? Track(local.Index, span) : term;

    /// <summary>A term that was taken out of a singleton uses all that the singleton's value does.</summary>
    public Typed NoteOpened(Typed singleton, Typed opened, Span span) => binders.Count > 0 && opened.Term != singleton.Term
        ? opened with { Term = TrackAll(opened.Term, span) }
        : opened;

    /// <summary>A constructor's parameters are erased, so what is inferred for them is never at fault.</summary>
    public void NoteInferred(Metavariable argument, Constant? function, int position)
    {
        if (binders.Count > 0 && !(function is Constructor constructor && position < constructor.Inductive.ParameterCount))
        {
            inferred.Add((argument, function));
        }
    }

    /// <summary>Gives an occurrence another index, and keeps track of it.</summary>
    public Term Renumber(Term occurrence, int index) =>
        written.Count > 0 && written.TryGetValue(occurrence, out var span) ? Track(index, span) : Term.Local.At(index);

    /// <param name="otherwise">Where to point if nothing better is known.</param>
    public (Span Span, Problem Problem) Explain(Term occurrence, Binder binder, Span otherwise)
    {
        var rule = Rule(binder);
        if (written.TryGetValue(occurrence, out var span))
        {
            return (span, Say(_ => rule));
        }

        var (argument, function) = inferred.FindLast(entry =>
            entry.Argument.Value.Mentions(head => head is Variable variable && ReferenceEquals(variable.Binder, binder)));
        return argument is null
            ? (binders.GetValueOrDefault(binder, otherwise), Say(_ => $"{rule}, but the value of this declaration depends on it"))
            : (argument.Span, Say(printer => $"{rule}, but it is needed here for the implicit argument '{argument.Name}'"
                + (function is null ? "" : $" of '{printer.Name(function)}'")));
    }

    /// <summary>Occurrences are told apart by identity, so one that is tracked cannot be the shared term for its index.</summary>
    private Term.Local Track(int index, Span span)
    {
        var occurrence = new Term.Local(index);
        written[occurrence] = span;
        return occurrence;
    }

    private Term TrackAll(Term term, Span span) => term.Substitute((_, _, occurrence) => Track(occurrence.Index, span));

    private static string Rule(Binder binder) =>
        $"'{binder.Name}' is irrelevant, so only types and irrelevant arguments may use it";

    private static Problem Say(Func<Printer, string> word) => new("irrelevant-use", word);
}
