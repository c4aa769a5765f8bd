namespace TinyLean.Benchmarks;

internal sealed record Settings(
    string TinyLean, string Baselines, int Runs, int PeerRuns, TimeSpan TimeLimit, string? Suite, string? Tutorial, string? Keep)
{
    /// <summary>The playground's folder, if it and its tests have been built.</summary>
    public string? Playground { get; init; }
}

/// <summary>What the benchmarks work with: the programs to run, and a folder for their input.</summary>
internal sealed class Bench(Settings settings) : IDisposable
{
    public Settings Settings => settings;

    public string Folder { get; } =
        (settings.Keep is { } kept ? Directory.CreateDirectory(kept) : Directory.CreateTempSubdirectory("tinylean-bench"))
            .FullName;

    public Suite Suite { get; } = new(settings.Suite);

    public string? Coq { get; } = Processes.Find("coqtop");

    public string? Agda { get; } = Processes.Find("agda");

    public string Baseline(string name) => Path.Combine(settings.Baselines, name, name);

    /// <summary>Writes a file, and returns its full path.</summary>
    public string Write(string name, string text)
    {
        var path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public Trial Running(string label, string program, params string[] arguments) =>
        new(label, settings.Runs, () => Processes.Measure(program, arguments, Folder, settings.TimeLimit, out _));

    public Trial Checking(string label, string path) => Running(label, settings.TinyLean, "check", "--warnings-as-errors", path);

    public Trial Checking(string label, string name, string text) => Checking(label, Write(name, text));

    public Trial? CheckingWithCoq(string name, string text) =>
        Coq is null ? null : AsPeer(Running("Coq", Coq, "-l", Write(name, text), "-batch", "-type-in-type"));

    public Trial? CheckingWithAgda(string name, string text)
    {
        if (Agda is null)
        {
            return null;
        }

        var path = Write(name, text);
        var trial = AsPeer(Running("Agda", Agda, "--no-libraries", "--local-interfaces", name));
        return trial with { Prepare = () => File.Delete(Path.ChangeExtension(path, "agdai")) };
    }

    public void Dispose()
    {
        if (settings.Keep is null)
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    public Trial AsPeer(Trial trial) => trial with { Runs = Math.Min(settings.Runs, settings.PeerRuns) };
}
