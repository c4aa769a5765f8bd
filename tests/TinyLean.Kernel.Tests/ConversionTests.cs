namespace TinyLean.Kernel.Tests;

public class ConversionTests
{
    private static Core Unknown { get; } = Postulate(Nat);

    [Fact]
    public void A_literal_is_its_successors() =>
        Refuses(Fault.TypeMismatch, wrong: 3, right: 2, (Core number) => Converts(Nat, Succ(Succ(Nat.Make())), number));

    [Fact]
    public void A_literal_is_no_successor_of_an_unknown() =>
        Refuses(Fault.TypeMismatch, wrong: Unknown, right: 1, number => Converts(Nat, Succ(number), 2));

    [Fact]
    public void An_opaque_constant_does_not_unfold() =>
        Refuses(Fault.TypeMismatch, wrong: DefinitionKind.Opaque, right: DefinitionKind.Regular, kind =>
            Converts(Nat, Define(Nat, 1, kind), 1));

    [Fact]
    public void Proofs_are_equal_and_data_is_not() =>
        Refuses(Fault.TypeMismatch, wrong: (Bool, 1), right: (Either, 0), ((Inductive Type, int Level) pair) =>
        Converts(pair.Type, pair.Type.Make(0), pair.Type.Make(1), pair.Level));

    [Fact]
    public void Values_of_a_sort_that_may_be_Type_are_not_proofs() =>
        Refuses(Fault.TypeMismatch, wrong: U, right: Level.Zero, level =>
    {
        Core equality = new Term.Global(Equality, level), refl = new Term.Global(Equality.Constructors[0], level);
        return Define(Pi(Sort(level), a => Pi(a, x => Pi(a, y => equality[a, x, y]))), Fun(
            Sort(level), a => Fun(a, x => Fun(a, _ => refl[a, x]))));
    });

    [Fact]
    public void Only_a_structure_without_data_has_one_value() =>
        Refuses(Fault.TypeMismatch, wrong: Pair, right: Unit, (Core type) => Converts(type, Postulate(type), Postulate(type)));

    [Fact]
    public void A_function_equals_its_eta_expansion() =>
        Refuses<Func<Core, Core>>(Fault.TypeMismatch, wrong: _ => 0, right: n => n, argument =>
        Converts(Arrow(Nat, Nat), Nat.Make(1), Fun(Nat, n => Succ(argument(n)))));

    [Fact]
    public void A_structure_equals_its_eta_expansion() => Refuses(Fault.TypeMismatch, wrong: 0, right: 1, (int second) =>
    {
        Core pair = Postulate(Pair);
        return Converts(Pair, pair, Pair.Make()[Project(Pair, 0, pair), Project(Pair, second, pair)]);
    });

    [Fact]
    public void A_cast_computes_only_between_equal_sides() =>
        Refuses(Fault.TypeMismatch, wrong: 1, right: 0, (Core other) => Converts(
        Nat, 7, Match(
            Pi(Nat, n => Arrow(Eq(Nat, 0, n), Nat)), [other, Postulate(Eq(Nat, 0, other))], Split(1, Equality, Leaf(0)), 7)));

    [Fact]
    public void Only_an_irrelevant_argument_is_ignored() =>
        Refuses(Fault.TypeMismatch, wrong: BinderKind.Explicit, right: BinderKind.Irrelevant, kind =>
    {
        var function = Postulate(Pi(Nat, _ => Arrow(Nat, Nat), kind));
        return Converts(Nat, function[1, 0], function[2, 0]);
    });

    /// <summary>With <c>f A g x := g x</c> this would say that zero is five.</summary>
    [Fact]
    public void An_irrelevant_type_does_not_lend_its_eta_to_another()
    {
        var function = Postulate(Pi(Type0, a => Arrow(Arrow(a, Nat), a, Nat), BinderKind.Irrelevant));
        var zero = function[Unit, Fun(Unit, _ => 0), Unit.Make()];
        Assert.Equal(LapseKind.Irrelevance, Converts(Nat, function[Unit, Fun(Unit, _ => 0), Postulate(Unit)], zero).Summary?.Kind);
        Assert.Throws<Rejection>(() => Converts(Nat, function[Nat, Fun(Nat, n => n), 5], zero));
    }

    /// <summary>Once the unknown is known, this would say that zero is five.</summary>
    [Fact]
    public void Stuck_matches_on_different_types_differ()
    {
        Refuses(Fault.TypeMismatch, wrong: Stuck(Nat, 5, n => n), right: Stuck(Unit, Postulate(Unit), _ => 0), other =>
            Converts(Nat, other, Stuck(Unit, Unit.Make(), _ => 0)));

        static Core Stuck(Core type, Core extra, Func<Core, Core> arm) =>
            Match(Arrow(Nat, type, Nat), [Unknown, extra], Split(0, Nat, Leaf(0, 1), Leaf(0, 1)), Fun(type, arm));
    }

    [Fact]
    public void Stuck_matches_are_compared_arm_by_arm() => Refuses(Fault.TypeMismatch, wrong: 1, right: 0, (Core arm) =>
        Converts(Nat, Cases(Nat, Nat, Unknown, Nat, 0, Fun(Nat, n => n)), Cases(Nat, Nat, Unknown, Nat, arm, Fun(Nat, n => n))));

    [Fact]
    public void Endless_unfolding_runs_out_of_fuel()
    {
        var loop = Run(() => Recurse(Arrow(Nat, Nat), self => Fun(Nat, n => self[n])));
        Assert.Equal(Limit.Fuel, Assert.Throws<LimitException>(() => Run(() => Converts(Nat, loop[0], 0))).Limit);
    }

    [Fact]
    public void A_huge_power_is_refused_before_it_is_computed() =>
        Assert.Equal(Limit.NumberSize, Assert.Throws<LimitException>(
            () => Arithmetic.Compute(Operation.Power, 2, long.MaxValue)).Limit);

    [Fact]
    public void Huge_products_cost_more_fuel_than_huge_sums()
    {
        var huge = System.Numerics.BigInteger.One << 1_000_000;
        Assert.Equal(8, Repeat(Operation.Add));
        Assert.Equal(Limit.Fuel, Assert.Throws<LimitException>(() => Repeat(Operation.Multiply)).Limit);

        int Repeat(Operation operation) =>
            Run(() => Enumerable.Range(0, 8).Count(_ => Arithmetic.Compute(operation, huge, huge) > huge));
    }
}
