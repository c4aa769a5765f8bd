/- Reversing a list twice gives it back. -/

variable {α : Type}

def reverse : List α → List α
  | [] => []
  | item :: rest => reverse rest ++ [item]

#eval reverse [1, 2, 3]

/-- The lemma that makes the induction below go through. -/
theorem reverse_append (front back : List α) : reverse (front ++ back) = reverse back ++ reverse front := by
  induction front with
  | nil => simp [reverse]
  | cons item rest ih => simp [reverse, ih, List.append_assoc]

theorem reverse_reverse (items : List α) : reverse (reverse items) = items := by
  induction items with
  | nil => rfl
  | cons item rest ih => simp [reverse, reverse_append, ih]

#print axioms reverse_reverse
