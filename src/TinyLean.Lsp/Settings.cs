using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp;

/// <summary>The user's settings, which clients keep in the section <c>tinylean</c>.</summary>
internal sealed record Settings
{
    public const string Section = "tinylean";

    public bool Strict { get; init; }

    /// <summary>Null leaves it to each file's project.</summary>
    public bool? AutoImplicit { get; init; }

    public bool HintsInferredTypes { get; init; } = true;

    public bool HintsPlaceholders { get; init; } = true;

    public bool HintsImplicitArguments { get; init; }

    /// <summary>Takes the section itself or an object that holds it. What is missing or of a wrong type keeps its value.</summary>
    public Settings With(JToken? given)
    {
        var section = given?.SelectToken(Section) ?? given;
        bool? Flag(string path) => section?.SelectToken(path) is JValue { Value: bool flag } ? flag : null;
        bool IsUnset(string path) => section?.SelectToken(path)?.Type is JTokenType.Null;
        return new Settings
        {
            Strict = Flag("strict") ?? Strict,
            AutoImplicit = IsUnset("autoImplicit") ? null : Flag("autoImplicit") ?? AutoImplicit,
            HintsInferredTypes = Flag("inlayHints.inferredTypes") ?? HintsInferredTypes,
            HintsPlaceholders = Flag("inlayHints.placeholders") ?? HintsPlaceholders,
            HintsImplicitArguments = Flag("inlayHints.implicitArguments") ?? HintsImplicitArguments,
        };
    }
}
