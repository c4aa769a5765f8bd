namespace TinyLean.Analysis.Tests;

public sealed class LemmaCompletionTests
{
    private const string Above = "def twice (n : Nat) := n + n\ntheorem twice_zero : twice 0 = 0 := rfl\ntheorem twice_le (n : Nat) : n ≤ twice n := sorry\n"
        + "example (a b : Nat) (le : a < b) (eq : a = b) : ";

    /// <summary>The words are among the first few suggestions, and the last of them comes later than all those, if at all.</summary>
    [Theory]
    [InlineData("a * b = b * a := by\n  rw [Nat.$0]", "mul_comm", "add_comm")]
    [InlineData("a * b = b * a := by\n  rw [$0", "eq Nat.mul_comm", "le")]
    [InlineData("twice 0 = b := by\n  rw [$0]", "twice twice_zero", "twice_le")]
    [InlineData("twice 0 = b := by\n  rw [twice, Nat.$0]", "add_zero zero_add", "mul_comm")]
    [InlineData("True := by\n  have h : a * 1 = b := sorry\n  rw [Nat.$0] at h", "mul_one", "one_mul")]
    [InlineData("a + (b + 1) = 0 := by\n  rw [← Nat.add_$0]", "add_assoc", "add_zero")]
    [InlineData("a * 1 = b := by\n  simp [Nat.mul$0]", "mul_one", "mul")]
    [InlineData("a ≤ twice a := by\n  exact $0", "twice_le", "twice_zero")]
    [InlineData("a ≤ a + b := by\n  apply Nat.$0", "le_add_right", "le_add_left")]
    [InlineData("a ≤ a + b := Nat.le$0", "le_add_right", "le_add_left")]
    [InlineData("a < b := by\n  exact $0", "le", "eq")]
    [InlineData("True := by\n  $0", "exact intro rw", "admit")]
    public async Task What_fits_the_goal_comes_first(string proof, string first, string later)
    {
        var labels = await LabelsAsync(Above + proof);
        var places = first.Split(' ').Select(label => labels.IndexOf(label)).ToList();
        Assert.True(
            places.TrueForAll(place => place is >= 0 and < 8) && !labels.Take(places.Max()).Contains(later),
            string.Join(' ', labels.Take(20)));
    }

    [Theory]
    [InlineData("#check Ome$0")]
    [InlineData("#check Tactic.$0")]
    [InlineData("open Form$0")]
    public async Task Internal_names_stay_out(string marked) =>
        Assert.DoesNotContain(await LabelsAsync(marked), label => label.Split('.')[0] is "Omega" or "Former" || marked.Contains('.'));

    private static async Task<List<string>> LabelsAsync(string marked)
    {
        using var cursor = new Cursor(marked);
        return [.. (await Completions.AtAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset)).Items.Select(item => item.Label)];
    }
}
