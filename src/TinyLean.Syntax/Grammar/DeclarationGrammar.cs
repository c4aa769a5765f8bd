using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.BinderGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Definitions, inductive types and structures. Each parser is for what follows the keyword.</summary>
internal static class DeclarationGrammar
{
    public static Parser<Token, InductiveCommand> Inductive(bool isClass) => Closed(
        Map(
            (signature, constructors, deriving) =>
                new InductiveCommand(Modifiers.None, isClass, signature, constructors, deriving, null),
            Signature(Optional(RequiredDotted(Category.NewName)), TypeAnnotation),
            Optional(Choice(Literal("where"), Literal(":=", isQuiet: true))).Then(Unexpected).Then(OrEmpty(Arms(Constructor))),
            Deriving).IfLossy(command => command with { IsBroken = true }),
        command => command.Signature,
        (command, name) => command with { ClosingOpen = name });

    public static Parser<Token, StructureCommand> Structure(bool isClass) => Closed(
        Map(
            (signature, parents, sort, constructor, fields, deriving) => new StructureCommand(
                Modifiers.None,
                isClass,
                sort is null ? signature : signature with { Type = sort, Span = signature.Span.Cover(sort.Span) },
                parents,
                constructor?.Name,
                fields,
                deriving,
                null)
            {
                ConstructorModifiers = constructor?.Modifiers ?? Modifiers.None,
            },
            Signature(Optional(RequiredDotted(Category.NewName)), TypeAnnotation),
            OrEmpty(Literal("extends").Then(Separated(Hypothesis.Then(RequiredTerm), ","))),
            TypeAnnotation,
            Optional(Choice(Literal("where"), Literal(":=", isQuiet: true)))
                .Then(Optional(When(IsConstructorName, Map(
                    (modifiers, name) => new ConstructorDeclaration(modifiers, name, [], [], null),
                    ModifierGrammar.OfMember,
                    Anywhere(RequiredName(Category.NewName)).Before(Expect("::")))))),
            OrEmpty(When((context, _) => context.Previous.Key is "where" or ":=" or "::", RecordGrammar.Declarations)),
            Unexpected.Then(Deriving)).IfLossy(command => command with { IsBroken = true }),
        command => command.Signature,
        (command, name) => command with { ClosingOpen = name });

    public static Parser<Token, DefinitionCommand> Definition(DefinitionKeyword keyword)
    {
        var name = keyword switch
        {
            DefinitionKeyword.Example => Absent<DottedName>(),
            DefinitionKeyword.Instance => Optional(Dotted(Category.NewName)),
            _ => Optional(RequiredDotted(Category.NewName)),
        };
        var type = keyword is DefinitionKeyword.Theorem or DefinitionKeyword.Instance or DefinitionKeyword.Axiom
            ? Optional(RequiredType)
            : TypeAnnotation;
        var value = keyword switch
        {
            DefinitionKeyword.Axiom => Absent<Expression>(),
            DefinitionKeyword.Opaque => Optional(Value),
            _ => Optional(RequiredValue),
        };
        return Map(
            (word, priority, signature, body, hints, helpers, laterHints, deriving) => new DefinitionCommand(
                Modifiers.None, keyword, word.Span, Checked(signature, body), WithHelpers(body, helpers), priority)
            {
                Termination = hints ?? laterHints,
                Deriving = deriving,
            },
            AsWord(Previous),
            keyword == DefinitionKeyword.Instance ? Optional(Option("priority")) : Absent<Expression>(),
            Signature(name, type),
            value,
            TerminationGrammar.Hints,
            OrEmpty(When((context, token) => keyword != DefinitionKeyword.Axiom && context.FollowsValue(token), Helpers)),
            TerminationGrammar.Hints,
            OrEmpty(When((_, token) => keyword == DefinitionKeyword.Def && token.Key == "deriving", Deriving)));
    }

    /// <summary>A definition after <c>where</c> or <c>let rec</c>, with its modifiers and its hints about termination.</summary>
    public static Parser<Token, LocalDefinition> Helper(Parser<Token, LocalDefinition> definition) => Map(
        (modifiers, local, hints) => local with { Modifiers = modifiers, Termination = hints, Span = local.Span.Cover(hints?.Span ?? local.Span) },
        ModifierGrammar.OfMember,
        definition,
        TerminationGrammar.Hints);

    /// <summary><c>(name := value)</c> after a keyword.</summary>
    public static Parser<Token, Expression> Option(string name) => When(
        (context, token) => token.Key == "(" && context.Peek(1).Key == name && context.Peek(2).Key == ":=",
        Bracketed("(", Literal(name).Then(After(":="))));

    private static Parser<Token, Expression> RequiredType => Required(Literal(":").Then(Statement), Missing);

    private static Parser<Token, Expression> Value => Choice(
        Literal(":=").Then(Resumed).Then(RequiredTerm), MatchGrammar.Equations(RequiredTerm), RecordGrammar.Where);

    private static Parser<Token, Token> Resumed => Custom((context, ref _) =>
    {
        context.Mistakes.Resume();
        return context.Previous;
    });

    /// <summary>After a broken signature, the value is looked for further on.</summary>
    private static Parser<Token, Expression> RequiredValue
    {
        get
        {
            var value = Value;
            return Custom((context, ref state) =>
            {
                if (value.Run(ref state) is { } found)
                {
                    return found;
                }

                var start = context.Current;
                if (context.SkipTo(":=", ref state) || context.SkipTo("where", ref state))
                {
                    value.Run(ref state);
                }
                else if (context.Current.Key is "by" or "calc" or "match" or "let" or "have" or "show" or "suffices" or "if")
                {
                    // No type takes these as arguments, so only the ':=' is missing.
                    return RequiredTerm.Run(ref state);
                }

                return Missing(context.SpanFrom(start));
            });
        }
    }

    private static Parser<Token, ConstructorDeclaration> Constructor => Map(
        (modifiers, name, parts, type) => new ConstructorDeclaration(
            modifiers, name, [.. parts.OfType<BinderSyntax>()], [.. parts.OfType<Argument>()], type),
        ModifierGrammar.OfMember,
        RequiredName(Category.NewName),
        Many(Choice(ApplicationRule.Named.Select(Node (argument) => argument), Binder.Select(Node (binder) => binder))),
        TypeAnnotation);

    private static Parser<Token, DottedName[]> Deriving => OrEmpty(When(
        (context, token) => token.IsLast || context.After(token).Key != "instance",
        Literal("deriving").Then(Separated(RequiredDotted(Category.Reference), ","))));

    /// <summary>Skips text that no constructor or field could be, so that those after it are kept.</summary>
    private static Parser<Token, Token> Unexpected => Custom((context, ref state) =>
    {
        context.SkipUnexpected(isOnOwnLine: true, ref state);
        return context.Previous;
    });

    /// <summary>Where the value could not be found, the signature may have taken some of it, or lost some of its own.</summary>
    private static Signature Checked(Signature signature, Expression? value) =>
        value is ErrorExpression { Span: var lost }
            && (lost.Length > 0 || (lost.Start == signature.Span.End && signature.Type is not Identifier))
            ? signature with { IsBroken = true }
            : signature;

    private static Parser<Token, Signature> Signature(Parser<Token, DottedName?> name, Parser<Token, Expression?> type) =>
        Located(Map(
            (declared, universes, binders, result) => new Signature(declared, universes, binders, result),
            name,
            OrEmpty(LevelGrammar.Parameters),
            Many(Binder),
            type)).IfLossy(signature => signature with { IsBroken = true });

    private static Parser<Token, LocalDefinition[]> Helpers => OrEmpty(Literal("where", isQuiet: true).Then(
        Fields(Helper(When(IsDefinition, ControlGrammar.Definition(Optional(NewName)))))));

    private static Expression? WithHelpers(Expression? body, LocalDefinition[] helpers) =>
        body is not null && helpers is [.., var last] ? new LetRecursive(helpers, body) { Span = body.Span.Cover(last.Span) } : body;

    private static bool IsDefinition(ParseContext context, Token token) =>
        token.Kind == TokenKind.Name && !context.IsStopWord(token) && !context.Interrupts(token);

    private static bool IsConstructorName(ParseContext context, Token token) =>
        NameThen("::")(context, ModifierGrammar.IsModifier(token.Key) ? context.After(token) : token);

    public static Parser<Token, TerminationHints?> Termination => TerminationGrammar.Hints;

    /// <summary>Takes an <c>open</c> of just the declared name as the end of the declaration.</summary>
    private static Parser<Token, T> Closed<T>(
        Parser<Token, T> declaration, Func<T, Signature> signature, Func<T, DottedName, T> close)
        where T : Command
    {
        var open = Anywhere(Literal("open")).Then(Anywhere(RequiredDotted(Category.NamespaceName)));
        return Custom((context, ref state) =>
        {
            var command = declaration.Run(ref state)!;
            return context.Current.Key == "open" && OpensJust(context, signature(command).Name!)
                ? close(command, open.Run(ref state)!)
                : command;
        });
    }

    private static bool OpensJust(ParseContext context, DottedName name)
    {
        var next = context.Peek(name.Segments.Length * 2);
        return Enumerable.Range(0, name.Segments.Length).All(index =>
                context.Peek((index * 2) + 1) is { Kind: TokenKind.Name } word && word.Text == name.Segments[index].Text
                && (index == 0 || context.Peek(index * 2).Key == "."))
            && next.Key != "in" && next.Kind != TokenKind.Cursor
            && (!context.Sees(next) || CommandGrammar.IsFirstWord(next)
                || (next.Kind != TokenKind.Name && next.Key is not ("(" or ".")));
    }
}
