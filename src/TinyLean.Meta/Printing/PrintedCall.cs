namespace TinyLean.Meta.Printing;

/// <summary>An argument, with the parameter that it is given for. The type is null where there is no telling.</summary>
internal sealed record Operand(Piece Piece, Binder Binder, Value? Type);

/// <summary>A head and its arguments, matched with the head's parameters.</summary>
/// <param name="AwaitsImplicit">Whether the elaborator would fill in the next parameter, unless stopped by <c>@</c>.</param>
internal sealed record PrintedCall(Piece Head, Operand[] Operands, bool AwaitsImplicit)
{
    public Constant? Constant => Head.Term is Term.Let ? null : (Head.Value as Reference)?.Constant;

    public static PrintedCall Of(Piece head, Piece[] arguments)
    {
        var type = head.Term is Term.Let ? null : Probe.Ask(() => Typing.TypeOf(head.Value), null);
        var operands = new Operand[arguments.Length];
        foreach (var (index, argument) in arguments.Index())
        {
            (operands[index], type) = Probe.Ask(() => Pass(type, argument), Pass(null, argument));
        }

        return new(head, operands, type?.Force() is Value.Pi { Binder.Kind: BinderKind.Implicit or BinderKind.Instance });
    }

    private static (Operand Operand, Value? Result) Pass(Value? type, Piece argument) => type?.WeakHead() is Value.Pi pi
        ? (new(argument, pi.Binder, pi.Domain), pi.Instantiate(pi.Term.IsDependent ? argument.Value : Value.Prop))
        : (new(argument, Binder.Anonymous, null), null);
}
