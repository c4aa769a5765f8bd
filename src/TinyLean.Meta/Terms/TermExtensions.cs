namespace TinyLean.Meta.Terms;

/// <summary>Operations on the syntax of terms, for where evaluation would lose the form in which they were written.</summary>
internal static class TermExtensions
{
    extension(Term term)
    {
        /// <summary>Moves the term under more binders, or out from under binders that it does not use.</summary>
        public Term Shift(int distance) => distance == 0 || term.Reach == 0 ? term : ShiftOpen(term, distance);

        /// <summary>
        /// Replaces each free variable, given its index, the number of binders above it, and the occurrence itself.
        /// </summary>
        public Term Substitute(Func<int, int, Term.Local, Term> replace) => term switch
        {
            { Reach: 0 } => term,
            Term.Local local => replace(local.Index, 0, local),
            _ => SubstituteOpen(term, replace),
        };

        /// <summary>Substitutes for the innermost variable, and takes the term out from under its binder.</summary>
        public Term Instantiate(Term argument) =>
            term.Substitute((index, depth, _) => index == 0 ? argument.Shift(depth) : Term.Local.At(index + depth - 1));

        /// <summary>Visits the term, and its children wherever the visit gives true, each with its depth in binders.</summary>
        public void Walk(Func<Term, int, bool> enter)
        {
            Func<Term, int, Term> visit = null!;
            visit = (current, depth) =>
            {
                Budget.Spend();
                if (enter(current, depth))
                {
                    current.MapChildren(visit, depth);
                }

                return current;
            };
            visit(term, 0);
        }
    }

    extension(Context context)
    {
        /// <summary>Closes a term over the variables beyond a depth, with lambdas.</summary>
        public Term Lambdas(int depth, Term body) =>
            Close(context, depth, body, static (binder, domain, inner) => new Term.Lambda(binder, domain, inner));

        /// <summary>Closes a type over the variables beyond a depth.</summary>
        public Term Pis(int depth, Term body) =>
            Close(context, depth, body, static (binder, domain, inner) => new Term.Pi(binder, domain, inner));

        public Term Quote(Value value) => Readback.Folded.Quote(context, value);

        /// <summary>The type of any well-typed value, lambdas included.</summary>
        public Value TypeOf(Value value)
        {
            if (value.Force() is not Value.Lambda lambda)
            {
                return Typing.TypeOf(value) ?? ErrorValue.Instance;
            }

            var inner = context.Bind(lambda.Binder, lambda.Domain);
            return inner.Pis(context.Depth, inner.Quote(inner.TypeOf(lambda.Instantiate(inner.Variable)))).Evaluate(context);
        }

        /// <summary>Binds the parameters of a function type, up to a number of them, and gives the type that is left.</summary>
        public (Context Context, Value Result) Enter(Value type, int count = int.MaxValue)
        {
            for (; count > 0 && type.WeakHead() is Value.Pi pi; count--)
            {
                context = context.Bind(pi.Binder, pi.Domain);
                type = pi.Instantiate(context.Variable);
            }

            return (context, type);
        }
    }

    private static Term Close(Context context, int depth, Term body, Func<Binder, Term, Term, Term> bind)
    {
        for (; context.Depth > depth; context = context.Parent)
        {
            var type = context.Parent.Quote(context.Variable.Type);
            body = context.DefinedAs is { } definition
                ? new Term.Let(context.Variable.Name, type, definition, body)
                : bind(context.Variable.Binder, type, body);
        }

        return body;
    }

    private static Term SubstituteOpen(Term term, Func<int, int, Term.Local, Term> replace) =>
        MapOpenParts(term, (part, depth) => part is Term.Local local ? replace(local.Index - depth, depth, local) : null);

    private static Term ShiftOpen(Term term, int distance) => MapOpenParts(term, (part, depth) => part switch
    {
        Term.Local local => Term.Local.At(local.Index + distance),
        MetavariableTerm { Substitution: null } use when use.Shift >= depth =>
            new MetavariableTerm(use.Metavariable, use.Shift + distance),
        _ => null,
    });

    /// <summary>Maps the parts that have free variables, outermost first. Where the map gives null, it goes further in.</summary>
    private static Term MapOpenParts(Term term, Func<Term, int, Term?> map)
    {
        Func<Term, int, Term> visit = null!;
        visit = (part, depth) =>
        {
            Budget.Spend();
            return part.Reach <= depth ? part : map(part, depth) ?? part.MapChildren(visit, depth);
        };
        return visit(term, 0);
    }
}
