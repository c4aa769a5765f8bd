import Lemmas.Int.Division
import Lemmas.List.Membership
import Numbers.Bits
import Numbers.Fin

/-! The certificates of `omega`. A list of coefficients stands for a sum over `1` and the atoms `v`. -/

namespace Omega

/-- The sum of the products, place by place. -/
def dot : List Int → List Int → Int
  | a :: as, x :: xs => a * x + dot as xs
  | _, _ => 0

/-- The coefficients of a sum. -/
def add : List Int → List Int → List Int
  | [], bs => bs
  | as, [] => as
  | a :: as, b :: bs => (a + b) :: add as bs

/-- The coefficients of a multiple. -/
def scale (k : Int) : List Int → List Int
  | [] => []
  | a :: as => k * a :: scale k as

/-- The atom at a place. -/
abbrev pick : List Int → Nat → Int
  | [], _ => 0
  | x :: _, 0 => x
  | _ :: xs, i + 1 => pick xs i

/-- The coefficients of one atom. -/
def unit : Nat → List Int
  | 0 => [1]
  | i + 1 => 0 :: unit i

theorem dot_nil (as : List Int) : dot as [] = 0 := by cases as <;> rfl

theorem dot_add : ∀ as bs v, dot (add as bs) v = dot as v + dot bs v
  | [], _, _ => (Int.zero_add _).symm
  | _ :: _, [], _ => (Int.add_zero _).symm
  | _ :: _, _ :: _, [] => rfl
  | a :: as, b :: bs, x :: v => by
    show (a + b) * x + dot (add as bs) v = a * x + dot as v + (b * x + dot bs v)
    rw [dot_add as bs v, Int.add_mul, Int.add_assoc, Int.add_assoc, Int.add_left_comm (b * x)]

theorem dot_scale (k : Int) : ∀ as v, dot (scale k as) v = k * dot as v
  | [], _ | _ :: _, [] => (Int.mul_zero k).symm
  | a :: as, x :: v => by
    show k * a * x + dot (scale k as) v = k * (a * x + dot as v)
    rw [dot_scale k as v, Int.mul_add, Int.mul_assoc]

theorem dot_unit : ∀ i v, dot (unit i) v = pick v i
  | _, [] => dot_nil _
  | 0, x :: _ => (Int.add_zero (1 * x)).trans (Int.one_mul x)
  | i + 1, x :: v => by
    show 0 * x + dot (unit i) v = pick v i
    rw [Int.zero_mul, Int.zero_add, dot_unit i v]

theorem dot_cons (k : Int) (as v : List Int) : dot (k :: as) (1 :: v) = k + dot as v := congrArg (· + dot as v) (Int.mul_one k)

/-- Whether only the constant counts. -/
def isConstant (as : List Int) : Bool := decide (as.tail = scale 0 as.tail)

theorem dot_constant : ∀ as v, isConstant as = true → dot as (1 :: v) = as.headD 0
  | [], _, _ => rfl
  | k :: as, v, h => by
    have zero : as = scale 0 as := of_decide_eq_true h
    rw [dot_cons, congrArg (dot · v) zero, dot_scale, Int.zero_mul, Int.add_zero]
    rfl

/-- A term as a sum over the atoms. -/
structure Form (v : List Int) (t : Int) where
  /-- The constant, and then the coefficient of each atom. -/
  coefficients : List Int
  /-- The term is the sum that the coefficients stand for. -/
  sound : t = dot coefficients (1 :: v)

/-- A sum over the atoms that is not negative. -/
structure Fact (v : List Int) where
  /-- The constant, and then the coefficient of each atom. -/
  coefficients : List Int
  /-- The sum is not negative. -/
  sound : 0 ≤ dot coefficients (1 :: v)

/-- A closed term. -/
def constant (v : List Int) (k : Int) : Form v k := ⟨[k], ((dot_cons k [] v).trans (Int.add_zero k)).symm⟩

/-- An atom. -/
def atom (v : List Int) (i : Nat) : Form v (pick v i) := ⟨unit (i + 1), (dot_unit (i + 1) (1 :: v)).symm⟩

/-- A sum. -/
def intAdd (v : List Int) (a b : Int) (f : Form v a) (g : Form v b) : Form v (a + b) :=
  ⟨add f.1 g.1, (congr (congrArg (· + ·) f.2) g.2).trans (dot_add _ _ _).symm⟩

/-- A product whose left factor is constant. -/
def intScale (v : List Int) (a b : Int) (f : Form v a) (g : Form v b) (h : isConstant f.1 = true) : Form v (a * b) :=
  ⟨scale (f.1.headD 0) g.1, (congr (congrArg (· * ·) (f.2.trans (dot_constant _ v h))) g.2).trans (dot_scale _ _ _).symm⟩

/-- A product whose right factor is constant. -/
def intScaleRight (v : List Int) (a b : Int) (f : Form v a) (g : Form v b) (h : isConstant g.1 = true) : Form v (a * b) :=
  ⟨(intScale v b a g f h).1, (Int.mul_comm a b).trans (intScale v b a g f h).2⟩

/-- A negation. -/
def intNegate (v : List Int) (a : Int) (f : Form v a) : Form v (-a) :=
  ⟨scale (-1) f.1, ((dot_scale _ _ _).trans ((congrArg (-1 * ·) f.2.symm).trans (by simp))).symm⟩

/-- A difference. -/
def intSubtract (v : List Int) (a b : Int) (f : Form v a) (g : Form v b) : Form v (a - b) := intAdd v a (-b) f (intNegate v b g)

/-- A sum of natural numbers. -/
def natAdd (v : List Int) (a b : Nat) (f : Form v (.ofNat a)) (g : Form v (.ofNat b)) : Form v (.ofNat (a + b)) := intAdd v _ _ f g

/-- A product of natural numbers whose left factor is constant. -/
def natScale (v : List Int) (a b : Nat) (f : Form v (.ofNat a)) (g : Form v (.ofNat b)) (h : isConstant f.1 = true) :
    Form v (.ofNat (a * b)) := intScale v _ _ f g h

/-- A product of natural numbers whose right factor is constant. -/
def natScaleRight (v : List Int) (a b : Nat) (f : Form v (.ofNat a)) (g : Form v (.ofNat b)) (h : isConstant g.1 = true) :
    Form v (.ofNat (a * b)) := intScaleRight v _ _ f g h

/-- An inequality. -/
def intAtMost (v : List Int) (a b : Int) (f : Form v a) (g : Form v b) (h : a ≤ b) : Fact v :=
  ⟨(intSubtract v b a g f).1, Int.le_trans (Int.sub_nonneg.mpr h) (Int.le_of_eq (intSubtract v b a g f).2)⟩

/-- A strict inequality. -/
def intLess (v : List Int) (a b : Int) (f : Form v a) (g : Form v b) (h : a < b) : Fact v :=
  intAtMost v (a + 1) b (intAdd v a 1 f (constant v 1)) g h

/-- An inequality of natural numbers. -/
def natAtMost (v : List Int) (a b : Nat) (f : Form v (.ofNat a)) (g : Form v (.ofNat b)) (h : a ≤ b) : Fact v :=
  intAtMost v _ _ f g (Int.ofNat_le.mpr h)

/-- A strict inequality of natural numbers. -/
def natLess (v : List Int) (a b : Nat) (f : Form v (.ofNat a)) (g : Form v (.ofNat b)) (h : a < b) : Fact v :=
  intLess v _ _ f g (Int.ofNat_lt.mpr h)

/-- A refutation by cutting planes. Each step adds a fact to the front of a list, and numbers are places in that list. -/
inductive Certificate where
  /-- A fact is a negative constant. -/
  | absurd (i : Nat)
  /-- Adds multiples of two facts. -/
  | combine (a i b j : Nat) (rest : Certificate)
  /-- Divides a fact by a common factor of its coefficients, which is `g + 1`, and rounds its constant down. -/
  | tighten (g i : Nat) (rest : Certificate)
  /-- A sum is zero, or else at least one. -/
  | split (i : Nat) (zero positive : Certificate)

/-- Whether a certificate refutes some facts. -/
def check : Certificate → List (List Int) → Bool
  | .absurd i, facts => isConstant (facts.getD i []) && decide ((facts.getD i []).headD 0 < 0)
  | .combine a i b j rest, facts => check rest (add (scale a (facts.getD i [])) (scale b (facts.getD j [])) :: facts)
  | .tighten g i rest, facts =>
    decide (facts.getD i [] = (facts.getD i []).headD 0 :: scale (g + 1 : Nat) ((facts.getD i []).tail.map (· / (g + 1 : Nat))))
      && check rest (((facts.getD i []).headD 0 / (g + 1 : Nat) :: (facts.getD i []).tail.map (· / (g + 1 : Nat))) :: facts)
  | .split i zero positive, facts =>
    check zero (scale (-1) (facts.getD i []) :: facts) && check positive (add (facts.getD i []) [-1] :: facts)

/-- That all the facts hold of the atoms. -/
def Holds (facts : List (List Int)) (v : List Int) : Prop := ∀ i, 0 ≤ dot (facts.getD i []) (1 :: v)

theorem Holds.cons {facts : List (List Int)} {as v : List Int} (all : Holds facts v) (h : 0 ≤ dot as (1 :: v)) : Holds (as :: facts) v
  | 0 => h
  | i + 1 => all i

theorem floor_nonneg {k g d : Int} (pos : 0 < g) (h : 0 ≤ k + g * d) : 0 ≤ k / g + d :=
  Int.not_lt.mp fun (negative : k / g + d + 1 ≤ 0) => by
    have bound : g * (k / g + d + 1) ≤ g * 0 := Int.mul_le_mul_of_nonneg_left negative (Int.le_of_lt pos)
    have less : k % g + g * (k / g) + g * d < g + g * (k / g) + g * d :=
      Int.add_lt_add_right (Int.add_lt_add_right (Int.emod_lt_of_pos k pos) _) _
    rw [Int.emod_add_mul_ediv, Int.add_assoc g, Int.add_comm g] at less
    rw [Int.mul_zero, Int.mul_add, Int.mul_add, Int.mul_one] at bound
    exact Int.lt_irrefl 0 (Int.lt_of_le_of_lt h (Int.lt_of_lt_of_le less bound))

theorem both {a b : Bool} (h : (a && b) = true) : a = true ∧ b = true := by
  cases a
  · exact nomatch h
  · exact ⟨rfl, h⟩

theorem check_sound (v : List Int) : ∀ (c : Certificate) (facts : List (List Int)), check c facts = true → Holds facts v → False
  | .absurd i, _, h, all =>
    Int.not_le.mpr (of_decide_eq_true (both h).2) (Int.le_trans (all i) (Int.le_of_eq (dot_constant _ v (both h).1)))
  | .combine a i b j rest, _, h, all => check_sound v rest _ h <| all.cons <| by
    rw [dot_add, dot_scale, dot_scale]
    exact Int.add_nonneg (Int.mul_nonneg (Int.natCast_nonneg a) (all i)) (Int.mul_nonneg (Int.natCast_nonneg b) (all j))
  | .tighten g i rest, _, h, all => check_sound v rest _ (both h).2 <| all.cons <| by
    have known := Int.le_trans (all i) (Int.le_of_eq (congrArg (dot · (1 :: v)) (of_decide_eq_true (both h).1)))
    rw [dot_cons, dot_scale] at known
    rw [dot_cons]
    exact floor_nonneg (Int.ofNat_lt.mpr (Nat.succ_pos g)) known
  | .split i zero positive, facts, h, all =>
    if small : dot (facts.getD i []) (1 :: v) ≤ 0 then
      check_sound v zero _ (both h).1 <| all.cons <| by
        rw [dot_scale, Int.neg_mul, Int.one_mul]
        exact Int.neg_le_neg small
    else
      check_sound v positive _ (both h).2 <| all.cons <| by
        rw [dot_add]
        exact Int.sub_nonneg.mpr (Int.not_le.mp small)

theorem facts_hold (v : List Int) : ∀ facts : List (Fact v), Holds (facts.map (·.1)) v
  | [] => fun _ => Int.le_refl 0
  | fact :: rest => (facts_hold v rest).cons fact.2

theorem refute (v : List Int) (facts : List (Fact v)) (c : Certificate) (h : check c (facts.map (·.1)) = true) : False :=
  check_sound v c _ h (facts_hold v facts)

/-! ## What hypotheses and operations come to -/

theorem natEqual (a b : Nat) (h : a = b) : a ≤ b ∧ b ≤ a := ⟨Nat.le_of_eq h, Nat.le_of_eq h.symm⟩
theorem intEqual (a b : Int) (h : a = b) : a ≤ b ∧ b ≤ a := ⟨Int.le_of_eq h, Int.le_of_eq h.symm⟩
theorem natNotEqual (a b : Nat) (h : ¬a = b) : a < b ∨ b < a := Nat.lt_or_gt_of_ne h
theorem intNotEqual (a b : Int) (h : ¬a = b) : a < b ∨ b < a := (Int.lt_trichotomy a b).imp id (·.resolve_left h)
theorem natNotAtMost (a b : Nat) (h : ¬a ≤ b) : b < a := Nat.not_le.mp h
theorem intNotAtMost (a b : Int) (h : ¬a ≤ b) : b < a := Int.not_le.mp h
theorem natNotLess (a b : Nat) (h : ¬a < b) : b ≤ a := Nat.not_lt.mp h
theorem intNotLess (a b : Int) (h : ¬a < b) : b ≤ a := Int.not_lt.mp h
theorem natDivides (k a : Nat) (h : k ∣ a) : a % k = 0 := Nat.mod_eq_zero_of_dvd h
theorem natNotDivides (k a : Nat) (h : ¬k ∣ a) : ¬a % k = 0 := fun zero => h (Nat.dvd_of_mod_eq_zero zero)
theorem intDivides (k a : Int) (h : k ∣ a) : ∃ c, a = k * c := h

theorem intNotDivides (k a : Int) (h : ¬k ∣ a) : ¬a % k = 0 :=
  fun zero => h ⟨a / k, by rw [← Int.zero_add (k * _), ← zero, Int.emod_add_mul_ediv]⟩

theorem finEqual (n : Nat) (a b : Fin n) (h : a = b) : a.val = b.val := congrArg Fin.val h
theorem finNotEqual (n : Nat) (a b : Fin n) (h : ¬a = b) : ¬a.val = b.val := fun same => h (Fin.ext same)
theorem notNot (p : Prop) [Decidable p] (h : ¬¬p) : p := if hp : p then hp else (h hp).elim
theorem notAnd (p q : Prop) [Decidable p] (h : ¬(p ∧ q)) : ¬p ∨ ¬q := if hp : p then .inr fun hq => h ⟨hp, hq⟩ else .inl hp
theorem notOr (p q : Prop) (h : ¬(p ∨ q)) : ¬p ∧ ¬q := ⟨fun hp => h (.inl hp), fun hq => h (.inr hq)⟩
theorem implies (p q : Prop) [Decidable p] (h : p → q) : ¬p ∨ q := if hp : p then .inr (h hp) else .inl hp
theorem notImplies (p q : Prop) [Decidable p] (h : ¬(p → q)) : p ∧ ¬q := ⟨notNot p fun no => h (no · |>.elim), fun hq => h fun _ => hq⟩
theorem iff (p q : Prop) [Decidable p] (h : p ↔ q) : p ∧ q ∨ ¬p ∧ ¬q := if hp : p then .inl ⟨hp, h.mp hp⟩ else .inr ⟨hp, (hp <| h.mpr ·)⟩
theorem notIff (p q : Prop) (h : ¬(p ↔ q)) : ¬((p → q) ∧ (q → p)) := fun ⟨mp, mpr⟩ => h ⟨mp, mpr⟩

theorem natMonus (a b : Nat) : a - b + b = a ∨ a < b ∧ a - b = 0 :=
  (Nat.lt_or_ge a b).elim (fun h => .inr ⟨h, Nat.sub_eq_zero_of_le (Nat.le_of_lt h)⟩) fun h => .inl (Nat.sub_add_cancel h)

theorem natDivision (a k : Nat) (h : decide (0 < k) = true) : a % k + k * (a / k) = a ∧ a % k < k :=
  ⟨Nat.mod_add_div a k, Nat.mod_lt a (of_decide_eq_true h)⟩

theorem intDivision (a k : Int) (h : decide (0 < k) = true) : a % k + k * (a / k) = a ∧ 0 ≤ a % k ∧ a % k < k :=
  ⟨Int.emod_add_mul_ediv a k, Int.emod_nonneg a (Int.ne_of_gt (of_decide_eq_true h)), Int.emod_lt_of_pos a (of_decide_eq_true h)⟩

theorem conditional (α : Type) (c : Prop) [Decidable c] (a b : α) : c ∧ ite c a b = a ∨ ¬c ∧ ite c a b = b :=
  if h : c then .inl ⟨h, if_pos h⟩ else .inr ⟨h, if_neg h⟩

theorem natMin (a b : Nat) : a ≤ b ∧ min a b = a ∨ ¬a ≤ b ∧ min a b = b := conditional Nat (a ≤ b) a b
theorem natMax (a b : Nat) : a ≤ b ∧ max a b = b ∨ ¬a ≤ b ∧ max a b = a := conditional Nat (a ≤ b) b a
theorem intMin (a b : Int) : a ≤ b ∧ min a b = a ∨ ¬a ≤ b ∧ min a b = b := conditional Int (a ≤ b) a b
theorem intMax (a b : Int) : a ≤ b ∧ max a b = b ∨ ¬a ≤ b ∧ max a b = a := conditional Int (a ≤ b) b a
theorem power (k n : Nat) (h : decide (0 < k) = true) : 0 < k ^ n := Nat.pow_pos (of_decide_eq_true h)
theorem powerOfSuccessor (k n : Nat) : k ^ (n + 1) = k ^ n * k := rfl
theorem predecessor (a : Nat) : a.pred = a - 1 := rfl

theorem toNat : ∀ a : Int, (a.toNat : Int) = a ∨ a < 0 ∧ a.toNat = 0
  | .ofNat _ => .inl rfl
  | .negSucc _ => .inr ⟨Int.not_le.mp nofun, rfl⟩

theorem natAbs : ∀ a : Int, (a.natAbs : Int) = a ∨ (a.natAbs : Int) = -a
  | .ofNat _ => .inl rfl
  | .negSucc _ => .inr rfl

theorem shift (a k : Nat) : a >>> k = a / 2 ^ k := rfl

end Omega
