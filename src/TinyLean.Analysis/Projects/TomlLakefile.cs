using System.Globalization;
using Tomlyn;
using Tomlyn.Model;

namespace TinyLean.Analysis.Projects;

/// <summary>Reads <c>lakefile.toml</c>.</summary>
internal static class TomlLakefile
{
    public static Lakefile Read(string text)
    {
        try
        {
            var package = TomlSerializer.Deserialize<TomlTable>(text) ?? [];
            return new Lakefile(
                Target(package),
                [.. Tables(package, "lean_lib").Concat(Tables(package, "lean_exe")).Select(Target)],
                [.. Tables(package, "require").SelectMany(required => Strings(required, "name"))]);
        }
        catch (TomlException failure)
        {
            var offset = Math.Clamp(failure.Offset ?? 0, 0, text.Length);
            return Lakefile.Broken(new Span(offset, offset), failure.Diagnostics.FirstOrDefault()?.Message ?? failure.Message);
        }
    }

    private static LakeTarget Target(TomlTable table)
    {
        string[] roots = [.. Strings(table, "roots"), .. Strings(table, "root")];
        var globs = Strings(table, "globs").Select(glob => glob.TrimEnd('+', '*').TrimEnd('.'));
        return new LakeTarget(
            Strings(table, "srcDir").FirstOrDefault(""),
            [.. (roots.Length > 0 ? roots : Strings(table, "name")).Concat(globs).Select(ModuleName.Unquote)],
            [
                .. Options("", Field(table, "leanOptions")),
                .. LakeTarget.OptionsAmong([.. Strings(table, "weakLeanArgs"), .. Strings(table, "moreLeanArgs")]),
            ]);
    }

    /// <summary>Options are written as a table, in which dotted names nest, or as a list of names with values.</summary>
    private static IEnumerable<OptionSetting> Options(string name, object? value) => value switch
    {
        TomlTable table => table.SelectMany(field => Options(name == "" ? field.Key : $"{name}.{field.Key}", field.Value)),
        IEnumerable<object> list =>
            from option in list.OfType<TomlTable>()
            from setting in Options(Strings(option, "name").FirstOrDefault(""), Field(option, "value"))
            select setting,
        bool flag => [new(name, flag ? "true" : "false")],
        null => [],
        _ => [new(name, Convert.ToString(value, CultureInfo.InvariantCulture)!)],
    };

    private static object? Field(TomlTable table, string key) => table.TryGetValue(key, out var value) ? value : null;

    private static IEnumerable<TomlTable> Tables(TomlTable table, string key) => Items<TomlTable>(table, key, "table");

    private static IEnumerable<string> Strings(TomlTable table, string key) => Items<string>(table, key, "string");

    private static IEnumerable<T> Items<T>(TomlTable table, string key, string kind) => Field(table, key) switch
    {
        null => [],
        T single => [single],
        IEnumerable<object> list when list.All(item => item is T) => list.Cast<T>(),
        _ => throw new TomlException($"'{key}' must be given a {kind}"),
    };
}
