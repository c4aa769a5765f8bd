using System.Runtime.InteropServices;

namespace TinyLean.Benchmarks;

/// <summary>Writes the results as Markdown, each row as soon as it is measured.</summary>
internal sealed class Report(TextWriter output)
{
    private readonly List<string> failures = [];
    private string? table;

    public void WriteSetting(Bench bench)
    {
        var settings = bench.Settings;
        var gigabytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30);
        output.WriteLine($"- Hardware: {Processor()}, {System.Environment.ProcessorCount} cores, {gigabytes:0.#} GB of memory");
        output.WriteLine($"- System: {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}");
        output.WriteLine($"- Peers: {Version(bench.Coq, "no coqtop")}; {Version(bench.Agda, "no agda")}");
        output.WriteLine($"- Elaboration workloads: {(settings.Suite is null ? "generated" : "from the folder given")}");
        output.WriteLine($"- Tutorial: {Path.GetFileName(settings.Tutorial) ?? "generated"}");
        output.WriteLine(
            $"- Runs behind each median: {settings.Runs}, and {Math.Min(settings.Runs, settings.PeerRuns)} for peers");
    }

    public void WriteRow(string heading, Row row)
    {
        if (table != heading)
        {
            table = heading;
            output.WriteLine($"\n### {heading}\n");
            output.WriteLine("| Workload | TinyLean | Compared with | Its figures | Ratio |");
            output.WriteLine("| --- | --- | --- | --- | --- |");
        }

        var (workload, ours, theirs, ratio) = row;
        var comparison = (ours.Median, theirs?.Median) is ({ } left, { } right) ? ratio.Of(left, right) : "";
        output.WriteLine($"| {workload} | {ours} | {theirs?.Label} | {theirs} | {comparison} |");
        failures.AddRange(row.Failures);
    }

    public void WriteFailures()
    {
        if (failures.Count > 0)
        {
            output.WriteLine($"\n### Runs that failed\n\n```text\n{string.Join("\n\n", failures.Distinct())}\n```");
        }
    }

    private static string Version(string? program, string otherwise) =>
        program is null ? otherwise : Processes.FirstLine(program, "--version");

    private static string Processor()
    {
        var model = OperatingSystem.IsLinux()
            ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : OperatingSystem.IsMacOS() ? Processes.FirstLine("sysctl", "machdep.cpu.brand_string") : null;
        return model?.Split(':', 2)[^1].Trim() ?? RuntimeInformation.OSArchitecture.ToString();
    }
}
