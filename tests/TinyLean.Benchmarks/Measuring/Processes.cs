using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace TinyLean.Benchmarks;

/// <summary>Finds, starts and measures other programs.</summary>
internal static class Processes
{
    private const int OutputShown = 600;

    /// <summary>GNU time. .NET cannot tell the peak memory of a process that has ended.</summary>
    private static readonly string? MemoryMeter = Find(OperatingSystem.IsLinux() ? "time" : "gtime");

    /// <summary>Runs a program to its end, which must be in time and with status 0.</summary>
    public static Cost Measure(string program, string[] arguments, string folder, TimeSpan limit, out string printed)
    {
        var kilobytes = Path.Combine(folder, "peak-memory.txt");
        var clock = Stopwatch.StartNew();
        using var process = MemoryMeter is null
            ? Start(program, arguments, folder)
            : Start(MemoryMeter, ["--format=%M", $"--output={kilobytes}", program, .. arguments], folder);
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var hasEnded = process.WaitForExit(limit);
        var seconds = clock.Elapsed.TotalSeconds;

        var call = $"{Path.GetFileName(program)} {string.Join(' ', arguments)}";
        if (!hasEnded)
        {
            Stop(process);
            throw new RunFailedException($"{call}: stopped after {limit.TotalSeconds} s");
        }

        if (process.ExitCode != 0)
        {
            var said = (errors.Result + output.Result).Trim();
            throw new RunFailedException($"{call}: exit status {process.ExitCode}\n{said[..Math.Min(said.Length, OutputShown)]}");
        }

        printed = output.Result;
        return new(
            seconds, MemoryMeter is null ? null : double.Parse(File.ReadAllText(kilobytes), CultureInfo.InvariantCulture) / 1024);
    }

    public static Process Start(string program, string[] arguments, string? folder = null)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // Agda cannot print its symbols in the C locale.
                Environment = { ["LC_ALL"] = "C.UTF-8" },
            })!;
        }
        catch (Win32Exception failure)
        {
            throw new RunFailedException(failure.Message);
        }
    }

    public static void Stop(Process process)
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public static string FirstLine(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        return process.StandardOutput.ReadToEnd().Split('\n')[0].Trim();
    }

    /// <summary>The full path of a program on the PATH.</summary>
    public static string? Find(string name) => (System.Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.GetFullPath(Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)))
        .FirstOrDefault(File.Exists);
}
