namespace TinyLean.Elaboration.Generated;

/// <summary>
/// A function's equations, which hold by computation: <c>eq_def</c> for a call, <c>eq_unfold</c> for the function itself, and
/// <c>eq_1</c>, <c>eq_2</c> and so on for the cases of the match that is its body, in the order of their arms.
/// </summary>
internal sealed class DefiningEquations(FieldEquations equations, Definition function, string name)
{
    public static Definition? Find(Globals globals, Constant owner, string name) =>
        name.StartsWith("eq_", StringComparison.Ordinal) && owner is Definition { Unfolds: true } function
            ? GeneratedMembers.Of(owner, name, new DefiningEquations(new(globals), function, name).Define)
            : null;

    private Definition? Define()
    {
        var context = Context.Empty;
        for (var body = function.Body; body is Term.Lambda lambda; body = lambda.Body)
        {
            context = context.Bind(lambda.Binder, lambda.Domain.Evaluate(context));
        }

        var head = function.Generic.Evaluate(context);
        var call = (Neutral)head.Apply(context.Variables());
        return name switch
        {
            "eq_def" => Equation(context, call, call.UnfoldStuck()!),
            "eq_unfold" => Equation(Context.Empty, head, function.Body.Evaluate(Context.Empty)),
            _ => GeneratedMembers.NumberAfter("eq_", name) is { } number ? Cases(context, call).ElementAtOrDefault(number - 1) : null,
        };
    }

    private IEnumerable<Definition> Cases(Context context, Neutral call)
    {
        var (body, cases) = (call.UnfoldStuck()!, new List<(int Arm, Definition Equation)>());
        return body is Selection match && MatchLeaf.Map(Context.Empty, context, match.Match.Tree, match.Discriminants, Visit) is not null
            ? cases.OrderBy(found => found.Arm).Select(found => found.Equation)
            : [Equation(context, call, body)];

        CaseTree Visit(MatchLeaf leaf)
        {
            var result = ((Selection)body).Arm(leaf.Tree.Arm).Apply([.. leaf.Tree.Slots.Select(slot => leaf.Slots[slot])]);
            cases.Add((leaf.Tree.Arm, Equation(leaf.Context, leaf.Move(call), leaf.Move(result))));
            return leaf.Tree;
        }
    }

    private Definition Equation(Context context, Value call, Value body)
    {
        var type = context.TypeOf(call);
        var claim = equations.Constant(Known.Eq, Typing.SortOf(type)!).Apply([type, call, body]);
        return new(function.Module, Names.Join(function.Name, name), function.LevelParameters, DefinitionKind.Theorem)
        {
            Type = WithBindersOf(function.Type, context.Pis(0, context.Quote(claim))),
            Body = context.Lambdas(0, context.Quote(equations.Reflexivity(claim))),
        };
    }

    /// <summary>The function's leading parameters stay implicit where they are.</summary>
    private static Term WithBindersOf(Term model, Term type) => (model, type) is (Term.Pi first, Term.Pi second) && first.Binder.Name == second.Binder.Name
        ? new Term.Pi(first.Binder, second.Domain, WithBindersOf(first.Body, second.Body))
        : type;
}
