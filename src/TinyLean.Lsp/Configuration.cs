using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;

namespace TinyLean.Lsp;

/// <summary>Learns the client's settings and folders at the start, and follows them as they change.</summary>
internal sealed class Configuration(Session session)
{
    private Settings initial = new();

    /// <summary>Takes the parameters of <c>initialize</c>.</summary>
    public void Greet(JObject hello)
    {
        session.Client.Introduce(hello);
        session.Apply(initial = new Settings().With(hello["initializationOptions"]));
        var roots = hello["workspaceFolders"] is JArray { Count: > 0 } folders
            ? folders.SelectTokens("[*].uri")
            : hello.SelectTokens("rootUri");
        session.ChangeRoots(roots.Where(root => root.Type == JTokenType.String).Select(Codec.Read<DocumentUri>), []);
    }

    public void Register(Routes routes)
    {
        routes.Advertise(server => server.Workspace = new WorkspaceServerCapabilities
        {
            WorkspaceFolders = new() { Supported = true, ChangeNotifications = true },
        });

        routes.OnNotification<JToken>(GeneralNames.Initialized, _ =>
        {
            Subscribe();
            Pull();
        });

        routes.OnNotification<JObject>(WorkspaceNames.DidChangeConfiguration, change =>
        {
            if (change["settings"] is JObject { Count: > 0 } settings)
            {
                Apply(settings);
            }
            else
            {
                Pull();
            }
        });

        routes.OnNotification<DidChangeWorkspaceFoldersParams>(WorkspaceNames.DidChangeWorkspaceFolders, change =>
            session.ChangeRoots(
                change.Event.Added.Select(folder => folder.Uri), change.Event.Removed.Select(folder => folder.Uri)));
    }

    /// <summary>These two notifications have no static capability.</summary>
    private void Subscribe()
    {
        Subscribe(WorkspaceNames.DidChangeConfiguration, new { Section = Settings.Section });

        // A folder that is deleted or renamed is reported alone, without the files in it.
        object[] watchers =
        [
            new { GlobPattern = "**/*.{lean,LEAN,md,markdown}" },
            new { GlobPattern = $"**/{Lakefile.TomlName}" },
            new { GlobPattern = "**/*", Kind = WatchKind.Create | WatchKind.Delete },
        ];
        Subscribe(WorkspaceNames.DidChangeWatchedFiles, new { Watchers = watchers });
    }

    private void Subscribe(string method, object options)
    {
        if (session.Client.Supports($"{method.Replace('/', '.')}.dynamicRegistration"))
        {
            object[] registrations = [new { Id = method, Method = method, RegisterOptions = options }];
            _ = session.Client.RequestAsync(ClientNames.RegisterCapability, new { Registrations = registrations });
        }
    }

    private void Pull()
    {
        if (session.Client.Supports("workspace.configuration"))
        {
            _ = PullAsync();
        }
    }

    private async Task PullAsync()
    {
        object[] items = [new { Section = Settings.Section }];
        if (await session.Client.RequestAsync("workspace/configuration", new { Items = items }) is JArray and [JObject section])
        {
            Apply(section);
        }
    }

    private void Apply(JObject given)
    {
        var settings = initial.With(given);
        if (settings == session.Settings)
        {
            return;
        }

        session.Apply(settings);
        session.Client.RefreshAnnotations();
    }
}
