namespace TinyLean.Kernel.Tests;

/// <summary>A core term whose variables are C#'s own, so that tests need no indices. <c>f[a, b]</c> is application.</summary>
internal sealed record Core(Func<int, Term> At)
{
    public Term Closed => At(0);

    public Core this[params Core[] arguments] =>
        new(depth => At(depth).Apply([.. arguments.Select(argument => argument.At(depth))]));

    public static implicit operator Core(Term term) => new(_ => term);

    public static implicit operator Core(Constant constant) => new Term.Global(constant);

    public static implicit operator Core(int number) => new Term.Literal(Nat, number);
}

/// <summary>A constant that the kernel has admitted, and what it found.</summary>
internal sealed record Admitted<T>(T Constant, Certificate Certificate) where T : Constant
{
    public static implicit operator Certificate(Admitted<T> admitted) => admitted.Certificate;

    public static implicit operator Core(Admitted<T> admitted) => admitted.Constant;

    public Core this[params Core[] arguments] => ((Core)Constant)[arguments];
}

/// <summary>
/// Builds terms, and hands declarations to the kernel. Each has the level parameters that it mentions out of <c>u</c>.
/// </summary>
internal static class Build
{
    public static Level U { get; } = new Level.Parameter("u");

    public static Core Prop => Sort(0);

    public static Core Type0 => Sort(1);

    public static Core Sort(int level) => Sort(new Level.Number(level));

    public static Core Sort(Level level) => new Term.Sort(level);

    public static Core At(Constant constant, int level) => new Term.Global(constant, new Level.Number(level));

    public static Core Arrow(params Core[] types) => types.Length == 1 ? types[0] : Pi(types[0], _ => Arrow(types[1..]));

    public static Core Pi(Core domain, Func<Core, Core> body, BinderKind kind = BinderKind.Explicit) =>
        new(depth => new Term.Pi(new("x", kind), domain.At(depth), Under(body, depth)));

    public static Core Fun(Core domain, Func<Core, Core> body, BinderKind kind = BinderKind.Explicit) =>
        new(depth => new Term.Lambda(new("x", kind), domain.At(depth), Under(body, depth)));

    public static Core Let(Core type, Core value, Func<Core, Core> body) =>
        new(depth => new Term.Let("x", type.At(depth), value.At(depth), Under(body, depth)));

    public static Core Project(Inductive structure, int field, Core target) =>
        new(depth => new Term.Projection(structure, field, target.At(depth)));

    public static Core Match(Core motive, Core[] discriminants, CaseTree tree, params Core[] arms) => new(depth =>
        new Term.Match(
            motive.At(depth), [.. discriminants.Select(term => term.At(depth))], tree, [.. arms.Select(term => term.At(depth))]));

    /// <summary>A match on one value with a constant motive, and an arm for each constructor that takes all its fields.</summary>
    public static Core Cases(Inductive inductive, Core type, Core value, Core result, params Core[] arms) => Match(
        Arrow(type, result),
        [value],
        Split(0, inductive, [.. inductive.Constructors.Select(
            constructor => Leaf(constructor.Index, [.. Enumerable.Range(1, constructor.FieldCount)]))]),
        arms);

    public static CaseTree Split(int slot, Inductive type, params CaseTree?[] branches) =>
        new CaseTree.Split(slot, type, branches);

    public static CaseTree Leaf(int arm, params int[] slots) => new CaseTree.Leaf(arm, slots);

    public static Admitted<Axiom> Postulate(Core type)
    {
        var axiom = new Axiom("test", "postulate", LevelsOf(type)) { Type = type.Closed };
        return new(axiom, Admission.Admit(axiom));
    }

    public static Admitted<Definition> Define(Core type, Core body, DefinitionKind kind = DefinitionKind.Regular) =>
        Recurse(type, _ => body, kind);

    public static Admitted<Definition> Recurse(Core type, Func<Core, Core> body, DefinitionKind kind = DefinitionKind.Regular)
    {
        var definition = new Definition("test", "f", LevelsOf(type), kind) { Type = type.Closed };
        definition.Body = body(Generic(definition)).Closed;
        return new(definition, Admission.Admit(definition));
    }

    public static Admitted<Inductive> Data(Core type, int parameters, Func<Core, Core[]> constructors)
    {
        var inductive = Declare(type, parameters);
        return new(inductive, Admission.Admit(WithConstructors(inductive, constructors(Generic(inductive)))));
    }

    public static Inductive Declare(Core type, int parameters = 0) =>
        new("test", "T", LevelsOf(type), parameters) { Type = type.Closed };

    public static Inductive WithConstructors(Inductive inductive, params Core[] types)
    {
        inductive.Constructors =
            [.. types.Select((type, index) => new Constructor(inductive, $"c{index}", index) { Type = type.Closed })];
        return inductive;
    }

    /// <summary>The constructor with this index.</summary>
    public static Core Make(this Inductive inductive, int index = 0) => inductive.Constructors[index];

    private static Core Generic(Constant constant) => new Term.Global(constant, constant.LevelParameters.Length == 0 ? [] : [U]);

    private static string[] LevelsOf(Core type) => MentionsU(type.Closed) ? ["u"] : [];

    private static bool MentionsU(Term term) =>
        term switch
        {
            Term.Sort sort => sort.Level.HasAtom(atom => atom == U),
            Term.Global global => global.Levels.Contains(U),
            _ => term.HasChild((child, _) => MentionsU(child)),
        };

    private static Term Under(Func<Core, Core> body, int level) =>
        body(new(depth => new Term.Local(depth - level - 1))).At(level + 1);
}
