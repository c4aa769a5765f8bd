using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.BinderGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Fields, declared and assigned, and the terms in braces.</summary>
internal static class RecordGrammar
{
    /// <summary>What follows an opening brace.</summary>
    public static Parser<Token, Expression> InBraces => Choice(
        When((context, token) => token.Kind == TokenKind.Name && context.After(token).Key is ":" or "//", Enclosed(Subtype)),
        When(IsSetBuilder, Unsupported<Expression>(new ErrorExpression(), "set-builder notation")),
        When(IsCollection, Enclosed(CommaList(TermGrammar.Term)).Select(Expression (items) => new CollectionLiteral(items))),
        Enclosed(StructureLiteral).IfLossy(literal => literal with { IsBroken = true }).Select(Expression (literal) => literal));

    /// <summary>What follows <c>record</c>.</summary>
    public static Parser<Token, RecordType> RecordType =>
        Anywhere(Bracketed("{", Declarations)).Select(fields => new RecordType(fields));

    public static Parser<Token, FieldDeclaration[]> Declarations => Fields(Declaration, NameThen(":"));

    public static Parser<Token, FieldAssignment[]> Assignments => Fields(Assignment(isInBrackets: true), NameThen(":="));

    /// <summary>The fields after the <c>where</c> of an instance.</summary>
    public static Parser<Token, Expression> Where => AsTerm(Literal("where")
        .Then(Fields(Assignment(isInBrackets: false), NameThen(":=")))
        .Select(fields => new StructureLiteral([], fields, null))
        .IfLossy(literal => literal with { IsBroken = true }));

    /// <summary>Whether a bracket holds a token, outside other brackets and before any field's value.</summary>
    public static bool Holds(ParseContext context, Token opener, string key)
    {
        var token = context.After(opener);
        while (token.Key != key && token.Key is not (":=" or "=>") && !Vocabulary.IsCloser(token.Key)
            && !context.Interrupts(token)
            && !(Vocabulary.CloserOf(token.Key) is not null && context.CloserOf(token) is null))
        {
            token = context.Beyond(token);
        }

        return token.Key == key;
    }

    private static Parser<Token, Expression> Subtype => Map(
        Expression (binder, property) => new Quantified(Quantifier.Subtype, [binder], property),
        Located(Map(
            (name, type) => new BinderGroup(Bracket.Explicit, [name], type), RequiredName(Category.NewName), TypeAnnotation)),
        After("//"));

    private static Parser<Token, StructureLiteral> StructureLiteral => Map(
        (sources, fields, ellipsis, type) => new StructureLiteral(sources, fields, type, ellipsis is not null),
        OrEmpty(
            When((context, _) => Holds(context, context.Previous, "with"), Separated(RequiredTerm, ",").Before(Expect("with")))),
        Assignments,
        Optional(Literal("..", isQuiet: true)),
        Optional(Literal(":", isQuiet: true).Then(RequiredTerm)));

    private static Parser<Token, FieldDeclaration> Declaration => Modified(
        Choice(
            InBrackets.Select(binder => (BinderGroup)binder).Select(group =>
                new FieldDeclaration(Modifiers.None, group.Bracket, group.Names, [], group.Type, group.Default)),
            Map(
                Field,
                AtLeastOne(NewName),
                Many(InBrackets),
                Optional(When((_, token) => token.Key != ":=", After(":"))),
                Optional(Literal(":=", isQuiet: true).Then(RequiredTerm)))));

    /// <summary>With no type, as in a new default <c>f x := e</c>, the names after the first are its parameters.</summary>
    private static FieldDeclaration Field(Word[] names, BinderSyntax[] binders, Expression? type, Expression? value)
    {
        if (type is null && names is [var name, .. [var first, ..] rest])
        {
            var parameters = new BinderGroup(Bracket.Explicit, rest, null) { Span = first.Span.Cover(rest[^1].Span) };
            (names, binders) = ([name], [parameters, .. binders]);
        }

        return new(Modifiers.None, Bracket.Explicit, names, binders, type, value);
    }

    private static Parser<Token, FieldDeclaration> Modified(Parser<Token, FieldDeclaration> declaration) =>
        Map((modifiers, field) => field with { Modifiers = modifiers }, ModifierGrammar.OfMember, declaration);

    /// <summary>In braces, a name alone stands for <c>name := name</c>, and a colon starts the type of the whole.</summary>
    private static Parser<Token, FieldAssignment> Assignment(bool isInBrackets)
    {
        var name = Name(Category.FieldName);
        var definition = Map(
            (path, binders, type, value) => new FieldAssignment(
                path.Segments[0], binders, type is null ? value : new Ascription(value, type) { Span = type.Span.Cover(value.Span) })
            {
                Path = path.Segments[1..],
            },
            Dotted(name),
            OrEmpty(When(
                (_, token) => token.Key is not (":" or ":=" or "|") && !token.StartsLine && !token.IsLast,
                AtLeastOne(FunctionBinder))),
            TypeAnnotation,
            Choice(MatchGrammar.OwnEquations, After(":=")));
        var bare = Dotted(name).Select(
            bare => new FieldAssignment(bare.Segments[0], [], new Identifier(bare) { Span = bare.Span }));
        return isInBrackets ? Choice(When(IsBare, bare), definition) : definition;
    }

    private static bool IsBare(ParseContext context, Token name) =>
        context.After(name) is var next
            && (next.Key is "," or "}" or ":" || (next.StartsLine && next.Column <= name.Column && next.Kind == TokenKind.Name));

    private static bool IsSetBuilder(ParseContext context, Token token) =>
        token.Kind == TokenKind.Name && context.After(token).Key is "|" or "∈" && !Holds(context, context.Previous, "=>")
        && context.CloserOf(context.Previous) is not null;

    /// <summary>Whether the braces hold terms that are more than names, with no sign of a field or a source.</summary>
    private static bool IsCollection(ParseContext context, Token first)
    {
        if (context.CloserOf(context.Previous) is not { } closer)
        {
            return false;
        }

        var isMoreThanNames = false;
        for (var token = first; token.Index < closer.Index; token = context.Beyond(token))
        {
            if (token.Key is ":=" or "with" or ".." or ":" or "|" || token.Kind == TokenKind.Cursor
                || (token == first && token.Kind == TokenKind.Name && context.After(token).Key == "="))
            {
                return false;
            }

            isMoreThanNames |= token.Key != "," && !(token.Kind == TokenKind.Name && IsBare(context, token));
        }

        return isMoreThanNames;
    }
}
