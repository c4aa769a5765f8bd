namespace TinyLean.Elaboration.Tests;

/// <summary>One mistake gives one error.</summary>
public sealed class FollowOnTests
{
    [Fact]
    public void A_broken_instance_matches_no_goal_and_is_not_missed() => Source.HasMarkedErrors("""
        class Size (α : Type) where
          size : Nat
        instance : Size Nat := ⟨1⟩
        instance {α} [Size α] : Size (Missing α) := ⟨2⟩ -- error: undefined-variable
        example : Size.size Nat = 1 := rfl
        example := Size.size Bool
        """);

    [Fact]
    public void A_type_with_an_error_in_it_mismatches_nothing() => Source.HasMarkedErrors("""
        def f : Nat → := 0 -- error: syntax
        def g : Bool := f
        """);

    [Fact]
    public void An_arm_without_its_body_is_no_alternative_of_the_next() => Source.HasMarkedErrors("""
        def f : Nat → Nat
          | 0 -- error: syntax
          | k + 1 => k
        def g (k : Nat) : Nat → Nat
          | 0
          | k + 1 => k
        """);

    [Fact]
    public void Nothing_skips_the_kernel_unless_some_error_is_shown() => Source.HasMarkedErrors("""
        section
        variable (n : Nat)
        infix:50 " ≺ " => fun a b : Nat => a + n < b
        end
        theorem bogus : False := 1 ≺ 2 -- error: scope
        variable (h : Missing) -- error: undefined-variable
        theorem excused : False := h
        """);

    [Fact]
    public void An_instance_without_its_colon_declares_nothing_twice() => Source.HasMarkedErrors("""
        class C where
          c : Nat
        instance C where -- error: syntax
          c := 0
        """);
}
