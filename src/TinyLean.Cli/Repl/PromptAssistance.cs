using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace TinyLean.Cli.Repl;

/// <summary>What the line editor does while an input is typed: colours, completion, abbreviations and further lines.</summary>
internal sealed class PromptAssistance(ReplSession session) : PromptCallbacks
{
    private static readonly ConsoleKeyInfo NewLineKey = new('\n', ConsoleKey.Enter, shift: true, alt: false, control: false);

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
    [
        (new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) => Task.FromResult(QuitIfEmpty(text))),
    ];

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        var lastLine = text[(text.LastIndexOf('\n') + 1)..];
        var goesOn = keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: ConsoleModifiers.None }
            && !string.IsNullOrWhiteSpace(lastLine)
            && (lastLine.Length < text.Length || ReplInput.NeedsMore(Abbreviations.Expand(text)));
        return Task.FromResult(goesOn ? new KeyPress(NewLineKey) : keyPress);
    }

    protected override Task<(string Text, int Caret)> FormatInput(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        var typesNothing = keyPress.ConsoleKeyInfo.KeyChar is '\0' or '\b' or '\x7F';
        var before = typesNothing ? text[..caret] : Abbreviations.Expand(text[..caret], isFinished: false);
        return Task.FromResult((before + text[caret..], before.Length));
    }

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(
        string text, CancellationToken cancellationToken)
    {
        var (source, shift) = ReplInput.AsSource(text);
        var highlights = LargeStack.Run(() => Highlighter.Lexical(SyntaxTree.Parse(source), new Span(0, source.Length)).ToList());
        var spans =
            from highlight in highlights
            let span = highlight.Span.Shift(-shift)
            where span.Start >= 0
            select new FormatSpan(span.Start, span.Length, ColorOf(highlight.Kind));
        return Task.FromResult<IReadOnlyCollection<FormatSpan>>([.. spans]);
    }

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        var typed = keyPress.ConsoleKeyInfo.KeyChar;
        var start = WordAt(text, caret).Start;
        var isName = start == 0 || text[start - 1] is not ('\\' or ':');
        return Task.FromResult(typed == '.' || (char.IsLetter(typed) && isName));
    }

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(WordAt(text, caret));

    protected override async Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken) =>
    [
        .. from suggestion in await session.SuggestAsync(text, caret, cancellationToken)
           select new CompletionItem(
               suggestion.Insertion ?? suggestion.Label,
               suggestion.Label,
               getExtendedDescription: _ => Task.FromResult<FormattedString>(Wording.Printable(suggestion.Detail ?? ""))),
    ];

    private static KeyPressCallbackResult? QuitIfEmpty(string text) => text.Length == 0 ? new(":q", null) : null;

    private static TextSpan WordAt(string text, int caret)
    {
        var start = caret;
        while (start > 0 && (char.IsLetterOrDigit(text[start - 1]) || text[start - 1] is '_' or '#'))
        {
            start--;
        }

        return TextSpan.FromBounds(start, Speculation.EndOfWord(text, caret));
    }

    private static AnsiColor ColorOf(NameKind kind) => kind switch
    {
        NameKind.Keyword => AnsiColor.BrightMagenta,
        NameKind.Number => AnsiColor.Cyan,
        NameKind.String => AnsiColor.Green,
        NameKind.Operator => AnsiColor.Yellow,
        _ => AnsiColor.BrightBlack,
    };
}
