namespace TinyLean.Meta.Printing;

/// <summary>
/// Prints <c>x.f</c>, for a field of a structure and for a function in the namespace of its first argument's type.
/// </summary>
internal static class FieldPrinter
{
    public static Phrase? Print(TermPrinter printer, Constant constant, PrintedCall call)
    {
        var position = Array.FindIndex(call.Operands, operand => operand.Binder.IsExplicit);
        if (!printer.Style.FieldNotation || position < 0)
        {
            return null;
        }

        var (target, name) = (call.Operands[position], Names.Last(constant.Name));
        var isField = constant.Traits.Projects is var (structure, _) && position == structure.ParameterCount;
        if (!isField && !IsMethod(printer.Globals, constant, call, position))
        {
            return null;
        }

        var access = printer.Print(isField ? WithoutParents(target.Piece) : target.Piece).Postfix($".{name}");
        return printer.Apply(access, call.Operands[(position + 1)..]);
    }

    public static Phrase Print(TermPrinter printer, Projected projected) =>
        printer.Print(new Piece(projected.Target))
            .Postfix($".{projected.Structure.Traits.Fields?[projected.Field].Name ?? $"{projected.Field + 1}"}");

    /// <summary>An inherited field is read straight from the structure that inherits it.</summary>
    private static Piece WithoutParents(Piece target)
    {
        while (target.Spine() is ({ Term: not Term.Let, Value: Reference reference }, var arguments)
            && reference.Constant.Traits.Projects is var (structure, field) && arguments.Length == structure.ParameterCount + 1
            && structure.Traits is { IsClass: false, Fields: { } fields } && fields[field].IsParent)
        {
            target = arguments[^1];
        }

        return target;
    }

    private static bool IsMethod(Globals globals, Constant constant, PrintedCall call, int position)
    {
        var (target, name) = (call.Operands[position], Names.Last(constant.Name));
        return target.Type?.Force().HeadConstant is { } owner && owner.Name == Names.Parent(constant.Name)
            && globals.Member(owner, name)?.Constant == constant
            && !call.Operands[..position].Any(earlier => earlier.Type?.Force().HeadConstant == owner)
            && !constant.Traits.IsEliminator && !Probe.IsProof(call.Head)

            // The `open` that closes a type asks for its constructors by their bare names: `S Z`, not `Z.S`.
            && !globals.Resolve(name).Exists(symbol => symbol.Kind is SymbolKind.Opened && symbol.Constant == constant)
            && target.Piece.Spine() is not ({ Value: Value.Literal or Unknown }, _)
            && target.Piece.AsApplicationOf(Known.OfNatOfNat, 3) is null
            && Probe.Ask(() => Typing.TypeOf(target.Piece.Value)?.Force().HeadConstant, null) == owner;
    }
}
