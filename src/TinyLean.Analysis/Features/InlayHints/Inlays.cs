namespace TinyLean.Analysis.Features.InlayHints;

[Flags]
internal enum InlayKinds
{
    None = 0,
    InferredTypes = 1,
    Placeholders = 2,
    ImplicitArguments = 4,
}

/// <summary>Text to show after an offset. If it had to be cut short, <c>Full</c> is all of it.</summary>
internal sealed record Inlay(int Offset, InlayKinds Kind, string Text, string? Full);

/// <summary>
/// Shows what the elaborator has worked out: types that were left out, solved placeholders and implicit arguments.
/// </summary>
internal sealed class Inlays(CheckedDeclaration declaration)
{
    private const int Longest = 48;

    private readonly IReadOnlyList<Fact> facts = declaration.Result.Facts;
    private readonly Printer printer = new(declaration.CreateGlobals());

    public static Task<List<Inlay>> InAsync(
        Snapshot snapshot, Span span, InlayKinds kinds, CancellationToken cancellation = default)
    {
        return snapshot.GatherAsync(span, Gather, cancellation);

        IEnumerable<Inlay> Gather(CheckedDeclaration declaration) =>
            new Inlays(declaration).Of(kinds).Where(inlay => span.Touches(inlay.Offset));
    }

    private static bool IsKnown(Value value) =>
        !Probe.Ask(() => value.Mentions(head => head is Flexible or ErrorValue), otherwise: true);

    private IEnumerable<Inlay> Of(InlayKinds kinds) =>
        (kinds.HasFlag(InlayKinds.Placeholders) ? Placeholders() : [])
        .Concat(kinds.HasFlag(InlayKinds.ImplicitArguments) ? ImplicitArguments() : [])
        .Concat(kinds.HasFlag(InlayKinds.InferredTypes) ? Types() : [])
        .OrderBy(inlay => inlay.Offset);

    /// <summary>Notation brings binders of its own, which the user has not written and has no place for a type in.</summary>
    private IEnumerable<Inlay> Types()
    {
        var inferred = facts.OfType<InferredTypeFact>()
            .DistinctBy(fact => (fact.Span, fact.IsResult))
            .OrderBy(fact => fact.IsResult)
            .ToList();
        var untyped = (inferred.Count == 0 ? [] : declaration.Syntax.Command.DescendantsAndSelf()).SelectMany(node => node switch
        {
            BinderGroup { Type: null } group => group.Names.Select(name => (name.Span, false)),
            BoundedBinder bounded => [(bounded.Name.Span, false)],
            LocalDefinition { Type: null } local => [(local.Binders.LastOrDefault()?.Span ?? local.Name?.Span ?? default, true)],
            DefinitionCommand { Signature: { Type: null } signature } definition =>
                [(signature.Binders.LastOrDefault()?.Span ?? signature.Name?.Segments[^1].Span ?? definition.KeywordSpan, true)],
            _ => [],
        }).ToHashSet();
        return
            from fact in inferred
            where fact.Span.Length > 0 && untyped.Contains((fact.Span, fact.IsResult)) && IsKnown(fact.Type)
            select Make(fact.Span.End, InlayKinds.InferredTypes, $": {printer.Print(fact.Scope, fact.Type)}");
    }

    private IEnumerable<Inlay> Placeholders() =>
        from hole in facts.OfType<HoleFact>().DistinctBy(hole => hole.Span)
        where declaration.Syntax.Text.AsSpan(hole.Span.Start, hole.Span.Length) is "_"
        let value = hole.Metavariable?.FoundValue()
        where value is not null && IsKnown(value)
        select Make(hole.Span.End, InlayKinds.Placeholders, $":= {printer.Print(hole.Scope, value)}");

    /// <summary>They follow the name of the function, written as named arguments are. Operators get none.</summary>
    private IEnumerable<Inlay> ImplicitArguments()
    {
        var names = Mentions.In(declaration).Where(mention => !mention.IsOperator)
            .ToLookup(mention => mention.Span.End, mention => mention.Name);
        bool IsNamed(CallFact call) =>
            names[call.Function.End].Any(name => call.Constant is null || name == Names.Last(call.Constant.Name));

        return
            from call in facts.OfType<CallFact>().Where(IsNamed).DistinctBy(call => call.Function.End)
            from argument in call.Arguments
            where argument is { Span: null, Parameter.Kind: BinderKind.Implicit or BinderKind.StrictImplicit }
            where !call.SkipsParameters
            let value = call.Scope.Evaluate(argument.Term)
            where IsKnown(value)
            let text = $"({argument.Parameter.Name} := {printer.Print(call.Scope, value)})"
            select Make(call.Function.End, InlayKinds.ImplicitArguments, text);
    }

    private Inlay Make(int offset, InlayKinds kind, string text)
    {
        var shown = Facts.OneLine(text, Longest);
        return new(declaration.Start + offset, kind, shown, shown == Facts.OneLine(text) ? null : text);
    }
}
