namespace TinyLean.Elaboration.Terms;

/// <summary>Sorts and levels as written, and the level parameters that a declaration ends up with.</summary>
internal sealed class Universes(Elaborator elaborator)
{
    private static readonly Typed PlainType = new(new Term.Sort(Level.One), new Value.Sort(Level.One.Plus(1)));

    /// <summary>The names bound by this declaration: written after its name, bound automatically, or generalised.</summary>
    private readonly List<string> bound = [];

    private bool isAnyUsed;

    public void Bind(params ReadOnlySpan<Word> names)
    {
        foreach (var name in names)
        {
            if (!bound.Contains(name.Text))
            {
                bound.Add(name.Text);
            }
        }
    }

    /// <summary>Starts afresh, for a definition that is generated from the declaration rather than a part of it.</summary>
    public void Forget() => bound.Clear();

    public Typed Sort(SortExpression sort)
    {
        if (sort is { Level: null, Keyword: SortKeyword.Type })
        {
            return PlainType;
        }

        var level = (sort.Level is null ? Level.Zero : Elaborate(sort.Level)).Plus(sort.Keyword is SortKeyword.Type ? 1 : 0);
        return new(new Term.Sort(level), new Value.Sort(level.Plus(1)));
    }

    public Level Elaborate(LevelSyntax level)
    {
        Budget.GuardStack();
        return level switch
        {
            LevelNumber number => new Level.Number(number.Value),
            LevelOffset offset => Elaborate(offset.Base).Plus(offset.Offset),
            LevelMaximum maximum => maximum.Operands.Select(Elaborate).Reverse().DefaultIfEmpty(Level.Zero)
                .Aggregate((right, left) =>
                    maximum.IsImpredicative ? Level.ImpredicativeMax(left, right) : Level.Max(left, right)),
            _ => Named(((LevelName)level).Name),
        };
    }

    /// <summary>A new parameter, <c>u_1</c> or the next such name, for a level that nothing constrains.</summary>
    public Level Generalise()
    {
        var number = 1;
        while (IsInScope($"u_{number}"))
        {
            number++;
        }

        bound.Add($"u_{number}");
        isAnyUsed = true;
        return new Level.Parameter(bound[^1]);
    }

    /// <summary>The parameters that finished terms use: those of <c>universe</c> commands first, in the order declared.</summary>
    public string[] ParametersOf(params IEnumerable<Term> terms)
    {
        if (!isAnyUsed)
        {
            return [];
        }

        var used = new HashSet<string>();
        foreach (var term in terms)
        {
            term.Walk((current, _) =>
            {
                if (current is Term.Sort sort)
                {
                    Collect(sort.Level);
                }
                else if (current is Term.Global global)
                {
                    foreach (var level in global.Levels)
                    {
                        Collect(level);
                    }
                }

                return true;
            });
        }

        return used.Count == 0 ? [] : [.. elaborator.Globals.Scope.Universes.Union(bound).Where(used.Contains)];

        void Collect(Level level)
        {
            switch (level)
            {
                case Level.Parameter parameter:
                    used.Add(parameter.Name);
                    break;
                case Level.Offset offset:
                    Collect(offset.Base);
                    break;
                case Level.Maximum(var left, var right):
                    Collect(left);
                    Collect(right);
                    break;
                case Level.ImpredicativeMaximum(var left, var right):
                    Collect(left);
                    Collect(right);
                    break;
            }
        }
    }

    private bool IsInScope(string name) => bound.Contains(name) || elaborator.Globals.Scope.Universes.Contains(name);

    private Level Named(Word name)
    {
        if (name.Text is "_" or "")
        {
            return elaborator.Metavariables.FreshLevel();
        }

        if (IsInScope(name.Text) || elaborator.Options.MayAutoBind(name.Text))
        {
            Bind(name);
            isAnyUsed = true;
            return new Level.Parameter(name.Text);
        }

        elaborator.Report.Add(name.Span, Problems.Unknown("universe level", name.Text));
        return elaborator.Metavariables.FreshLevel();
    }
}
