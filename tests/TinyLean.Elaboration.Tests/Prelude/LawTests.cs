namespace TinyLean.Elaboration.Tests;

/// <summary>Proofs that are written for Lean's library check against the prelude.</summary>
public class LawTests
{
    private const string Variables = "(m n : Nat) (i j : Int) (o : Option Nat) (xs ys : List Nat) (as : Array Nat) (p : Nat → Bool)";

    [Theory]
    [InlineData("(-i).gcd j = i.gcd j ∧ (i + j * 2) % 2 = i % 2")]
    [InlineData("0 < -i ↔ i < 0")]
    [InlineData("(n ^^^ n) ||| m = m")]
    [InlineData("o.map (· + 1) = none ↔ o = none")]
    [InlineData("(xs.filter p).reverse = xs.reverse.filter p")]
    [InlineData("(xs ++ [n]).getLast? = some n ∧ (xs ++ ys).drop xs.length = ys")]
    [InlineData("(xs.map (· + 1))[n]? = xs[n]?.map (· + 1)")]
    [InlineData("(xs ++ ys).count n = xs.count n + ys.count n")]
    [InlineData("xs <+: xs ++ ys ∧ ys <:+ xs ++ ys ∧ xs <:+: xs")]
    [InlineData("n ∈ xs.mergeSort ↔ n ∈ xs")]
    [InlineData("((as.push n).map (· + 1)).size = as.size + #[m].size")]
    [InlineData("n ∈ as.push m ↔ n ∈ as ∨ n = m")]
    public void The_simp_set_proves(string claim) => Source.Says($"example {Variables} : {claim} := by simp", "");

    [Theory]
    [InlineData("[1, 2, 3].Perm [3, 1, 2] ∧ ¬[1, 1].Perm [1, 2]")]
    [InlineData("[1, 3].Sublist [1, 2, 3] ∧ [2] <:+: [1, 2, 3] ∧ ¬[2] <+: [1, 2]")]
    [InlineData("(-3 : Int) ∣ 6 ∧ Nat.isPowerOfTwo 8 ∧ ¬Nat.isPowerOfTwo 0")]
    [InlineData("∀ x y : BitVec 2, x + y - y = x")]
    public void Deciding_proves(string claim) => Source.Says($"example : {claim} := by decide", "");

    [Fact]
    public void A_lemma_takes_the_arguments_that_any_version_of_Lean_gave_it() => Source.Says(
        """
        example (xs ys : List Nat) : (xs ++ ys).length = xs.length + ys.length := List.length_append
        example (xs ys : List Nat) : (xs ++ ys).length = xs.length + ys.length := List.length_append xs ys
        example (a b : Bool) (h : (a && b) = true) : a = true ∧ b = true := Bool.and_eq_true a b ▸ h
        """,
        "");

    [Fact]
    public void A_monad_is_proved_lawful_field_by_field_or_from_three_laws() => Source.Says(
        """
        def Env (α : Type) := Nat → α
        instance : Monad Env where
          pure a := fun _ => a
          bind x f := fun n => f (x n) n
        example : LawfulMonad Env where
          map_const := rfl
          id_map x := by simp [Functor.map]
          seqLeft_eq _ _ := rfl
          seqRight_eq _ _ := rfl
          pure_seq g x := by simp [Seq.seq, Functor.map, pure]
          bind_pure_comp _ _ := rfl
          bind_map _ _ := rfl
          pure_bind _ _ := rfl
          bind_assoc _ _ _ := rfl
        example : LawfulMonad Env := .mk' Env (fun _ => rfl) (fun _ _ => rfl) fun _ _ _ => rfl
        example (x : StateT Nat (ExceptT String Id) Nat) : (do let a ← x; pure a) = x := by simp
        """,
        "");
}
