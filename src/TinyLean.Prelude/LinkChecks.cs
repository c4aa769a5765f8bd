using System.Reflection;

namespace TinyLean.Prelude;

/// <summary>The faults that show only once all modules are together.</summary>
internal static class LinkChecks
{
    private const string KnownNamespace = "TinyLean.Environment.Known";

    /// <summary>The constants through which the compiler names things in the prelude.</summary>
    public static IEnumerable<FieldInfo> KnownNames =>
        typeof(Entry).Assembly.GetTypes().Where(type => type.Namespace == KnownNamespace).SelectMany(ConstantsOf);

    public static IEnumerable<FieldInfo> ConstantsOf(Type type) =>
        type.GetFields(BindingFlags.Public | BindingFlags.Static).Where(field => field.IsLiteral && field.FieldType == typeof(string));

    public static IEnumerable<BuildMessage> MissingNames(Image image, IEnumerable<FieldInfo> known, string folder) =>
        from field in known
        let name = (string)field.GetRawConstantValue()!
        where !Named(image, name).Any() && image.Find(new Key(Table.Namespace, name)) is []
        select new BuildMessage(
            folder, 0, 0, Severity.Error, $"{field.DeclaringType!.Name}.{field.Name} names '{name}', which the prelude lacks");

    /// <summary>Names that are declared by two modules, of which neither imports the other.</summary>
    /// <param name="modules">In the order of the image.</param>
    public static IEnumerable<BuildMessage> Duplicates(Image image, List<SourceModule> modules) =>
        from declared in DeclaredNames(image, modules)
        where declared.Count() > 1
        let owners = Named(image, declared.Key).Where(symbol => symbol.Kind is not SymbolKind.Alias)
            .Select(symbol => symbol.Constant.Module).ToHashSet()
        let clashing = declared.Where(module => owners.Contains(ConstantExtensions.PreludeRoot + module.Name)).ToList()
        from later in clashing.Skip(1)
        select new BuildMessage(later.Path, 0, 0, Severity.Error, $"'{declared.Key}' is also declared in {clashing[0].Name}");

    /// <summary>It reads only the keys of source entries, each a module and a name, so that no constant is decoded.</summary>
    private static IEnumerable<IGrouping<string, SourceModule>> DeclaredNames(Image image, List<SourceModule> modules) =>
        from module in modules
        let content = image.Module(ConstantExtensions.PreludeRoot + module.Name)!
        from slot in content.Keys.Slots
        where slot.Table is Table.Source
        group module by slot.Name[(slot.Name.IndexOf(' ') + 1)..];

    private static IEnumerable<Symbol> Named(Image image, string name) =>
        image.Find(new Key(Table.Symbol, name)).Cast<Symbol>().Where(symbol => symbol.Name == name);
}
