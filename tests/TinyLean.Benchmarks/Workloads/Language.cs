using System.Text.RegularExpressions;

namespace TinyLean.Benchmarks;

/// <summary>
/// Writes the twins of a workload, so that every checker is given the same program. It knows only the Lean that they use:
/// <c>def name (x : A) {y : B} : T := e</c> with <c>∀</c>, <c>→</c>, <c>fun</c> and application.
/// </summary>
internal sealed partial record Language(string Extension, Func<string, string> Translate)
{
    public static Language Lean { get; } = new(".lean", code => code);

    public static Language Coq { get; } = new(".v", code => EachDefinition(code, (name, parameters, type, body) =>
        $"Definition {name}{parameters} :{type}:={body}.".Replace("Type 1", "Type").Replace("∀", "forall").Replace("→", "->")));

    public static Language Agda { get; } =
        new(".agda", code => "{-# OPTIONS --type-in-type #-}\n" + EachDefinition(code, ToAgda));

    private static string ToAgda(string name, string parameters, string type, string body)
    {
        var patterns =
            from binder in Binder().Matches(parameters)
            from variable in binder.Groups["names"].Value.Split(' ')
            select binder.Value[0] == '{' ? $" {{{variable}}}" : $" {variable}";
        var signature = parameters == "" ? type : $"{parameters} →{type}";
        return $"{name} :{signature.TrimEnd()}\n{name}{string.Concat(patterns)} ={body}"
            .Replace("Type 1", "Set").Replace("Type", "Set").Replace("fun ", "λ ").Replace("=>", "→").Replace(",", " →");
    }

    private static string EachDefinition(string code, Func<string, string, string, string, string> write) => string.Concat(
        from definition in Definition().Matches(code)
        let parts = definition.Groups
        select write(parts["name"].Value, parts["parameters"].Value, parts["type"].Value, parts["body"].Value) + "\n\n");

    [GeneratedRegex(
        @"^def (?<name>\w+)(?<parameters>(\s+[({][^:]+:[^:]+?[)}])*) :(?<type>(.|\n )*?):=(?<body>.*(\n .*)*)",
        RegexOptions.Multiline)]
    private static partial Regex Definition();

    [GeneratedRegex(@"[({](?<names>[\w ]+) :")]
    private static partial Regex Binder();
}
