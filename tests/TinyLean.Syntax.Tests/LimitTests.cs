namespace TinyLean.Syntax.Tests;

public class LimitTests
{
    public static TheoryData<string, string> Nestings => new()
    {
        { "(", ")" },
        { "S (", ")" },
        { "(x : ", ")" },
        { "[", "]" },
        { "{ a := ", " }" },
        { "fun x => ", "" },
        { "(x : A) → ", "" },
        { "(x : A) × ", "" },
        { "match a with | b => ", "" },
        { "s!\"{", "}\"" },
        { "", ".1" },
        { "", " |>.f" },
        { "", " [= a]" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Five_thousand_levels_parse_even_on_a_small_stack(string before, string after)
    {
        SyntaxTree? tree = null;
        var thread = new Thread(() => tree = Parse(before, after, 5_000), maxStackSize: 512 * 1024);
        thread.Start();
        thread.Join();
        Assert.Empty(Source.Errors(tree!));
        Assert.True(tree!.Declarations[0].Declaration.Command.DescendantsAndSelf().Count() > 5_000);
    }

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Past_the_limit_the_value_is_given_up_and_the_rest_is_kept(string before, string after)
    {
        var tree = Parse(before, after, Recovery.DeepestNesting + 1);
        Assert.Equal("limit", Source.Errors(tree).Single().Code);
        Assert.Equal("(Definition Def (Signature f T) error)\n(Definition Def (Signature g) 1)", Source.Commands(tree));
    }

    [Fact]
    public void A_long_chain_is_not_deep() => Assert.Empty(Source.Errors(Parse("", " + a.1", 50_000)));

    private static SyntaxTree Parse(string before, string after, int depth) =>
        SyntaxTree.Parse($"def f : T := {Source.Repeat(before, depth)}a{Source.Repeat(after, depth)}\ndef g := 1");
}
