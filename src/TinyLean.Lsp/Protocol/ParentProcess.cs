using System.Diagnostics;

namespace TinyLean.Lsp.Protocol;

internal static class ParentProcess
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>Ends when the editor's process does. One that cannot be seen at all, as from a container, never ends.</summary>
    public static async Task WaitForExitAsync(long? id, CancellationToken cancellation)
    {
        var wasSeen = false;
        while (true)
        {
            var isRunning = id is > 0 and <= int.MaxValue && IsRunning((int)id);
            if (wasSeen && !isRunning)
            {
                return;
            }

            wasSeen = isRunning;
            await Task.Delay(isRunning ? Interval : Timeout.InfiniteTimeSpan, cancellation);
        }
    }

    private static bool IsRunning(int id)
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
