using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace TinyLean.Runtime.Primitives;

/// <summary>The prelude's namespace <c>Host</c>. An action gives an <c>EST.Out</c>, whose state is erased.</summary>
internal static class EffectPrimitives
{
    private const int LargestRead = 1 << 20;

    /// <summary>The reference that each run keeps its random generator in.</summary>
    private static readonly ConditionalWeakTable<IHost, StrongBox<Datum>> Generators = [];

    /// <summary>The kinds of failure, in the order of <c>Host.Failure</c>.</summary>
    private enum Failure
    {
        Missing,
        Denied,
        Other,
    }

    public static Dictionary<string, Primitive> All { get; } = new()
    {
        ["Host.trace"] = new((arguments, host) => Complain(host, arguments[0].Text.ToString())),
        ["Host.place"] = new((arguments, host) => Datum.Of(
            host.Locate(arguments[0].Text.ToString(), arguments[1].Index, arguments[2].Index) is { } place ? $" {place}" : "")),
        ["Host.remember"] = new((arguments, _) => Remember(thunk: arguments[0], known: arguments[1], value: arguments[2])),
        ["Host.newCell"] = Action((arguments, _) => Datum.Construct(0, arguments[0])),
        ["Host.readCell"] = Action((arguments, _) => arguments[0][0]),
        ["Host.writeCell"] = Command((arguments, _) => ((Datum[])arguments[0].Reference!)[0] = arguments[1]),
        ["Host.standard"] = Action((arguments, host) => new(0, host.Standard((StandardStream)arguments[0].Number))),
        ["Host.openFile"] = Action((arguments, host) => new(0, host.Open(PathOf(arguments[0]), (OpenMode)arguments[1].Number))),
        ["Host.write"] = Command((arguments, _) => StreamOf(arguments[0]).Write(arguments[1].Text.Bytes)),
        ["Host.writeBytes"] = Command((arguments, _) => StreamOf(arguments[0]).Write(TextPrimitives.BytesOf(arguments[1]))),
        ["Host.flush"] = Command((arguments, _) => StreamOf(arguments[0]).Flush()),
        ["Host.close"] = Command((arguments, _) => StreamOf(arguments[0]).Dispose()),
        ["Host.readLine"] = Action((arguments, _) => ReadLine(StreamOf(arguments[0]))),
        ["Host.readBytes"] = Action((arguments, _) => Read(StreamOf(arguments[0]), arguments[1].Index)),
        ["Host.isFolder"] = Action((arguments, host) =>
            host.IsFolder(PathOf(arguments[0])) is { } isFolder ? Datum.Construct(1, Datum.Of(isFolder)) : default),
        ["Host.namesIn"] = Action((arguments, host) => Datum.List(host.NamesIn(PathOf(arguments[0])).Select(Datum.Of))),
        ["Host.resolve"] = Action((arguments, host) => Datum.Of(host.Resolve(PathOf(arguments[0])))),
        ["Host.change"] = Command((arguments, host) =>
            host.Change((PathChange)arguments[0].Number, PathOf(arguments[1]), PathOf(arguments[2]))),
        ["Host.setting"] = Action((arguments, host) =>
            host.Variable(arguments[0].Text.ToString()) is { } value ? Datum.Construct(1, Datum.Of(value)) : default),
        ["Host.sleep"] = Command((arguments, host) => host.Sleep(arguments[0].Index)),
        ["Host.nanoseconds"] = Action((_, _) => new(Stopwatch.GetElapsedTime(0).Ticks * TimeSpan.NanosecondsPerTick)),
        ["Host.randomBits"] = Action((_, _) => new(Random.Shared.NextInt64(1L << 32))),
        ["Host.generator"] = Action((arguments, host) =>
            Generators.GetOrAdd(host, new StrongBox<Datum>(Datum.Construct(0, arguments[0]))).Value),
        ["Host.exit"] = new((arguments, _) => throw new ExitException(arguments[0].Index)),
    };

    private static Primitive Action(PrimitiveBody run) => new((arguments, host) =>
    {
        try
        {
            return Datum.Construct(0, run(arguments, host), default);
        }
        catch (Exception failure) when (
            failure is IOException or UnauthorizedAccessException or NotSupportedException or ObjectDisposedException or ArgumentException)
        {
            return Datum.Construct(1, Datum.Construct(0, new Datum((long)KindOf(failure)), Datum.Of(failure.Message)), default);
        }
    });

    private static Primitive Command(Action<ReadOnlySpan<Datum>, IHost> run) => Action((arguments, host) =>
    {
        run(arguments, host);
        return default;
    });

    private static Failure KindOf(Exception failure) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException => Failure.Missing,
        UnauthorizedAccessException => Failure.Denied,
        _ => Failure.Other,
    };

    private static Stream StreamOf(Datum handle) => handle.Reference as Stream ?? throw new IOException("the handle is not open");

    private static string PathOf(Datum path) => path.Text.ToString();

    private static Datum Remember(Datum thunk, Datum known, Datum value)
    {
        ((Datum[])thunk.Reference!)[0] = known;
        return value;
    }

    private static Datum Complain(IHost host, string line)
    {
        host.Standard(StandardStream.Error).Write(Encoding.UTF8.GetBytes($"{line}\n"));
        return default;
    }

    private static Datum ReadLine(Stream stream)
    {
        var line = new List<byte>();
        while (line is not [.., (byte)'\n'] && stream.ReadByte() is >= 0 and var unit)
        {
            line.Add((byte)unit);
        }

        return Datum.Of(Encoding.UTF8.GetString(CollectionsMarshal.AsSpan(line)));
    }

    private static Datum Read(Stream stream, int count)
    {
        var bytes = new byte[Math.Min(count, LargestRead)];
        return TextPrimitives.OfBytes(bytes.Take(stream.Read(bytes)));
    }
}
