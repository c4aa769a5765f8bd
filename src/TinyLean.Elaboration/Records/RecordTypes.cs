namespace TinyLean.Elaboration.Records;

/// <summary><c>record { … }</c>, <c>A [= a]</c> and <c>R [x := a]</c>.</summary>
internal sealed class RecordTypes(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Report report = elaborator.Report;

    /// <summary>The fields so far, the last on top. Each one's type is a term of the context of those before it.</summary>
    private readonly Stack<(string Label, Term Type, Level Level)> fields = [];

    public Typed Record(Scope scope, RecordType record)
    {
        foreach (var declaration in record.Fields)
        {
            if (declaration.Default is not null || declaration.Bracket is not Bracket.Explicit)
            {
                report.Add(declaration.Default?.Span ?? declaration.Span, RecordProblems.PlainFieldsOnly());
            }

            foreach (var name in declaration.Names.Where(name => !name.IsMissing))
            {
                var typed =
                    terms.Binders.ForAll(scope, declaration.Binders, declaration.Type ?? new Placeholder { Span = name.Span });
                if (fields.Any(field => field.Label == name.Text))
                {
                    report.Add(name.Span, Problems.Duplicate(name.Text));
                    continue;
                }

                var type = scope.Evaluate(typed.Term);
                var target = new Target.Label(name.Text, type);
                report.Name(name.Span, scope, target, isDeclaration: true);
                scope = Add(scope, name.Text, typed.Term, ((Value.Sort)typed.Type).Level);
                scope = scope.With(new Local(name.Text, scope.Variable, type) { Meaning = target });
            }
        }

        return Close();
    }

    public Typed Singleton(Scope scope, SingletonType singleton)
    {
        var (type, level) = terms.CheckType(scope, singleton.Type);
        return new(
            Global(Known.RecordSingleton, level).Apply(type, terms.Check(scope, singleton.Value, scope.Evaluate(type))),
            new Value.Sort(Level.One));
    }

    public Typed Patch(Scope scope, PatchedType patched, Value? expected)
    {
        var (term, level) = terms.CheckType(scope, patched.Type);
        var type = scope.Evaluate(term);
        return elaborator.WhenReady(scope, patched.Span, expected, () => type.WeakHead().HeadMetavariable is null, _ =>
        {
            report.Add(new MemberFact(patched.Span, scope, MemberUse.Patch, type));
            if (FieldList.Of(type) is not { } list)
            {
                return type.WeakHead().IsError
                    ? report.Taint()
                    : report.Add(patched.Type.Span, Problems.Expected(scope, "a record type or a structure to patch", type));
            }

            var patches = new Assignments(elaborator, scope, list, patched.Patches);
            var expansion = Expand(scope, list, patches);
            return patches.RejectUnused()
                ? Typed.Error
                : expansion with
                {
                    Term = Global(Known.RecordPatched, level, ((Value.Sort)expansion.Type).Level).Apply(term,
                    Spell(patches.Labels), expansion.Term)
                };
        });
    }

    /// <summary>
    /// The list's fields as a record type, with a singleton for each that is patched. Later types get the patch's value itself.
    /// </summary>
    private Typed Expand(Scope scope, FieldList list, Assignments patches)
    {
        list.Walk(slot =>
        {
            var (type, level) = (scope.Quote(slot.Type), Typing.SortOf(slot.Type) ?? elaborator.Metavariables.FreshLevel());
            var patch = patches.Take(scope, slot) is { } given ? terms.Check(scope, given, slot.Type) : null;
            var narrowed = patch is null || slot.IsSingleton ? null : Global(Known.RecordSingleton, level).Apply(type, patch);
            scope = Add(scope, slot.Label, narrowed ?? type, narrowed is null ? level : Level.One);
            var singleton = Meta.Terms.Singleton.Of(scope.Variable.Type);
            var local = singleton is null ? new Local(slot.Label, scope.Variable, slot.Type) : Named(scope.Variable, singleton);
            scope = scope.With(local with { Meaning = list.TargetOf(slot.Label, slot.Type) });
            return narrowed is null ? scope.Variable : Meta.Terms.Singleton.Unnamed(singleton!.Value);
        });
        return Close();
    }

    /// <summary>A singleton field as later patches see it: its value, which still prints as the field's name.</summary>
    private Local Named(Variable field, Singleton singleton) => new(
        field.Name,
        elaborator.Globals.Prelude(Known.RecordSingletonValue)!.At(singleton.Family.Levels)
            .Apply([singleton.Type, singleton.Value, field]),
        singleton.Type,
        Kind: LocalKind.Alias);

    private Scope Add(Scope scope, string label, Term type, Level level)
    {
        fields.Push((label, type, level));
        return scope.In(scope.Context.Bind(new Binder(label), scope.Evaluate(type)));
    }

    private Typed Close()
    {
        var (rest, level) = ((Term)Global(Known.RecordNil), Level.One);
        foreach (var field in fields)
        {
            rest = Global(Known.RecordCons, field.Level, level)
                .Apply(Spell(field.Label), field.Type, new Term.Lambda(new Binder(field.Label), field.Type, rest));
            level = Level.Max(field.Level.Resolve(), level);
        }

        return new(rest, new Value.Sort(level));
    }

    private Term.Global Global(string name, params Level[] levels) => new(elaborator.Globals.Prelude(name)!, levels);

    private Term.Literal Spell(params IEnumerable<string> labels) =>
        new((Inductive)elaborator.Globals.Prelude(Known.Nat)!, RecordEncoding.Spell(labels));
}
