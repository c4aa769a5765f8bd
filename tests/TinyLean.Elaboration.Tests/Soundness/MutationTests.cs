using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>Whatever the kernel accepts of a damaged prelude computes without a crash, and to a value of its type.</summary>
public class MutationTests
{
    private const int Trials = 5_000;

    private readonly Random random = new(2024);

    [Fact]
    public void An_accepted_mutant_keeps_its_type()
    {
        var originals = PreludeModules.SeenFrom("").All(Table.Symbol).Select(entry => ((Symbol)entry).Constant).OfType<Definition>()
            .Distinct().ToList();
        var mutator = new Mutator(random);
        var accepted = LargeStack.Run(() => Enumerable.Range(0, Trials).Count(_ =>
            Budget.Run(2_000_000, () => Try(mutator.Mutate(originals[random.Next(originals.Count)])), CancellationToken.None)));

        // The property would say little if the kernel accepted nearly nothing, or nearly everything.
        Assert.InRange(accepted, Trials / 50, Trials / 2);
    }

    private bool Try(Definition mutant)
    {
        try
        {
            if (Admission.Admit(mutant).Summary is not null)
            {
                return false;
            }
        }
        catch (Rejection)
        {
            return false;
        }

        var instance = mutant.At([.. mutant.LevelParameters.Select(_ => new Level.Number(random.Next(2)))]);
        try
        {
            AssertHasType(mutant.Name, instance.Evaluate(mutant.Body), instance.Type, depth: 4);
        }
        catch (LimitException)
        {
            // Small arguments can still ask for a tower of powers.
            return false;
        }

        return true;
    }

    /// <summary>
    /// Applies the value to samples, then follows each step of its reduction and goes on into the result's fields.
    /// </summary>
    private void AssertHasType(string name, Value value, Value type, int depth)
    {
        while (type.WeakHead() is Value.Pi pi)
        {
            var argument = Sample(pi.Domain, 3);
            (value, type) = (value.Apply(argument), pi.Instantiate(argument));
        }

        for (var next = value; next is not null; next = (next as Neutral)?.Step())
        {
            value = next;
            Assert.True(Typing.TypeOf(value) is { } actual
                && new Conversion().Equal(actual, type), $"A mutant of {name} changes its type.");
        }

        Assert.False(value.Mentions(head => head is ErrorValue), $"A mutant of {name} goes wrong.");
        if (depth > 0 && value.AsConstructor(out var fields) is { } constructor)
        {
            var rest = Family.Of(type)!.FieldsOf(constructor);
            foreach (var field in fields)
            {
                var pi = Assert.IsType<Value.Pi>(rest.WeakHead());
                AssertHasType(name, field, pi.Domain, depth - 1);
                rest = pi.Instantiate(field);
            }
        }
    }

    /// <summary>A value made of constructors as far as the type allows, and otherwise of variables.</summary>
    private Value Sample(Value type, int depth)
    {
        if (depth == 0 || Family.Of(type) is not { Inductive: { IndexCount: 0, Constructors: [_, ..] constructors } } family)
        {
            return new Variable(Binder.Anonymous, type, -1);
        }

        var constructor = constructors[depth == 1 ? 0 : random.Next(constructors.Length)];
        var (value, rest) = (family.Construct(constructor), family.FieldsOf(constructor));
        while (rest.WeakHead() is Value.Pi pi)
        {
            var field = Sample(pi.Domain, depth - 1);
            (value, rest) = (value.Apply(field), pi.Instantiate(field));
        }

        return value;
    }
}
