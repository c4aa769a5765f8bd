namespace TinyLean.Kernel.Tests;

/// <summary>
/// Each test builds one declaration twice, with a wrong part and with a right one, so that nothing else can be at fault.
/// </summary>
internal static class Twins
{
    public static void Refuses<T>(Fault fault, T wrong, T right, Func<T, Certificate> declare)
    {
        Assert.Null(Run(() => declare(right)).Summary);
        Assert.Equal(fault, Assert.Throws<Rejection>(() => Run(() => declare(wrong))).Fault);
    }

    public static void Refuses(Fault fault, Core wrong, Core right, Func<Core, Certificate> declare) =>
        Refuses<Core>(fault, wrong, right, declare);

    public static void Notes<T>(LapseKind lapse, T wrong, T right, Func<T, Certificate> declare)
    {
        Assert.Null(Run(() => declare(right)).Summary);
        Assert.Equal(lapse, Run(() => declare(wrong)).Summary?.Kind);
    }

    public static void Notes(LapseKind lapse, Core wrong, Core right, Func<Core, Certificate> declare) =>
        Notes<Core>(lapse, wrong, right, declare);

    public static T Run<T>(Func<T> work) => Budget.Run(1_000_000, work, CancellationToken.None);
}
