using System.Runtime.InteropServices.JavaScript;
using System.Text;

namespace TinyLean.Browser;

/// <summary>The web worker that the server runs in. Its script supplies the imported functions.</summary>
internal sealed partial class Worker : IConnection
{
    private const string Module = "worker";

    /// <summary>Completes in a later turn of the event loop, which <see cref="Task.Yield"/> does not return to.</summary>
    [JSImport("nextTurn", Module)]
    public static partial Task NextTurnAsync();

    [JSImport("log", Module)]
    public static partial void Log(string message);

    public async Task<byte[]?> ReadAsync(CancellationToken cancellation) => Encoding.UTF8.GetBytes(await ReceiveAsync());

    public Task WriteAsync(byte[] message)
    {
        Send(Encoding.UTF8.GetString(message));
        return Task.CompletedTask;
    }

    [JSImport("receive", Module)]
    private static partial Task<string> ReceiveAsync();

    [JSImport("send", Module)]
    private static partial void Send(string message);
}
