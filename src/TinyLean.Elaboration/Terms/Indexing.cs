namespace TinyLean.Elaboration.Terms;

/// <summary><c>xs[i]</c> in its four forms.</summary>
internal sealed class Indexing(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Typed Elaborate(Scope scope, IndexExpression indexing, Value? expected)
    {
        var target = elaborator.Agenda.Within(Pressure.None, () => terms.Infer(scope, indexing.Target));
        return elaborator.WhenReady(scope, indexing.Span, expected, () => target.Type.HeadMetavariable is null, _ =>
        {
            // The instance decides the type of the element, which what follows may need. So a numeral is a `Nat` at once.
            var index = elaborator.Agenda.Within(Pressure.Defaults, () => terms.Infer(scope, indexing.Index));
            Expression[] operands =
                [Elaborated.Of(scope, target, indexing.Target.Span), Elaborated.Of(scope, index, indexing.Index.Span)];
            return indexing.Check switch
            {
                IndexCheck.Optional => terms.Infer(scope, terms.Prelude(indexing.Span, Known.GetElemOptional, operands)),
                IndexCheck.Panicking => terms.Infer(scope, terms.Prelude(indexing.Span, Known.GetElemOrPanic, operands)),
                _ => Prove(scope, indexing, terms.Infer(scope, terms.Prelude(indexing.Span, Known.GetElemGetElem, operands))),
            };
        });
    }

    private Typed Prove(Scope scope, IndexExpression indexing, Typed access)
    {
        if (access.Type.WeakHead() is not Value.Pi pi)
        {
            return access;
        }

        var span = indexing.Span;
        var tactic = new ByExpression(new TacticBlock([PlainTactic.Of("get_elem_tactic", span)]) { Span = span }) { Span = span };
        var proof = indexing.Proof is { } written
            ? terms.Check(scope, written, pi.Domain)
            : new Defaults(elaborator).ByTactic(scope, span, pi.Domain, tactic, Problems.IndexUnproved(scope, pi.Domain));
        return new(access.Term.Apply(proof), pi.Instantiate(proof, scope.Context));
    }
}
