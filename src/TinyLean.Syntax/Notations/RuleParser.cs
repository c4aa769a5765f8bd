using Pidgin;
using static TinyLean.Syntax.Notations.SyntaxItem;

namespace TinyLean.Syntax.Notations;

/// <summary>
/// Interprets the syntax table, for one declaration. This is the one parser that backtracks: it tries every rule that may start
/// here and takes the longest match, as Lean does. Attempts are memoised, as in packrat parsing, so nesting costs no more.
/// </summary>
internal sealed class RuleParser(ParseContext context)
{
    private readonly Dictionary<(string Category, int Precedence, int Index, string? Stop), Attempt?> memo = [];
    private readonly List<string> missed = [];
    private Token? furthest;

    /// <summary>The best of the category's rules that start here. Nothing is taken until it is committed.</summary>
    public Attempt? Leading(string category, ref ParseState<Token> state) =>
        Memoised(category, -1, null, (_, ref inner) => Commit(Longest(category, null, 0, ref inner), ref inner), ref state);

    /// <summary>The same for a rule that goes on from the term before it, which the result leaves out.</summary>
    public Attempt? Trailing(ref ParseState<Token> state) => context.Table.StartsTermRule(context.Current.Key)
        ? Memoised(BuiltinItems.Term, -2, null, (_, ref inner) => Commit(Longest(BuiltinItems.Term, new Placeholder(), 0, ref inner), ref inner), ref state)
        : null;

    /// <summary>What a built-in parser makes of the same tokens.</summary>
    public Attempt? Builtin<T>(Parser<Token, T> parser, ref ParseState<Token> state) where T : Node =>
        Memoised("", parser.GetHashCode(), null, (_, ref inner) => parser.Run(ref inner), ref state);

    public Node? Commit(Attempt? attempt, ref ParseState<Token> state)
    {
        if (attempt is not null)
        {
            while (context.Current.Index < attempt.End.Index)
            {
                context.Pass(ref state);
            }

            context.Mistakes.Absorb(attempt.Mistakes);
        }

        return attempt?.Node;
    }

    /// <summary>After no rule has matched, reports what was missing where one got furthest. False if none got past its start.</summary>
    public bool ReportFailure(ref ParseState<Token> state)
    {
        if (furthest is null || furthest.Index <= context.Current.Index)
        {
            return false;
        }

        context.SkipUntil(furthest, ref state);
        missed.ForEach(label => context.Expected.Add(new([], Label: label)));
        context.ReportMissing();
        return true;
    }

    /// <summary>A user's category, by precedence climbing: one rule that starts here, and then any that go on from it.</summary>
    private Node? Category(Nonterminal item, ref ParseState<Token> state) => Commit(
        Memoised(item.Name, item.Precedence, null, (_, ref inner) =>
        {
            var result = Commit(Better(Try((_, ref at) => Embedded(item, ref at), ref inner), Longest(item.Name, null, item.Precedence, ref inner)), ref inner);
            while (result is not null && context.IsVisible && Longest(item.Name, result, item.Precedence, ref inner) is { } longer)
            {
                result = Commit(longer, ref inner);
            }

            return result;
        }, ref state),
        ref state);

    private static Attempt? Better(Attempt? first, Attempt? second) =>
        first is null || (second is not null && (second.IsClean, second.End.Index).CompareTo((first.IsClean, first.End.Index)) > 0)
            ? second
            : first;

    private static Node Group(List<Node> parts, Span span) => parts is [var only] ? only : new Repetition([.. parts]) { Span = span };

    private Attempt? Longest(string category, Node? left, int least, ref ParseState<Token> state)
    {
        Attempt? best = null;
        foreach (var rule in context.Table.RulesOf(category))
        {
            var leftPrecedence = (left as UserSyntax)?.Rule.Precedence ?? SyntaxRule.Maximum;
            if (rule.Precedence >= least && (left is null ? rule.Left is null : rule.Left?.Precedence <= leftPrecedence)
                && (rule.FirstKey is not { } key || key == context.Current.Key || context.Current.Kind is TokenKind.Cursor))
            {
                var attempt = Try((_, ref inner) => Rule(rule, rule.IsOperator ? null : left, ref inner), ref state);
                best = attempt?.End == context.Current ? best : Better(best, attempt);
            }
        }

        return best;
    }

    private UserSyntax? Rule(SyntaxRule rule, Node? left, ref ParseState<Token> state)
    {
        var start = context.Current;
        List<Node> parts = left is null ? [] : [left];
        if (!context.Descend(ref state) || !Items(rule.Inner, parts, null, ref state))
        {
            return null;
        }

        var span = context.SpanFrom(start);
        return new(rule, [.. parts]) { Span = span.Cover(left?.Span ?? span), Token = context.WordOf(start) };
    }

    /// <param name="follower">The token that comes after the items, at which a term among them must stop.</param>
    private bool Items(SyntaxItem[] items, List<Node> parts, string? follower, ref ParseState<Token> state)
    {
        for (var index = 0; index < items.Length; index++)
        {
            // Once a rule has begun, what it requires may stand in any column.
            if (index > 0 && items[index] is not Repeated && (items[index] is Terminal || !context.StartsCommand(context.Current)))
            {
                context.Admit();
            }

            var next = items.Skip(index + 1).SelectMany(item => item.DescendantsAndSelf()).OfType<Terminal>().FirstOrDefault();
            if (!Item(items[index], parts, next?.Key ?? follower, ref state))
            {
                return false;
            }
        }

        return true;
    }

    private bool Item(SyntaxItem item, List<Node> parts, string? follower, ref ParseState<Token> state)
    {
        switch (item)
        {
            case Terminal terminal:
                return Take(terminal, ref state);
            case Concatenation concatenation:
                return Items(concatenation.Items, parts, follower, ref state);
            case Nonterminal { Name: BuiltinItems.Space or BuiltinItems.NoSpace } test:
                return context.Current.IsAdjacent == (test.Name == BuiltinItems.NoSpace);
        }

        var part = item switch
        {
            Nonterminal nonterminal => Operand(nonterminal, follower, ref state),
            Alternation alternation => Choose(alternation, follower, ref state),
            _ => Repeat((Repeated)item, follower, ref state),
        };
        parts.AddRange(part is null ? [] : [part]);
        return part is not null;
    }

    private bool Take(Terminal terminal, ref ParseState<Token> state)
    {
        if (context.Current.Key == terminal.Key && context.IsVisible)
        {
            context.Take(ref state).IsUsedAsKeyword = true;
            return true;
        }

        context.Miss(new([terminal.Text], Label: ""), context.IsVisible);
        NoteMiss($"'{terminal.Text}'");
        return false;
    }

    public Node? Operand(Nonterminal item, string? follower, ref ParseState<Token> state)
    {
        var part = item.Name == BuiltinItems.Term ? Commit(Memoised(item.Name, item.Precedence, follower, Term, ref state), ref state)
            : context.Table.HasCategory(item.Name) && !BuiltinItems.IsExtensible(item.Name) || BuiltinItems.ParserOf(item.Name) is not { } parser ? Category(item, ref state)
            : Embedded(item, ref state) ?? (context.IsVisible || item.Name is "declVal" or "tacticSeq" or "optConfig" or "optDeclSig" ? parser.Run(ref state) : null);
        if (part is null)
        {
            NoteMiss(item.Name == BuiltinItems.Term ? "a term" : item.Name);
        }

        return part;

        Node? Term(ParseContext parse, ref ParseState<Token> inner)
        {
            var outer = parse.Layout.EndsTerm;
            parse.Layout = parse.Layout with
            {
                EndsTerm = (at, token) => token.Key == follower || outer?.Invoke(at, token) == true
                    || (token.Kind == TokenKind.Name && at.Table.Reserves(token.Key) && !at.Table.StartsTermRule(token.Key)),
            };
            return !parse.IsVisible || (parse.Current.Key == follower && !parse.Table.StartsTermRule(follower))
                ? null
                : (item.Precedence >= SyntaxRule.Argument ? AtomGrammar.Atom : TermGrammar.Term).Run(ref inner);
        }
    }

    /// <summary>An antiquotation with no category stands for a part of a named rule, and never for the whole.</summary>
    private Node? Embedded(Nonterminal item, ref ParseState<Token> state)
    {
        if (context.Current.Embedded is not { } node || !BuiltinItems.Admits(item.Name, node)
            || (node is Antiquotation(_, null) && context.Table.RuleNamed(item.Name) is not null))
        {
            return null;
        }

        context.Take(ref state);
        return node is Antiquotation hole ? hole with { Position = item.Name } : node;
    }

    /// <summary>A choice of bare tokens leaves the one that was taken, so that patterns can tell them apart.</summary>
    private Node? Choose(Alternation alternation, string? follower, ref ParseState<Token> state)
    {
        var (start, best) = (context.Current, default(Attempt));
        foreach (var choice in alternation.Choices)
        {
            best = Better(best, Try((_, ref inner) => Element(choice, follower, ref inner), ref state));
        }

        return Commit(best, ref state) is var node && node is Repetition([]) ? context.WordOf(start) : node;
    }

    private Repetition? Repeat(Repeated repeated, string? follower, ref ParseState<Token> state)
    {
        var (start, outer, elements) = (context.Current, context.Layout, new List<Node>());
        while (elements.Count < repeated.Most)
        {
            context.Layout = repeated.IsAligned && (context.Current == start ? context.IsVisible : IsBelow(start))
                ? outer.Under(start) with { Start = context.Current }
                : context.Layout;
            if (!context.IsVisible || Try((_, ref inner) => SpliceOrElement(repeated, follower, ref inner), ref state) is not { } next
                || next.End == context.Current)
            {
                break;
            }

            elements.Add(Commit(next, ref state)!);
            if (repeated.Separator is { } separator && !Take(separator, ref state) && !(repeated.IsAligned && IsBelow(start)))
            {
                break;
            }
        }

        context.Layout = outer;
        return elements.Count >= repeated.Least ? new([.. elements]) { Span = context.SpanFrom(start) } : null;
    }

    private bool IsBelow(Token first) => context.Current.StartsLine && context.Current.Column == first.Column && !context.StartsCommand(context.Current);

    private Node? SpliceOrElement(Repeated repeated, string? follower, ref ParseState<Token> state)
    {
        var (item, separator, isOptional) = (repeated.Item, repeated.Separator?.Key ?? follower, repeated.Most == 1);
        var outer = context.Layout.EndsTerm;
        context.Layout = context.Layout with { EndsTerm = (at, token) => token.Key == follower || outer?.Invoke(at, token) == true };
        if (context.Current.Embedded is Splice(Antiquotation hole, var isOption) splice && isOption == isOptional)
        {
            // The antiquotation is a whole element, or else the only part of one.
            var position = item.Parts.ToArray() is [Nonterminal only] ? only.Name : null;
            if (position is null || BuiltinItems.Admits(position, hole) || !context.Table.HasCategory(position))
            {
                context.Take(ref state);
                return splice with { Element = hole with { Position = position } };
            }

            return context.Table.RulesOf(position).FirstOrDefault(rule => rule.Items is [Nonterminal part] && part.Name == hole.Category) is { } rule
                && context.Take(ref state) is not null
                    ? splice with { Element = new UserSyntax(rule, [hole]) }
                    : null;
        }

        if (context.Current.Key != (isOptional ? Template.OptionStart : Template.SpliceStart))
        {
            return context.Current.Key == follower && item is Nonterminal { Name: BuiltinItems.Term } ? null : Element(item, separator, ref state);
        }

        context.Take(ref state);
        return Element(item, separator, ref state) is { } element && Take(new(Template.SpliceEnd), ref state)
            ? new Splice(element, isOptional) { Span = element.Span }
            : null;
    }

    private Node? Element(SyntaxItem item, string? follower, ref ParseState<Token> state)
    {
        var (start, parts) = (context.Current, new List<Node>());
        return Item(item, parts, follower, ref state) ? Group(parts, context.SpanFrom(start)) : null;
    }

    private Attempt? Memoised(string category, int precedence, string? stop, Step<Node> step, ref ParseState<Token> state)
    {
        // Failing while the first attempt is under way is what ends left recursion between categories.
        var key = (category, precedence, context.Current.Index, stop);
        return memo.TryAdd(key, null) ? memo[key] = Try(step, ref state) : memo[key];
    }

    private Attempt? Try(Step<Node> step, ref ParseState<Token> state)
    {
        var (start, previous, layout, depth, mistakes) = (context.Current, context.Previous, context.Layout, context.Depth, context.Mistakes);
        var bookmark = state.Bookmark();
        context.Mistakes = mistakes.Fork();
        var attempt = step(context, ref state) is { } node ? new Attempt(node, context.Current, context.Mistakes) : null;
        mistakes.NeedsStack |= context.Mistakes.NeedsStack;
        state.Rewind(bookmark);
        (context.Current, context.Previous, context.Layout, context.Depth, context.Mistakes) = (start, previous, layout, depth, mistakes);
        return attempt;
    }

    private void NoteMiss(string label)
    {
        if (context.Current.Index > (furthest?.Index ?? -1))
        {
            furthest = context.Current;
            missed.Clear();
        }

        missed.AddRange(context.Current == furthest ? [label] : []);
    }

    /// <summary>What a parser would give, where it would stop, and what it would report.</summary>
    internal sealed record Attempt(Node Node, Token End, Mistakes Mistakes)
    {
        public bool IsClean => Mistakes.Errors.Count == 0;
    }
}
