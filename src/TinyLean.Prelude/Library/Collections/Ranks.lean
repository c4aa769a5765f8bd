import Collections.TreeSet

/-! Finding keys by their place in the order: the least, the greatest, the nearest, and the one at an index. -/

universe u v

variable {α : Type u} {β : Type v} {cmp : α → α → Ordering}

namespace Std.TreeMap

/-- The entry of the least key, if there is one. -/
def minEntry? (t : TreeMap α β cmp) : Option (α × β) := t.tree.first?

/-- The entry of the least key. It panics if there is none. -/
def minEntry! [Inhabited (α × β)] (t : TreeMap α β cmp) : α × β := t.minEntry?.get!

/-- The entry of the least key, or a default. -/
def minEntryD (t : TreeMap α β cmp) (fallback : α × β) : α × β := t.minEntry?.getD fallback

/-- The least key, if there is one. -/
def minKey? (t : TreeMap α β cmp) : Option α := t.minEntry?.map (·.1)

/-- The least key. It panics if there is none. -/
def minKey! [Inhabited α] (t : TreeMap α β cmp) : α := t.minKey?.get!

/-- The least key, or a default. -/
def minKeyD (t : TreeMap α β cmp) (fallback : α) : α := t.minKey?.getD fallback

/-- The entry of the greatest key, if there is one. -/
def maxEntry? (t : TreeMap α β cmp) : Option (α × β) := t.tree.last?

/-- The entry of the greatest key. It panics if there is none. -/
def maxEntry! [Inhabited (α × β)] (t : TreeMap α β cmp) : α × β := t.maxEntry?.get!

/-- The entry of the greatest key, or a default. -/
def maxEntryD (t : TreeMap α β cmp) (fallback : α × β) : α × β := t.maxEntry?.getD fallback

/-- The greatest key, if there is one. -/
def maxKey? (t : TreeMap α β cmp) : Option α := t.maxEntry?.map (·.1)

/-- The greatest key. It panics if there is none. -/
def maxKey! [Inhabited α] (t : TreeMap α β cmp) : α := t.maxKey?.get!

/-- The greatest key, or a default. -/
def maxKeyD (t : TreeMap α β cmp) (fallback : α) : α := t.maxKey?.getD fallback

/-- The entry of the key that has `i` before it, if there is one. -/
def entryAtIdx? (t : TreeMap α β cmp) (i : Nat) : Option (α × β) := t.tree.nth? i

/-- The entry of the key that has `i` before it. It panics if there is none. -/
def entryAtIdx! [Inhabited (α × β)] (t : TreeMap α β cmp) (i : Nat) : α × β := (t.entryAtIdx? i).get!

/-- The entry of the key that has `i` before it, or a default. -/
def entryAtIdxD (t : TreeMap α β cmp) (i : Nat) (fallback : α × β) : α × β := (t.entryAtIdx? i).getD fallback

/-- The key that has `i` before it, if there is one. -/
def keyAtIdx? (t : TreeMap α β cmp) (i : Nat) : Option α := (t.entryAtIdx? i).map (·.1)

/-- The key that has `i` before it. It panics if there is none. -/
def keyAtIdx! [Inhabited α] (t : TreeMap α β cmp) (i : Nat) : α := (t.keyAtIdx? i).get!

/-- The key that has `i` before it, or a default. -/
def keyAtIdxD (t : TreeMap α β cmp) (i : Nat) (fallback : α) : α := (t.keyAtIdx? i).getD fallback

/-- The entry of the least key that is at least `a`, if there is one. -/
def getEntryGE? (t : TreeMap α β cmp) (a : α) : Option (α × β) := t.tree.firstWhere? (cmp · a |>.isGE)

/-- The entry of the least key that is at least `a`. It panics if there is none. -/
def getEntryGE! [Inhabited (α × β)] (t : TreeMap α β cmp) (a : α) : α × β := (t.getEntryGE? a).get!

/-- The entry of the least key that is at least `a`, or a default. -/
def getEntryGED (t : TreeMap α β cmp) (a : α) (fallback : α × β) : α × β := (t.getEntryGE? a).getD fallback

/-- The least key that is at least `a`, if there is one. -/
def getKeyGE? (t : TreeMap α β cmp) (a : α) : Option α := (t.getEntryGE? a).map (·.1)

/-- The least key that is at least `a`. It panics if there is none. -/
def getKeyGE! [Inhabited α] (t : TreeMap α β cmp) (a : α) : α := (t.getKeyGE? a).get!

/-- The least key that is at least `a`, or a default. -/
def getKeyGED (t : TreeMap α β cmp) (a : α) (fallback : α) : α := (t.getKeyGE? a).getD fallback

/-- The entry of the least key above `a`, if there is one. -/
def getEntryGT? (t : TreeMap α β cmp) (a : α) : Option (α × β) := t.tree.firstWhere? (cmp · a |>.isGT)

/-- The entry of the least key above `a`. It panics if there is none. -/
def getEntryGT! [Inhabited (α × β)] (t : TreeMap α β cmp) (a : α) : α × β := (t.getEntryGT? a).get!

/-- The entry of the least key above `a`, or a default. -/
def getEntryGTD (t : TreeMap α β cmp) (a : α) (fallback : α × β) : α × β := (t.getEntryGT? a).getD fallback

/-- The least key above `a`, if there is one. -/
def getKeyGT? (t : TreeMap α β cmp) (a : α) : Option α := (t.getEntryGT? a).map (·.1)

/-- The least key above `a`. It panics if there is none. -/
def getKeyGT! [Inhabited α] (t : TreeMap α β cmp) (a : α) : α := (t.getKeyGT? a).get!

/-- The least key above `a`, or a default. -/
def getKeyGTD (t : TreeMap α β cmp) (a : α) (fallback : α) : α := (t.getKeyGT? a).getD fallback

/-- The entry of the greatest key that is at most `a`, if there is one. -/
def getEntryLE? (t : TreeMap α β cmp) (a : α) : Option (α × β) := t.tree.lastWhere? (cmp · a |>.isLE)

/-- The entry of the greatest key that is at most `a`. It panics if there is none. -/
def getEntryLE! [Inhabited (α × β)] (t : TreeMap α β cmp) (a : α) : α × β := (t.getEntryLE? a).get!

/-- The entry of the greatest key that is at most `a`, or a default. -/
def getEntryLED (t : TreeMap α β cmp) (a : α) (fallback : α × β) : α × β := (t.getEntryLE? a).getD fallback

/-- The greatest key that is at most `a`, if there is one. -/
def getKeyLE? (t : TreeMap α β cmp) (a : α) : Option α := (t.getEntryLE? a).map (·.1)

/-- The greatest key that is at most `a`. It panics if there is none. -/
def getKeyLE! [Inhabited α] (t : TreeMap α β cmp) (a : α) : α := (t.getKeyLE? a).get!

/-- The greatest key that is at most `a`, or a default. -/
def getKeyLED (t : TreeMap α β cmp) (a : α) (fallback : α) : α := (t.getKeyLE? a).getD fallback

/-- The entry of the greatest key below `a`, if there is one. -/
def getEntryLT? (t : TreeMap α β cmp) (a : α) : Option (α × β) := t.tree.lastWhere? (cmp · a |>.isLT)

/-- The entry of the greatest key below `a`. It panics if there is none. -/
def getEntryLT! [Inhabited (α × β)] (t : TreeMap α β cmp) (a : α) : α × β := (t.getEntryLT? a).get!

/-- The entry of the greatest key below `a`, or a default. -/
def getEntryLTD (t : TreeMap α β cmp) (a : α) (fallback : α × β) : α × β := (t.getEntryLT? a).getD fallback

/-- The greatest key below `a`, if there is one. -/
def getKeyLT? (t : TreeMap α β cmp) (a : α) : Option α := (t.getEntryLT? a).map (·.1)

/-- The greatest key below `a`. It panics if there is none. -/
def getKeyLT! [Inhabited α] (t : TreeMap α β cmp) (a : α) : α := (t.getKeyLT? a).get!

/-- The greatest key below `a`, or a default. -/
def getKeyLTD (t : TreeMap α β cmp) (a : α) (fallback : α) : α := (t.getKeyLT? a).getD fallback

end Std.TreeMap

namespace Std.TreeSet

/-- The least element, if there is one. -/
def min? (s : TreeSet α cmp) : Option α := s.inner.minKey?

/-- The least element. It panics if there is none. -/
def min! [Inhabited α] (s : TreeSet α cmp) : α := s.min?.get!

/-- The least element, or a default. -/
def minD (s : TreeSet α cmp) (fallback : α) : α := s.min?.getD fallback

/-- The greatest element, if there is one. -/
def max? (s : TreeSet α cmp) : Option α := s.inner.maxKey?

/-- The greatest element. It panics if there is none. -/
def max! [Inhabited α] (s : TreeSet α cmp) : α := s.max?.get!

/-- The greatest element, or a default. -/
def maxD (s : TreeSet α cmp) (fallback : α) : α := s.max?.getD fallback

/-- The element that has `i` before it, if there is one. -/
def atIdx? (s : TreeSet α cmp) (i : Nat) : Option α := s.inner.keyAtIdx? i

/-- The element that has `i` before it. It panics if there is none. -/
def atIdx! [Inhabited α] (s : TreeSet α cmp) (i : Nat) : α := (s.atIdx? i).get!

/-- The element that has `i` before it, or a default. -/
def atIdxD (s : TreeSet α cmp) (i : Nat) (fallback : α) : α := (s.atIdx? i).getD fallback

/-- The least element that is at least `a`, if there is one. -/
def getGE? (s : TreeSet α cmp) (a : α) : Option α := s.inner.getKeyGE? a

/-- The least element that is at least `a`. It panics if there is none. -/
def getGE! [Inhabited α] (s : TreeSet α cmp) (a : α) : α := (s.getGE? a).get!

/-- The least element that is at least `a`, or a default. -/
def getGED (s : TreeSet α cmp) (a : α) (fallback : α) : α := (s.getGE? a).getD fallback

/-- The least element above `a`, if there is one. -/
def getGT? (s : TreeSet α cmp) (a : α) : Option α := s.inner.getKeyGT? a

/-- The least element above `a`. It panics if there is none. -/
def getGT! [Inhabited α] (s : TreeSet α cmp) (a : α) : α := (s.getGT? a).get!

/-- The least element above `a`, or a default. -/
def getGTD (s : TreeSet α cmp) (a : α) (fallback : α) : α := (s.getGT? a).getD fallback

/-- The greatest element that is at most `a`, if there is one. -/
def getLE? (s : TreeSet α cmp) (a : α) : Option α := s.inner.getKeyLE? a

/-- The greatest element that is at most `a`. It panics if there is none. -/
def getLE! [Inhabited α] (s : TreeSet α cmp) (a : α) : α := (s.getLE? a).get!

/-- The greatest element that is at most `a`, or a default. -/
def getLED (s : TreeSet α cmp) (a : α) (fallback : α) : α := (s.getLE? a).getD fallback

/-- The greatest element below `a`, if there is one. -/
def getLT? (s : TreeSet α cmp) (a : α) : Option α := s.inner.getKeyLT? a

/-- The greatest element below `a`. It panics if there is none. -/
def getLT! [Inhabited α] (s : TreeSet α cmp) (a : α) : α := (s.getLT? a).get!

/-- The greatest element below `a`, or a default. -/
def getLTD (s : TreeSet α cmp) (a : α) (fallback : α) : α := (s.getLT? a).getD fallback

end Std.TreeSet
