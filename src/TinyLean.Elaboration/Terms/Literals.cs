namespace TinyLean.Elaboration;

/// <summary>Numerals, characters, strings, lists and tuples. They mean the prelude's types, whatever the user declares.</summary>
internal sealed class Literals(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    private Inductive Natural => field ??= (Inductive)elaborator.Globals.Prelude("Nat")!;

    /// <summary>A natural number is a bare literal; any other type goes through <c>OfNat</c>. An unknown type defaults to <c>Nat</c>.</summary>
    public Typed Numeral(Scope scope, Numeral numeral, Value? expected)
    {
        var literal = new Term.Literal(Natural, numeral.Value);
        if (numeral.IsRaw || expected?.ReducibleHead().HeadConstant == Natural)
        {
            return new(literal, Natural.At());
        }

        var metavariables = elaborator.Metavariables;
        var type = metavariables.Fresh(scope, new Value.Sort(metavariables.FreshLevel().Plus(1)), numeral.Span).Value as Value;
        if (expected is not null && expected.Force() is not Value.Sort && elaborator.TryUnify(scope, type, expected))
        {
            type = expected;
        }

        var standIn = metavariables.Fresh(scope, type, numeral.Span, MetavariableKind.Synthetic, numeral.Value.ToString(null, null));
        standIn.Hurry = () => Resolve().Instance is not null;
        if (!Settle(Pressure.None))
        {
            elaborator.Agenda.Add(Settle);
        }

        return new(standIn.Solution ?? standIn.Term, type);

        bool Settle(Pressure pressure)
        {
            if (pressure >= Pressure.Defaults && type.HeadMetavariable is not null)
            {
                elaborator.TryUnify(scope, type, Natural.At());
            }

            if (standIn.Solution is not null || Resolve() is not { Instance: null, IsStuck: var isStuck })
            {
                return true;
            }

            if (isStuck && pressure < Pressure.Final)
            {
                return false;
            }

            metavariables.Assign(standIn, elaborator.Report.Add(numeral.Span, Problems.NoInstance(scope, Class("OfNat"))).Term);
            return true;
        }

        Synthesis Resolve()
        {
            var found = type.HeadMetavariable is not null ? new(null, IsStuck: true)
                : type.ReducibleHead().HeadConstant == Natural ? new(literal)
                : InstanceSearch.Find(elaborator, scope, numeral.Span, Class("OfNat"));
            if (found.Instance is { } instance)
            {
                metavariables.Assign(standIn, instance == literal ? literal : scope.Quote(Class("OfNat.ofNat")).Apply(instance));
            }

            return found;
        }

        Value Class(string name)
        {
            var level = LevelUnifier.Predecessor(Typing.SortOf(type) ?? Level.One) ?? Level.Zero;
            return elaborator.Globals.Prelude(name)!.At(level).Apply([type, scope.Evaluate(literal)]);
        }
    }

    public Typed Elaborate(Scope scope, Expression literal, Value? expected) => literal switch
    {
        CharacterLiteral character => new(Character(character.CodePoint), Type("Char").At()),
        StringLiteral text => new(String(text.Value), Type("String").At()),
        ListExpression list => List(scope, list, expected),
        _ => terms.Elaborate(scope, Expand(literal), expected),
    };

    /// <summary>Shorthand that patterns share with terms.</summary>
    public Expression Expand(Expression literal) => literal switch
    {
        TupleExpression { Items: [] } => terms.Prelude(literal.Span, "Unit.unit"),
        TupleExpression tuple => tuple.Items.Reverse().Aggregate((rest, item) =>
            terms.Prelude(ReferenceEquals(item, tuple.Items[0]) ? literal.Span : item.Span.Cover(rest.Span), "Prod.mk", item, rest)),
        ListExpression list => list.Items.Reverse().Aggregate(terms.Prelude(literal.Span, "List.nil"), (rest, item) => terms.Prelude(literal.Span, "List.cons", item, rest)),
        CharacterLiteral character => terms.Prelude(literal.Span, "Char.mk", new Numeral(character.CodePoint) { Span = literal.Span }),
        StringLiteral text => terms.Prelude(literal.Span, "String.mk", new ListExpression(
            [.. text.Value.EnumerateRunes().Select(rune => new CharacterLiteral(rune.Value) { Span = literal.Span })]) { Span = literal.Span }),
        Interpolation interpolation => interpolation.Parts.Where(part => part is not StringLiteral { Value: "" })
            .Select(part => part is StringLiteral ? part : terms.Prelude(part.Span, "ToString.toString", part))
            .DefaultIfEmpty(new StringLiteral("") { Span = literal.Span })
            .Aggregate((text, part) => terms.Prelude(literal.Span, "String.append", text, part)),
        _ => literal,
    };

    public Term String(string text)
    {
        var character = new Term.Global(Type("Char"));
        return new Term.Global(Type("String").Constructors[0]).Apply(List(Level.Zero, character, [.. text.EnumerateRunes().Select(rune => Character(rune.Value))]));
    }

    private Term Character(int codePoint) => new Term.Global(Type("Char").Constructors[0]).Apply(new Term.Literal(Natural, codePoint));

    private Typed List(Scope scope, ListExpression list, Value? expected)
    {
        var level = elaborator.Metavariables.FreshLevel();
        var element = elaborator.Metavariables.Fresh(scope, new Value.Sort(level.Plus(1)), list.Span, name: "the type of the elements");
        var type = Type("List").At(level).Apply(element.Value);
        if (expected is not null)
        {
            elaborator.TryUnify(scope, expected, type);
        }

        return new(List(level, element.Term, Array.ConvertAll(list.Items, item => terms.Check(scope, item, element.Value))), type);
    }

    private Term List(Level level, Term element, Term[] items)
    {
        var constructors = Array.ConvertAll(Type("List").Constructors, constructor => new Term.Global(constructor, level).Apply(element));
        return items.Reverse().Aggregate(constructors[0], (rest, item) => constructors[1].Apply(item, rest));
    }

    private Inductive Type(string name) => (Inductive)elaborator.Globals.Prelude(name)!;
}
