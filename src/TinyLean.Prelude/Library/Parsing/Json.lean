import Collections.TreeMap

/-! JSON values, and their text. -/

set_option autoImplicit true

namespace Lean

/-- The number `mantissa / 10 ^ exponent`. -/
structure JsonNumber where
  /-- The digits, with the sign. -/
  mantissa : Int
  /-- How many of the digits follow the point. -/
  exponent : Nat
  deriving DecidableEq, Hashable, Inhabited

namespace JsonNumber

/-- The same number. -/
protected def fromNat (n : Nat) : JsonNumber := ⟨n, 0⟩

/-- The same number. -/
protected def fromInt (i : Int) : JsonNumber := ⟨i, 0⟩

/-- The number in decimal, with no zeros at the end of its fraction. -/
protected def toString (n : JsonNumber) : String :=
  let scale := 10 ^ n.exponent
  let fraction := ((scale + n.mantissa.natAbs % scale).repr.drop 1).dropEndWhile (· == '0')
  (if n.mantissa < 0 then "-" else "") ++ (n.mantissa.natAbs / scale).repr ++ (if fraction.isEmpty then "" else "." ++ fraction)

/-- The nearest floating-point number. -/
def toFloat (n : JsonNumber) : Float := Float.ofInt n.mantissa.sign * Float.ofScientific n.mantissa.natAbs true n.exponent

instance : Coe Nat JsonNumber := ⟨.fromNat⟩
instance : Coe Int JsonNumber := ⟨.fromInt⟩
instance : OfNat JsonNumber n := ⟨.fromNat n⟩
instance : OfScientific JsonNumber := ⟨fun m isFraction e => if isFraction then ⟨m, e⟩ else .fromNat (m * 10 ^ e)⟩
instance : Neg JsonNumber := ⟨fun n => ⟨-n.mantissa, n.exponent⟩⟩
instance : ToString JsonNumber := ⟨JsonNumber.toString⟩
instance : Repr JsonNumber := ⟨fun n _ => s!"⟨{n.mantissa}, {n.exponent}⟩"⟩

end JsonNumber

/-- A JSON value. -/
inductive Json where
  /-- `null`. -/
  | null
  /-- `true` or `false`. -/
  | bool (b : Bool)
  /-- A number. -/
  | num (n : JsonNumber)
  /-- A string. -/
  | str (s : String)
  /-- An array. -/
  | arr (elems : Array Json)
  /-- An object: its fields, in the order of their names. -/
  | obj (kvPairs : Std.SearchTree String Json)
  deriving Inhabited

namespace Json

/-- The object with these fields. Of two with one name, the later counts. -/
def mkObj (fields : List (String × Json)) : Json := obj (Std.TreeMap.ofList fields).tree

instance : Coe Nat Json := ⟨fun n => num n⟩
instance : Coe Int Json := ⟨fun i => num i⟩
instance : Coe String Json := ⟨str⟩
instance : Coe Bool Json := ⟨bool⟩
instance : OfNat Json n := ⟨num (.fromNat n)⟩

/-- Whether it is `null`. -/
def isNull (j : Json) : Bool := j matches null

/-- The truth value that it is. -/
def getBool? : Json → Except String Bool
  | bool b => pure b
  | _ => throw "Bool expected"

/-- The number that it is. -/
def getNum? : Json → Except String JsonNumber
  | num n => pure n
  | _ => throw "number expected"

/-- The natural number that it is. -/
def getNat? : Json → Except String Nat
  | num ⟨.ofNat n, 0⟩ => pure n
  | _ => throw "Natural number expected"

/-- The integer that it is. -/
def getInt? : Json → Except String Int
  | num ⟨i, 0⟩ => pure i
  | _ => throw "Integer expected"

/-- The string that it is. -/
def getStr? : Json → Except String String
  | str s => pure s
  | _ => throw "String expected"

/-- The array that it is. -/
def getArr? : Json → Except String (Array Json)
  | arr elems => pure elems
  | _ => throw "array expected"

/-- The fields of the object that it is. -/
def getObj? : Json → Except String (Std.TreeMap String Json)
  | obj fields => pure ⟨fields⟩
  | _ => throw "object expected"

/-- A field of the object that it is. -/
def getObjVal? (j : Json) (name : String) : Except String Json :=
  do (← j.getObj?)[name]?.getDM (throw s!"property not found: {name}")

/-- A field of the object that it is, or else `null`. -/
def getObjValD (j : Json) (name : String) : Json := (j.getObjVal? name).toOption.getD null

/-- An element of the array that it is. -/
def getArrVal? (j : Json) (i : Nat) : Except String Json := do (← j.getArr?)[i]?.getDM (throw s!"index out of bounds: {i}")

/-- The object with one field set. It panics if the value is no object. -/
def setObjVal! : Json → String → Json → Json
  | obj fields, name, value => obj (fields.insert compare name value)
  | _, _, _ => panic "PANIC at Json.setObjVal!: not an object"

/-- The fields of both objects, with the second's where both have one. If either is no object, the second. -/
def mergeObj : Json → Json → Json
  | obj first, obj second => mkObj (first.prepend (second.prepend []))
  | _, second => second

/-- A text as it is written between quotes, after `acc`. -/
def escape (s : String) (acc : String := "") : String := s.foldl (init := acc) fun written c =>
  match c with
  | '"' => written ++ "\\\""
  | '\\' => written ++ "\\\\"
  | '\n' => written ++ "\\n"
  | '\r' => written ++ "\\r"
  | c => if c.toNat < 0x20 then written ++ "\\u" ++ (BitVec.ofNat 16 c.toNat).toHex else written.push c

/-- A text between quotes, after `acc`. -/
def renderString (s : String) (acc : String := "") : String := (escape s (acc.push '"')).push '"'

/-- The value on one line, with no spaces. -/
partial def compress : Json → String
  | null => "null"
  | bool b => toString b
  | num n => toString n
  | str s => renderString s
  | arr elems => "[" ++ ",".intercalate (elems.toList.map compress) ++ "]"
  | obj fields => "{" ++ ",".intercalate ((fields.prepend []).map fun (name, value) =>
    renderString name ++ ":" ++ compress value) ++ "}"

/-- The value as a document. As in Lean, an object's fields come in the reverse order of their names. -/
partial def render : Json → Std.Format
  | arr elems => .bracket "[" (Repr.commas (elems.toList.map render)) "]"
  | obj fields =>
    let field (pair : String × Json) : Std.Format := .group (.text (renderString pair.1) ++ ":" ++ .line ++ render pair.2)
    .bracket "{" (Repr.commas ((fields.prepend []).reverse.map field)) "}"
  | atom => .text atom.compress

/-- The value, laid out for a width. -/
def pretty (j : Json) (lineWidth : Nat := 80) : String := j.render.pretty lineWidth

instance : Std.ToFormat Json := ⟨render⟩
instance : ToString Json := ⟨fun j => j.pretty⟩
instance : Repr Json := ⟨fun j _ => j.render⟩
instance : BEq Json := ⟨fun a b => a.compress == b.compress⟩
instance : Hashable Json := ⟨fun j => hash j.compress⟩

end Json

end Lean
