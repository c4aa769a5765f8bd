namespace TinyLean.Environment.Known;

internal static partial class Known
{
    public static string ArrayToSubarray => "Array.toSubarray";

    public static string FormatAppend => "Std.Format.append";

    public static string IOPrintln => "IO.println";

    public static string ToFormatFormat => "Std.ToFormat.format";

    public static string VectorMk => "Vector.mk";
}
