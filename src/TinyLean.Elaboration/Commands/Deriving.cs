namespace TinyLean.Elaboration;

internal static class Deriving
{
    public static void Derive(Elaborator elaborator, (Inductive Type, DottedName[] Classes)[] block)
    {
        foreach (var name in block.SelectMany(member => member.Classes))
        {
            elaborator.Report.Add(name.Span, Problems.Unsupported($"deriving '{name.Text}'"));
        }
    }
}
