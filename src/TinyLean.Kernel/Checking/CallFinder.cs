namespace TinyLean.Kernel.Checking;

/// <summary>
/// A use of one definition of a block in the body of another, and how its arguments compare with the parameters.
/// </summary>
internal sealed record RecursiveCall(Definition Caller, Definition Callee, SizeChange Change, Context Context, Term Call);

/// <summary>
/// Finds every occurrence of a block's definitions in a well-typed body. It follows each match into its branches, refining
/// the parameters as it goes, so that an argument can be recognised as a part of one.
/// </summary>
internal sealed class CallFinder(Definition[] block, Definition caller, Measures? measures = null)
{
    private readonly Refinements refinements = new(_ => true, measuresSize: true);
    private readonly List<RecursiveCall> calls = [];
    private readonly Dictionary<Term, bool> mentionsBlock = [];

    /// <summary>Null for a parameter that is no measure: its declared type is not inductive, so casts could resize it.</summary>
    private readonly List<Variable?> parameters = [];

    /// <summary>Is shown each call, with its arguments, while the refinements of its branch are in force.</summary>
    public Action<Context, Reference, Value[]>? Observe { get; init; }

    /// <summary>The values of the variables that an arm or a <c>let</c> has bound, for an observer to name them by.</summary>
    public Dictionary<Variable, Value> Named { get; } = [];

    public List<RecursiveCall> Find()
    {
        var (context, body) = (Context.Empty, caller.Body);
        for (; body is Term.Lambda lambda; body = lambda.Body)
        {
            Visit(context, context, lambda.Domain, []);
            context = context.Bind(lambda.Binder, lambda.Domain.Evaluate(context));
            parameters.Add(Family.Of(context.Variable.Type) is null ? null : context.Variable);
        }

        measures?.Check(caller, context);
        Visit(context, context, body, []);
        return calls;
    }

    private bool MentionsBlock(Term term)
    {
        if (!mentionsBlock.TryGetValue(term, out var mentions))
        {
            mentions = term is Term.Global global
                ? block.Contains(global.Constant)
                : term.HasChild((child, _) => MentionsBlock(child));
            mentionsBlock[term] = mentions;
        }

        return mentions;
    }

    /// <summary>
    /// Visits a term that is applied to these arguments. The context also holds the fields of enclosing matches.
    /// </summary>
    private void Visit(Context context, Bindings bindings, Term term, ReadOnlySpan<Value> arguments)
    {
        Budget.Spend();
        if (!MentionsBlock(term))
        {
            return;
        }

        switch (term)
        {
            case Term.Global global:
                Record(context, global, arguments.ToArray());
                break;
            case Term.Application when term.Spine() is (Term.Global { Constant: Definition { IsConditional: true } }, { Length: 5 } parts):
                VisitConditional(context, bindings, parts, arguments);
                break;
            case Term.Application application:
                Visit(context, bindings, application.Function, [application.Argument.Evaluate(bindings), .. arguments]);
                Visit(context, bindings, application.Argument, []);
                break;
            case Term.Abstraction abstraction:
                Visit(context, bindings, abstraction.Domain, []);
                var inner = context.Bind(abstraction.Binder, abstraction.Domain.Evaluate(bindings));
                var argument = Name(inner, arguments.IsEmpty ? inner.Variable : arguments[0]);
                Visit(inner, new Bindings(argument, bindings), abstraction.Body, arguments.IsEmpty ? [] : arguments[1..]);
                break;
            case Term.Let let:
                Visit(context, bindings, let.Type, []);
                Visit(context, bindings, let.Definition, []);
                var withFact = context.Bind(new Binder(let.Name), let.Type.Evaluate(bindings));
                Visit(withFact, new Bindings(Name(withFact, let.Definition.Evaluate(bindings)), bindings), let.Body, arguments);
                break;
            case Term.Projection projection:
                Visit(context, bindings, projection.Target, []);
                break;
            case Term.Match match:
                foreach (var part in match.Discriminants.Append(match.Motive))
                {
                    Visit(context, bindings, part, []);
                }

                VisitMatch(context, new Selection(match, bindings), arguments.ToArray());
                break;
        }
    }

    private Value Name(Context context, Value value) => Observe is null ? value : Named[context.Variable] = value;

    /// <summary>Each branch of <c>if c then a else b</c> may assume what its case of the decision proves.</summary>
    private void VisitConditional(Context context, Bindings bindings, Term[] parts, ReadOnlySpan<Value> arguments)
    {
        Array.ForEach(parts[..3], part => Visit(context, bindings, part, []));
        var decision = Family.Of(Typing.TypeOf(parts[2].Evaluate(bindings)));
        for (var index = 0; index < 2; index++)
        {
            var verdict = decision?.FieldsOf(decision.Inductive.Constructors[1 - index]).WeakHead() as Value.Pi;
            Visit(verdict is null ? context : context.Bind(Binder.Anonymous, verdict.Domain), bindings, parts[3 + index], arguments);
        }
    }

    /// <summary>Walks the tree over the discriminants themselves, so that each split refines the variables in them.</summary>
    private void VisitMatch(Context context, Selection selection, Value[] arguments)
    {
        var slots = new List<(Value Value, Value Type)>();
        var motive = selection.Motive;
        foreach (var discriminant in selection.Discriminants)
        {
            var pi = (Value.Pi)motive;
            slots.Add((discriminant, pi.Domain));
            motive = pi.Instantiate(discriminant);
        }

        VisitTree(context, [.. slots], selection.Match.Tree, typesAreExact: true);

        // The type checker split variables, so it may have solved an equation that is stuck here and so changed the slots' types.
        void VisitTree(Context context, (Value Value, Value Type)[] slots, CaseTree? tree, bool typesAreExact)
        {
            switch (tree)
            {
                case CaseTree.Leaf leaf:
                    Visit(context, selection.Bindings, selection.Match.Arms[leaf.Arm],
                        [.. leaf.Slots.Select(slot => slots[slot].Value), .. arguments]);
                    break;
                case CaseTree.Test test:
                    VisitTree(context, slots, test.Equal, typesAreExact);
                    VisitTree(context, slots, test.Otherwise, typesAreExact);
                    break;
                case CaseTree.Split split:
                    foreach (var (constructor, branch) in split.Type.Constructors.Zip(split.Branches))
                    {
                        var inner = context;
                        var mark = refinements.Mark;
                        var outcome = typesAreExact || split.Type.Sort.IsNeverZero
                            ? Enter(ref inner, slots[split.Slot].Value, slots[split.Slot].Type, constructor)
                            : UnificationResult.Stuck;

                        // Where the slot's type is unknown, so are its fields.
                        while (inner.Depth < context.Depth + constructor.FieldCount)
                        {
                            inner = inner.Bind(Binder.Anonymous, ErrorValue.Instance);
                        }

                        var fields = inner.Variables(context.Depth).Select(field => ((Value)field, field.Type));
                        VisitTree(inner, [.. slots, .. fields], branch, typesAreExact && outcome is UnificationResult.Solved);
                        refinements.Undo(mark);
                    }

                    break;
            }
        }
    }

    /// <summary>Assumes that a value was built by this constructor. A proof that was cast gets no parts from that.</summary>
    private UnificationResult Enter(ref Context context, Value value, Value type, Constructor constructor)
    {
        var scrutinee = Subterms.KeepsSize(value, type) ? value : new Variable(Binder.Anonymous, type, -1);
        return Family.Of(type) is { } family && family.Inductive == constructor.Inductive
            ? refinements.Split(ref context, scrutinee, family, constructor)
            : UnificationResult.Stuck;
    }

    private void Record(Context context, Term.Global global, Value[] arguments)
    {
        var callee = (Definition)global.Constant;
        var function = (Reference)global.Evaluate(context);
        var type = function.Type;
        var byMeasure = measures?.Compare(caller, calls.Count, context, function, arguments);
        var change = new SizeChange(
            parameters.Count + (measures?.CountOf(caller) ?? 0), callee.Arity + (measures?.CountOf(callee) ?? 0), Compare);
        Observe?.Invoke(context, function, arguments);
        var call = global.Apply([.. arguments.Select(argument => Readback.Folded.Quote(context, argument))]);
        calls.Add(new(caller, callee, change, context, call));

        Size Compare(int parameter, int argument)
        {
            if (parameter >= parameters.Count || argument >= callee.Arity)
            {
                var areMeasures = parameter >= parameters.Count && argument >= callee.Arity;
                return areMeasures ? byMeasure!(parameter - parameters.Count, argument - callee.Arity) : Size.Unknown;
            }

            if (parameters[parameter] is not { } whole || argument >= arguments.Length)
            {
                return Size.Unknown;
            }

            var size = Subterms.Compare(context, arguments[argument], whole);
            var counts = size is not Size.Unknown
                && Typing.Instantiate(type, arguments.AsSpan(0, argument)).WeakHead() is Value.Pi pi
                && Subterms.KeepsSize(arguments[argument], pi.Domain);
            return counts ? size : Size.Unknown;
        }
    }
}
