namespace TinyLean.Elaboration.Recursion;

/// <summary>
/// In <c>children.map size</c> nothing says that <c>size</c> is called only on the children. Where a recursive call is handed to such
/// a traversal, it is replaced by its twin in the prelude, whose function is also given the proof of membership.
/// </summary>
internal sealed class Memberships(Globals globals, Definition[] block)
{
    private const string Twin = "onMembers";
    private const string Proof = "member";

    public Term Attach(Term term)
    {
        Budget.GuardStack();
        if (!term.HasGlobal(global => block.Contains(global.Constant)))
        {
            return term;
        }

        return term.Spine() is (Term.Global { Constant.IsFromPrelude: true } traversal, var arguments)
            && globals.Prelude(Names.Join(traversal.Constant.Name, Twin)) is { } twin
            && Call(twin, traversal, Array.ConvertAll(arguments, Attach)) is { } call
                ? call
                : term.MapChildren((child, _) => Attach(child), 0);
    }

    /// <summary>The twins have the same parameters, by name, though not in the same order.</summary>
    private static Term? Call(Constant twin, Term.Global traversal, Term[] arguments)
    {
        var names = Array.ConvertAll(Telescope.Of(traversal.Constant.Type.Evaluate(Context.Empty)).Variables, parameter => parameter.Name);
        if (arguments.Length < names.Length)
        {
            return null;
        }

        Term call = new Term.Global(twin, traversal.Levels);
        for (var type = Context.Empty.Quote(twin.At(traversal.Levels).Type); type is Term.Pi pi && names.Contains(pi.Binder.Name);)
        {
            var argument = Ignoring(pi.Domain, arguments[Array.IndexOf(names, pi.Binder.Name)]);
            (call, type) = (call.Apply(argument), pi.Body.Instantiate(argument));
        }

        return call.Apply(arguments.AsSpan(names.Length));
    }

    /// <summary>A function as one of a type that also takes the proof.</summary>
    private static Term Ignoring(Term type, Term function) => type switch
    {
        Term.Pi { Binder.Name: Proof } pi => new Term.Lambda(pi.Binder, pi.Domain, function.Shift(1)),
        Term.Pi pi when TakesProof(pi) && function is Term.Lambda lambda => new Term.Lambda(lambda.Binder, pi.Domain, Ignoring(pi.Body, lambda.Body)),
        Term.Pi pi when TakesProof(pi) => new Term.Lambda(pi.Binder, pi.Domain, Ignoring(pi.Body, function.Shift(1).Apply(Term.Local.At(0)))),
        _ => function,
    };

    private static bool TakesProof(Term type) => type is Term.Pi pi && (pi.Binder.Name == Proof || TakesProof(pi.Body));
}
