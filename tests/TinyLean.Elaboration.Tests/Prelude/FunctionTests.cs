namespace TinyLean.Elaboration.Tests;

/// <summary>The everyday functions give the answers that Lean's do.</summary>
public class FunctionTests
{
    [Theory]
    [InlineData("(7 - 9, 7 / 2, 7 % 2, 2 ^ 10, 7 / 0, 7 % 0)", "(0, 3, 1, 1024, 0, 7)")]
    [InlineData("(Nat.gcd 12 18, Nat.lcm 4 6, min 2 3, max 2 3, Nat.pred 0)", "(6, 12, 2, 3, 0)")]
    [InlineData(
        "((-7 : Int) / 2, (-7 : Int) % 2, (7 : Int) / -2, (7 : Int) % -2, (-7 : Int) / -2, (-7 : Int) % -2)",
        "(-4, 1, -3, 1, 4, 1)")]
    [InlineData("((-7 : Int) / 0, (-7 : Int) % 0, Int.tdiv (-7) 2, Int.tmod (-7) 2)", "(0, -7, -3, -1)")]
    [InlineData("((2 : Int) - 5, (-2 : Int) ^ 3, (-2 : Int) * -3, Int.natAbs (-4), Int.toNat (-4))", "(-3, -8, 6, 4, 0)")]
    [InlineData("-2 + 1", "-1")]
    [InlineData("((5 : Fin 3), (2 + 2 : Fin 3), (0 - 1 : Fin 3))", "(2, 1, 2)")]
    [InlineData("Nat.toDigits 2 6", "['1', '1', '0']")]
    [InlineData("Nat.repeat (· * 2) 10 1", "1024")]
    [InlineData(
        "(12 &&& 10, 12 ||| 10, 12 ^^^ 10, 1 <<< 4, 17 >>> 2, Nat.log2 1000, Nat.testBit 4 2)",
        "(8, 14, 6, 16, 4, 9, true)")]
    public void Numbers(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("(true && false, true || false, !true, true ^^ true)", "(false, true, false, false)")]
    [InlineData(
        @"(1 == 1, ""a"" != ""b"", [1] == [1, 2], some 'a' == some 'a', (1, 2) == (1, 3))",
        "(true, true, false, true, false)")]
    [InlineData(@"(compare 1 2, compare ""b"" ""ab"", compare [1, 2] [1, 2])", "(Ordering.lt, Ordering.gt, Ordering.eq)")]
    [InlineData(@"""apple"" < ""banana"" ∧ 'a' ≤ 'a' ∧ (-2 : Int) < 1", "true")]
    [InlineData("2 ∈ [1, 2] ∧ 3 ∉ [1, 2] ∧ [1] ⊆ [2, 1]", "true")]
    [InlineData("∀ n, n < 5 → n * n < 16", "false")]
    [InlineData("∃ i : Fin 5, i.val * i.val = 9", "true")]
    [InlineData("[1, 2, 1].Nodup", "false")]
    public void Comparisons(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("([1, 2] ++ [3]).reverse.map (· * 2)", "[6, 4, 2]")]
    [InlineData(
        "((List.range 6).filter (· % 2 == 0), List.range' 1 3 2, List.replicate 2 'a')",
        "([0, 2, 4], [1, 3, 5], ['a', 'a'])")]
    [InlineData("([1, 2, 3].foldl (· - ·) 10, [1, 2, 3].foldr (· - ·) 0, [1, 2, 3].sum)", "(4, 1, 6)")]
    [InlineData(
        "([1, 2].head?, [1, 2].tail, [1, 2].getLast?, [1, 2].dropLast, [1, 2].getD 5 0)",
        "(some 1, [2], some 2, [1], 0)")]
    [InlineData("([1, 2, 3].splitAt 1, [1, 2, 3].takeWhile (· < 3), [1, 2, 3].set 1 0)", "(([1], [2, 3]), [1, 2], [1, 0, 3])")]
    [InlineData(@"([1, 2, 3].zip [""a"", ""b""], ['a', 'b'].zipIdx)", @"([(1, ""a""), (2, ""b"")], [('a', 0), ('b', 1)])")]
    [InlineData("([[1], [], [2, 3]].flatten, [1, 2].flatMap fun n => [n, n])", "([1, 2, 3], [1, 1, 2, 2])")]
    [InlineData(
        "([1, 2, 3].find? (· > 1), [(1, 'a')].lookup 2, [3, 1, 3].eraseDups, [3, 1, 3].erase 3)",
        "(some 2, none, [3, 1], [1, 3])")]
    [InlineData(
        "([3, 1, 2].max?, [3, 1, 2].idxOf 2, [3, 1, 3].count 3, [1, 2].any (· > 1), [1, 2].all (· > 1))",
        "(some 3, 2, 2, true, false)")]
    [InlineData("[3, 1, 2, 5, 4].mergeSort (· ≤ ·)", "[1, 2, 3, 4, 5]")]
    [InlineData(@"[""bb"", ""a"", ""cc"", ""d""].mergeSort (·.length ≥ ·.length)", @"[""bb"", ""cc"", ""a"", ""d""]")]
    [InlineData("(List.range 1000000).foldl (· + ·) 0", "499999500000")]
    [InlineData("((List.range 200000).map (· + 1)).length", "200000")]
    public void Lists(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData(@"(""Hello, "" ++ ""world"").length", "12")]
    [InlineData(
        @"(""a,b,,c"".splitOn "","", "", "".intercalate [""a"", ""b""], ""aaa"".replace ""aa"" ""b"")",
        @"([""a"", ""b"", """", ""c""], ""a, b"", ""ba"")")]
    [InlineData(
        @"(""  a b "".trim, ""aB1"".toUpper, ""lean"".capitalize, ""lean"".take 2, ""lean"".endsWith ""an"")",
        @"(""a b"", ""AB1"", ""Lean"", ""le"", true)")]
    [InlineData(@"(""42"".toNat?, ""4x"".toNat?, ""-42"".toInt?)", "(some 42, none, some (-42))")]
    [InlineData("('a'.toNat, Char.ofNat 955, 'a'.isAlpha, '7'.isDigit)", "(97, 'λ', true, true)")]
    [InlineData(
        @"s!""{1} {true} {'c'} {[1, 2]} {(1, ""a"")} {some (some 1)} {(-1 : Int)} {()}""",
        @"""1 true c [1, 2] (1, a) (some (some 1)) -1 ()""")]
    [InlineData(@"""a\n\""b\""\\\x01""", @"""a\n\""b\""\\\x01""")]
    [InlineData(
        "(some (some 1), (Sum.inl 1 : Nat ⊕ Bool), (.ok 1 : Except String Nat), ())",
        "(some (some 1), Sum.inl 1, Except.ok 1, ())")]
    [InlineData("(default : Nat × Bool × String × List Nat × Option Nat)", @"(0, false, """", [], none)")]
    [InlineData(
        "((some 1).map (· + 1), (some 1).bind fun _ => (none : Option Nat), none.getD 3, (· + 1) <$> [1])",
        "(some 2, none, 3, [2])")]
    public void Text(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("(some 1 >>= fun n => pure (n + 1), none <|> some 2, some 1 <|> some 2)", "(some 2, some 2, some 1)")]
    [InlineData("""(["1", "2"].mapM String.toNat?, ["1", "x"].mapM String.toNat?)""", "(some [1, 2], none)")]
    [InlineData("(· + 1) <$> (pure 1 : Except String Nat)", "Except.ok 2")]
    public void Monads(string term, string expected) => Check(term, expected);

    private static void Check(string term, string expected) => Source.Says($"#eval {term}", expected);
}
