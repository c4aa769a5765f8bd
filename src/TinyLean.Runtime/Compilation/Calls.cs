namespace TinyLean.Runtime.Compilation;

internal static class Calls
{
    /// <summary>The constants that are left in a definition's body once its types and proofs are erased.</summary>
    public static List<Constant> Of(Definition definition, IDeclarations declarations)
    {
        var called = new List<Constant>();
        if (!Relevance.IsErased(definition.Type.Evaluate(Context.Empty)))
        {
            new Eraser(declarations) { OnCall = called.Add }.Erase(Context.Empty, [], definition.Body);
        }

        return called;
    }
}
