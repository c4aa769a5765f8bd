using CsCheck;

namespace TinyLean.Syntax.Tests;

public class NotationSyntaxTests
{
    private static readonly string[] Lines =
    [
        "notation \"⟦\" x \"⟧\" => f x", "notation:50 a \" ~> \" b \" at \" c => g a b c", "infixl:60 \" plus \" => add", "prefix:max \"~\" => not",
        "notation m \"[\" a \" -> \" b \"]\" => set m a b", "notation \"λ\" x \". \" b => lam x b", "local notation \"two\" => 2", "scoped notation \"three\" => 3",
        "declare_syntax_cat e", "syntax ident : e", "syntax e e : e", "syntax (name := neg) \"-\" e : e", "syntax \"e{\" e,* \"}\" : term",
        "syntax \"close \" term : tactic", "syntax \"bump \" ident : doElem", "syntax \"fact \" declId declSig declVal : command", "syntax num \"k\" : term",
        "namespace A", "section", "end", "end A", "open A", "def return := 1",
        "def a := ⟦1⟧ + two plus three", "def b := x ~> y at z", "def c := ~~m[1 → 2]", "def d := e{x y, -z}", "def e := fun x. x", "def f := (g 2 k, [h])",
        "example : p := by close h", "def g := do\n  bump n\n  return n", "fact t : p := q", "macro_rules | `(e{$[- $xs],*}) => `(⟦$(f `neg)⟧)",
    ];

    private static readonly Gen<string> Line = Gen.OneOf(Lines).Select(line => $"{line}\n");

    [Fact]
    public void An_edit_gives_the_tree_of_a_fresh_parse() => Seeded.Check(
        Gen.Select(Line.Array[5, 20], Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 3], Line).Array[1, 6]), 400, sample =>
        {
            var tree = SyntaxTree.Parse(string.Concat(sample.Item1));
            foreach (var (place, kind, line) in sample.Item2)
            {
                var (whole, offset) = (tree.Text.LineSpan(place % tree.Text.LineCount), place % (tree.Text.Length + 1));
                tree = kind switch
                {
                    0 => tree.Edit(whole, ""),
                    1 => tree.Edit(whole with { End = whole.Start }, line),
                    2 => tree.Edit(new Span(offset, offset + 1), ""),
                    _ => tree.Edit(new Span(offset, offset), line.Substring(place % line.Length, 1)),
                };
                Assert.Equal(Source.Everything(SyntaxTree.Parse(tree.Text.Content)), Source.Everything(tree));
            }
        });

    [Fact]
    public void A_new_token_has_only_the_declarations_that_hold_it_parsed_again()
    {
        var old = Source.Repeat("def a := (1, 2)\n", 100) + "def b := ⟦1, 2⟧\n" + Source.Repeat("def a := (1, 2)\n", 100);
        var added = "notation \"⟦\" x \", \" y \"⟧\" => x\n";
        var readers = new List<(int Start, DeclarationReader Reader)>();
        DeclarationList.Read(old, SyntaxScope.Empty, (start, scope) => new(CommandGrammar.Whole, old, old, start, scope))
            .Update(default, added.Length, (start, scope) =>
            {
                readers.Add((start, new(CommandGrammar.Whole, added + old, added + old, start, scope)));
                return readers[^1].Reader;
            });
        Assert.InRange(readers.Sum(read => read.Reader.Next.Span.Start - read.Start), added.Length, 150);
    }

    [Theory]
    [InlineData("def  a:=⟦ 1+2⟧+⟦f  x⟧", "def a := ⟦ 1 + 2⟧ + ⟦f x⟧")]
    [InlineData("def  a:=e{x  y ,-z}", "def a := e{x y ,-z}")]
    [InlineData("def  a:=1  plus   2", "def a := 1 plus 2")]
    [InlineData("def  a:=`(f  $x:ident $ys,*)", "def a := `(f $x:ident $ys,*)")]
    [InlineData("def  a:=e{x,\n        y}", "def  a:=e{x,\n        y}")]
    public void The_formatter_leaves_the_spacing_of_tokens_to_their_author(string text, string expected)
    {
        var rules = string.Join('\n', Lines[..13]);
        Assert.Equal($"{rules}\n{expected}\n", Formatter.Format(SyntaxTree.Parse($"{rules}\n{text}\n")));
    }
}
