namespace TinyLean.Lsp.Features;

/// <summary>
/// The protocol's nearest names for our kinds. Symbols and completions keep to the kinds that every client knows.
/// </summary>
internal static class Kinds
{
    public static SymbolKind AsSymbol(this NameKind kind) => kind switch
    {
        NameKind.Namespace => SymbolKind.Namespace,
        NameKind.Module => SymbolKind.Module,
        NameKind.Type => SymbolKind.Enum,
        NameKind.Structure => SymbolKind.Class,
        NameKind.Class => SymbolKind.Interface,
        NameKind.Constructor => SymbolKind.Constructor,
        NameKind.Field => SymbolKind.Field,
        NameKind.Theorem => SymbolKind.Method,
        NameKind.Constant or NameKind.Instance => SymbolKind.Constant,
        _ => SymbolKind.Function,
    };

    public static CompletionItemKind AsCompletion(this NameKind kind) => kind switch
    {
        NameKind.Keyword => CompletionItemKind.Keyword,
        NameKind.Snippet => CompletionItemKind.Snippet,
        NameKind.Namespace or NameKind.Module => CompletionItemKind.Module,
        NameKind.Variable => CompletionItemKind.Variable,
        NameKind.Parameter => CompletionItemKind.Property,
        NameKind.Type or NameKind.Structure => CompletionItemKind.Class,
        NameKind.Class => CompletionItemKind.Interface,
        NameKind.Constructor => CompletionItemKind.Constructor,
        NameKind.Field => CompletionItemKind.Field,
        NameKind.Theorem => CompletionItemKind.Method,
        NameKind.Function => CompletionItemKind.Function,
        _ => CompletionItemKind.Value,
    };

    public static string AsToken(this NameKind kind) => kind switch
    {
        NameKind.Keyword => "keyword",
        NameKind.Operator => "operator",
        NameKind.Number => "number",
        NameKind.String => "string",
        NameKind.Comment => "comment",
        NameKind.Namespace or NameKind.Module => "namespace",
        NameKind.Variable => "variable",
        NameKind.Parameter => "parameter",
        NameKind.Type => "type",
        NameKind.Structure => "struct",
        NameKind.Class => "interface",
        NameKind.Constructor => "enumMember",
        NameKind.Field => "property",
        _ => "function",
    };
}
