namespace TinyLean.Kernel;

/// <summary>
/// The kernel's entry point. A block of constants is either admitted, with a certificate of what it rests on, or refused
/// with a <see cref="Rejection"/>. Nothing here knows how the terms were produced.
/// </summary>
internal static class Admission
{
    public static Certificate Admit(Axiom axiom)
    {
        var certificate = new Certificate();
        new TypeChecker(axiom, [], certificate).InferSort(Context.Empty, axiom.Type);
        return Seal([axiom], certificate);
    }

    /// <summary>Admits definitions that may call one another. Until all are checked, none unfolds or is in a type.</summary>
    public static Certificate Admit(params Definition[] block) => Admit(block, null);

    /// <param name="descents">Evidence that the recursion ends, if it is not structural.</param>
    public static Certificate Admit(Definition[] block, IReadOnlyDictionary<Definition, Descent>? descents)
    {
        var certificate = new Certificate();
        foreach (var definition in block)
        {
            if (definition.IsAdmitted || definition.Unfolds)
            {
                throw new Rejection(Fault.UnadmittedConstant, $"'{definition.Name}' is in use before it is checked");
            }

            var sort = new TypeChecker(definition, [], certificate).InferSort(Context.Empty, definition.Type);
            Rejection.Unless(
                definition.Kind is not DefinitionKind.Theorem || sort.IsZero,
                Fault.TheoremOfData,
                "a theorem's type must be a proposition");
        }

        foreach (var definition in block)
        {
            var type = definition.Type.Evaluate(Context.Empty);
            new TypeChecker(definition, block, certificate).Check(Context.Empty, definition.Body, type);
        }

        Describe(block, certificate);
        if (block[0].IsRecursive)
        {
            CheckTermination(block, descents is null ? null : new(descents, certificate), certificate);
        }

        return Seal(block, certificate);
    }

    public static Certificate Admit(params Inductive[] block)
    {
        var certificate = new Certificate();
        new InductiveChecker(block, certificate).Check();
        return Seal(WithConstructors(block), certificate);
    }

    /// <summary>
    /// Admits a block unchecked, so that what follows a declaration with errors can still be worked on. Its
    /// <see cref="Basis"/> says so.
    /// </summary>
    public static Certificate Assume(params Constant[] block)
    {
        var certificate = new Certificate();
        if (block.OfType<Inductive>().ToArray() is [_, ..] types)
        {
            new InductiveChecker(types, certificate).Assume();
            block = WithConstructors(types);
        }

        var definitions = block.OfType<Definition>().ToArray();
        foreach (var term in block.Select(constant => constant.Type).Concat(definitions.Select(definition => definition.Body)))
        {
            NoteDependencies(term, certificate);
        }

        Describe(definitions, certificate);
        return Seal(block, certificate, isUnchecked: true);
    }

    private static void CheckTermination(Definition[] block, Measures? measures, Certificate certificate)
    {
        var calls = block.SelectMany(caller => new CallFinder(block, caller, measures).Find()).ToList();
        if (Termination.FindEndlessCall(calls) is { } call)
        {
            certificate.Note(new OwnLapse(LapseKind.NonTerminating, call.Caller, call));
        }
    }

    /// <summary>Visits every constant in the term, by a search that accepts none.</summary>
    private static void NoteDependencies(Term term, Certificate certificate) => term.HasGlobal(global =>
    {
        if (global.Constant.IsAdmitted)
        {
            certificate.Depend(global.Constant);
        }

        return false;
    });

    private static void Describe(Definition[] block, Certificate certificate)
    {
        var isRecursive = Array.Exists(block, definition => definition.Body.HasGlobal(global => !global.Constant.IsAdmitted));
        var height = 1 + certificate.Height;
        foreach (var definition in block)
        {
            (definition.IsRecursive, definition.Arity) = (isRecursive, definition.Body.LeadingLambdas);
            definition.Height = definition.Kind is DefinitionKind.Theorem or DefinitionKind.Opaque ? 0 : height;
        }
    }

    private static Certificate Seal(Constant[] block, Certificate certificate, bool isUnchecked = false)
    {
        var lapse = certificate.Summary;
        var basis = new Basis([.. certificate.Dependencies], isUnchecked, certificate.UsesIrrelevance);
        foreach (var constant in block)
        {
            (constant.Lapse, constant.Basis, constant.IsAdmitted) = (lapse, basis, true);
            if (constant is Definition definition)
            {
                definition.Unfolds = definition.Kind is not (DefinitionKind.Theorem or DefinitionKind.Opaque);
            }
        }

        Assumptions.Change();
        return certificate;
    }

    private static Constant[] WithConstructors(Inductive[] block) =>
        [.. block, .. block.SelectMany(inductive => inductive.Constructors)];
}
