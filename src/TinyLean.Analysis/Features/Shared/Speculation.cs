using System.Text;

namespace TinyLean.Analysis.Features.Shared;

/// <summary>
/// One declaration, elaborated again with a made-up name at the cursor. The facts about that name tell what is in scope there
/// and what is expected, exactly as they would be for anything that the user went on to type.
/// </summary>
internal sealed class Speculation
{
    public const string Marker = "nameAtTheCursor";

    private Speculation(ElaborationRequest request, Span span, Explorer? explore)
    {
        (Text, Span) = (request.Declaration.Text, span);
        Path = [.. request.Declaration.Command.PathTo(span.Start).Where(node => node.Span.Touches(span.Start))];
        Result = TacticEngine.Elaborate(request with { Explore = explore is null ? null : live => explore(live, Path, span) });
    }

    /// <summary>Looks at the elaborator while it can still try things out.</summary>
    public delegate void Explorer(Elaborator elaborator, Node[] path, Span marker);

    /// <summary>The declaration with the marker in it.</summary>
    public string Text { get; }

    /// <summary>The span of the marker, as the facts count.</summary>
    public Span Span { get; }

    public DeclarationResult Result { get; }

    /// <summary>The nodes around the marker, outermost first.</summary>
    public Node[] Path { get; }

    /// <summary>
    /// The locals at the marker. Where elaboration did not get that far, those of the last place that it reached.
    /// </summary>
    public Scope Scope => field ??=
        Result.Innermost<Fact>(fact => fact is TermFact or MemberFact && fact.Span == Span)?.Scope
        ?? (Path.LastOrDefault(node => node is Expression or Tactic) is Tactic ? TacticScope() : null)
        ?? Result.Innermost<TermFact>(fact => fact.Span.Contains(Span))?.Scope
        ?? Result.Facts.Where(fact => fact.Span.End <= Span.Start && fact.Scope != Scope.Empty)
            .MaxBy(fact => (fact.Span.End, -fact.Span.Length))?.Scope
        ?? Scope.Empty;

    /// <summary>The type expected of the marker.</summary>
    public Value? Expected =>
        Result.Facts.OfType<TermFact>().FirstOrDefault(fact => fact.Expected is not null && IsMarker(fact.Syntax))?.Expected;

    /// <summary>
    /// Puts the marker and a suffix in place of a word, whole. Needs a large stack, and only the declarations above to be
    /// checked.
    /// </summary>
    public static Speculation? Run(CursorContext context, Span word, string suffix = "", Explorer? explore = null)
    {
        var (tree, placed) = (context.Snapshot.Tree, context.Declaration);
        var replaced = word with { End = EndOfWord(tree.Code, word.End) };
        var column = tree.Text.PositionOf(placed.Start).Column;
        var before = new string(' ', column) + tree.Code[placed.Start..replaced.Start];
        var edited = SyntaxTree.Parse(
            before + Marker + suffix + tree.Code[replaced.End..Math.Max(replaced.End, placed.End)],
            scope: tree.ScopeBefore(Math.Max(tree.IndexAt(placed.Start), 0)));
        var index = edited.IndexAt(before.Length);
        if (index < 0)
        {
            return null;
        }

        var (syntax, start) = edited.Declarations[index];
        var request = new ElaborationRequest(
            syntax, context.Scope, context.Environment, context.Snapshot.Path, RecordFacts: true, context.Cancellation);
        return new(request, new Span(before.Length, before.Length + Marker.Length).Shift(-start), explore);
    }

    /// <summary>What is asked of a type at the marker, if it stands for a member.</summary>
    public MemberFact? Member(MemberUse use) => Result.Innermost<MemberFact>(fact => fact.Use == use && fact.Span.Contains(Span));

    /// <summary>
    /// The names as the marker sees them: inside the declaration's own namespace and any <c>open … in</c>, and able to recurse.
    /// </summary>
    public Globals CreateGlobals(CursorContext context)
    {
        var globals = new Globals(context.Environment, context.Scope);
        var definition = Path.OfType<DefinitionCommand>().LastOrDefault();
        var isInBody = definition is not null && definition.Signature.Span.End < Span.Start;
        foreach (var entry in Result.Entries)
        {
            if (entry is OpenEntry { Section: { } section } && Path is [InCommand, ..])
            {
                globals.Scope = globals.Scope with { Section = section };
                globals.Add(entry);
            }
            else if (entry is Symbol symbol
                && !symbol.Name.Contains(Marker, StringComparison.Ordinal)
                && (isInBody || symbol.Constant is Inductive))
            {
                globals.Add(entry);
            }
        }

        if (definition?.Signature.Name is { Segments.Length: > 1 } name)
        {
            globals.Scope = globals.Scope with { Namespace = Names.Join(globals.Scope.Namespace, Names.Parent(name.Text)) };
        }

        return globals;
    }

    public static int EndOfWord(string code, int offset)
    {
        while (offset < code.Length && Rune.TryGetRuneAt(code, offset, out var rune) && Vocabulary.ContinuesName(rune))
        {
            offset += rune.Utf16SequenceLength;
        }

        return offset;
    }

    private Scope? TacticScope() =>
        Result.Innermost<TacticFact>(fact => fact.Span.Touches(Span.Start) && fact.Before.Count > 0)?.Before[0].Scope;

    private bool IsMarker(Expression syntax) =>
        syntax is Identifier or DotIdentifier or FieldAccess && syntax.Span.End == Span.End;
}
