import Data.Text
import Data.Vector

/-! Functions that Lean has renamed or dropped, which many files still use. -/

set_option autoImplicit true

namespace List

/-- The elements, each after its index, counted from `n`. -/
@[deprecated zipIdx] def enumFrom (n : Nat) (l : List α) : List (Nat × α) := (l.zipIdx n).map Prod.swap

/-- The elements, each after its index. -/
@[deprecated zipIdx] def enum (l : List α) : List (Nat × α) := l.zipIdx.map Prod.swap

/-- The numbers from `n` down to `1`. -/
@[deprecated range'] def iota (n : Nat) : List Nat := (range' 1 n).reverse

/-- The element at a position. It panics if the list is too short. -/
@[deprecated] def get! [Inhabited α] (as : List α) (i : Nat) : α := as[i]!

/-- The lists, one after another. -/
@[deprecated flatten] def join (ls : List (List α)) : List α := ls.flatten

/-- Makes a list from each element, and joins them. -/
@[deprecated flatMap] protected def bind (as : List α) (f : α → List β) : List β := as.flatMap f

/-- The list of one element. -/
@[deprecated List.singleton] protected def pure (a : α) : List α := [a]

/-- The runs of neighbours that `R` relates. -/
@[deprecated splitBy] def groupBy (R : α → α → Bool) (l : List α) : List (List α) := l.splitBy R

/-- The position of the first element that is `== a`, or the length. -/
@[deprecated idxOf] def indexOf [BEq α] (a : α) (l : List α) : Nat := l.idxOf a

/-- The position of the first element that is `== a`, if any is. -/
@[deprecated idxOf?] def indexOf? [BEq α] (a : α) (l : List α) : Option Nat := l.idxOf? a

/-- The largest element, if there is any. -/
@[deprecated max?] def maximum? [Max α] (l : List α) : Option α := l.max?

/-- The smallest element, if there is any. -/
@[deprecated min?] def minimum? [Min α] (l : List α) : Option α := l.min?

/-- Whether no element is `== a`. -/
@[deprecated elem] def notElem [BEq α] (a : α) (l : List α) : Bool := !l.elem a

/-- The list without the element at a position. -/
@[deprecated eraseIdx] def removeNth (l : List α) (i : Nat) : List α := l.eraseIdx i

end List

namespace Array

/-- An array that holds one value so many times. -/
@[deprecated replicate] def mkArray (n : Nat) (v : α) : Array α := replicate n v

/-- The elements, in order. -/
@[deprecated toList] def data (as : Array α) : List α := as.toList

/-- The element at an index that is known to be in bounds. -/
@[deprecated] def get (as : Array α) (i : Fin as.size) : α := as[i]

/-- The element at an index, if there is one. -/
@[deprecated] def get? (as : Array α) (i : Nat) : Option α := as[i]?

/-- The element at an index. It panics if there is none. -/
@[deprecated] def get! [Inhabited α] (as : Array α) (i : Nat) : α := as[i]!

/-- With another element at an index, if that is in bounds. -/
@[deprecated setIfInBounds] def setD (as : Array α) (i : Nat) (v : α) : Array α := as.setIfInBounds i v

/-- With two elements exchanged, if both are in bounds. -/
@[deprecated swapIfInBounds] def swap! (as : Array α) (i j : Nat) : Array α := as.swapIfInBounds i j

/-- Makes an array from each element, and joins them. -/
@[deprecated flatMap] def concatMap (f : α → Array β) (as : Array α) : Array β := as.flatMap f

/-- Joins the arrays that an action gives. -/
@[deprecated flatMapM] def concatMapM [Monad m] (f : α → m (Array β)) (as : Array α) : m (Array β) := as.flatMapM f

/-- The index of the first element that is `== v`. -/
@[deprecated finIdxOf?] def indexOf? [BEq α] (as : Array α) (v : α) : Option (Fin as.size) := as.finIdxOf? v

/-- The index of the first element that is `== v`. -/
@[deprecated idxOf?] def getIdx? [BEq α] (as : Array α) (v : α) : Option Nat := as.idxOf? v

/-- Without the element at an index. -/
@[deprecated eraseIdx] def feraseIdx (as : Array α) (i : Fin as.size) : Array α := as.eraseIdx i.val

/-- With `a` put in at an index. -/
@[deprecated insertIdx] def insertAt (as : Array α) (i : Fin (as.size + 1)) (a : α) : Array α := as.insertIdx i.val a

/-- With `a` put in at an index. It panics if that is above the size. -/
@[deprecated insertIdx!] def insertAt! (as : Array α) (i : Nat) (a : α) : Array α := as.insertIdx! i a

/-- Pairs each element with its index. -/
@[deprecated zipIdx] def zipWithIndex (as : Array α) : Array (α × Nat) := as.zipIdx

/-- The elements that pass the test, and those that fail it. -/
@[deprecated partition] def split (as : Array α) (p : α → Bool) : Array α × Array α := as.partition p

end Array

export Array (mkArray)

/-- A vector that holds one value so many times. -/
@[deprecated Vector.replicate] def Vector.mkVector (n : Nat) (v : α) : Vector α n := .replicate n v

export Vector (mkVector)

/-- No bytes. The capacity is only a hint. -/
@[deprecated ByteArray.emptyWithCapacity] def ByteArray.mkEmpty (capacity : Nat) : ByteArray := .empty

namespace String

/-- Without its last `n` characters. -/
@[deprecated dropEnd] def dropRight (s : String) (n : Nat) : String := s.dropEnd n

/-- Its last `n` characters. -/
@[deprecated takeEnd] def takeRight (s : String) (n : Nat) : String := s.takeEnd n

/-- Without the characters at its end that pass a test. -/
@[deprecated dropEndWhile] def dropRightWhile (s : String) (p : Char → Bool) : String := s.dropEndWhile p

/-- The characters at its end that pass a test. -/
@[deprecated takeEndWhile] def takeRightWhile (s : String) (p : Char → Bool) : String := s.takeEndWhile p

/-- Without a text at its start. -/
@[deprecated dropPrefix] def stripPrefix (s start : String) : String := s.dropPrefix start

/-- Without a text at its end. -/
@[deprecated dropSuffix] def stripSuffix (s ending : String) : String := s.dropSuffix ending

/-- The string that bytes encode. It panics if they are not valid UTF-8. -/
@[deprecated fromUTF8!] def fromUTF8Unchecked (b : ByteArray) : String := fromUTF8! b

/-- How many bytes a character takes in UTF-8. -/
@[deprecated Char.utf8Size] def csize (c : Char) : Nat := c.utf8Size

end String

/-- The sum of the elements. -/
@[deprecated List.sum] protected def Nat.sum (l : List Nat) : Nat := l.sum

/-- Division that rounds towards zero. -/
@[deprecated Int.tdiv] protected def Int.div (m n : Int) : Int := m.tdiv n

/-- The remainder of `Int.div`. -/
@[deprecated Int.tmod] protected def Int.mod (m n : Int) : Int := m.tmod n

/-- The same number, if it is not negative. -/
@[deprecated Int.toNat?] def Int.toNat' (i : Int) : Option Nat := i.toNat?

/-- The remainder of `a` by a bound that is not zero. -/
@[deprecated Fin.ofNat] protected def Fin.ofNat' (n : Nat) [NeZero n] (a : Nat) : Fin n := Fin.ofNat n a

/-- Whether there is a value. -/
@[deprecated Option.isSome] protected def Option.toBool (o : Option α) : Bool := o.isSome

/-- Combines the two values if there are two, and otherwise keeps what there is. -/
@[deprecated Option.merge] def Option.liftOrGet (f : α → α → α) (a b : Option α) : Option α := Option.merge f a b
