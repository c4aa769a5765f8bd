namespace TinyLean.Runtime.Values;

/// <summary>Says why a program cannot go on, in words for the user.</summary>
internal sealed class EvaluationException(string reason) : Exception(reason)
{
    public const string IllTyped = "cannot evaluate: a value is not of its type, as after a cast along a false equation";
}

/// <summary>Ends a program that has called <c>IO.Process.exit</c>.</summary>
internal sealed class ExitException(int status) : Exception($"the program exits with status {status}")
{
    public int Status { get; } = status;
}
