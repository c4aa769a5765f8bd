using System.Numerics;
using static TinyLean.Kernel.Tests.Terms;

namespace TinyLean.Kernel.Tests;

/// <summary>Reduction by name, and conversion.</summary>
internal sealed partial class SecondChecker
{
    /// <param name="type">The type of both, or null if they are types themselves.</param>
    public bool Equal(Term left, Term right, Term? type)
    {
        Step();
        if (AreIdentical(left, right) || (type is not null && AreEqual(SortOf(type), Level.Zero)))
        {
            return true;
        }

        if (type is not null && WeakHead(type) is Term.Pi pi)
        {
            var variable = new Free(pi.Domain);
            return Equal(left.Apply(variable), right.Apply(variable), Open(pi.Body, variable));
        }

        return EqualHeads(left, right) || (type is not null && AsFamily(type) is ({ HasEta: true } structure, _, _)
            && Enumerable.Range(0, structure.Constructors[0].FieldCount).Select(field => new Term.Projection(structure, field, left))
                .All(field => Equal(field, new Term.Projection(structure, field.Field, right), FieldType(field, type))));
    }

    public Term WeakHead(Term term)
    {
        while (Reduce(term) is { } next)
        {
            term = next;
        }

        return term;
    }

    private static int HeightOf(Term term) => term.Spine().Head is Term.Global { Constant: Definition definition } ? definition.Height : int.MaxValue;

    private bool EqualHeads(Term left, Term right)
    {
        while (!AreIdentical(left, right) && !(HeightOf(left) < int.MaxValue && EqualSpines(left, right)))
        {
            var order = HeightOf(left).CompareTo(HeightOf(right));
            var (first, second) = (order >= 0 ? Reduce(left) : null, order <= 0 ? Reduce(right) : null);
            (first, second) = (first ?? second) is null ? (order < 0 ? Reduce(left) : null, order > 0 ? Reduce(right) : null) : (first, second);
            if (first is null && second is null)
            {
                return EqualStuck(left, right);
            }

            (left, right) = (first ?? left, second ?? right);
        }

        return true;
    }

    private bool EqualStuck(Term left, Term right)
    {
        switch (left, right)
        {
            case (Term.Pi first, Term.Pi second):
                var variable = new Free(first.Domain);
                return first.Binder.IsIrrelevant == second.Binder.IsIrrelevant && Equal(first.Domain, second.Domain, null)
                    && Equal(Open(first.Body, variable), Open(second.Body, variable), null);
            case (Term.Literal, Term.Literal) or (Term.Text, Term.Text):
                return false;
            case (Term.Literal or Term.Text, _) or (_, Term.Literal or Term.Text):
                return AsConstructor(left) is var (one, fields) && AsConstructor(right) is var (other, others) && one == other
                    && fields.Zip(others).All(pair => Equal(pair.First, pair.Second, TypeOf(pair.First)));
            default:
                return (HeightOf(left) == int.MaxValue && EqualSpines(left, right)) || EqualByEquation(left, right) || EqualByEquation(right, left);
        }
    }

    private bool EqualByEquation(Term call, Term other) =>
        other.Spine().Head is Term.Match && Unfold(call) is { } body && EqualHeads(body, other);

    /// <summary>Heads must have one type, and then each pair of arguments is compared at the type that the head gives it.</summary>
    private bool EqualSpines(Term left, Term right)
    {
        var ((head, arguments), (otherHead, others)) = (left.Spine(), right.Spine());
        if (arguments.Length != others.Length || !EqualAtoms(head, otherHead))
        {
            return false;
        }

        var (type, otherType) = (TypeOf(head), TypeOf(otherHead));
        foreach (var (argument, other) in arguments.Zip(others))
        {
            var (pi, otherPi) = (AsPi(type), AsPi(otherType));
            (type, otherType) = (Open(pi.Body, argument), Open(otherPi.Body, other));
            if (!(pi.Binder.IsIrrelevant ? Equal(type, otherType, null) : Equal(argument, other, pi.Domain)))
            {
                return false;
            }
        }

        return true;
    }

    private bool EqualAtoms(Term left, Term right) => AreIdentical(left, right) || (left, right) switch
    {
        (Term.Projection first, Term.Projection second) => first.Field == second.Field
            && Equal(TypeOf(first.Target), TypeOf(second.Target), null) && EqualHeads(first.Target, second.Target),
        (Term.Match first, Term.Match second) =>
            first.Arms.Length == second.Arms.Length && first.Discriminants.Length == second.Discriminants.Length && first.Tree.SameAs(second.Tree)
            && Equal(TypeOf(first), TypeOf(second), null)
            && first.Discriminants.Concat(first.Arms).Zip(second.Discriminants.Concat(second.Arms))
                .All(pair => Equal(TypeOf(pair.First), TypeOf(pair.Second), null) && Equal(pair.First, pair.Second, TypeOf(pair.First))),
        _ => false,
    };

    /// <summary>One step at the head, or null.</summary>
    private Term? Reduce(Term term)
    {
        Step();
        var (head, arguments) = term.Spine();
        return head switch
        {
            Free { Definition: { } value } => value.Apply(arguments),
            Term.Lambda lambda when arguments is [var first, .. var rest] => Open(lambda.Body, first).Apply(rest),
            Term.Let let => Open(let.Body, let.Definition).Apply(arguments),
            Term.Projection projection => AsConstructor(WeakHead(projection.Target))?.Fields[projection.Field].Apply(arguments),
            Term.Match match => Select(match.Tree, match.Discriminants, match.Arms)?.Apply(arguments),
            Term.Global { Constant: Axiom { Role: AxiomRole.QuotientLift } } when arguments is [_, _, _, var function, _, var quotient, .. var rest]
                && WeakHead(quotient).Spine() is (Term.Global { Constant: Axiom { Role: AxiomRole.QuotientClass } }, [_, _, var member]) =>
                function.Apply([member, .. rest]),
            Term.Global { Constant: Definition definition } => Compute(definition, arguments) ?? (definition.IsRecursive || definition.Arithmetic is not null ? Progress(Unfold(term)) : Unfold(term)),
            _ => null,
        };
    }

    private static Term? Unfold(Term call)
    {
        if (call.Spine() is not (Term.Global { Constant: Definition { Unfolds: true } definition } head, var arguments)
            || ((definition.IsRecursive || definition.Arithmetic is not null) && arguments.Length < definition.Arity))
        {
            return null;
        }

        return arguments.Aggregate(
            AtLevels(definition.Body, definition.LevelParameters, head.Levels),
            (function, argument) => function is Term.Lambda lambda ? Open(lambda.Body, argument) : function.Apply(argument));
    }

    /// <summary>A recursive call unfolds only if the matches at its head do.</summary>
    private Term? Progress(Term? body)
    {
        while (body?.Spine().Head is Term.Match or Term.Let || body?.Spine() is (Term.Lambda, [_, ..]))
        {
            body = Reduce(body!);
        }

        return body;
    }

    private Term? Compute(Definition definition, Term[] arguments) =>
        definition.Arithmetic is var (operation, type) && arguments.Length == (operation is Operation.Logarithm ? 1 : 2)
        && NumberOf(arguments[^1]) is { } right && NumberOf(arguments[0]) is { } left && Arithmetic.Compute(operation, left, right) is var result
            ? type.IsNatural ? new Term.Literal(type, result) : new Term.Global(type.Constructors[(int)result])
            : null;

    private BigInteger? NumberOf(Term term) => WeakHead(term) is var head && head is Term.Literal literal
        ? literal.Number
        : AsConstructor(head)?.Fields switch { [] => 0, [var predecessor] => NumberOf(predecessor) + 1, _ => null };

    private bool? IsNumber(Term term, BigInteger number) => WeakHead(term) is var head && head is Term.Literal literal
        ? literal.Number == number
        : AsConstructor(head)?.Fields switch { [] => number.IsZero, [var predecessor] => number.IsZero ? false : IsNumber(predecessor, number - 1), _ => null };

    private Term? Select(CaseTree? tree, Term[] slots, Term[] arms) => tree switch
    {
        CaseTree.Leaf leaf => arms[leaf.Arm].Apply([.. leaf.Slots.Select(slot => slots[slot])]),
        CaseTree.Test test when IsNumber(slots[test.Slot], test.Number) is { } isEqual => Select(isEqual ? test.Equal : test.Otherwise, slots, arms),
        CaseTree.Split split when Inspect(slots[split.Slot], split.Type) is var (constructor, fields) =>
            Select(split.Branches[constructor.Index], [.. slots, .. fields], arms),
        _ => null,
    };

    private (Constructor Constructor, Term[] Fields)? Inspect(Term scrutinee, Inductive type)
    {
        if (AsConstructor(WeakHead(scrutinee)) is { } found)
        {
            return found;
        }

        if (type.HasEta)
        {
            return (type.Constructors[0], [.. Enumerable.Range(0, type.Constructors[0].FieldCount).Select(field => new Term.Projection(type, field, scrutinee))]);
        }

        return type is { Constructors: [{ FieldCount: 0 } only], Sort.IsZero: true } && AsFamily(TypeOf(scrutinee)) is var (_, levels, arguments)
            && Equal(TypeOf(scrutinee), TypeOf(new Term.Global(only, levels).Apply(arguments.AsSpan(0, type.ParameterCount))), null)
                ? (only, [])
                : null;
    }

    private (Constructor Constructor, Term[] Fields)? AsConstructor(Term head) => head.Spine() switch
    {
        (Term.Literal { Number.IsZero: true } zero, _) => (zero.Type.Constructors[0], []),
        (Term.Literal literal, _) => (literal.Type.Constructors[1], [new Term.Literal(literal.Type, literal.Number - 1)]),
        (Term.Text text, _) => (text.Type.Constructors[0], [Characters(text)]),
        (Term.Global { Constant: Constructor constructor }, var arguments) when arguments.Length == constructor.Arity =>
            (constructor, arguments[constructor.Inductive.ParameterCount..]),
        _ => null,
    };

    private Term Characters(Term.Text text)
    {
        var (list, levels, parameters) = AsFamily(AsPi(text.Type.Constructors[0].Type).Domain)!.Value;
        var wrap = AsFamily(parameters[0])!.Value.Type.Constructors[0];
        var natural = AsFamily(AsPi(wrap.Type).Domain)!.Value.Type;
        return text.Content.EnumerateRunes().Reverse().Aggregate(
            new Term.Global(list.Constructors[0], levels).Apply(parameters),
            (rest, rune) => new Term.Global(list.Constructors[1], levels).Apply(parameters[0], new Term.Global(wrap).Apply(new Term.Literal(natural, rune.Value)), rest));
    }
}
