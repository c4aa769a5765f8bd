using System.Numerics;

namespace TinyLean.Meta.Printing;

/// <summary>
/// Prints a case tree as a <c>match</c>. The path to a leaf gives its patterns. The leaves of one arm are merged back into
/// one row with wildcards, unless that row would capture a case of a later arm.
/// </summary>
internal sealed class MatchPrinter(TermPrinter printer, Selection selection)
{
    private const int MaximumLeaves = 500;

    private readonly List<(int Arm, Shape[] Row)> leaves = [];
    private readonly SortedSet<int> inspected = [];
    private bool isCutShort;

    /// <summary>
    /// A pattern: a constructor with its fields, a number, or a wildcard. It may also bind a parameter of the arm.
    /// </summary>
    private sealed record Shape(int Parameter, Constructor? Constructor, BigInteger? Number, Shape[] Fields)
    {
        public bool IsWildcard => Constructor is null && Number is null;

        /// <summary>What is left of a string or a character after the arms for its literals.</summary>
        public bool IsAnyText =>
            Constructor is { IsFromPrelude: true, Name: Known.StringMk or Known.CharMk }
            && Fields is [{ IsWildcard: true, Parameter: < 0 }];

        public int Arity => Fields.Select(inner => inner.Arity).Append(Parameter + 1).Max();

        public Shape Merge(Shape other) => Constructor == other.Constructor && Number == other.Number
            ? this with { Fields = [.. Fields.Zip(other.Fields, (left, right) => left.Merge(right))] }
            : new(Parameter, null, null, []);

        public bool Overlaps(Shape other) => IsWildcard || other.IsWildcard || (Number is null) != (other.Number is null)
            || (Constructor == other.Constructor && Number == other.Number
                && Fields.Zip(other.Fields).All(pair => pair.First.Overlaps(pair.Second)));
    }

    public Phrase Print()
    {
        var match = selection.Match;
        Collect(match.Tree, match.Discriminants.Length, []);

        // The discriminants that nothing looks at are hypotheses, which are there only so that the arms may refine them.
        int[] shown = inspected.Count > 0 ? [.. inspected] : [.. Enumerable.Range(0, match.Discriminants.Length)];
        var discriminants = shown.Select(slot => printer.Print(Discriminant(slot)).Format).ToList();
        if (leaves.Count == 0)
        {
            return Phrase.Open(Format.List("nomatch ", discriminants, ""));
        }

        var rows = leaves.GroupBy(leaf => leaf.Arm, leaf => leaf.Row).OrderBy(arm => arm.Key).SelectMany(Rows);
        var arms = printer.PrintEach(rows, row => Arm(row.Arm, row.Row, shown));
        if (isCutShort && !printer.IsExhausted)
        {
            arms.Add(Phrase.Elided);
        }

        return Phrase.Open(Format.Lines([Format.List("match ", discriminants, " with"), .. arms.Select(arm => arm.Format)]));
    }

    private Piece Discriminant(int slot) => new(selection.Match.Discriminants[slot], selection.Bindings);

    private void Collect(
        CaseTree? tree, int slotCount, Dictionary<int, (Constructor? Constructor, BigInteger? Number, int FirstField)> known)
    {
        Budget.Spend();
        switch (tree)
        {
            case CaseTree.Split split:
                foreach (var (constructor, branch) in split.Type.Constructors.Zip(split.Branches))
                {
                    var choice = (constructor, (BigInteger?)null, slotCount);
                    Collect(branch, slotCount + constructor.FieldCount, new(known) { [split.Slot] = choice });
                }

                Inspect(split.Slot);
                break;
            case CaseTree.Test test:
                Collect(test.Equal, slotCount, new(known) { [test.Slot] = (null, test.Number, slotCount) });
                Collect(test.Otherwise, slotCount, known);
                Inspect(test.Slot);
                break;
            case CaseTree.Leaf leaf when leaves.Count < MaximumLeaves:
                leaves.Add((leaf.Arm,
                    [.. Enumerable.Range(0, selection.Match.Discriminants.Length).Select(slot => ShapeOf(slot, leaf))]));
                break;
            case CaseTree.Leaf:
                isCutShort = true;
                break;
        }

        Shape ShapeOf(int slot, CaseTree.Leaf leaf)
        {
            var (constructor, number, first) = known.GetValueOrDefault(slot);
            Shape[] fields = [.. Enumerable.Range(first, constructor?.FieldCount ?? 0).Select(field => ShapeOf(field, leaf))];
            return new(Array.IndexOf(leaf.Slots, slot), constructor, number, fields);
        }
    }

    private void Inspect(int slot)
    {
        if (slot < selection.Match.Discriminants.Length)
        {
            inspected.Add(slot);
        }
    }

    private IEnumerable<(int Arm, Shape[] Row)> Rows(IGrouping<int, Shape[]> arm)
    {
        var merged = arm.Aggregate((left, right) => [.. left.Zip(right, (first, second) => first.Merge(second))]);
        var isFaithful = merged.Max(shape => shape.Arity) == arm.First().Max(shape => shape.Arity)
            && !leaves.Exists(leaf => leaf.Arm > arm.Key && leaf.Row.Zip(merged).All(pair => pair.First.Overlaps(pair.Second)));
        return (isFaithful ? [merged] : arm.AsEnumerable()).Select(row => (arm.Key, row));
    }

    private Phrase Arm(int arm, Shape[] row, int[] shown)
    {
        var binders = printer.Naming.Depth;
        var body = new Piece(selection.Match.Arms[arm], selection.Bindings);
        var parameters = new Value[row.Max(shape => shape.Arity)];
        var variables = new List<Variable>();
        for (var index = 0; index < parameters.Length; index++)
        {
            var lambda = body.As<Value.Lambda>();
            var slot = Array.FindIndex(row, shape => shape.Parameter == index);
            if (slot >= 0 && !shown.Contains(slot))
            {
                parameters[index] = Discriminant(slot).Value;
            }
            else
            {
                variables.Add(lambda?.Fresh() ?? new Variable(new Binder("x"), ErrorValue.Instance, -1));
                parameters[index] = variables[^1];
            }

            body = lambda is null ? new Piece(body.Value.Apply(parameters[index])) : Piece.BodyOf(lambda, parameters[index]);
        }

        var names = variables.Where(variable => Probe.Mentions(body, variable))
            .ToDictionary(Value (variable) => variable, variable => printer.Naming.Bind(variable, body, "x"));
        var patterns =
            shown.Select(slot => Pattern(row[slot], parameter => names.GetValueOrDefault(parameters[parameter])).Format).ToList();
        var layout = Format.Fill(Format.List("| ", patterns, " =>"), printer.Print(body).Format);
        printer.Naming.Leave(binders);
        return new(layout);
    }

    /// <param name="nameOf">The name of a parameter of the arm, or null if the arm has no use for it.</param>
    private Phrase Pattern(Shape shape, Func<int, string?> nameOf)
    {
        var name = NameOf(shape);
        if (shape.IsWildcard || shape.IsAnyText)
        {
            return new(name ?? "_");
        }

        var (rest, successors) = (shape, 0);
        while (rest is { Constructor.Inductive.IsNatural: true, Fields: [var inner] }
            && (successors == 0 || NameOf(rest) is null))
        {
            (rest, successors) = (inner, successors + 1);
        }

        var phrase = rest switch
        {
            { Number: not null } or { Constructor.Inductive.IsNatural: true, Fields: [] } =>
                new($"{(rest.Number ?? 0) + successors}"),
            _ when successors > 0 => Phrase.Infix(Pattern(rest, nameOf), " + ", new($"{successors}"), 65, Fixity.InfixLeft),
            _ when shape.Constructor!.Is(Known.EqRefl) => new("rfl"),
            _ => printer.Print(new Piece(Construct(shape))),
        };
        return name is null ? phrase : new(Format.Join($"{name}@", phrase.At(Phrase.Maximum).Format));

        // A pattern is printed as the term that it spells, so that it gets the same notation.
        Value Construct(Shape outer) => outer.Constructor!.Generic.Evaluate(Context.Empty).Apply([
            .. Enumerable.Repeat(new Verbatim(new("_")), outer.Constructor!.Inductive.ParameterCount),
            .. outer.Fields.Select(Field)]);

        Value Field(Shape field) => field switch
        {
            _ when NumberOf(field) is { } number && printer.Globals.Prelude(Known.Nat) is Inductive natural =>
                new Value.Literal(natural, number),
            { Constructor.Inductive.IsNatural: false, IsAnyText: false } when NameOf(field) is null => Construct(field),
            _ => new Verbatim(Pattern(field, nameOf)),
        };

        BigInteger? NumberOf(Shape part) => part switch
        {
            _ when NameOf(part) is not null => null,
            { Constructor.Inductive.IsNatural: true } => part.Fields is [var inner] ? NumberOf(inner) + 1 : 0,
            _ => part.Number,
        };

        string? NameOf(Shape part) => part.Parameter < 0 ? null : nameOf(part.Parameter);
    }
}
