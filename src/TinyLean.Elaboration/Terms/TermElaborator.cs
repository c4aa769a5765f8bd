namespace TinyLean.Elaboration.Terms;

/// <summary>
/// Bidirectional elaboration of terms. This class dispatches on the form of a term; each family of forms has its own.
/// </summary>
internal sealed class TermElaborator(Elaborator elaborator)
{
    private readonly Report report = elaborator.Report;

    public Binders Binders => field ??= new(elaborator);

    public Functions Functions => field ??= new(elaborator);

    public Applications Applications => field ??= new(elaborator);

    public Members Members => field ??= new(elaborator);

    public Operators Operators => field ??= new(elaborator);

    public Coercions Coercions => field ??= new(elaborator);

    public Literals Literals => field ??= new(elaborator);

    public Universes Universes => field ??= new(elaborator);

    public Term Check(Scope scope, Expression expression, Value expected) =>
        Coercions.Coerce(scope, expression.Span, Elaborate(scope, expression, expected), expected);

    public Typed Infer(Scope scope, Expression expression) => Elaborate(scope, expression, null);

    /// <summary>Elaborates a type, and gives the level of its sort too.</summary>
    public (Term Term, Level Level) CheckType(Scope scope, Expression expression)
    {
        var sort = new Value.Sort(elaborator.Metavariables.FreshLevel());
        var typed = Elaborate(scope, expression, sort);
        return typed.Type.WeakHead() is Value.Sort actual
            ? (typed.Term, actual.Level)
            : (Coercions.CoerceToType(scope, expression.Span, typed, sort), sort.Level);
    }

    /// <summary>Elaborates with the expected type as a hint. The caller must see to it that the result has that type.</summary>
    public Typed Elaborate(Scope scope, Expression expression, Value? expected)
    {
        if (expected is not null && elaborator.Records.Underlying(expected) is var underlying && underlying != expected)
        {
            return AsWritten(scope, expression, PassesOnGoal(expression) ? expected : underlying);
        }

        // Any use but as a singleton takes a value out of its singleton. An ascription may still decide a type that is open.
        var typed = AsWritten(scope, expression, expected);
        return expression is Ascription && expected?.HeadMetavariable is not null
            ? typed
            : elaborator.Blame.Irrelevance.NoteOpened(typed, elaborator.Records.Open(scope, typed), expression.Span);
    }

    /// <summary>Elaborates a term and leaves it in its singleton type, if it has one.</summary>
    public Typed AsWritten(Scope scope, Expression expression, Value? expected)
    {
        Budget.GuardStack();
        Budget.Spend();
        var typed = expected?.WeakHead() is Value.Pi { Binder.Kind: BinderKind.Implicit or BinderKind.Instance } pi
            && TakesImplicitLambda(expression)
            ? Functions.AgainstImplicit(scope, expression, expected, pi)
            : (elaborator.Macros.RedefinesBuiltins ? elaborator.Macros.Redefined(scope, expression, expected) : null) ?? Dispatch(scope, expression, expected);
        if (report.RecordsFacts && expression is not (Elaborated or ConstantReference))
        {
            report.Add(new TermFact(expression, scope, typed.Term, typed.Type, expected));
        }

        return typed;
    }

    /// <summary>The first reading that has no error at the expected type. If all have, the first one's stand.</summary>
    public Typed FirstThatFits(Scope scope, Span span, Value? expected, params Func<Typed>[] readings)
    {
        return readings.Select(reading => readings.Length == 1 ? null : elaborator.Attempt(() => Fit(reading)))
            .FirstOrDefault(typed => typed is not null) ?? readings[0]();

        Typed Fit(Func<Typed> reading) => elaborator.Agenda.Within(
            Pressure.None, () => expected is null ? reading() : new(Coercions.Coerce(scope, span, reading(), expected), expected));
    }

    /// <summary>The prelude's constant as syntax, applied to any arguments.</summary>
    public Expression Prelude(Span span, string name, params Expression[] arguments)
    {
        Expression function = elaborator.Globals.Prelude(name) is { } constant
            ? new ConstantReference(constant) { Span = span }
            : new Identifier(new DottedName([new Word($"_root_.{name}") { Span = span }]) { Span = span }) { Span = span };
        return arguments.Length == 0 ? function : SyntaxBuilder.Apply(span, function, arguments);
    }

    /// <summary>
    /// Whether the form has no value of its own to compare with a singleton's, but parts that each have the whole goal.
    /// </summary>
    private static bool PassesOnGoal(Expression expression) => expression.WithoutParentheses()
        is MatchExpression or IfExpression or LetExpression or LetPattern or LetRecursive or SufficesExpression
        or ByExpression or NamedHole or SorryExpression;

    private static bool TakesImplicitLambda(Expression expression) => expression is not (
        FunctionExpression or Equations or Placeholder or NamedHole or SorryExpression or ByExpression or Parenthesized
        or ErrorExpression or UserSyntax or Elaborated { Typed.Type: Value.Pi { Binder.IsExplicit: false } }
        or Identifier { IsExplicit: true } or Call { Function: Identifier { IsExplicit: true } });

    private Typed Dispatch(Scope scope, Expression expression, Value? expected) => expression switch
    {
        Identifier or Call or FieldAccess or DotIdentifier or PipeAccess or ConstantReference =>
            Applications.Elaborate(scope, expression, expected),
        Elaborated elaborated => elaborated.In(scope),
        Parenthesized or TupleExpression when Functions.ExpandDots(scope, expression) is { } function =>
            Dispatch(scope, function, expected),
        Parenthesized parenthesized => Elaborate(scope, parenthesized.Inner, expected),
        Ascription ascription =>
            Ascribe(scope, new Parenthesized(ascription.Value) { Span = ascription.Value.Span }, ascription.Type),
        CenterDot dot => Functions.Dot(scope, dot),
        SortExpression sort => Universes.Sort(sort),
        FunctionExpression function => Functions.Elaborate(scope, function, expected),
        Quantified quantified => Binders.Quantify(scope, quantified, expected),
        OperatorChain chain => Elaborate(scope, new Precedence(elaborator, chain).Resolve(), expected),
        OperatorApplication application => Operators.Elaborate(scope, application, expected),
        UserSyntax syntax => elaborator.Macros.Elaborate(scope, syntax, expected),
        Quotation quotation => elaborator.Macros.Quotations.Elaborate(scope, quotation, expected),
        NameLiteral name => Dispatch(scope, elaborator.Macros.Quotations.Expand(name), expected),
        Placeholder or NamedHole or SorryExpression => new Holes(elaborator).Elaborate(scope, expression, expected),
        Numeral numeral => Literals.Numeral(scope, numeral, expected),
        StringLiteral or CharacterLiteral or Interpolation or ListExpression or TupleExpression =>
            Literals.Elaborate(scope, expression, expected),
        AnonymousConstructor anonymous => new Constructions(elaborator).Anonymous(scope, anonymous, expected),
        StructureLiteral literal => new Constructions(elaborator).Literal(scope, literal, expected, literal.Span),
        LetExpression let => new LocalDefinitions(elaborator).Let(scope, let, expected),
        LetRecursive let => new LocalDefinitions(elaborator).Recursive(scope, let, expected),
        MatchExpression match => new Matches(elaborator).Match(scope, match, expected),
        Equations equations => new Matches(elaborator).Equations(scope, equations, expected, bindsImplicits: false),
        RecordType or SingletonType or PatchedType => elaborator.Records.Type(scope, expression, expected),
        CalcExpression calc => new Equalities(elaborator).Calculate(scope, calc, expected),
        AssumptionExpression assumption => new Holes(elaborator).Assumption(scope, assumption),
        ByExpression by => elaborator.Prove(scope, by, expected),
        DoExpression or NestedAction or RangeExpression => elaborator.Programs.Elaborate(elaborator, scope, expression, expected),
        Computed computed => computed.Elaborate(scope, expected),
        ShowExpression show => Show(scope, show, expected),
        IndexExpression indexing => new Indexing(elaborator).Elaborate(scope, indexing, expected),
        TypeOfExpression(var value) => TypeOf(scope, value),
        InExpression(var setting, var body) =>
            elaborator.InScope(new SettingCommands(elaborator).Apply(setting), () => Elaborate(scope, body, expected)),
        Shorthand or LetPattern or SufficesExpression or IfExpression =>
            Dispatch(scope, new Shorthands(elaborator).Expand(expression), expected),
        NamedPattern or InaccessiblePattern =>
            report.Add(expression.Span, Problems.Syntax("this form is allowed only in patterns")),
        ErrorExpression => report.Taint(),
        _ => report.Add(expression.Span, Problems.Unsupported("this form")),
    };

    private Typed TypeOf(Scope scope, Expression value)
    {
        var type = Infer(scope, value).Type;
        return new(scope.Quote(type), scope.Context.TypeOf(type));
    }

    private Typed Ascribe(Scope scope, Expression value, Expression type)
    {
        var ascribed = scope.Evaluate(elaborator.Agenda.Within(Pressure.None, () => CheckType(scope, type).Term));
        return new(Check(scope, value, ascribed), ascribed);
    }

    private Typed Show(Scope scope, ShowExpression show, Value? expected)
    {
        var type = scope.Evaluate(CheckType(scope, show.Type).Term);
        if (expected is not null)
        {
            elaborator.TryUnify(scope, expected, type);
        }

        return new(Check(scope, show.Value, type), type);
    }
}
