namespace TinyLean.Elaboration.Tests;

/// <summary>Ranges, slices, collections, parsers and tasks give the answers that Lean's do.</summary>
public class DataTypeTests
{
    [Theory]
    [InlineData(
        "((1...4).toList, (1...=4).toList, (1<...4).toList, (1<...=4).toList)",
        "([1, 2, 3], [1, 2, 3, 4], [2, 3], [2, 3, 4])")]
    [InlineData("((*...2).toList, (*...=2).toList, (4...1).toList, (3<...=3).size)", "([0, 1], [0, 1, 2], [], 0)")]
    [InlineData(
        "(((254 : UInt8)...*).toList, ((255 : UInt8)<...*).toList, ('a'...='c').toList)",
        "([254, 255], [], ['a', 'b', 'c'])")]
    [InlineData(
        "((1...*).iter.take 2, (1<...*).iter.find? (· % 5 == 0), (0...7).iter.stepSize 3)",
        "([1, 2], some 5, [0, 3, 6])")]
    [InlineData("(#[1, 2, 3][1...*].toList, #[1, 2, 3][*...=1].toList, [1, 2, 3][1...9])", "([2, 3], [1, 2], [2, 3])")]
    public void Ranges(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("0...xs.size", "i")]
    [InlineData("*...xs.size", "i")]
    [InlineData("1...=xs.size", "i - 1")]
    [InlineData("0<...xs.size", "i")]
    public void Membership_of_a_range_bounds_an_index(string range, string index) => Source.Says(
        $"def show_all (xs : Array Nat) : IO Unit := do for h : i in {range} do IO.println xs[{index}]", "");

    [Theory]
    [InlineData("""("1_000".toNat?, "_1".toNat?, "1__0".toNat?, "".toNat?)""", "(some 1000, none, none, none)")]
    [InlineData("""("".front, "".back, "aé".back, "é∀b".take 2, "é∀b".drop 5)""", """('A', 'A', 'é', "é∀", "")""")]
    [InlineData(
        """("xxaxx".dropWhile 'x', "abab!".takeWhile "ab", "ab".endsWith "cab", "a∀".dropSuffix '∀')""",
        """("axx", "abab", false, "a")""")]
    [InlineData("""("a,b,".splitInclusive ',', "a,b".revSplit ',')""", """(["a,", "b,"], ["b", "a"])""")]
    [InlineData(
        """(("é∀b".startPos.nextn 2).get!, ("é∀b".startPos.nextn 9).offset.byteIdx, "é".pos? ⟨1⟩ |>.isSome)""",
        "('b', 6, false)")]
    public void Strings(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("(#v[1, 2, 3].extract 1 9 |>.toList, #v[#v[1, 2], #v[3, 4]].flatten.toList)", "([2, 3], [1, 2, 3, 4])")]
    [InlineData("(#v[1, 2].insertIdx 1 7 |>.toList, #v[1, 2, 3].eraseIdx 1 |>.toList)", "([1, 7, 2], [1, 3])")]
    [InlineData(
        "let s := Std.TreeSet.ofList [5, 1, 3]; (s.getGE? 3, s.getGT? 3, s.getLT? 1, s.atIdx! 2)",
        "(some 3, some 5, none, 5)")]
    [InlineData(
        "((Std.TreeMap.ofList [(1, 5)]).mergeWith (fun _ => (· - ·)) (.ofList [(1, 2), (2, 0)])).toList",
        "[(1, 3), (2, 0)]")]
    [InlineData("((Lean.RBMap.empty : Lean.RBMap Nat Nat compare).insert 1 2).findD 1 0", "2")]
    [InlineData("(Nat.sqrt 99, Nat.sqrt 100, (5 : Fin 7) / 2, (1 : Fin 5).rev)", "(9, 10, 2, 3)")]
    [InlineData("""s!"{(1 / 3 + 1 / 6 : Rat)} {(-0.25 : Rat)} {(-7 / 2 : Rat).floor} {(1 / 0 : Rat)}" """, "\"1/2 -1/4 -4 0\"")]
    public void Collections_and_numbers(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("(mkArray 2 0, [7].enum, [[1], [2]].join, List.iota 2)", "(#[0, 0], [(0, 7)], [1, 2], [2, 1])")]
    [InlineData("(#[1, 2].set ⟨0, by decide⟩ 5, [1].insertIdx 0 2)", "(#[5, 2], [2, 1])")]
    public void Older_spellings(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("""{"b": [1, 2.50, -3e2], "a": "\u00e9\n\ud83d\ude00"}""", """{"a":"é\n😀","b":[1,2.5,-300]}""")]
    [InlineData("[1,]", "offset 3: unexpected input")]
    [InlineData("01", "offset 1: expected end of input")]
    [InlineData("1e999999999999", "offset 14: exponent too large")]
    public void Json_is_read_and_written(string text, string expected) => Check(
        $"IO.print (match Lean.Json.parse r#\"{text}\"# with | .ok json => json.compress | .error why => why)", expected);

    [Fact]
    public void A_parser_that_has_taken_input_is_not_replaced_unless_it_is_an_attempt() => Source.Says(
        """
        open Std.Internal.Parsec Std.Internal.Parsec.String
        def sum : Parser Nat := (· + ·) <$> digits <* skipChar '+' <*> digits
        #eval ((sum <|> digits).run "1+2", (sum <|> digits).run "1-", (attempt sum <|> digits).run "1-")
        """,
        """(Except.ok 3, Except.error "offset 1: expected: '+'", Except.ok 1)""");

    [Theory]
    [InlineData("(Task.mapList List.sum ([1, 2].map fun n => Task.spawn fun _ => n * n)).get", "5")]
    [InlineData("""do return (← IO.wait (← IO.asTask (throw (.userError "no") : IO Nat))).toOption""", "none")]
    [InlineData("do let m ← Std.Mutex.new 1; m.atomically (modify (· + 1)); m.atomically (m := IO) get", "2")]
    [InlineData("do IO.setRandSeed 3; let a ← IO.rand 0 999999; IO.setRandSeed 3; return a == (← IO.rand 0 999999)", "true")]
    [InlineData("""do (IO.FS.Stream.ofBuffer (← IO.mkRef { data := "a\nb".toUTF8 })).lines""", """#["a", "b"]""")]
    public void Actions(string term, string expected) => Check(term, expected);

    [Fact]
    public void A_thunk_is_computed_once() => Source.Says(
        """
        def doubled : Nat → Thunk Nat
          | 0 => .pure 1
          | n + 1 => let half := doubled n; .mk fun _ => half.get + half.get
        #eval (doubled 64).get
        """,
        "18446744073709551616");

    /// <summary><c>#guard</c> runs the loop over indices, and <c>decide</c> unfolds the definition over lists.</summary>
    [Fact]
    public void The_loops_that_run_for_array_functions_agree_with_their_definitions()
    {
        string[] claims =
        [
            "xs.foldl (· * 10 + ·) 0 1 3 = 14 ∧ xs.foldl (· + ·) 0 3 1 = 0 ∧ xs.foldl (· + ·) 0 2 9 = 5",
            "xs.map (· + 1) = #[4, 2, 5, 2] ∧ xs.filter (· < 4) 1 9 = #[1, 1]",
            "xs.any (· == 3) ∧ !xs.any (· == 3) 1 ∧ xs.all (· < 4) 0 2 ∧ !xs.all (· < 4)",
            "xs.contains 4 ∧ !xs.contains 2 ∧ xs.findIdx? (· == 1) = some 1 ∧ xs.find? (· > 3) = some 4 ∧ xs.find? (· > 4) = none",
        ];
        var checks = claims.Select(claim => $"#guard {claim}\nexample : {claim} := by decide");
        Source.Says($"def xs := #[3, 1, 4, 1]\n{string.Join('\n', checks)}", "");
    }

    private static void Check(string term, string expected) => Source.Says($"#eval {term}", expected);
}
