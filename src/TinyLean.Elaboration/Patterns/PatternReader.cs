using System.Numerics;

namespace TinyLean.Elaboration;

/// <summary>
/// Reads a row of patterns from left to right, directed by types. At each constructor it makes the split that the kernel
/// would, so later patterns are read with all that the earlier ones have revealed.
/// </summary>
internal sealed class PatternReader(Elaborator elaborator, MatchProblem problem, Row row)
{
    /// <summary>Up to here a literal is a chain of successors, which lets a match on it get on with open terms.</summary>
    private const int LargestUnary = 16;

    private readonly Refinements refinements = problem.Refinements;
    private readonly Scope scope = problem.Scope;
    private readonly Report report = elaborator.Report;
    private Context context = problem.Context;

    public void Read()
    {
        if (row.Patterns.Length != problem.Roots.Length)
        {
            Fail(row.Span, problem.IsBroken ? null : Problems.PatternCount(problem.Roots.Length, row.Patterns.Length));
            Salvage();
            return;
        }

        try
        {
            row.Shapes = [.. row.Patterns.Zip(problem.Roots, Read)];
            foreach (var variable in refinements.Refined)
            {
                row.Refined[variable] = variable.Refinement!;
            }
        }
        finally
        {
            refinements.Undo(0);
        }

        if (row.State is RowState.Broken)
        {
            Salvage();
        }
    }

    private Shape Read(Expression pattern, Variable slot)
    {
        Budget.GuardStack();
        if (row.State is not RowState.Possible)
        {
            return new(slot);
        }

        if (pattern is not Call { Function: ConstantReference })
        {
            report.Add(new MemberFact(pattern.Span, scope, MemberUse.Pattern, slot.Type));
        }

        switch (pattern)
        {
            case Parenthesized parenthesized:
                return Read(parenthesized.Inner, slot);
            case OperatorChain chain:
                return Read(new Precedence(elaborator, chain).Resolve(), slot);
            case TupleExpression or ListExpression or CharacterLiteral or StringLiteral:
                return Read(elaborator.Terms.Literals.Expand(pattern), slot);
            case Placeholder or NamedHole:
                return new(slot);
            case Ascription or InaccessiblePattern:
                row.Annotations.Add((pattern, slot));
                return pattern is Ascription ascription ? Read(ascription.Value, slot) : new(slot);
            case NamedPattern named:
                Name(named.Name, slot);
                return Read(named.Pattern, slot);
            case Numeral numeral:
                return Literal(numeral, numeral.Value, slot);
            case OperatorApplication { Builtin: "Neg.neg", Operands: [Numeral numeral] }:
                return Literal(pattern, -numeral.Value, slot);
            case OperatorApplication { Builtin: "HAdd.hAdd", Operands: [var rest, Numeral { Value: var count }] } when count <= 1000:
                row.Numerals.Add(slot);
                return Read(Enumerable.Range(0, (int)count).Aggregate(rest, (inner, _) => elaborator.Terms.Prelude(pattern.Span, "Nat.succ", inner)), slot);
            case OperatorApplication application when application.Meanings.Select(meaning => meaning.Constant).OfType<Constructor>().ToList() is [_, ..] candidates:
                return Construct(pattern, Prefer(candidates, slot), slot, new(SyntaxBuilder.Positional(application.Operands)));
            case AnonymousConstructor or StructureLiteral:
                return Structure(pattern, slot);
            case Call call:
                return Application(pattern, call.Function, slot, new(call.Arguments, call.HasEllipsis));
            default:
                return Application(pattern, pattern, slot, new([]));
        }
    }

    private Shape Application(Expression pattern, Expression head, Variable slot, Fields fields)
    {
        var family = Family.Of(slot.Type);
        switch (head)
        {
            case ConstantReference reference when ConstructorOf(reference.Constant) is { } constructor:
                return Construct(pattern, constructor, slot, fields with { IsExplicit = reference.IsExplicit, HasEllipsis = fields.HasEllipsis || constructor != reference.Constant });
            case DotIdentifier dot when family is not null && Array.Find(family.Inductive.Constructors, other => Names.Last(other.Name) == dot.Name.Text) is { } constructor:
                report.Name(dot.Name.Span, scope, new Target.Global(constructor));
                return Construct(pattern, constructor, slot, fields);
            case Identifier identifier when Resolve(identifier, slot, isBare: ReferenceEquals(pattern, head)) is { } constant:
                elaborator.Terms.Applications.NoteQualifiers(scope, identifier.Name.Segments.AsSpan()[..^1], constant.Name);
                report.Name(identifier.Name.Segments[^1].Span, scope, new Target.Global(constant));
                return Application(pattern, new ConstantReference(constant, identifier.IsExplicit) { Span = head.Span }, slot, fields);
            case Identifier { Name.Segments: [var name] } when ReferenceEquals(pattern, head):
                Name(name, slot);
                return new(slot);
            case DotIdentifier { Name.IsMissing: true } or Identifier { Name.IsMissing: true } or ErrorExpression:
                return Abandon(slot, head.Span, null);
            case DotIdentifier or Identifier:
                var text = (head as Identifier)?.Name.Text ?? ((DotIdentifier)head).Name.Text;
                return family is null ? NotData(pattern, slot) : Abandon(slot, head.Span, Problems.UnknownCase(scope, text, family.Inductive));
            default:
                return Abandon(slot, head.Span, Problems.NotAPattern());
        }
    }

    /// <summary>
    /// The constructor that a name means. A bare name that could not be one here, since it has another type and either needs
    /// fields or is the prelude's, is a variable.
    /// </summary>
    private Constant? Resolve(Identifier identifier, Variable slot, bool isBare)
    {
        var (symbols, length) = elaborator.Terms.Applications.Resolve(identifier.Name);
        var candidates = symbols.Select(symbol => symbol.Constant).Where(constant => length == identifier.Name.Segments.Length && ConstructorOf(constant) is not null).ToList();
        var chosen = candidates.Count == 0 ? null : Prefer(candidates, slot);
        var isVariable = chosen is not null && isBare && length == 1 && slot.Type.HeadMetavariable is null && ConstructorOf(chosen)!.Inductive != Family.Of(slot.Type)?.Inductive
            && !problem.Roots.Contains(slot) && (chosen.IsFromPrelude || ConstructorOf(chosen)!.FieldCount > 0);
        return isVariable ? null : chosen;
    }

    private static T Prefer<T>(List<T> candidates, Variable slot) where T : Constant =>
        candidates.Find(candidate => ConstructorOf(candidate)!.Inductive == Family.Of(slot.Type)?.Inductive) ?? candidates[0];

    private static Constructor? ConstructorOf(Constant constant) => constant as Constructor
        ?? (constant is Definition { Traits.IsPattern: true } definition
            ? Context.Empty.Enter(definition.Type.Evaluate(Context.Empty)).Result.WeakHead().HeadConstant is Inductive { Constructors: [{ FieldCount: 0 } only] } ? only : null
            : null);

    private Shape Literal(Expression pattern, BigInteger number, Variable slot)
    {
        var terms = elaborator.Terms;
        var (span, type) = (pattern.Span, Family.Of(slot.Type)?.Inductive);
        Numeral Of(BigInteger value) => new(value) { Span = span };

        if (type?.Is("Int") == true || number.Sign < 0)
        {
            return Read(number.Sign < 0 ? terms.Prelude(span, "Int.negSucc", Of(-number - 1)) : terms.Prelude(span, "Int.ofNat", Of(number)), slot);
        }

        if (type?.Is("Fin") == true)
        {
            return Read(terms.Prelude(span, "Fin.mk", Of(number), new Placeholder { Span = span }), slot);
        }

        row.Numerals.Add(slot);
        if (number <= LargestUnary || type is not { IsNatural: true })
        {
            return Read(number.IsZero ? terms.Prelude(span, "Nat.zero") : terms.Prelude(span, "Nat.succ", Of(number - 1)), slot);
        }

        return refinements.Learn(slot, new Value.Literal(type, number)) is Unification.Solved
            ? new(slot, Number: number)
            : Abandon(slot, span, Problems.ImpossibleCase(Scope.Of(context), slot.WeakHead(), new Value.Literal(type, number)));
    }

    private Shape Structure(Expression pattern, Variable slot)
    {
        if (RecordEncoding.IsRecord(slot.Type))
        {
            return new RecordValues(elaborator, scope.In(context), slot.Type).Pattern(pattern) is { } nested ? Read(nested, slot) : Abandon(slot, pattern.Span, null);
        }

        if (Family.Of(slot.Type) is not { Inductive.Constructors: [var constructor] })
        {
            return NotData(pattern, slot, "a type with one constructor");
        }

        var count = Constructions.WrittenFields(constructor).Count(binder => binder.IsExplicit);
        return Construct(pattern, constructor, slot, pattern is StructureLiteral literal
            ? new([.. literal.Fields.Select(field => new Argument(field.Name, field.Value) { Span = field.Span })], HasEllipsis: true)
            : new(SyntaxBuilder.Positional(Constructions.Nest(((AnonymousConstructor)pattern).Items, count))));
    }

    private Shape Construct(Expression pattern, Constructor constructor, Variable slot, Fields fields)
    {
        if (slot.Type.HeadMetavariable is not null)
        {
            var type = new Call(new ConstantReference(constructor.Inductive), [], HasEllipsis: true) { Span = pattern.Span };
            elaborator.TryUnify(scope, slot.Type, scope.Evaluate(elaborator.Report.Elsewhere(() => elaborator.Terms.Infer(scope, type)).Term));
        }

        if (Family.Of(slot.Type) is not { } family)
        {
            return NotData(pattern, slot);
        }

        if (family.Inductive != constructor.Inductive)
        {
            return Abandon(slot, (pattern as Call)?.Function.Span ?? pattern.Span, Problems.UnknownCase(scope, constructor.Name, family.Inductive));
        }

        if (Arrange(pattern, constructor, fields) is not { } patterns)
        {
            return Abandon(slot, pattern.Span, null);
        }

        var depth = context.Depth;
        var outcome = refinements.Split(ref context, slot, family, constructor);
        if (outcome is not Unification.Solved)
        {
            return Refuse(pattern, constructor, slot, outcome, Typing.Instantiate(family.FieldsOf(constructor), context.Variables(depth)));
        }

        // The type already decides the parameters, so a pattern for one can only name it.
        foreach (var (parameter, value) in patterns.Zip(family.Parameters.ToArray()))
        {
            if (parameter is Identifier { Name.Segments: [var name] })
            {
                Name(name, value);
            }
        }

        var slots = context.Variables(depth);
        return new(slot, constructor, [.. patterns[^slots.Length..].Zip(slots, (field, inner) => field is null ? new Shape(inner) : Read(field, inner))]);
    }

    /// <summary>
    /// The pattern for each binder of a constructor. The rule: patterns are given for the explicit fields or for all fields,
    /// and their count decides which.
    /// </summary>
    private Expression?[]? Arrange(Expression pattern, Constructor constructor, Fields fields)
    {
        var (written, patterns) = (Constructions.WrittenFields(constructor), new Expression?[constructor.Arity]);
        var open = Enumerable.Range(patterns.Length - written.Length, written.Length).ToList();
        Binder BinderAt(int position) => written[position - (patterns.Length - written.Length)];

        foreach (var argument in fields.Arguments.Where(argument => argument.Name is not null))
        {
            if (open.FindIndex(position => BinderAt(position).Name == argument.Name!.Text) is not (>= 0 and var index))
            {
                report.Add(argument.Name!.Span, Problems.UnknownField(scope, argument.Name.Text, constructor));
                return null;
            }

            var projection = Constructions.FindField(constructor.Inductive, argument.Name!.Text)?.Projection;
            report.Name(argument.Name.Span, scope, projection is null ? new Target.Parameter(constructor, argument.Name.Text, Stray.Instance) : new Target.Global(projection));
            patterns[open[index]] = argument.Value;
            open.RemoveAt(index);
        }

        var (given, explicitOnes) = (Array.FindAll(fields.Arguments, argument => argument.Name is null), open.FindAll(position => BinderAt(position).IsExplicit));
        var positions = fields.IsExplicit ? [.. Enumerable.Range(0, patterns.Length)] : given.Length <= explicitOnes.Count ? explicitOnes : open;
        if (given.Length > positions.Count || (given.Length < positions.Count && !fields.HasEllipsis))
        {
            Fail(pattern.Span, problem.IsBroken || constructor.Type.HasUnknowns ? null : Problems.FieldCount(constructor, explicitOnes.Count, open.Count, given.Length));
            return null;
        }

        foreach (var (position, argument) in positions.Zip(given))
        {
            patterns[position] = argument.Value;
        }

        return patterns;
    }

    private Shape Refuse(Expression pattern, Constructor constructor, Variable slot, Unification outcome, Value result)
    {
        var inner = scope.In(context);
        if (outcome is Unification.Impossible && problem.SkipsImpossible)
        {
            row.State = RowState.Impossible;
            return new(slot);
        }

        // The message is worded after the refinements are undone, so they are put in now.
        var known = new Transport(elaborator, refinements.Refined.Where(variable => variable.Level < slot.Level || variable.Level < scope.Context.Depth)
            .ToDictionary(variable => variable, variable => variable.Refinement!), []);
        return Abandon(slot, pattern.Span, result.Mentions(head => head is Stray) || slot.Type.Mentions(head => head is Stray) ? null
            : outcome is Unification.Impossible ? Problems.ImpossibleCase(inner, known.Move(context, slot.Type), result)
            : Problems.StuckCase(inner, constructor, refinements.Obstacle));
    }

    private Shape NotData(Expression pattern, Variable slot, string want = "a value of an inductive type")
    {
        var span = Array.IndexOf(problem.Roots, slot) is >= 0 and var index ? problem.Discriminants[index].Span : pattern.Span;
        return Abandon(slot, span, slot.Type.WeakHead().IsError ? null
            : slot.Type.HeadMetavariable is not null ? report.IsTainted ? null : Problems.TypeUnknown("what is matched")
            : Problems.Expected(scope.In(context), want, slot.Type));
    }

    private void Name(Word name, Value value)
    {
        if (row.Names.Exists(other => other.Name.Text == name.Text))
        {
            report.Add(name.Span, Problems.Repeated(name.Text));
        }

        row.Names.Add((name, value));
    }

    private Shape Abandon(Variable slot, Span span, Problem? reason)
    {
        Fail(span, reason);
        return new(slot);
    }

    private void Fail(Span span, Problem? reason)
    {
        _ = reason is null ? report.Taint() : report.Add(span, reason);
        row.State = RowState.Broken;
    }

    /// <summary>Binds what look like the variables of a broken pattern, so that its arm can still be checked.</summary>
    private void Salvage() => row.Names.AddRange(row.Patterns.SelectMany(pattern => pattern.DescendantsAndSelf()).OfType<Identifier>()
        .Where(identifier => identifier.Name.Segments.Length == 1
            && !elaborator.Terms.Applications.Resolve(identifier.Name).Symbols.Exists(symbol => symbol.Constant is Constructor))
        .Select(identifier => (identifier.Name.Segments[0], (Value)Stray.Instance)));

    private sealed record Fields(Argument[] Arguments, bool HasEllipsis = false, bool IsExplicit = false);
}
