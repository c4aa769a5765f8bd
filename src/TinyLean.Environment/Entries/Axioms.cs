namespace TinyLean.Environment.Entries;

/// <summary>Answers <c>#print axioms</c>, from what the kernel recorded of each constant on the way.</summary>
internal static class Axioms
{
    private const string Irrelevance = "irrelevance";
    private const string Evaluation = "Lean.ofReduceBool";

    /// <summary><c>sorryAx.{u} (α : Sort u) : α</c>. It is no part of the prelude, whose axioms are all consistent.</summary>
    public static Axiom Sorry { get; } = new(ConstantExtensions.PreludeRoot, "sorryAx", ["u"])
    {
        Type = new Term.Pi(new Binder("α"), new Term.Sort(new Level.Parameter("u")), new Term.Local(0)),
        IsAdmitted = true,
    };

    /// <summary>
    /// The proof of a closed proposition that running a program has borne out. Each use is an axiom of its own, which no source
    /// text can name, so that nothing else can be proved with it.
    /// </summary>
    public static Axiom Evaluated(Term proposition)
    {
        var axiom = new Axiom(ConstantExtensions.PreludeRoot, Evaluation, []) { Type = proposition };
        Admission.Admit(axiom);
        return axiom;
    }

    /// <summary>The names of all that the constant rests on, sorted: axioms, <c>sorryAx</c> and <c>irrelevance</c>.</summary>
    public static SortedSet<string> Of(Globals globals, Constant constant)
    {
        var axioms = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var (used, basis) in Basis.Closure(constant, used => BasisOf(globals, used)))
        {
            // A declaration that an error has left without a value is no axiom of the user's.
            if (basis.IsUnchecked || used is Axiom { Role: AxiomRole.Assumption })
            {
                axioms.Add(basis.IsUnchecked ? Sorry.Name : NameOf(globals, used));
            }

            if (basis.UsesIrrelevance)
            {
                axioms.Add(Irrelevance);
            }
        }

        return axioms;
    }

    /// <summary>How an axiom is listed. A user's own never looks like one of the prelude's.</summary>
    public static string NameOf(Globals globals, Constant axiom) =>
        !axiom.IsFromPrelude
        && (axiom.Name is Irrelevance or Evaluation || axiom.Name == Sorry.Name || globals.Prelude(axiom.Name) is Axiom)
            ? $"{axiom.Name} (user-declared)"
            : axiom.Name;

    /// <summary>
    /// The source entries that stand for a constant: its own, or if it was generated, those of what it mentions.
    /// </summary>
    public static IEnumerable<Key> KeysOf(Constant constant) =>
        constant.Traits.Mentions?.SelectMany(KeysOf) ?? [SourceEntry.KeyOf(constant)];

    /// <summary>Admits definitions that are generated on first use, and notes what they rest on.</summary>
    public static Definition[] AdmitGenerated(params Definition[] block)
    {
        var certificate = Admission.Admit(block);
        Array.ForEach(
            block, definition => definition.Annotation = definition.Traits with { Mentions = certificate.Dependencies });
        return block;
    }

    public static string Describe(Globals globals, Constant constant) => Of(globals, constant) is { Count: > 0 } axioms
        ? $"'{constant.Name}' depends on axioms: [{string.Join(", ", axioms)}]"
        : $"'{constant.Name}' does not depend on any axioms";

    /// <summary>
    /// An edit inside a proof leaves the old constant in use, so the basis that counts is that of its latest elaboration. That
    /// is the one source entry with its name; reading it also renews the answer when the proof changes.
    /// </summary>
    public static Basis BasisOf(Globals globals, Constant constant)
    {
        var key = SourceEntry.KeyOf(constant);
        var source = globals.Find<SourceEntry>(key.Table, key.Name) is [var only] ? only : null;
        if ((source?.Latest.Basis ?? constant.Basis) is { } basis)
        {
            return source?.RestsOnSorry == true ? basis with { IsUnchecked = true } : basis;
        }

        var uses = source?.Dependencies.Select(used => globals.SourceOf(used)?.Latest).OfType<Constant>().ToList();
        return new(uses ?? constant.Traits.Mentions ?? [], source?.RestsOnSorry == true, source?.UsesIrrelevance == true);
    }
}
