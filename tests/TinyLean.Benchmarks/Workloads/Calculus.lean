def Ty : Type 1 :=
  ∀ (T : Type) (onUnit onNumber : T) (onArrow onBoth onEither : T → T → T), T

def unitTy : Ty := fun T u n f p s => u

def number : Ty := fun T u n f p s => n

def arrow (a b : Ty) : Ty := fun T u n f p s => f (a T u n f p s) (b T u n f p s)

def both (a b : Ty) : Ty := fun T u n f p s => p (a T u n f p s) (b T u n f p s)

def either (a b : Ty) : Ty := fun T u n f p s => s (a T u n f p s) (b T u n f p s)

def Context : Type 1 := ∀ (C : Type) (onEmpty : C) (onExtend : C → Ty → C), C

def empty : Context := fun C e x => e

def extend (g : Context) (a : Ty) : Context := fun C e x => x (g C e x) a

def Index (g : Context) (a : Ty) : Type 1 :=
  ∀ (V : Context → Ty → Type)
    (onHere : ∀ g a, V (extend g a) a)
    (onThere : ∀ g a b, V g a → V (extend g b) a),
    V g a

def here {g : Context} {a : Ty} : Index (extend g a) a :=
  fun V onHere onThere => onHere _ _

def there {g : Context} {a b : Ty} (x : Index g a) : Index (extend g b) a :=
  fun V onHere onThere => onThere _ _ _ (x V onHere onThere)

def Term (g : Context) (a : Ty) : Type 1 :=
  ∀ (T : Context → Ty → Type)
    (onVar : ∀ g a, Index g a → T g a)
    (onLam : ∀ g a b, T (extend g a) b → T g (arrow a b))
    (onApp : ∀ g a b, T g (arrow a b) → T g a → T g b)
    (onTt : ∀ g, T g unitTy)
    (onPair : ∀ g a b, T g a → T g b → T g (both a b))
    (onFst : ∀ g a b, T g (both a b) → T g a)
    (onSnd : ∀ g a b, T g (both a b) → T g b)
    (onInl : ∀ g a b, T g a → T g (either a b))
    (onInr : ∀ g a b, T g b → T g (either a b))
    (onCase : ∀ g a b c, T g (either a b) → T (extend g a) c → T (extend g b) c → T g c)
    (onZero : ∀ g, T g number)
    (onSucc : ∀ g, T g number → T g number)
    (onIter : ∀ g a, T g number → T g a → T (extend g a) a → T g a),
    T g a

def var {g : Context} {a : Ty} (x : Index g a) : Term g a :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onVar _ _ x

def lam {g : Context} {a b : Ty} (t : Term (extend g a) b) : Term g (arrow a b) :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onLam _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def app {g : Context} {a b : Ty} (t : Term g (arrow a b)) (u : Term g a) : Term g b :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onApp _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)
      (u T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def tt {g : Context} : Term g unitTy :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onTt _

def pair {g : Context} {a b : Ty} (t : Term g a) (u : Term g b) : Term g (both a b) :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onPair _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)
      (u T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def fst {g : Context} {a b : Ty} (t : Term g (both a b)) : Term g a :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onFst _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def snd {g : Context} {a b : Ty} (t : Term g (both a b)) : Term g b :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onSnd _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def inl {g : Context} {a b : Ty} (t : Term g a) : Term g (either a b) :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onInl _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def inr {g : Context} {a b : Ty} (t : Term g b) : Term g (either a b) :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onInr _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def case {g : Context} {a b c : Ty} (t : Term g (either a b))
    (u : Term (extend g a) c) (v : Term (extend g b) c) : Term g c :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onCase _ _ _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)
      (u T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)
      (v T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def zero {g : Context} : Term g number :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onZero _

def succ {g : Context} (t : Term g number) : Term g number :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onSucc _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def iter {g : Context} {a : Ty} (t : Term g number) (u : Term g a) (v : Term (extend g a) a) : Term g a :=
  fun T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter =>
    onIter _ _
      (t T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)
      (u T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)
      (v T onVar onLam onApp onTt onPair onFst onSnd onInl onInr onCase onZero onSucc onIter)

def swap {g : Context} {a b : Ty} : Term g (arrow (both a b) (both b a)) :=
  lam (pair (snd (var here)) (fst (var here)))

def commute {g : Context} {a b : Ty} : Term g (arrow (either a b) (either b a)) :=
  lam (case (var here) (inr (var here)) (inl (var here)))

def sum {g : Context} : Term g (arrow number (arrow number number)) :=
  lam (lam (iter (var here) (var (there here)) (succ (var here))))

def product {g : Context} : Term g (arrow number (arrow number number)) :=
  lam (lam (iter (var here) zero (app (app sum (var here)) (var (there (there here))))))

def square : Term empty (arrow number number) :=
  lam (app (app product (var here)) (var here))
