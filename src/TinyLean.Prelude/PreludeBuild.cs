using System.Collections.Concurrent;

namespace TinyLean.Prelude;

/// <summary>
/// Checks the modules that the cache lacks, and links them all. Importers always read a module from its image, so the result
/// does not depend on which modules were cached.
/// </summary>
internal sealed class PreludeBuild(BuildOptions options, TextWriter output, TextWriter problems)
{
    private readonly ModuleCache cache = new(options.CacheFolder, options.CompilerFiles);
    private readonly ConcurrentDictionary<SourceModule, (ModuleImage Image, byte[] Hash)> built = [];
    private readonly Lock printing = new();

    public int CheckedCount { get; private set; }

    public int ProblemCount { get; private set; }

    /// <summary>Whether the prelude is fit to be embedded.</summary>
    public bool Run()
    {
        var messages = new List<BuildMessage>();
        var modules = SourceModule.ReadAll(options.Folder, messages);
        Print(messages);
        Scheduler.Run(modules, module => Build(module, [.. modules.Where(module.Closure.Contains).Select(ImageOf)]));

        var linked = Image.Link(modules.ConvertAll(module => options.OmitsProofs ? ImageOf(module).WithoutProofs() : ImageOf(module)));
        var image = new Image(linked);
        Print(LinkChecks.Duplicates(image, modules));
        Print(LinkChecks.MissingNames(image, options.KnownNames, options.Folder));
        output.WriteLine($"{modules.Count} modules, {CheckedCount} checked, {ProblemCount} problems");
        if (CheckedCount > 0)
        {
            cache.Trim();
        }

        var isFit = ProblemCount == 0 || options.IsTolerant;

        // An image that is left alone makes nothing compile again.
        if (isFit && options.Image is { } path && !(File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(linked)))
        {
            ModuleCache.WriteAtomically(path, linked);
        }

        return isFit;
    }

    private ModuleImage ImageOf(SourceModule module) => built[module].Image;

    private void Build(SourceModule module, List<ModuleImage> imports)
    {
        var key = cache.KeyOf(module, module.Imports.Select(import => built[import].Hash));
        var bytes = cache.GetOrAdd(key, () => Check(module, imports));
        var image = new ModuleImage(bytes, name => imports.First(import => import.Name == name));
        built[module] = (image, ModuleCache.HashOf(key, bytes));
    }

    private (byte[] Image, bool IsClean) Check(SourceModule module, List<ModuleImage> imports)
    {
        var checker = new ModuleChecker(module, imports);
        var bytes = checker.Check();
        lock (printing)
        {
            CheckedCount++;
            Print(checker.Messages);
            if (options.PrintsTimes)
            {
                var slowest = checker.Times.OrderByDescending(timed => timed.Time).Take(3)
                    .Select(timed => $"line {timed.Line + 1}: {timed.Time.TotalMilliseconds:F0}");
                var total = checker.Times.Sum(timed => timed.Time.TotalMilliseconds);
                output.WriteLine($"{total,6:F0} ms  {module.Name} ({string.Join(", ", slowest)})");
            }
        }

        return (bytes, !checker.Messages.Exists(message => message.IsProblem));
    }

    private void Print(IEnumerable<BuildMessage> messages)
    {
        foreach (var message in messages)
        {
            ProblemCount += message.IsProblem ? 1 : 0;
            (message.IsProblem ? problems : output).WriteLine(message);
        }
    }
}
