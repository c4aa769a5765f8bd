namespace TinyLean.Kernel.Tests;

public class InductiveTests
{
    [Fact]
    public void A_family_ends_in_a_sort() =>
        Refuses(Fault.BadFamily, wrong: Nat, right: Type0, result => Data(Arrow(Nat, result), 0, _ => []));

    [Fact]
    public void A_family_has_its_parameters() =>
        Refuses(Fault.BadFamily, wrong: 2, right: 1, (int count) => Data(Arrow(Nat, Type0), count, _ => []));

    [Fact]
    public void Mutual_types_share_their_parameters() => Refuses(Fault.BadFamily, wrong: Bool, right: Nat, (Core parameter) =>
        Admission.Admit(Declare(Arrow(Nat, Type0), 1), Declare(Arrow(parameter, Type0), 1)));

    [Fact]
    public void Mutual_types_share_their_universe() =>
        Refuses(Fault.BadFamily, wrong: Prop, right: Type0, sort => Admission.Admit(Declare(Type0), Declare(sort)));

    [Fact]
    public void A_constructor_builds_its_own_type() =>
        Refuses<Func<Core, Core>>(
            Fault.BadConstructor, wrong: _ => False, right: self => self, result => Data(Prop, 0, self => [result(self)]));

    [Fact]
    public void A_constructor_keeps_the_parameters() =>
        Refuses<Func<Core, Core>>(Fault.BadConstructor, wrong: Succ, right: n => n, argument =>
        Data(Arrow(Nat, Type0), 1, self => [Pi(Nat, n => self[argument(n)])]));

    [Fact]
    public void A_constructor_keeps_the_levels() => Refuses(Fault.BadConstructor, wrong: Level.Zero, right: U, level =>
    {
        var type = Declare(Sort(U));
        return Admission.Admit(WithConstructors(type, new Term.Global(type, level)));
    });

    [Fact]
    public void A_constructor_knows_its_place() => Refuses(Fault.BadConstructor, wrong: 0, right: 1, (int index) =>
    {
        var type = Declare(Type0);
        type.Constructors =
            [new(type, "first", 0) { Type = new Term.Global(type) }, new(type, "second", index) { Type = new Term.Global(type) }];
        return Admission.Admit(type);
    });

    [Fact]
    public void A_field_is_relevant() =>
        Refuses(Fault.IrrelevantUse, wrong: BinderKind.Irrelevant, right: BinderKind.Explicit, kind =>
        Data(Type0, 0, self => [Pi(Nat, _ => self, kind)]));

    [Fact]
    public void An_index_is_relevant() =>
        Refuses(Fault.IrrelevantUse, wrong: BinderKind.Irrelevant, right: BinderKind.Explicit, kind =>
        Data(Pi(Nat, _ => Prop, kind), 0, self => [self[0]]));

    [Fact]
    public void A_large_field_is_a_lapse() =>
        Notes(LapseKind.Universe, wrong: Type0, right: Sort(2), sort => Data(sort, 0, self => [Arrow(Type0, self)]));

    [Fact]
    public void A_type_that_may_be_a_proposition_holds_no_data() =>
        Refuses(Fault.FieldTooLarge, wrong: U, right: U.Plus(1), level => Data(Sort(level), 0, self => [Arrow(Nat, self)]));

    [Fact]
    public void A_type_is_not_left_of_an_arrow() => NonPositive(wrong: self => Arrow(self, Nat), right: self => Arrow(Nat, self));

    [Fact]
    public void Twice_negative_is_not_strictly_positive() =>
        NonPositive(wrong: self => Arrow(Arrow(self, Prop), Prop), right: self => Arrow(Arrow(Nat, Prop), self));

    [Fact]
    public void Positivity_looks_through_definitions() => NonPositive(
        wrong: self => Define(Arrow(Type0, Type0), Fun(Type0, a => Arrow(a, Nat)))[self],
        right: self => Define(Arrow(Type0, Type0), Fun(Type0, a => Arrow(Nat, a)))[self]);

    [Fact]
    public void Positivity_looks_through_lets() =>
        NonPositive(wrong: self => Let(Type0, self, a => Arrow(a, Nat)), right: self => Let(Type0, self, a => Arrow(Nat, a)));

    [Fact]
    public void Nesting_needs_a_positive_parameter() => NonPositive(
        wrong: self =>
            Data(Arrow(Type0, Type0), 1, test => [Pi(Type0, a => Arrow(Arrow(a, Bool), test[a]))])[self], right: self =>
                Of(List, self));

    [Fact]
    public void What_is_nested_must_be_positive() =>
        NonPositive(wrong: self => Of(List, Arrow(self, Nat)), right: self => Of(List, Of(List, self)));

    [Fact]
    public void Nothing_is_nested_in_an_unknown_function() =>
        NonPositive(wrong: self => Postulate(Arrow(Type0, Type0))[self], right: self => Of(List, self));

    [Fact]
    public void Nothing_is_nested_in_an_index() =>
        NonPositive(wrong: self => Eq(Type0, Nat, self, 2), right: _ => Eq(Type0, Nat, Nat, 2));

    [Fact]
    public void A_stuck_match_hides_nothing() => NonPositive(
        wrong: self =>
            Cases(Bool, Bool, Postulate(Bool), Type0, Nat, Arrow(self, Nat)), right: self =>
                Cases(Bool, Bool, Bool.Make(0), Type0, Nat, Arrow(self, Nat)));

    [Fact]
    public void Mutual_types_are_positive_in_each_other() => Notes<Func<Core, Core>>(
        LapseKind.NonPositive, wrong: other => Arrow(other, Nat), right: other => other, field =>
        {
            var (first, second) = (Declare(Type0), Declare(Type0));
            return Admission.Admit(
                WithConstructors(first, Arrow(field(second), first)), WithConstructors(second, Arrow(first, second)));
        });

    private static void NonPositive(Func<Core, Core> wrong, Func<Core, Core> right) =>
        Notes(LapseKind.NonPositive, wrong, right, field => Data(Type0, 0, self => [Arrow(field(self), self)]));
}
