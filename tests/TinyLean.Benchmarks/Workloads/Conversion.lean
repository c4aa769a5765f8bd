set_option maxHeartbeats 10000000000
set_option maxRecDepth 10000000000

def Same {A : Type 1} (x y : A) : Type 1 := ∀ (P : A → Type), P x → P y
def same {A : Type 1} {x : A} : Same x x := fun P proof => proof
def ascribe (A : Type 1) (a : A) : A := a

def Numeral : Type 1 := ∀ (N : Type), (N → N) → N → N
def plus (a b : Numeral) : Numeral := fun N next start => a N next (b N next start)
def times (a b : Numeral) : Numeral := fun N next => a N (b N next)

def two : Numeral := fun N next start => next (next start)
def three : Numeral := fun N next start => next (next (next start))
def five : Numeral := fun N next start => next (next (next (next (next start))))

-- Each number is built in two ways, so that only computing shows them equal.
def ten : Numeral := times two five
def otherTen : Numeral := times five two
def thousand : Numeral := times ten (times ten ten)
def otherThousand : Numeral := times (times otherTen otherTen) otherTen
def million : Numeral := times thousand thousand
def otherMillion : Numeral := times otherThousand otherThousand
def depth : Numeral := plus three (times two ten)
def otherDepth : Numeral := plus (times otherTen two) three

def Tree : Type 1 := ∀ (T : Type), (T → T → T) → T → T
def grow (tip : Tree) (n : Numeral) : Tree := fun T fork leaf => n T (fun t => fork t t) (tip T fork leaf)
def full (n : Numeral) : Tree := fun T fork leaf => n T (fun t => fork t t) leaf
def tree : Tree := full depth
def otherTree : Tree := full otherDepth

def Truth : Type 1 := ∀ (B : Type), B → B → B
def both (B : Type) (a b : B → B → B) : B → B → B := fun yes no => a (b yes no) no
def forceTree (t : Tree) : Truth := fun B => t (B → B → B) (both B) (fun yes no => yes)
def t21 : Tree := full (times three (plus two five))

-- def convn1M : Same million otherMillion := same
-- def convn10M : Same (times million ten) (times otherMillion otherTen) := same
-- def convt23 : Same tree otherTree := same
-- def convmt23 := ascribe (Same otherTree (grow _ depth)) same
