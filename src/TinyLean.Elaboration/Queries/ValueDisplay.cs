namespace TinyLean.Elaboration.Queries;

/// <summary>Shows a result by its <c>Repr</c> or <c>ToString</c> instance, or else as a derived <c>Repr</c> would.</summary>
/// <param name="findInstance">Gives a finished, closed instance of a class, or null if there is none.</param>
internal sealed class ValueDisplay(Globals globals, ProgramRunner runner, Func<Value, Term?> findInstance)
{
    private const int MaximumDepth = 1_000;

    private readonly Dictionary<Term, Func<Datum, int, string>?> instances = new(TermComparer.Instance);
    private int nodesLeft = 100_000;

    /// <param name="origin">The value as the kernel has it. It tells the types that are fields, which a datum lacks.</param>
    public string Show(Datum datum, Value type, Value? origin) => Show(new Shown(datum, type, origin), 0).Format.Render();

    public string AsMessage(Datum datum, Value type) => Method(Known.ToStringClass, Known.ToStringMethod, type) is { } toString
        ? runner.Run(toString, datum).Text.ToString()
        : Show(datum, type, null);

    private Phrase Show(Shown value, int depth, bool isArgument = false)
    {
        Budget.Spend();
        if (depth > MaximumDepth || nodesLeft-- <= 0)
        {
            return Phrase.Elided;
        }

        if (Relevance.IsErased(value.Type))
        {
            return new("_");
        }

        return InstanceFor(value.Type) is { } show ? new(show(value.Datum, isArgument ? Phrase.Maximum : 0))
            : Family.Of(value.Type) is { } family ? ShowBuiltIn(value, family, depth + 1) ?? ShowDerived(value, family, depth + 1)
            : new(value.Type.WeakHead() is Value.Pi ? "<function>" : "_");
    }

    private Func<Datum, int, string>? InstanceFor(Value type)
    {
        var key = Context.Empty.Quote(type);
        if (!key.HasUnknowns && !instances.ContainsKey(key))
        {
            instances[key] = Find(type) ?? (type.WeakHead() is var unfolded && unfolded != type ? Find(unfolded) : null);
        }

        return key.HasUnknowns ? null : instances[key];
    }

    private Func<Datum, int, string>? Find(Value type)
    {
        var repr = Method(Known.Repr, Known.ReprText, type);
        if ((repr ?? Method(Known.ToStringClass, Known.ToStringMethod, type)) is not { } method)
        {
            return null;
        }

        var function = runner.Run(method);
        return (datum, precedence) => runner.Apply(function, repr is null ? [datum] : [datum, new(precedence)]).Text.ToString();
    }

    /// <summary>A function of the prelude, applied to a type and to its instance of a class.</summary>
    private Term? Method(string className, string function, Value type) =>
        Typing.SortOf(type)?.Predecessor() is { } level && findInstance(globals.Prelude(className)!.At(level).Apply(type)) is { } instance
            ? new Term.Global(globals.Prelude(function)!, level).Apply(Context.Empty.Quote(type), instance)
            : null;

    private Phrase? ShowBuiltIn(Shown value, Family family, int depth) => family.Inductive switch
    {
        { IsFromPrelude: false } => null,
        { Name: Known.Option } => value.Datum.Number == 0
            ? new("none")
            : new Phrase("some").Apply([Show(Fields(value)[0], depth, isArgument: true)]),
        { Name: Known.Subtype } => Show(new(value.Datum, family.Parameters[0], null), depth),
        { Name: Known.Fin } => new($"{value.Datum.Integer}"),
        { Name: Known.List } => Brackets("[", Elements(value.Datum.ListItems(), family), "]", depth),
        { Name: Known.Array } => Brackets("#[", Elements(value.Datum.Array.Items(), family), "]", depth),
        { Name: Known.Prod } => Brackets("(", Components(value), ")", depth),
        { Name: Known.Sigma } => Brackets("⟨", Fields(value), "⟩", depth),
        { Name: Known.RecordSingleton } when family.Parameters is [var type, var only] && Context.Empty.Quote(only.WeakHead()) is var term =>
            term.HasUnknowns ? new("_") : Show(new(runner.Run(term), type, only), depth),
        { Name: Known.RecordCons or Known.RecordNil } => Braces(RecordFields(value), depth),
        _ => null,
    };

    private Phrase ShowDerived(Shown value, Family family, int depth)
    {
        if (family.Inductive.Traits.Fields is { } declared)
        {
            return Braces(declared.Select(field => field.Name).Zip(Fields(value)), depth);
        }

        var constructor = family.Inductive.Constructors[value.Datum.Number];
        var written = Fields(value).Zip(Telescope.Of(family.FieldsOf(constructor)).Variables).Where(pair => pair.Second.Binder.IsExplicit);
        var phrase = new Phrase(constructor.Name).Apply([.. written.Select(pair => Show(pair.First, depth, isArgument: true))]);
        return phrase with { Precedence = Phrase.Application };
    }

    private Phrase Brackets(string open, IEnumerable<Shown> items, string close, int depth) =>
        Phrase.Brackets(open, items.TakeWhile(_ => nodesLeft >= 0).Select(item => Show(item, depth)), close);

    private Phrase Braces(IEnumerable<(string Name, Shown Value)> fields, int depth) =>
        Phrase.Braces([.. fields.Select(field => Phrase.Assignment(field.Name, Show(field.Value, depth)))]);

    private static List<Shown> Fields(Shown value)
    {
        var family = Family.Of(value.Type)!;
        var (fields, type) = (new List<Shown>(), family.FieldsOf(family.Inductive.Constructors[value.Datum.Number]));
        while (type.WeakHead() is Value.Pi pi)
        {
            var datum = value.Datum[fields.Count];
            var origin = value.Origin is not null && family.Inductive.HasProjections
                ? new Projected(family.Inductive, fields.Count, value.Origin)
                : pi.Term.IsDependent ? Reify(datum, pi.Domain) : null;
            origin = pi.Domain.WeakHead().HeadConstant is Inductive { IsNatural: true } ? Reify(datum, pi.Domain) : origin;
            fields.Add(new(datum, pi.Domain.Unmarked(), origin));
            type = pi.Instantiate(origin ?? pi.Fresh());
        }

        return fields;
    }

    /// <summary>A number, or a structure of such, as a value that the types of later fields can mention.</summary>
    private static Value? Reify(Datum datum, Value type)
    {
        if (Family.Of(type) is not { } family || family.Inductive.IsNatural)
        {
            return type.WeakHead().HeadConstant is Inductive { IsNatural: true } natural ? new Value.Literal(natural, datum.Integer) : null;
        }

        if (family.Inductive is not ({ HasEta: true, IsFromPrelude: false } or { Name: Known.Prod or Known.RecordCons or Known.RecordNil }))
        {
            return null;
        }

        var (value, rest) = (family.Construct(family.Inductive.Constructors[0]), family.FieldsOf(family.Inductive.Constructors[0]));
        for (var index = 0; rest.WeakHead() is Value.Pi pi; index++)
        {
            var field = (Relevance.IsErased(pi.Domain) ? null : Reify(datum[index], pi.Domain)) ?? pi.Fresh();
            (value, rest) = (value.Apply(field), pi.Instantiate(field));
        }

        return value;
    }

    private static IEnumerable<Shown> Elements(IEnumerable<Datum> items, Family container) =>
        items.Select(item => new Shown(item, container.Parameters[0], null));

    private static IEnumerable<(string Name, Shown Value)> RecordFields(Shown record)
    {
        for (; RecordCell.Of(record.Type) is { } cell && Fields(record) is [var first, var rest]; record = rest)
        {
            yield return (cell.Label, first);
        }
    }

    private static IEnumerable<Shown> Components(Shown tuple)
    {
        for (; tuple.Type.WeakHead().HeadConstant?.Is(Known.Prod) == true && Fields(tuple) is [var first, var second]; tuple = second)
        {
            yield return first;
        }

        yield return tuple;
    }

    private sealed record Shown(Datum Datum, Value Type, Value? Origin);
}
