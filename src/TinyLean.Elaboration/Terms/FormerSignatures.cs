namespace TinyLean.Elaboration.Terms;

/// <summary>Functions whose parameters Lean has changed. People's files are of all ages, so the older form is tried second.</summary>
internal static class FormerSignatures
{
    public static Constant? Of(Globals globals, Constant constant) =>
        constant.IsFromPrelude && MayHaveChanged(constant.Name) ? globals.Prelude($"{Known.Former}.{constant.Name}") : null;

    /// <summary>
    /// Lemmas on collections used to take their data explicitly, as in <c>List.length_append xs ys</c>. This gives a lemma in that
    /// form, if it is called with more arguments than it takes today.
    /// </summary>
    public static Symbol? WithExplicitData(Symbol symbol, CallSite site)
    {
        if (symbol.Constant is not Definition { Kind: DefinitionKind.Theorem, IsFromPrelude: true } lemma || site is { Arguments: [] } or { IsExplicit: true }
            || lemma.Name.Split('.')[0] is not (Known.List or Known.Array or Known.Option))
        {
            return null;
        }

        var parameters = Telescope.Of(lemma.Type.Evaluate(Context.Empty)).Variables;
        return site.Arguments.Count(argument => argument.Name is null) > parameters.Count(parameter => parameter.Binder.IsExplicit)
            ? new Symbol(symbol.Name, lemma, symbol.Kind) { Type = Exposed(lemma.Type) }
            : null;

        static Term Exposed(Term type) => type is not Term.Pi pi ? type : new Term.Pi(
            pi is { Binder.Kind: BinderKind.Implicit, Domain: not Term.Sort } ? new(pi.Binder.Name) : pi.Binder, pi.Domain, Exposed(pi.Body));
    }

    /// <summary>Spares the look-up for operators and logic, which are most of what a file names.</summary>
    private static bool MayHaveChanged(string name) => name.AsSpan(0, Math.Max(name.IndexOf('.'), 0))
        is "Array" or "Fin" or "Int" or "List" or "Nat" or "Option" or "Std" or "String" || name is "Membership.mk";
}
