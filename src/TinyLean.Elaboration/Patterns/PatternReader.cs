using System.Numerics;

namespace TinyLean.Elaboration.Patterns;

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
    private readonly PatternNames names = new(elaborator);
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
            case OperatorApplication { Meanings: [{ Rule: { } rule }, ..] } application when PatternNames.ConstructorFor(application, slot) is null:
                return Read(SyntaxForms.UseOf(application, rule), slot);
            case UserSyntax syntax:
                var readings = elaborator.Macros.Readings(scope, syntax);
                return (readings.Find(reading => names.MayHaveType(reading, slot)) ?? readings.FirstOrDefault()) is { } chosen
                    ? elaborator.Macros.Nested(syntax, () => Read(chosen, slot))
                    : Abandon(slot, pattern.Span, null);
            case StringLiteral when Family.Of(slot.Type)?.Inductive.Is(Known.String) == false
                && Defined(pattern).OfTerm(pattern, slot.Type) is { } coerced:
                return Read(coerced, slot);
            case TupleExpression or ListExpression or CharacterLiteral or StringLiteral:
                return Read(elaborator.Terms.Literals.Expand(pattern), slot);
            case NameLiteral name:
                return Read(elaborator.Macros.Quotations.Expand(name), slot);
            case ArrayExpression { IsVector: false } array:
                var list = new ListExpression(array.Items) { Span = pattern.Span };
                return Read(elaborator.Terms.Prelude(pattern.Span, Known.ArrayMk, list), slot);
            case ArrayExpression vector:
                var proof = new Placeholder { Span = pattern.Span };
                return Read(new AnonymousConstructor([vector with { IsVector = false }, proof]) { Span = pattern.Span }, slot);
            case BitVectorLiteral or CollectionLiteral { Items: [] }:
                return Computed(pattern, slot);
            case Placeholder or NamedHole:
                return new(slot);
            case Ascription typed when Defined(pattern).OfCoercion(typed, slot.Type) is { } coerced:
                return Read(coerced, slot);
            case Ascription or InaccessiblePattern:
                row.Annotations.Add((pattern, slot));
                return pattern is Ascription ascription ? Read(ascription.Value, slot) : new(slot);
            case NamedPattern named:
                Name(named.Name, slot);
                return Read(named.Pattern, slot);
            case Numeral numeral:
                return Literal(numeral, numeral.Value, slot);
            case OperatorApplication { Builtin: Known.NegNeg, Operands: [Numeral numeral] }:
                return Literal(pattern, -numeral.Value, slot);
            case OperatorApplication { Builtin: Known.HAddHAdd, Operands: [var rest, Numeral { Value: var count }] }
                when count <= 1000:
                row.Numerals.Add(slot);
                return Read(Successors(pattern.Span, rest, (int)count), slot);
            case OperatorApplication application when PatternNames.ConstructorFor(application, slot) is { } constructor:
                return Construct(pattern, constructor, slot, new(SyntaxBuilder.Positional(application.Operands)));
            case OperatorApplication { Meanings: [{ Constant: Definition { Traits.IsPattern: true } definition }] } application:
                return Unfolded(pattern, definition, slot, SyntaxBuilder.Positional(application.Operands));
            case OperatorApplication application when Defined(pattern).OfOperator(application, slot.Type) is { } computed:
                return Read(computed, slot);
            case AnonymousConstructor or StructureLiteral:
                return Structure(pattern, slot);
            case Call call:
                return Application(pattern, call.Function, slot, new(call.Arguments, call.HasEllipsis));
            default:
                return Application(pattern, pattern, slot, new([]));
        }
    }

    private DefinedPatterns Defined(Expression pattern) => new(elaborator, scope.In(context), pattern.Span);

    private Expression Successors(Span span, Expression rest, int count) =>
        Enumerable.Range(0, count).Aggregate(rest, (inner, _) => elaborator.Terms.Prelude(span, Known.NatSucc, inner));

    private Shape Application(Expression pattern, Expression head, Variable slot, FieldPatterns fields)
    {
        var family = Family.Of(slot.Type);
        var isBare = ReferenceEquals(pattern, head);
        switch (head)
        {
            case ConstantReference reference when PatternNames.ConstructorOf(reference.Constant) is { } constructor:
                var hasEllipsis = fields.HasEllipsis || constructor != reference.Constant;
                return Construct(pattern, constructor, slot, new(fields.Arguments, hasEllipsis, reference.IsExplicit));
            case ConstantReference { Constant: Definition { Traits.IsPattern: true } definition }:
                return Unfolded(pattern, definition, slot, fields.Arguments);
            case UserSyntax syntax:
                return elaborator.Macros.Readings(scope, syntax) is [var reading, ..]
                    ? elaborator.Macros.Nested(syntax, () => Application(pattern, reading, slot, fields))
                    : Abandon(slot, pattern.Span, null);
            case DotIdentifier dot when PatternNames.ConstructorNamed(dot.Name.Text, family) is { } constructor:
                report.Name(dot.Name.Span, scope, new Target.Global(constructor));
                return Construct(pattern, constructor, slot, fields);
            case DotIdentifier dot when names.DefinitionNamed(dot.Name.Text, slot.Type) is { } definition:
                report.Name(dot.Name.Span, scope, new Target.Global(definition));
                return Unfolded(pattern, definition, slot, fields.Arguments);
            case Identifier identifier when names.Resolve(identifier, slot, isBare && !problem.Roots.Contains(slot)) is { } found:
                elaborator.Terms.Applications.NoteQualifiers(scope, identifier.Name.Segments.AsSpan()[..^1], found.Name);
                report.Name(identifier.Name.Segments[^1].Span, scope, new Target.Global(found));
                var resolved = new ConstantReference(found, identifier.IsExplicit) { Span = head.Span };
                return Application(pattern, resolved, slot, fields);
            case Identifier { Name.Segments: [var name] } when isBare:
                if (PatternNames.ConstructorNamed(name.Text, family) is { FieldCount: 0 } namesake)
                {
                    report.Add(name.Span, Problems.ConstructorAsVariable(name, namesake));
                }

                Name(name, slot);
                return new(slot);
            case DotIdentifier { Name.IsMissing: true } or Identifier { Name.IsMissing: true } or ErrorExpression:
                return Abandon(slot, head.Span, null);
            case DotIdentifier or Identifier:
                var text = (head as Identifier)?.Name.Text ?? ((DotIdentifier)head).Name.Text;
                return family is null
                    ? NotData(pattern, slot)
                    : Abandon(slot, head.Span, Problems.UnknownCase(scope, text, family.Inductive));
            default:
                return Abandon(slot, head.Span, Problems.NotAPattern());
        }
    }

    private Shape Unfolded(Expression pattern, Definition definition, Variable slot, Argument[] arguments) =>
        new DefinedPatterns(elaborator, scope, pattern.Span).OfCall(definition, arguments) is { } unfolded
            ? Read(unfolded, slot)
            : Abandon(slot, pattern.Span, Problems.NotAPattern());

    private Shape Computed(Expression pattern, Variable slot) =>
        Defined(pattern).OfTerm(pattern, slot.Type) is { } computed
            ? Read(computed, slot)
            : NotData(pattern, slot, "a type that has this literal, as one of its constructors");

    private Shape Literal(Expression pattern, BigInteger number, Variable slot)
    {
        var terms = elaborator.Terms;
        var span = pattern.Span;
        var type = Family.Of(slot.Type)?.Inductive;
        Numeral Of(BigInteger value) => new(value) { Span = span };

        if (type is { IsNatural: false } && !type.Is(Known.Int) && !type.Is(Known.Fin)
            && Defined(pattern).OfTerm(pattern, slot.Type) is { } computed)
        {
            return Read(computed, slot);
        }

        if (type?.Is(Known.Int) == true || number.Sign < 0)
        {
            var (constructor, field) = number.Sign < 0 ? (Known.IntNegSucc, -number - 1) : (Known.IntOfNat, number);
            return Read(terms.Prelude(span, constructor, Of(field)), slot);
        }

        if (type?.Is(Known.Fin) == true)
        {
            return Read(terms.Prelude(span, Known.FinMk, Of(number), new Placeholder { Span = span }), slot);
        }

        row.Numerals.Add(slot);
        if (number <= LargestUnary || type is not { IsNatural: true })
        {
            return Read(number.IsZero ? terms.Prelude(span, Known.NatZero) : terms.Prelude(span, Known.NatSucc, Of(number - 1)), slot);
        }

        return refinements.Learn(slot, new Value.Literal(type, number)) is UnificationResult.Solved
            ? new(slot, Number: number)
            : Abandon(slot, span, Problems.ImpossibleCase(Scope.Of(context), slot.WeakHead(), new Value.Literal(type, number)));
    }

    private Shape Structure(Expression pattern, Variable slot)
    {
        if (elaborator.Records.IsRecord(slot.Type))
        {
            return elaborator.Records.Pattern(scope.In(context), slot.Type, pattern) is { } nested
                ? Read(nested, slot)
                : Abandon(slot, pattern.Span, null);
        }

        if (Family.Of(slot.Type) is not { Inductive.Constructors: [var constructor] })
        {
            return NotData(pattern, slot, "a type with one constructor");
        }

        if (pattern is StructureLiteral literal)
        {
            var named = literal.Fields.Select(field => new Argument(field.Name, field.Value) { Span = field.Span });
            return Construct(pattern, constructor, slot, new([.. named], HasEllipsis: true));
        }

        var count = Constructions.WrittenFields(constructor).Count(binder => binder.IsExplicit);
        var items = Constructions.Nest(((AnonymousConstructor)pattern).Items, count);
        return Construct(pattern, constructor, slot, new(SyntaxBuilder.Positional(items)));
    }

    private Shape Construct(Expression pattern, Constructor constructor, Variable slot, FieldPatterns fields)
    {
        if (slot.Type.HeadMetavariable is not null)
        {
            var type = new Call(new ConstantReference(constructor.Inductive), [], HasEllipsis: true) { Span = pattern.Span };
            var inferred = report.Elsewhere(() => elaborator.Terms.Infer(scope, type));
            elaborator.TryUnify(scope, slot.Type, scope.Evaluate(inferred.Term));
        }

        if (Family.Of(slot.Type) is not { } family)
        {
            return NotData(pattern, slot);
        }

        if (family.Inductive != constructor.Inductive)
        {
            var span = (pattern as Call)?.Function.Span ?? pattern.Span;
            return Abandon(slot, span, Problems.UnknownCase(scope, constructor.Name, family.Inductive));
        }

        if (fields.Arrange(report, problem, pattern.Span, constructor) is not { } patterns)
        {
            return Abandon(slot, pattern.Span, null);
        }

        var depth = context.Depth;
        var outcome = refinements.Split(ref context, slot, family, constructor);
        if (outcome is not UnificationResult.Solved)
        {
            var result = Typing.Instantiate(family.FieldsOf(constructor), context.Variables(depth));
            return Refuse(pattern, constructor, slot, outcome, result);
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
        var shapes = patterns[^slots.Length..]
            .Zip(slots, (field, inner) => field is null ? new Shape(inner) : Read(field, inner));
        return new(slot, constructor, [.. shapes]);
    }

    private Shape Refuse(Expression pattern, Constructor constructor, Variable slot, UnificationResult outcome, Value result)
    {
        var inner = scope.In(context);
        if (outcome is UnificationResult.Impossible && problem.SkipsImpossible)
        {
            row.State = RowState.Impossible;
            return new(slot);
        }

        if (result.HasError || slot.Type.HasError)
        {
            return Abandon(slot, pattern.Span, null);
        }

        if (outcome is UnificationResult.Stuck)
        {
            return Abandon(slot, pattern.Span, Problems.StuckCase(inner, constructor, refinements.Obstacle));
        }

        // The message is worded after the refinements are undone, so they are put in now.
        var known = refinements.Refined
            .Where(variable => variable.Level < slot.Level || variable.Level < scope.Context.Depth)
            .ToDictionary(variable => variable, variable => variable.Refinement!);
        var type = new Transport(elaborator, known, []).Move(context, slot.Type);
        return Abandon(slot, pattern.Span, Problems.ImpossibleCase(inner, type, result));
    }

    private Shape NotData(Expression pattern, Variable slot, string want = "a value of an inductive type")
    {
        var reason = slot.Type switch
        {
            var type when type.WeakHead().IsError => null,
            { HeadMetavariable: not null } => report.IsTainted ? null : Problems.TypeUnknown("what is matched"),
            _ => Problems.Expected(scope.In(context), want, slot.Type),
        };
        var root = Array.IndexOf(problem.Roots, slot);
        return Abandon(slot, root >= 0 ? problem.Discriminants[root].Span : pattern.Span, reason);
    }

    private void Name(Word name, Value value)
    {
        if (row.Names.Exists(other => other.Name.Text == name.Text))
        {
            report.Add(name.Span, Problems.Repeated(name.Text));
        }

        row.Names.Add(new(name, value));
    }

    private Shape Abandon(Variable slot, Span span, Problem? reason)
    {
        Fail(span, reason);
        return new(slot);
    }

    private void Fail(Span span, Problem? reason)
    {
        if (reason is null)
        {
            report.Taint();
        }
        else
        {
            report.Add(span, reason);
        }

        row.State = RowState.Broken;
    }

    /// <summary>Binds what look like the variables of a broken pattern, so that its arm can still be checked.</summary>
    private void Salvage()
    {
        var likely = row.Patterns.SelectMany(names.LikelyVariables);
        row.Names.AddRange(likely.Select(name => new PatternVariable(name, ErrorValue.Instance)));
    }
}
