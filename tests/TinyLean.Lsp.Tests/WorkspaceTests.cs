namespace TinyLean.Lsp.Tests;

public class WorkspaceTests
{
    private const string Unbound = "def same (x : elem) : elem := x";
    private const string Importer = "import Library\ndef mine : Type := Theirs";

    [Theory]
    [InlineData("""{ "autoImplicit": true }""")]
    [InlineData("""{ "tinylean": { "autoImplicit": true, "strict": "yes" } }""")]
    public async Task Settings_come_with_initialize(string settings)
    {
        await using var client = await TestClient.StartAsync(settings: settings);

        Assert.Empty(await client.DiagnosticsAsync(await client.OpenAsync(Unbound)));
    }

    [Fact]
    public async Task A_setting_of_null_is_unset_again()
    {
        await using var client = await TestClient.StartAsync(settings: """{ "autoImplicit": true }""");
        var uri = await client.OpenAsync(Unbound);
        Assert.Empty((await client.ReportAsync(uri))["diagnostics"]!);

        await client.NotifyAsync("workspace/didChangeConfiguration", JObject.Parse("""{ "settings": { "autoImplicit": null } }"""));

        Assert.NotEmpty((await client.ReportAsync(uri))["diagnostics"]!);
    }

    [Fact]
    public async Task Changed_settings_apply_to_open_documents()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def spin (n : Nat) : Nat := spin n");
        Assert.Equal(2, (int)(await client.ReportAsync(uri))["diagnostics"]![0]!["severity"]!);

        await client.NotifyAsync("workspace/didChangeConfiguration", new { settings = new { tinylean = new { strict = true } } });

        Assert.Equal(1, (int)(await client.ReportAsync(uri))["diagnostics"]![0]!["severity"]!);
    }

    [Fact]
    public async Task Settings_are_fetched_from_a_client_that_only_says_that_they_changed()
    {
        await using var client = await TestClient.StartAsync("""{ "workspace": { "configuration": true } }""");
        var uri = await client.OpenAsync(Unbound);
        Assert.NotEmpty(await client.DiagnosticsAsync(uri));

        client.Configuration = JObject.Parse("""{ "autoImplicit": true }""");
        await client.NotifyAsync("workspace/didChangeConfiguration", new { settings = (object?)null });

        while ((await client.ReceiveAsync("textDocument/publishDiagnostics"))["diagnostics"]!.HasValues)
        {
        }

        Assert.Empty(await client.DiagnosticsAsync(uri));
    }

    [Fact]
    public async Task A_watched_file_updates_its_importers()
    {
        await using var client = await TestClient.StartAsync(
            """{ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } }""");
        var registration = (await client.ReceiveAsync("client/registerCapability"))["registrations"]![0]!;
        Assert.Equal("workspace/didChangeWatchedFiles", (string?)registration["method"]);
        var uri = await client.OpenAsync(Importer, client.UriOf("Main.lean"));
        Assert.StartsWith("import at", (await client.DiagnosticsAsync(uri))[0]);

        var library = client.Write("Library.lean", "def Theirs : Type := Prop");
        await client.NotifyAsync("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = library, type = 1 } } });

        Assert.Empty(await client.DiagnosticsAsync(uri));
    }

    [Fact]
    public async Task Imports_are_found_in_folders_that_are_added_later()
    {
        await using var client = await TestClient.StartAsync();
        client.Write("more/Library.lean", "def Theirs : Type := Prop");
        var uri = await client.OpenAsync(Importer);
        Assert.NotEmpty(await client.DiagnosticsAsync(uri));

        var change = new { added = new[] { new { uri = client.UriOf("more"), name = "more" } }, removed = Array.Empty<object>() };
        await client.NotifyAsync("workspace/didChangeWorkspaceFolders", new { @event = change });

        Assert.Empty(await client.DiagnosticsAsync(uri));
    }

    [Theory]
    [InlineData("a b", "a%20b")]
    [InlineData("100%41", "100%2541")]
    [InlineData("c++", "c++")]
    [InlineData("c++", "c%2b%2b")]
    [InlineData("自然数𝐱", "%E8%87%AA%E7%84%B6%E6%95%B0%F0%9D%90%B1")]
    [InlineData("自然数𝐱", "自然数𝐱")]
    public async Task Odd_paths_are_read_and_spelt_as_the_client_does(string folder, string spelling)
    {
        await using var client = await TestClient.StartAsync();
        client.Write($"{folder}/Library.lean", "def Theirs : Type := Prop");

        var uri = await client.OpenAsync(Importer, $"{client.UriOf("")}/{spelling}/Main.lean");

        Assert.Empty(await client.DiagnosticsAsync(uri));
    }

    [Fact]
    public async Task The_prelude_is_written_elsewhere_if_the_cache_cannot_be()
    {
        await using var client = await TestClient.StartAsync();
        await File.WriteAllTextAsync(client.CacheFolder, "a file in the folder's place");

        var file = await DefinitionOfNat(client);

        Assert.Contains("inductive Nat", await File.ReadAllTextAsync(file.FullName));
        file.IsReadOnly = false;
        file.Directory!.Parent!.Delete(recursive: true);
    }

    [Fact]
    public async Task The_prelude_is_a_read_only_file_that_checks_as_itself()
    {
        await using var client = await TestClient.StartAsync();

        var file = await DefinitionOfNat(client);

        Assert.StartsWith(client.CacheFolder, file.FullName, StringComparison.OrdinalIgnoreCase);
        Assert.True(file.IsReadOnly);
        Assert.NotNull(DiskPaths.ModuleAt(file.FullName));
        var uri = await client.OpenAsync(await File.ReadAllTextAsync(file.FullName), new Uri(file.FullName).AbsoluteUri);
        Assert.DoesNotContain((await client.ReportAsync(uri))["diagnostics"]!, diagnostic => (int)diagnostic["severity"]! <= 2);
    }

    private static async Task<FileInfo> DefinitionOfNat(TestClient client)
    {
        var answer = await client.AskAsync("textDocument/definition", "def one : $0Nat := 1");
        return new FileInfo(new Uri((string)answer.SelectToken("$..uri")!).LocalPath);
    }
}
