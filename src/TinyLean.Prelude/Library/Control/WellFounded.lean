import Lemmas.Nat.Division

/-! Well-founded relations, and the principles of recursion that go beyond one step at a time. -/

universe u v

/-- `x` is accessible if every chain that descends from it by `r` ends. -/
inductive Acc {α : Sort u} (r : α → α → Prop) : α → Prop where
  /-- A value is accessible if all those below it are. -/
  | intro (x : α) (h : (y : α) → r y x → Acc r y) : Acc r x

/-- A relation is well founded if no chain descends by it for ever. Recursion along it then ends. -/
inductive WellFounded {α : Sort u} (r : α → α → Prop) : Prop where
  /-- A relation is well founded if every value is accessible. -/
  | intro (h : ∀ a, Acc r a) : WellFounded r

/-- A type with a chosen well-founded relation. -/
class WellFoundedRelation (α : Sort u) where
  /-- The relation: `rel a b` says that `a` is smaller. -/
  rel : α → α → Prop
  /-- The proof that it is well founded. -/
  wf : WellFounded rel

section
variable {α : Sort u} {β : Sort v} {r : α → α → Prop}

/-- What is below an accessible value is accessible. -/
theorem Acc.inv {x y : α} (h₁ : Acc r x) (h₂ : r y x) : Acc r y :=
  match h₁ with
  | ⟨_, below⟩ => below y h₂

theorem WellFounded.apply (wf : WellFounded r) (a : α) : Acc r a :=
  match wf with
  | ⟨all⟩ => all a

/-- Recursion on the proof that `x` is accessible. `F` may use the results for everything below its argument. -/
def WellFounded.fixF {C : α → Sort v} (F : (x : α) → ((y : α) → r y x → C y) → C x) (x : α) (a : Acc r x) : C x :=
  Acc.rec (motive := fun x _ => C x) (fun x _ results => F x results) a

/-- Well-founded recursion: `F` may use the results for everything below its argument. -/
def WellFounded.fix {α : Sort u} {C : α → Sort v} {r : α → α → Prop}
    (hwf : WellFounded r) (F : (x : α) → ((y : α) → r y x → C y) → C x) (x : α) : C x :=
  fixF F x (hwf.apply x)

/-- The equation that a function defined by well-founded recursion satisfies. -/
theorem WellFounded.fix_eq {C : α → Sort v} (hwf : WellFounded r) (F : (x : α) → ((y : α) → r y x → C y) → C x) (x : α) :
    fix hwf F x = F x fun y _ => fix hwf F y :=
  have unfolded : ∀ a : Acc r x, fixF F x a = F x fun y below => fixF F y (a.inv below) := fun | ⟨_, _⟩ => rfl
  unfolded (hwf.apply x)

/-- Well-founded induction: the property may be assumed of everything below. -/
theorem WellFounded.induction {C : α → Prop} (hwf : WellFounded r) (a : α) (h : ∀ x, (∀ y, r y x → C y) → C x) : C a :=
  hwf.fix h a

/-- Relates two values if `r` relates their images. -/
def InvImage (r : β → β → Prop) (f : α → β) : α → α → Prop := fun a₁ a₂ => r (f a₁) (f a₂)

theorem InvImage.wf {r : β → β → Prop} (f : α → β) (h : WellFounded r) : WellFounded (InvImage r f) :=
  ⟨fun a => h.induction (C := fun b => ∀ x, f x = b → Acc (InvImage r f) x) (f a)
    (fun _ ih x image => ⟨x, fun y below => ih (f y) (image ▸ below) y rfl⟩) a rfl⟩

/-- Orders values by their images under a function. -/
@[reducible] def invImage (f : α → β) (h : WellFoundedRelation β) : WellFoundedRelation α :=
  ⟨InvImage h.rel f, InvImage.wf f h.wf⟩

end

namespace Nat

/-- Strong recursion: the result for `n` may use the results for all smaller numbers. -/
@[elab_as_elim] protected def strongRecOn {motive : Nat → Sort u} (n : Nat)
    (ind : ∀ n, (∀ m, m < n → motive m) → motive n) : motive n :=
  ind n fun m (_ : m < n) => Nat.strongRecOn m ind

/-- The natural numbers are well founded under `<`. -/
@[reducible] def lt_wfRel : WellFoundedRelation Nat := ⟨(· < ·), ⟨fun n => Nat.strongRecOn n Acc.intro⟩⟩

/-- The results for all the numbers below `t`, as nested pairs with the largest first. -/
protected def below {motive : Nat → Sort u} : (t : Nat) → Sort (max 1 u)
  | 0 => PUnit
  | n + 1 => motive n ×' @Nat.below motive n

/-- Course-of-values recursion: each step is given the table of all earlier results. -/
protected def brecOn {motive : Nat → Sort u} (t : Nat) (F : (t : Nat) → @Nat.below motive t → motive t) : motive t :=
  F t (Nat.rec (motive := @Nat.below motive) PUnit.unit (fun n table => ⟨F n table, table⟩) t)

end Nat

instance : WellFoundedRelation Nat := Nat.lt_wfRel

/-- Orders values by a natural number that is computed from each. -/
abbrev measure {α : Sort u} (f : α → Nat) : WellFoundedRelation α := invImage f Nat.lt_wfRel

section

variable {α : Type u} {β : Type v}

/-- Orders pairs by their first components, and then by their second. -/
protected inductive Prod.Lex (ra : α → α → Prop) (rb : β → β → Prop) : α × β → α × β → Prop where
  /-- The first components decide. -/
  | left {a₁ : α} (b₁ : β) {a₂ : α} (b₂ : β) (h : ra a₁ a₂) : Prod.Lex ra rb (a₁, b₁) (a₂, b₂)
  /-- The first components are equal, and the second decide. -/
  | right (a : α) {b₁ b₂ : β} (h : rb b₁ b₂) : Prod.Lex ra rb (a, b₁) (a, b₂)

theorem Prod.lex_def {ra : α → α → Prop} {rb : β → β → Prop} {p q : α × β} :
    Prod.Lex ra rb p q ↔ ra p.1 q.1 ∨ p.1 = q.1 ∧ rb p.2 q.2 :=
  match p, q with
  | (_, _), (_, _) =>
    ⟨fun | .left _ _ h => .inl h | .right _ h => .inr ⟨rfl, h⟩, fun | .inl h => .left _ _ h | .inr ⟨rfl, h⟩ => .right _ h⟩

/-- Orders pairs by their first components, and then by their second. -/
@[reducible] def Prod.lex (first : WellFoundedRelation α) (second : WellFoundedRelation β) : WellFoundedRelation (α × β) where
  rel := Prod.Lex first.rel second.rel
  wf := ⟨fun (a, b) => first.wf.induction (C := fun a => ∀ b, Acc _ (a, b)) a (fun a earlier b =>
    second.wf.induction (C := fun b => Acc _ (a, b)) b fun _ same =>
      ⟨_, fun | _, .left b _ h => earlier _ h b | _, .right _ h => same _ h⟩) b⟩

instance [first : WellFoundedRelation α] [second : WellFoundedRelation β] : WellFoundedRelation (α × β) := Prod.lex first second
end

/-- Says that the first relation holds only where the second does. -/
def Subrelation {α : Sort u} (q r : α → α → Prop) : Prop := ∀ {x y}, q x y → r x y

theorem Subrelation.wf {α : Sort u} {q r : α → α → Prop} (part : Subrelation q r) (h : WellFounded r) : WellFounded q :=
  ⟨fun a => h.induction a fun x earlier => ⟨x, fun y below => earlier y (part below)⟩⟩

/-- Recursion on an accessible value, for a motive that does not mention the proof. -/
noncomputable def Acc.ndrecOn {α : Sort u} {r : α → α → Prop} {C : α → Sort v} {a : α} (accessible : Acc r a)
    (step : (x : α) → ((y : α) → r y x → Acc r y) → ((y : α) → r y x → C y) → C x) : C a :=
  Acc.rec (motive := fun x _ => C x) step accessible

/-- Strong recursion, with zero as a case of its own. -/
@[elab_as_elim] protected def Nat.caseStrongRecOn {motive : Nat → Sort u} (a : Nat) (zero : motive 0)
    (ind : ∀ n, (∀ m, m ≤ n → motive m) → motive (n + 1)) : motive a :=
  Nat.strongRecOn (motive := motive) a fun
    | 0, _ => zero
    | n + 1, earlier => ind n fun m le => earlier m (Nat.lt_succ_of_le le)
