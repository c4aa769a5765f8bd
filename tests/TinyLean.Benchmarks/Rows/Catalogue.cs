namespace TinyLean.Benchmarks;

/// <summary>Rows that are measured together, under the name that <c>--only</c> takes.</summary>
internal sealed record Benchmark(string Name, string Table, Func<Bench, IEnumerable<Row>> Run);

internal static class Catalogue
{
    private const string Elaboration = "Elaboration, for the whole process";
    private const string Size = "Start-up and size, for the whole process";
    private const string Programs = "Programs, for the whole process";
    private const string Server = "The server, over its standard streams";
    private const string Browser = "The playground, in Chromium";

    public static IReadOnlyList<Benchmark> All { get; } =
    [
        new("coq", Elaboration, ElaborationRows.AgainstCoq),
        new("agda", Elaboration, ElaborationRows.AgainstAgda),
        new("evaluation", Elaboration, ElaborationRows.Evaluation),
        new("conversion", Elaboration, ElaborationRows.Conversion),
        new("large-conversion", Elaboration, ElaborationRows.LargeConversion),
        new("asymptotics", Elaboration, ElaborationRows.Asymptotics),
        new("start", Size, ProcessRows.Start),
        new("tutorial", Size, ProcessRows.RepeatedTutorial),
        new("lines", Size, ProcessRows.Lines),
        new("modules", Size, ProcessRows.Modules),
        new("statements", Size, GrowthRows.Statements),
        new("macros", Size, GrowthRows.Macros),
        new("proofs", Size, ProcessRows.Proofs),
        new("lemmas", Size, AutomationRows.ManyLemmas),
        new("search", Size, AutomationRows.Search),
        new("programs", Programs, ProgramRows.AgainstTwins),
        new("server-start", Server, ServerRows.Start),
        new("long-proof", Server, GrowthRows.InsideProofs),
        new("typing", Server, ServerRows.Typing),
        new("tactics", Server, ServerRows.TypingInProofs),
        new("browser", Browser, BrowserRows.AgainstTheDesktop),
    ];
}
