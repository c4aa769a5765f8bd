namespace TinyLean.Kernel.Tests;

public class TypingTests
{
    [Fact]
    public void A_term_must_be_finished() =>
        Refuses(Fault.UnfinishedTerm, wrong: ErrorValue.Term, right: 0, body => Define(Nat, body));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_variable_must_be_bound(int index) =>
        Refuses(Fault.UnboundVariable, wrong: index, right: 0, (int used) =>
            Define(Arrow(Nat, Nat), Fun(Nat, _ => new Term.Local(used))));

    [Fact]
    public void A_level_must_be_declared() =>
        Refuses(Fault.UnboundLevel, wrong: new Level.Parameter("v"), right: U, level => Postulate(Sort(level)));

    [Fact]
    public void A_level_cannot_be_lowered() =>
        Refuses(Fault.UnboundLevel, wrong: -1, right: 1, (int amount) => Postulate(Sort(new Level.Offset(U, amount))));

    [Fact]
    public void A_level_cannot_wrap_round()
    {
        var huge = new Level.Maximum(U, new Level.Number(int.MaxValue)).Plus(2);
        Assert.Equal(Limit.NumberSize, Assert.Throws<LimitException>(() => LevelOrder.IsAtMost(huge, U.Plus(2))).Limit);
    }

    [Fact]
    public void A_constant_takes_all_its_levels() =>
        Refuses(Fault.LevelCount, wrong: Equality, right: At(Equality, 1), equality => Postulate(equality[Nat, 0, 0]));

    [Fact]
    public void A_constant_must_have_been_admitted() => Refuses(
        Fault.UnadmittedConstant, wrong: new Axiom("test", "forged", []) { Type = new Term.Global(False) }, right: Postulate(
            False), proof => Define(False, proof));

    [Fact]
    public void A_constructor_cannot_be_added_to_a_type() => Refuses(
        Fault.UnadmittedConstant, wrong: new Constructor(
            True, "forged", 0)
        { Type = new Term.Global(True) }, right: True.Make(), proof => Define(True, proof));

    [Fact]
    public void A_type_cannot_mention_its_own_definition() =>
        Refuses(Fault.UnadmittedConstant, wrong: true, right: false, isCircular =>
    {
        var definition = new Definition("test", "f", [], DefinitionKind.Regular) { Body = ((Core)0).Closed };
        definition.Type = Let(Nat, isCircular ? definition : 0, _ => Nat).Closed;
        return Admission.Admit(definition);
    });

    [Fact]
    public void A_definition_cannot_vouch_for_itself() =>
        Refuses(Fault.UnadmittedConstant, wrong: true, right: false, isAdmitted => Admission.Admit(
        new Definition("test", "f", [], DefinitionKind.Regular)
        {
            Type = new Term.Global(Nat),
            Body =
            new Term.Literal(Nat, 0),
            IsAdmitted = isAdmitted
        }));

    [Fact]
    public void A_declared_type_must_be_a_type() => Refuses(Fault.NotAType, wrong: 0, right: Nat, type => Postulate(type));

    [Fact]
    public void An_unused_domain_must_be_a_type() =>
        Refuses(Fault.NotAType, wrong: 0, right: Nat, type => Postulate(Arrow(type, Nat)));

    [Fact]
    public void Only_a_function_takes_an_argument() =>
        Refuses(Fault.NotAFunction, wrong: 1, right: Nat.Make(1), function => Define(Nat, function[0]));

    [Fact]
    public void A_body_must_have_its_type() =>
        Refuses(Fault.TypeMismatch, wrong: False, right: True, type => Define(type, True.Make()));

    [Fact]
    public void A_discarded_argument_is_still_checked() =>
        Refuses(Fault.TypeMismatch, wrong: Unit.Make(), right: 0, argument => Define(Nat, Fun(Nat, _ => 0)[argument]));

    [Fact]
    public void A_lambda_must_take_what_its_type_says() =>
        Refuses(Fault.TypeMismatch, wrong: False, right: True, domain => Define(Arrow(True, Nat), Fun(domain, _ => 0)));

    [Fact]
    public void An_unused_let_is_still_checked() =>
        Refuses(Fault.TypeMismatch, wrong: False, right: True, type => Define(Nat, Let(type, True.Make(), _ => 0)));

    [Fact]
    public void A_let_is_transparent_and_a_lambda_is_not() => Refuses<Func<Func<Core, Core>, Core>>(
        Fault.TypeMismatch, wrong: body => Fun(Nat, body)[1], right: body => Let(Nat, 1, body), bind =>
            Define(Nat, bind(n => Let(Eq(Nat, n, 1), Refl(Nat, n), _ => 0))));

    [Fact]
    public void A_literal_is_not_negative() =>
        Refuses(Fault.BadLiteral, wrong: -1, right: 1, (Core number) => Define(Nat, number));

    [Fact]
    public void Only_the_natural_numbers_have_literals() =>
        Refuses(Fault.BadLiteral, wrong: False, right: Nat, (Inductive type) => Define(type, new Term.Literal(type, 0)));

    [Fact]
    public void A_projection_names_a_field() =>
        Refuses(Fault.BadProjection, wrong: 2, right: 1, (int field) => Define(Nat, Project(Pair, field, Postulate(Pair))));

    [Fact]
    public void A_projection_fits_its_target() =>
        Refuses(Fault.BadProjection, wrong: Unit, right: Pair, (Core type) => Define(Nat, Project(Pair, 0, Postulate(type))));

    [Fact]
    public void A_projection_needs_a_single_constructor() =>
        Refuses(Fault.BadProjection, wrong: Nat, right: Pair, (Inductive type) => Define(Nat, Project(type, 0, Postulate(type))));

    [Fact]
    public void A_projection_takes_no_data_from_a_proof() =>
        Refuses(Fault.PropElimination, wrong: Hidden, right: Pair, (Inductive type) =>
            Define(Nat, Project(type, 0, Postulate(type))));

    [Fact]
    public void A_theorem_states_a_proposition() =>
        Refuses(Fault.TheoremOfData, wrong: Unit, right: True, (Inductive type) =>
            Define(type, type.Make(), DefinitionKind.Theorem));

    [Fact]
    public void Type_in_Type_is_a_lapse() => Notes(LapseKind.Universe, wrong: Type0, right: Sort(2), type => Define(type, Type0));

    [Fact]
    public void Universes_are_not_cumulative() =>
        Notes(LapseKind.Universe, wrong: Sort(2), right: Type0, type => Define(type, Nat));

    [Fact]
    public void Prop_is_impredicative_and_Type_is_not() =>
        Notes(LapseKind.Universe, wrong: Type0, right: Prop, sort => Define(sort, Pi(sort, a => a)));

    [Fact]
    public void A_type_is_never_a_proposition() =>
        Refuses(Fault.TypeMismatch, wrong: Bool, right: True, (Core type) => Define(Prop, type));

    [Fact]
    public void A_sort_that_may_be_Prop_is_no_Type() =>
        Refuses(Fault.TypeMismatch, wrong: U.Plus(1), right: U, level =>
            Define(Arrow(Sort(level), Sort(U)), Fun(Sort(level), a => a)));

    [Fact]
    public void A_lapse_is_inherited_with_its_chain()
    {
        var culprit = Run(() => Define(Type0, Type0)).Constant;
        var user = Run(() => Define(Nat, Let(Type0, culprit, _ => 0))).Constant;
        Assert.Equal<Constant>([user, culprit], Run(() => Define(Nat, user)).Constant.Lapse!.Chain());
    }

    [Fact]
    public void An_irrelevant_variable_is_no_result() =>
        Refuses(Fault.IrrelevantUse, wrong: BinderKind.Irrelevant, right: BinderKind.Explicit, kind =>
        Define(Pi(Nat, _ => Nat, kind), Fun(Nat, n => n, kind)));

    [Fact]
    public void An_irrelevant_variable_is_passed_only_irrelevantly() =>
        Refuses(Fault.IrrelevantUse, wrong: BinderKind.Explicit, right: BinderKind.Irrelevant, kind =>
        Define(Pi(Nat, _ => Nat, BinderKind.Irrelevant), Fun(
            Nat, n => Postulate(Pi(Nat, _ => Nat, kind))[n], BinderKind.Irrelevant)));

    [Fact]
    public void An_irrelevant_variable_does_not_escape_through_a_let() =>
        Refuses<Func<Core, Core>>(Fault.IrrelevantUse, wrong: n => n, right: _ => 0, value =>
        Define(Pi(Nat, _ => Nat, BinderKind.Irrelevant), Fun(Nat, n => Let(Nat, value(n), m => m), BinderKind.Irrelevant)));

    [Fact]
    public void An_irrelevant_discriminant_is_never_split() =>
        Refuses(Fault.IrrelevantUse, wrong: Split(0, Bool, Leaf(0), Leaf(0)), right: Leaf(0), (CaseTree tree) =>
        Define(Nat, Match(Pi(Bool, _ => Nat, BinderKind.Irrelevant), [Bool.Make()], tree, 1)));

    [Fact]
    public void An_irrelevant_discriminant_reaches_an_arm_only_irrelevantly() =>
        Refuses(Fault.IrrelevantUse, wrong: BinderKind.Explicit, right: BinderKind.Irrelevant, kind =>
        Define(Nat, Match(Pi(Nat, _ => Nat, BinderKind.Irrelevant), [0], Leaf(0, 0), Fun(Nat, _ => 1, kind))));

    [Fact]
    public void A_relevant_function_is_not_an_irrelevant_one() =>
        Refuses(Fault.TypeMismatch, wrong: BinderKind.Irrelevant, right: BinderKind.Implicit, kind =>
        Define(Pi(Nat, _ => Nat, kind), Fun(Nat, n => n)));
}
