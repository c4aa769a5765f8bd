namespace TinyLean.Meta.Terms;

/// <summary>Equality of terms as written, but for the names of bound variables.</summary>
internal sealed class TermComparer : IEqualityComparer<Term>
{
    public static TermComparer Instance { get; } = new();

    public bool Equals(Term? x, Term? y)
    {
        Budget.Spend();
        return x == y || (x, y) switch
        {
            (Term.Local first, Term.Local second) => first.Index == second.Index,
            (Term.Application first, Term.Application second) => Equals(first.Function, second.Function)
                && Equals(first.Argument, second.Argument),
            (Term.Global first, Term.Global second) => first.Constant == second.Constant
                && first.Levels.Zip(second.Levels).All(pair => LevelOrder.AreEqual(pair.First, pair.Second)),
            (Term.Sort first, Term.Sort second) => LevelOrder.AreEqual(first.Level, second.Level),
            (Term.Literal first, Term.Literal second) => first.Number == second.Number,
            (Term.Text first, Term.Text second) => first.Content == second.Content,
            (Term.Abstraction first, Term.Abstraction second) => first.GetType() == second.GetType()
                && Equals(first.Domain, second.Domain) && Equals(first.Body, second.Body),
            (Term.Let first, Term.Let second) => Equals(first.Definition, second.Definition) && Equals(first.Body, second.Body),
            (Term.Projection first, Term.Projection second) => first.Field == second.Field && Equals(first.Target, second.Target),
            (Term.Match first, Term.Match second) => first.Tree.SameAs(second.Tree)
                && first.Discriminants.SequenceEqual(second.Discriminants, this) && first.Arms.SequenceEqual(second.Arms, this),
            (MetavariableTerm first, MetavariableTerm second) => first.Metavariable == second.Metavariable
                && first.Shift == second.Shift
                && (first.Substitution ?? []).SequenceEqual(second.Substitution ?? [], this),
            _ => false,
        };
    }

    public int GetHashCode(Term obj)
    {
        Budget.Spend();
        return obj switch
        {
            Term.Application application =>
                HashCode.Combine(GetHashCode(application.Function), GetHashCode(application.Argument)),
            Term.Global global => global.Constant.GetHashCode(),
            Term.Literal literal => literal.Number.GetHashCode(),
            Term.Abstraction abstraction => GetHashCode(abstraction.Body) + 1,
            Term.Local local => local.Index,
            _ => 0,
        };
    }
}
