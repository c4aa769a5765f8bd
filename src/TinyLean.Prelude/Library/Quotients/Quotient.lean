import Logic.Decidable

/-! Ways to define functions on quotients, and the quotient by an equivalence relation. -/

universe u v w

namespace Quot

variable {α : Sort u} {r : α → α → Prop}

/-- `Quot.lift`, with the quotient first. -/
protected abbrev liftOn {β : Sort v} (q : Quot r) (f : α → β) (c : ∀ a b, r a b → f a = f b) : β := Quot.lift f c q

/-- `Quot.ind`, with the quotient first. -/
@[elab_as_elim] protected theorem inductionOn {motive : Quot r → Prop} (q : Quot r) (h : ∀ a, motive (Quot.mk r a)) :
    motive q := @Quot.ind α r motive h q

theorem exists_rep (q : Quot r) : ∃ a, Quot.mk r a = q := @Quot.ind α r (fun q => ∃ a, Quot.mk r a = q) (fun a => ⟨a, rfl⟩) q

protected theorem liftBeta {β : Sort v} (f : α → β) (c : ∀ a b, r a b → f a = f b) (a : α) :
    Quot.lift f c (Quot.mk r a) = f a := rfl

/-- Defines a dependent function on a quotient from one on representatives, whose results agree where `r` holds. -/
@[elab_as_elim] protected def hrecOn {motive : Quot r → Sort v} (q : Quot r) (f : (a : α) → motive (Quot.mk r a))
    (c : ∀ a b, r a b → f a ≍ f b) : motive q :=
  let pair (a : α) : (q : Quot r) ×' motive q := ⟨Quot.mk r a, f a⟩
  have same (p q : Quot r) (x : motive p) (y : motive q) (h : p = q) (e : x ≍ y) :
      @PSigma.mk (Quot r) motive p x = @PSigma.mk (Quot r) motive q y :=
    match q, y, h, e with | _, _, rfl, .refl _ => rfl
  let lifted := Quot.lift (r := r) pair fun a b h => same _ _ _ _ (Quot.sound h) (c a b h)
  (@Quot.ind α r (fun q => (lifted q).1 = q) (fun _ => rfl) q).transport (motive := motive) (lifted q).2

/-- Defines a dependent function on a quotient, given that results carried along `Quot.sound` agree. -/
@[elab_as_elim] protected def rec {motive : Quot r → Sort v} (f : (a : α) → motive (Quot.mk r a))
    (h : ∀ a b (p : r a b), (Quot.sound p).transport (motive := motive) (f a) = f b) (q : Quot r) : motive q :=
  have carried (p q : Quot r) (x : motive p) (y : motive q) (e : p = q) (same : e.transport (motive := motive) x = y) : x ≍ y :=
    match q, y, e, same with | _, _, rfl, rfl => .refl _
  @Quot.hrecOn α r motive q f fun a b p => carried _ _ _ _ (Quot.sound p) (h a b p)

/-- `Quot.rec`, with the quotient first. -/
@[elab_as_elim] protected abbrev recOn {motive : Quot r → Sort v} (q : Quot r) (f : (a : α) → motive (Quot.mk r a))
    (h : ∀ a b (p : r a b), (Quot.sound p).transport (motive := motive) (f a) = f b) : motive q := @Quot.rec α r motive f h q

/-- Defines a dependent function on a quotient into types that have one value at most. -/
@[elab_as_elim] protected abbrev recOnSubsingleton {motive : Quot r → Sort v} [h : ∀ a, Subsingleton (motive (Quot.mk r a))]
    (q : Quot r) (f : (a : α) → motive (Quot.mk r a)) : motive q := @Quot.rec α r motive f (fun _ b _ => (h b).allEq _ _) q

end Quot

/-- The values of a setoid, with equivalent ones taken to be one. -/
def Quotient {α : Sort u} (s : Setoid α) : Sort u := @Quot α s.r

namespace Quotient

variable {α : Sort u} {β : Sort v} {φ : Sort w}

/-- The equivalence class of a value. -/
protected def mk (s : Setoid α) (a : α) : Quotient s := Quot.mk s.r a

/-- The equivalence class of a value, in the setoid that instance search finds. -/
protected def mk' [s : Setoid α] (a : α) : Quotient s := Quotient.mk s a

/-- Equivalent values have one class. -/
theorem sound {s : Setoid α} {a b : α} (h : a ≈ b) : Quotient.mk s a = Quotient.mk s b := @Quot.sound α s.r a b h

/-- A function that respects the equivalence, as a function on the classes. -/
protected abbrev lift {s : Setoid α} (f : α → β) (c : ∀ a b, a ≈ b → f a = f b) (q : Quotient s) : β := @Quot.lift α s.r β f c q

/-- `Quotient.lift`, with the class first. -/
protected abbrev liftOn {s : Setoid α} (q : Quotient s) (f : α → β) (c : ∀ a b, a ≈ b → f a = f b) : β := Quotient.lift f c q

/-- What holds of the class of every value holds of every class. -/
@[elab_as_elim] protected theorem ind {s : Setoid α} {motive : Quotient s → Prop} (h : ∀ a, motive (Quotient.mk s a))
    (q : Quotient s) : motive q := @Quot.ind α s.r motive h q

@[elab_as_elim] protected theorem inductionOn {s : Setoid α} {motive : Quotient s → Prop} (q : Quotient s)
    (h : ∀ a, motive (Quotient.mk s a)) : motive q := @Quot.ind α s.r motive h q

theorem exists_rep {s : Setoid α} (q : Quotient s) : ∃ a, Quotient.mk s a = q := @Quot.exists_rep α s.r q

/-- Defines a dependent function on classes from one on representatives, whose results agree on equivalent ones. -/
@[elab_as_elim] protected abbrev hrecOn {s : Setoid α} {motive : Quotient s → Sort v} (q : Quotient s)
    (f : (a : α) → motive (Quotient.mk s a)) (c : ∀ a b, a ≈ b → f a ≍ f b) : motive q := @Quot.hrecOn α s.r motive q f c

/-- Defines a dependent function on classes, given that results carried along `Quotient.sound` agree. -/
@[elab_as_elim] protected def rec {s : Setoid α} {motive : Quotient s → Sort v} (f : (a : α) → motive (Quotient.mk s a))
    (h : ∀ a b (p : a ≈ b), (Quotient.sound p).transport (motive := motive) (f a) = f b) (q : Quotient s) : motive q :=
  @Quot.rec α s.r motive f h q

/-- Defines a dependent function on classes into types that have one value at most. -/
@[elab_as_elim] protected abbrev recOnSubsingleton {s : Setoid α} {motive : Quotient s → Sort v}
    [h : ∀ a, Subsingleton (motive (Quotient.mk s a))] (q : Quotient s) (f : (a : α) → motive (Quotient.mk s a)) : motive q :=
  @Quot.recOnSubsingleton α s.r motive h q f

/-- A binary function that respects both equivalences, as a function on the classes. -/
protected abbrev lift₂ {s₁ : Setoid α} {s₂ : Setoid β} (f : α → β → φ)
    (c : ∀ a₁ b₁ a₂ b₂, a₁ ≈ a₂ → b₁ ≈ b₂ → f a₁ b₁ = f a₂ b₂) (q₁ : Quotient s₁) (q₂ : Quotient s₂) : φ :=
  let right (a : α) (q : Quotient s₂) : φ := Quotient.lift (f a) (fun b₁ b₂ h => c a b₁ a b₂ (s₁.iseqv.refl a) h) q
  Quotient.lift (s := s₁) (right · q₂)
    (fun a₁ a₂ h => @Quotient.ind β s₂ (fun q => right a₁ q = right a₂ q) (fun b => c a₁ b a₂ b h (s₂.iseqv.refl b)) q₂) q₁

/-- `Quotient.lift₂`, with the classes first. -/
protected abbrev liftOn₂ {s₁ : Setoid α} {s₂ : Setoid β} (q₁ : Quotient s₁) (q₂ : Quotient s₂) (f : α → β → φ)
    (c : ∀ a₁ b₁ a₂ b₂, a₁ ≈ a₂ → b₁ ≈ b₂ → f a₁ b₁ = f a₂ b₂) : φ := Quotient.lift₂ f c q₁ q₂

@[elab_as_elim] protected theorem ind₂ {s₁ : Setoid α} {s₂ : Setoid β} {motive : Quotient s₁ → Quotient s₂ → Prop}
    (h : ∀ a b, motive (Quotient.mk s₁ a) (Quotient.mk s₂ b)) (q₁ : Quotient s₁) (q₂ : Quotient s₂) : motive q₁ q₂ :=
  @Quotient.ind α s₁ (motive · q₂) (fun a => @Quotient.ind β s₂ (motive (Quotient.mk s₁ a)) (h a) q₂) q₁

@[elab_as_elim] protected theorem inductionOn₂ {s₁ : Setoid α} {s₂ : Setoid β} {motive : Quotient s₁ → Quotient s₂ → Prop}
    (q₁ : Quotient s₁) (q₂ : Quotient s₂) (h : ∀ a b, motive (Quotient.mk s₁ a) (Quotient.mk s₂ b)) : motive q₁ q₂ :=
  @Quotient.ind₂ α β s₁ s₂ motive h q₁ q₂

@[elab_as_elim] protected theorem inductionOn₃ {s₁ : Setoid α} {s₂ : Setoid β} {s₃ : Setoid φ}
    {motive : Quotient s₁ → Quotient s₂ → Quotient s₃ → Prop} (q₁ : Quotient s₁) (q₂ : Quotient s₂) (q₃ : Quotient s₃)
    (h : ∀ a b c, motive (Quotient.mk s₁ a) (Quotient.mk s₂ b) (Quotient.mk s₃ c)) : motive q₁ q₂ q₃ :=
  @Quotient.ind α s₁ (motive · q₂ q₃) (fun a => @Quotient.ind₂ β φ s₂ s₃ (motive (Quotient.mk s₁ a)) (h a) q₂ q₃) q₁

/-- Values with one class are equivalent. -/
theorem exact {s : Setoid α} {a b : α} (h : Quotient.mk s a = Quotient.mk s b) : a ≈ b :=
  let reaches : Quotient s → Prop := Quotient.lift (s := s) (s.r a) fun _ _ step =>
    propext ⟨fun first => s.iseqv.trans first step, fun first => s.iseqv.trans first (s.iseqv.symm step)⟩
  h.transport (motive := reaches) (s.iseqv.refl a)

/-- Classes can be compared if the equivalence can be tested. -/
instance decidableEq {s : Setoid α} [test : ∀ a b : α, Decidable (a ≈ b)] : DecidableEq (Quotient s) := fun p q =>
  have unique (claim : Prop) : Subsingleton (Decidable claim) := ⟨fun
    | .isTrue _, .isTrue _ | .isFalse _, .isFalse _ => rfl
    | .isTrue yes, .isFalse no | .isFalse no, .isTrue yes => absurd yes no⟩
  @Quotient.recOnSubsingleton α s (fun p => Decidable (p = q)) (fun _ => unique _) p fun a =>
    @Quotient.recOnSubsingleton α s (fun q => Decidable (Quotient.mk s a = q)) (fun _ => unique _) q fun b =>
      match test a b with
      | .isTrue related => .isTrue (sound related)
      | .isFalse unrelated => .isFalse fun same => unrelated (exact same)

end Quotient
