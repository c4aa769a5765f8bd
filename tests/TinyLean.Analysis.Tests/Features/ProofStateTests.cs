namespace TinyLean.Analysis.Tests;

public sealed class ProofStateTests
{
    private const string Both = "example (p q : Prop) (hp : p) (hq : q) : p ∧ q := by\n  ";
    private const string Induction = "example (n : Nat) : 0 + n = n := by\n  induction n with";

    [Theory]
    [InlineData(Both + "exact$0", "p ∧ q")]
    [InlineData(Both + "exact nope$0", "p ∧ q")]
    [InlineData(Both + "exact ⟨hp, ⟩$0", "p ∧ q")]
    [InlineData(Both + "exact hq\n  $0", "p ∧ q")]
    [InlineData(Both + "exact hq\n  $0skip", "p ∧ q")]
    [InlineData(Both + "refine ⟨hq, hq⟩$0", "p ∧ q")]
    [InlineData(Both + "constructor\n  exact nope$0", "p, q")]
    [InlineData(Both + "constructor\n  · exact nope$0\n  · exact hq", "p")]
    [InlineData(Both + "constructor\n  · exact nope\n  $0", "q")]
    [InlineData(Both + "constructor\n  · exact hp\n  · exact nope\n  $0", "q")]
    [InlineData(Both + "constructor\n  · exact nope\n  · exact hq$0", "")]
    [InlineData(Induction + "\n  | zero => rfl\n  $0", "0 + (n✝ + 1) = n✝ + 1")]
    [InlineData(Induction + "\n  $0\n  | succ k ih => omega", "0 + 0 = 0")]
    [InlineData(Induction + "\n  | zero => rfl$0", "")]
    [InlineData(Induction + "\n  $0", "0 + 0 = 0, 0 + (n✝ + 1) = n✝ + 1")]
    public async Task An_unfinished_proof_keeps_its_goals_and_gets_no_tick(string marked, string targets)
    {
        var state = await StateAsync(marked);
        Assert.Equal(targets, string.Join(", ", state.Goals!.Select(goal => goal.Text.Split("⊢ ")[1])));
        Assert.False(state.IsProved);
    }

    [Fact]
    public async Task A_finished_proof_gets_a_tick_at_its_end()
    {
        var state = await StateAsync(Both + "exact ⟨hp, hq⟩$0");
        Assert.True(state is { IsProved: true, Goals: [], Previous: [_] });
    }

    [Fact]
    public async Task Only_proofs_that_rest_on_no_sorry_are_finished()
    {
        using var cursor = new Cursor("""
            theorem good : 1 = 1 := rfl
            theorem admitted : 1 = 2 := sorry
            theorem wrong : 1 = 2 := by exact rfl
            theorem user : 2 = 1 := admitted.symm
            example : 1 = 2 := user.symm
            example : 2 = 1 := wrong.symm
            def data : Nat := 1
            example : 1 = 1 := by exact good
            theorem cases : ∀ n : Nat, n = n
              | 0 => rfl
              | _ + 1 => rfl
            """);
        var finished = await FinishedProofs.InAsync(cursor.Snapshot, cursor.All);
        Assert.Equal([0, 7, 8], finished.Select(span => cursor.Snapshot.Text.LineOf(span.Start)));
    }

    [Fact]
    public async Task Each_part_of_a_goal_has_its_type()
    {
        var state = await StateAsync("example (xs : List Bool) : ∀ n, xs.length = n := by $0skip");
        var (text, parts) = Assert.Single(state.Goals!);
        Assert.Equal("xs : List Bool\n⊢ ∀ (n : Nat), xs.length = n", text);
        HashSet<string> expected = ["List Bool : Type", "xs.length = n : Prop", "xs.length : Nat", "xs : List Bool", "n : Nat"];
        Assert.Superset(expected, parts.Select(part => $"{text[part.Start..part.End]} : {part.Type}").ToHashSet());
    }

    [Theory]
    [InlineData("intro x\n  have := Nat.add_co$0mm 1 2", "Nat.add_comm : ")]
    [InlineData("exact nope\n  have k := hp\n  exact $0k", "k : p")]
    [InlineData("intro x\n  rw [missing]\n  constructor\n  · exact h$0p", "hp : p")]
    [InlineData("intro x\n  exact nowhere$0", null)]
    public async Task Names_below_a_failed_tactic_keep_their_meaning(string proof, string? hover)
    {
        using var cursor = new Cursor(Both + proof);
        var shown = (await Hovers.AtAsync(cursor.Snapshot, cursor.Offset))?.Code[0];
        Assert.Equal(hover, shown?[..(hover?.Length ?? 0)]);
        Assert.Equal(hover is null ? 0 : 1, (await Destinations.DefinitionAsync(cursor.Snapshot, cursor.Offset, default)).Count);
        Assert.DoesNotContain("internal", cursor.Project.Codes());
    }

    private static async Task<ProofState> StateAsync(string marked)
    {
        using var cursor = new Cursor(marked);
        return await ProofState.AtAsync(cursor.Snapshot, cursor.Offset);
    }
}
