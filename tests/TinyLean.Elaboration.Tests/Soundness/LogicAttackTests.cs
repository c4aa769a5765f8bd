namespace TinyLean.Elaboration.Tests;

/// <summary>Attempts to prove <c>False</c> through equality, positivity, elimination, coverage and arithmetic.</summary>
public class LogicAttackTests
{
    [Fact]
    public void Stuck_matches_on_two_types_differ() => Source.HasMarkedErrors("""
        def zero (u : Unit) (n : Nat) : Nat := match n, u with | 0, _x => 0 | _ + 1, _x => 0
        def same (k : Nat) (n : Nat) : Nat := match n, k with | 0, x => x | _ + 1, x => x
        theorem boom (n : Nat) : zero () n = same 5 n := rfl -- error: type-mismatch
        theorem boom' (n : Nat) : same 5 n = zero () n := rfl -- error: type-mismatch
        """);

    [Fact]
    public void An_irrelevant_type_lends_no_eta() => Source.HasMarkedErrors("""
        theorem boom (f : .(A : Type) → (A → Nat) → A → Nat) :
            f Nat (fun n => n) 5 = f Unit (fun _ => 0) () := rfl -- error: type-mismatch
        theorem boom' (f : .(A : Type) → (A → Nat) → A → Nat) :
            f Unit (fun _ => 0) () = f Nat (fun n => n) 5 := rfl -- error: type-mismatch
        """);

    [Fact]
    public void A_negative_proposition_is_refuted_by_no_one() => Source.HasMarkedErrors("""
        inductive Curry : Prop where
          | mk : (Curry → False) → Curry
        def refute : Curry → False -- error: unsound-proof
          | .mk f => f (.mk f)
        """);

    [Fact]
    public void Mutual_types_cannot_share_a_negative_occurrence() => Source.HasMarkedErrors("""
        mutual
        inductive A where
          | mk : (B → Empty) → A
        inductive B where
          | mk : A → B
        end
        def refute : B → Empty
          | .mk (.mk f) => f (.mk (.mk f))
        theorem boom : False := nomatch refute (.mk (.mk refute)) -- error: unsound-proof
        """);

    [Fact]
    public void An_equation_cannot_smuggle_in_a_negative_occurrence() => Source.HasMarkedErrors("""
        inductive Bad : Type 1 where
          | mk (p : Prop) : (p = Nonempty Bad) → (p → False) → Bad
        theorem boom (b : Bad) : b = b := rfl -- error: unsound-proof
        """);

    [Fact]
    public void A_recursor_gives_no_data_from_a_proof() => Source.HasMarkedErrors("""
        def side (h : True ∨ True) : Bool := Or.rec (fun _ => true) (fun _ => false) h -- error: type-mismatch
        def side' (h : True ∨ True) : Bool := Or.casesOn h (fun _ => true) (fun _ => false) -- error: type-mismatch
        def choose (h : Nonempty Nat) : Nat := let ⟨n⟩ := h; n -- error: prop-elimination
        """);

    [Fact]
    public void A_structure_in_Prop_has_no_data_fields() => Source.HasMarkedErrors("""
        structure Hide : Prop where
          value : Nat
        def boom (h : Hide) : Nat := h.value -- error: unknown-field
        """);

    [Fact]
    public void Any_sort_is_no_way_out_of_Prop() => Source.HasMarkedErrors("""
        inductive Two.{u} : Sort u where
          | yes
          | no
        def boom (t : Two.{0}) : Bool := match t with | .yes => true | .no => false -- error: prop-elimination
        """);

    [Fact]
    public void Heterogeneous_equality_gives_no_injectivity() => Source.HasMarkedErrors("""
        theorem boom (α β : Type) (h : HEq ([] : List α) ([] : List β)) : α = β :=
            match h with | HEq.refl _ => rfl -- error: type-mismatch
        theorem boom' (h : Nat = Bool) : False := nomatch h -- error: missing-case
        theorem boom'' (α β : Type) (h : (α → Nat) = (β → Nat)) : α = β := match h with | rfl => rfl -- error: type-mismatch
        """);

    [Fact]
    public void A_fixed_point_is_no_cycle() => Source.HasMarkedErrors("""
        theorem boom (f : Nat → Nat) (n : Nat) (h : n = f n) : False := nomatch h -- error: missing-case
        theorem boom' (n : Nat) (h : n = 0 + n) : False := nomatch h -- error: missing-case
        theorem fine (n : Nat) (h : n = n + 1) : False := nomatch h
        """);

    [Fact]
    public void Literal_patterns_cover_nothing_else() => Source.HasMarkedErrors("""
        theorem boom : (n : Nat) → n < 2
          | 0 => Nat.le.step Nat.le.refl -- error: missing-case
          | 1 => Nat.le.refl
        theorem boom' : (c : Char) → c = 'a'
          | 'a' => rfl -- error: missing-case
        """);

    [Fact]
    public void Native_arithmetic_agrees_with_its_definition() => Source.HasMarkedErrors("""
        theorem fine : 0 ^ 0 = 1 ∧ 0 / 0 = 0 ∧ 0 - 1 = 0 := ⟨rfl, rfl, rfl⟩
        theorem boom : 4294967296 * 4294967296 = 0 := rfl -- error: type-mismatch
        theorem boom' : 1 ^ 4294967296 = 0 := rfl -- error: type-mismatch
        """);

    [Fact]
    public void No_universe_holds_itself() => Source.HasMarkedErrors("""
        def Small.{u} : Type u := Type u
        theorem boom : Small.{0} = Small.{0} := rfl -- error: unsound-proof
        """);
}
