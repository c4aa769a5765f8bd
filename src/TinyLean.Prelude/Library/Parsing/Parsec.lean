import Data.Text

/-! Parser combinators. A choice tries its second parser only if the first has taken no input; `attempt` gives input back. -/

set_option autoImplicit true

namespace Std.Internal

/-- How a parser ended, and where. -/
inductive Parsec.ParseResult (α ι : Type) where
  /-- With a result. -/
  | success (pos : ι) (res : α)
  /-- With a complaint. -/
  | error (pos : ι) (err : String)

/-- Parsers that read from the input `ι`. -/
def Parsec (ι α : Type) : Type := ι → Parsec.ParseResult α ι

namespace Parsec

/-- Inputs that are read an element at a time, and whose places can be compared. -/
class Input (ι : Type) (elem idx : outParam Type) where
  /-- The place. -/
  pos : ι → idx
  /-- One element on. -/
  next : ι → ι
  /-- The element at the place. -/
  curr : ι → elem
  /-- Whether an element is left. -/
  hasNext : ι → Bool

variable {ι elem idx α β : Type}

/-- Fails with a complaint. -/
def fail (msg : String) : Parsec ι α := fun it => .error it msg

instance : Inhabited (Parsec ι α) := ⟨fail ""⟩

instance instMonad : Monad (Parsec ι) where
  pure a := fun it => .success it a
  bind p f := fun it =>
    match p it with
    | .success rest a => f a rest
    | .error rest msg => .error rest msg

/-- Runs a parser, and gives back the input that it took if it fails. -/
def attempt (p : Parsec ι α) : Parsec ι α := fun it =>
  match p it with
  | .success rest a => .success rest a
  | .error _ msg => .error it msg

/-- Succeeds, and takes nothing, if the parser fails. -/
def notFollowedBy (p : Parsec ι α) : Parsec ι Unit := fun it =>
  match p it with
  | .success .. => .error it ""
  | .error .. => .success it ()

variable [Input ι elem idx]

/-- The next element, if there is one. It takes nothing. -/
def peek? : Parsec ι (Option elem) := fun it => .success it (if Input.hasNext it then some (Input.curr it) else none)

/-- The next element, or a default. It takes nothing. -/
def peekD (default : elem) : Parsec ι elem := (·.getD default) <$> peek?

/-- The next element. It takes nothing, and fails at the end. -/
def peek! : Parsec ι elem := peek? >>= fun next => next.elim (fail "unexpected end of input") pure

/-- Takes an element, and forgets it. -/
def skip : Parsec ι Unit := fun it => .success (Input.next it) ()

/-- Takes an element. -/
def any : Parsec ι elem := peek! <* skip

/-- Takes an element that passes a test. -/
def satisfy (p : elem → Bool) : Parsec ι elem := peek! >>= fun next => if p next then any else fail "condition not satisfied"

/-- Whether the input has ended. -/
def isEof : Parsec ι Bool := Option.isNone <$> peek?

/-- Succeeds only at the end of the input. -/
def eof : Parsec ι Unit := isEof >>= fun ended => if ended then pure () else fail "expected end of input"

variable [DecidableEq idx]

/-- Goes on from a parser's result, or with another parser if it failed and took nothing. -/
def tryCatch (p : Parsec ι α) (success : α → Parsec ι β) (failure : Unit → Parsec ι β) : Parsec ι β := fun it =>
  match p it with
  | .success rest a => success a rest
  | .error rest msg => if Input.pos it = Input.pos rest then failure () rest else .error rest msg

instance instAlternative : Alternative (Parsec ι) where
  failure := fail ""
  orElse p q := Parsec.tryCatch p pure q

/-- Folds over the results of a parser, for as long as it succeeds. -/
private partial def foldMany (p : Parsec ι α) (f : β → α → β) (init : β) : Parsec ι β :=
  Parsec.tryCatch p (fun a => foldMany p f (f init a)) fun _ => pure init

/-- Adds the results of a parser to an array, for as long as it succeeds. -/
def manyCore (p : Parsec ι α) (acc : Array α) : Parsec ι (Array α) := foldMany p Array.push acc

/-- The results of a parser, for as long as it succeeds. -/
def many (p : Parsec ι α) : Parsec ι (Array α) := manyCore p #[]

/-- Like `many`, and fails unless there is a result. -/
def many1 (p : Parsec ι α) : Parsec ι (Array α) := p >>= fun first => manyCore p #[first]

/-- Adds the characters that a parser gives to a string, for as long as it succeeds. -/
def manyCharsCore (p : Parsec ι Char) (acc : String) : Parsec ι String := foldMany p _root_.String.push acc

/-- The characters that a parser gives, for as long as it succeeds. -/
def manyChars (p : Parsec ι Char) : Parsec ι String := manyCharsCore p ""

/-- Like `manyChars`, and fails unless there is a character. -/
def many1Chars (p : Parsec ι Char) : Parsec ι String := p >>= fun first => manyCharsCore p first.toString

end Parsec

instance : Parsec.Input String.Iterator Char String.Pos := ⟨(·.pos), (·.next), (·.curr), (·.hasNext)⟩

/-- Parsers of strings. -/
abbrev Parsec.String.Parser (α : Type) : Type := Parsec _root_.String.Iterator α

namespace Parsec.String

/-- Runs a parser on a string. A complaint says how many bytes came before the fault. -/
def _root_.Std.Internal.Parsec.run (p : Parsec _root_.String.Iterator α) (s : String) : Except String α :=
  match p s.iter with
  | .success _ a => .ok a
  | .error it msg => .error s!"offset {it.pos}: {msg}"

/-- Runs a parser on a string. -/
protected def Parser.run (p : Parser α) (s : String) : Except String α := Parsec.run p s

/-- Takes this text. -/
def pstring (s : String) : Parser String := fun it =>
  let after := it.nextn s.length
  if it.extract after = s then .success after s else .error it s!"expected: {s}"

/-- Takes this text, and forgets it. -/
def skipString (s : String) : Parser Unit := discard (pstring s)

/-- Takes a character that passes a test, or complains in the given words. -/
private def expect (p : Char → Bool) (complaint : String) : Parser Char := peek! >>= fun c => if p c then any else fail complaint

/-- Takes this character. -/
def pchar (c : Char) : Parser Char := expect (· == c) s!"expected: '{c}'"

/-- Takes this character, and forgets it. -/
def skipChar (c : Char) : Parser Unit := discard (pchar c)

/-- Takes a decimal digit. -/
def digit : Parser Char := expect Char.isDigit "digit expected"

/-- Takes a decimal numeral. -/
def digits : Parser Nat := (·.toNat!) <$> many1Chars digit

/-- Takes a hexadecimal digit. -/
def hexDigit : Parser Char := expect Char.isHexDigit "hex digit expected"

/-- Takes an ASCII letter. -/
def asciiLetter : Parser Char := expect Char.isAlpha "ASCII letter expected"

/-- Takes any white space. -/
def ws : Parser Unit := discard (manyChars (satisfy Char.isWhitespace))

/-- Takes so many characters. -/
def take (n : Nat) : Parser String := n.foldM (fun _ _ taken => taken.push <$> any) ""

end Parsec.String

end Std.Internal

/-- Parsers of strings, under their older name. -/
abbrev Lean.Parsec (α : Type) : Type := Std.Internal.Parsec.String.Parser α

namespace Lean.Parsec

export Std.Internal.Parsec (ParseResult fail attempt notFollowedBy peek? peek! skip satisfy eof many many1 manyChars many1Chars)
export Std.Internal.Parsec.String (pstring skipString pchar skipChar digit hexDigit asciiLetter ws)

/-- Takes a character. -/
def anyChar : Parsec Char := Std.Internal.Parsec.any

/-- Runs a parser on a string. -/
protected def run (p : Parsec α) (s : String) : Except String α := Std.Internal.Parsec.String.Parser.run p s

end Lean.Parsec
