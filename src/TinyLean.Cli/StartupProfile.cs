using System.Runtime;

namespace TinyLean.Cli;

/// <summary>
/// Has the runtime prepare, on another processor, the methods that the last run of the same command needed. Much of a short
/// run goes on compiling the generic code that ReadyToRun cannot. The runtime reads and writes its record in place, so each
/// process works on a copy, and never sees one that another is halfway through writing.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string shared;
    private readonly string copy;

    public StartupProfile(string command)
    {
        var folder = UserCache.Folder;
        shared = Path.Join(folder, $"{command}.startup");
        copy = $"{shared}.{Environment.ProcessId}";
        IgnoringFileErrors(() =>
        {
            Directory.CreateDirectory(folder);
            if (File.Exists(shared))
            {
                File.WriteAllBytes(copy, File.ReadAllBytes(shared));
            }

            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(copy));
            File.Delete(copy);
        });
    }

    public void Dispose() => IgnoringFileErrors(() =>
    {
        ProfileOptimization.StartProfile(null);
        if (File.Exists(copy))
        {
            File.Move(copy, shared, overwrite: true);
        }
    });

    /// <summary>Without a cache folder, start-up is only slower.</summary>
    private static void IgnoringFileErrors(Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
        }
    }
}
