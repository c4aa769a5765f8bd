using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>What holds of the prelude as a whole.</summary>
public class ContentsTests
{
    private static IEnumerable<SourceEntry> Sources => PreludeModules.SeenFrom("").All(Table.Source).Cast<SourceEntry>();

    [Fact]
    public void Its_axioms_are_those_of_choice_quotients_and_propositions() => Assert.Equal(
        ["Classical.choice", "Quot", "Quot.ind", "Quot.lift", "Quot.mk", "Quot.sound", "propext"],
        Sources.Where(source => source.Latest is Axiom).Select(source => source.Name).Order(StringComparer.Ordinal));

    [Fact]
    public void Nothing_has_an_error_a_sorry_or_a_lapse() => Assert.Empty(
        Sources.Where(source => source.RestsOnSorry || source.Latest.Lapse is not null).Select(source => source.Name));

    [Theory]
    [InlineData("Nat.add_comm")]
    [InlineData("Nat.mod_lt")]
    [InlineData("Nat.decLe")]
    [InlineData("List.reverse_reverse")]
    [InlineData("Decidable.em")]
    public void Elementary_results_need_no_axiom(string name) =>
        Source.Says($"#print axioms {name}", $"'{name}' does not depend on any axioms");

    [Fact]
    public void The_excluded_middle_is_proved_from_all_three() =>
        Source.Says("#print axioms Classical.em", "'Classical.em' depends on axioms: [Classical.choice, Quot.sound, propext]");

    [Fact]
    public void Every_type_constructor_field_function_and_axiom_is_documented() => Assert.Empty(
        from module in PreludeModules.Modules
        from placed in SyntaxTree.Parse(PreludeModules.TextOf(module)!).Declarations
        from node in placed.Declaration.Command.DescendantsAndSelf()
        let name = UndocumentedName(node)
        where name is not null
        select $"{module}: {name}");

    [Fact]
    public void An_operator_may_come_before_its_class_has_an_instance() => Source.Says(
        """
        class Join (α : Type) where
          join : α → α → α
        infixl:65 " ⊔ " => Join.join
        instance : Join Nat := ⟨max⟩
        #eval (2 ⊔ 3 : Nat)
        """,
        "3");

    private static string? UndocumentedName(Node node) => node switch
    {
        DefinitionCommand { Keyword: DefinitionKeyword.Theorem or DefinitionKeyword.Instance } => null,
        DefinitionCommand { Modifiers.Documentation: null } definition => definition.Signature.Name?.Text,
        InductiveCommand { Modifiers.Documentation: null } inductive => inductive.Signature.Name?.Text,
        StructureCommand { Modifiers.Documentation: null } structure => structure.Signature.Name?.Text,
        ConstructorDeclaration { Modifiers.Documentation: null } constructor => constructor.Name.Text,
        FieldDeclaration { Modifiers.Documentation: null } field => field.Names[0].Text,
        _ => null,
    };
}
