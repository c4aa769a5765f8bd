using System.Numerics;

namespace TinyLean.Elaboration.Terms;

/// <summary>Expands the forms that only abbreviate other terms. Patterns share them.</summary>
internal sealed class Shorthands(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Expression Expand(Expression expression) => expression switch
    {
        LetPattern(var pattern, null, var value, var body) => SyntaxBuilder.Match(expression.Span, value, pattern, body),
        LetPattern(var pattern, { } type, var value, var body) =>
            SyntaxBuilder.Match(expression.Span, new Ascription(value, type) { Span = value.Span }, pattern, body),
        SufficesExpression(var name, var type, var reason, var rest) =>
            new LetExpression(IsHave: true, new(name, [], type, rest) { Span = type.Span }, reason) { Span = expression.Span },
        IfExpression conditional => If(conditional),
        ScientificLiteral(var mantissa, var exponent) => terms.Prelude(
            expression.Span,
            Known.OfScientificOfScientific,
            Raw(mantissa, expression.Span),
            terms.Prelude(expression.Span, exponent.Sign < 0 ? Known.BoolTrue : Known.BoolFalse),
            Raw(BigInteger.Abs(exponent), expression.Span)),
        BitVectorLiteral(var value, var width) => terms.Prelude(expression.Span, Known.BitVecOfNat, width, value),
        ArrayExpression array => Array(array),
        CollectionLiteral { Items: [] } => terms.Prelude(expression.Span, Known.EmptyCollectionEmptyCollection),
        CollectionLiteral { Items: [.. var items, var last] } => items.Reverse().Aggregate(
            terms.Prelude(expression.Span, Known.SingletonSingleton, last),
            (rest, item) => terms.Prelude(expression.Span, Known.InsertInsert, item, rest)),
        SliceExpression slice => Slice(slice),
        PanicExpression panic => Panic(panic.Span, panic.Message ?? Text("unreachable code has been reached", panic.Span)),
        AssertExpression(var condition, var body) =>
            terms.Prelude(expression.Span, Known.Ite, condition, body, Panic(expression.Span, Violation(condition))),
        TraceExpression(var message, var body) => terms.Prelude(
            expression.Span, Known.DebugTrace, Shown(message), SyntaxBuilder.Function((Word?)null, body)),
        PrintExpression(var message) => terms.Prelude(expression.Span, Known.IOPrintln, message),
        _ => expression,
    };

    private static Numeral Raw(BigInteger value, Span span) => new(value, IsRaw: true) { Span = span };

    private static StringLiteral Text(string text, Span span) => new(text) { Span = span };

    private Expression Shown(Expression value) => terms.Prelude(value.Span, Known.ToStringMethod, value);

    private Expression If(IfExpression conditional)
    {
        var (name, condition, then, otherwise) = conditional;
        return name is null || conditional.IsBoolean
            ? terms.Prelude(conditional.Span, conditional.IsBoolean ? Known.Cond : Known.Ite, condition, then, otherwise)
            : terms.Prelude(
                conditional.Span, Known.Dite, condition, SyntaxBuilder.Function(name, then), SyntaxBuilder.Function(name, otherwise));
    }

    private Expression Array(ArrayExpression literal)
    {
        var span = literal.Span;
        var array = terms.Prelude(span, Known.ListToArray, new ListExpression(literal.Items) { Span = span });
        if (!literal.IsVector)
        {
            return array;
        }

        var size = SyntaxBuilder.Named("n", new Numeral(literal.Items.Length) { Span = span });
        var arguments = SyntaxBuilder.Positional(array, terms.Prelude(span, Known.Rfl));
        return new Call(terms.Prelude(span, Known.VectorMk), [size, .. arguments]) { Span = span };
    }

    private Expression Slice(SliceExpression slice)
    {
        var start = slice.Start ?? new Numeral(0) { Span = slice.Span };
        return terms.Prelude(slice.Span, Known.ArrayToSubarray, slice.End is null ? [slice.Target, start] : [slice.Target, start, slice.End]);
    }

    private StringLiteral Violation(Expression condition)
    {
        var text = elaborator.Request.Declaration.Text;
        var written = elaborator.Report.IsElsewhere ? "" : $": {text[condition.Span.Start..condition.Span.End]}";
        return Text($"assertion violation{written}", condition.Span);
    }

    /// <summary>Lines count from the start of the declaration, so that the term stays right when the declaration moves.</summary>
    private Expression Panic(Span span, Expression message)
    {
        var text = elaborator.Request.Declaration.Text;
        var before = text.AsSpan(0, Math.Min(span.Start, text.Length));
        var owner = elaborator.Drafts.Symbols is [var first, ..] ? first.Name : "_eval";
        return terms.Prelude(
            span,
            Known.PanicAt,
            Text(owner, span),
            Raw(before.Count('\n'), span),
            Raw(before.Length - before.LastIndexOf('\n') - 1, span),
            message);
    }
}
