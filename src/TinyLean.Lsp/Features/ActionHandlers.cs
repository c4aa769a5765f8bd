using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp.Features;

/// <summary>
/// Code actions. A search runs only once its action is chosen: when that is resolved, or else as a command.
/// A client that knows no action literals gets each action as a command.
/// </summary>
internal static class ActionHandlers
{
    private const string FillCommand = "tinylean.fillHole";
    private const string EditCommand = "tinylean.applyEdit";
    private const string NothingFound =
        "No term was found for this hole. Split on a variable or apply a function, and try again.";

    private static readonly Dictionary<ActionKinds, string> KindNames = new()
    {
        [ActionKinds.QuickFix] = "quickfix",
        [ActionKinds.Introduce] = "refactor.rewrite.introduce",
        [ActionKinds.Split] = "refactor.rewrite.split",
        [ActionKinds.Apply] = "refactor.rewrite.apply",
        [ActionKinds.Fill] = "refactor.rewrite.fill",
    };

    public static void Register(Routes routes)
    {
        routes.Advertise(server =>
        {
            server.CodeActionProvider = new CodeActionRegistrationOptions.StaticOptions
            {
                ResolveProvider = true,
                CodeActionKinds = new(KindNames.Values.Select(name => new CodeActionKind(name))),
            };
            server.ExecuteCommandProvider = new() { Commands = new(FillCommand, EditCommand) };
        });
        routes.OnDocument<Asked>(TextDocumentNames.CodeAction, ListAsync);
        routes.OnRequest<JObject>(TextDocumentNames.CodeActionResolve, async (action, cancellation) =>
        {
            if (action["data"] is JObject hole && await FillAsync(routes.Session, hole, cancellation) is { } edit)
            {
                action["edit"] = routes.Session.Client.Codec.Write(edit);
            }

            return action;
        });
        routes.OnRequest<Executed>(WorkspaceNames.ExecuteCommand, async (executed, cancellation) =>
        {
            var edit = executed switch
            {
                { Command: FillCommand, Arguments: [JObject hole] } => await FillAsync(routes.Session, hole, cancellation),
                { Command: EditCommand, Arguments: [JObject place, JObject offered] } => IfCurrent(routes.Session, place, offered),
                _ => throw RequestFailedException.BadParameters(
                    $"The commands are {FillCommand} and {EditCommand}, as code actions give them."),
            };
            if (edit is not null)
            {
                await routes.Session.Client.RequestAsync(WorkspaceNames.ApplyEdit, new { Edit = edit }).WaitAsync(cancellation);
            }

            return null;
        });
    }

    private static async Task<object?> ListAsync(Asked asked, DocumentRequest request)
    {
        var (session, snapshot, cancellation) = request;
        var wanted = asked.Context?.Only is [_, ..] only ? KindsWithin(only) : ActionKinds.All;
        var span = request.SpanOf(asked.Range);
        var actions = snapshot.IsPrelude
            ? []
            : await CodeActions.AtAsync(session.Workspace, snapshot, span, wanted, cancellation);
        var place = new Chosen(session.Addresses.UriOf(snapshot.Path), snapshot.Version, span.Start);
        return request.Client.Has("textDocument.codeAction.codeActionLiteralSupport")
            ? actions.Select(Translate)
            : actions.Select(AsCommand);

        object EditOf(Proposal action) => session.EditOf(new FileEdits(snapshot, action.Edits));

        object AsCommand(Proposal action) => action.Kind is ActionKinds.Fill
            ? new { action.Title, Command = FillCommand, Arguments = new object[] { place } }
            : new { action.Title, Command = EditCommand, Arguments = new[] { place, EditOf(action) } };

        JObject Translate(Proposal action)
        {
            var hole = action.Kind is ActionKinds.Fill ? place : null;
            var resolves = request.Client.Lists("textDocument.codeAction.resolveSupport.properties", "edit");
            var written = (JObject)request.Client.Codec.Write(new
            {
                action.Title,
                Kind = KindNames[action.Kind],
                IsPreferred = action.IsPreferred ? true : (bool?)null,
                Diagnostics = action.Fixes is { } fixes
                    ? asked.Context?.Diagnostics?.Where(diagnostic =>
                        request.SpanOf(Codec.Read<Range>(diagnostic["range"]!)) == fixes)
                    : null,
                Edit = hole is null ? EditOf(action) : null,
                Data = hole,
                Command = hole is null || resolves ? null : AsCommand(action),
            });

            // Clients take a null for a value, so what is absent is left out.
            return new JObject(written.Properties().Where(property => property.Value.Type is not JTokenType.Null));
        }
    }

    private static ActionKinds KindsWithin(string[] prefixes) => KindNames
        .Where(kind => prefixes.Any(prefix => Names.IsWithin(kind.Value, prefix)))
        .Aggregate(ActionKinds.None, (all, kind) => all | kind.Key);

    /// <summary>Null, after telling the user, if the search finds nothing.</summary>
    private static async Task<object?> FillAsync(Session session, JObject data, CancellationToken cancellation)
    {
        var (snapshot, offset) = Locate(session, data);
        if (await CodeActions.FillAsync(snapshot, offset, cancellation) is { } edits)
        {
            return session.EditOf(new FileEdits(snapshot, edits));
        }

        session.Client.Notify(WindowNames.ShowMessage, new { Type = MessageType.Info, Message = NothingFound });
        return null;
    }

    private static JObject IfCurrent(Session session, JObject place, JObject edit)
    {
        Locate(session, place);
        return edit;
    }

    private static (Snapshot Snapshot, int Offset) Locate(Session session, JObject place) =>
        Codec.Read<Chosen>(place) is ({ } uri, var version, var offset)
        && session.Workspace.Find(session.Addresses.PathOf(uri)) is { } snapshot && snapshot.Version == version
            ? (snapshot, offset)
            : throw new RequestFailedException("The document has changed since this action was offered.");

    private sealed record Asked(Range? Range, AskedContext? Context);

    private sealed record AskedContext(string[]? Only, JObject[]? Diagnostics);

    private sealed record Executed(string? Command, JToken[]? Arguments);

    /// <summary>Where an action was offered.</summary>
    private sealed record Chosen(DocumentUri? Document, int? Version, int Offset);
}
