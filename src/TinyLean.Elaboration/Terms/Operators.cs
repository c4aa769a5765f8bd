namespace TinyLean.Elaboration.Terms;

/// <summary>
/// Operators. Arithmetic and comparisons are elaborated as one tree, like Lean's <c>binop%</c>: the leaves first, which are
/// then all brought to the largest of their types, so that numerals and coercions settle at the leaves.
/// </summary>
internal sealed class Operators(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    /// <summary>An operator with its operands, or a leaf, which is already elaborated.</summary>
    private sealed record Tree(Expression Syntax, Tree[] Operands, Typed Leaf = default);

    public Typed Elaborate(Scope scope, OperatorApplication application, Value? expected)
    {
        switch (application.Symbol.Text, application.Meanings, application.Operands)
        {
            case ("→", [], _):
                return terms.Binders.Arrow(scope, application);
            case ("▸", [], [var equation, var subject]):
                return new Equalities(elaborator).Substitute(scope, application.Span, equation, subject, expected);
            case ("matches", [], [var value, var patterns]):
                return terms.Elaborate(scope, PatternTest(application.Span, value, patterns), expected);
            case ("↑", [], [var operand]):
                return Lift(scope, application.Span, operand, expected);
            case ("⇑" or "↥", [], [var operand]):
                return Convert(scope, application, terms.Infer(scope, operand));
        }

        if (IsArithmetic(application) || IsComparison(application))
        {
            var leaves = new List<Tree>();
            var tree = new Tree(application, Array.ConvertAll(Homogeneous(application), operand => Grow(scope, operand, leaves)));
            return Build(scope, tree, CommonType(scope, leaves, IsArithmetic(application) ? expected : null, application.Span));
        }

        var site = new CallSite(scope, application.Span, [], expected);
        return terms.Applications.Choose(
            application.Meanings, application.Symbol.Span, application.Symbol.Text, meaning => meaning.Constant,
            meaning => Apply(scope, application, meaning, IsLazy(meaning) ? Delay(application) : application.Operands, expected),
            site);
    }

    private static bool IsArithmetic(OperatorApplication application) => application.Builtin
        is Known.HAddHAdd or Known.HSubHSub or Known.HMulHMul or Known.HDivHDiv or Known.HModHMod or Known.HPowHPow
        or Known.HAppendHAppend or Known.NegNeg or Known.HAndHAnd or Known.HOrHOr or Known.HXorHXor;

    /// <summary>Whether the right operand is a function of <c>Unit</c>, so that it runs only if it is needed.</summary>
    private static bool IsLazy(OperatorEntry meaning) => meaning.Constant is
    {
        IsFromPrelude: true,
        Name: Known.HOrElseHOrElse or Known.HAndThenHAndThen or Known.SeqSeq or Known.SeqLeftSeqLeft or Known.SeqRightSeqRight,
    };

    private static Expression[] Delay(OperatorApplication application) =>
        application.Operands is [var left, var right]
            ? [left, new FunctionExpression([SyntaxBuilder.Binder(null)], right) { Span = right.Span }]
            : application.Operands;

    private static bool IsComparison(OperatorApplication application) =>
        application.Builtin is Known.Eq or Known.Ne or Known.LTLt or Known.LELe or Known.GTGt or Known.GEGe or Known.BEqBeq or Known.Bne;

    /// <summary>The operands that share the result's type. An exponent has its own.</summary>
    private static Expression[] Homogeneous(OperatorApplication application) =>
        application.Builtin is Known.HPowHPow ? application.Operands[..1] : application.Operands;

    private MatchExpression PatternTest(Span span, Expression value, Expression patterns)
    {
        var test = SyntaxBuilder.Match(span, value, new Placeholder { Span = span }, terms.Prelude(span, Known.BoolFalse));
        return test with { Arms = [new([.. Rows(patterns)], terms.Prelude(span, Known.BoolTrue)) { Span = patterns.Span }, .. test.Arms] };

        static IEnumerable<Expression[]> Rows(Expression choice) =>
            choice is OperatorApplication { Symbol.Text: "|", Meanings: [] } bar ? bar.Operands.SelectMany(Rows) : [[choice]];
    }

    private Typed Lift(Scope scope, Span span, Expression operand, Value? expected) =>
        elaborator.WhenReady(scope, span, expected, () => expected is { HeadMetavariable: null }, type =>
            new(terms.Coercions.Coerce(scope, operand.Span, terms.Infer(scope, operand), type), type!));

    private Typed Convert(Scope scope, OperatorApplication arrow, Typed operand)
    {
        var isToFunction = arrow.Symbol.Text == "⇑";
        var converted = operand.Type.WeakHead() is Value.Pi or Value.Sort or { IsError: true } ? operand
            : isToFunction ? terms.Coercions.ToFunction(scope, arrow.Span, operand)
            : terms.Coercions.ToSort(scope, arrow.Span, operand);
        var want = $"a value that can stand for a {(isToFunction ? "function" : "type")}";
        return converted ?? elaborator.Report.Add(arrow.Span, Problems.Expected(scope, want, operand.Type));
    }

    private Tree Grow(Scope scope, Expression expression, List<Tree> leaves)
    {
        Budget.GuardStack();
        var isGrouping = expression is Parenthesized && terms.Functions.ExpandDots(scope, expression) is null;
        var inner = isGrouping ? expression.WithoutParentheses() : expression;
        inner = inner is OperatorChain chain ? new Precedence(elaborator, chain).Resolve() : inner;
        if (inner is OperatorApplication application && IsArithmetic(application))
        {
            return new(application, Array.ConvertAll(Homogeneous(application), operand => Grow(scope, operand, leaves)));
        }

        leaves.Add(new(expression, [], terms.Infer(scope, inner)));
        return leaves[^1];
    }

    /// <summary>The type that all leaves have or coerce to, or null if they are of unrelated types.</summary>
    private Value? CommonType(Scope scope, List<Tree> leaves, Value? expected, Span span)
    {
        Value? common = null;
        foreach (var type in leaves.Select(leaf => leaf.Leaf.Type).Where(type => type.HeadMetavariable is null))
        {
            common = Larger(common, type);
            if (common is null)
            {
                return null;
            }
        }

        var isUseful = expected is { HeadMetavariable: null } && expected.Force() is not Value.Sort;
        return (isUseful ? Larger(common, expected!) : null) ?? common ?? leaves[0].Leaf.Type;

        Value? Larger(Value? known, Value type)
        {
            if (known is null || type.IsError)
            {
                return type;
            }

            if (known.IsError || elaborator.TryUnify(scope, known, type) || terms.Coercions.Exists(scope, span, type, known))
            {
                return known;
            }

            return terms.Coercions.Exists(scope, span, known, type) ? type : null;
        }
    }

    private Typed Build(Scope scope, Tree tree, Value? type)
    {
        Budget.GuardStack();
        if (tree.Syntax is not OperatorApplication application || tree.Operands.Length == 0)
        {
            return type is null ? tree.Leaf : new(terms.Coercions.Coerce(scope, tree.Syntax.Span, tree.Leaf, type), type);
        }

        if (type?.IsError == true)
        {
            Array.ForEach(tree.Operands, operand => Build(scope, operand, type));
            return elaborator.Report.Taint();
        }

        var isHomogeneous = type is not null && IsHomogeneousAt(scope, application, type);
        Expression[] operands = [.. application.Operands];
        for (var index = 0; index < tree.Operands.Length; index++)
        {
            var operand = tree.Operands[index];
            var built = Build(scope, operand, isHomogeneous || operand.Operands.Length > 0 ? type : null);
            operands[index] = Elaborated.Of(scope, built, operand.Syntax.Span);
        }

        var resultType = isHomogeneous && IsArithmetic(application) ? type : null;
        var result = !isHomogeneous && OwnFunction(scope, application, ((Elaborated)operands[0]).Typed.Type) is { } own
            ? terms.Infer(scope, SyntaxBuilder.Apply(application.Span, own, operands))
            : Apply(scope, application, application.Meanings[0], operands, resultType);
        elaborator.Report.Add(new TermFact(application, scope, result.Term, result.Type, null));
        return result;
    }

    private bool IsHomogeneousAt(Scope scope, OperatorApplication application, Value type) =>
        application.Builtin is Known.NegNeg or Known.HPowHPow
        || IsComparison(application)
        || HasInstance(scope, application, type, type);

    /// <summary>
    /// The rule for <c>+ - * /</c>: where the left operand's type has no instance of the prelude's class, they mean the user's
    /// own <c>add</c>, <c>sub</c>, <c>mul</c> or <c>div</c>, if that is in scope.
    /// </summary>
    private Identifier? OwnFunction(Scope scope, OperatorApplication application, Value left)
    {
        var text = application.Builtin switch
        {
            Known.HAddHAdd => "add",
            Known.HSubHSub => "sub",
            Known.HMulHMul => "mul",
            Known.HDivHDiv => "div",
            _ => null,
        };
        if (text is null)
        {
            return null;
        }

        var span = application.Symbol.Span;
        var name = new DottedName([new Word(text) { Span = span }]) { Span = span };
        var isInScope = scope.Find(text) is not null
            || terms.Applications.Resolve(name).Symbols.Exists(symbol => !symbol.Constant.IsFromPrelude);
        return isInScope && !HasInstance(scope, application, left, null) ? new Identifier(name) { Span = span } : null;
    }

    /// <summary>Whether the operator's class has, or may yet have, an instance for these operand types.</summary>
    private bool HasInstance(Scope scope, OperatorApplication application, Value left, Value? right)
    {
        if (left.Force().HeadConstant is Inductive { IsNatural: true } && application.Builtin is not Known.HAppendHAppend)
        {
            return true;
        }

        var metavariables = elaborator.Metavariables;
        var span = application.Span;
        var mark = metavariables.Now;
        var operatorClass = application.Meanings[0].Constant!.Traits.Projects!.Value.Structure;
        var goal = scope.Evaluate(metavariables.WithFreshLevels(operatorClass));
        foreach (var given in (Value?[])[left, right, null])
        {
            var domain = ((Value.Pi)scope.Context.TypeOf(goal).WeakHead()).Domain.Unmarked();
            var parameter = metavariables.Fresh(scope, domain, span).Value;
            goal = goal.Apply(given is null || elaborator.TryUnify(scope, parameter, given) ? parameter : given);
        }

        var found = InstanceSearch.Find(elaborator, scope, span, goal);
        metavariables.Undo(mark);
        return found.Instance is not null
            || (found.IsStuck && (right is not null || left.HeadMetavariable is not null || HasOwnInstance()));

        // The prelude's own instances all have the same type on both sides.
        bool HasOwnInstance() => elaborator.Globals.Find<InstanceEntry>(Table.Instance, goal.HeadConstant!.Name)
            .Exists(entry => !entry.Constant.IsFromPrelude);
    }

    private Typed Apply(
        Scope scope, OperatorApplication application, OperatorEntry meaning, Expression[] operands, Value? expected)
    {
        if (meaning.Rule is { } rule)
        {
            return elaborator.Macros.Elaborate(scope, SyntaxForms.UseOf(application, rule), expected);
        }

        var span = application.Symbol.Span;
        var site = new CallSite(scope, application.Span, SyntaxBuilder.Positional(operands), expected);
        if (meaning.Constant is { } constant)
        {
            var head = terms.Applications.Instantiate(scope, span, new Symbol(constant.Name, constant));
            var result = terms.Applications.Apply(head, span, site, constant);
            if (expected is not null && IsArithmetic(application) && result.Type.HeadMetavariable is not null)
            {
                elaborator.TryUnify(scope, expected, result.Type);
            }

            return result;
        }

        // Of the local names, the meaning sees only the section variables that it was declared under.
        var variables = meaning.Home?.Variables.SelectMany(variable => variable.Binder.Names).Select(name => name.Text).ToHashSet() ?? [];
        var home = scope.MapLocals(local =>
            variables.Contains(local.Name) || meaning.Home?.Options.Hygiene == false ? local : local.IsHypothesis ? local with { Kind = LocalKind.Inaccessible } : null);
        var function = elaborator.Report.Elsewhere(() => elaborator.InScope(
            elaborator.Globals.Scope with { Namespace = meaning.Home?.Namespace ?? elaborator.Globals.Scope.Namespace },
            () => elaborator.Agenda.Within(Pressure.None, () => terms.Infer(home, meaning.Meaning!))));
        return terms.Applications.Apply(function, span, site);
    }
}
