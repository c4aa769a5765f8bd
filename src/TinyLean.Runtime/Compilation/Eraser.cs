using System.Collections.Immutable;

namespace TinyLean.Runtime.Compilation;

/// <summary>Turns a core term into <see cref="Code"/>: it erases types and proofs, and turns case trees into switches.</summary>
/// <param name="loop">The recursive definition whose calls are to go to a local function instead.</param>
internal sealed class Eraser(IDeclarations declarations, StaticArguments? loop = null)
{
    public Action<Constant>? OnCall { get; init; }

    /// <param name="temporaries">The variable for each de Bruijn level.</param>
    public Code Erase(Context context, ImmutableList<Temporary> temporaries, Term term)
    {
        Budget.Spend();
        switch (term)
        {
            case Term.Local local:
                return temporaries[^(local.Index + 1)].Use();
            case Term.Literal literal:
                return new Code.Literal(Datum.Of(literal.Number));
            case Term.Text text:
                return new Code.Literal(Datum.Of(text.Content));
            case Term.Sort or Term.Pi:
                return Code.Erased;
            case Term.Global or Term.Application:
                return EraseCall(context, temporaries, term);
            case Term.Lambda lambda:
                var parameter = new Temporary();
                var inner = context.Bind(lambda.Binder, lambda.Domain.Evaluate(context));
                return Code.Function([parameter], Erase(inner, temporaries.Add(parameter), lambda.Body));
            case Term.Let let:
                var (temporary, type) = (new Temporary(), let.Type.Evaluate(context));
                var value = Relevance.IsErased(type) ? Code.Erased : EraseOperand(context, temporaries, let.Definition, type);
                return new Code.Let(temporary, value, Erase(context.Define(let.Name, type, let.Definition), temporaries.Add(temporary), let.Body));
            case Term.Projection projection:
                return Representation.Of(projection.Structure, declarations)
                    .Field(Erase(context, temporaries, projection.Target), 0, projection.Field);
            case Term.Match match:
                return EraseMatch(context, temporaries, match);
            default:
                return new Code.Failure("cannot evaluate: reached a term that has an error");
        }
    }

    /// <summary>
    /// An action of a monad such as <c>StateM</c> is a function. Eta-expanding it, and any function that gives one, delays its code
    /// to where the state is at hand, so that it needs no closure.
    /// </summary>
    private Code EraseOperand(Context context, ImmutableList<Temporary> temporaries, Term operand, Value? type)
    {
        var code = Erase(context, temporaries, operand);
        var parameters = Temporary.Several(code is Code.Use or Code.Literal or Code.Global ? 0 : Relevance.ArityOfAction(type));
        return Code.Function(parameters, Code.Call(code, [.. parameters.Select(parameter => parameter.Use())]));
    }

    private Code EraseCall(Context context, ImmutableList<Temporary> temporaries, Term call)
    {
        var (head, arguments) = call.Spine();
        var constant = (head as Term.Global)?.Constant;
        var erased = EraseArguments(context, temporaries, Relevance.Ask(() => Typing.TypeOf(head.Evaluate(context))), arguments, constant);
        if (constant is Constructor constructor && arguments.Length == constructor.Arity)
        {
            return Representation.Of(constructor.Inductive, declarations)
                .Construct(constructor.Index, erased[constructor.Inductive.ParameterCount..]);
        }

        if (constant is null)
        {
            return Code.Call(Erase(context, temporaries, head), erased);
        }

        OnCall?.Invoke(constant);
        return constant == loop?.Function
            ? Code.Call(loop.Self.Use(), loop.Varying(erased))
            : Code.Call(new Code.Global(Procedure.Of(constant, declarations)), erased);
    }

    private Code[] EraseArguments(Context context, ImmutableList<Temporary> temporaries, Value? type, Term[] arguments, Constant? head)
    {
        var erased = new Code[arguments.Length];
        var parameterCount = (head as Constructor)?.Inductive.ParameterCount ?? 0;
        foreach (var (index, argument) in arguments.Index())
        {
            var pi = type as Value.Pi ?? Relevance.Ask(() => type?.WeakHead() as Value.Pi);
            var isUnused = index < parameterCount || (head is not null && head == loop?.Function && loop.IsStatic(index));
            var isErased = isUnused || (pi is null
                ? Relevance.IsErased(Relevance.Ask(() => Typing.TypeOf(argument.Evaluate(context))))
                : Relevance.IsErased(pi));
            erased[index] = isErased ? Code.Erased : EraseOperand(context, temporaries, argument, pi?.Domain);
            type = pi?.Instantiate(argument, context);
        }

        return erased;
    }

    /// <summary>An arm that several leaves share becomes a local function, which serves as a join point.</summary>
    private Code EraseMatch(Context context, ImmutableList<Temporary> temporaries, Term.Match match)
    {
        var discriminants = EraseArguments(context, temporaries, match.Motive.Evaluate(context), match.Discriminants, null);
        var joins = Leaves(match.Tree).CountBy(leaf => leaf.Arm).Where(arm => arm.Value > 1).ToDictionary(arm => arm.Key, _ => new Temporary());
        var roots = Temporary.Several(discriminants.Length);
        var code = Decide(match.Tree, roots);
        foreach (var (arm, join) in joins)
        {
            code = new Code.Let(join, Code.Function([new Temporary()], Erase(context, temporaries, match.Arms[arm])), code);
        }

        return Bind(roots, index => discriminants[index], code);

        Code Decide(CaseTree? tree, Temporary[] parts) => tree switch
        {
            CaseTree.Leaf leaf => Code.Call(
                joins.TryGetValue(leaf.Arm, out var join) ? Code.Call(join.Use(), Code.Erased) : Erase(context, temporaries, match.Arms[leaf.Arm]),
                [.. leaf.Slots.Select(temporary => parts[temporary].Use())]),
            CaseTree.Test test => new Code.Switch(
                new Code.Invoke(NumberPrimitives.Equal, parts[test.Slot].Use(), new Code.Literal(Datum.Of(test.Number))),
                [Decide(test.Otherwise, parts), Decide(test.Equal, parts)]),
            CaseTree.Split { Branches: [_] } split => Branch(split, split.Type.Constructors[0], parts),
            CaseTree.Split { HasLeaf: true } split => new Code.Switch(
                Representation.Of(split.Type, declarations).IndexOf(parts[split.Slot].Use()),
                Array.ConvertAll(split.Type.Constructors, constructor => Branch(split, constructor, parts))),
            _ => new Code.Failure("cannot evaluate: reached a case that was proved impossible"),
        };

        Code Branch(CaseTree.Split split, Constructor constructor, Temporary[] parts)
        {
            var (fields, representation) = (Temporary.Several(constructor.FieldCount), Representation.Of(split.Type, declarations));
            var rest = Decide(split.Branches[constructor.Index], [.. parts, .. fields]);
            return Bind(fields, field => representation.Field(parts[split.Slot].Use(), constructor.Index, field), rest);
        }
    }

    private static Code Bind(Temporary[] temporaries, Func<int, Code> value, Code body)
    {
        for (var index = temporaries.Length - 1; index >= 0; index--)
        {
            body = temporaries[index].Uses == 0 ? body : new Code.Let(temporaries[index], value(index), body);
        }

        return body;
    }

    private static IEnumerable<CaseTree.Leaf> Leaves(CaseTree? tree) => tree switch
    {
        CaseTree.Leaf leaf => [leaf],
        CaseTree.Test test => Leaves(test.Equal).Concat(Leaves(test.Otherwise)),
        CaseTree.Split split => split.Branches.SelectMany(Leaves),
        _ => [],
    };
}
