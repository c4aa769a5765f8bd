inductive Tree (α : Type) where
| tip
| fork (left : Tree α) (value : α) (right : Tree α)

def size {α : Type} : Tree α → Nat
  | .tip => 0
  | .fork left _ right => size left + size right + 1

def mirror {α : Type} : Tree α → Tree α
  | .tip => .tip
  | .fork left value right => .fork (mirror right) value (mirror left)

def flatten {α : Type} : Tree α → List α
  | .tip => []
  | .fork left value right => flatten left ++ value :: flatten right

theorem mirror_mirror {α : Type} (tree : Tree α) : mirror (mirror tree) = tree := by
  induction tree with
  | tip => rfl
  | fork left value right onLeft onRight => simp [mirror, onLeft, onRight]

theorem size_mirror {α : Type} (tree : Tree α) : size (mirror tree) = size tree := by
  induction tree with
  | tip => rfl
  | fork left value right onLeft onRight =>
    simp only [mirror, size]
    rw [onLeft, onRight, Nat.add_comm (size right)]

theorem length_flatten {α : Type} (tree : Tree α) : (flatten tree).length = size tree := by
  induction tree with
  | tip => rfl
  | fork left value right onLeft onRight =>
    simp [flatten, size, onLeft, onRight, Nat.add_assoc]

theorem distribute (p q r : Prop) : p ∧ (q ∨ r) ↔ (p ∧ q) ∨ (p ∧ r) := by
  constructor
  · intro ⟨hp, either⟩
    cases either with
    | inl hq => exact Or.inl ⟨hp, hq⟩
    | inr hr => exact Or.inr ⟨hp, hr⟩
  · intro either
    cases either with
    | inl both => exact ⟨both.1, Or.inl both.2⟩
    | inr both => exact ⟨both.1, Or.inr both.2⟩

theorem length_mirror {α : Type} (tree : Tree α) : (flatten (mirror tree)).length = size tree := by
  have step : (flatten (mirror tree)).length = size (mirror tree) := by
    apply length_flatten
  rw [step]
  exact size_mirror tree
