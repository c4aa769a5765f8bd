namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// <c>deriving</c>. Each class writes its instances as syntax, which is elaborated and checked like any that a user wrote.
/// That syntax has no place in the source: it leaves no facts, and whatever goes wrong is reported on the class's name.
/// </summary>
internal static class Derivers
{
    private static readonly (string Class, Func<Derivation, IDeriver> Create)[] ByClass =
    [
        (Known.Repr, derivation => new ReprDeriver(derivation)),
        (Known.DecidableEq, derivation => new DecidableEqDeriver(derivation)),
        (Known.BEq, derivation => new BEqDeriver(derivation)),
        (Known.Ord, derivation => new OrdDeriver(derivation)),
        (Known.Hashable, derivation => new HashableDeriver(derivation)),
        (Known.Inhabited, derivation => new InhabitedDeriver(derivation, Known.InhabitedDefault)),
        (Known.Nonempty, derivation => new InhabitedDeriver(derivation, Known.ClassicalOfNonempty)),
    ];

    public static bool Supports(string className) => Array.Exists(ByClass, deriver => deriver.Class == className);

    /// <param name="block">Types that were declared together, with the classes that each asks for.</param>
    public static void Derive(Elaborator elaborator, (Inductive Type, DottedName[] Classes)[] block)
    {
        if (Array.TrueForAll(block, member => member.Classes is []))
        {
            return;
        }

        var (problems, isBroken) = (new List<(Span Span, Problem Problem)>(), elaborator.Report.IsTainted);
        var requests =
            from member in block
            from name in member.Classes
            where !name.IsMissing
            let derived = Resolve(elaborator, name, problems)
            where derived is not null
            group (member.Type, name.Span) by derived;
        foreach (var request in requests.ToList())
        {
            var types = request.Select(member => member.Type).Distinct().ToArray();
            if (Run(elaborator, request.Key, types, request.First().Span) is { } problem && !isBroken)
            {
                problems.Add((request.First().Span, problem with
                {
                    Word = printer =>
                        $"cannot derive '{request.Key.Name}' for '{printer.Name(types[0])}': {problem.Word(printer)}",
                    Detail = null,
                }));
            }
        }

        // Reported last, since an error would keep the other classes from the kernel.
        problems.ForEach(entry => elaborator.Report.Add(entry.Span, entry.Problem));
    }

    private static Constant? Resolve(Elaborator elaborator, DottedName name, List<(Span, Problem)> problems)
    {
        var applications = elaborator.Terms.Applications;
        var constant = applications.Resolve(name).Length == name.Segments.Length
            ? applications.ResolveConstant(Scope.Empty, name)
            : null;
        if (constant is not null && Array.Exists(ByClass, deriver => constant.Is(deriver.Class)))
        {
            return constant;
        }

        var known = string.Join(", ", ByClass.Select(deriver => deriver.Class));
        problems.Add(
            (name.Span, new("unsupported",
                _ => $"deriving '{name.Text}' is not part of TinyLean, which derives the prelude's {known}")));
        return null;
    }

    /// <summary>Defines the instances, and gives the first thing that is wrong with them.</summary>
    private static Problem? Run(Elaborator elaborator, Constant derived, Inductive[] types, Span span)
    {
        var (globals, report, outer) = (elaborator.Globals, elaborator.Report, elaborator.Globals.Scope);
        globals.Scope = outer with { Variables = [], Included = [], Options = outer.Options with { AutoImplicit = false } };
        elaborator.Terms.Universes.Forget();
        try
        {
            return report.Elsewhere(() =>
            {
                var (mark, derivation) = (report.Now, new Derivation(elaborator, derived, span));
                if (Array.Exists(types, type =>
                    type.Type.HasUnknowns || Array.Exists(type.Constructors, constructor => constructor.Type.HasUnknowns)))
                {
                    Array.ForEach(types, type => derivation.DefineInstance(derivation.SubjectOf(type), derivation.Error));
                    return null;
                }

                Array.Find(ByClass, deriver => deriver.Class == derived.Name).Create(derivation)
                    .Derive(Array.ConvertAll(types, derivation.SubjectOf));
                return report.ProblemsSince(mark).Select(entry => entry.Problem)
                    .FirstOrDefault(problem => problem.Severity is Severity.Error or Severity.Warning);
            });
        }
        finally
        {
            globals.Scope = outer;
        }
    }
}

/// <summary>Knows how to write the instances of one class.</summary>
internal interface IDeriver
{
    void Derive(Subject[] subjects);
}
