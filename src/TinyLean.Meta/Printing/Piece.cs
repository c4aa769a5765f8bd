namespace TinyLean.Meta.Printing;

/// <summary>
/// Something to print: a value, or a term that is evaluated only as far as it is looked at. A term keeps the <c>let</c>s and
/// redexes that evaluation would remove, and neither is ever read back, which could take exponential time.
/// </summary>
internal sealed class Piece
{
    private Value? value;

    public Piece(Value value) => this.value = value;

    public Piece(Term term, Bindings bindings) => (Term, Bindings) = (term, bindings);

    public Term? Term { get; }

    public Bindings Bindings { get; } = Context.Empty;

    /// <summary>Kept where the piece has been printed on trial, so that nested trials do not multiply.</summary>
    public Phrase? Printed { get; set; }

    public Value Value => value ??= Term!.Evaluate(Bindings);

    public static Piece DomainOf(Value.Closure closure) => new(closure.Term.Domain, closure.Bindings);

    public static Piece BodyOf(Value.Closure closure, Value argument) =>
        new(closure.Term.Body, new Bindings(argument, closure.Bindings));

    /// <summary>The piece as a function or a function type, if it is one.</summary>
    public T? As<T>() where T : Value.Closure => Spine() is ({ Term: not Term.Let } head, []) ? head.Value as T : null;

    /// <summary>The arguments, if this is the prelude's constant of that name applied to this many.</summary>
    public Piece[]? AsApplicationOf(string name, int count) =>
        Spine() is ({ Term: not Term.Let } head, var arguments) && arguments.Length == count
            && head.Value.HeadConstant?.Is(name) == true
            ? arguments
            : null;

    /// <summary>The head and its arguments, with the solutions of metavariables put in.</summary>
    public (Piece Head, Piece[] Arguments) Spine()
    {
        var arguments = new Stack<Piece>();
        var (piece, isAsWritten) = (this, true);
        while (true)
        {
            Budget.Spend();
            if (piece.Term is Term.Application application)
            {
                arguments.Push(new(application.Argument, piece.Bindings));
                piece = new(application.Function, piece.Bindings);
                continue;
            }

            if (piece.Term is Term.Let || (piece.Term is Term.Lambda && isAsWritten))
            {
                return (piece, [.. arguments]);
            }

            isAsWritten = arguments.Count == 0 && piece.Value is Flexible;
            switch (piece.Value)
            {
                case Flexible { Metavariable.Solution: { } solution } flexible:
                    piece = new(solution, flexible.Bindings);
                    break;
                case Applied applied:
                    arguments.Push(new(applied.Argument));
                    piece = new(applied.Function);
                    break;
                case Value.Lambda lambda when arguments.Count > 0:
                    piece = BodyOf(lambda, arguments.Pop().Value);
                    break;
                case Reference reference when reference.Force() is var shared && shared != reference:
                    piece = new(shared);
                    break;
                default:
                    return (piece, [.. arguments]);
            }
        }
    }
}
