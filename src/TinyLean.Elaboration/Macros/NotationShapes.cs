using System.Globalization;

namespace TinyLean.Elaboration.Macros;

/// <summary>A notation is printed if it stands for a constant applied to constants, literals and its variables, each once.</summary>
internal sealed class NotationShapes(Elaborator elaborator, SyntaxRule rule)
{
    private readonly List<string?> unused = [.. rule.Items.OfType<SyntaxItem.Nonterminal>().Select(item => item.Variable)];

    public (Constant Constant, ArgumentShape[] Arguments)? Of(Expression meaning)
    {
        var (head, arguments) = Spine(meaning);
        return ConstantOf(head) is { } constant && ShapesOf(arguments) is { } shapes && unused.TrueForAll(name => name is null) ? (constant, shapes) : null;
    }

    private static (Expression Head, Argument[] Arguments) Spine(Expression term) =>
        term.WithoutParentheses() is var bare && bare is Call call ? (call.Function, call.Arguments) : (bare, []);

    private Constant? ConstantOf(Expression head) =>
        head is Identifier { IsExplicit: false, Name: var name } && !rule.Items.Any(item => item.Variable == name.Text)
        && elaborator.Terms.Applications.Resolve(name) is ([var symbol], var length) && length == name.Segments.Length
            ? symbol.Constant
            : null;

    private ArgumentShape[]? ShapesOf(Argument[] arguments)
    {
        ArgumentShape[] shapes = [.. arguments.Select(argument => argument.Name is null ? ShapeOf(argument.Value) : null).OfType<ArgumentShape>()];
        return shapes.Length == arguments.Length ? shapes : null;
    }

    private ArgumentShape? ShapeOf(Expression term)
    {
        Budget.GuardStack();
        switch (Spine(term))
        {
            case (Identifier variable, []) when unused.IndexOf(variable.Name.Text) is >= 0 and var index:
                unused[index] = null;
                return new ArgumentShape.Operand(index);
            case (Placeholder, []):
                return new ArgumentShape.Anything();
            case (ListExpression([]), []):
                return new ArgumentShape.Application(Known.ListNil, []);
            case (CollectionLiteral([]), []):
                return new ArgumentShape.Application(Known.EmptyCollectionEmptyCollection, []);
            case (Numeral numeral, []):
                return new ArgumentShape.Literal(numeral.Value.ToString(CultureInfo.InvariantCulture));
            case (StringLiteral text, []):
                return new ArgumentShape.Literal($"\"{text.Value}\"");
            case var (head, arguments):
                var name = head is DotIdentifier dot ? $".{dot.Name.Text}" : ConstantOf(head)?.Name;
                return name is not null && ShapesOf(arguments) is { } shapes ? new ArgumentShape.Application(name, shapes) : null;
        }
    }
}
