namespace TinyLean.Analysis.Features.Actions.Fixes;

/// <summary>
/// Binds an unknown name in a signature: before the first binder that mentions it, with the type that its uses then give it.
/// </summary>
internal sealed class MissingBinders(CheckedDeclaration declaration, CancellationToken cancellation)
{
    public IEnumerable<Proposal> For(string name, Span span)
    {
        if (OffsetFor(name, span) is not { } offset)
        {
            return [];
        }

        var place = new Span(offset, offset).Shift(declaration.Start);
        var lead = char.IsWhiteSpace(declaration.Syntax.Text[offset - 1]) ? "" : " ";
        var result = new Trial(declaration, cancellation).Run(new(place, $"{lead}{{{name}}} "), recordsFacts: true);
        var inferred =
            result.Facts.OfType<InferredTypeFact>().FirstOrDefault(fact => fact.Span.Start == offset + lead.Length + 1);
        var type = inferred is null ? null : Write(inferred.Scope, inferred.Type.Force());
        var binder = type is null || type.Contains('\n') ? $"{{{name}}}" : $"{{{name} : {type}}}";
        return [new($"Bind '{name}' as an implicit parameter", ActionKinds.QuickFix, new TextEdit(place, $"{lead}{binder} "))];
    }

    private static bool IsPolymorphic(Level level) => level.Resolve().HasAtom(_ => true);

    private int? OffsetFor(string name, Span span)
    {
        var owner = declaration.Syntax.Command.PathTo(span.Start)
            .LastOrDefault(node => node is Signature or ConstructorDeclaration);
        var (binders, type) = owner switch
        {
            Signature signature => (signature.Binders, signature.Type),
            ConstructorDeclaration constructor => (constructor.Binders, constructor.Type),
            _ => ([], null),
        };
        var user = binders.FirstOrDefault(binder =>
            binder.DescendantsAndSelf().Any(node => node is Identifier identifier && identifier.Name.Segments[0].Text == name));
        return user?.Span.Start ?? (type is null ? null : declaration.Syntax.Text.LastIndexOf(':', type.Span.Start));
    }

    /// <summary>Null if the type has parts that the user could not write here.</summary>
    private string? Write(Scope scope, Value type) => type switch
    {
        Value.Sort sort when IsPolymorphic(sort.Level) => "Type",
        _ when type.Mentions(head => head is Flexible or ErrorValue) => null,
        _ when scope.Quote(type).HasChild((part, _) => part is Term.Sort sort && IsPolymorphic(sort.Level)) => null,
        _ => new Printer(new Globals(declaration.Environment, declaration.Scope)).Print(scope, type),
    };
}
