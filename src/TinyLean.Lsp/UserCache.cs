namespace TinyLean.Lsp;

internal static class UserCache
{
    /// <summary>TinyLean's folder in the place that the platform keeps for caches. It may not exist yet.</summary>
    public static string Folder => Path.Join(Root(), "tinylean");

    private static string Root()
    {
        if (System.Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } chosen && Path.IsPathRooted(chosen))
        {
            return chosen;
        }

        return OperatingSystem.IsWindows()
            ? Locate(System.Environment.SpecialFolder.LocalApplicationData)
            : Path.Join(Locate(System.Environment.SpecialFolder.UserProfile), OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
    }

    private static string Locate(System.Environment.SpecialFolder folder) =>
        System.Environment.GetFolderPath(folder, System.Environment.SpecialFolderOption.DoNotVerify);
}
