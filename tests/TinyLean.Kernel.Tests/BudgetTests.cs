namespace TinyLean.Kernel.Tests;

public sealed class BudgetTests
{
    [Fact]
    public void Work_on_a_budget_of_its_own_does_not_put_off_the_limits_of_the_work_around_it()
    {
        static int AskAtEachStep() => Enumerable.Range(0, 10_000).Sum(_ =>
        {
            Budget.Spend();
            return Budget.Run(10, () => 1, CancellationToken.None);
        });

        var exception = Assert.Throws<LimitException>(() => Budget.Run(1_000, AskAtEachStep, CancellationToken.None));
        Assert.Equal(Limit.Fuel, exception.Limit);
    }
}
