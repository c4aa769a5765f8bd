namespace TinyLean.Analysis.Imports;

/// <summary>An import at the head of a file: the module that it stands for, or why there is none.</summary>
/// <param name="Index">Its position among the file's declarations.</param>
/// <param name="Span">The span of the module's name in the file.</param>
internal sealed record Import(int Index, Span Span, string Name, Snapshot? Target = null, Diagnostic? Error = null)
{
    /// <summary>The package of the module, if it is one that TinyLean does not have.</summary>
    public string? MissingPackage { get; init; }

    public bool LacksPackage => MissingPackage is not null || Target is { LacksPackage: true };
}

/// <summary>
/// Takes the snapshots of a document and of all that it imports, imports first. Every import that lies on a cycle is refused,
/// so the outcome does not depend on which file was asked for first, and checking can never wait for itself.
/// </summary>
internal sealed class ImportGraph(ModuleFinder finder, Func<Document, IReadOnlyList<Import>, Snapshot> takeSnapshot)
{
    private readonly Dictionary<Document, List<Edge>> edges = [];

    public void Build(Document root)
    {
        var hasCycle = false;
        Walk(root, _ => { }, () => hasCycle = true);
        if (hasCycle)
        {
            RefuseCycles();
        }

        // The members of a cycle get their snapshots together, or a later walk from one of them would not come round.
        foreach (var document in edges.Keys.ToList().Where(document => document.Snapshot is null))
        {
            Walk(document, Finish, () => { });
        }
    }

    /// <summary>
    /// A depth-first walk over the documents that have no snapshot, with its own stack since chains may be long.
    /// </summary>
    private void Walk(Document root, Action<Document> leave, Action meetCycle)
    {
        var isOnPath = new Dictionary<Document, bool> { [root] = true };
        var path = new Stack<(Document Document, int Next)>([(root, 0)]);
        while (path.TryPop(out var top))
        {
            var outgoing = EdgesOf(top.Document);
            if (top.Next == outgoing.Count)
            {
                isOnPath[top.Document] = false;
                leave(top.Document);
                continue;
            }

            path.Push((top.Document, top.Next + 1));
            if (outgoing[top.Next] is { Import.Error: null, Target: { Snapshot: null } target })
            {
                if (isOnPath.TryAdd(target, true))
                {
                    path.Push((target, 0));
                }
                else if (isOnPath[target])
                {
                    meetCycle();
                }
            }
        }
    }

    private List<Edge> EdgesOf(Document document)
    {
        if (!edges.TryGetValue(document, out var found))
        {
            edges[document] = found = FindEdges(document);
        }

        return found;
    }

    private List<Edge> FindEdges(Document document)
    {
        var found = new List<Edge>();
        var declarations = document.Source!.Tree.Declarations;
        for (var index = 0; index < declarations.Count && !Lakefile.IsScript(document.Path); index++)
        {
            var (declaration, start) = declarations[index];
            if (declaration.Command is ImportCommand { Module: var name })
            {
                var import = new Import(index, name.Span.Shift(start), name.Text);

                // What a module of the prelude imports comes from the image.
                var isSought = !name.IsMissing && !PreludeModules.IsModule(document.Path);
                var target = isSought ? finder.Find(document, name, declaration.Text) : null;
                var isLost = target is null && isSought;
                found.Add(new Edge(isLost ? Explain(import, finder.ProjectOf(document), found) : import, target));
            }
            else if (declaration.Command is not (ErrorCommand or HeaderCommand))
            {
                break;
            }
        }

        return found;
    }

    /// <summary>What TinyLean has of Lean's own libraries is in the prelude. Another package is reported once.</summary>
    private static Import Explain(Import lost, LakeProject? project, List<Edge> earlier)
    {
        if (lost.Name.Split('.')[0] is "Init" or "Std" or "Lean")
        {
            return lost;
        }

        if (MissingPackages.PackageOf(lost.Name, project) is not { } package)
        {
            return lost with { Error = ImportErrors.NotFound(lost, project is not null) };
        }

        var isReported = earlier.Exists(edge => edge.Import.MissingPackage == package);
        return lost with { MissingPackage = package, Error = isReported ? null : ImportErrors.MissingPackage(lost, package) };
    }

    private void RefuseCycles()
    {
        foreach (var (document, outgoing) in edges.ToList())
        {
            foreach (var edge in outgoing)
            {
                if (edge.Target is not null && Route(edge, document) is { } names)
                {
                    edge.Import = edge.Import with { Error = ImportErrors.Cycle(edge.Import, names) };
                }
            }
        }
    }

    /// <summary>
    /// The modules on a shortest way that starts with this import and ends at the goal, or null if there is none.
    /// </summary>
    private List<string>? Route(Edge first, Document goal)
    {
        var cameFrom = new Dictionary<Document, (Edge Edge, Document? Source)> { [first.Target!] = (first, null) };
        var queue = new Queue<Document>([first.Target!]);
        while (!cameFrom.ContainsKey(goal) && queue.TryDequeue(out var document))
        {
            foreach (var edge in EdgesOf(document))
            {
                if (edge.Target is { } target && cameFrom.TryAdd(target, (edge, document)))
                {
                    queue.Enqueue(target);
                }
            }
        }

        var names = new List<string>();
        for (var step = cameFrom.ContainsKey(goal) ? goal : null; step is not null; step = cameFrom[step].Source)
        {
            names.Insert(0, cameFrom[step].Edge.Import.Name);
        }

        return names.Count > 0 ? names : null;
    }

    private void Finish(Document document) =>
        document.Snapshot = takeSnapshot(document, edges[document].ConvertAll(edge => edge.Resolve()));

    private sealed class Edge(Import import, Document? target)
    {
        public Import Import { get; set; } = import;

        public Document? Target { get; } = target;

        /// <summary>The import with its target's snapshot, which must have been taken.</summary>
        public Import Resolve() => Import.Error is null ? Import with { Target = Target?.Snapshot } : Import;
    }
}
