namespace TinyLean.Analysis.Features.Shared;

/// <summary>A span in a file.</summary>
internal sealed record Place(Snapshot Snapshot, Span Span);

/// <summary>The identity of what a name means, which is the same from every file.</summary>
internal abstract record Entity
{
    /// <summary>
    /// Known by where its name is written, so that a field is one thing as a projection and as a local of its structure.
    /// </summary>
    public sealed record Written(string Path, int Offset) : Entity;

    /// <summary>A constant whose name is written nowhere, such as a recursor.</summary>
    public sealed record Generated(string Module, string Name) : Entity;

    public sealed record Namespace(string Name) : Entity;

    /// <summary>Records are structural, so all their labels that are spelt alike are one.</summary>
    public sealed record Label(string Name) : Entity;
}

/// <summary>Follows a mention to what it means, and to where that is declared.</summary>
internal static class Entities
{
    public static Entity? Of(CheckedDeclaration declaration, Mention mention) => mention.Target switch
    {
        Target.Namespace(var name) => new Entity.Namespace(name),
        Target.Label label => new Entity.Label(label.Name),
        Target.Global(var constant) when !mention.IsDeclaration && !IsWritten(declaration.OriginOf(constant), mention.Name) =>
            new Entity.Generated(constant.Module, constant.Name),
        _ => PlaceOf(declaration, mention) is var (snapshot, span) ? new Entity.Written(snapshot.Path, span.Start) : null,
    };

    /// <summary>Where a constant, a local or a parameter is declared. For a generated constant, where its type is.</summary>
    public static Place? PlaceOf(CheckedDeclaration declaration, Mention mention) => mention.Target switch
    {
        Target.Bound => mention.Site is { } site ? PlaceOf(declaration, site) : null,
        _ when mention.IsDeclaration => new Place(declaration.Snapshot, mention.Span.Shift(declaration.Start)),
        Target.Global(var constant) => PlaceOf(declaration, constant),
        Target.Parameter(null, var name, _) =>
            LocalFunction(declaration, mention) is { } function ? Parameter(function, name) : null,
        Target.Parameter({ } owner, var name, _) => declaration.OriginOf(owner) is { } origin ? Parameter(origin, name) : null,
        _ => null,
    };

    public static Place? PlaceOf(CheckedDeclaration declaration, Constant constant) =>
        (declaration.OriginOf(constant) ?? Owner(declaration, constant)) is { } origin
            ? new Place(origin.Snapshot, origin.NameSpan)
            : null;

    /// <summary>The constant for a <c>let rec</c> function counts as generated, but its last segment is written.</summary>
    private static bool IsWritten(Origin? origin, string name) =>
        origin is not null && (!origin.Source.IsGenerated || origin.Snapshot.Text[origin.NameSpan] == name);

    private static Origin? Owner(CheckedDeclaration declaration, Constant constant)
    {
        var owner = declaration.CreateGlobals().Exactly(Names.Parent(constant.Name))
            .FindLast(symbol => symbol.Constant.Module == constant.Module);
        return owner is null ? null : declaration.OriginOf(owner.Constant);
    }

    /// <summary>
    /// A section variable is bound further up. A reused result may know that declaration by an older object with the same text.
    /// </summary>
    private static Place? PlaceOf(CheckedDeclaration declaration, Site site) => Upwards(declaration.Snapshot, declaration.Index)
        .Where(placed => placed.Declaration.Text == site.Declaration.Text)
        .Select(placed => new Place(declaration.Snapshot, site.Span.Shift(placed.Start)))
        .FirstOrDefault();

    private static IEnumerable<PlacedDeclaration> Upwards(Snapshot snapshot, int index) =>
        Enumerable.Range(0, index + 1).Select(distance => snapshot.Tree.Declarations[index - distance]);

    private static Place? LocalFunction(CheckedDeclaration declaration, Mention argument)
    {
        var call = declaration.Syntax.Command.PathTo(argument.Span.Start).OfType<Call>().LastOrDefault();
        var function = call is null ? null : Mentions.At(declaration, declaration.Start + call.Function.Span.End - 1);
        return function is { Target: Target.Bound or Target.Label, Site: { } site } ? PlaceOf(declaration, site) : null;
    }

    /// <summary>
    /// A constant's parameter is bound in its signature, in its type, in the signature of its own type, or by <c>variable</c>.
    /// </summary>
    private static Place? Parameter(Origin origin, string name)
    {
        var (snapshot, start) = (origin.Snapshot, origin.Declaration.Start);
        if (Array.FindLast(origin.Source.Parameters, parameter => parameter.Name == name) is (not null, var span))
        {
            return new Place(snapshot, span.Shift(start));
        }

        var variables =
            from placed in Upwards(snapshot, origin.Index)
            where placed.Declaration.Command is VariableCommand
            let binders = ((VariableCommand)placed.Declaration.Command).Binders
            from word in Bound(binders.Where(binder => binder is BinderGroup { Type: not null }), null)
            where word.Text == name
            select new Place(snapshot, word.Span.Shift(placed.Start));
        return Parameter(new Place(snapshot, origin.NameSpan), name) ?? variables.FirstOrDefault();
    }

    private static Place? Parameter(Place function, string name)
    {
        var tree = function.Snapshot.Tree;
        var (syntax, start) = tree.Declarations[tree.IndexAt(function.Span.Start)];
        var word = syntax.Command.PathTo(function.Span.Start - start).Reverse()
            .SelectMany(ParametersOf)
            .FirstOrDefault(word => word.Text == name);
        return word is null ? null : function with { Span = word.Span.Shift(start) };
    }

    private static IEnumerable<Word> ParametersOf(Node node) => node switch
    {
        Signature signature => Bound(signature.Binders, signature.Type),
        LocalDefinition local => Bound(local.Binders, local.Type ?? local.Value),
        ConstructorDeclaration constructor => Bound(constructor.Binders, constructor.Type),
        FieldDeclaration field => Bound(field.Binders, field.Type),
        BinderGroup group => Bound([], group.Type),
        InductiveCommand inductive => ParametersOf(inductive.Signature),
        StructureCommand structure => ParametersOf(structure.Signature),
        _ => [],
    };

    private static IEnumerable<Word> Bound(IEnumerable<BinderSyntax> binders, Expression? type) =>
        binders.OfType<BinderGroup>().SelectMany(group => group.Names).Concat(type switch
        {
            Quantified quantified => Bound(quantified.Binders, quantified.Body),
            FunctionExpression function => Bound(function.Binders, function.Body),
            Parenthesized parenthesized => Bound([], parenthesized.Inner),
            OperatorChain { Items: [.., Expression last] } => Bound([], last),
            _ => [],
        });
}
