/-
Propositions are types, and proofs are programs: an implication is a function, a conjunction is a
pair, and a disjunction is taken apart with `match`.
-/

namespace Logic

variable {p q r : Prop}

theorem chain (first : p → q) (second : q → r) : p → r :=
  fun proof => second (first proof)

theorem and_swap (both : p ∧ q) : q ∧ p := ⟨both.right, both.left⟩

theorem or_swap : p ∨ q → q ∨ p
  | .inl left => .inr left
  | .inr right => .inl right

theorem distribute : p ∧ (q ∨ r) → (p ∧ q) ∨ (p ∧ r)
  | ⟨common, .inl left⟩ => .inl ⟨common, left⟩
  | ⟨common, .inr right⟩ => .inr ⟨common, right⟩

/-- `¬p` is short for `p → False`. -/
theorem contrapose (implies : p → q) : ¬q → ¬p :=
  fun refutation proof => refutation (implies proof)

theorem none_of_all_not {α : Type} {holds : α → Prop} (never : ∀ x, ¬holds x) : ¬∃ x, holds x :=
  fun ⟨witness, proof⟩ => never witness proof

/-- This one needs classical logic. Hover over its name to see the axioms that it rests on. -/
theorem double_negation (irrefutable : ¬¬p) : p :=
  match Classical.em p with
  | .inl proof => proof
  | .inr refutation => absurd refutation irrefutable

-- Your turn.
theorem uncurry (curried : p → q → r) : p ∧ q → r := sorry

end Logic
