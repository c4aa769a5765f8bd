namespace TinyLean.Analysis.Features.Navigation;

/// <summary>Goes from a name to where it is declared, to where its type is, or to the instances of its class.</summary>
internal static class Destinations
{
    public static async Task<List<Place>> DefinitionAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default)
    {
        var index = snapshot.Tree.IndexAt(offset);
        if (snapshot.Imports.FirstOrDefault(import => import.Index == index && import.Span.Touches(offset))?.Target is { } module)
        {
            return [new Place(module, default)];
        }

        return await snapshot.ReadAsync(offset, found => Definition(found, offset), cancellation).ConfigureAwait(false) ?? [];
    }

    public static async Task<List<Place>> TypeDefinitionAsync(
        Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        await snapshot.ReadAsync(offset, found => TypeDefinition(found, offset), cancellation).ConfigureAwait(false) ?? [];

    /// <summary>
    /// The instances of the class at the cursor, or of the class whose field is there, in the workspace and the prelude.
    /// </summary>
    public static async Task<List<Place>> ImplementationsAsync(
        Workspace workspace, Snapshot snapshot, int offset, CancellationToken cancellation = default)
    {
        if (await snapshot.ReadAsync(offset, declaration => Mentions.At(declaration, offset), cancellation).ConfigureAwait(false)
            is not { Target: Target.Global(var constant) }
            || (constant.Traits.Projects?.Structure ?? constant) is not { Traits.IsClass: true } subject)
        {
            return [];
        }

        var places = new List<Place>();
        foreach (var document in References.SearchScope(workspace, snapshot, subject.Module))
        {
            var declared = document.GatherAsync(declaration => Instances(declaration, declaration.Result.Entries), cancellation);
            places.AddRange(await declared.ConfigureAwait(false));
        }

        var here = await snapshot.DeclarationAtAsync(offset, cancellation).ConfigureAwait(false);
        places.AddRange(Instances(here!, PreludeModules.SeenFrom("").Find(new Key(Table.Instance, subject.Name))));
        return [.. places.DistinctBy(place => (place.Snapshot.Path, place.Span))];

        IEnumerable<Place> Instances(CheckedDeclaration declaration, IEnumerable<Entry> entries) => entries
            .OfType<InstanceEntry>()
            .Where(entry => entry.ClassName == subject.Name && IsOfSubject(entry.Constant))
            .Select(entry => Entities.PlaceOf(declaration, entry.Constant))
            .OfType<Place>();

        bool IsOfSubject(Constant instance) =>
            NameKinds.Conclusion(instance.Type).Spine().Head is not Term.Global { Constant: Inductive head }
            || head.Module == subject.Module;
    }

    private static List<Place>? Definition(CheckedDeclaration declaration, int offset)
    {
        if (NotationUses.At(declaration, offset) is { } notation)
        {
            return [notation.Place];
        }

        if (Mentions.At(declaration, offset) is not { } found)
        {
            return null;
        }

        var meanings = Mentions.In(declaration).Where(mention => mention.Span == found.Span).Reverse();
        var places = meanings.Select(mention => mention.Target switch
        {
            Target.Namespace(var name) => Namespace(declaration.Snapshot, name),
            Target.Label label when !mention.IsDeclaration => Labels.PlaceOf(declaration, mention, label),
            Target.Parameter({ } owner, _, _) => Entities.PlaceOf(declaration, mention) ?? Entities.PlaceOf(declaration, owner),
            _ => Entities.PlaceOf(declaration, mention),
        });
        return [.. places.OfType<Place>().Distinct()];
    }

    /// <summary>The first command that enters a namespace, in this file or else in its imports.</summary>
    private static Place? Namespace(Snapshot snapshot, string name)
    {
        var entrances =
            from file in snapshot.Imports.Select(import => import.Target).OfType<Snapshot>().Prepend(snapshot)
            from entry in Outlines.Flatten(Outlines.Of(file.Tree))
            where entry.Item.Kind is NameKind.Namespace && Names.IsWithin(entry.FullName, name)
            select new Place(file, entry.Item.NameSpan);
        return entrances.FirstOrDefault();
    }

    private static List<Place>? TypeDefinition(CheckedDeclaration declaration, int offset)
    {
        var type = Mentions.At(declaration, offset) switch
        {
            { Target: Target.Global(var constant), IsOperator: false } => constant.Type.Evaluate(Context.Empty),
            { Target: Target.Bound(var local) } => local.Type,
            { Target: Target.Parameter parameter } => parameter.Type,
            { Target: Target.Label label } => label.Type,
            _ => declaration.Result.Innermost<TermFact>(fact => fact.Span.Touches(offset - declaration.Start))?.Type,
        };
        var place = (type is null ? null : Facts.Split(type).Result as Neutral)?.Head switch
        {
            Reference reference => Entities.PlaceOf(declaration, reference.Constant),
            Variable variable => Mentions.In(declaration)
                .Where(mention => mention.Target is Target.Bound(var local) && local.Value == variable)
                .Select(mention => Entities.PlaceOf(declaration, mention)).FirstOrDefault(),
            _ => null,
        };
        return place is null ? null : [place];
    }
}
