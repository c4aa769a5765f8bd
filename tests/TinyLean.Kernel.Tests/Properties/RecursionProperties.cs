namespace TinyLean.Kernel.Tests;

public class RecursionProperties
{
    [Fact]
    public void What_is_admitted_at_every_level_is_admitted_at_zero_and_one() => Trials.Check(20_000, 500, random =>
    {
        var seed = random.Next();
        if (!Trials.IsSound(new RecursionGenerator(seed, U).Declare))
        {
            return false;
        }

        Assert.True(Trials.IsSound(new RecursionGenerator(seed, Level.Zero).Declare));
        Assert.True(Trials.IsSound(new RecursionGenerator(seed, Level.One).Declare));
        return true;
    });

    /// <summary>In <c>Prop</c> every equation holds by <c>rfl</c>, so any closed value would let the function be applied.</summary>
    [Fact]
    public void No_closed_proof_of_false_is_admitted() => Trials.Check(10_000, 4, random =>
    {
        var generator = new RecursionGenerator(random.Next(), random.Next(2) == 0 ? U : Level.Zero);
        Assert.False(generator.IsInhabited && Trials.IsSound(generator.Declare));
        return generator.IsInhabited;
    });

    /// <summary>The function is <c>f stop n = if stop then n else f stop (n + k)</c>, with the <c>if</c> behind a definition.</summary>
    [Fact]
    public void Calls_that_wait_on_a_conditional_are_equal_just_when_their_arguments_are() => Trials.Check(300, 8, random =>
    {
        static Core Plus(Core number, int offset) => offset == 0 ? number : Succ(Plus(number, offset - 1));
        var (step, left, right) = (random.Next(3), random.Next(3), random.Next(3));
        var choose = Define(Arrow(Bool, Nat, Nat, Nat), Fun(Bool, test => Fun(Nat, yes => Fun(Nat, no => Cases(Bool, Bool, test, Nat, no, yes)))));
        var loop = Recurse(Arrow(Bool, Nat, Nat), self => Fun(Bool, stop => Fun(Nat, n => choose[stop, n, self[stop, Plus(n, step)]])));
        var same = Define(Arrow(Nat, Nat), Fun(Nat, n => n));
        var context = Context.Empty.Bind(new("stop"), Bool.At()).Bind(new("n"), Nat.At());
        (Core stop, Core start) = (new Term.Local(1), new Term.Local(0));
        bool AreEqual(Core first, Core second) => new Conversion().Equal(first.Closed.Evaluate(context), second.Closed.Evaluate(context));

        Assert.Equal(left == right, AreEqual(loop[stop, Plus(start, left)], loop[stop, same[Plus(start, right)]]));
        Assert.True(AreEqual(loop[stop, start], choose[stop, start, loop[stop, Plus(start, step)]]));
        return left == right;
    });

    /// <summary>A new pair is never a part of the old one, so only a measure can show that these end.</summary>
    [Fact]
    public void Recursion_that_a_measure_admits_ends() => Trials.Check(10_000, 1_000, random =>
    {
        Core Number(Core[] scope) => random.Next(2) == 0 ? scope[random.Next(scope.Length)] : Succ(scope[random.Next(scope.Length)]);
        Core[] locals = [new Term.Local(0), new Term.Local(1)];
        var function = new Definition("test", "f", [], DefinitionKind.Regular) { Type = Arrow(Pair, Nat).Closed };
        var call = ((Core)function)[Pair.Make()[Number(locals), Number(locals)]].Closed;
        var tree = Split(0, Pair, Split(1, Nat, Leaf(0), Leaf(1, 3, 2)));
        function.Body = Fun(Pair, pair => Match(Arrow(Pair, Nat), [pair], tree, 0, Fun(Nat, _ => Fun(Nat, _ => call)))).Closed;

        var bound = Number([.. Enumerable.Range(2, 3).Select(index => (Core)new Term.Local(index))]);
        var proof = random.Next(3) == 0 ? AtMost.Make(1)[bound, bound, AtMost.Make()[bound]] : AtMost.Make()[bound];
        var descent = new Descent([Project(Pair, random.Next(2), locals[0]).Closed], [[proof.Closed]]);
        if (!Trials.IsSound(() => Admission.Admit([function], new Dictionary<Definition, Descent> { [function] = descent })))
        {
            return false;
        }

        Assert.Equal(0, Arithmetic.NumberOf(((Core)function)[Pair.Make()[3, 2]].Closed.Evaluate(Context.Empty)));
        return true;
    });
}
