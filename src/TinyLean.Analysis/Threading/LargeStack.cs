namespace TinyLean.Analysis.Threading;

/// <summary>Runs work on the deepest stack that the current <see cref="Scheduler"/> has.</summary>
internal static class LargeStack
{
    /// <summary>Runs the work and waits for it, on this thread if its stack will do.</summary>
    public static T Run<T>(Func<T> work) => Scheduler.Current.IsOnLargeStack ? work() : RunAsync(work).GetAwaiter().GetResult();

    public static Task<T> RunAsync<T>(Func<T> work)
    {
        var completion = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        Start(() =>
        {
            try
            {
                completion.SetResult(work());
            }
            catch (OperationCanceledException cancelled)
            {
                completion.SetCanceled(cancelled.CancellationToken);
            }
            catch (Exception failure)
            {
                completion.SetException(failure);
            }
        });
        return completion.Task;
    }

    /// <summary>Starts a job that handles its own exceptions.</summary>
    public static void Start(Action job) => Scheduler.Current.Start(job);
}
