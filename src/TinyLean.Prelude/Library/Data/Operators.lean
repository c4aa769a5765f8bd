import Language.Coe

/-! The classes behind numerals and operators. An instance gives the notation a meaning for a type. -/

set_option autoImplicit true
universe u v w

/-- What the numeral `n` means in the type `α`. -/
class OfNat (α : Type u) (n : Nat) where
  /-- The value that the numeral stands for. -/
  ofNat : α

instance instOfNatNat (n : Nat) : OfNat Nat n := ⟨n⟩

/-- What a numeral with a point or an exponent, such as `1.5` or `2e3`, means in the type `α`. -/
class OfScientific (α : Type u) where
  /-- `mantissa * 10 ^ decimalExponent`, where the exponent is negated if `exponentSign` is true. -/
  ofScientific (mantissa : Nat) (exponentSign : Bool) (decimalExponent : Nat) : α

/-- Types with a `0`. -/
class Zero (α : Type u) where
  /-- The value written `0`. -/
  zero : α

instance (priority := low) Zero.toOfNat0 {α : Type u} [Zero α] : OfNat α 0 := ⟨Zero.zero⟩

instance (priority := low) Zero.ofOfNat0 {α : Type u} [OfNat α 0] : Zero α := ⟨0⟩

/-- Types with a `1`. -/
class One (α : Type u) where
  /-- The value written `1`. -/
  one : α

instance (priority := low) One.toOfNat1 {α : Type u} [One α] : OfNat α 1 := ⟨One.one⟩

instance (priority := low) One.ofOfNat1 {α : Type u} [OfNat α 1] : One α := ⟨1⟩

/-- Types that natural numbers convert to by themselves. -/
class NatCast (R : Type u) where
  /-- The conversion, which is shown as `↑n`. -/
  protected natCast : Nat → R

/-- A natural number, as a value of another type of numbers. -/
protected abbrev Nat.cast {R : Type u} [NatCast R] : Nat → R := NatCast.natCast

instance instNatCastNat : NatCast Nat := ⟨fun n => n⟩
instance instCoeTailNatOfNatCast [NatCast R] : CoeTail Nat R := ⟨NatCast.natCast⟩
instance instCoeHTCTNatOfNatCast [NatCast R] : CoeHTCT Nat R := ⟨NatCast.natCast⟩

/-- The meaning of `a + b`, where the operands and the result may have different types. -/
class HAdd (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a + b`: the sum. -/
  hAdd : α → β → γ

/-- The meaning of `a + b` within one type. -/
class Add (α : Type u) where
  /-- The operation behind `a + b`. -/
  add : α → α → α

@[default_instance] instance instHAdd [Add α] : HAdd α α α := ⟨fun a b => Add.add a b⟩

infixl:65 " + " => HAdd.hAdd

/-- The meaning of `a - b`, where the operands and the result may have different types. -/
class HSub (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a - b`: the difference. On `Nat` it stops at zero. -/
  hSub : α → β → γ

/-- The meaning of `a - b` within one type. -/
class Sub (α : Type u) where
  /-- The operation behind `a - b`. -/
  sub : α → α → α

@[default_instance] instance instHSub [Sub α] : HSub α α α := ⟨fun a b => Sub.sub a b⟩

infixl:65 " - " => HSub.hSub

/-- The meaning of `a * b`, where the operands and the result may have different types. -/
class HMul (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a * b`: the product. -/
  hMul : α → β → γ

/-- The meaning of `a * b` within one type. -/
class Mul (α : Type u) where
  /-- The operation behind `a * b`. -/
  mul : α → α → α

@[default_instance] instance instHMul [Mul α] : HMul α α α := ⟨fun a b => Mul.mul a b⟩

infixl:70 " * " => HMul.hMul

/-- The meaning of `a / b`, where the operands and the result may have different types. -/
class HDiv (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a / b`: the quotient. On `Nat` it rounds down, and `a / 0` is `0`. -/
  hDiv : α → β → γ

/-- The meaning of `a / b` within one type. -/
class Div (α : Type u) where
  /-- The operation behind `a / b`. -/
  div : α → α → α

@[default_instance] instance instHDiv [Div α] : HDiv α α α := ⟨fun a b => Div.div a b⟩

infixl:70 " / " => HDiv.hDiv

/-- The meaning of `a % b`, where the operands and the result may have different types. -/
class HMod (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a % b`: the remainder. On `Nat` and `Int`, `a % 0` is `a`. -/
  hMod : α → β → γ

/-- The meaning of `a % b` within one type. -/
class Mod (α : Type u) where
  /-- The operation behind `a % b`. -/
  mod : α → α → α

@[default_instance] instance instHMod [Mod α] : HMod α α α := ⟨fun a b => Mod.mod a b⟩

infixl:70 " % " => HMod.hMod

/-- The meaning of `a ++ b`, where the operands and the result may have different types. -/
class HAppend (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a ++ b`: one followed by the other. -/
  hAppend : α → β → γ

/-- The meaning of `a ++ b` within one type. -/
class Append (α : Type u) where
  /-- The operation behind `a ++ b`. -/
  append : α → α → α

@[default_instance] instance instHAppendOfAppend [Append α] : HAppend α α α := ⟨fun a b => Append.append a b⟩

infixl:65 " ++ " => HAppend.hAppend

/-- The meaning of `a ^ b`, where the operands and the result may have different types. -/
class HPow (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a ^ b`: `a` raised to the power `b`. -/
  hPow : α → β → γ

/-- The meaning of `a ^ b`, where the result has the type of the base. -/
class Pow (α : Type u) (β : Type v) where
  /-- The operation behind `a ^ b`. -/
  pow : α → β → α

/-- The meaning of `a ^ n`, where the exponent is a natural number. -/
class NatPow (α : Type u) where
  /-- The operation behind `a ^ n`. -/
  protected pow : α → Nat → α

/-- The meaning of `a ^ b`, where base and exponent have one type. -/
class HomogeneousPow (α : Type u) where
  /-- The operation behind `a ^ b`. -/
  protected pow : α → α → α

@[default_instance] instance instPowOfHomogeneousPow [HomogeneousPow α] : Pow α α := ⟨fun a b => HomogeneousPow.pow a b⟩
@[default_instance] instance instHPow [Pow α β] : HPow α β α := ⟨fun a b => Pow.pow a b⟩
@[default_instance] instance instPowNat [NatPow α] : Pow α Nat := ⟨fun a n => NatPow.pow a n⟩

infixr:80 " ^ " => HPow.hPow

/-- The meaning of `a • b`, where the operands and the result may have different types. -/
class HSMul (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  /-- `a • b`: `b` scaled by `a`. -/
  hSMul : α → β → γ

/-- The meaning of `a • b`, where the result has the type of `b`. -/
class SMul (M : Type u) (α : Type v) where
  /-- The operation behind `a • b`. -/
  smul : M → α → α

@[default_instance] instance instHSMul [SMul α β] : HSMul α β β := ⟨fun a b => SMul.smul a b⟩

infixr:73 " • " => HSMul.hSMul

/-- The meaning of `-a`. -/
class Neg (α : Type u) where
  /-- `-a`: the opposite of `a`. -/
  neg : α → α

prefix:75 "-" => Neg.neg

/-- The meaning of `a⁻¹`. -/
class Inv (α : Type u) where
  /-- `a⁻¹`: the inverse of `a`. -/
  inv : α → α

postfix:max "⁻¹" => Inv.inv

/-- The meaning of `a ∣ b`. -/
class Dvd (α : Type u) where
  /-- `a ∣ b`: `b` is a multiple of `a`. The bar is typed `\|`. -/
  dvd : α → α → Prop

infix:50 " ∣ " => Dvd.dvd

/-- The meaning of `a ≤ b`. -/
class LE (α : Type u) where
  /-- `a ≤ b`: `a` is at most `b`. -/
  le : α → α → Prop

infix:50 " ≤ " => LE.le
infix:50 " <= " => LE.le

/-- The meaning of `a < b`. -/
class LT (α : Type u) where
  /-- `a < b`: `a` is less than `b`. -/
  lt : α → α → Prop

infix:50 " < " => LT.lt

/-- The meaning of `a ⊆ b`. -/
class HasSubset (α : Type u) where
  /-- `a ⊆ b`: every member of `a` is in `b`. -/
  Subset : α → α → Prop

infix:50 " ⊆ " => HasSubset.Subset

/-- `a ⊇ b` is `b ⊆ a`. -/
abbrev Superset [HasSubset α] (a b : α) : Prop := b ⊆ a

infix:50 " ⊇ " => Superset

/-- The meaning of `a ⊂ b`. -/
class HasSSubset (α : Type u) where
  /-- `a ⊂ b`: `a` is a part of `b`, and not all of it. -/
  SSubset : α → α → Prop

infix:50 " ⊂ " => HasSSubset.SSubset

/-- `a ⊃ b` is `b ⊂ a`. -/
abbrev SSuperset [HasSSubset α] (a b : α) : Prop := b ⊂ a

infix:50 " ⊃ " => SSuperset

/-- The meaning of `∅` and `{}`. -/
class EmptyCollection (α : Type u) where
  /-- `∅`: the collection with no elements. -/
  emptyCollection : α

/-- The meaning of `{a}`. -/
class Singleton (α : outParam (Type u)) (β : Type v) where
  /-- `{a}`: the collection with one element. -/
  singleton : α → β

/-- Collections that an element can be added to. `{a, b}` is `insert a {b}`. -/
class Insert (α : outParam (Type u)) (γ : Type v) where
  /-- The collection with one more element. -/
  insert : α → γ → γ

export Singleton (singleton)
export Insert (insert)

/-- Says that `{a}` is `insert a ∅`. -/
class LawfulSingleton (α : Type u) (β : Type v) [EmptyCollection β] [Insert α β] [Singleton α β] : Prop where
  /-- Adding an element to the empty collection gives its singleton. -/
  insert_empty_eq (x : α) : (insert x EmptyCollection.emptyCollection : β) = singleton x

/-- Collections that can be narrowed to the elements that have a property. -/
class Sep (α : outParam (Type u)) (γ : Type v) where
  /-- The elements that have the property. -/
  sep : (α → Prop) → γ → γ

/-- The meaning of `a ∪ b`. -/
class Union (α : Type u) where
  /-- `a ∪ b`: what is in either. -/
  union : α → α → α

infixl:65 " ∪ " => Union.union

/-- The meaning of `a ∩ b`. -/
class Inter (α : Type u) where
  /-- `a ∩ b`: what is in both. -/
  inter : α → α → α

infixl:70 " ∩ " => Inter.inter

/-- The meaning of `a \ b`. -/
class SDiff (α : Type u) where
  /-- `a \ b`: what is in `a` and not in `b`. -/
  sdiff : α → α → α

infix:70 " \\ " => SDiff.sdiff

/-- `a ≥ b` is `b ≤ a`. -/
@[reducible] def GE.ge {α : Type u} [LE α] (a b : α) : Prop := b ≤ a

/-- `a > b` is `b < a`. -/
@[reducible] def GT.gt {α : Type u} [LT α] (a b : α) : Prop := b < a

infix:50 " ≥ " => GE.ge
infix:50 " >= " => GE.ge
infix:50 " > " => GT.gt

/-- A type on which `≤` can be decided. -/
abbrev DecidableLE (α : Type u) [LE α] := (a b : α) → Decidable (a ≤ b)

/-- A type on which `<` can be decided. -/
abbrev DecidableLT (α : Type u) [LT α] := (a b : α) → Decidable (a < b)

/-- Types in which any two values have a larger one. -/
class Max (α : Type u) where
  /-- The larger of two values. -/
  max : α → α → α

/-- Types in which any two values have a smaller one. -/
class Min (α : Type u) where
  /-- The smaller of two values. -/
  min : α → α → α

export Max (max)
export Min (min)

/-- The `max` that an order gives. -/
@[reducible] def maxOfLe [LE α] [DecidableRel (@LE.le α _)] : Max α := ⟨fun x y => if x ≤ y then y else x⟩

/-- The `min` that an order gives. -/
@[reducible] def minOfLe [LE α] [DecidableRel (@LE.le α _)] : Min α := ⟨fun x y => if x ≤ y then x else y⟩

/-- The meaning of `a ∈ s`, for collections `γ` with elements `α`. -/
class Membership (α : outParam (Type u)) (γ : Type v) where
  /-- Says that a collection holds an element. The collection comes first. -/
  mem : γ → α → Prop

/-- `a ∈ s`: `a` is an element of `s`. -/
abbrev Membership.In {α : Type u} {γ : Type v} [Membership α γ] (a : α) (s : γ) : Prop := Membership.mem s a

infix:50 " ∈ " => Membership.In

/-- `a ∉ s`: `a` is not an element of `s`. -/
abbrev Membership.NotIn {α : Type u} {γ : Type v} [Membership α γ] (a : α) (s : γ) : Prop := ¬a ∈ s

infix:50 " ∉ " => Membership.NotIn
