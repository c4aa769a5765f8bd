namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Writes and defines the declarations that one class needs. The syntax is hygienic: constants are already resolved, and
/// pattern variables have names that no constructor can have.
/// </summary>
internal sealed class Derivation(Elaborator elaborator, Constant derived, Span span)
{
    private readonly Dictionary<Inductive, Subject> subjects = [];
    private readonly Dictionary<Inductive, Level[]> levels = [];

    public Elaborator Elaborator => elaborator;

    public Span Span => span;

    public Expression Error => new ErrorExpression { Span = span };

    public Expression Wildcard => new Placeholder { Span = span };

    /// <summary>The types of a block share their levels, which are left for the class to constrain.</summary>
    public Subject SubjectOf(Inductive type)
    {
        var block = type.Block.FirstOrDefault() ?? type;
        levels.TryAdd(block, elaborator.Metavariables.WithFreshLevels(type).Levels);
        return subjects.TryGetValue(type, out var known) ? known : subjects[type] = new(type, levels[block]);
    }

    /// <summary>The name that a subject's instance will get, under which its helpers are declared.</summary>
    public string InstanceName(Subject subject) => InstanceNames.Choose(
        elaborator.Globals,
        elaborator.Globals.Scope.Namespace,
        elaborator.Metavariables.WithFreshLevels(derived).Evaluate(Context.Empty).Apply(subject.Head));

    public void DefineInstance(Subject subject, Expression value, IEnumerable<Variable>? assumed = null) =>
        Define(Declaration(null, Header(subject, assumed), Goal(subject), value) with { Keyword = DefinitionKeyword.Instance });

    public void Define(params DefinitionCommand[] block) => new Definitions(elaborator).Define(block);

    public DefinitionCommand Declaration(string? name, BinderSyntax[] binders, Expression type, Expression value) =>
        new(
            Modifiers.None,
            DefinitionKeyword.Def,
            span,
            new Signature(name is null ? null : Rooted(name), [], binders, type) { Span = span },
            value)
        { Span = span };

    /// <summary>
    /// The subject's arguments, all implicit, and an instance of the class for each that is assumed to have one.
    /// </summary>
    public BinderSyntax[] Header(Subject subject, IEnumerable<Variable>? assumed = null) =>
    [
        .. subject.Context.Variables().Select(argument =>
            Binder(
                NameOf(subject, argument),
                Quote(subject, argument.Level, argument.Type),
                argument.Binder.Kind is BinderKind.Instance ? Bracket.Instance : Bracket.Implicit)),
        .. (assumed ?? subject.TypeArguments).Select(argument => Binder("_", Assumption(subject, argument), Bracket.Instance)),
    ];

    /// <summary>The subject applied to the arguments that its header binds.</summary>
    public Expression TypeOf(Subject subject) =>
        Quote(subject, subject.Context.Depth, subject.Head.Apply(subject.Context.Variables()));

    public Expression Goal(Subject subject) => Class(TypeOf(subject));

    public Expression Prelude(string name, params Expression[] arguments) => elaborator.Terms.Prelude(span, name, arguments);

    /// <summary>A helper of this derivation, by its full name.</summary>
    public Expression Helper(string name, params Expression[] arguments) =>
        Apply(new Identifier(Rooted(name)) { Span = span }, arguments);

    public Expression Apply(Expression function, params Expression[] arguments) =>
        arguments.Length == 0 ? function : SyntaxBuilder.Apply(span, function, arguments);

    public Expression Variable(string name) => new Identifier(new DottedName([new Word(name)])) { Span = span };

    /// <summary>The variable that <see cref="Pattern"/> binds to a field, on one side of a comparison.</summary>
    public Expression Variable(string side, Part part) => Variable($"{side}✝{part.Position + 1}");

    public Expression Pattern(Variant variant, string? side = null) =>
        Construct(variant, part => side is null ? Wildcard : Variable(side, part));

    public Expression Construct(Variant variant, Func<Part, Expression> field) => Apply(
        new ConstantReference(variant.Constructor, IsExplicit: true) { Span = span },
        [.. Enumerable.Repeat(Wildcard, variant.Constructor.Inductive.ParameterCount), .. variant.Parts.Select(field)]);

    public Expression Match(Expression[] discriminants, params IEnumerable<(Expression[] Patterns, Expression Body)> arms) =>
        new MatchExpression(
        [.. discriminants.Select(value => new Discriminant(null, value) { Span = span })],
        null,
        [.. arms.Select(arm => new Arm([arm.Patterns], arm.Body) { Span = span })])
        { Span = span };

    /// <summary>A match with an arm for each constructor, whose fields are the variables of the side <c>a</c>.</summary>
    public Expression Cases(Subject subject, Expression value, Func<Variant, Expression> body) =>
        Match([value], subject.Variants.Select(variant => ((Expression[])[Pattern(variant, "a")], body(variant))));

    public Expression Function(string[] names, Expression body) =>
        new FunctionExpression([.. names.Select(name => Binder(name, null))], body) { Span = span };

    public BinderGroup Binder(string name, Expression? type, Bracket bracket = Bracket.Explicit) =>
        new(bracket, [new Word(name)], type) { Span = span };

    public Expression Number(int value) => new Numeral(value, IsRaw: true) { Span = span };

    private static string NameOf(Subject subject, Variable argument) =>
        argument.Name == "_" || subject.Context.Variables().Count(other => other.Name == argument.Name) > 1
            ? $"p✝{argument.Level + 1}"
            : argument.Name;

    /// <summary>The empty span says that nobody wrote the name.</summary>
    private DottedName Rooted(string name)
    {
        var place = new Span(span.Start, span.Start);
        return new([new Word("_root_") { Span = place }, new Word(name) { Span = place }]) { Span = place };
    }

    private Identifier Argument(Subject subject, Variable argument) =>
        new(new DottedName([new Word(NameOf(subject, argument))]), IsExplicit: true) { Span = span };

    private Expression Class(Expression type) => Apply(new ConstantReference(derived) { Span = span }, type);

    /// <summary><c>C α</c>, or <c>∀ i, C (β i)</c> for a family.</summary>
    private Expression Assumption(Subject subject, Variable argument)
    {
        var indices = Telescope.Of(argument.Type).Variables.Select((_, index) => $"i✝{index + 1}").ToArray();
        var goal = Class(Apply(Argument(subject, argument), Array.ConvertAll(indices, Variable)));
        return indices.Length == 0
            ? goal
            : new Quantified(Quantifier.ForAll, [.. indices.Select(index => Binder(index, null))], goal) { Span = span };
    }

    /// <summary>A value as syntax: a closed function of the subject's first arguments, applied to their names.</summary>
    private Expression Quote(Subject subject, int depth, Value value)
    {
        var context = subject.Context.Prefix(depth);
        var (term, type) = (context.Quote(value), context.Quote(context.TypeOf(value)));
        for (var outer = context; outer.Depth > 0; outer = outer.Parent)
        {
            var domain = outer.Parent.Quote(outer.Variable.Type);
            (term, type) =
                (new Term.Lambda(Kernel.Core.Binder.Anonymous, domain, term), new Term.Pi(Kernel.Core.Binder.Anonymous, domain, type));
        }

        var function = new Elaborated(new Typed(term, type.Evaluate(Context.Empty)), Context.Empty) { Span = span };
        return Apply(function, [.. context.Variables().Select(argument => Argument(subject, argument))]);
    }
}
