namespace TinyLean.Tactics.Omega;

/// <summary>Reads proofs as linear inequalities, pushing negations inward. Those that leave a choice are set aside.</summary>
internal sealed class LinearFacts
{
    private readonly Prover prover;
    private readonly Proofs proofs;
    private readonly Scope scope;

    public LinearFacts(Prover prover, Scope scope)
    {
        (this.prover, proofs, this.scope) = (prover, prover.Proofs, scope);
        Terms = new(prover, scope, Add);
    }

    public LinearTerms Terms { get; }

    public List<Linear> Inequalities { get; } = [];

    /// <summary>Proofs of disjunctions and existentials.</summary>
    public List<Value> Choices { get; } = [];

    public Value? Falsehood { get; private set; }

    public void Add(Value proof) => Add(proof, scope.Context.TypeOf(proof));

    private static Value Open(Value statement) => statement.Unmarked().Unabbreviated();

    private static (string? Name, Value[] Arguments) Parts(Value statement) =>
        statement is Neutral { HeadConstant.IsFromPrelude: true } neutral
            ? (neutral.HeadConstant!.Name, neutral.Arguments())
            : (null, []);

    private static bool IsImplication(Value statement) =>
        statement is Value.Pi { Term.IsDependent: false } pi && Typing.IsProposition(pi.Domain) && Typing.IsProposition(pi);

    private void Add(Value proof, Value statement)
    {
        Budget.Spend();
        statement = Open(statement);
        switch (Parts(statement))
        {
            case (Known.False, []):
                Falsehood = proof;
                break;
            case (Known.And, [var left, var right]):
                Add(new Projected((Inductive)statement.HeadConstant!, 0, proof), left);
                Add(new Projected((Inductive)statement.HeadConstant!, 1, proof), right);
                break;
            case (Known.Or or Known.Exists, [_, _]):
                Choices.Add(proof);
                break;
            case (Known.Iff, [var left, var right]):
                Add(proofs.Apply("Omega.iff", left, right, Decider(left), proof));
                break;
            case (Known.Not, [var denied]):
                Deny(proof, Open(denied));
                break;
            case var _ when IsImplication(statement) && statement is Value.Pi pi:
                Add(proofs.Apply("Omega.implies", pi.Domain, pi.Instantiate(Value.Prop), Decider(pi.Domain), proof));
                break;
            default:
                Compare(proof, statement, holds: true);
                break;
        }
    }

    private void Deny(Value proof, Value statement)
    {
        var consequence = Parts(statement) switch
        {
            (Known.True, []) => proof.Apply(proofs.Apply(Known.TrueIntro)),
            (Known.Not, [var inner]) => proofs.Apply("Omega.notNot", inner, Decider(inner), proof),
            (Known.And, [var left, var right]) => proofs.Apply("Omega.notAnd", left, right, Decider(left), proof),
            (Known.Or, [var left, var right]) => proofs.Apply("Omega.notOr", left, right, proof),
            (Known.Iff, [var left, var right]) => proofs.Apply("Omega.notIff", left, right, proof),
            _ when IsImplication(statement) && statement is Value.Pi pi =>
                proofs.Apply("Omega.notImplies", pi.Domain, pi.Instantiate(Value.Prop), Decider(pi.Domain), proof),
            _ => null,
        };
        if (consequence is null)
        {
            Compare(proof, statement, holds: false);
        }
        else
        {
            Add(consequence);
        }
    }

    private void Compare(Value proof, Value statement, bool holds)
    {
        var (name, arguments) = Parts(statement);
        var relation = name switch
        {
            Known.Eq => "Equal",
            Known.LELe or Known.NatLe => "AtMost",
            Known.LTLt or Known.NatLt => "Less",
            Known.DvdDvd => "Divides",
            _ => null,
        };
        if (relation is null || arguments is not [.., var left, var right]
            || (arguments.Length == 4 && arguments[1].Force().HeadConstant is not { IsFromPrelude: true }))
        {
            return;
        }

        switch (Parts(scope.Context.TypeOf(left).ReducibleHead()))
        {
            case (Known.Fin, [var bound]) when relation == "Equal":
                Add(proofs.Apply(holds ? "Omega.finEqual" : "Omega.finNotEqual", bound, left, right, proof));
                break;
            case (Known.Fin, [var bound]) when relation != "Divides":
                Relate(relation, holds, true, proofs.Apply(Known.FinVal, bound, left), proofs.Apply(Known.FinVal, bound, right),
                    proof);
                break;
            case (Known.Nat or Known.Int, []) type:
                Relate(relation, holds, type.Name == Known.Nat, left, right, proof);
                break;
        }
    }

    private void Relate(string relation, bool holds, bool isNatural, Value left, Value right, Value proof)
    {
        if (!holds || relation is "Equal" or "Divides")
        {
            Add(proofs.Apply(LinearTerms.Lemma(isNatural, holds ? relation : $"Not{relation}"), left, right, proof));
            return;
        }

        var (lower, upper) = (Terms.Read(left, isNatural), Terms.Read(right, isNatural));
        Inequalities.Add(new(
            upper.Sum - lower.Sum - new LinearSum(relation == "Less" ? 1 : 0),
            list => proofs.Apply(
                LinearTerms.Lemma(isNatural, relation), list, left, right, lower.Evidence(list), upper.Evidence(list), proof)));
    }

    private Value Decider(Value proposition) => proofs.AnyDecider(scope, prover.Span, proposition);
}
