namespace TinyLean.Tactics.Logic;

/// <summary>The tactics that restate a goal or its hypotheses.</summary>
internal sealed class Forward(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public Metavariable[]? Revert(Metavariable goal, Expression[] names) =>
        Locals(goal, names) is { } locals ? [hypotheses.Revert(goal, Hypotheses.Dependents(goal.Scope, locals)).Goal] : null;

    public Metavariable[]? Clear(Metavariable goal, Expression[] names)
    {
        var locals = Locals(goal, names);
        foreach (var local in (locals ?? []).OrderByDescending(local => local.Variable.Level))
        {
            if (Hypotheses.IsNeeded(goal, local))
            {
                return prover.Fail(goal, TacticProblems.Needed(local.Name));
            }

            goal = hypotheses.TryClear(goal, local);
        }

        return locals is null ? null : [goal];
    }

    public Metavariable[]? Rename(Metavariable goal, Expression[] names)
    {
        if (Array.Find(names, name => Introduction.NameOf(name) is null) is { } other)
        {
            return prover.Fail(goal, TacticProblems.NotAName, other.Span);
        }

        return hypotheses.RenameLast(goal, [.. names.Select(name => Introduction.NameOf(name)!)]) is { } renamed
            ? [renamed]
            : prover.Fail(goal, TacticProblems.TooManyNames);
    }

    public Metavariable[]? Rename(Metavariable goal, RenameTactic tactic)
    {
        var type = Pattern(goal, tactic.Type);
        if (goal.Scope.Locals.FirstOrDefault(local => local.IsHypothesis && prover.Unify(goal, type, local.Type))
            is not { } found)
        {
            return prover.Fail(goal, TacticProblems.NoHypothesisOf(goal.Scope, type), tactic.Type.Span);
        }

        var unnamed = Hypotheses.Swap(goal.Scope, found, found with { Kind = LocalKind.Inaccessible });
        return [hypotheses.Rename(prover.Restate(goal, scope: unnamed), [(found.Value, tactic.Name)])];
    }

    public static Scope WithNamesExposed(Scope scope)
    {
        var names = scope;
        return scope.MapLocals(local =>
        {
            if (!local.IsHypothesis || ReferenceEquals(scope.Find(local.Name), local))
            {
                return local;
            }

            names = names.With(Hypotheses.Exposed(names, local));
            return names.Innermost;
        });
    }

    public Metavariable ExposeNames(Metavariable goal) => prover.Restate(goal, scope: WithNamesExposed(goal.Scope));

    public Metavariable[]? Replace(Metavariable goal, Expression term)
    {
        var old = term is LetExpression { Definition.Name: var name } ? goal.Scope.Find(name?.Text ?? "this") : null;
        var goals = new Backward(prover).Bind(goal, term);
        return old is not null && goals is [var main, .. var others] ? [hypotheses.TryClear(main, old), .. others] : goals;
    }

    public Metavariable[]? Specialize(Metavariable goal, Expression term)
    {
        var mark = prover.Metavariables.Now;
        var proof = prover.Infer(goal, term);
        return Hypotheses.Of(goal.Scope, goal.Scope.Evaluate(proof.Term.Spine().Head)) is { } local
            ? [hypotheses.Replace(goal, local, proof, keepsPlace: false), .. prover.UnsolvedIn(proof.Term, mark)]
            : prover.Fail(goal, TacticProblems.NotSpecialisable, term.Span);
    }

    public Metavariable[]? Change(Metavariable goal, ChangeTactic tactic) => At(goal, tactic.Location, (current, local) =>
    {
        var actual = local?.Type ?? current.Type;
        var type = tactic.With is null ? Pattern(current, tactic.Type) : Replaced(current, actual, tactic.Type, tactic.With);
        if (!prover.Unify(current, actual, type))
        {
            prover.Elaborator.Agenda.Settle(Pressure.Tactics);
        }

        return prover.Unify(current, actual, type)
            ? [hypotheses.Rewrite(current, local, new(type))]
            : prover.Fail(current, TacticProblems.DoesNotCompute(current.Scope, type, actual));
    });

    public Metavariable[]? Guard(Metavariable goal, GuardTactic tactic)
    {
        if ((tactic.Hypothesis is { } name ? prover.Find(goal, name)?.Type : goal.Type) is not { } actual)
        {
            return null;
        }

        var type = prover.Type(goal, tactic.Type);
        var transparency = tactic.Unfolds ? Transparency.All : Transparency.Reducible;
        return new Unifier(prover.Elaborator, transparency) { KeepsMethods = true }.TryUnify(goal.Context, actual, type)
            ? [goal]
            : prover.Fail(goal, TacticProblems.Differs(goal.Scope, type, actual));
    }

    public Metavariable[]? Symmetry(Metavariable goal, Location? location) => At(goal, location, (current, local) =>
    {
        var type = (local?.Type ?? current.Type).Force();
        var marked = Laws.For(prover.Elaborator.Globals, Laws.Symmetry, type).FirstOrDefault();
        if ((marked ?? (SymmetricRelation(type) is { } relation ? prover.Proofs.Find($"{relation}.symm") : null)) is not { } law)
        {
            return prover.Fail(current, TacticProblems.NotSymmetric(current.Scope, type));
        }

        Expression Flipped(Expression proof)
        {
            var unnamed = -1;
            for (var rest = law.Type; rest is Term.Pi pi; rest = pi.Body)
            {
                unnamed += pi.Binder.IsExplicit ? 1 : 0;
            }

            var holes = Enumerable.Repeat(new Placeholder { Span = prover.Span }, Math.Max(unnamed, 0));
            return SyntaxBuilder.Apply(prover.Span, new ConstantReference(law) { Span = prover.Span }, [.. holes, proof]);
        }


        if (local is null)
        {
            var backward = new Backward(prover);
            return backward.Refine(current, Flipped(backward.Hole()));
        }

        var flipped = prover.Infer(current, Flipped(Elaborated.Of(current.Scope, local.Value, prover.Span)));
        return [hypotheses.Replace(current, local, flipped)];
    });

    /// <summary>Adds the mirror image of each symmetric hypothesis, unless that is there.</summary>
    public Metavariable Mirror(Metavariable goal) =>
        goal.Scope.Hypotheses.Where(Hypotheses.IsProof).Aggregate(goal, (current, local) => Mirror(current, local) ?? current);

    private Metavariable? Mirror(Metavariable current, Local local) => prover.Try(() =>
    {
        var name = new Word(Hypotheses.Exposed(current.Scope, local with { Name = $"{local.Name}_symm" }).Name);
        var copied = hypotheses.Assert(current, name, new(current.Scope.Quote(local.Value), local.Type));
        return Symmetry(copied, new([name], IncludesGoal: false, IsEverywhere: false)) is [var flipped]
            && !current.Scope.Hypotheses.Any(
                other => prover.Unify(flipped, other.Type, flipped.Scope.Variable.Type, Transparency.Reducible))
                ? flipped
                : null;
    });

    public Metavariable[]? Generalize(Metavariable goal, GeneralizeTactic tactic)
    {
        var terms = Array.ConvertAll(tactic.Terms, term => prover.Infer(goal, term.Value));
        if (hypotheses.Places(goal, tactic.Location) is not { } places)
        {
            return null;
        }

        var values = Array.ConvertAll(terms, term => goal.Scope.Evaluate(term.Term));
        bool IsInstance(Value part) => values.Any(value => prover.Unify(goal, value, part, Transparency.None));

        var affected = places.OfType<Local>()
            .Where(local => local.IsHypothesis && Substitution.Find(goal.Context, local.Type, IsInstance) is not null);
        var (general, reverted) = hypotheses.Revert(goal, Hypotheses.Dependents(goal.Scope, [.. affected]));
        foreach (var (index, written) in tactic.Terms.Index())
        {
            var term = terms[index] with { Term = general.Scope.Quote(values[index]) };
            if (Generalize(general, term, written.Name, written.Hypothesis) is not var (result, _))
            {
                return null;
            }

            general = result;
        }

        return [hypotheses.Reintroduce(general, reverted)];
    }

    /// <summary>Replaces a term by a new variable, with a hypothesis that equates the two if there is a name for one.</summary>
    public (Metavariable Goal, Variable Variable)? Generalize(Metavariable goal, Typed term, Word? name, Word? hypothesis)
    {
        var value = goal.Scope.Evaluate(term.Term);
        var inner = goal.Context.Bind(new Binder("x"), term.Type);
        var body = Replacement.Abstract(prover.Elaborator, inner, goal.Type, value).Term.Evaluate(inner);
        if (!Motives.IsWellTyped(prover.Elaborator, inner, body))
        {
            prover.Fail(goal, TacticProblems.IllTypedMotive(goal.Scope, value));
            return null;
        }

        var equation = prover.Proofs.Equation(term.Type, value, inner.Variable);
        var statement = hypothesis is null ? body : Proofs.Implication(inner, equation, body);
        var general = prover.NewGoal(goal, goal.Scope, Proofs.Pi(inner, statement));
        Term[] arguments = hypothesis is null ? [term.Term] : [term.Term, goal.Scope.Quote(prover.Proofs.Reflexivity(equation))];
        prover.Solve(goal, general.Term.Apply(arguments));
        var result = hypotheses.Introduce(general, name)!;
        return (hypothesis is null ? result : hypotheses.Introduce(result, hypothesis)!, result.Scope.Variable);
    }

    private static string? SymmetricRelation(Value type)
    {
        if (type.HeadConstant?.Is(Known.Ne) == true
            || type.AsApplicationOf(Known.Not, 1)?[0].AsApplicationOf(Known.Eq, 3) is not null)
        {
            return Known.Ne;
        }

        return Family.Of(type)?.Inductive is { IsFromPrelude: true, Name: Known.Eq or Known.Iff or Known.HEq } relation
            ? relation.Name
            : null;
    }

    /// <summary>A type whose placeholders are left for unification.</summary>
    private Value Pattern(Metavariable goal, Expression type) => goal.Scope.Evaluate(
        prover.Elaborator.Agenda.Within(Pressure.None, () => prover.Elaborator.Terms.CheckType(goal.Scope, type).Term));

    private Value Replaced(Metavariable goal, Value whole, Expression part, Expression replacement)
    {
        var old = prover.Infer(goal, part);
        var inner = goal.Context.Bind(Binder.Anonymous, old.Type);
        var body = Replacement.Abstract(prover.Elaborator, inner, whole, goal.Scope.Evaluate(old.Term)).Term;
        return body.Evaluate(new Bindings(goal.Scope.Evaluate(prover.Check(goal, replacement, old.Type)), goal.Context));
    }

    private Metavariable[]? At(Metavariable goal, Location? location, Func<Metavariable, Local?, Metavariable[]?> restate) =>
        hypotheses.Places(goal, location) is { } places ? Prover.InTurn(goal, places, restate) : null;

    private List<Local>? Locals(Metavariable goal, Expression[] names)
    {
        var locals = new List<Local>();
        foreach (var term in names)
        {
            if (Introduction.NameOf(term) is not { } name
                || prover.Find(goal, name) is not { } local
                || Hypotheses.Of(goal.Scope, local.Value) is not { } hypothesis)
            {
                prover.Fail(goal, TacticProblems.NotAName, term.Span);
                return null;
            }

            locals.Add(hypothesis);
        }

        return locals;
    }
}
