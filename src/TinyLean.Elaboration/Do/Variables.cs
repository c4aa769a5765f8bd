namespace TinyLean.Elaboration.Do;

/// <summary><c>let</c>, <c>let mut</c> and reassignment, of a variable or a pattern, to a value or an action's result.</summary>
internal sealed class Variables(Elaborator elaborator, MonadicCode code, Statements statements)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Term Elaborate(Scope scope, AssignmentStatement statement, Flow flow, Func<Flow, Continuation> rest)
    {
        var name = statement.Otherwise is null ? VariableOf(statement.Pattern) : null;
        var old = statement.Kind is AssignmentKind.Reassignment && name is { Text: not "_" } ? Reassigned(scope, name, flow) : null;
        var type = statement.Type is { } written
            ? scope.Evaluate(elaborator.Agenda.Within(Pressure.Defaults, () => terms.CheckType(scope, written).Term))
            : old?.In(scope).Type ?? TypeOfVariables(scope, statement, flow);
        if (old is not null && !elaborator.Unify(scope, statement.Pattern.Span, old.In(scope).Type, type))
        {
            elaborator.Mismatch(scope, statement.Type!.Span, old.In(scope).Type, type);
        }

        if (statement.Value is Expression value)
        {
            var term = name is null ? elaborator.Agenda.Within(Pressure.Impatient, CheckValue) : CheckValue();
            return Assign(scope, term, term == ErrorValue.Term && type.HeadMetavariable is not null ? ErrorValue.Instance : type);

            Term CheckValue() => terms.Check(scope, value, type);
        }

        var next = new Continuation(type, (inner, result) => Assign(inner, result, IsFresh(inner, result) ? inner.Variable.Type : type));
        return statements.Statement(scope, (DoStatement)statement.Value, flow, _ => next with { Name = name?.Text ?? "x" });

        Term Assign(Scope inner, Term term, Value actual)
        {
            if (name is null)
            {
                return Destructure(inner, statement, Elaborated.Of(inner, new Typed(term, actual), statement.Value.Span), flow, rest);
            }

            if (statement is { Type: null, Kind: not AssignmentKind.Reassignment })
            {
                elaborator.Report.Add(new InferredTypeFact(name.Span, inner, actual, IsResult: false));
            }

            var site = old?.Site ?? elaborator.SiteOf(name.Span);
            var named = statement.Value is DoStatement && IsFresh(inner, term) && name.Text != "_"
                ? inner.With(new Local(name.Text, inner.Variable, actual, site))
                : inner.Define(name.Text, actual, term, site);
            var isDeclaration = statement.Kind is not AssignmentKind.Reassignment;
            var after = isDeclaration ? Declare(inner, [name], statement.Kind, flow) : flow;
            var body = Finish(isDeclaration ? terms.Binders.Declare(named) : named, statement, rest(after));
            return named.Context.Lambdas(inner.Context.Depth, body);
        }
    }

    /// <summary>The flow in which new variables are known, after checking that none hides a mutable one.</summary>
    public Flow Declare(Scope scope, IEnumerable<Word> names, AssignmentKind kind, Flow flow)
    {
        var mutables = flow.Mutables;
        foreach (var name in names.Where(name => name.Text != "_"))
        {
            if (mutables.Find(variable => variable.Name == name.Text) is { } hidden && scope.Find(name.Text)?.Site == hidden.Site)
            {
                elaborator.Report.Add(name.Span, DoProblems.HidesMutable(name.Text));
                mutables = mutables.Remove(hidden);
            }

            mutables = kind is AssignmentKind.LetMutable ? mutables.Add(new(name.Text, elaborator.SiteOf(name.Span))) : mutables;
        }

        return flow with { Mutables = mutables };
    }

    /// <summary>The name, if a pattern is no more than one.</summary>
    public static Word? VariableOf(Expression pattern) => pattern switch
    {
        Identifier { Name.Segments: [var name] } => name,
        Placeholder => new Word("_") { Span = pattern.Span },
        _ => null,
    };

    /// <summary>Whether a result is the variable that was just bound for it, and so needs no second one.</summary>
    private static bool IsFresh(Scope scope, Term result) => result is Term.Local { Index: 0 } && scope.Context.DefinedAs is null;

    private Term Finish(Scope scope, AssignmentStatement statement, Continuation next) =>
        statements.Finish(scope, statement.Span, statement.Kind is AssignmentKind.Reassignment ? "an assignment" : "a 'let'", next);

    /// <summary>The type of a tuple of mutable variables, which numerals in the value need. For any other pattern, an unknown.</summary>
    private Value TypeOfVariables(Scope scope, AssignmentStatement statement, Flow flow)
    {
        if (statement is { Kind: AssignmentKind.Reassignment, Pattern: TupleExpression tuple }
            && Array.TrueForAll(tuple.Items, item => VariableOf(item) is { } name && flow.Mutables.Exists(variable => variable.Name == name.Text)))
        {
            var checkpoint = elaborator.Report.Now;
            var type = terms.Infer(scope, tuple).Type;
            elaborator.Report.Undo(checkpoint);
            return type;
        }

        return statement.Value is DoStatement
            ? code.UnknownResult(scope, statement.Pattern.Span)
            : elaborator.Metavariables.FreshType(scope, statement.Pattern.Span).Value;
    }

    private Term Destructure(Scope scope, AssignmentStatement statement, Elaborated subject, Flow flow, Func<Flow, Continuation> rest)
    {
        var (kind, pattern, _, _, otherwise) = statement;
        var names = Effects.NamesIn(pattern).ToList();
        if (kind is AssignmentKind.Reassignment && pattern is not (TupleExpression or AnonymousConstructor or Parenthesized or StructureLiteral))
        {
            elaborator.Report.Add(pattern.Span, DoProblems.NotAssignable());
            return Finish(scope, statement, rest(flow));
        }

        var body = statements.Code(statement.Span with { Start = statement.Span.End }, flow, inner =>
        {
            names.RemoveAll(name => inner.Find(name.Text)?.Site != elaborator.SiteOf(name.Span));
            return kind is AssignmentKind.Reassignment
                ? Reassign(scope, inner, names, flow, last => Finish(last, statement, rest(flow)))
                : Finish(inner, statement, rest(Declare(scope, names, kind, flow)));
        });
        var match = SyntaxBuilder.Match(pattern.Span, subject, pattern, body);
        if (otherwise is not null)
        {
            // The alternative takes the place of the rest of the block.
            var anything = new Placeholder { Span = otherwise.Span with { End = otherwise.Span.Start } };
            var arm = new Arm([[anything]], statements.Branch(otherwise, flow, rest(flow).AfterBlock ?? rest(flow))) { Span = otherwise.Span };
            match = match with { Arms = [.. match.Arms, arm] };
        }

        return statements.Check(scope, match, flow);
    }

    /// <summary>Makes the variables that a pattern has bound the new versions of the mutable ones with their names.</summary>
    private Term Reassign(Scope before, Scope scope, List<Word> names, Flow flow, Func<Scope, Term> body)
    {
        var inner = scope;
        foreach (var name in names)
        {
            if (Reassigned(before, name, flow) is { } variable && inner.Find(name.Text) is { } bound)
            {
                var type = variable.In(before).Type;
                var value = terms.Coercions.Coerce(inner, name.Span, new(inner.Quote(bound.Value), bound.Type), type);
                inner = inner.Define(name.Text, type, value, variable.Site);
            }
        }

        return inner.Context.Lambdas(scope.Context.Depth, body(inner));
    }

    private MutableVariable? Reassigned(Scope scope, Word name, Flow flow)
    {
        var local = scope.Find(name.Text);
        if (local is not null)
        {
            elaborator.Report.Name(name.Span, scope, new Target.Bound(local));
        }

        var variable = flow.Mutables.Find(candidate => candidate.Site == local?.Site && candidate.Name == name.Text);
        if (variable is null)
        {
            elaborator.Report.Add(name.Span, local is null ? Problems.UnknownName(new(name.Text, scope)) : DoProblems.NotMutable(name.Text));
        }

        return variable;
    }
}
