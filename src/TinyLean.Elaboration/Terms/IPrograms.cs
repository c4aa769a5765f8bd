namespace TinyLean.Elaboration.Terms;

/// <summary>The point at which <c>do</c>, nested actions and ranges plug into the elaboration of terms.</summary>
internal interface IPrograms
{
    Typed Elaborate(Elaborator elaborator, Scope scope, Expression expression, Value? expected);
}
