namespace TinyLean.Elaboration.Terms;

/// <summary>A term that a function elaborates, in the scope and at the type that the syntax around it gives.</summary>
internal sealed record Computed(Func<Scope, Value?, Typed> Elaborate) : Expression
{
    public override Node?[] Subnodes() => [];
}
