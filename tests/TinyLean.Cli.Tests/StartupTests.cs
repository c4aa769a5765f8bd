namespace TinyLean.Cli.Tests;

public sealed class StartupTests
{
    /// <summary>One with an error would skip the very code that it is there to load.</summary>
    [Fact]
    public void The_warm_up_samples_check()
    {
        using var sandbox = new Sandbox();
        Assert.All(CheckerWarmUp.Samples, sample => Assert.Equal((0, "", ""), sandbox.Run("check -", sample)));
    }
}
