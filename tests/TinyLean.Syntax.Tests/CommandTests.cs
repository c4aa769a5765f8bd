namespace TinyLean.Syntax.Tests;

public class CommandTests
{
    [Theory]
    [InlineData("def f x y:=-1", "(Definition Def (Signature f [(BinderGroup [x y])]) (Chain [- 1]))")]
    [InlineData(
        "def theorem ≔ f\n  end\ntheorem t : p :=\nh",
        "(Definition Def (Signature theorem) (Call f [end]))",
        "(Definition Theorem (Signature t p) h)")]
    [InlineData("def a := b\n  theorem t : p := h", "(Definition Def (Signature a) b)", "(Definition Theorem (Signature t p) h)")]
    [InlineData("  def a := f\n    x\n  section", "(Definition Def (Signature a) (Call f [x]))", "(Section)")]
    [InlineData("example :=\nmatch a with\n| b => c", "(Definition Example (Signature) (Match [a] [(Arm [[b]] c)]))")]
    [InlineData(
        "def f := g\nwhere\n  g := 1\n  h := 2",
        "(Definition Def (Signature f) (LetRecursive [(LocalDefinition g 1) (LocalDefinition h 2)] g))")]
    [InlineData("instance: C\nwhere", "(Definition Instance (Signature C) (StructureLiteral))")]
    [InlineData(
        "instance: C where\n  a := f\n    b := 1",
        "(Definition Instance (Signature C) (StructureLiteral [(FieldAssignment a f) (FieldAssignment b 1)]))")]
    [InlineData(
        "/-- A\n    b -/\n@[simp] private\naxiom a : T",
        "(Definition \"A\nb\" [(AttributeSyntax simp)] Private Axiom (Signature a T))")]
    public void Definitions(string text, params string[] expected) => Check(text, expected);

    [Theory]
    [InlineData("inductive A where | B open A", "(Inductive (Signature A) [(ConstructorDeclaration B)] A)")]
    [InlineData(
        "inductive A\n| B\nderiving Repr\nopen A\nsection",
        "(Inductive (Signature A) [(ConstructorDeclaration B)] [Repr] A)",
        "(Section)")]
    [InlineData("inductive A\nopen A B", "(Inductive (Signature A))", "(Open [A B])")]
    [InlineData("inductive A\nopen A (b)", "(Inductive (Signature A))", "(Open [A] [b])")]
    [InlineData("inductive A\nopen A in\n#check b", "(Inductive (Signature A))", "(In (Open [A]) (Query Check b))")]
    [InlineData("inductive A\nderiving instance Repr for A", "(Inductive (Signature A))", "(Deriving [Repr] [A])")]
    [InlineData("class C where open C", "(Structure IsClass (Signature C) C)")]
    [InlineData(
        "class inductive C | c (n := Z)",
        "(Inductive IsClass (Signature C) [(ConstructorDeclaration c [(Argument n Z)])])")]
    [InlineData(
        "structure P extends Q := make :: (x : A) {y : B}",
        "(Structure (Signature P) [Q] make [(FieldDeclaration [x] A) (FieldDeclaration Implicit [y] B)])")]
    [InlineData(
        "structure R where\n  start : N\n  end : N\nend",
        "(Structure (Signature R) [(FieldDeclaration [start] N) (FieldDeclaration [end] N)])",
        "(End)")]
    [InlineData("mutual\ninductive A\ninductive B\nend", "(Mutual [(Inductive (Signature A)) (Inductive (Signature B))])")]
    public void Types(string text, params string[] expected) => Check(text, expected);

    [Theory]
    [InlineData(
        "noncomputable section\n  universe u\n  open A hiding x\nend",
        "(Section)",
        "(Universe [u])",
        "(Open [A] [x])",
        "(End)")]
    [InlineData("local prefix:max \"√\" => f", "(Local Prefix 1024 (StringLiteral \"√\") f)")]
    [InlineData(
        "attribute [local instance 9, -simp] a",
        "(Attribute [(AttributeSyntax instance Local [9]) (AttributeSyntax simp IsRemoval)] [a])")]
    [InlineData("#print axioms a #print axioms\n#eval! 1", "(Print Axioms a)", "(Print axioms)", "(Query Eval 1)")]
    public void Scopes_and_queries(string text, params string[] expected) => Check(text, expected);

    [Theory]
    [InlineData("")]
    [InlineData("-- a\n/- b /- c -/ -/ /-- d -/")]
    public void Comments_alone_are_no_declaration(string text) => Check(text, []);

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("  ", "\t")]
    [InlineData("\n", "\n    ")]
    [InlineData(" := ", "\u00A0:=\u00A0")]
    public void White_space_of_any_kind_gives_the_same_tree(string usual, string other) =>
        Check(Source.Sample.Replace(usual, other), [Source.Commands(SyntaxTree.Parse(Source.Sample))]);

    [Fact]
    public void A_declaration_runs_from_its_doc_comment_to_its_last_token() =>
        Assert.Equal(
            "/-- b -/ def a := 1", SyntaxTree.Parse("-- a\n/-- b -/ def a := 1 -- c").Declarations.Single().Declaration.Text);

    private static void Check(string text, string[] expected)
    {
        var tree = SyntaxTree.Parse(text);
        Assert.Empty(Source.Errors(tree));
        Assert.Equal(string.Join('\n', expected), Source.Commands(tree));
    }
}
