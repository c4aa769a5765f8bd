namespace TinyLean.Kernel.Checking;

/// <summary>Checks a block of mutually inductive types, and works out how each may be nested and eliminated.</summary>
internal sealed class InductiveChecker(Inductive[] block, Certificate certificate)
{
    private readonly Conversion conversion = new();

    public void Check()
    {
        foreach (var inductive in block)
        {
            new TypeChecker(inductive, [], certificate).InferSort(Context.Empty, inductive.Type);
        }

        var parameters = Describe();
        foreach (var inductive in block)
        {
            CheckFamily(inductive, parameters);
            foreach (var constructor in inductive.Constructors)
            {
                new TypeChecker(constructor, block, certificate).InferSort(Context.Empty, constructor.Type);
            }
        }

        DescribeConstructors(parameters);
        foreach (var inductive in block)
        {
            for (var index = 0; index < inductive.Constructors.Length; index++)
            {
                var constructor = inductive.Constructors[index];
                var isInPlace = constructor.Inductive == inductive && constructor.Index == index;
                Rejection.Unless(isInPlace, Fault.BadConstructor, "a constructor is out of place");
                CheckConstructor(constructor, parameters);
            }
        }
    }

    /// <summary>Works out the same facts for a block that has errors, taking its types on trust.</summary>
    public void Assume() => DescribeConstructors(Describe());

    private Variable[] Describe()
    {
        foreach (var inductive in block)
        {
            var (binders, result) = Open(inductive.Type, []);
            inductive.Block = block;
            inductive.IndexCount = binders.Length - inductive.ParameterCount;
            inductive.Sort = (result as Value.Sort)?.Level ?? Level.One;
            Rejection.Unless(
                result is Value.Sort && inductive.IndexCount >= 0,
                Fault.BadFamily,
                $"the type of '{inductive.Name}' must end in a sort");
        }

        return Open(block[0].Type, []).Variables[..block[0].ParameterCount];
    }

    private void DescribeConstructors(Variable[] parameters)
    {
        var constructors = block.SelectMany(inductive => inductive.Constructors).ToList();
        var telescopes = constructors.ConvertAll(constructor => Open(constructor.Type, parameters));
        for (var index = 0; index < constructors.Count; index++)
        {
            constructors[index].RecursiveFields =
                Array.ConvertAll(telescopes[index].Variables, field => field.Type.Mentions(IsOwn));
        }

        var families = Array.ConvertAll(block, inductive => Open(inductive.Type, parameters));
        var positiveParameters = Array.ConvertAll(parameters, parameter =>
        {
            var positivity = new Positivity(block, parameters, head => head == parameter);
            var binders = parameters.Concat(families.SelectMany(family => family.Variables));
            return binders.All(binder => positivity.IsAbsent(binder.Type)) && telescopes.All(telescope =>
                positivity.Holds(telescope.Result) && telescope.Variables.All(field => positivity.Holds(field.Type)));
        });
        foreach (var inductive in block)
        {
            inductive.IsRecursive = constructors.Exists(constructor => constructor.RecursiveFields.Contains(true));
            inductive.PositiveParameters = positiveParameters;
            inductive.EliminatesToData = inductive.Sort.IsNeverZero || (block.Length == 1 && telescopes switch
            {
                [] => true,
                [var only] => HidesNoData(only),
                _ => false,
            });
        }
    }

    /// <summary>Whether each field is a proof or can be read off the indices, so that a proof gives away nothing.</summary>
    private static bool HidesNoData(Telescope constructor) => constructor.Variables.All(field =>
        Typing.IsProposition(field.Type) || Family.Of(constructor.Result)?.Indices.ToArray().Contains(field) == true);

    private void CheckFamily(Inductive inductive, Variable[] parameters)
    {
        Rejection.Unless(
            inductive.ParameterCount == parameters.Length && inductive.LevelParameters.SequenceEqual(block[0].LevelParameters)
                && TakesParameters(inductive.Type, parameters),
            Fault.BadFamily,
            "mutually inductive types must have the same parameters");
        Rejection.Unless(
            LevelOrder.AreEqual(inductive.Sort, block[0].Sort),
            Fault.BadFamily,
            "mutually inductive types must live in the same universe");
        RequireRelevant(inductive);
    }

    private void CheckConstructor(Constructor constructor, Variable[] parameters)
    {
        var inductive = constructor.Inductive;
        var (fields, result) = Open(constructor.Type, parameters);
        Rejection.Unless(
            TakesParameters(constructor.Type, parameters) && Family.Of(result) is { } family && family.Inductive == inductive
                && Array.ConvertAll(family.Parameters.ToArray(), Reduction.WeakHead).SequenceEqual<Value>(parameters),
            Fault.BadConstructor,
            $"'{constructor.Name}' must build a value of '{inductive.Name}', with its parameters unchanged");
        Rejection.Unless(
            !constructor.Type.HasGlobal(global => block.Contains(global.Constant)
                && !global.Levels.SequenceEqual(inductive.LevelParameters.Select(name => new Level.Parameter(name)))),
            Fault.BadConstructor,
            $"'{constructor.Name}' must use its type at the declared universe levels");
        RequireRelevant(constructor);

        var positivity = new Positivity(block, parameters, IsOwn);
        if (!positivity.Holds(result) || !fields.All(field => positivity.Holds(field.Type)))
        {
            certificate.Note(new OwnLapse(LapseKind.NonPositive, constructor));
        }

        if (!inductive.Sort.IsZero && !fields.All(field => Fits(field, inductive.Sort)))
        {
            Rejection.Unless(
                inductive.Sort.IsNeverZero,
                Fault.FieldTooLarge,
                $"a field of '{constructor.Name}' is too large for its type's universe");
            certificate.Note(new OwnLapse(LapseKind.Universe, constructor));
        }
    }

    private static bool Fits(Variable field, Level universe) =>
        Typing.SortOf(field.Type) is { } sort && LevelOrder.IsAtMost(sort, universe);

    /// <summary>Constructors are injective and type formers tell their arguments apart, so neither may ignore one.</summary>
    private static void RequireRelevant(Constant constant) => Rejection.Unless(
        !Open(constant.Type, []).Variables.Any(variable => variable.Binder.IsIrrelevant),
        Fault.IrrelevantUse,
        $"'{constant.Name}' cannot have an irrelevant parameter: only functions can");

    private bool TakesParameters(Term type, Variable[] parameters)
    {
        var rest = type.Evaluate(Context.Empty);
        foreach (var parameter in parameters)
        {
            if (rest.WeakHead() is not Value.Pi pi || !conversion.Equal(pi.Domain, parameter.Type))
            {
                return false;
            }

            rest = pi.Instantiate(parameter);
        }

        return true;
    }

    private bool IsOwn(Neutral head) => head is Reference { Constant: Inductive inductive } && block.Contains(inductive);

    private static Telescope Open(Term type, Variable[] parameters) =>
        Telescope.Of(Typing.Instantiate(type.Evaluate(Context.Empty), parameters));
}
