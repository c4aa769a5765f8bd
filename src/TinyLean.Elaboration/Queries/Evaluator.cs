using System.Globalization;
using System.Numerics;

namespace TinyLean.Elaboration.Queries;

/// <summary>
/// Answers <c>#eval</c>. A result is shown by its <c>Repr</c> or <c>ToString</c> instance, or else as a derived <c>Repr</c>
/// would.
/// </summary>
/// <param name="findInstance">Gives a finished, closed instance of a class, or null if there is none.</param>
internal sealed class Evaluator(Globals globals, Func<Value, Term?> findInstance)
{
    private const int MaximumDepth = 1_000;

    private readonly Compiler compiler = new();
    private readonly Dictionary<Inductive, Func<Datum, int, string>?> shows = [];
    private int nodesLeft = 100_000;

    /// <summary>Evaluates a closed term. Throws <see cref="EvaluationException"/> if it has no value that can be shown.</summary>
    public string Evaluate(Term term, Value type)
    {
        if (type.WeakHead() is Value.Sort { Level.IsZero: true } && globals.Prelude("Decidable") is { } decidable)
        {
            var decision = findInstance(decidable.At().Apply(term.Evaluate(Context.Empty)))
                ?? throw new EvaluationException("cannot evaluate: the proposition has no 'Decidable' instance");
            return compiler.Run(decision) is Datum.Data { Constructor.Name: "Decidable.isTrue" } ? "true" : "false";
        }

        var kind = type switch
        {
            _ when Typing.IsProposition(type) => "a proof",
            _ when Erasure.IsKind(type) => "a type",
            _ when type.WeakHead() is Value.Pi => "a function",
            _ => null,
        };
        if (kind is not null)
        {
            throw new EvaluationException($"cannot evaluate: the term is {kind}, which has no value to show; try #reduce");
        }

        return InstanceFor(type)?.Invoke(compiler.Run(term), 0) ?? Show(compiler.Run(term), 0).Format.Render();
    }

    private Func<Datum, int, string>? InstanceFor(Value type)
    {
        if (Method("Repr", type) is { } repr)
        {
            return (value, precedence) => Text(compiler.Run(repr, value, new Datum.Number(precedence)));
        }

        return Method("ToString", type) is { } toString ? (value, _) => Text(compiler.Run(toString, value)) : null;
    }

    /// <summary>The only method of a class, for this type.</summary>
    private Term.Projection? Method(string className, Value type) =>
        globals.Prelude(className) is Inductive owner && LevelPrinter.Predecessor(Typing.SortOf(type) ?? Level.Zero) is { } level
        && findInstance(owner.At([.. owner.LevelParameters.Select(_ => level)]).Apply(type)) is { } instance
            ? new Term.Projection(owner, 0, instance)
            : null;

    private Phrase Show(Datum value, int depth, bool isArgument = false)
    {
        Budget.Spend();
        return depth > MaximumDepth || nodesLeft-- <= 0 ? Phrase.Elided : value switch
        {
            Datum.Number number => new(number.Value.ToString(CultureInfo.InvariantCulture)),
            Datum.Data { Constructor.IsFromPrelude: true } data when ShowBuiltIn(data, depth + 1) is { } phrase => phrase,
            Datum.Data data when depth > 0 && OwnInstance(data.Constructor.Inductive) is { } show =>
                new(show(data, isArgument ? Phrase.Maximum : 0)),
            Datum.Data data => ShowDerived(data, depth + 1),
            Datum.Closure => new("<function>"),
            _ => new("_"),
        };
    }

    private Func<Datum, int, string>? OwnInstance(Inductive type) => shows.TryGetValue(type, out var show)
        ? show
        : shows[type] = type is { ParameterCount: 0, IndexCount: 0, LevelParameters: [] } ? InstanceFor(type.At()) : null;

    private Phrase? ShowBuiltIn(Datum.Data data, int depth) => (data.Constructor.Name, data.Fields) switch
    {
        ("Bool.true" or "Bool.false" or "Option.none", _) => new(Names.Last(data.Constructor.Name)),
        ("Option.some", [var value]) => new Phrase("some").Apply([Show(value, depth, isArgument: true)]),
        ("PUnit.unit", _) => new("()"),
        ("Int.ofNat" or "Fin.mk" or "Subtype.mk", [var value, ..]) => Show(value, depth),
        ("Int.negSucc", [Datum.Number number]) => new($"-{number.Value + 1}", Phrase.Application),
        ("Char.mk", _) => new(Quoting.Character(CodeOf(data))),
        ("String.mk", [var characters]) => new(Quoting.String(Elements(characters).Select(CodeOf))),
        ("List.nil" or "List.cons", _) => Brackets("[", Elements(data), "]", depth),
        ("Prod.mk", _) => Brackets("(", Components(data), ")", depth),
        ("Record.Singleton.mk", _) => Show(ParameterOf(data), depth),
        ("Record.Cons.mk" or "Record.Nil.mk", _) => Braces(RecordFields(data), depth),
        ("Sigma.mk", var fields) => Brackets("⟨", fields, "⟩", depth),
        _ => null,
    };

    private Phrase ShowDerived(Datum.Data data, int depth)
    {
        if (data.Constructor.Inductive.Traits.Fields is not null)
        {
            return Braces(Fields(data), depth);
        }

        var binders = new List<Binder>();
        for (var type = data.Constructor.Type; type is Term.Pi pi; type = pi.Body)
        {
            binders.Add(pi.Binder);
        }

        var written = data.Fields.Where(
            (_, index) => binders.ElementAtOrDefault(data.Constructor.Inductive.ParameterCount + index)?.IsExplicit != false);
        var phrase = new Phrase(data.Constructor.Name).Apply([.. written.Select(field => Show(field, depth, isArgument: true))]);
        return phrase with { Precedence = Phrase.Application };
    }

    private Phrase Brackets(string open, IEnumerable<Datum> items, string close, int depth) =>
        Phrase.Brackets(open, items.TakeWhile(_ => nodesLeft >= 0).Select(item => Show(item, depth)), close);

    private Phrase Braces(IEnumerable<(string Name, Datum Value)> fields, int depth) =>
        Phrase.Braces([.. fields.Select(field => Phrase.Assignment(field.Name, Show(field.Value, depth)))]);

    private static Datum ParameterOf(Datum.Data data) => Machine.Run(new Code.Constant(data.Parameter!));

    private static IEnumerable<(string Name, Datum Value)> RecordFields(Datum record)
    {
        for (; record is Datum.Data { Fields: [var value, var rest] } cell; record = rest)
        {
            yield return (string.Concat(RecordEncoding.Read((ParameterOf(cell) as Datum.Number)?.Value ?? 0)), value);
        }
    }

    private static IEnumerable<(string Name, Datum Value)> Fields(Datum.Data data) =>
        data.Constructor.Inductive.Traits.Fields!.Zip(data.Fields, (field, value) => (field.Name, value));

    private static IEnumerable<Datum> Elements(Datum list)
    {
        for (; list is Datum.Data { Fields: [var head, var tail] }; list = tail)
        {
            yield return head;
        }
    }

    private static IEnumerable<Datum> Components(Datum tuple)
    {
        for (; tuple is Datum.Data { Fields: [var first, var second] } pair && pair.Constructor.Is("Prod.mk"); tuple = second)
        {
            yield return first;
        }

        yield return tuple;
    }

    private static BigInteger CodeOf(Datum character) =>
        character is Datum.Data { Fields: [Datum.Number code, ..] } ? code.Value : throw EvaluationException.NeedsErased();

    private static string Text(Datum text) => text is Datum.Data { Fields: [var characters] }
        ? string.Concat(Elements(characters).Select(character => Quoting.RuneOf(CodeOf(character))))
        : throw EvaluationException.NeedsErased();
}
