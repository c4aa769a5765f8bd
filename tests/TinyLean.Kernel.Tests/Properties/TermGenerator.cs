namespace TinyLean.Kernel.Tests;

/// <summary>A simple type: an inductive one without parameters, or a function type.</summary>
internal sealed record SimpleType(Inductive? Data, SimpleType? From = null, SimpleType? To = null)
{
    public Core Core => Data is null ? Arrow(From!.Core, To!.Core) : Data;
}

/// <summary>Makes random terms of a given simple type. Nothing stops it from taking a proof apart for data.</summary>
internal sealed class TermGenerator(Random random)
{
    private static readonly Inductive[] Types = [Unit, Bool, Nat, Pair, True, Either, False];

    private static readonly Dictionary<Inductive, CaseTree> Trees = Types.ToDictionary(type => type, type => Split(
        0, type, [.. type.Constructors.Select(constructor => Leaf(constructor.Index, [.. Enumerable.Range(1, constructor.FieldCount)]))]));

    public SimpleType Type(int depth = 1) =>
        depth > 0 && random.Next(4) == 0 ? new(null, Type(depth - 1), Type(depth - 1)) : new(Pick(Types));

    /// <summary>Null if it found none, as for <c>False</c> where nothing is assumed.</summary>
    public Core? Term(SimpleType type, (SimpleType Type, Core Term)[] scope, int depth) =>
        Enumerable.Range(0, 3).Select(_ => Attempt(type, scope, depth)).FirstOrDefault(term => term is not null);

    private static SimpleType[] FieldsOf(Constructor constructor) => [.. Enumerable.Repeat(new SimpleType(Nat), constructor.FieldCount)];

    private Core? Attempt(SimpleType type, (SimpleType Type, Core Term)[] scope, int depth) => random.Next(depth > 0 ? 6 : 2) switch
    {
        0 => scope.Where(entry => entry.Type == type).ToArray() is [_, ..] fitting ? Pick(fitting).Term : null,
        1 => Introduce(type, scope, depth),
        2 or 3 => Apply(type, Type(0), scope, depth - 1),
        4 => Eliminate(type, Pick(Types), scope, depth - 1),
        _ => type.Data == Nat && Term(new(Pair), scope, depth - 1) is { } pair ? Project(Pair, random.Next(2), pair) : null,
    };

    private Core? Introduce(SimpleType type, (SimpleType Type, Core Term)[] scope, int depth)
    {
        if (type is (null, { } from, { } to))
        {
            var level = scope.Length;
            return Term(to, [.. scope, (from, new(inner => new Term.Local(inner - level - 1)))], depth) is { } body ? Fun(from.Core, _ => body) : null;
        }

        if (type.Data == Nat && depth <= 0)
        {
            return random.Next(2);
        }

        var constructor = type.Data!.Constructors is [_, ..] all ? Pick(all) : null;
        return constructor is not null && All(FieldsOf(constructor), scope, depth - 1) is { } fields ? ((Core)constructor)[fields] : null;
    }

    private Core? Apply(SimpleType type, SimpleType domain, (SimpleType Type, Core Term)[] scope, int depth) =>
        All([new(null, domain, type), domain], scope, depth) is [var function, var argument] ? function[argument] : null;

    private Core? Eliminate(SimpleType type, Inductive data, (SimpleType Type, Core Term)[] scope, int depth)
    {
        var arms = data.Constructors.Select(constructor => FieldsOf(constructor).Aggregate(type, (result, field) => new(null, field, result)));
        return All([new(data), .. arms], scope, depth) is [var value, .. var bodies] ? Match(Arrow(data, type.Core), [value], Trees[data], bodies) : null;
    }

    private Core[]? All(SimpleType[] types, (SimpleType Type, Core Term)[] scope, int depth) =>
        types.Select(type => Term(type, scope, depth)).TakeWhile(term => term is not null).ToArray() is var terms && terms.Length == types.Length
            ? [.. terms.OfType<Core>()]
            : null;

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
