namespace TinyLean.Elaboration.Macros;

/// <summary>Expands macros, for one declaration. The newest that matches is tried first.</summary>
internal sealed class MacroExpander(Elaborator elaborator)
{
    private readonly Report report = elaborator.Report;
    private List<MacroEntry>? builtinMacros;
    private int depth;

    public Hygiene Hygiene { get; } = new();

    public SyntaxForms Forms => field ??= new(elaborator.Globals);

    public MacroRunner Runner => field ??= new(elaborator.Globals, Hygiene, Forms, elaborator.Request.Declaration.Text);

    public Quotations Quotations => field ??= new(elaborator);

    public TacticMacros Tactics => field ??= new(this, elaborator.Globals);

    /// <summary>Whether the declaration may hold syntax that is not in its text.</summary>
    public bool MayExpand => Hygiene.Next > Hygiene.None + 1 || elaborator.Request.Declaration.Table.Rules.Length > 0;

    /// <summary>What a marked name meant at its macro, if anything. It is read, so that an error in it explains what follows here.</summary>
    public List<Symbol>? MeaningOf(string name)
    {
        var symbols = Hygiene.MeaningOf(name);
        symbols?.ForEach(symbol => elaborator.Globals.Exactly(symbol.Name));
        return symbols;
    }

    public Typed Elaborate(Scope scope, UserSyntax syntax, Value? expected) => Nested(syntax, () =>
        Readings(scope, syntax).ConvertAll(Func<Typed> (reading) => () => elaborator.Terms.Elaborate(scope, reading, expected)) is [_, ..] readings
            ? elaborator.Terms.FirstThatFits(scope, syntax.Span, expected, [.. readings])
            : Typed.Error);

    /// <summary>Whether some macro is for a built-in term or command, or for an operator that needs none.</summary>
    public bool RedefinesBuiltins => (builtinMacros ??= elaborator.Globals.Find<MacroEntry>(Table.Macro, SyntaxForms.Builtin)).Count > 0;

    /// <summary>A built-in term with the meaning that a macro gives it, or null if none does.</summary>
    public Typed? Redefined(Scope scope, Expression term, Value? expected) =>
        term is not (OperatorChain or UserSyntax or Parenthesized) && Expansions(term, SyntaxForms.Builtin).FirstOrDefault() is { } expansion
            ? Nested(term, () => As<Expression>(term, expansion, "term") is { } meaning ? elaborator.Terms.Elaborate(scope, meaning, expected) : Typed.Error)
            : null;

    /// <summary>What a term may stand for: each overloaded notation, or else what the newest macro gives.</summary>
    public List<Expression> Readings(Scope scope, UserSyntax syntax)
    {
        var isOverloaded = elaborator.Globals.Find<MacroEntry>(Table.Macro, syntax.Rule.Kind) is [.., { IsOverload: true }];
        List<Node> expansions = [.. Expansions(syntax, syntax.Rule.Kind).Take(isOverloaded ? int.MaxValue : 1)];
        List<Expression> readings = [.. expansions.OfType<Expression>().Append(syntax.Rival).OfType<Expression>()];
        if (readings is [])
        {
            As<Expression>(syntax, expansions.FirstOrDefault(), "term");
        }

        if (report.RecordsFacts && readings is [var only] && ((only as Call)?.Function ?? only) is Identifier { Name: var head }
            && head.Span.Length == 0 && elaborator.Terms.Applications.Resolve(head).Symbols is [var symbol])
        {
            report.Name(syntax.Token.Span, scope, new Target.Global(symbol.Constant));
        }

        return readings;
    }

    /// <summary>Elaborates what a command stands for. False if it is built in, and no macro is for it.</summary>
    public bool Expand(Command command, Action<Command> elaborate)
    {
        var (syntax, modifiers) = command is UserCommand user ? (user.Syntax, user.Modifiers) : ((Node)command, Modifiers.None);
        var expansion = Expansions(syntax, SyntaxForms.KindOf(syntax)).FirstOrDefault();
        return (expansion is not null || command is UserCommand) && Nested(syntax, () =>
        {
            foreach (var part in (expansion as Repetition)?.Items ?? [expansion!])
            {
                if (As<Command>(syntax, part, "command") is { } next)
                {
                    elaborate(next is DefinitionCommand definition && modifiers != Modifiers.None ? definition with { Modifiers = modifiers } : next);
                }
            }

            return true;
        });
    }

    /// <summary>What each macro that takes the syntax makes of it, newest first. One that fails gives a <see cref="Failure"/>.</summary>
    public IEnumerable<Node> Expansions(Node syntax, string kind) =>
        Enumerable.Reverse(elaborator.Globals.Find<MacroEntry>(Table.Macro, kind))
            .Select(macro => (Macro: macro, Bindings: SyntaxMatcher.Match(Forms, macro.Pattern, macro.Variables, syntax)))
            .Where(match => match.Bindings is not null)
            .DistinctBy(match => match.Macro.Command, ReferenceEqualityComparer.Instance)
            .Select(match => Apply(match.Macro, match.Bindings!, syntax))
            .OfType<Node>();

    /// <summary>An expansion as what its place needs. Null after an error, which it is if there is no expansion.</summary>
    public T? As<T>(Node syntax, Node? expansion, string category) where T : Node
    {
        if (expansion is T fitting)
        {
            return fitting;
        }

        _ = expansion switch
        {
            Failure(null) => report.Taint(),
            Failure(var error) => report.Add(error.Span ?? syntax.Span, error.Problem),
            _ when syntax.DescendantsAndSelf().Any(IsError) => report.Taint(),
            null => report.Add(syntax.Span, Problems.Syntax("no macro rule matches this syntax")),
            _ => report.Add(syntax.Span, Problems.Syntax($"this macro stands where a {category} belongs, but gives something else")),
        };
        return null;
    }

    /// <summary>Counts one level of expansion around some work, so that an endless macro stops, and is blamed at its call.</summary>
    public T Nested<T>(Node syntax, Func<T> work)
    {
        if (depth >= elaborator.Options.MaxRecDepth)
        {
            elaborator.Blame.Interrupted = syntax.Span;
            throw new LimitException(Limit.MacroDepth);
        }

        depth++;
        try
        {
            return work();
        }
        finally
        {
            depth--;
        }
    }

    /// <summary>Expansions share their parts, so a walk over one is metered.</summary>
    private static bool IsError(Node node)
    {
        Budget.Spend();
        return node is ErrorExpression or ErrorTactic;
    }

    private Node? Apply(MacroEntry macro, Node[] bindings, Node syntax)
    {
        // What a command declares is meant to be used after it.
        var isHygienic = syntax is not (Command or UserSyntax { Rule.Category: BuiltinItems.Command });
        try
        {
            return macro.Expansion switch
            {
                Expansion.Quoted(var quotation, var sources) => Hygiene.Fill(
                    quotation, Array.ConvertAll(sources, source => bindings[source]), isHygienic ? Hygiene.Next++ : Hygiene.None, syntax.Span),
                Expansion.Program(var function, var takesParts) =>
                    Runner.Expand(function, takesParts ? new Repetition([.. bindings, syntax]) : syntax, syntax, isHygienic),
                _ => new Failure(null),
            };
        }
        catch (MacroException error)
        {
            return new Failure(error);
        }
        catch (LimitException)
        {
            elaborator.Blame.Interrupted ??= syntax.Span;
            throw;
        }
    }

    /// <param name="Error">Null if it is the macro's declaration that has an error.</param>
    private sealed record Failure(MacroException? Error) : Node
    {
        public override Node?[] Subnodes() => [];
    }
}
