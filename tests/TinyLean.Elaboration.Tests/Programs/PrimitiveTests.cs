using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>What a primitive gives when it is run is what the kernel computes from its definition.</summary>
public sealed class PrimitiveTests
{
    private readonly Random random = new(11);

    [Fact]
    public void Each_primitive_agrees_with_its_definition()
    {
        var constants = PreludeModules.SeenFrom("").All(Table.Symbol).OfType<Symbol>().Select(symbol => symbol.Constant).Distinct();
        var calls = LargeStack.Run(() => constants.OfType<Definition>()
            .Where(definition => definition.Unfolds && PrimitiveTable.AllNames.Contains(definition.Name))
            .SelectMany(definition => Enumerable.Range(0, 4).Select(_ => CallOf(definition))).OfType<string>().Distinct().ToList());
        var results = Source.Findings(string.Join('\n', calls.Select(call => $"#eval {call}")));
        Assert.Equal(calls.Count, results.Count(result => result.Code == "output"));
        Assert.InRange(calls.Count, 100, int.MaxValue);

        var claims = calls.Zip(results, (call, result) => $"example : {call} = {ValueIn(result.Message)} := by decide").ToList();
        var refuted = Source.Findings(string.Join('\n', claims)).Select(finding => $"{claims[finding.Line - 1]}: {finding.Message}").ToList();
        Assert.True(refuted is [], string.Join('\n', refuted));
    }

    [Fact]
    public void Every_version_of_an_array_keeps_its_elements()
    {
        List<(PersistentArray Array, long[] Elements)> versions = [(PersistentArray.Of([]), [])];
        for (var step = 0; step < 3_000; step++)
        {
            var (array, elements) = versions[random.Next(4) == 0 ? random.Next(versions.Count) : ^1];
            var index = random.Next(Math.Max(elements.Length, 1));
            versions.Add(random.Next(elements is [] ? 1 : 4) switch
            {
                0 => (array.Push(new(step)), [.. elements, step]),
                1 => (array.Pop(), elements[..^1]),
                _ => (array.Set(index, new(step)), [.. elements[..index], step, .. elements[(index + 1)..]]),
            });
        }

        Assert.All(versions, version => Assert.Equal(version.Elements, version.Array.Items().Select(item => item.Number)));
    }

    private static string ValueIn(string output) => string.Join(' ', output.Split('\n').Where(line => !line.StartsWith("PANIC", StringComparison.Ordinal)));

    /// <summary>Null unless the parameters and the result are all of types that can be written down and compared.</summary>
    private string? CallOf(Definition function)
    {
        var (parameters, result) = Telescope.Of(function.Type.Evaluate(Context.Empty));
        var arguments = parameters.Where(parameter => parameter.Binder.IsExplicit).Select(parameter => Sample(parameter.Type)).ToList();
        return arguments.Contains(null) || Sample(result) is null ? null : $"{function.Name} {string.Join(' ', arguments)}";
    }

    private string? Sample(Value type) => type.WeakHead() switch
    {
        Variable or { HeadConstant.Name: "Nat" } => $"({random.Next(3) switch { 0 => random.Next(3), 1 => random.Next(10), _ => random.Next(70) }} : Nat)",
        { HeadConstant.Name: "UInt32" or "UInt64" or "USize" } word => $"({(ulong)random.NextInt64() * 2 >> (32 * random.Next(3))} : {word.HeadConstant!.Name})",
        { HeadConstant.Name: "Int" } => $"({random.Next(-20, 20)} : Int)",
        { HeadConstant.Name: "Bool" or "Decidable" } head => head.HeadConstant!.Name == "Bool" ? "true" : null,
        { HeadConstant.Name: "Char" } => $"'{"aZé∀"[random.Next(4)]}'",
        { HeadConstant.Name: "String" } => $"\"{"ab∀ é1"[random.Next(4)..random.Next(3, 7)]}\"",
        Applied { HeadConstant.Name: "Array" or "List" } container when Sample(container.Argument) is not null =>
            $"{(container.HeadConstant!.Name == "Array" ? "#" : "")}[{string.Join(", ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Sample(container.Argument)))}]",
        _ => null,
    };
}
