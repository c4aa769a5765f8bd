namespace TinyLean.Analysis.Workspaces;

internal enum WorkspaceMode
{
    /// <summary>Records facts for editor features, and re-checks only what an edit affects.</summary>
    Editor,

    /// <summary>Keeps only diagnostics and entries, and uses every processor. A changed file is checked afresh.</summary>
    Batch,
}

/// <param name="Options">What every file starts with, before its project's options and the user's.</param>
/// <param name="Roots">The workspace folders.</param>
internal sealed record WorkspaceSettings(Options Options, IReadOnlyList<string> Roots)
{
    public static WorkspaceSettings Default { get; } = new(new Options(), []);

    /// <summary>The options given with <c>-D</c>.</summary>
    public IReadOnlyList<OptionSetting> Definitions { get; init; } = [];

    /// <summary>The editor's setting, if the user gave one. It is for every name, as the option is.</summary>
    public bool? AutoImplicit { get; init; }

    /// <summary>The options that a file starts with. What the user gave wins over its project.</summary>
    public Options OptionsOf(string path, LakeProject? project)
    {
        var options = project?.OptionsOf(path, Options) ?? Options;
        foreach (var (name, value) in Definitions)
        {
            options = options.Set(name, value, out _);
        }

        return AutoImplicit is { } isOn ? options with { AutoImplicit = isOn, RelaxedAutoImplicit = isOn } : options;
    }

    public bool IsSameAs(WorkspaceSettings other) => (Options, AutoImplicit) == (other.Options, other.AutoImplicit)
        && Roots.SequenceEqual(other.Roots)
        && Definitions.SequenceEqual(other.Definitions);
}
