namespace TinyLean.Cli.Startup;

/// <summary>
/// Checks samples on another processor while the command line is read. Most of a short run goes on the runtime's loading of types
/// and methods, which is then done by the time that the user's file needs them.
/// </summary>
internal static class CheckerWarmUp
{
    /// <summary>What every file needs comes first.</summary>
    public static readonly string[] Samples =
    [
        "def same (T : Type) (value : T) : T := value",
        """
        inductive Count where
          | none
          | more (rest : Count)

        def size (count : Count) : Nat :=
          match count with
          | .none => 0
          | .more rest => size rest + 1

        class Sized (T : Type) where
          size : T → Nat

        instance : Sized Count where
          size := fun count => size count
        """,
    ];

    public static void Start()
    {
        if (System.Environment.ProcessorCount > 1)
        {
            LargeStack.Start(static () => Array.ForEach(Samples, Check));
        }
    }

    private static void Check(string sample)
    {
        var tree = SyntaxTree.Parse(sample);
        var surroundings = new Surroundings(PreludeModules.SeenFrom("sample"), ImportedModules.None);
        BatchCheck.Run(new("sample", tree, new CommandScope(new Options()), surroundings, static _ => { }, default));
    }
}
