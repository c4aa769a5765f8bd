using System.Reflection;

namespace TinyLean.Prelude;

/// <param name="CompilerFiles">The files that stand for the compiler in a cache key.</param>
internal sealed record BuildOptions(string Folder, string? Image, string CacheFolder, string[] CompilerFiles)
{
    public const string Usage = """
        usage: TinyLean.Prelude FOLDER [IMAGE] [--tolerant] [--times] [--without-proofs] [--compiler-files LIST]
        Checks every .lean file under FOLDER, strictly, and writes their image if they are clean.
          --tolerant        write the image in spite of problems
          --times           print how long each module took, and its slowest declarations
          --without-proofs  check the proofs, but leave them out of the image
          --compiler-files  key the cache by the files that LIST names, one a line, and not by the assemblies
        Checked modules are cached in the folder that TINYLEAN_PRELUDE_CACHE names, or else beside this program.
        """;

    public bool IsTolerant { get; init; }

    public bool PrintsTimes { get; init; }

    public bool OmitsProofs { get; init; }

    public IEnumerable<FieldInfo> KnownNames { get; init; } = LinkChecks.KnownNames;

    /// <summary>Null if the arguments do not fit <see cref="Usage"/>.</summary>
    public static BuildOptions? Parse(string[] arguments)
    {
        var rest = arguments.ToList();
        var (isTolerant, printsTimes, omitsProofs) = (rest.Remove("--tolerant"), rest.Remove("--times"), rest.Remove("--without-proofs"));
        var compiler = Directory.GetFiles(AppContext.BaseDirectory, "TinyLean.*.dll");
        if (rest is [.., "--compiler-files", var list] && File.Exists(list))
        {
            compiler = File.ReadAllLines(list);
            rest.RemoveRange(rest.Count - 2, 2);
        }

        var cache = System.Environment.GetEnvironmentVariable("TINYLEAN_PRELUDE_CACHE") is [_, ..] given
            ? given
            : Path.Join(AppContext.BaseDirectory, "cache");
        return rest is [_] or [_, _] && Directory.Exists(rest[0]) && !rest.Exists(argument => argument is ['-', ..])
            ? new(rest[0], rest.ElementAtOrDefault(1), cache, compiler) { IsTolerant = isTolerant, PrintsTimes = printsTimes, OmitsProofs = omitsProofs }
            : null;
    }
}
