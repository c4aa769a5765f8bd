using Mono.Cecil;

namespace TinyLean.Cli.Tests;

/// <summary>The folders of a project use one another in one direction, except where the language is itself recursive.</summary>
public sealed class FolderCycleTests
{
    [Theory]

    // Notation is parsed by the grammar, and adds tokens and rules to it. A quotation keeps its tokens in the tree.
    [InlineData("TinyLean.Syntax", "Grammar Lexing Notations Parsing Tree")]

    // A term evaluates to a value, and a function's value holds a term.
    [InlineData("TinyLean.Kernel", "Core Evaluation")]
    [InlineData("TinyLean.Runtime", "")]
    [InlineData("TinyLean.Environment", "")]
    [InlineData("TinyLean.Meta", "")]

    // Terms hold patterns and macros, which hold terms.
    [InlineData("TinyLean.Elaboration", "Macros Patterns Terms")]
    [InlineData("TinyLean.Tactics", "")]

    // A file is checked against its imports, which are checked files.
    [InlineData("TinyLean.Analysis", "Checking Imports Prelude Workspaces")]
    [InlineData("TinyLean.Lsp", "")]
    [InlineData("tinylean", "")]
    public void Only_these_folders_are_in_a_cycle(string assembly, string expected)
    {
        using var module = ModuleDefinition.ReadModule(Path.Join(AppContext.BaseDirectory, $"{assembly}.dll"));
        var edges =
            from type in module.GetTypes()
            from used in Mentions(type).SelectMany(Parts)
            where used.Scope == module
            select (User: FolderOf(type), Used: FolderOf(used));
        var uses = edges.Where(edge => edge is (not null, not null) && edge.User != edge.Used).Distinct().ToLookup(edge => edge.User!, edge => edge.Used!);

        Assert.NotEmpty(uses);
        Assert.Equal(expected, string.Join(' ', uses.Select(folder => folder.Key).Where(folder => ReachesItself(folder, uses)).Order()));
    }

    private static bool ReachesItself(string folder, ILookup<string, string> uses)
    {
        var (reached, pending) = (new HashSet<string>(), new Stack<string>([folder]));
        while (pending.TryPop(out var next))
        {
            uses[next].Where(reached.Add).ToList().ForEach(pending.Push);
        }

        return reached.Contains(folder);
    }

    /// <summary>Namespaces follow folders. The files at a project's root join its folders together, and are in none.</summary>
    private static string? FolderOf(TypeReference type) =>
        type.DeclaringType is { } outer ? FolderOf(outer) : type.Namespace.Split('.') is ["TinyLean", _, var folder, ..] ? folder : null;

    private static IEnumerable<TypeReference?> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand as TypeReference ?? (instruction.Operand as MemberReference)?.DeclaringType),
    ];

    private static IEnumerable<TypeReference> Parts(TypeReference? type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Parts),
        TypeSpecification wrapper => Parts(wrapper.ElementType),
        _ => [type],
    };
}
