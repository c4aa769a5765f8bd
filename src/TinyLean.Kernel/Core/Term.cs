using System.Numerics;

namespace TinyLean.Kernel.Core;

/// <summary>A core term, with de Bruijn indices. Each form knows how it evaluates and what its children are.</summary>
internal abstract class Term(int reach, bool hasUnknowns)
{
    /// <summary>How many enclosing binders the term may refer to; zero if it is closed.</summary>
    public int Reach { get; } = reach;

    /// <summary>Whether the term holds anything that elaboration has yet to replace.</summary>
    public bool HasUnknowns { get; } = hasUnknowns;

    public int LeadingLambdas
    {
        get
        {
            var count = 0;
            for (var term = this; term is Lambda lambda; term = lambda.Body)
            {
                count++;
            }

            return count;
        }
    }

    public abstract Value Evaluate(Bindings bindings);

    /// <summary>Maps each child, given the number of binders above it. Returns this term if no child changes.</summary>
    public virtual Term MapChildren(Func<Term, int, Term> map, int depth) => this;

    private static bool IsUnknown(Level level) => level.HasAtom(static atom => atom is Level.Unknown);

    private static bool IsGeneric(Level level) => level.HasAtom(static atom => atom is Level.Parameter);

    public sealed class Local(int index) : Term(index + 1, false)
    {
        private static readonly Local?[] Shared = new Local?[64];

        public int Index => Reach - 1;

        /// <summary>Half of all terms are variables, so the common ones are shared.</summary>
        public static Local At(int index) => (uint)index < (uint)Shared.Length ? Shared[index] ??= new(index) : new(index);

        public override Value Evaluate(Bindings bindings) => bindings.Drop(Index).Value;
    }

    public sealed class Sort(Level level) : Term(0, IsUnknown(level))
    {
        private readonly Value.Sort? constant = IsGeneric(level) ? null : new(level);

        public Level Level { get; } = level;

        public override Value Evaluate(Bindings bindings) => constant ?? new Value.Sort(bindings.Root.Instantiate(Level));
    }

    public sealed class Global(Constant constant, params Level[] levels) : Term(0, Array.Exists(levels, IsUnknown))
    {
        private readonly bool isGeneric = Array.Exists(levels, IsGeneric);
        private Reference? value;

        public Constant Constant { get; } = constant;

        public Level[] Levels { get; } = levels;

        public override Value Evaluate(Bindings bindings) =>
            value ?? (isGeneric ? Constant.At(bindings.Root.Instantiate(Levels)) : value = Constant.At(Levels));
    }

    public sealed class Application(Term function, Term argument)
        : Term(Math.Max(function.Reach, argument.Reach), function.HasUnknowns || argument.HasUnknowns)
    {
        public Term Function { get; } = function;

        public Term Argument { get; } = argument;

        public override Value Evaluate(Bindings bindings)
        {
            Budget.Spend();
            return Function.Evaluate(bindings).Apply(Argument.Evaluate(bindings));
        }

        public override Term MapChildren(Func<Term, int, Term> map, int depth)
        {
            var function = map(Function, depth);
            var argument = map(Argument, depth);
            return function != Function || argument != Argument ? new Application(function, argument) : this;
        }
    }

    /// <summary>What functions and their types have in common.</summary>
    public abstract class Abstraction(Binder binder, Term domain, Term body)
        : Term(Math.Max(domain.Reach, body.Reach - 1), domain.HasUnknowns || body.HasUnknowns)
    {
        private byte usage;

        public Binder Binder { get; } = binder;

        public Term Domain { get; } = domain;

        public Term Body { get; } = body;

        /// <summary>Whether the body may use the bound variable.</summary>
        public bool IsDependent => (usage != 0 ? usage : usage = Body.Uses(0) ? (byte)1 : (byte)2) == 1;

        public abstract Abstraction With(Binder binder, Term domain, Term body);

        public override Term MapChildren(Func<Term, int, Term> map, int depth)
        {
            var domain = map(Domain, depth);
            var body = map(Body, depth + 1);
            return domain != Domain || body != Body ? With(Binder, domain, body) : this;
        }
    }

    public sealed class Lambda(Binder binder, Term domain, Term body) : Abstraction(binder, domain, body)
    {
        public override Value Evaluate(Bindings bindings) => new Value.Lambda(this, bindings);

        public override Abstraction With(Binder binder, Term domain, Term body) => new Lambda(binder, domain, body);
    }

    public sealed class Pi(Binder binder, Term domain, Term body) : Abstraction(binder, domain, body)
    {
        public override Value Evaluate(Bindings bindings) => new Value.Pi(this, bindings);

        public override Abstraction With(Binder binder, Term domain, Term body) => new Pi(binder, domain, body);
    }

    public sealed class Let(string name, Term type, Term definition, Term body, bool isHave = false) : Term(
        Math.Max(Math.Max(type.Reach, definition.Reach), body.Reach - 1),
        type.HasUnknowns || definition.HasUnknowns || body.HasUnknowns)
    {
        public string Name { get; } = name;

        public Term Type { get; } = type;

        public Term Definition { get; } = definition;

        public Term Body { get; } = body;

        /// <summary>Whether it was written with <c>have</c>. It makes no difference to the checker.</summary>
        public bool IsHave { get; } = isHave;

        public override Value Evaluate(Bindings bindings)
        {
            Budget.Spend();
            return Body.Evaluate(new Bindings(Definition.Evaluate(bindings), bindings));
        }

        public override Term MapChildren(Func<Term, int, Term> map, int depth)
        {
            var type = map(Type, depth);
            var definition = map(Definition, depth);
            var body = map(Body, depth + 1);
            return type != Type || definition != Definition || body != Body
                ? new Let(Name, type, definition, body, IsHave)
                : this;
        }
    }

    public sealed class Projection(Inductive structure, int field, Term target) : Term(target.Reach, target.HasUnknowns)
    {
        public Inductive Structure { get; } = structure;

        public int Field { get; } = field;

        public Term Target { get; } = target;

        public override Value Evaluate(Bindings bindings)
        {
            Budget.Spend();
            return new Projected(Structure, Field, Target.Evaluate(bindings));
        }

        public override Term MapChildren(Func<Term, int, Term> map, int depth)
        {
            var target = map(Target, depth);
            return target != Target ? new Projection(Structure, Field, target) : this;
        }
    }

    /// <summary>A number of the prelude's <c>Nat</c>.</summary>
    public sealed class Literal(Inductive type, BigInteger number) : Term(0, false)
    {
        private readonly Value.Literal value = new(type, number);

        public Inductive Type => value.Type;

        public BigInteger Number => value.Number;

        public override Value Evaluate(Bindings bindings) => value;
    }

    /// <summary>A string of the prelude's <c>String</c>.</summary>
    public sealed class Text(Inductive type, string content) : Term(0, false)
    {
        private readonly Evaluation.Text value = new(type, content);

        public Inductive Type => value.Type;

        public string Content => value.Content;

        public override Value Evaluate(Bindings bindings) => value;
    }

    /// <summary>
    /// Case analysis. The motive is a function type with one binder for each discriminant; the tree takes the discriminants
    /// apart and ends by applying one of the arms, which are ordinary functions.
    /// </summary>
    public sealed class Match(Term motive, Term[] discriminants, CaseTree tree, Term[] arms) : Term(
        Math.Max(motive.Reach, Math.Max(ReachOf(discriminants), ReachOf(arms))),
        motive.HasUnknowns
            || Array.Exists(discriminants, static term => term.HasUnknowns)
            || Array.Exists(arms, static term => term.HasUnknowns))
    {
        public Term Motive { get; } = motive;

        public Term[] Discriminants { get; } = discriminants;

        public CaseTree Tree { get; } = tree;

        public Term[] Arms { get; } = arms;

        public override Value Evaluate(Bindings bindings) => new Selection(this, bindings);

        public override Term MapChildren(Func<Term, int, Term> map, int depth)
        {
            var motive = map(Motive, depth);
            var discriminants = MapAll(Discriminants, map, depth);
            var arms = MapAll(Arms, map, depth);
            return motive != Motive || discriminants != Discriminants || arms != Arms
                ? new Match(motive, discriminants, Tree, arms)
                : this;
        }
    }

    protected static int ReachOf(Term[] terms)
    {
        var reach = 0;
        foreach (var term in terms)
        {
            reach = Math.Max(reach, term.Reach);
        }

        return reach;
    }

    /// <summary>Maps the terms, and returns the same array if none changes.</summary>
    protected static Term[] MapAll(Term[] terms, Func<Term, int, Term> map, int depth)
    {
        var mapped = Array.ConvertAll(terms, term => map(term, depth));
        return mapped.AsSpan().SequenceEqual(terms) ? terms : mapped;
    }

    /// <summary>Whether the variable with this index may occur in the term.</summary>
    public virtual bool Uses(int index)
    {
        Budget.GuardStack();
        return index < Reach && this switch
        {
            Local local => local.Index == index,
            Application application => application.Argument.Uses(index) || application.Function.Uses(index),
            Abstraction abstraction => abstraction.Domain.Uses(index) || abstraction.Body.Uses(index + 1),
            _ => ChildUses(index),
        };
    }

    private bool ChildUses(int index) => HasChild((child, depth) => child.Uses(index + depth));

    public bool HasChild(Func<Term, int, bool> test)
    {
        Budget.GuardStack();
        var found = false;
        MapChildren(Visit, 0);
        return found;

        Term Visit(Term child, int depth)
        {
            found = found || test(child, depth);
            return child;
        }
    }

    /// <summary>The head of an application, and its arguments from left to right.</summary>
    public (Term Head, Term[] Arguments) Spine()
    {
        var (head, count) = (this, 0);
        for (; head is Application application; head = application.Function)
        {
            count++;
        }

        var arguments = new Term[count];
        for (var term = this; term is Application application; term = application.Function)
        {
            arguments[--count] = application.Argument;
        }

        return (head, arguments);
    }

    public Term Apply(params ReadOnlySpan<Term> arguments)
    {
        var result = this;
        foreach (var argument in arguments)
        {
            result = new Application(result, argument);
        }

        return result;
    }
}
