using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.DeclarationGrammar;
using static TinyLean.Syntax.Grammar.MacroGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.ScopeGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Commands, and with them the root of the grammar.</summary>
internal static class CommandGrammar
{
    /// <summary>A command and whatever stray text follows it. It takes at least one token, unless at the end.</summary>
    public static readonly Parser<Token, Command> Whole = Custom(ParseWhole);

    private static readonly Dispatch<Command> Keyed = new Dispatch<Command>(Category.Command, "a command")
        .On("def", () => Definition(DefinitionKeyword.Def))
        .On("theorem", () => Definition(DefinitionKeyword.Theorem))
        .On("abbrev", () => Definition(DefinitionKeyword.Abbrev))
        .On("example", () => Definition(DefinitionKeyword.Example))
        .On("instance", () => Definition(DefinitionKeyword.Instance))
        .On("axiom", () => Definition(DefinitionKeyword.Axiom))
        .On("opaque", () => Definition(DefinitionKeyword.Opaque))
        .On("inductive", () => Inductive(isClass: false))
        .On("structure", () => Structure(isClass: false))
        .On("class", () => Choice(
            Literal("inductive", isQuiet: true).Then(Inductive(isClass: true)).Select(Command (command) => command),
            Structure(isClass: true).Select(Command (command) => command)))
        .On("mutual", () => Mutual)
        .On("deriving", () => Deriving)
        .On("namespace", () => RequiredDotted(Category.NewName).Select(name => new NamespaceCommand(name)))
        .On("section", () => OnSameLine(Category.NewName).Select(name => new SectionCommand(name)))
        .On("end", () => OnSameLine(Category.NamespaceName).Select(name => new EndCommand(name)))
        .On("variable", () => Setting(Variable))
        .On("include omit", () => Setting(Include))
        .On("universe", () => Setting(Universe))
        .On("open", () => Setting(Open))
        .On("export", () => Export)
        .On("set_option", () => Setting(SetOption))
        .On("import", () => Import)
        .OnHidden("module prelude", () => AtomGrammar.Constant(new HeaderCommand()))
        .On("attribute", () => Setting(ScopeGrammar.Attribute))
        .On("infix", () => Operator(Fixity.Infix))
        .On("infixl", () => Operator(Fixity.InfixLeft))
        .On("infixr", () => Operator(Fixity.InfixRight))
        .On("prefix", () => Operator(Fixity.Prefix))
        .On("postfix", () => Operator(Fixity.Postfix))
        .On("#check", () => Query(QueryKeyword.Check))
        .On("#check_failure", () => Query(QueryKeyword.CheckFailure))
        .On("#eval #eval!", () => Query(QueryKeyword.Eval))
        .On("#reduce", () => Query(QueryKeyword.Reduce))
        .On("#synth", () => Query(QueryKeyword.Synth))
        .On("#guard", () => Query(QueryKeyword.Guard))
        .On("#print", () => Print)
        .On("#guard_msgs", () => GuardMessages)
        .On("#exit", () => Custom(Exit))
        .On("notation", () => Notation)
        .On("syntax", () => MacroGrammar.Syntax)
        .On("declare_syntax_cat", () => DeclareCategory)
        .On("macro", () => Macro)
        .On("macro_rules", () => MacroRules)
        .OnHidden("elab", () => Elaborator)
        .OnHidden("elab_rules", () => ElaboratorRules)
        .OnHidden("binder_predicate initialize unif_hint simproc", () => Lacking)
        .OnHidden("#help #where #version #check_simp #check_tactic #guard_expr", () => Lacking);

    /// <summary>A command inside another. Where none starts, the dispatch notes what was expected.</summary>
    private static readonly Parser<Token, Command> Inner =
        Nested(() => Choice(When((_, token) => IsFirstWord(token) || token.IsLast, Whole), Keyed));

    /// <summary>Whether a token can be the first of a command, one that we lack included.</summary>
    public static bool IsFirstWord(Token token) => !token.IsInterpolated && (IsFirstWord(token.Key) || token.Embedded is Command);

    public static bool IsBuiltin(string key) => Keyed.Has(key);

    public static bool IsFirstWord(string key) =>
        (Keyed.Has(key) && key is not ("module" or "prelude")) || ModifierGrammar.IsModifier(key) || key is ['#', .., not '['];

    /// <summary>A term and nothing else, as the subject of a query.</summary>
    public static Parser<Token, Command> LoneTerm(QueryKeyword keyword) => Custom<Command>((context, ref state) =>
    {
        context.Layout = new Layout(-1);
        var subject = RequiredTerm.Run(ref state)!;
        while (!context.Current.IsLast)
        {
            context.ReportUnexpected();
            context.Pass(ref state);
        }

        return new QueryCommand(keyword, default, subject) { Span = new Span(0, context.Gap.End) };
    });

    private static Parser<Token, Command> Lacking => Custom<Command>((context, ref _) =>
    {
        context.Mistakes.ReportUnsupported(context.SpanOf(context.Previous), $"'{context.Previous.Text}'");
        return new ErrorCommand();
    });

    /// <summary>Without its <c>end</c>, a block whose members are indented stops where the indentation does.</summary>
    private static Parser<Token, MutualCommand> Mutual => Custom((context, ref state) =>
    {
        var members = new List<Command>();
        var margin = context.Current.Indent > context.Margin ? context.Margin : -1;
        while (IsMember(context.Current) && (context.Current.Indent > margin || IsEnded(context)) && Inner.Run(ref state) is { } member)
        {
            members.Add(member);
        }

        return new MutualCommand([.. members]);
    }).Before(Required(Anywhere(AsWord(Literal("end"))), MissingWord));

    private static Parser<Token, DerivingCommand> Deriving => Map(
        (classes, types) => new DerivingCommand(classes, types),
        Expect("instance").Then(Separated(RequiredDotted(Category.Reference), ",")),
        Expect("for").Then(Separated(RequiredDotted(Category.Reference), ",")));

    private static Parser<Token, ImportCommand> Import =>
        Optional(When((context, token) => context.After(token) is { Kind: TokenKind.Name, StartsLine: false }, Literal("all")))
            .Then(RequiredDotted(Category.ModuleName)).Select(module => new ImportCommand(module));

    private static Parser<Token, GuardMessagesCommand> GuardMessages => Map(
        (keyword, options, body) => new GuardMessagesCommand(keyword.Span, null, options, body),
        AsWord(Previous),
        OrEmpty(Bracketed("(", CommaList(Located(
            Sequence(Name(Category.None), Optional(Literal(":=")).Then(Name(Category.None)))
                .Select(words => new GuardOption(words)))))),
        Expect("in").Then(Required<Command>(Inner, new ErrorCommand())));

    private static Parser<Token, PrintCommand> Print => Map(
        (keyword, axioms, name) => new PrintCommand(keyword.Span, axioms is not null, name),
        AsWord(Previous),
        Optional(When((context, token) => token.IsLast || context.Sees(context.After(token)), Literal("axioms"))),
        RequiredDotted(Category.Reference));

    private static Parser<Token, QueryCommand> Query(QueryKeyword keyword) =>
        Map((word, subject) => new QueryCommand(keyword, word.Span, subject), AsWord(Previous), RequiredTerm);

    private static Parser<Token, DottedName?> OnSameLine(Category category) =>
        Optional(When((context, token) => !token.StartsLine && !IsFirstWord(token), Dotted(category)));

    /// <summary>A command that <c>in</c> may confine to the next one.</summary>
    private static Parser<Token, Command> Setting<T>(Parser<Token, T> rest)
        where T : Command => Map(
        Command (keyword, setting, body) =>
            body is null ? setting : new InCommand(setting with { Span = keyword.Span.Cover(setting.Span) }, body),
        AsWord(Previous),
        Located(rest),
        Optional(Literal("in", isQuiet: true).Then(Required<Command>(Inner, new ErrorCommand()))));

    /// <summary>Whether nothing but members come before a bare <c>end</c>.</summary>
    private static bool IsEnded(ParseContext context)
    {
        var token = context.Current;
        while (IsMember(token) || token.Key == "deriving" || !context.Interrupts(token))
        {
            token = context.After(token);
        }

        return token.Key == "end" && context.After(token).StartsLine;
    }

    private static bool IsMember(Token token) =>
        token.Key is "def" or "theorem" or "abbrev" or "example" or "instance" or "opaque"
        || token.Key is "inductive" or "structure" or "class" || ModifierGrammar.IsModifier(token.Key);

    private static Command ParseWhole(ParseContext context, ref ParseState<Token> state)
    {
        var (start, margin, layout) = (context.Current, context.Margin, context.Layout);
        context.Mistakes.Resume();
        var modifiers = ModifierGrammar.OfCommand.Run(ref state)!;
        context.Margin = context.Current.Kind == TokenKind.End ? start.Indent : Math.Min(start.Indent, context.Current.Indent);
        context.Layout = new Layout(context.Margin) { Start = context.Current };
        context.Miss(ModifierGrammar.Words);
        var keyword = context.Current;
        var command = UserGrammar.Leading(context, BuiltinItems.Command, Keyed.Has(keyword.Key), ref state) switch
        {
            null => ByAttribute(modifiers, context, ref state) ?? Keyed.Run(ref state) ?? Unknown(start, context, ref state),
            ErrorExpression => new ErrorCommand(),
            var node => node as Command ?? new UserCommand(node),
        };
        if (!context.Current.IsLast && (context.Mistakes.IsMuted || !IsEnd(context, context.Current)))
        {
            context.ReportUnexpected();
            context.SkipDeclaration(ref state);
        }

        (context.Margin, context.Layout) = (margin, layout);
        command = Modified(command, modifiers, start == keyword ? null : start, context);
        var span = start == context.Current || context.Site is not null ? context.Gap : new Span(start.DocumentedStart - context.Origin, context.Gap.End);
        return (context.Mistakes.IsAbandoned ? Abandoned(command) : command) with { Span = span };
    }

    /// <summary>
    /// Unexpected text at the margin or after a blank line makes a declaration of its own, and leaves this one whole.
    /// </summary>
    private static bool IsEnd(ParseContext context, Token token) =>
        IsFirstWord(token) || !context.Sees(token) || token.LineBreaks > 1;

    private static ErrorCommand Unknown(Token start, ParseContext context, ref ParseState<Token> state)
    {
        if (context.Current != start || start.IsLast)
        {
            context.ReportMissing();
            return new ErrorCommand();
        }

        if (start.Key == "lemma")
        {
            context.Mistakes.Report(
                new SyntaxError(context.SpanOf(start), "syntax", "'lemma' is no keyword: write 'theorem'", "theorem"));
        }

        context.ReportUnexpected();
        context.Pass(ref state);
        return new ErrorCommand();
    }

    private static Command Modified(Command command, Modifiers modifiers, Token? firstModifier, ParseContext context)
    {
        switch (command)
        {
            case DefinitionCommand definition:
                return definition with { Modifiers = modifiers };
            case InductiveCommand inductive:
                return inductive with { Modifiers = modifiers };
            case StructureCommand structure:
                return structure with { Modifiers = modifiers };
            case OperatorCommand declared:
                return declared with { Modifiers = modifiers };
            case SyntaxCommand syntax:
                return syntax with { Modifiers = modifiers };
            case UserCommand user when modifiers != Modifiers.None:
                return user with { Modifiers = modifiers };
            case SectionCommand section:
                return section with { Modifiers = modifiers };
            case GuardMessagesCommand guard when firstModifier is null:
                return guard with { Expected = modifiers.Documentation };
            case not (ImportCommand or ErrorCommand) when firstModifier is not null:
                context.Mistakes.Report(
                    context.SpanOf(firstModifier), $"'{firstModifier.Text}' must be followed by a declaration");
                break;
        }

        return command;
    }

    /// <summary>What is kept of a command that is nested too deeply.</summary>
    private static Command Abandoned(Command command) => command switch
    {
        DefinitionCommand { Signature.IsBroken: false, Value: { } value } definition =>
            definition with { Value = Missing(value.Span) },
        DefinitionCommand { Signature: var signature } definition => definition with
        {
            Signature = signature with { Binders = [], Type = Missing(signature.Span with { Start = signature.Span.End }) },
            Value = Missing(signature.Span with { Start = signature.Span.End }),
            Priority = null,
        },
        MutualCommand => command,
        _ => new ErrorCommand(),
    };

    private static ExitCommand Exit(ParseContext context, ref ParseState<Token> state)
    {
        var keyword = context.SpanOf(context.Previous);
        while (!context.Current.IsLast)
        {
            context.Pass(ref state);
        }

        return new ExitCommand(keyword);
    }
}
