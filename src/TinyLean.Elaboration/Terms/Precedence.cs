namespace TinyLean.Elaboration.Terms;

/// <summary>Turns a flat chain of operands and symbols into a tree, by precedence climbing over the operators in scope.</summary>
/// <param name="elaborator">Where to report a mistake, if anywhere.</param>
internal sealed class Precedence(Globals globals, OperatorChain chain, Elaborator? elaborator = null)
{
    private const int Argument = 1023;
    private const int LongestOperator = 16;

    private readonly List<Node> items = [];
    private int position;
    private bool isBroken;

    public Precedence(Elaborator elaborator, OperatorChain chain) : this(elaborator.Globals, chain, elaborator)
    {
    }

    /// <summary>The operators that are part of the language, because they stand for no function.</summary>
    private static (Fixity Fixity, int Precedence)? Builtin(string symbol) => symbol switch
    {
        "→" => (Fixity.InfixRight, 25),
        "matches" => (Fixity.Infix, 50),
        "|" => (Fixity.InfixLeft, 51),
        "▸" => (Fixity.InfixRight, 75),
        "<|" or "$" => (Fixity.InfixRight, 10),
        "|>" => (Fixity.InfixLeft, 10),
        "↑" or "⇑" or "↥" => (Fixity.Prefix, 1024),
        _ => null,
    };

    public Expression Resolve()
    {
        Tokenize();
        var tree = Climb(0);
        while (position < items.Count)
        {
            var stray = (OperatorSymbol)items[position++];
            Complain(stray.Span, $"'{stray.Text}' needs parentheses here");
            tree = Broken(tree, position < items.Count ? Climb(0) : tree);
        }

        // With an operator unknown or misplaced, the shape of the rest is a guess, and so is its type.
        return isBroken ? Broken(tree, tree) : tree;
    }

    /// <summary>Joins symbols that touch, and splits them again into the longest operators that are known.</summary>
    private void Tokenize()
    {
        for (var index = 0; index < chain.Items.Length; index++)
        {
            if (chain.Items[index] is not OperatorSymbol(var text) { Span: var span, Inner: null })
            {
                items.Add(chain.Items[index]);
                continue;
            }

            while (index + 1 < chain.Items.Length && chain.Items[index + 1] is OperatorSymbol { Inner: null } next && next.Span.Start == span.End)
            {
                text += next.Text;
                span = span.Cover(next.Span);
                index++;
            }

            while (text.Length > 0)
            {
                var length = Enumerable.Range(1, Math.Min(text.Length, LongestOperator))
                    .LastOrDefault(candidate => IsKnown(text[..candidate]), text.Length);
                var end = length == text.Length ? span.End : Math.Min(span.Start + length, span.End);
                items.Add(new OperatorSymbol(text[..length]) { Span = new(span.Start, end) });
                (text, span) = (text[length..], new(end, span.End));
            }
        }
    }

    private bool IsKnown(string symbol) => Builtin(symbol) is not null || Entries(symbol).Count > 0;

    private List<OperatorEntry> Entries(string symbol) => globals.Find<OperatorEntry>(Table.Operator, symbol);

    /// <summary>The newest declaration decides how a symbol is parsed; all that agree are its meanings, newest first.</summary>
    private (Fixity Fixity, int Precedence, List<OperatorEntry> Meanings)? Lookup(OperatorSymbol symbol, Func<Fixity, bool> fits)
    {
        if (Builtin(symbol.Text) is var (fixity, precedence) && fits(fixity)
            && !(symbol.Text is "⇑" or "↥" or "|" && Entries(symbol.Text).Exists(entry => fits(entry.Fixity))))
        {
            return (fixity, precedence, []);
        }

        var meanings = Entries(symbol.Text).FindAll(entry => fits(entry.Fixity));
        meanings.Reverse();
        meanings = meanings.Count > 1 ? [.. meanings.DistinctBy(meaning => meaning.Rule?.Kind ?? (object)meaning)] : meanings;
        return meanings is [var newest, ..] ? (newest.Fixity, newest.Precedence, meanings) : null;
    }

    private Expression Climb(int least)
    {
        Budget.GuardStack();
        var left = Operand();
        var most = int.MaxValue;
        while (position < items.Count)
        {
            var symbol = items[position] as OperatorSymbol;
            var infix = symbol is null ? null : Lookup(symbol, fixity => fixity is not (Fixity.Prefix or Fixity.Postfix));
            var postfix = symbol is null ? null : Lookup(symbol, fixity => fixity is Fixity.Postfix);
            if ((IsOperandAt(position + 1) ? infix ?? postfix : postfix ?? infix) is var (fixity, precedence, meanings))
            {
                if (precedence < least || precedence > most)
                {
                    break;
                }

                position++;
                var leastOnRight = RightOf(meanings) ?? (fixity is Fixity.InfixRight ? precedence : precedence + 1);
                Expression Finish(Expression operand) =>
                    Combine(symbol!, meanings, fixity is Fixity.Postfix ? [operand] : [operand, Climb(leastOnRight)]);

                // An operator that binds tighter than application takes only the last argument.
                left = precedence >= Argument && left is Call { Arguments: [.. var earlier, { Name: null } last] } call
                    ? WithArgument(call, earlier, Finish(last.Value))
                    : Finish(left);
                most = fixity is Fixity.Infix ? precedence - 1 : int.MaxValue;
            }
            else if (symbol is not null && !IsKnown(symbol.Text))
            {
                Complain(items[position++].Span, $"unknown operator '{symbol.Text}'");
                left = Broken(left, position < items.Count ? Climb(Argument) : left);
            }
            else if (least < Argument)
            {
                var argument = Climb(Argument);
                var span = left.Span.Cover(argument.Span);
                left = argument is Call call && symbol is null
                    ? new Call(left, [.. SyntaxBuilder.Positional(call.Function), .. call.Arguments]) { Span = span }
                    : SyntaxBuilder.Apply(span, left, argument);
            }
            else
            {
                break;
            }
        }

        return left;
    }

    private Expression Operand()
    {
        if (position == items.Count)
        {
            var end = new Span(chain.Span.End, chain.Span.End);
            Complain(end, $"expected a term after '{((OperatorSymbol)items[^1]).Text}'");
            return new ErrorExpression { Span = end };
        }

        if (items[position++] is not OperatorSymbol symbol)
        {
            return (Expression)items[position - 1];
        }

        if (Lookup(symbol, fixity => fixity is Fixity.Prefix) is not var (_, precedence, meanings))
        {
            var message = IsKnown(symbol.Text) ? $"expected a term before '{symbol.Text}'" : $"unknown operator '{symbol.Text}'";
            Complain(symbol.Span, message);
            var missing = new ErrorExpression { Span = symbol.Span };
            return position < items.Count ? Broken(missing, Climb(Argument)) : missing;
        }

        // An operator that binds tighter than application takes only the function, and leaves the arguments.
        if (precedence >= Argument && position < items.Count
            && items[position] is Call { Arguments: [{ Name: null } first, .. var rest] } call)
        {
            items[position] = rest.Length == 0
                ? first.Value
                : new Call(first.Value, rest) { Span = new(first.Span.Start, call.Span.End) };
            return Combine(symbol, meanings, [call.Function]);
        }

        return Combine(symbol, meanings, [Climb(RightOf(meanings) ?? precedence)]);
    }

    private bool IsOperandAt(int index) => index < items.Count
        && (items[index] is not OperatorSymbol symbol || Lookup(symbol, fixity => fixity is Fixity.Prefix) is not null);

    private static int? RightOf(List<OperatorEntry> meanings) => meanings.FirstOrDefault()?.Rule?.Right?.Precedence;

    private static Call WithArgument(Call call, Argument[] earlier, Expression last) =>
        call with { Arguments = [.. earlier, .. SyntaxBuilder.Positional(last)], Span = call.Span.Cover(last.Span) };

    private static Expression Combine(OperatorSymbol symbol, List<OperatorEntry> meanings, Expression[] operands)
    {
        var span = symbol.Span.Cover(operands[0].Span).Cover(operands[^1].Span);
        return symbol.Text switch
        {
            "<|" or "$" => SyntaxBuilder.Apply(span, operands[0], operands[1]),
            "|>" => SyntaxBuilder.Apply(span, operands[1], operands[0]),
            _ => new OperatorApplication(symbol, meanings, operands) { Span = span },
        };
    }

    /// <summary>An error that still has its operands checked.</summary>
    private static Call Broken(Expression left, Expression right)
    {
        var error = new ErrorExpression { Span = new(left.Span.Start, left.Span.Start) };
        return SyntaxBuilder.Apply(left.Span.Cover(right.Span), error, ReferenceEquals(left, right) ? [left] : [left, right]);
    }

    private void Complain(Span span, string message)
    {
        // The parser may have reported what cut the chain short.
        var isReported = isBroken || elaborator is null || elaborator.Request.Declaration.Errors
            .Any(error => chain.Span.Touches(error.Span.Start) || error.Span.Start == chain.Span.End + 1);
        if (!isReported)
        {
            elaborator!.Report.Add(span, Problems.Syntax(message));
        }

        isBroken = true;
    }
}
