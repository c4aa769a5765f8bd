namespace TinyLean.Kernel.Tests;

public class TerminationTests
{
    /// <summary><c>∀ p : Prop, p → p</c>, which can be applied to a proof that holds it.</summary>
    private static Core Identity => Pi(Prop, p => Arrow(p, p));

    private delegate Core Step(Core self, Core whole, Core part);

    [Fact]
    public void The_argument_must_shrink() =>
        Endless(wrong: (self, whole, _) => self[whole], right: (self, _, part) => self[part]);

    [Fact]
    public void A_rebuilt_argument_is_no_smaller() =>
        Endless(wrong: (self, _, part) => self[Succ(part)], right: (self, _, part) => Succ(self[part]));

    [Fact]
    public void A_discarded_call_counts() =>
        Endless(wrong: (self, whole, _) => Fun(Nat, _ => 0)[self[whole]], right: (self, _, part) => Fun(Nat, _ => 0)[self[part]]);

    [Fact]
    public void A_call_in_a_type_counts() => Endless(
        wrong: (self, whole, _) =>
            Let(Type0, Let(Nat, self[whole], _ => Nat), _ => 0), right: (self, _, part) =>
                Let(Type0, Let(Nat, self[part], _ => Nat), _ => 0));

    [Fact]
    public void A_function_that_is_passed_on_counts() => Endless(
        wrong: (self, _, _) =>
            Postulate(Arrow(Arrow(Nat, Nat), Nat))[self], right: (self, _, part) =>
                Postulate(Arrow(Arrow(Nat, Nat), Nat))[Fun(Nat, _ => self[part])]);

    [Fact]
    public void A_call_in_an_argument_counts() =>
        Endless(wrong: (self, _, part) => self[self[part]], right: (self, _, part) => Let(Nat, self[part], _ => self[part]));

    [Fact]
    public void A_hypothesis_must_say_less_than() => Endless(
        wrong: (self, whole, _) =>
            Assuming(m => Of(AtMost, m, whole), self), right: (self, whole, _) =>
                Assuming(m => Of(AtMost, Succ(m), whole), self));

    [Fact]
    public void Lexicographic_descent_keeps_the_earlier_argument() =>
        Notes<Func<Core, Core>>(LapseKind.NonTerminating, wrong: Succ, right: m => m, first =>
        Recurse(Arrow(Nat, Nat, Nat), self => Fun(Nat, m => Fun(Nat, n => Cases(Nat, Nat, m, Nat, 0, Fun(Nat, fewer =>
            Cases(Nat, Nat, n, Nat, self[fewer, 1], Fun(Nat, less => self[fewer, self[first(m), less]]))))))));

    [Fact]
    public void A_mutual_cycle_must_shrink_somewhere() => Notes(LapseKind.NonTerminating, wrong: false, right: true, shrinks =>
    {
        var (first, second) = (Declare("first"), Declare("second"));
        first.Body = Fun(Nat, n => ((Core)second)[n]).Closed;
        second.Body = Fun(Nat, n => Cases(Nat, Nat, n, Nat, 0, Fun(Nat, part => ((Core)first)[shrinks ? part : n]))).Closed;
        return Admission.Admit(first, second);

        static Definition Declare(string name) => new("test", name, [], DefinitionKind.Regular) { Type = Arrow(Nat, Nat).Closed };
    });

    [Fact]
    public void Only_a_premise_of_a_proof_is_smaller() => Impredicative(_ => Identity);

    [Fact]
    public void Mentioning_the_type_makes_no_premise() =>
        Impredicative(self => Define(Arrow(Prop, Prop), Fun(Prop, _ => Identity))[self]);

    [Fact]
    public void Data_inside_a_proof_is_no_premise()
    {
        var box = Data(Arrow(Prop, Type0), 1, self => [Pi(Prop, p => Arrow(Identity, self[p]))]).Constant;
        var wrap = Data(Prop, 0, self => [Arrow(Of(box, self), self), Arrow(self, self)]).Constant;
        Notes(LapseKind.NonTerminating, wrong: true, right: false, loops =>
            Recurse(Arrow(wrap, False), self => Fun(wrap, proof => Cases(
            wrap, wrap, proof, False,
            Fun(Of(box, wrap), boxed =>
                Cases(box, Of(box, wrap), boxed, False, Fun(
                    Identity, identity => loops ? self[identity[wrap, proof]] : Postulate(False)))),
            Fun(wrap, premise => self[premise])))));
    }

    /// <summary>The equation follows from <c>propext</c>, as both sides are true.</summary>
    [Fact]
    public void A_premise_that_is_cast_is_no_smaller()
    {
        var truth = Data(Prop, 0, self => [Arrow(Arrow(False, self), self)]).Constant;
        var premises = Arrow(False, truth);
        Notes<Step>(
            LapseKind.NonTerminating,
            wrong: (self, _, part) => Cast(premises, truth, part, Fun(truth, cast => self[cast])),
            right: (self, _, part) => Cast(truth, truth, part[Postulate(False)], Fun(truth, cast => self[cast])),
            step => Recurse(Arrow(truth, False), self =>
                Fun(truth, proof => Cases(truth, truth, proof, False, Fun(premises, part => step(self, proof, part))))));
    }

    [Fact]
    public void A_proof_that_is_cast_has_no_smaller_parts()
    {
        // Both `chain 0` and `chain 1` are true, but a proof of the second holds one of the first.
        var chain = Data(Arrow(Nat, Prop), 0, self => [self[0], Pi(Nat, n => Arrow(self[n], self[Succ(n)]))]).Constant;
        Notes<Func<Core, Core>>(LapseKind.NonTerminating, wrong: Succ, right: n => n, index =>
            Recurse(Pi(Nat, n => Arrow(Of(chain, n), False)), self => Fun(Nat, n => Fun(Of(chain, n), proof =>
                Cast(Of(chain, n), Of(chain, index(n)), proof, Fun(Of(chain, index(n)), cast => Match(
                    Pi(Nat, m => Arrow(Of(chain, m), False)), [index(n), cast], Split(1, chain, Leaf(0), Leaf(1, 2, 3)),
                    Postulate(False), Fun(Nat, m => Fun(Of(chain, m), premise => self[m, premise])))))))));
    }

    private static void Endless(Step wrong, Step right) => Notes(LapseKind.NonTerminating, wrong, right, step =>
        Recurse(Arrow(Nat, Nat), self =>
            Fun(Nat, whole => Cases(Nat, Nat, whole, Nat, 0, Fun(Nat, part => step(self, whole, part))))));

    /// <summary>Recurses on a field of a proof that is applied to give back the whole, or else on a true premise.</summary>
    private static void Impredicative(Func<Core, Core> field)
    {
        var wrap = Data(Prop, 0, self => [Arrow(field(self), self, self)]).Constant;
        Notes(LapseKind.NonTerminating, wrong: true, right: false, loops => Recurse(Arrow(wrap, False), self => Fun(wrap, proof =>
            Cases(wrap, wrap, proof, False, Fun(
                field(wrap), identity => Fun(wrap, premise => self[loops ? identity[wrap, proof] : premise]))))));
    }

    private static Core Assuming(Func<Core, Core> hypothesis, Core self)
    {
        Core smaller = Postulate(Nat);
        return Let(Arrow(hypothesis(smaller), Nat), Fun(hypothesis(smaller), _ => self[smaller]), _ => 0);
    }

    /// <summary>Passes a proof of one proposition to a refutation of another, along an equation between the two.</summary>
    private static Core Cast(Core from, Core to, Core proof, Core refutation) => Match(
        Pi(Prop, p => Arrow(Eq(Prop, to, p), p, False)),
        [from, Postulate(Pi(Prop, p => Pi(Prop, q => Eq(Prop, p, q))))[to, from], proof],
        Split(1, Equality, Leaf(0, 2)),
        refutation);
}
