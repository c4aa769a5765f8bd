/- Insertion sort sorts: its result is in order, and has each number as often as its input. -/

namespace Sorting

def insert (new : Nat) : List Nat → List Nat
  | [] => [new]
  | first :: rest => if new ≤ first then new :: first :: rest else first :: insert new rest

def sort : List Nat → List Nat
  | [] => []
  | first :: rest => insert first (sort rest)

#eval sort [3, 1, 4, 1, 5, 9, 2, 6]

/-- Each item is at most the next. -/
inductive Sorted : List Nat → Prop where
  | empty : Sorted []
  | single (only : Nat) : Sorted [only]
  | step {a b : Nat} {rest : List Nat} (ordered : a ≤ b) (later : Sorted (b :: rest)) : Sorted (a :: b :: rest)

theorem le_of_not_le {a b : Nat} (larger : ¬a ≤ b) : b ≤ a := by
  cases Nat.le_total a b with
  | inl smaller => contradiction
  | inr answer => exact answer

theorem insert_sorted (new : Nat) {items : List Nat} (sorted : Sorted items) : Sorted (insert new items) := by
  induction sorted with
  | empty => exact .single new
  | single only =>
    by_cases fits : new ≤ only
    · simp [insert, fits]
      exact .step fits (.single only)
    · simp [insert, fits]
      exact .step (le_of_not_le fits) (.single new)
  | @step a b rest ordered later ih =>
    by_cases beforeFirst : new ≤ a
    · simp [insert, beforeFirst]
      exact .step beforeFirst (.step ordered later)
    · by_cases beforeSecond : new ≤ b
      · simp [insert, beforeFirst, beforeSecond]
        exact .step (le_of_not_le beforeFirst) (.step beforeSecond later)
      · simp [insert, beforeFirst, beforeSecond] at ih ⊢
        exact .step ordered ih

theorem sort_sorted (items : List Nat) : Sorted (sort items) := by
  induction items with
  | nil => exact .empty
  | cons first rest ih => exact insert_sorted first ih

/-- How often a number occurs. -/
def count (sought : Nat) : List Nat → Nat
  | [] => 0
  | first :: rest => (if first = sought then 1 else 0) + count sought rest

theorem count_insert (sought new : Nat) (items : List Nat) : count sought (insert new items) = count sought (new :: items) := by
  induction items with
  | nil => rfl
  | cons first rest ih =>
    by_cases fits : new ≤ first
    · simp [insert, fits]
    · simp only [insert, if_neg fits, count, ih]
      exact Nat.add_left_comm _ _ _

/-- Nothing is lost and nothing is added. -/
theorem count_sort (sought : Nat) (items : List Nat) : count sought (sort items) = count sought items := by
  induction items with
  | nil => rfl
  | cons first rest ih => rw [sort, count_insert, count, count, ih]

end Sorting
