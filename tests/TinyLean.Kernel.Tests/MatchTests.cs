namespace TinyLean.Kernel.Tests;

public class MatchTests
{
    [Fact]
    public void Every_constructor_needs_a_branch() =>
        Refuses<CaseTree?>(Fault.MissingCase, wrong: null, right: Leaf(0), second => OnNumber(Split(0, Nat, Leaf(0), second)));

    [Fact]
    public void A_test_needs_both_branches() =>
        Refuses(Fault.MissingCase, wrong: null!, right: Leaf(0), (CaseTree otherwise) =>
            OnNumber(new CaseTree.Test(0, 5, Leaf(0), otherwise)));

    [Fact]
    public void A_split_lists_every_constructor() =>
        Refuses(Fault.BadCaseTree, wrong: Split(0, Nat, Leaf(0)), right: Split(0, Nat, Leaf(0), Leaf(0)), OnNumber);

    [Fact]
    public void A_split_is_on_the_type_of_its_slot() =>
        Refuses(Fault.BadCaseTree, wrong: Bool, right: Nat, (Inductive type) => OnNumber(Split(0, type, Leaf(0), Leaf(0))));

    [Fact]
    public void A_slot_must_exist() =>
        Refuses(Fault.BadCaseTree, wrong: 1, right: 0, (int slot) => OnNumber(Split(slot, Nat, Leaf(0), Leaf(0))));

    [Fact]
    public void A_leaf_names_an_arm() => Refuses(Fault.BadCaseTree, wrong: Leaf(1), right: Leaf(0), OnNumber);

    [Fact]
    public void An_arm_takes_its_slots() => Refuses(Fault.NotAFunction, wrong: Leaf(0, 0), right: Leaf(0), OnNumber);

    [Fact]
    public void Every_arm_is_reached() => Refuses(Fault.BadCaseTree, wrong: 0, right: 1, (int second) =>
        Define(Nat, Match(Arrow(Nat, Nat), [0], Split(0, Nat, Leaf(0), Leaf(second)), 1, 2)));

    [Fact]
    public void The_motive_binds_every_discriminant() =>
        Refuses(Fault.BadCaseTree, wrong: Nat, right: Arrow(Nat, Nat), motive => Define(Nat, Match(motive, [0], Leaf(0), 1)));

    [Fact]
    public void A_discriminant_fits_the_motive() =>
        Refuses(Fault.TypeMismatch, wrong: True.Make(), right: Postulate(False), proof =>
            Define(Nat, Cases(False, False, proof, Nat)));

    [Fact]
    public void Only_a_number_is_tested() => Refuses(Fault.BadCaseTree, wrong: Bool, right: Nat, (Core type) =>
        Define(Nat, Match(Arrow(type, Nat), [Postulate(type)], new CaseTree.Test(0, 0, Leaf(0), Leaf(0)), 1)));

    [Fact]
    public void A_failed_test_teaches_nothing() =>
        Refuses(Fault.TypeMismatch, wrong: Leaf(0), right: Leaf(1, 0), otherwise => Define(
        Eq(Nat, 3, 3),
        Match(Pi(Nat, n => Eq(Nat, n, n)), [3], new CaseTree.Test(
            0, 5, Leaf(0), new CaseTree.Test(0, 6, Leaf(1, 0), otherwise)), Refl(Nat, 5), Fun(Nat, n => Refl(Nat, n)))));

    [Fact]
    public void What_one_branch_learns_is_forgotten_in_the_next() =>
        Refuses(Fault.TypeMismatch, wrong: 0, right: 1, (int second) => Define(
        Pi(Bool, b => Eq(Bool, b, b)),
        Fun(Bool, b =>
            Match(Pi(Bool, c => Eq(Bool, c, c)), [b], Split(0, Bool, Leaf(0), Leaf(1)), Refl(Bool, Bool.Make(0)), Refl(
                Bool, Bool.Make(second))))));

    [Fact]
    public void An_impossible_case_has_no_branch() =>
        Refuses<CaseTree?>(Fault.ImpossibleCase, wrong: Leaf(0), right: null, branch =>
        Define(Nat, Match(
            Arrow(Eq(Nat, 0, 1), Nat), [Postulate(Eq(Nat, 0, 1))], Split(0, Equality, [branch]), branch is null ? [] : [0])));

    [Fact]
    public void Only_the_motives_variables_are_refined() =>
        Refuses(Fault.StuckIndices, wrong: false, right: true, isGeneralised => Define(
        Pi(Nat, n => Arrow(Eq(Nat, 0, n), Nat)),
        Fun(Nat, n => Fun(Eq(Nat, 0, n), proof =>
            Match(Pi(Nat, m => Arrow(Eq(Nat, 0, isGeneralised ? m : n), Nat)), [n, proof], Split(1, Equality, Leaf(0)), 0)))));

    [Fact]
    public void Functions_are_not_disjoint() =>
        Refuses(Fault.MissingCase, wrong: Postulate(Arrow(Nat, Nat)), right: Nat.Make(1), function =>
            Refute(Nat, function[0], function[1]));

    [Fact]
    public void Proofs_are_not_disjoint() =>
        Refuses(Fault.MissingCase, wrong: (Either, 0), right: (Bool, 1), ((Inductive Type, int Level) pair) =>
        Refute(pair.Type, pair.Type.Make(0), pair.Type.Make(1), pair.Level));

    [Fact]
    public void Types_are_not_disjoint() =>
        Refuses(Fault.MissingCase, wrong: true, right: false, ofTypes =>
            ofTypes ? Refute(Prop, True, Either) : Refute(Nat, 0, 1));

    [Fact]
    public void A_cycle_goes_through_constructors_only() =>
        Refuses(Fault.MissingCase, wrong: Postulate(Arrow(Nat, Nat)), right: Nat.Make(1), function =>
        Define(Pi(Nat, n => Arrow(Eq(Nat, n, function[n]), False)), Fun(
            Nat, n => Fun(Eq(Nat, n, function[n]), proof => Absurd(Eq(Nat, n, function[n]), proof)))));

    [Fact]
    public void A_choice_of_proofs_gives_no_data() =>
        Refuses(Fault.PropElimination, wrong: Unit, right: True, (Inductive result) =>
        Define(result, Cases(Either, Either, Either.Make(), result, result.Make(), result.Make())));

    [Fact]
    public void A_choice_of_proofs_gives_no_proposition() =>
        Refuses(Fault.PropElimination, wrong: Either, right: Bool, (Inductive type) =>
        Define(Prop, Cases(type, type, type.Make(), Prop, True, False)));

    [Fact]
    public void A_choice_of_proofs_gives_data_only_if_every_case_is_refuted() =>
        Refuses(Fault.PropElimination, wrong: true, right: false, hasArm =>
    {
        var absurd = Data(Prop, 0, self => [Arrow(False, self), Arrow(False, self)]).Constant;
        var tree = Split(0, absurd, Split(1, False), hasArm ? Leaf(0) : Split(1, False));
        return Define(Nat, Match(Arrow(absurd, Nat), [Postulate(absurd)], tree, hasArm ? [0] : []));
    });

    [Fact]
    public void A_witness_stays_hidden_unless_an_index_shows_it() =>
        Refuses<Func<Core, Core>>(Fault.PropElimination, wrong: Succ, right: n => n, index =>
    {
        var family = Data(Arrow(Nat, Prop), 0, self => [Pi(Nat, n => self[index(n)])]).Constant;
        return Define(Nat, Match(Pi(Nat, n => Arrow(Of(family, n), Nat)), [1, Postulate(Of(family, 1))], Split(
            1, family, Leaf(0, 2)), Fun(Nat, n => n)));
    });

    [Fact]
    public void A_type_in_any_sort_gives_data_only_where_it_is_no_proposition() =>
        Refuses(Fault.PropElimination, wrong: 0, right: 1, (int level) =>
    {
        var two = Data(Sort(U), 0, self => [self, self]).Constant;
        return Define(Nat, Cases(two, At(two, level), At(two.Constructors[0], level), Nat, 0, 1));
    });

    private static Certificate OnNumber(CaseTree tree) => Define(Nat, Match(Arrow(Nat, Nat), [0], tree, 1));

    private static Certificate Refute(Core type, Core left, Core right, int level = 1) =>
        Define(False, Absurd(Eq(type, left, right, level), Postulate(Eq(type, left, right, level))));

    private static Core Absurd(Core equation, Core proof) => Match(Arrow(equation, False), [proof], Split(0, Equality, [null]));
}
