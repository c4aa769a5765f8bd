namespace TinyLean.Elaboration.Drafting;

/// <summary>The kernel finds lapses but knows no spans. This remembers the places that might turn out to be at fault.</summary>
internal sealed class Blame
{
    private Dictionary<Term, Span> Calls => field ??= [];

    private Dictionary<Constant, Span> Uses => field ??= [];

    public IrrelevantUses Irrelevance { get; } = new();

    /// <summary>The innermost tactic that was running when a limit was reached.</summary>
    public Span? Interrupted { get; set; }

    /// <summary>Gives the head of a recursive call as a term of its own, by which the call can be found again.</summary>
    public Term NoteCall(Term head, Span span)
    {
        head = head is Term.Local shared ? new Term.Local(shared.Index) : head;
        Calls[head] = span;
        return head;
    }

    /// <summary>Follows the head of a recursive call as its variable is replaced by the finished constant.</summary>
    public void Follow(Term? variable, Term constant)
    {
        if (variable is not null && Calls.TryGetValue(variable, out var span))
        {
            Calls[constant] = span;
        }
    }

    public void NoteUse(Constant constant, Span span)
    {
        if (constant.Lapse is not null)
        {
            Uses.TryAdd(constant, span);
        }
    }

    public Span? Of(RecursiveCall call) => Calls.TryGetValue(call.Call.Spine().Head, out var span) ? span : null;

    public Span? Of(Constant used) => Uses.TryGetValue(used, out var span) ? span : null;
}
