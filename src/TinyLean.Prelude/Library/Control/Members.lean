import Control.Traversals

/-!
Traversals whose function is told that its argument is a member. A recursive call that is handed to
  the plain traversal is handed to
its twin here, if that shows that the recursion ends. A twin has its traversal's parameters, under the same names.
-/

universe u v w

namespace List

section
variable {α : Type u} {β : Type v}

/-- `map`, with a proof of membership. -/
def map.onMembers (l : List α) (f : (a : α) → (member : a ∈ l) → β) : List β := l.pmap f fun _ h => h

@[simp] theorem pmap_eq_map {P : α → Prop} (f : α → β) (l : List α) (H : ∀ a, a ∈ l → P a) :
    pmap (fun a _ => f a) l H = map f l := by
  induction l with
  | nil => rfl
  | cons a as ih => exact congrArg (f a :: ·) (ih _)

@[simp] theorem map.onMembers_eq (l : List α) (f : α → β) : map.onMembers l (fun a _ => f a) = l.map f := pmap_eq_map f l _

/-- `flatMap`, with a proof of membership. -/
def flatMap.onMembers (as : List α) (b : (a : α) → (member : a ∈ as) → List β) : List β := (map.onMembers as b).flatten

@[simp] theorem flatMap.onMembers_eq (l : List α) (f : α → List β) : flatMap.onMembers l (fun a _ => f a) = l.flatMap f :=
  congrArg flatten (map.onMembers_eq l f)

/-- `foldr`, with a proof of membership. -/
def foldr.onMembers (l : List α) (f : (a : α) → (member : a ∈ l) → β → β) (init : β) : β :=
  match l with
  | [] => init
  | a :: as => f a (.head as) (foldr.onMembers as (fun b h => f b (.tail a h)) init)

@[simp] theorem foldr.onMembers_eq (l : List α) (f : α → β → β) (init : β) :
    foldr.onMembers l (fun a _ => f a) init = l.foldr f init := by
  induction l with
  | nil => rfl
  | cons a as ih => exact congrArg (f a) ih

/-- `foldl`, with a proof of membership. -/
def foldl.onMembers (l : List β) (f : α → (b : β) → (member : b ∈ l) → α) (init : α) : α :=
  match l with
  | [] => init
  | b :: bs => foldl.onMembers bs (fun a c h => f a c (.tail b h)) (f init b (.head bs))

@[simp] theorem foldl.onMembers_eq (l : List β) (f : α → β → α) (init : α) :
    foldl.onMembers l (fun a b _ => f a b) init = l.foldl f init := by
  induction l generalizing init with
  | nil => rfl
  | cons b bs ih => exact ih _

/-- `all`, with a proof of membership. -/
def all.onMembers (l : List α) (p : (a : α) → (member : a ∈ l) → Bool) : Bool :=
  match l with
  | [] => true
  | a :: as => p a (.head as) && all.onMembers as fun b h => p b (.tail a h)

@[simp] theorem all.onMembers_eq (l : List α) (p : α → Bool) : all.onMembers l (fun a _ => p a) = l.all p := by
  induction l with
  | nil => rfl
  | cons a as ih => exact congrArg (p a && ·) ih

/-- `any`, with a proof of membership. -/
def any.onMembers (l : List α) (p : (a : α) → (member : a ∈ l) → Bool) : Bool :=
  match l with
  | [] => false
  | a :: as => p a (.head as) || any.onMembers as fun b h => p b (.tail a h)

@[simp] theorem any.onMembers_eq (l : List α) (p : α → Bool) : any.onMembers l (fun a _ => p a) = l.any p := by
  induction l with
  | nil => rfl
  | cons a as ih => exact congrArg (p a || ·) ih

end

variable {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u}

/-- `mapM`, with a proof of membership. -/
def mapM.onMembers (as : List α) (f : (a : α) → (member : a ∈ as) → m β) : m (List β) :=
  as.attach.mapM fun a => f a.val a.property

/-- `forM`, with a proof of membership. -/
def forM.onMembers (as : List α) (f : (a : α) → (member : a ∈ as) → m PUnit) : m PUnit :=
  as.attach.forM fun a => f a.val a.property

end List

namespace Array
variable {α : Type u} {β : Type v}

/-- `map`, with a proof of membership. -/
def map.onMembers (as : Array α) (f : (a : α) → (member : a ∈ as) → β) : Array β := as.pmap f fun _ h => h

@[simp] theorem map.onMembers_eq (as : Array α) (f : α → β) : map.onMembers as (fun a _ => f a) = as.map f :=
  congrArg mk (List.pmap_eq_map f _ _)

/-- `flatMap`, with a proof of membership. -/
def flatMap.onMembers (as : Array α) (f : (a : α) → (member : a ∈ as) → Array β) : Array β :=
  as.attach.flatMap fun a => f a.val a.property

/-- `foldl`, with a proof of membership. -/
def foldl.onMembers (as : Array α) (f : β → (a : α) → (member : a ∈ as) → β) (init : β) (start stop : Nat) : β :=
  as.attach.foldl (fun b a => f b a.val a.property) init start stop

/-- `foldr`, with a proof of membership. -/
def foldr.onMembers (as : Array α) (f : (a : α) → (member : a ∈ as) → β → β) (init : β) (start stop : Nat) : β :=
  as.attach.foldr (fun a => f a.val a.property) init start stop

/-- `all`, with a proof of membership. -/
def all.onMembers (as : Array α) (p : (a : α) → (member : a ∈ as) → Bool) (start stop : Nat) : Bool :=
  as.attach.all (fun a => p a.val a.property) start stop

/-- `any`, with a proof of membership. -/
def any.onMembers (as : Array α) (p : (a : α) → (member : a ∈ as) → Bool) (start stop : Nat) : Bool :=
  as.attach.any (fun a => p a.val a.property) start stop

end Array
