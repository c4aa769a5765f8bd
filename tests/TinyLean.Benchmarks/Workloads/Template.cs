using System.Text.RegularExpressions;

namespace TinyLean.Benchmarks;

/// <summary>Source text that can be repeated, because each copy has its own names.</summary>
internal sealed partial class Template
{
    /// <summary>A function of the tutorial and a theorem of the proofs, to type in and to refer to.</summary>
    public const string TutorialName = "plus", ProofName = "size_mirror";

    private readonly string code;
    private readonly HashSet<string> names;

    public Template(string code)
    {
        this.code = code;
        names = [.. Declared().Matches(code).Select(match => match.Groups["name"].Value)];
    }

    public static Template Tutorial { get; } = new(Resource("Tutorial.lean"));

    public static Template Proofs { get; } = new(Resource("Proofs.lean"));

    /// <summary>The code of a file, up to any <c>class Add</c>: what makes <c>+</c> work cannot be renamed.</summary>
    public static Template OfTutorial(string path)
    {
        var text = File.ReadAllText(path).ReplaceLineEndings("\n");
        var isMarkdown = Path.GetExtension(path).Equals(".md", StringComparison.OrdinalIgnoreCase);
        var code = isMarkdown ? string.Join('\n', Block().Matches(text).Select(block => block.Groups[1].Value)) : text + "\n";
        return new(code.Split("class Add")[0]);
    }

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Template).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static string Rename(string name, int copy) => $"{name}x{copy}";

    public int CopiesIn(int lines) => Math.Max(1, (int)Math.Round((double)lines / Math.Max(1, code.AsSpan().Count('\n'))));

    public string Copy(int index) =>
        Word().Replace(code, word => names.Contains(word.Value) ? Rename(word.Value, index) : word.Value);

    /// <summary>The number of whole copies that comes nearest to that many lines.</summary>
    public string Repeat(int lines) => string.Concat(Enumerable.Range(0, CopiesIn(lines)).Select(Copy));

    /// <summary>A name after a command or a constructor's bar, or the first field of a class.</summary>
    [GeneratedRegex(@"(?<=^(def|theorem|inductive|class|\|) |^class .*\n\s*)(?<name>\w+)", RegexOptions.Multiline)]
    private static partial Regex Declared();

    [GeneratedRegex(@"^```(?:tiny)?lean\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
