namespace TinyLean.Tactics.Values;

/// <summary>
/// Replacing a term by a variable can leave a type ill typed. This finds out before the kernel does, while the cause is
/// known.
/// </summary>
internal static class Motives
{
    /// <summary>
    /// Whether a value that was well typed still is, now that the context's innermost variable stands in parts of it.
    /// </summary>
    public static bool IsWellTyped(Elaborator elaborator, Context context, Value body)
    {
        var isWellTyped = true;
        Substitution.Apply(context, body, (inner, part) =>
        {
            isWellTyped = isWellTyped && part switch
            {
                Applied applied => Accepts(inner, Typing.TypeOf(applied.Function)?.WeakHead(), applied.Argument),
                Selection match => match.Discriminants.Index().All(entry =>
                    Accepts(inner, Typing.Instantiate(match.Motive, match.Discriminants.AsSpan(0, entry.Index)), entry.Item)),
                _ => true,
            };
            return null;
        });
        return isWellTyped;

        bool Accepts(Context inner, Value? functionType, Value argument)
        {
            if (functionType is not Value.Pi pi)
            {
                return true;
            }

            var type = inner.TypeOf(argument);
            Value[] variables = [context.Variable];
            var isAffected = Hypotheses.DependsOn(type, variables) || Hypotheses.DependsOn(pi.Domain, variables);
            return !isAffected || new Unifier(elaborator).TryUnify(inner, pi.Domain, type);
        }
    }
}
