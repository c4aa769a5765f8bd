namespace TinyLean.Cli;

internal sealed class Tally
{
    public int Files { get; set; }

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public void Count(Gravity gravity)
    {
        Errors += gravity is Gravity.Error ? 1 : 0;
        Warnings += gravity is Gravity.Warning ? 1 : 0;
    }
}
