using System.Runtime.InteropServices;

namespace TinyLean.Cli.Startup;

/// <summary>
/// Sets memory aside so that most checks end before their first collection, which would stop every thread. Only the part that
/// is used is ever resident.
/// </summary>
internal static class BatchHeap
{
    private const int SmallObjects = 160 << 20;
    private const int LargeObjects = 16 << 20;
    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    public static void Reserve()
    {
        var isAffordable = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 4L * SmallObjects;
        if (isAffordable && GC.TryStartNoGCRegion(SmallObjects + LargeObjects, LargeObjects) && OperatingSystem.IsLinux())
        {
            AskForHugePages();
        }
    }

    /// <summary>Faulting memory in 4 KB at a time takes a tenth of a long check. Linux is free to ignore the advice.</summary>
    private static void AskForHugePages()
    {
        var first = GCHandle.Alloc(new byte[1], GCHandleType.Pinned);
        _ = Advise(first.AddrOfPinnedObject() & -HugePage, 2 * SmallObjects, AdviseHugePages);
        first.Free();
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
