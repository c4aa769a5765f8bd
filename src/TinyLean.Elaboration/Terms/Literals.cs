namespace TinyLean.Elaboration.Terms;

/// <summary>Numerals, characters, strings, lists and tuples. They mean the prelude's types, whatever the user declares.</summary>
internal sealed class Literals(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    private Inductive Natural => field ??= (Inductive)elaborator.Globals.Prelude(Known.Nat)!;

    /// <summary>
    /// A natural number is a bare literal; any other type goes through <c>OfNat</c>. An unknown type defaults to <c>Nat</c>.
    /// </summary>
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

        var text = numeral.Value.ToString(null, null);
        var standIn = metavariables.Fresh(scope, type, numeral.Span, MetavariableKind.Synthetic, text);
        standIn.TrySynthesize = () => Resolve().Instance is not null;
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

            if (standIn.Solution is not null)
            {
                return true;
            }

            var found = Resolve();
            if (found.Instance is not null)
            {
                return true;
            }

            if (found.IsStuck && pressure < Pressure.Final)
            {
                return false;
            }

            metavariables.Assign(standIn, elaborator.Report.Add(numeral.Span, Problems.NoInstance(scope, Class(Known.OfNat))).Term);
            return true;
        }

        Synthesis Resolve()
        {
            if (type.HeadMetavariable is not null)
            {
                return new(null, IsStuck: true);
            }

            var found = type.ReducibleHead().HeadConstant == Natural
                ? new(literal)
                : InstanceSearch.Find(elaborator, scope, numeral.Span, Class(Known.OfNat));
            if (found.Instance is { } instance)
            {
                var value = instance == literal ? literal : scope.Quote(Class(Known.OfNatOfNat)).Apply(instance);
                metavariables.Assign(standIn, value);
            }

            return found;
        }

        Value Class(string name)
        {
            var level = Typing.SortOf(type)?.Predecessor() ?? Level.Zero;
            return elaborator.Globals.Prelude(name)!.At(level).Apply([type, scope.Evaluate(literal)]);
        }
    }

    public Typed Elaborate(Scope scope, Expression literal, Value? expected) => literal switch
    {
        CharacterLiteral character => new(Character(character.CodePoint), Type(Known.Char).At()),
        StringLiteral text => new(String(text.Value), Type(Known.String).At()),
        ListExpression list => List(scope, list, expected),
        _ => terms.Elaborate(scope, Expand(literal), expected),
    };

    /// <summary>Shorthand that patterns share with terms.</summary>
    public Expression Expand(Expression literal) => literal switch
    {
        TupleExpression { Items: [] } => terms.Prelude(literal.Span, Known.UnitUnit),
        TupleExpression tuple => tuple.Items.Reverse().Aggregate((rest, item) =>
        {
            var span = ReferenceEquals(item, tuple.Items[0]) ? literal.Span : item.Span.Cover(rest.Span);
            return terms.Prelude(span, Known.ProdMk, item, rest);
        }),
        ListExpression list => list.Items.Reverse().Aggregate(
            terms.Prelude(literal.Span, Known.ListNil),
            (rest, item) => terms.Prelude(literal.Span, Known.ListCons, item, rest)),
        CharacterLiteral character =>
            terms.Prelude(literal.Span, Known.CharMk, new Numeral(character.CodePoint) { Span = literal.Span }),
        StringLiteral text => terms.Prelude(literal.Span, Known.StringMk, Characters(text)),
        Interpolation { IsFormat: true } interpolation => interpolation.Parts
            .DefaultIfEmpty(new StringLiteral("") { Span = literal.Span })
            .Select(part => terms.Prelude(part.Span, Known.ToFormatFormat, part))
            .Aggregate((format, part) => terms.Prelude(literal.Span, Known.FormatAppend, format, part)),
        Interpolation interpolation => interpolation.Parts.Where(part => part is not StringLiteral { Value: "" })
            .Select(part => part is StringLiteral ? part : terms.Prelude(part.Span, Known.ToStringMethod, part))
            .DefaultIfEmpty(new StringLiteral("") { Span = literal.Span })
            .Aggregate((text, part) => terms.Prelude(literal.Span, Known.StringAppend, text, part)),
        _ => literal,
    };

    public Term String(string text) => new Term.Text(Type(Known.String), text);

    private static ListExpression Characters(StringLiteral text) =>
        new([.. text.Value.EnumerateRunes().Select(rune => new CharacterLiteral(rune.Value) { Span = text.Span })])
        {
            Span = text.Span,
        };

    private Term Character(int codePoint) =>
        new Term.Global(Type(Known.Char).Constructors[0]).Apply(new Term.Literal(Natural, codePoint));

    private Typed List(Scope scope, ListExpression list, Value? expected)
    {
        var level = elaborator.Metavariables.FreshLevel();
        var sort = new Value.Sort(level.Plus(1));
        var element = elaborator.Metavariables.Fresh(scope, sort, list.Span, name: "the type of the elements");
        var type = Type(Known.List).At(level).Apply(element.Value);
        if (expected is not null)
        {
            elaborator.TryUnify(scope, expected, type);
        }

        var items = Array.ConvertAll(list.Items, item => terms.Check(scope, item, element.Value));
        return new(List(level, element.Term, items), type);
    }

    private Term List(Level level, Term element, Term[] items)
    {
        var constructors = Type(Known.List).Constructors;
        var nil = new Term.Global(constructors[0], level).Apply(element);
        var cons = new Term.Global(constructors[1], level).Apply(element);
        return items.Reverse().Aggregate(nil, (rest, item) => cons.Apply(item, rest));
    }

    private Inductive Type(string name) => (Inductive)elaborator.Globals.Prelude(name)!;
}
