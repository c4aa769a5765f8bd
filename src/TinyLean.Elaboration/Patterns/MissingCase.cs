namespace TinyLean.Elaboration.Patterns;

/// <summary>Turns the splits that lead to an uncovered branch back into patterns.</summary>
/// <param name="path">What those splits have found in each slot.</param>
internal sealed class MissingCase(Globals globals, Dictionary<Variable, Shape> path)
{
    /// <summary>The pattern as syntax, with every field explicit.</summary>
    public Expression PatternOf(Variable slot)
    {
        switch (path.GetValueOrDefault(slot))
        {
            case { Constructor: { } constructor, Fields: { } fields }:
                var parameters = Enumerable.Repeat(new Placeholder(), constructor.Inductive.ParameterCount);
                var head = new ConstantReference(constructor, IsExplicit: true);
                return SyntaxBuilder.Apply(default, head, [.. parameters, .. fields.Select(field => PatternOf(field.Slot))]);
            case { Number: { } number }:
                return new Numeral(number);
            default:
                return new Placeholder();
        }
    }

    /// <summary>The pattern as the user would write it.</summary>
    public string Describe(Variable slot, bool isNested)
    {
        if (path.GetValueOrDefault(slot) is not { Constructor: { } constructor, Fields: { } fields })
        {
            return path.GetValueOrDefault(slot)?.Number?.ToString(null, null) ?? "_";
        }

        if (constructor.Inductive.IsNatural)
        {
            var rest = path[slot];
            var count = 0;
            for (; rest is { Fields: [var predecessor] }; count++)
            {
                rest = path.GetValueOrDefault(predecessor.Slot);
            }

            return rest is null ? Group($"_ + {count}") : $"{(rest.Number ?? 0) + count}";
        }

        var written = Constructions.WrittenFields(constructor);
        var parts = written.Index()
            .Where(field => field.Item.IsExplicit)
            .Select(field => field.Index + fields.Length - written.Length)
            .Select(index => index < 0 ? "_" : Describe(fields[index].Slot, isNested: true))
            .ToList();
        return (constructor.IsFromPrelude ? constructor.Name : null, parts) switch
        {
            (Known.ListNil, _) => "[]",
            (Known.ListCons, [var head, var tail]) => Group($"{head} :: {tail}"),
            (Known.RecordConsMk, [var first, var rest]) => RecordPrinter.Pattern(slot.Type, first, rest),
            (Known.ProdMk, _) => $"({string.Join(", ", parts)})",
            (_, []) => new Printer(globals).Name(constructor),
            _ => Group($"{new Printer(globals).Name(constructor)} {string.Join(' ', parts)}"),
        };

        string Group(string text) => isNested ? $"({text})" : text;
    }
}
