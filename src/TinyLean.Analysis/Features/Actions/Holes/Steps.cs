namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>
/// One step towards a term: text with some number of holes in it. Whether it checks is for the elaborator to say.
/// </summary>
internal sealed record Step(ActionKinds Kind, string Title, int Holes, Func<Snippet[], Snippet> Build)
{
    /// <summary>The same step as tactics, where there is a better one than <c>exact</c>.</summary>
    public Snippet? Tactic { get; init; }

    /// <summary>The names that it binds to parts of a value, which recursion may descend to.</summary>
    public string[] Smaller { get; init; } = [];
}

/// <summary>The steps that are worth trying on a goal. They are chosen by the heads of types, with no unification.</summary>
internal sealed class Steps(HoleSession session, Goal goal)
{
    private const int MostOfAKind = 12;
    private const int MostProjections = 3;

    private static readonly Snippet Sorry = new("sorry");

    private readonly Globals globals = session.Elaborator.Globals;
    private readonly ConstructorCases constructors = new(session.Elaborator.Globals, goal.Scope);

    /// <summary>The hypotheses that can be named, innermost first.</summary>
    private List<Local> Hypotheses => field ??= [.. goal.Scope.Locals.Where(local =>
        local is { Kind: LocalKind.Ordinary, Value: Variable { Binder.IsIrrelevant: false }, Type.IsError: false }
            && ReferenceEquals(goal.Scope.Find(local.Name), local))];

    public static string SplitTitle(string subject) => $"Split on {subject}";

    public IEnumerable<Step> Introductions()
    {
        var namer = new Namer(globals, goal.Scope);
        var parameters =
            Array.ConvertAll(Telescope.Of(goal.Type).Variables, variable => (variable.Binder.Kind, Name: namer.For(variable)));
        var binders = parameters.Select(parameter => parameter.Kind switch
        {
            BinderKind.Implicit => $"{{{parameter.Name}}}",
            BinderKind.StrictImplicit => $"⦃{parameter.Name}⦄",
            _ => parameter.Name,
        });
        var names = string.Join(' ', parameters.Select(parameter => parameter.Name));
        var (heading, tactic) =
            (new Snippet($"fun {string.Join(' ', binders)} =>"), new Snippet($"intro {names}\nsorry", Tightness.Block));
        return parameters.Length == 0
            ? []
            : [new(ActionKinds.Introduce, $"Introduce {names}", 1, body => heading.Lead(body[0])) { Tactic = tactic }];
    }

    public IEnumerable<Step> Splits() =>
        Hypotheses.Where(local => local.Variable.Binder.Kind is not BinderKind.Instance).Select(local => Split(Spine.Of(local)))
            .OfType<Step>().Take(MostOfAKind);

    /// <summary>
    /// Constructors, hypotheses and the user's own functions, each with as many holes as it takes to reach the goal.
    /// </summary>
    public IEnumerable<Step> Applications()
    {
        var functions =
            from symbol in session.Symbols
            where symbol.Kind is SymbolKind.Declared or SymbolKind.Protected && globals.IsInForce(symbol)
            where symbol.Constant is not Constructor and { Traits: { IsInstance: false, Projects: null } }
            where symbol.Constant.Type.HasGlobal(global =>
                Facts.Unfoldings(goal.Type).Exists(type => type.HeadConstant == global.Constant))
            select new Spine(constructors.NameOf(symbol.Constant), symbol.Constant.Type.Evaluate(Context.Empty));
        return ConstructorCalls().Concat(Calls(Hypotheses.Select(Spine.Of), 0).Take(MostOfAKind))
            .Concat(Calls(functions, 0).Take(MostOfAKind));
    }

    /// <summary>What a search tries before it splits: hypotheses and their fields, recursive calls, and constructors.</summary>
    public IEnumerable<Step> Constructions(IReadOnlySet<string> smaller) =>
        Calls(Hypotheses.Select(Spine.Of), MostProjections).OrderBy(step => step.Holes).Concat(Recursions(smaller))
            .Concat(ConstructorCalls());

    /// <summary>
    /// Splits on hypotheses, on their fields and on the proofs that they give. A type with projections needs none.
    /// </summary>
    public IEnumerable<Step> Eliminations() =>
        from local in Enumerable.Reverse(Hypotheses)
        from spine in Spine.Of(local).Extensions(MostProjections)
        where Family.Of(spine.Type) is { } family && Spine.FieldsOf(spine.Type) is null
            && (spine.Holes == 0 || family.Sort.IsZero || family.Inductive.Constructors is [])
        let step = Split(spine)
        where step is not null
        select step;

    private static bool MayFit(Value result, Value goal) =>
        (Singleton.Underlying(result).WeakHead(), Singleton.Underlying(goal).WeakHead()) switch
        {
            (Neutral { Head: Flexible or Variable { Level: < 0 } }, _) or (_, Neutral { Head: Flexible }) => true,
            (Neutral { Head: Reference first }, Neutral { Head: Reference second }) => first.Constant == second.Constant,
            (Neutral { Head: Variable first }, Neutral { Head: var second }) => first == second,
            (Neutral first, Neutral second) => first.Head.GetType() == second.Head.GetType(),
            var (first, second) => first.GetType() == second.GetType(),
        };

    private IEnumerable<Step> Calls(IEnumerable<Spine> heads, int projections) =>
        from head in heads
        from spine in head.Extensions(projections)
        where MayFit(spine.Type, goal.Type)
        select new Step(ActionKinds.Apply, $"Apply {head.Name}", spine.Holes, spine.Build);

    private IEnumerable<Step> ConstructorCalls()
    {
        var type = Singleton.Underlying(goal.Type);
        if (FieldList.Of(type) is { Structure: null or { IsFromPrelude: false } or { Traits.IsClass: true } } list)
        {
            var labels = list.Slots.Where(slot => slot is { IsSingleton: false, Default: null, Kind: BinderKind.Explicit })
                .Select(slot => Identifiers.Quote(slot.Label)).ToList();
            var title = list.Structure is { } structure
                ? constructors.NameOf(structure.Constructors[0])
                : "the record's constructor";
            return [new(ActionKinds.Apply, $"Apply {title}", labels.Count, values => Snippet.Literal(labels, values))];
        }

        return (Family.Of(type)?.Inductive.Constructors ?? []).Select(constructor => new Step(
            ActionKinds.Apply,
            $"Apply {constructors.NameOf(constructor)}",
            ConstructorCases.ArityOf(constructor),
            fields => constructors.Write(constructor, fields)));
    }

    private Step? Split(Spine subject)
    {
        if (constructors.Arms(subject.Type) is not { } arms)
        {
            return null;
        }

        var text = subject.Build([.. Enumerable.Repeat(Snippet.Wildcard, subject.Holes)]).Text;
        var alternatives = arms.Select(arm => (string.Join(' ', [Names.Last(arm.Constructor.Name), .. arm.Names]), Sorry));
        return new(ActionKinds.Split, SplitTitle(text), subject.Holes + arms.Count, Build)
        {
            Tactic = RecordEncoding.IsRecord(subject.Type) ? null
                : arms.Count == 0 ? new($"cases {text}", Tightness.Application)
                : Snippet.Arms($"cases {text} with", alternatives),
            Smaller = [.. arms.SelectMany(arm => arm.Smaller)],
        };

        Snippet Build(Snippet[] parts) => subject.Build(parts[..subject.Holes]).Text is var discriminant && arms.Count == 0
            ? new($"nomatch {discriminant}", Tightness.Loose)
            : Snippet.Arms($"match {discriminant} with", arms.Select(arm => arm.Pattern).Zip(parts[subject.Holes..]));
    }

    /// <summary>
    /// Calls of the function that is being defined, each with one of the smaller variables in a place of its type.
    /// </summary>
    private IEnumerable<Step> Recursions(IReadOnlySet<string> smaller)
    {
        if (session.Elaborator.Drafts.Enclosing(goal.Scope.Context) is not { } draft
            || Telescope.Of(draft.Type) is not var (variables, result) || !MayFit(result, goal.Type))
        {
            return [];
        }

        var parameters = Array.FindAll(variables, variable => variable.Binder.IsExplicit);
        var name = draft.Reference is not null ? Names.Last(draft.Name) : Names.Suffixes(draft.Name).LastOrDefault(MeansDraft);
        return
            from local in Hypotheses
            where name is not null && smaller.Contains(local.Name) && Family.Of(local.Type) is { Inductive.IsRecursive: true }
            from position in Enumerable.Range(0, parameters.Length)
            where Family.Of(parameters[position].Type)?.Inductive == Family.Of(local.Type)!.Inductive
            select new Step(
                ActionKinds.Apply,
                $"Apply {name}",
                parameters.Length - 1,
                rest => new Snippet(name!).Apply([.. rest[..position], new(Identifiers.Quote(local.Name)), .. rest[position..]]));

        bool MeansDraft(string written) =>
            globals.Resolve(written, session.Elaborator.Drafts.Symbols).Contains(draft.Symbol) && goal.Scope.Find(written) is null;
    }
}
