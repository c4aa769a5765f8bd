namespace TinyLean.Lsp.Protocol;

/// <summary>Which URIs stand for the files of the host's file system, and for the modules of the prelude.</summary>
internal interface IPaths
{
    /// <summary>Null for a document that has no file.</summary>
    string? PathOf(DocumentUri uri);

    /// <summary>Takes an absolute path or a module of the prelude.</summary>
    DocumentUri UriOf(string path);

    /// <summary>The page that explains a diagnostic's code, if the client could open one.</summary>
    DocumentUri? ExplanationOf(string code) => null;
}
