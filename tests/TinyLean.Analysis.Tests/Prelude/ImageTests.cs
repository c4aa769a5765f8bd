using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace TinyLean.Analysis.Tests;

public sealed class ImageTests
{
    public static TheoryData<string> Modules => [.. PreludeModules.Modules];

    [Theory]
    [MemberData(nameof(Modules))]
    public void A_module_of_the_prelude_checks_strictly_against_the_image_of_its_imports(string module)
    {
        using var workspace = new Workspace(new MemoryFiles(), WorkspaceMode.Batch);
        workspace.Configure(new WorkspaceSettings(new Options { Strict = true }, []));
        var findings = Project.Describe(workspace.Find(module)!).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        // The lemmas on deprecated functions have to name them.
        var isExcused = module == "prelude:Older.Lemmas";
        Assert.All(findings, finding => Assert.True(isExcused && finding.Contains(" deprecated: ", StringComparison.Ordinal), finding));
    }

    /// <summary>It compares by reflection, so that a property which is added without an encoding fails here.</summary>
    [Fact]
    public async Task Every_property_survives_the_image()
    {
        using var project = new Project();
        var snapshot = project.Open(Samples.EveryFeature);
        var entries = (await snapshot.DeclarationsAsync())
            .SelectMany(declaration => declaration.Result.Entries, (declaration, entry) => (Entry: entry, declaration.Index))
            .Where(placed => placed.Entry.Section is null).ToList();
        var image = Link(new CheckedModule("sample", snapshot.Tree, entries));
        var comparison = new Comparison();
        var byKey = from placed in entries from key in placed.Entry.Keys group placed.Entry by key;
        foreach (var filed in byKey)
        {
            await LargeStack.RunAsync(() => comparison.Same(filed, image.Find(filed.Key), filed.Key.Name));
        }

        Assert.Empty(image.Find(new Key(Table.Symbol, "absent")));
    }

    [Fact]
    public async Task An_image_without_proofs_keeps_statements_and_definitions()
    {
        using var project = new Project();
        var snapshot = project.Open("def same (p : Prop) : Prop := p\ntheorem trivially (p : Prop) (h : p) : p := h");
        await snapshot.DiagnosticsAsync();
        var whole = ModuleWriter.Write(new CheckedModule("sample", snapshot.Tree, [.. snapshot.Entries.Select(entry => (entry, 0))]), []);
        var brief = new ModuleImage(whole, _ => throw new InvalidOperationException()).WithoutProofs();
        Definition Find(string name) => (Definition)((Symbol)brief.Find(new Key(Table.Symbol, name))[0]).Constant;

        Assert.True(brief.Bytes!.Length < whole.Length);
        Assert.IsType<Term.Lambda>(Find("same").Body);
        Assert.IsType<Term.Pi>(Find("trivially").Type);
        Assert.Equal("⋯", Assert.IsType<Term.Global>(Find("trivially").Body).Constant.Name);
    }

    [Fact]
    public void Shared_subterms_stay_shared()
    {
        var doubled = Enumerable.Range(0, 100)
            .Aggregate((Term)new Term.Sort(Level.Zero), (term, _) => new Term.Application(term, term));
        var symbol = new Symbol("a", new Axiom("sample", "a", []) { Type = doubled });
        var image = Link(new CheckedModule("sample", SyntaxTree.Parse("axiom a : T"), [(symbol, 0)]));
        var decoded = (Term.Application)((Symbol)image.Find(new Key(Table.Symbol, "a"))[0]).Constant.Type;
        Assert.Same(decoded.Function, decoded.Argument);
    }

    private static Image Link(CheckedModule module) =>
        new(Image.Link([new ModuleImage(ModuleWriter.Write(module, []), name => throw new KeyNotFoundException(name))]));

    private sealed class Comparison
    {
        private readonly Dictionary<object, object> matched = new(ReferenceEqualityComparer.Instance);

        public bool Same(object? original, object? decoded, string where)
        {
            switch (original)
            {
                case null or string or Enum or bool or int or Span or Key or System.Numerics.BigInteger:
                    Assert.True(Equals(original, decoded), $"{where}: {original} became {decoded}");
                    return true;
                case Level level:
                    Assert.Equal(level.Resolve(), decoded);
                    return true;
                case Expression or Delegate:
                    return Same(original.GetType().Name, decoded?.GetType().Name, where);
                case ITuple tuple:
                    return Enumerable.Range(0, tuple.Length).All(index => Same(tuple[index], ((ITuple)decoded!)[index], where));
                case IEnumerable items:
                    Assert.True(decoded is not null, $"{where} was lost");
                    var (left, right) = (items.Cast<object>().ToList(), ((IEnumerable)decoded!).Cast<object>().ToList());
                    return Same(left.Count, right.Count, where)
                        && left.Zip(right).All(pair => Same(pair.First, pair.Second, where));
                case Constant when matched.TryGetValue(original, out var known):
                    Assert.Same(known, decoded);
                    return true;
                default:
                    return !matched.TryAdd(original, decoded!)
                        || SameProperties(original, decoded, (original as Constant)?.Name ?? where);
            }
        }

        private bool SameProperties(object original, object? decoded, string where) =>
            Same(original.GetType().Name, decoded?.GetType().Name, where)
            && original.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => property.GetMethod!.IsPublic && IsObservable(original, property.Name))
                .All(property => property.Name == nameof(Constant.Annotation)
                    ? Same(((Constant)original).Traits, ((Constant)decoded!).Traits, where)
                    : Same(
                        property.GetValue(original),
                        property.GetValue(decoded),
                        original is Term ? where : $"{where}.{property.Name}"));

        /// <summary>
        /// A theorem never unfolds, so what is derived from its proof is not kept. A source entry stands for the basis. An
        /// operator of the prelude stands for a constant, and so needs no home.
        /// </summary>
        private static bool IsObservable(object owner, string property) =>
            property is not (nameof(Definition.LoadBody) or nameof(Constant.Basis) or nameof(OperatorEntry.Home))
            && !(owner is Definition { Kind: DefinitionKind.Theorem }
                && property is (nameof(Definition.Arity) or nameof(Definition.IsRecursive)));
    }
}
