using System.Collections.Concurrent;

namespace TinyLean.Prelude;

/// <summary>Visits modules on every processor, each as soon as its imports have been visited.</summary>
internal static class Scheduler
{
    private const int StackSize = 256 << 20;

    public static void Run(List<SourceModule> modules, Action<SourceModule> visit)
    {
        var waiting = modules.ToDictionary(module => module, module => module.Imports.Count);
        var importers = modules.SelectMany(module => module.Imports, (module, import) => (module, import))
            .ToLookup(edge => edge.import, edge => edge.module);
        using var ready = new BlockingCollection<SourceModule>();
        Release(modules.Where(module => module.Imports.Count == 0));

        var workers = Enumerable.Range(0, System.Environment.ProcessorCount).Select(_ => new Thread(Work, StackSize)).ToList();
        workers.ForEach(worker => worker.Start());
        workers.ForEach(worker => worker.Join());

        void Work()
        {
            foreach (var module in ready.GetConsumingEnumerable())
            {
                visit(module);
                lock (waiting)
                {
                    waiting.Remove(module);
                    Release(importers[module].Where(importer => --waiting[importer] == 0));
                }
            }
        }

        void Release(IEnumerable<SourceModule> unblocked)
        {
            foreach (var module in unblocked)
            {
                ready.Add(module);
            }

            if (waiting.Count == 0)
            {
                ready.CompleteAdding();
            }
        }
    }
}
