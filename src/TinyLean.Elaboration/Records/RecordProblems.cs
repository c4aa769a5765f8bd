namespace TinyLean.Elaboration.Records;

/// <summary>The wording of problems with records.</summary>
internal static class RecordProblems
{
    public static Problem PlainFieldsOnly() =>
        new(
            "unsupported",
            _ => "a record type's fields have no default values and no brackets but round ones; declare a structure for those");

    public static Problem UnknownLabel(Scope scope, FieldList list, string label) => new(
        "unknown-field",
        printer => $"'{label}' is not a field of\n  {printer.Print(scope, list.Base, 2)}",
        Detail: new Detail.UnknownLabel(label, list.Labels));

    /// <param name="obstacle">Says which field keeps one record from converting to the other.</param>
    public static Problem Mismatch(Scope scope, Value want, Value got, Func<Printer, string>? obstacle)
    {
        var mismatch = Problems.Mismatch(scope, want, got);
        return obstacle is null
            ? mismatch
            : mismatch with { Word = printer => $"{mismatch.Word(printer)}\n\n{obstacle(printer)}" };
    }
}
