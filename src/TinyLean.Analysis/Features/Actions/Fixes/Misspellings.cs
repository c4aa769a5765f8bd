namespace TinyLean.Analysis;

/// <summary>Other text for a span of a declaration.</summary>
internal sealed record Correction(Span Span, string Text);

/// <summary>
/// The names nearest to an unknown one. This runs on every keystroke, so it never scans the environment: names that are one
/// slip away are looked up by their keys, and only locals and the neighbouring declarations are measured for more.
/// </summary>
internal sealed class Misspellings(CheckedDeclaration declaration, IEnumerable<Entry> neighbours)
{
    /// <summary>Only the first unknown names of a file get a suggestion in their messages.</summary>
    public const int MostAdvised = 25;

    private const int LongestName = 64;
    private const string Alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'?!";

    private readonly Globals globals = declaration.CreateGlobals();

    /// <summary>The message, with the best correction if there is one.</summary>
    public string Advise(Span span, string message, Detail detail) =>
        Corrections(span, detail).FirstOrDefault() is { } best
            ? $"{message}{(message.Contains('\n') ? "\n" : "; ")}did you mean '{best.Text}'?"
            : message;

    /// <summary>Nearest first.</summary>
    public IEnumerable<Correction> Corrections(Span span, Detail detail)
    {
        var path = declaration.Syntax.Command.PathTo(span.End - 1).ToArray();
        if (path.LastOrDefault() is not Word word)
        {
            return [];
        }

        var names = detail switch
        {
            Detail.UnknownLabel label => Nearest(word.Text, label.Labels),
            Detail.UnknownName { Owner: { } owner } =>
                Nearest(word.Text, MembersOf(owner, word.Text, isLabel: path[^2] is FieldAssignment or Argument)),
            _ => null,
        };
        if (names is not null || detail is not Detail.UnknownName unknown || path[^2] is not DottedName name)
        {
            return (names ?? []).Select(text => new Correction(word.Span, text));
        }

        if (path.OfType<DefinitionCommand>().LastOrDefault()?.Signature.Name is { Segments.Length: > 1 } declared)
        {
            globals.Scope =
                declaration.Scope with { Namespace = Names.Join(declaration.Scope.Namespace, Names.Parent(declared.Text)) };
        }

        var whole = InScope(name.Text, unknown).Select(text => new Correction(name.Span, text));
        return name.Segments is [var head, _, ..] && globals.Resolve(head.Text) is []
            ? whole.Concat(InScope(head.Text, unknown).Select(text => new Correction(head.Span, text)))
            : whole;
    }

    /// <summary>
    /// The optimal string alignment distance, in which a change of case counts as half a slip. It gives up beyond a limit.
    /// </summary>
    private static int HalfSlips(string typed, string name, int limit)
    {
        if (2 * Math.Abs(typed.Length - name.Length) > limit)
        {
            return int.MaxValue;
        }

        var costs = new int[typed.Length + 1, name.Length + 1];
        for (var row = 0; row <= typed.Length; row++)
        {
            for (var column = 0; column <= name.Length; column++)
            {
                costs[row, column] = row == 0 || column == 0 ? 2 * (row + column) : Math.Min(
                    Math.Min(costs[row - 1, column] + 2, costs[row, column - 1] + 2),
                    Math.Min(
                        costs[row - 1, column - 1] + Change(typed[row - 1], name[column - 1]),
                        IsSwap(row, column) ? costs[row - 2, column - 2] + 2 : int.MaxValue));
            }
        }

        return costs[typed.Length, name.Length];

        static int Change(char from, char to) =>
            from == to ? 0 : char.ToUpperInvariant(from) == char.ToUpperInvariant(to) ? 1 : 2;
        bool IsSwap(int row, int column) =>
            row > 1 && column > 1 && typed[row - 1] == name[column - 2] && typed[row - 2] == name[column - 1];
    }

    /// <summary>Short names are all near one another, so the shorter the last segment, the less may differ.</summary>
    private static IEnumerable<string> Nearest(string typed, IEnumerable<string> candidates, Func<string, bool>? isKnown = null)
    {
        var limit = Math.Max(Names.Last(typed).Length, typed.Length / 2) switch { 1 => 0, 2 => 1, <= 5 => 2, _ => 4 };
        return typed.Length > LongestName ? [] :
            from name in candidates.Distinct()
            let slips = HalfSlips(typed, name, limit)
            where slips > 0 && slips <= limit && isKnown?.Invoke(name) != false
            orderby slips
            select name;
    }

    private static IEnumerable<string> OneSlipFrom(string name)
    {
        for (var index = 0; index <= name.Length && name.Length <= LongestName; index++)
        {
            var (before, after) = (name[..index], name[Math.Min(index + 1, name.Length)..]);
            yield return after.Length > 0 ? $"{before}{after[0]}{name[index]}{after[1..]}" : name;
            yield return before + after;
            foreach (var letter in Alphabet)
            {
                yield return $"{before}{letter}{name.AsSpan(index)}";
                yield return $"{before}{letter}{after}";
            }
        }
    }

    private IEnumerable<string> InScope(string typed, Detail.UnknownName unknown)
    {
        var own = unknown.IsInSignature ? declaration.Result.Entries : [];
        var locals = unknown.Scope.Locals.Where(local => local.Kind is not LocalKind.Inaccessible && !local.Name.StartsWith('·'))
            .Select(local => local.Name);
        var near = neighbours.OfType<Symbol>().SelectMany(symbol => Names.Suffixes(symbol.Name));
        return Nearest(
            typed,
            locals.Concat(near).Concat(Declared("", typed)),
            name => unknown.Scope.Find(name) is not null || globals.Resolve(name).Exists(symbol => !own.Contains(symbol)));
    }

    private IEnumerable<string> MembersOf(Constant owner, string typed, bool isLabel)
    {
        var type = owner as Inductive ?? (owner as Constructor)?.Inductive;
        var near = neighbours.OfType<Symbol>().Where(symbol => Names.Parent(symbol.Name) == owner.Name)
            .Select(symbol => Names.Last(symbol.Name));
        var constructors = (type?.Constructors ?? []).Select(constructor => Names.Last(constructor.Name));
        return FieldsOf(type).Concat(
            isLabel
                ? []
                : constructors.Concat(near)
                    .Concat(Declared(owner.Name, typed).Where(name => globals.Member(owner, name) is not null)));

        static IEnumerable<string> FieldsOf(Inductive? structure) =>
            (structure?.Traits.Fields ?? []).SelectMany(field => FieldsOf(Constructions.ParentOf(field)).Prepend(field.Name));
    }

    private IEnumerable<string> Declared(string space, string typed) => declaration.EnvironmentAfter is var environment
        ? OneSlipFrom(typed).Where(name => environment.Find(new Key(Table.Symbol, Names.Join(space, name))).Length > 0)
        : [];
}
