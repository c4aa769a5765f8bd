namespace TinyLean.Kernel.Checking;

/// <summary>The typing rules of terms, bidirectionally.</summary>
/// <param name="subject">The constant being checked, whose level parameters are in scope.</param>
/// <param name="block">The constants that may be used although they are not admitted yet.</param>
internal sealed class TypeChecker(Constant subject, Constant[] block, Certificate certificate)
{
    private readonly Conversion conversion = new(() => certificate.Note(new OwnLapse(LapseKind.Universe, subject)));

    /// <summary>Irrelevant variables below this depth may be used: as far as they can tell, the term in hand is erased.</summary>
    private int erasedDepth;

    /// <summary>Irrelevant variables below this depth may be used with no lapse: the term is an irrelevant argument.</summary>
    private int resurrectedDepth;

    /// <summary>The irrelevant variables of function types, whose codomains may mention them.</summary>
    private HashSet<Variable>? quantified;

    public void Check(Context context, Term term, Value expected)
    {
        Budget.Spend();
        switch (term)
        {
            case Term.Lambda lambda
                when expected.WeakHead() is Value.Pi pi && pi.Binder.IsIrrelevant == lambda.Binder.IsIrrelevant:
                var inner = BindLambda(context, lambda);
                Require(context, pi.Domain, inner.Variable.Type);
                Check(inner, lambda.Body, pi.Instantiate(inner.Variable));
                break;
            case Term.Let let:
                Check(Define(context, let), let.Body, expected);
                break;
            default:
                Require(context, expected, Infer(context, term));
                break;
        }
    }

    public Value Infer(Context context, Term term)
    {
        Budget.Spend();
        switch (term)
        {
            case Term.Local local:
                return InferVariable(context, local);
            case Term.Application application:
                return InferApplication(context, application, out _);
            case Term.Global global:
                return InferConstant(context, global);
            case Term.Sort sort:
                CheckLevel(sort.Level);
                return new Value.Sort(sort.Level.Plus(1));
            case Term.Pi pi:
                return InferPi(context, pi);
            case Term.Lambda:
                return InferLambdas(context, term).Evaluate(context);
            case Term.Let let:
                return Infer(Define(context, let), let.Body);
            case Term.Literal literal:
                return InferLiteral(literal);
            case Term.Text text:
                Use(text.Type);
                Rejection.Unless(Text.Fits(text.Type), Fault.BadLiteral, "a literal is not a string");
                return text.Type.At();
            case Term.Projection projection:
                return InferProjection(context, projection);
            case Term.Match match:
                return new CaseChecker(this, context, match).Infer();
            default:
                throw new Rejection(Fault.UnfinishedTerm, "the term is unfinished");
        }
    }

    public Level InferSort(Context context, Term type) =>
        (Infer(context, type).WeakHead() as Value.Sort)?.Level ?? throw new Rejection(Fault.NotAType, "a type is expected");

    /// <summary>Checks a type that conversion never looks at, such as the annotation on a lambda.</summary>
    public Value CheckAnnotation(Context context, Term type)
    {
        var outer = erasedDepth;
        erasedDepth = context.Depth;
        InferSort(context, type);
        erasedDepth = outer;
        return type.Evaluate(context);
    }

    public void CheckArgument(Context context, Term argument, Value type, bool isIrrelevant, bool isErased = false)
    {
        var outer = (erasedDepth, resurrectedDepth);
        erasedDepth = isIrrelevant || isErased ? context.Depth : erasedDepth;
        resurrectedDepth = isIrrelevant ? context.Depth : resurrectedDepth;
        Check(context, argument, type);
        (erasedDepth, resurrectedDepth) = outer;
    }

    public void Require(Context context, Value want, Value got)
    {
        if (!conversion.Equal(want, got))
        {
            throw new Rejection(Fault.TypeMismatch, "type mismatch")
            {
                Mismatch = (context, Readback.Folded.Quote(context, want), Readback.Folded.Quote(context, got)),
            };
        }
    }

    public void Use(Constant constant)
    {
        if (constant.IsAdmitted)
        {
            certificate.Depend(constant);
        }
        else if (Array.IndexOf(block, constant) < 0)
        {
            throw new Rejection(Fault.UnadmittedConstant, $"'{constant.Name}' is used before it is checked");
        }
    }

    private Value InferVariable(Context context, Term.Local local)
    {
        Rejection.Unless((uint)local.Index < (uint)context.Depth, Fault.UnboundVariable, "a variable is not in scope");
        var variable = (Variable)context.Drop(local.Index).Value;
        if (!variable.Binder.IsIrrelevant || variable.Level < resurrectedDepth)
        {
            return variable.Type;
        }

        if (variable.Level >= erasedDepth && quantified?.Contains(variable) != true)
        {
            var message = $"'{variable.Name}' is irrelevant, so only types and irrelevant arguments may use it";
            throw new Rejection(Fault.IrrelevantUse, message) { Misuse = (local, variable.Binder) };
        }

        certificate.Note(new OwnLapse(LapseKind.Irrelevance, subject));
        return variable.Type;
    }

    private Value InferConstant(Context context, Term.Global global)
    {
        Use(global.Constant);
        var hasAllLevels = global.Levels.Length == global.Constant.LevelParameters.Length;
        Rejection.Unless(hasAllLevels, Fault.LevelCount, "a constant has the wrong number of levels");
        foreach (var level in global.Levels)
        {
            CheckLevel(level);
        }

        return ((Reference)global.Evaluate(context)).Type;
    }

    private Value.Sort InferPi(Context context, Term.Pi pi)
    {
        var domain = InferSort(context, pi.Domain);
        var inner = context.Bind(pi.Binder, pi.Domain.Evaluate(context));
        if (pi.Binder.IsIrrelevant)
        {
            certificate.UsesIrrelevance = true;
            (quantified ??= []).Add(inner.Variable);
        }

        return new Value.Sort(Level.ImpredicativeMax(domain, InferSort(inner, pi.Body)));
    }

    private Reference InferLiteral(Term.Literal literal)
    {
        Use(literal.Type);
        var isNatural = literal.Type.IsNatural && literal.Number.Sign >= 0;
        Rejection.Unless(isNatural, Fault.BadLiteral, "a literal is not a natural number");
        return literal.Type.At();
    }

    /// <summary>A constructor's parameters are erased, and the count says how many of them are still to come.</summary>
    private Value InferApplication(Context context, Term term, out int erasedParameters)
    {
        Budget.Spend();
        if (term is not Term.Application { Function: var function, Argument: var argument })
        {
            erasedParameters = term is Term.Global { Constant: Constructor built } ? built.Inductive.ParameterCount : 0;
            return Infer(context, term);
        }

        var pi = InferApplication(context, function, out erasedParameters).WeakHead() as Value.Pi
            ?? throw new Rejection(Fault.NotAFunction, "a function is expected");
        CheckArgument(context, argument, pi.Domain, pi.Binder.IsIrrelevant, isErased: erasedParameters-- > 0);
        return pi.Instantiate(argument, context);
    }

    /// <summary>Gives the type as a term, so that a run of lambdas reads its result type back only once.</summary>
    private Term InferLambdas(Context context, Term term) => term is Term.Lambda lambda
        ? new Term.Pi(lambda.Binder, lambda.Domain, InferLambdas(BindLambda(context, lambda), lambda.Body))
        : Readback.Folded.Quote(context, Infer(context, term));

    private Value InferProjection(Context context, Term.Projection projection)
    {
        var structure = projection.Structure;
        var family = Family.Of(Infer(context, projection.Target));
        Rejection.Unless(
            family?.Inductive == structure && structure is { IsAdmitted: true, IndexCount: 0, Constructors: [var only] }
                && (uint)projection.Field < (uint)only.FieldCount,
            Fault.BadProjection,
            "a projection does not fit its structure");
        Rejection.Unless(structure.HasProjections, Fault.PropElimination, "a projection takes data out of a proof");
        return family!.FieldType(projection.Field, projection.Target.Evaluate(context))!;
    }

    private Context BindLambda(Context context, Term.Lambda lambda)
    {
        certificate.UsesIrrelevance |= lambda.Binder.IsIrrelevant;
        return context.Bind(lambda.Binder, CheckAnnotation(context, lambda.Domain));
    }

    private Context Define(Context context, Term.Let let)
    {
        var type = CheckAnnotation(context, let.Type);
        Check(context, let.Definition, type);
        return context.Define(let.Name, type, let.Definition);
    }

    private void CheckLevel(Level level) =>
        Rejection.Unless(IsWellFormed(level), Fault.UnboundLevel, "a universe level is not in scope");

    private bool IsWellFormed(Level level) => level switch
    {
        Level.Number number => number.Value >= 0,
        Level.Parameter parameter => subject.LevelParameters.Contains(parameter.Name),
        Level.Offset offset => offset.Amount > 0 && IsWellFormed(offset.Base),
        Level.Maximum(var left, var right) => IsWellFormed(left) && IsWellFormed(right),
        Level.ImpredicativeMaximum(var left, var right) => IsWellFormed(left) && IsWellFormed(right),
        _ => false,
    };
}
