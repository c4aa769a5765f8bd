using static TinyLean.Kernel.Tests.Terms;

namespace TinyLean.Kernel.Tests;

internal enum Opinion
{
    Accepted,
    Refused,

    /// <summary>It ran out of steps, as a checker without sharing will on a long computation.</summary>
    Undecided,
}

/// <summary>
/// The typing rules once more, as plainly as possible: substitution for environments, conversion directed by types, and no
/// caches. It shares the kernel's terms and constants. Termination, positivity and the use of irrelevant variables are not its job.
/// </summary>
internal sealed partial class SecondChecker(long steps = 300_000)
{
    public static Opinion Judge(Constant constant) => new SecondChecker().Decide(checker =>
    {
        var sort = checker.SortOf(constant.Type, checks: true);
        if (constant is Definition definition)
        {
            Require(definition.Kind is not DefinitionKind.Theorem || AreEqual(sort, Level.Zero));
            checker.Check(definition.Body, definition.Type);
        }

        return true;
    });

    public Opinion Decide(Func<SecondChecker, bool> question)
    {
        try
        {
            return question(this) ? Opinion.Accepted : Opinion.Refused;
        }
        catch (RefusedException)
        {
            return Opinion.Refused;
        }
        catch (Exception exception) when (exception is TimeoutException or InsufficientExecutionStackException or LimitException)
        {
            return Opinion.Undecided;
        }
    }

    /// <param name="checks">False for a term that is known to be well typed.</param>
    public Term TypeOf(Term term, bool checks = false)
    {
        Step();
        switch (term)
        {
            case Free variable:
                return variable.Type;
            case Term.Sort sort:
                return new Term.Sort(sort.Level.Plus(1));
            case Term.Global global when global.Levels.Length == global.Constant.LevelParameters.Length:
                return AtLevels(global.Constant.Type, global.Constant.LevelParameters, global.Levels);
            case Term.Literal { Type.IsNatural: true, Number.Sign: >= 0 } literal:
                return new Term.Global(literal.Type);
            case Term.Text text:
                return new Term.Global(text.Type);
            case Term.Application application:
                return Applied(TypeOf(application.Function, checks), application.Argument, checks);
            case Term.Pi pi:
                return new Term.Sort(Level.ImpredicativeMax(SortOf(pi.Domain, checks), SortOf(Open(pi.Body, new Free(pi.Domain)), checks)));
            case Term.Lambda lambda:
                _ = checks ? SortOf(lambda.Domain, checks) : null;
                var bound = new Free(lambda.Domain);
                return new Term.Pi(lambda.Binder, lambda.Domain, Close(TypeOf(Open(lambda.Body, bound), checks), bound));
            case Term.Let let:
                if (checks)
                {
                    SortOf(let.Type, checks);
                    Check(let.Definition, let.Type);
                }

                return TypeOf(Open(let.Body, new Free(let.Type) { Definition = let.Definition }), checks);
            case Term.Projection projection:
                return FieldType(projection, TypeOf(projection.Target, checks));
            case Term.Match match:
                _ = checks ? SortOf(match.Motive, checks) : null;
                var result = match.Discriminants.Aggregate(match.Motive, (type, value) => Applied(type, value, checks));
                if (checks)
                {
                    CheckMatch(match);
                }

                return result;
            default:
                throw new RefusedException();
        }
    }

    private static void Require(bool holds) => _ = holds ? true : throw new RefusedException();

    private void Step()
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        _ = --steps > 0 ? true : throw new TimeoutException();
    }

    private void Check(Term term, Term type) => Require(Equal(TypeOf(term, checks: true), type, null));

    private Level SortOf(Term type, bool checks = false) => (WeakHead(TypeOf(type, checks)) as Term.Sort ?? throw new RefusedException()).Level;

    private Term.Pi AsPi(Term type) => WeakHead(type) as Term.Pi ?? throw new RefusedException();

    private Term Applied(Term function, Term argument, bool checks = false)
    {
        var pi = AsPi(function);
        if (checks)
        {
            Check(argument, pi.Domain);
        }

        return Open(pi.Body, argument);
    }

    private (Inductive Type, Level[] Levels, Term[] Arguments)? AsFamily(Term type) =>
        WeakHead(type).Spine() is (Term.Global { Constant: Inductive inductive } head, var arguments)
        && arguments.Length == inductive.ParameterCount + inductive.IndexCount
            ? (inductive, head.Levels, arguments)
            : null;

    private Term FieldType(Term.Projection projection, Term targetType)
    {
        var (type, levels, parameters) = AsFamily(targetType) ?? throw new RefusedException();
        Require(type == projection.Structure && type.HasProjections && projection.Field < type.Constructors[0].FieldCount);
        var earlier = Enumerable.Range(0, projection.Field).Select(field => new Term.Projection(type, field, projection.Target));
        return AsPi(TypeOf(new Term.Global(type.Constructors[0], levels).Apply([.. parameters, .. earlier]))).Domain;
    }

    private sealed class RefusedException : Exception;
}
