namespace TinyLean.Cli.Checking;

/// <summary>The checking of one input.</summary>
internal sealed class Job(Input input)
{
    private readonly TaskCompletionSource<IReadOnlyList<Diagnostic>> completion = new();

    public Input Input => input;

    /// <summary>Null until the file is parsed, and for good if it has vanished.</summary>
    public Snapshot? Snapshot { get; private set; }

    public Task<IReadOnlyList<Diagnostic>> Result => completion.Task;

    public void Run(Workspace workspace, Terminal terminal)
    {
        try
        {
            Snapshot = input.IsStandardInput
                ? workspace.Open(input.Path, SourceFile.Decode(terminal.ReadAllInput(), isMarkdown: false))
                : workspace.Find(input.Path);
            completion.SetResult(Snapshot?.Diagnostics() ?? []);
        }
        catch (Exception failure)
        {
            completion.SetException(failure);
        }
    }
}
