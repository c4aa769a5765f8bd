using System.Text.RegularExpressions;

namespace TinyLean.Benchmarks;

/// <summary>
/// The elaboration workloads: smalltt's files, from a folder, or else generated ones of the same names and kinds.
/// In both, the costly definitions are comments until one is switched on.
/// </summary>
internal sealed partial class Suite(string? folder)
{
    public const string LongCalculus = "stlc_lessimpl10k";
    public const string ShortCalculus = "stlc5k";
    public const string Conversion = "conv_eval";
    public const string Asymptotics = "asymptotics";

    public static string FileName(string label) => Punctuation().Replace(label.Replace(",", ""), "-").Trim('-');

    public string Text(string name, Language language, string? switchedOn = null) => folder is null
        ? language.Translate(SwitchOn(Generate(name), switchedOn))
        : SwitchOn(File.ReadAllText(Path.Combine(folder, name + language.Extension)), switchedOn);

    private static string Generate(string name) => name switch
    {
        LongCalculus => new Template(Template.Resource("Calculus.lean")).Repeat(10_000),
        ShortCalculus => new Template(Template.Resource("Calculus.lean")).Repeat(5_000),
        Conversion => Template.Resource("Conversion.lean"),
        _ => Template.Resource("Asymptotics.lean") + LongVector(1_000),
    };

    /// <summary>Work that grows with the square of the length unless the solutions of the indices are shared.</summary>
    private static string LongVector(int length) =>
        $"\ndef long :=\n{string.Concat(Enumerable.Repeat("  (Vec.more true\n", length))}  Vec.none{new string(')', length)}\n";

    /// <summary>Uncomments a definition in Lean or Agda, with the indented lines that continue it.</summary>
    private static string SwitchOn(string text, string? name)
    {
        if (name is null)
        {
            return text;
        }

        var comment = Regex.Match(text, $@"^-- (def )?{name}\b.*(\n--  .*)*", RegexOptions.Multiline);
        return comment.Success
            ? text.Replace(comment.Value, string.Join('\n', comment.Value.Split('\n').Select(line => line["-- ".Length..])))
            : throw new InvalidDataException($"The workload has no commented definition of {name}.");
    }

    [GeneratedRegex(@"\W+")]
    private static partial Regex Punctuation();
}
