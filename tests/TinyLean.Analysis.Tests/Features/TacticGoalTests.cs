namespace TinyLean.Analysis.Tests;

public sealed class TacticGoalTests
{
    /// <summary>Each goal is shown by its conclusion alone.</summary>
    [Theory]
    [InlineData("by$0", "p ∧ q")]
    [InlineData("by\n  $0", "p ∧ q")]
    [InlineData("by\n  $0constructor", "p ∧ q")]
    [InlineData("by\n$0  constructor", "p ∧ q")]
    [InlineData("by\n  con$0structor", "p, q")]
    [InlineData("by\n  constructor -- both $0", "p, q")]
    [InlineData("by\n  constructor\n  $0\nexample := 1", "p, q")]
    [InlineData("by constructor; exact hp;$0 exact hq", "q")]
    [InlineData("by\n  constructor\n  $0· exact hp", "p, q")]
    [InlineData("by\n  constructor\n  · $0", "p")]
    [InlineData("by\n  constructor\n  · exact hp$0", "")]
    [InlineData("by\n  constructor\n  · exact hp\n    $0", "")]
    [InlineData("by\n  constructor\n  · exact hp\n  $0", "q")]
    [InlineData("by\n  constructor\n  · exact missing\n  · $0skip", "q")]
    [InlineData("by\n  constructor <;> $0skip", "p, q")]
    [InlineData("by\n  have h : q := by $0exact hq", "q")]
    [InlineData("by\n  have h : q := by exact hq\n  $0", "p ∧ q")]
    [InlineData("by\n  rw [$0e, e.symm]", "p ∧ q")]
    [InlineData("by\n  rw [e, $0e.symm]", "q ∧ q")]
    [InlineData(
        "by\n  suffices ∀ n : Nat, n = n from sorry\n  intro n\n  cases n$0 with\n  | zero => rfl\n  | succ k => rfl",
        "n = n")]
    [InlineData(
        "by\n  suffices ∀ n : Nat, n = n from sorry\n  intro n\n  cases n with\n  | zero => rfl\n  | succ$0 k => rfl",
        "k + 1 = k + 1")]
    [InlineData("⟨by $0skip, hq⟩", "p")]
    [InlineData("⟨by exact hp, $0hq⟩", null)]
    [InlineData("by exact ⟨hp, hq⟩\n\n$0", null)]
    public async Task Follows_the_cursor(string proof, string? expected)
    {
        using var cursor = new Cursor($"example (p q : Prop) (hp : p) (hq : q) (e : p = q) : p ∧ q := {proof}");
        var goals = await GoalQueries.OfTacticsAsync(cursor.Snapshot, cursor.Offset);
        Assert.Equal(expected, goals is null ? null : string.Join(", ", goals.Select(goal => goal.Split("⊢ ")[1])));
    }
}
