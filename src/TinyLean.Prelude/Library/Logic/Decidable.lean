import Logic.Logic

/-! Booleans, and the propositions that a program can test. -/

set_option autoImplicit true
universe u v w

/-- Chooses by a Boolean. Only the branch that is chosen is evaluated. -/
def cond {α : Sort u} (c : Bool) (x y : α) : α :=
  match c with
  | true => x
  | false => y

/-- `x || y`: whether either is true. `y` is evaluated only if `x` is false. -/
def Bool.or (x y : Bool) : Bool :=
  match x with
  | false => y
  | true => true

/-- `x && y`: whether both are true. `y` is evaluated only if `x` is true. -/
def Bool.and (x y : Bool) : Bool :=
  match x with
  | false => false
  | true => y

/-- `!x`: the other Boolean. -/
def Bool.not : Bool → Bool
  | true => false
  | false => true

/-- `x ^^ y`: whether exactly one is true. -/
def Bool.xor (x y : Bool) : Bool := cond x y.not y

/-- `1` for true and `0` for false. -/
def Bool.toNat (b : Bool) : Nat := cond b 1 0

export Bool (or and not xor)

infixl:30 " || " => or
infixl:35 " && " => and
infixl:33 " ^^ " => xor
prefix:40 "!" => not

/-- A proof or a refutation of a proposition, which a program can inspect. -/
class inductive Decidable (p : Prop) : Type where
  /-- The proposition is false, for this reason. -/
  | isFalse (h : ¬p) : Decidable p
  /-- The proposition is true, for this reason. -/
  | isTrue (h : p) : Decidable p

/-- Whether a decidable proposition holds. -/
def Decidable.decide (p : Prop) [h : Decidable p] : Bool :=
  match h with
  | .isTrue _ => true
  | .isFalse _ => false

export Decidable (isTrue isFalse decide)

/-- A property that can be decided of every value. -/
abbrev DecidablePred {α : Sort u} (r : α → Prop) := (a : α) → Decidable (r a)

/-- A relation that can be decided of any two values. -/
abbrev DecidableRel {α : Sort u} {β : Sort v} (r : α → β → Prop) := (a : α) → (b : β) → Decidable (r a b)

/-- A type whose values can be tested for equality, with a proof of the answer. -/
abbrev DecidableEq (α : Sort u) := (a b : α) → Decidable (a = b)

/-- Decides whether two values are equal. -/
def decEq {α : Sort u} [inst : DecidableEq α] (a b : α) : Decidable (a = b) := inst a b

/-- `if c then t else e`. Only the branch that is chosen is evaluated. -/
def ite {α : Sort u} (c : Prop) [h : Decidable c] (t e : α) : α :=
  match h with
  | isTrue _ => t
  | isFalse _ => e

/-- `if h : c then t else e`, whose branches know which way the condition went. -/
def dite {α : Sort u} (c : Prop) [h : Decidable c] (t : c → α) (e : ¬c → α) : α :=
  match h with
  | isTrue proof => t proof
  | isFalse refutation => e refutation

theorem if_pos {c : Prop} {h : Decidable c} (hc : c) {α : Sort u} {t e : α} : @ite α c h t e = t :=
  match h with
  | isTrue _ => rfl
  | isFalse hnc => absurd hc hnc

theorem if_neg {c : Prop} {h : Decidable c} (hnc : ¬c) {α : Sort u} {t e : α} : @ite α c h t e = e :=
  match h with
  | isTrue hc => absurd hc hnc
  | isFalse _ => rfl

theorem dif_pos {c : Prop} {h : Decidable c} (hc : c) {α : Sort u} {t : c → α} {e : ¬c → α} : @dite α c h t e = t hc :=
  match h with
  | isTrue _ => rfl
  | isFalse hnc => absurd hc hnc

theorem dif_neg {c : Prop} {h : Decidable c} (hnc : ¬c) {α : Sort u} {t : c → α} {e : ¬c → α} : @dite α c h t e = e hnc :=
  match h with
  | isTrue hc => absurd hc hnc
  | isFalse _ => rfl

theorem decide_eq_true {p : Prop} [inst : Decidable p] : p → decide p = true := fun hp =>
  match inst with
  | isTrue _ => rfl
  | isFalse hnp => absurd hp hnp

theorem decide_eq_false {p : Prop} [inst : Decidable p] : ¬p → decide p = false := fun hnp =>
  match inst with
  | isTrue hp => absurd hp hnp
  | isFalse _ => rfl

/-- A proposition whose decision procedure answers `true` holds. With `rfl`, this proves it by computation. -/
theorem of_decide_eq_true {p : Prop} [inst : Decidable p] : decide p = true → p :=
  match inst with
  | isTrue hp => fun _ => hp
  | isFalse _ => nofun

/-- A proposition whose decision procedure answers `false` does not hold. -/
theorem of_decide_eq_false {p : Prop} [inst : Decidable p] : decide p = false → ¬p :=
  match inst with
  | isTrue _ => nofun
  | isFalse hnp => fun _ => hnp

/-- Splits on whether a decidable proposition holds. -/
def Decidable.byCases {p : Prop} {q : Sort u} [dec : Decidable p] (h1 : p → q) (h2 : ¬p → q) : q := dite p h1 h2

/-- The excluded middle, which needs no axiom for a decidable proposition. -/
theorem Decidable.em (p : Prop) [Decidable p] : p ∨ ¬p := dite p Or.inl Or.inr

/-- A decidable proposition holds if its negation is contradictory. -/
theorem Decidable.byContradiction {p : Prop} [dec : Decidable p] (h : ¬p → False) : p :=
  (Decidable.em p).resolve_right h

theorem Decidable.of_not_not {p : Prop} [Decidable p] : ¬¬p → p := Decidable.byContradiction

/-- Decides a proposition by deciding an equivalent one. -/
def decidable_of_iff {b : Prop} (a : Prop) (h : a ↔ b) [Decidable a] : Decidable b :=
  if ha : a then isTrue (h.mp ha) else isFalse (mt h.mpr ha)

/-- `decidable_of_iff`, with the proposition that is already decidable left implicit. -/
def decidable_of_decidable_of_iff {p q : Prop} [Decidable p] (h : p ↔ q) : Decidable q := decidable_of_iff p h

/-- Decides a proposition by a Boolean that is true exactly when it holds. -/
def decidable_of_bool {a : Prop} (b : Bool) (h : b = true ↔ a) : Decidable a :=
  match b, h with
  | true, h => isTrue (h.mp rfl)
  | false, h => isFalse fun ha => nomatch h.mpr ha

instance instDecidableTrue : Decidable True := isTrue trivial
instance instDecidableFalse : Decidable False := isFalse not_false

instance instDecidableAnd {p q : Prop} [dp : Decidable p] [dq : Decidable q] : Decidable (p ∧ q) :=
  match dp with
  | isTrue hp => decidable_of_iff q ⟨And.intro hp, And.right⟩
  | isFalse hnp => isFalse (mt And.left hnp)

instance instDecidableOr {p q : Prop} [dp : Decidable p] [dq : Decidable q] : Decidable (p ∨ q) :=
  match dp with
  | isTrue hp => isTrue (.inl hp)
  | isFalse hnp => decidable_of_iff q ⟨Or.inr, fun h => h.resolve_left hnp⟩

instance instDecidableNot {p : Prop} [dp : Decidable p] : Decidable (¬p) :=
  match dp with
  | isTrue hp => isFalse (not_not_intro hp)
  | isFalse hnp => isTrue hnp

instance instDecidableForall {p q : Prop} [dp : Decidable p] [dq : Decidable q] : Decidable (p → q) :=
  match dp with
  | isTrue hp => decidable_of_iff q ⟨fun hq _ => hq, fun h => h hp⟩
  | isFalse hnp => isTrue fun hp => absurd hp hnp

instance instDecidableIff {p q : Prop} [Decidable p] [Decidable q] : Decidable (p ↔ q) :=
  decidable_of_iff ((p → q) ∧ (q → p)) ⟨fun h => ⟨h.left, h.right⟩, fun h => ⟨h.mp, h.mpr⟩⟩

instance instDecidableEqOfIff {p q : Prop} [Decidable (p ↔ q)] : Decidable (p = q) :=
  decidable_of_iff (p ↔ q) ⟨propext, Iff.of_eq⟩

/-- Decides whether two propositions are equal. -/
@[deprecated instDecidableEqOfIff] def instDecidableEqProp {p q : Prop} [Decidable (p ↔ q)] : Decidable (p = q) := inferInstance

/-- `decide`, with the decision given explicitly. -/
def toBoolUsing {p : Prop} (d : Decidable p) : Bool := @decide p d

theorem toBoolUsing_eq_true {p : Prop} (d : Decidable p) (h : p) : toBoolUsing d = true := decide_eq_true h
theorem of_toBoolUsing_eq_true {p : Prop} {d : Decidable p} (h : toBoolUsing d = true) : p := of_decide_eq_true h
theorem of_toBoolUsing_eq_false {p : Prop} {d : Decidable p} (h : toBoolUsing d = false) : ¬p := of_decide_eq_false h

instance instDecidableIte {c t e : Prop} [dc : Decidable c] [dt : Decidable t] [de : Decidable e] :
    Decidable (if c then t else e) :=
  match dc with
  | isTrue _ => dt
  | isFalse _ => de

instance instDecidableDite {c : Prop} {t : c → Prop} {e : ¬c → Prop} [dc : Decidable c]
    [dt : (h : c) → Decidable (t h)] [de : (h : ¬c) → Decidable (e h)] : Decidable (if h : c then t h else e h) :=
  match dc with
  | isTrue h => dt h
  | isFalse h => de h

/-- Decides whether two Booleans are equal. -/
protected def Bool.decEq : (a b : Bool) → Decidable (a = b)
  | true, true | false, false => isTrue rfl
  | true, false | false, true => isFalse nofun

instance instDecidableEqBool : DecidableEq Bool := Bool.decEq
instance instDecidableEqPUnit : DecidableEq PUnit := fun a b => isTrue (Subsingleton.elim a b)
instance instDecidableEqEmpty : DecidableEq Empty := fun a => a.elim

instance instDecidableEqProd [DecidableEq α] [DecidableEq β] : DecidableEq (α × β) := fun x y =>
  decidable_of_iff (x.1 = y.1 ∧ x.2 = y.2) ⟨fun h => Prod.ext h.left h.right, fun h => ⟨congrArg Prod.fst h, congrArg Prod.snd h⟩⟩

instance instDecidableEqSum [DecidableEq α] [DecidableEq β] : DecidableEq (α ⊕ β)
  | .inl a, .inl b => decidable_of_iff (a = b) ⟨congrArg Sum.inl, fun | rfl => rfl⟩
  | .inr a, .inr b => decidable_of_iff (a = b) ⟨congrArg Sum.inr, fun | rfl => rfl⟩
  | .inl _, .inr _ => isFalse nofun
  | .inr _, .inl _ => isFalse nofun

instance Subtype.instDecidableEq {α : Sort u} {p : α → Prop} [DecidableEq α] : DecidableEq { x // p x } := fun a b =>
  decidable_of_iff (a.val = b.val) ⟨Subtype.ext, congrArg Subtype.val⟩

/-- Types with a Boolean test for equality, `==`. -/
class BEq (α : Type u) where
  /-- `a == b`: whether the two are the same. -/
  beq : α → α → Bool

infix:50 " == " => BEq.beq

/-- `a != b`: whether the two differ. -/
def bne {α : Type u} [BEq α] (a b : α) : Bool := !(a == b)

infix:50 " != " => bne

instance (priority := 500) instBEqOfDecidableEq {α : Type u} [DecidableEq α] : BEq α := ⟨fun a b => decide (a = b)⟩

instance [BEq α] [BEq β] : BEq (α × β) := ⟨fun x y => x.1 == y.1 && x.2 == y.2⟩

/-- Says that `==` is true exactly of equal values. -/
class LawfulBEq (α : Type u) [BEq α] : Prop where
  /-- Values that pass the test are equal. -/
  eq_of_beq : ∀ {a b : α}, (a == b) = true → a = b
  /-- Every value passes the test against itself. -/
  protected rfl : ∀ {a : α}, (a == a) = true

export LawfulBEq (eq_of_beq)

instance instLawfulBEq {α : Type u} [DecidableEq α] : LawfulBEq α := ⟨of_decide_eq_true, decide_eq_true rfl⟩

instance [BEq α] [BEq β] : BEq (α ⊕ β) where
  beq
    | .inl a, .inl b | .inr a, .inr b => a == b
    | _, _ => false

instance {α : Type u} {p : α → Prop} [BEq α] : BEq { x // p x } := ⟨fun a b => a.val == b.val⟩

instance Subtype.instLawfulBEq {α : Type u} {p : α → Prop} [BEq α] [LawfulBEq α] : LawfulBEq { x // p x } :=
  ⟨fun h => Subtype.ext (eq_of_beq h), LawfulBEq.rfl (α := α)⟩

/-- Says that every value is `==` to itself. -/
class ReflBEq (α : Type u) [BEq α] : Prop where
  /-- Every value passes the test against itself. -/
  protected rfl : ∀ {a : α}, (a == a) = true

/-- Says that `==` is symmetric and transitive. -/
class PartialEquivBEq (α : Type u) [BEq α] : Prop where
  /-- The two sides may change places. -/
  symm : ∀ {a b : α}, (a == b) = true → (b == a) = true
  /-- Two steps make one. -/
  trans : ∀ {a b c : α}, (a == b) = true → (b == c) = true → (a == c) = true

/-- Says that `==` is an equivalence. -/
class EquivBEq (α : Type u) [BEq α] : Prop extends PartialEquivBEq α, ReflBEq α

instance (priority := low) {α : Type u} [BEq α] [LawfulBEq α] : EquivBEq α where
  rfl := LawfulBEq.rfl
  symm h := eq_of_beq h ▸ LawfulBEq.rfl
  trans h rest := (eq_of_beq h).symm ▸ rest
