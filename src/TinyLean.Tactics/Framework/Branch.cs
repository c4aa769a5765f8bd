namespace TinyLean.Tactics.Framework;

/// <summary>One case of an elimination.</summary>
/// <param name="Fields">What the case binds, as values of its goal, and whether each is explicit.</param>
/// <param name="Move">Takes a value of the original goal to this one's, in which variables may have been replaced.</param>
internal sealed record Branch(string Name, Metavariable Goal, (Value Value, bool IsExplicit)[] Fields, Func<Value, Value> Move);
