namespace TinyLean.Kernel.Tests;

/// <summary>Properties of typing and equality, on random terms that no elaborator has had a say in.</summary>
public class ConversionProperties
{
    [Fact]
    public void The_two_checkers_agree_on_types() => Trials.Check(3_000, 3, random =>
    {
        var generator = new TermGenerator(random);
        var (type, scope) = (generator.Type(), Scope(generator));
        if (generator.Term(type, scope, 3) is not { } term)
        {
            return false;
        }

        var claimed = random.Next(3) == 0 ? generator.Type() : type;
        AssertAgreement(scope, claimed.Core, term);
        return true;
    });

    [Fact]
    public void The_two_checkers_agree_on_equality() => Trials.Check(30_000, 20, random =>
        Equation(random) is var (scope, type, left, right) && AssertAgreement(scope, Eq(type.Core, left, right), Refl(type.Core, left)));

    [Fact]
    public void Equal_open_terms_stay_equal_when_they_are_closed() => Trials.Check(10_000, 100, random =>
    {
        if (Equation(random) is not var (scope, type, left, right)
            || !Trials.IsSound(() => Admission.Admit(Statement(scope, Eq(type.Core, left, right), Refl(type.Core, left)))))
        {
            return false;
        }

        var values = Array.ConvertAll(scope, entry => new TermGenerator(random).Term(entry.Type, [], 1));
        if (values.Contains(null) || !scope.Zip(values).All(pair => Trials.IsSound(() => Define(pair.First.Type.Core, pair.Second!))))
        {
            return false;
        }

        Core Closed(Core term) => ((Core)Abstract(scope, term, Fun).Closed)[values!];
        Assert.True(Trials.IsSound(() => Converts(type.Core, Closed(left), Closed(right))));
        return true;
    });

    /// <summary>A definition takes all its arguments at once when it unfolds, and a function in a term takes them one by one.</summary>
    [Fact]
    public void A_call_of_a_definition_equals_its_body_applied() => Trials.Check(3_000, 20, random =>
    {
        var generator = new TermGenerator(random);
        var (type, scope) = (DataType(random), Scope(generator));
        var values = Array.ConvertAll(scope, entry => generator.Term(entry.Type, [], 1));
        if (generator.Term(type, scope, 3) is not { } body || values.Contains(null)
            || Statement(scope, type.Core, body) is var function && !Trials.IsSound(() => Admission.Admit(function))
            || !Trials.IsSound(() => Define(type.Core, ((Core)function)[values!])))
        {
            return false;
        }

        Assert.True(Trials.IsSound(() => Converts(type.Core, ((Core)function)[values!], ((Core)function.Body)[values!])));
        return true;
    });

    private static SimpleType DataType(Random random) => new(((Inductive[])[Unit, Bool, Nat, Pair])[random.Next(4)]);

    private static (SimpleType Type, Core Term)[] Scope(TermGenerator generator) =>
        [.. Enumerable.Range(0, 4).Select(level => (generator.Type(), new Core(depth => new Term.Local(depth - level - 1))))];

    private static ((SimpleType Type, Core Term)[] Scope, SimpleType Type, Core Left, Core Right)? Equation(Random random)
    {
        var generator = new TermGenerator(random);
        var (scope, type) = (Scope(generator), DataType(random));
        return (generator.Term(type, scope, 2), generator.Term(type, scope, 2)) is ({ } left, { } right) ? (scope, type, left, right) : null;
    }

    private static Core Abstract((SimpleType Type, Core Term)[] scope, Core body, Func<Core, Func<Core, Core>, BinderKind, Core> bind) =>
        Enumerable.Reverse(scope).Aggregate(body, (inner, entry) => bind(entry.Type.Core, _ => inner, BinderKind.Explicit));

    private static Definition Statement((SimpleType Type, Core Term)[] scope, Core type, Core body) =>
        new("test", "f", [], DefinitionKind.Regular) { Type = Abstract(scope, type, Pi).Closed, Body = Abstract(scope, body, Fun).Closed };

    private static bool AssertAgreement((SimpleType Type, Core Term)[] scope, Core type, Core body)
    {
        var definition = Statement(scope, type, body);
        var isAdmitted = Trials.IsSound(() => Admission.Admit(definition));
        Assert.Equal(isAdmitted ? Opinion.Accepted : Opinion.Refused, SecondChecker.Judge(definition));
        return isAdmitted;
    }
}
