namespace TinyLean.Environment.Images;

/// <summary>
/// Reads what <see cref="TermEncoder"/> wrote, with the same sharing. Arguments are evaluated in the order of the bytes.
/// </summary>
internal sealed class TermDecoder(NumberReader input)
{
    private readonly List<Term> finished = [];

    public Term ReadTerm()
    {
        var tag = (TermTag)input.Number();
        if (tag is TermTag.Local or TermTag.Repeated)
        {
            return tag is TermTag.Local ? new Term.Local(input.Number()) : finished[input.Number()];
        }

        var term = tag switch
        {
            TermTag.Sort => new Term.Sort(ReadLevel()),
            TermTag.Global => new Term.Global(input.Constant<Constant>(), input.Each(ReadLevel)),
            TermTag.Application => new Term.Application(ReadTerm(), ReadTerm()),
            TermTag.Lambda => new Term.Lambda(ReadBinder(), ReadTerm(), ReadTerm()),
            TermTag.Pi => new Term.Pi(ReadBinder(), ReadTerm(), ReadTerm()),
            TermTag.Let => new Term.Let(input.Text(), ReadTerm(), ReadTerm(), ReadTerm(), input.Flag()),
            TermTag.Projection => new Term.Projection(input.Constant<Inductive>(), input.Number(), ReadTerm()),
            TermTag.Literal => new Term.Literal(input.Constant<Inductive>(), input.Big()),
            TermTag.Text => new Term.Text(input.Constant<Inductive>(), input.Text()),
            TermTag.Match => new Term.Match(ReadTerm(), input.Each(ReadTerm), ReadTree()!, input.Each(ReadTerm)),
            _ => InPlaceOfReference(ErrorValue.Term),
        };
        finished.Add(term);
        return term;
    }

    public Level ReadLevel() => (LevelTag)input.Number() switch
    {
        LevelTag.Number => new Level.Number(input.Number()),
        LevelTag.Parameter => new Level.Parameter(input.Text()),
        LevelTag.Offset => new Level.Offset(ReadLevel(), input.Number()),
        LevelTag.Maximum => new Level.Maximum(ReadLevel(), ReadLevel()),
        LevelTag.ImpredicativeMaximum => new Level.ImpredicativeMaximum(ReadLevel(), ReadLevel()),
        _ => InPlaceOfReference(Level.Zero),
    };

    private Binder ReadBinder() => new(input.Text(), (BinderKind)input.Number());

    private CaseTree? ReadTree() => (TreeTag)input.Number() switch
    {
        TreeTag.Split => new CaseTree.Split(input.Number(), input.Constant<Inductive>(), input.Each(ReadTree)),
        TreeTag.Test => new CaseTree.Test(input.Number(), input.Big(), ReadTree()!, ReadTree()!),
        TreeTag.Leaf => new CaseTree.Leaf(input.Number(), input.Each(input.Number)),
        _ => null,
    };

    private T InPlaceOfReference<T>(T replacement)
    {
        input.Number();
        return replacement;
    }
}
