namespace TinyLean.Cli.Output;

internal sealed class Tally
{
    public int Files { get; set; }

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public void Count(Severity severity)
    {
        Errors += severity is Severity.Error ? 1 : 0;
        Warnings += severity is Severity.Warning ? 1 : 0;
    }
}
