using static TinyLean.Analysis.Tests.Offers;

namespace TinyLean.Analysis.Tests;

public sealed class FillTests
{
    private const string Above = Vectors + Cursor.Numbers + "variable {α β γ : Type} {p q r : Prop}\n";

    [Theory]
    [InlineData("def compose : (β → γ) → (α → β) → α → γ :=", " fun f g a => f (g a)")]
    [InlineData("def swap : α × β → β × α :=", " fun x => (x.snd, x.fst)")]
    [InlineData("def uncurry (f : α → β → γ) : α × β → γ :=", " fun x => f x.fst x.snd")]
    [InlineData("theorem t : p ∧ q → q ∧ p :=", " fun h => ⟨h.right, h.left⟩")]
    [InlineData("theorem t : p ∨ q → q ∨ p :=", " fun h =>\n  match h with\n  | .inl h₁ => Or.inr h₁\n  | .inr h₁ => Or.inl h₁")]
    [InlineData(
        "theorem t : p ∧ (q ∨ r) → p ∧ q ∨ p ∧ r :=",
        " fun h =>\n  match h.right with\n  | .inl h₁ => Or.inl ⟨h.left, h₁⟩\n  | .inr h₁ => Or.inr ⟨h.left, h₁⟩")]
    [InlineData("theorem t (a b : α) : a = b → b = a :=", " fun h =>\n  match h with\n  | rfl => rfl")]
    [InlineData("theorem t : (p → q) → ¬q → ¬p :=", " fun h h₁ hp => h₁ (h hp)")]
    [InlineData("theorem t (hp : p) (h : ¬p) : q :=", " nomatch h hp")]
    [InlineData("theorem t : ∃ n : Nat, n = 2 :=", " ⟨_, rfl⟩")]
    [InlineData(
        "def map {n : Nat} (f : α → β) : Vec α n → Vec β n :=",
        " fun xs =>\n  match xs with\n  | .nil => Vec.nil\n  | .cons head tail => Vec.cons (f head) (map f tail)")]
    [InlineData(
        "def replicate (a : α) (n : Nat) : Vec α n :=",
        "\n  match n with\n  | 0 => Vec.nil\n  | n₁ + 1 => Vec.cons a (replicate a n₁)")]
    [InlineData("def first (m : record { T : Type; e : T }) : m.T :=", " m.e")]
    public Task A_term_is_found_from_its_type(string head, string term) =>
        Check("Fill the hole", $"{head} $0_", head + term, Above);

    [Theory]
    [InlineData("theorem t : p ∧ (q ∨ r) ↔ p ∧ q ∨ p ∧ r")]
    [InlineData("theorem t : (p ∨ q) ∨ r ↔ p ∨ q ∨ r")]
    [InlineData("theorem t : ¬(p ∨ q) ↔ ¬p ∧ ¬q")]
    [InlineData("theorem t : ¬¬(p ∨ ¬p)")]
    [InlineData("theorem t (a b c : α) : a = b → b = c → a = c")]
    [InlineData("theorem t (P Q : α → Prop) : (∃ x, P x ∧ Q x) → ∃ x, Q x")]
    [InlineData("theorem t (P Q : α → Prop) : (∀ x, P x → Q x) → (∀ x, P x) → ∀ x, Q x")]
    [InlineData("def s : (α → β → γ) → (α → β) → α → γ")]
    [InlineData("def bind : ((α → γ) → γ) → (α → (β → γ) → γ) → (β → γ) → γ")]
    [InlineData("def Vec.map : {n : Nat} → (α → β) → Vec α n → Vec β n")]
    [InlineData("def zip {n : Nat} : Vec α n → Vec β n → Vec (α × β) n")]
    [InlineData(
        "inductive V (A : Type) (n : N) where\n| Nil (n := Z)\n| Cons {m : N} (a : A) (v : V A m) (n := S m)\nopen V\n"
            + "def map {n : N} (f : α → β) (v : V α n) : V β n")]
    [InlineData(
        "inductive Same {A : Type} (a : A) (b : A) where\n| Refl (b := a)\nopen Same\n"
            + "def sym (a b : α) (h : Same a b) : Same b a")]
    public async Task A_longer_term_is_found_and_checks(string head)
    {
        using var cursor = new Cursor($"{Above}{head} := $0sorry");
        var edits = await CodeActions.FillAsync(cursor.Snapshot, cursor.Offset);
        Assert.NotNull(edits);
        Assert.DoesNotContain(
            cursor.Project.Open(Applied(cursor.Snapshot, edits)).Diagnostics(),
            found => found.Severity is Severity.Error or Severity.Warning);
    }

    [Fact]
    public Task Recursion_descends_to_the_variables_of_the_arm() => Check(
        "Fill the hole",
        "def map {n : Nat} (f : α → β) : Vec α n → Vec β n\n  | .nil => .nil\n  | .cons x xs => $0_",
        "def map {n : Nat} (f : α → β) : Vec α n → Vec β n\n  | .nil => .nil\n  | .cons x xs => Vec.cons (f x) (map f xs)",
        Above);

    [Fact]
    public Task A_solved_placeholder_is_written_out() =>
        Check("Fill the hole", "def xs := @List.cons $0_ [1] []", "def xs := @List.cons (List Nat) [1] []");

    [Theory]
    [InlineData("theorem t : p ∨ ¬q := $0_")]
    [InlineData("theorem t (n : Nat) (xs : List Nat) (f : Nat → Nat → Nat) (h : ∀ a b, f a b = f b a → p) : False := $0_")]
    public async Task A_hopeless_search_ends(string marked)
    {
        using var cursor = new Cursor(Above + marked);
        Assert.Null(await CodeActions.FillAsync(cursor.Snapshot, cursor.Offset));
    }

    [Fact]
    public async Task A_search_can_be_cancelled()
    {
        using var cursor = new Cursor(Above + "theorem t : p → p := $0_");
        await cursor.Snapshot.DiagnosticsAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            CodeActions.FillAsync(cursor.Snapshot, cursor.Offset, new CancellationToken(canceled: true)));
    }

    [Fact]
    public async Task Listing_the_action_does_not_search()
    {
        using var cursor = new Cursor(Above + "theorem t : p → p := $0_");
        Assert.Empty(
            Assert.Single(
                await CodeActions.AtAsync(
                    cursor.Workspace, cursor.Snapshot, new Span(cursor.Offset, cursor.Offset), ActionKinds.Fill)).Edits);
    }
}
