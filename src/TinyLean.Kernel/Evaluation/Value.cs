using System.Numerics;

namespace TinyLean.Kernel.Evaluation;

/// <summary>
/// The result of evaluation, for normalisation by evaluation. Evaluation performs beta steps only; definitions, matches and
/// projections stay folded as <see cref="Neutral"/> values, which <see cref="Reduction"/> unfolds on demand.
/// </summary>
internal abstract class Value
{
    public static Sort Prop { get; } = new(Level.Zero);

    public virtual Value Apply(Value argument) => ErrorValue.Instance;

    public virtual Value Apply(ReadOnlySpan<Value> arguments)
    {
        var result = this;
        foreach (var argument in arguments)
        {
            result = result.Apply(argument);
        }

        return result;
    }

    public sealed class Sort(Level level) : Value
    {
        public Level Level { get; } = level;
    }

    public sealed class Literal(Inductive type, BigInteger number) : Value
    {
        public Inductive Type { get; } = type;

        public BigInteger Number { get; } = number;
    }

    public abstract class Closure(Term.Abstraction term, Bindings bindings) : Value
    {
        public Term.Abstraction Term { get; } = term;

        public Bindings Bindings { get; } = bindings;

        public Binder Binder => Term.Binder;

        public virtual Value Domain => Term.Domain.Evaluate(Bindings);

        public Value Instantiate(Value argument) => Term.Body.Evaluate(new Bindings(argument, Bindings));

        /// <summary>Instantiates with a term, which is evaluated only if the body needs it.</summary>
        public Value Instantiate(Term argument, Bindings bindings) =>
            Instantiate(Term.IsDependent ? argument.Evaluate(bindings) : Prop);

        /// <summary>A variable for looking under the binder, which belongs to no context.</summary>
        public Variable Fresh() => new(Binder, Domain, -1);
    }

    public sealed class Lambda(Term.Lambda term, Bindings bindings) : Closure(term, bindings)
    {
        public override Value Apply(Value argument) => Instantiate(argument);

        /// <summary>Binds the arguments of nested functions at once, with no closure for each of them.</summary>
        public override Value Apply(ReadOnlySpan<Value> arguments)
        {
            (Term body, var bindings, var bound) = (Term, Bindings, 0);
            for (; bound < arguments.Length && body is Term.Lambda inner; bound++)
            {
                (body, bindings) = (inner.Body, new Bindings(arguments[bound], bindings));
            }

            return bound == 0 ? this : body.Evaluate(bindings).Apply(arguments[bound..]);
        }
    }

    public sealed class Pi(Term.Pi term, Bindings bindings) : Closure(term, bindings)
    {
        private Value? domain;

        public override Value Domain => domain ??= base.Domain;
    }
}

/// <summary>A head applied to zero or more arguments. It is glued: it keeps this folded form and caches its unfolding.</summary>
internal abstract class Neutral : Value
{
    protected Neutral(Neutral? head = null, int argumentCount = 0) => (Head, ArgumentCount) = (head ?? this, argumentCount);

    public Neutral Head { get; }

    public int ArgumentCount { get; }

    /// <summary>The cached step, or null if there is none.</summary>
    public Value? Unfolded { get; set; }

    /// <summary>The epoch in which the cache holds, or <see cref="Assumptions.Lasting"/>.</summary>
    public int Stamp { get; set; }

    public sealed override Value Apply(Value argument) => new Applied(this, argument);

    public Value[] Arguments()
    {
        var arguments = new Value[ArgumentCount];

        // Writing through a span spares each element the check for array covariance.
        var slots = arguments.AsSpan();
        for (var neutral = this; neutral is Applied applied; neutral = applied.Function)
        {
            slots[applied.ArgumentCount - 1] = applied.Argument;
        }

        return arguments;
    }
}

internal sealed class Applied(Neutral function, Value argument) : Neutral(function.Head, function.ArgumentCount + 1)
{
    public Neutral Function { get; } = function;

    public Value Argument { get; } = argument;
}

/// <summary>Variables are compared by identity, so conversion needs no context. The de Bruijn level serves read-back.</summary>
internal sealed class Variable(Binder binder, Value type, int level, Value? definition = null) : Neutral
{
    public Binder Binder { get; } = binder;

    public string Name => Binder.Name;

    public Value Type { get; } = type;

    public int Level { get; } = level;

    /// <summary>The value of a <c>let</c> variable.</summary>
    public Value? Definition { get; } = definition;

    /// <summary>What the variable is known to be in the branch under inspection.</summary>
    public Value? Refinement { get; set; }
}

/// <summary>A constant at given universe levels.</summary>
internal sealed class Reference(Constant constant, Level[] levels) : Neutral
{
    public Constant Constant { get; } = constant;

    public Level[] Levels { get; } = levels;

    public Value Type => field ??= Evaluate(Constant.Type);

    public Term.Global Term => field ??= new(Constant, Levels);

    /// <summary>Evaluates a closed term that is generic in the constant's level parameters.</summary>
    public Value Evaluate(Term term) =>
        term.Evaluate(Levels.Length == 0 ? Context.Empty : new LevelBindings(Constant.LevelParameters, Levels));
}

internal sealed class Projected(Inductive structure, int index, Value target) : Neutral
{
    public Inductive Structure { get; } = structure;

    public int Field { get; } = index;

    public Value Target { get; } = target;
}

/// <summary>A match that has not chosen its arm.</summary>
internal sealed class Selection(Term.Match match, Bindings bindings) : Neutral
{
    public Term.Match Match { get; } = match;

    public Bindings Bindings { get; } = bindings;

    public Value[] Discriminants => field ??= Array.ConvertAll(Match.Discriminants, term => term.Evaluate(Bindings));

    public Value Motive => Match.Motive.Evaluate(Bindings);

    public Value Arm(int index) => Match.Arms[index].Evaluate(Bindings);

    /// <summary>Whether two matches differ at most in their terms. A match with no arms is a function of its own.</summary>
    public bool SameShape(Selection other) =>
        Match.Arms.Length == other.Match.Arms.Length && Match.Discriminants.Length == other.Match.Discriminants.Length
        && (Match.Tree == other.Match.Tree || (Match.Arms.Length > 0 && Match.Tree.SameAs(other.Match.Tree)));
}

/// <summary>The hook by which the elaborator evaluates unfinished terms. No checked term evaluates to one.</summary>
internal abstract class Unknown : Neutral
{
    public abstract Value? Solution { get; }

    public abstract Value? Type { get; }

    public abstract Term Quote(Readback readback, Context context);
}

/// <summary>
/// The value of an ill-typed term, such as a sort applied to something. Evaluation is total, and this equals nothing.
/// </summary>
internal sealed class ErrorValue : Unknown
{
    private ErrorValue()
    {
    }

    public static ErrorValue Instance { get; } = new();

    /// <summary>The term that evaluates to it. The elaborator puts it where it has reported an error.</summary>
    public static Term Term { get; } = new ErrorTerm();

    public override Value? Solution => null;

    public override Value? Type => this;

    public override Term Quote(Readback readback, Context context) => Term;

    private sealed class ErrorTerm() : Term(0, true)
    {
        public override Value Evaluate(Bindings bindings) => Instance;
    }
}
