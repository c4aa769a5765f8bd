namespace TinyLean.Elaboration;

/// <summary>Replacing a term by a variable can leave a type ill typed. This finds out before the kernel does, while the cause is known.</summary>
internal static class Motives
{
    /// <summary>Whether a value that was well typed still is, now that the context's innermost variable stands in parts of it.</summary>
    public static bool IsWellTyped(Elaborator elaborator, Context context, Value body)
    {
        var (variable, isWellTyped) = (context.Variable, true);
        Substitution.Apply(context, body, (inner, part) =>
        {
            isWellTyped = isWellTyped && part switch
            {
                Applied applied => Typing.TypeOf(applied.Function)?.WeakHead() is not Value.Pi pi || Fits(inner, applied.Argument, pi.Domain),
                Selection match => match.Discriminants.Index().All(entry =>
                    Typing.Instantiate(match.Motive, match.Discriminants.AsSpan(0, entry.Index)) is not Value.Pi pi || Fits(inner, entry.Item, pi.Domain)),
                _ => true,
            };
            return null;
        });
        return isWellTyped;

        bool Fits(Context inner, Value argument, Value domain) =>
            inner.TypeOf(argument) is var type && (!(Hypotheses.DependsOn(type, [variable]) || Hypotheses.DependsOn(domain, [variable]))
                || new Unifier(elaborator).TryUnify(inner, domain, type));
    }
}
