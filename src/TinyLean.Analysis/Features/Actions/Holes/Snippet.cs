namespace TinyLean.Analysis.Features.Actions.Holes;

internal enum Tightness
{
    Atom,
    Application,

    /// <summary>An operator or a <c>fun</c>.</summary>
    Loose,

    /// <summary>A match or a run of tactics, whose later lines line up with its first.</summary>
    Block,
}

/// <summary>Source text in the making. Its later lines are indented relative to the line that it will start on.</summary>
internal sealed record Snippet(string Text, Tightness Tightness = Tightness.Atom)
{
    public static Snippet Wildcard { get; } = new("_");

    public bool IsMultiline => Text.Contains('\n');

    public Snippet Parenthesized => new($"({(Tightness is Tightness.Block ? Indent(Text) : Text)})");

    public static Snippet Exact(Snippet term) =>
        new Snippet("exact").Lead(term.Tightness is Tightness.Block ? term.Parenthesized : term);

    public static Snippet Brackets(string open, IEnumerable<Snippet> items, string close) =>
        new(open + string.Join(", ", items.Select(item => item.AtMost(Tightness.Loose).Text)) + close);

    public static Snippet Literal(IReadOnlyList<string> labels, Snippet[] values) => labels.Count == 0
        ? new("{ }")
        : Brackets(
            "{ ", labels.Zip(values, (label, value) => new Snippet($"{label} := {value.AtMost(Tightness.Loose).Text}")), " }");

    /// <summary>A first line such as <c>match x with</c>, and an arm for each pattern.</summary>
    public static Snippet Arms(string heading, IEnumerable<(string Pattern, Snippet Body)> arms) =>
        new(
            string.Join('\n', [heading, .. arms.Select(arm => new Snippet($"| {arm.Pattern} =>").Lead(arm.Body).Text)]),
            Tightness.Block);

    public Snippet AtMost(Tightness tightness) => Tightness > tightness ? Parenthesized : this;

    public Snippet Apply(params IEnumerable<Snippet> arguments) => arguments.Aggregate(this, (function, argument) =>
        new($"{function.AtMost(Tightness.Application).Text} {argument.AtMost(Tightness.Atom).Text}", Tightness.Application));

    public Snippet Field(string name) => new($"{AtMost(Tightness.Atom).Text}.{name}");

    /// <summary>This text and then a body, which gets lines of its own if it is a block.</summary>
    public Snippet Lead(Snippet body) =>
        new(Text + (body.Tightness is Tightness.Block ? Indent($"\n{body.Text}") : $" {body.Text}"), Tightness.Loose);

    private static string Indent(string text) => text.Replace("\n", "\n".PadRight(Margins.Step + 1), StringComparison.Ordinal);
}
