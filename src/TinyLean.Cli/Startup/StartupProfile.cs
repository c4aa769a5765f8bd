using System.Runtime;

namespace TinyLean.Cli.Startup;

/// <summary>
/// Has the runtime prepare, on another processor, the methods that the last run of the same command needed. Much of a short
/// run goes on compiling the generic code that ReadyToRun cannot. The runtime reads and writes its record in place, so each
/// process works on a copy, and never sees one that another is halfway through writing.
/// </summary>
internal sealed class StartupProfile
{
    private const int RecordedMilliseconds = 5000;

    private readonly Lock gate = new();
    private readonly string shared;
    private readonly string copy;

    private StartupProfile(string shared) => (this.shared, copy) = (shared, $"{shared}.{System.Environment.ProcessId}");

    /// <summary>The new record is saved on exit or after a few seconds, since a server is often killed.</summary>
    public static void Start(string command)
    {
        var profile = new StartupProfile(Path.Join(UserCache.Folder, $"{command}.startup"));
        IgnoringFileErrors(profile.Replay);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => IgnoringFileErrors(profile.Save);
        new Thread(SaveLater) { IsBackground = true }.Start();

        void SaveLater()
        {
            Thread.Sleep(RecordedMilliseconds);
            IgnoringFileErrors(profile.Save);
        }
    }

    private void Replay()
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(shared)!).FullName;
        if (File.Exists(shared))
        {
            File.WriteAllBytes(copy, File.ReadAllBytes(shared));
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(copy));
        File.Delete(copy);
    }

    private void Save()
    {
        lock (gate)
        {
            ProfileOptimization.StartProfile(null);
            if (File.Exists(copy))
            {
                File.Move(copy, shared, overwrite: true);
            }
        }
    }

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
