import Parsing.Json
import Parsing.Parsec

/-! Reading JSON from text. -/

namespace Lean.Json

open Std.Internal.Parsec Std.Internal.Parsec.String

/-- Four hexadecimal digits, as a number. -/
private def codeUnit : Parser Nat := (4 : Nat).foldM (init := 0) fun _ _ high => do
  return high * 16 + "0123456789abcdef".data.idxOf (← hexDigit).toLower

/-- What follows a backslash. -/
private def escaped : Parser Char := do
  match ← any with
  | 'u' =>
    let unit ← codeUnit
    if unit / 0x400 != 0xD800 / 0x400 then return .ofNat unit
    let low ← skipString "\\u" *> codeUnit
    return .ofNat (0x10000 + unit % 0x400 * 0x400 + low % 0x400)
  | c => (("\"\\/bfnrt".data.zip "\"\\/\x08\x0c\n\r\t".data).lookup c).getDM (fail "illegal escape")

/-- A string in quotes. -/
private def quoted : Parser String :=
  skipChar '"' *> manyChars (skipChar '\\' *> escaped <|> satisfy fun c => c != '"' && c.toNat ≥ 0x20) <* skipChar '"'

/-- A number, with any sign, fraction and exponent. -/
private def number : Parser JsonNumber := do
  let isNegative := (← optional (skipChar '-')).isSome
  let whole ← pstring "0" <|> many1Chars digit
  let fraction ← skipChar '.' *> many1Chars digit <|> pure ""
  let power : Int ← (satisfy (·.toLower == 'e') *>
    (skipChar '-' *> Int.negOfNat <$> digits <|> optional (skipChar '+') *> Int.ofNat <$> digits))
    <|> pure 0
  if power > 100000 then fail "exponent too large"
  let size : Int := (whole ++ fraction).toNat! * 10 ^ (power - fraction.length).toNat
  return ⟨if isNegative then -size else size, (fraction.length - power).toNat⟩

/-- Items with commas between them, in brackets. -/
private def listed {α : Type} (opening closing : Char) (item : Parser α) : Parser (Array α) :=
  skipChar opening *> ws *> (skipChar closing *> pure #[] <|> do manyCore (skipChar ',' *> item) #[← item] <* skipChar closing)

/-- A value, and the white space around it. -/
private partial def value (_ : Unit) : Parser Json := do
  ws
  let parsed ← match ← peek! with
    | '[' => arr <$> listed '[' ']' (value ())
    | '{' => (mkObj ·.toList) <$> listed '{' '}' (Prod.mk <$> (ws *> quoted <* ws <* skipChar ':') <*> value ())
    | '"' => str <$> quoted
    | 't' => skipString "true" *> pure (bool true)
    | 'f' => skipString "false" *> pure (bool false)
    | 'n' => skipString "null" *> pure null
    | c => if c == '-' || c.isDigit then num <$> number else fail "unexpected input"
  ws
  return parsed

/-- The value that a text writes, or what is wrong with the text. -/
def parse (s : String) : Except String Json := Parser.run (value () <* eof) s

end Lean.Json
