using System.Numerics;

namespace TinyLean.Elaboration;

/// <summary>
/// Prints a case tree as a <c>match</c>. The path to a leaf gives its patterns. The leaves of one arm are merged back into
/// one row with wildcards, unless that row would capture a case of a later arm.
/// </summary>
internal sealed class MatchPrinter(TermPrinter printer, Selection selection)
{
    private const int MaximumLeaves = 500;

    private readonly List<(int Arm, Shape[] Row)> leaves = [];
    private readonly SortedSet<int> inspected = [];

    /// <summary>A pattern: a constructor with its fields, a number, or a wildcard. It may also bind a parameter of the arm.</summary>
    private sealed record Shape(int Parameter, Constructor? Constructor, BigInteger? Number, Shape[] Fields)
    {
        public bool IsWildcard => Constructor is null && Number is null;

        public int Arity => Fields.Select(inner => inner.Arity).Append(Parameter + 1).Max();

        public Shape Merge(Shape other) => Constructor == other.Constructor && Number == other.Number
            ? this with { Fields = [.. Fields.Zip(other.Fields, (left, right) => left.Merge(right))] }
            : new(Parameter, null, null, []);

        public bool Overlaps(Shape other) => IsWildcard || other.IsWildcard || (Number is null) != (other.Number is null)
            || (Constructor == other.Constructor && Number == other.Number && Fields.Zip(other.Fields).All(pair => pair.First.Overlaps(pair.Second)));
    }

    public Phrase Print()
    {
        var match = selection.Match;
        Collect(match.Tree, match.Discriminants.Length, []);

        // The discriminants that nothing looks at are hypotheses, which are there only so that the arms may refine them.
        int[] shown = inspected.Count > 0 ? [.. inspected] : [.. Enumerable.Range(0, match.Discriminants.Length)];
        var discriminants = shown.Select(slot => printer.Print(Discriminant(slot)).Layout).ToList();
        if (leaves.Count == 0)
        {
            return Phrase.Open(Layout.List("nomatch ", discriminants, ""));
        }

        var arms = printer.PrintEach(leaves.GroupBy(leaf => leaf.Arm, leaf => leaf.Row).OrderBy(arm => arm.Key).SelectMany(Rows), row => Arm(row.Arm, row.Row, shown));
        return Phrase.Open(Layout.Lines([Layout.List("match ", discriminants, " with"), .. arms.Select(arm => arm.Layout)]));
    }

    private Piece Discriminant(int slot) => new(selection.Match.Discriminants[slot], selection.Bindings);

    private void Collect(CaseTree? tree, int slotCount, Dictionary<int, (Constructor? Constructor, BigInteger? Number, int FirstField)> known)
    {
        Budget.Spend();
        switch (tree)
        {
            case CaseTree.Split split:
                foreach (var (constructor, branch) in split.Type.Constructors.Zip(split.Branches))
                {
                    Collect(branch, slotCount + constructor.FieldCount, new(known) { [split.Slot] = (constructor, null, slotCount) });
                }

                Inspect(split.Slot);
                break;
            case CaseTree.Test test:
                Collect(test.Equal, slotCount, new(known) { [test.Slot] = (null, test.Number, slotCount) });
                Collect(test.Otherwise, slotCount, known);
                Inspect(test.Slot);
                break;
            case CaseTree.Leaf leaf when leaves.Count < MaximumLeaves:
                leaves.Add((leaf.Arm, [.. Enumerable.Range(0, selection.Match.Discriminants.Length).Select(slot => ShapeOf(slot, leaf))]));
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
                variables.Add(lambda?.Fresh() ?? new Variable(new Binder("x"), Stray.Instance, -1));
                parameters[index] = variables[^1];
            }

            body = lambda is null ? new Piece(body.Value.Apply(parameters[index])) : Piece.BodyOf(lambda, parameters[index]);
        }

        foreach (var variable in variables.Where(variable => variable.Name != "_" || Probe.Mentions(body, variable)))
        {
            printer.Naming.Bind(variable, body, "x");
        }

        var patterns = shown.Select(slot => Pattern(row[slot])).ToList();
        var layout = Layout.Fill(Layout.List("| ", patterns, " =>"), printer.Print(body).Layout);
        printer.Naming.Leave(binders);
        return new(layout);

        Layout Pattern(Shape shape) =>
            !shape.IsWildcard && shape.Parameter >= 0 && parameters[shape.Parameter] is Variable whole && Probe.Mentions(body, whole)
                ? Layout.Join($"{printer.Naming.Of(whole)}@", printer.Print(new Piece(ValueOf(shape))).At(Phrase.Maximum).Layout)
                : printer.Print(new Piece(ValueOf(shape))).Layout;

        Value ValueOf(Shape shape) => shape switch
        {
            { Number: { } number } => Text($"{number}"),
            { Constructor: { Inductive.IsNatural: true, Index: 0 } zero } => new Value.Literal(zero.Inductive, 0),
            { Constructor: { } constructor } => constructor.Generic.Evaluate(Context.Empty)
                .Apply([.. Enumerable.Repeat(Text("_"), constructor.Inductive.ParameterCount), .. shape.Fields.Select(ValueOf)]),
            _ => shape.Parameter < 0 ? Text("_") : parameters[shape.Parameter],
        };

        static Value Text(string text) => new Variable(new Binder(text), Stray.Instance, -1);
    }
}
