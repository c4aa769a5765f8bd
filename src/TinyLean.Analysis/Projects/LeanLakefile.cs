namespace TinyLean.Analysis.Projects;

/// <summary>
/// Reads <c>lakefile.lean</c> without running it. It follows the fields that are given as literals, directly or through the
/// file's own definitions, and passes over everything else.
/// </summary>
internal sealed class LeanLakefile
{
    private static readonly string[] CommandWords =
    [
        "package", "lean_lib", "lean_exe", "require", "def", "abbrev", "script", "target", "extern_lib", "input_file",
        "input_dir", "module_facet", "library_facet", "package_facet", "post_update",
    ];

    private readonly List<List<Word>> commands = [[]];

    private LeanLakefile(SyntaxTree tree)
    {
        var isNameLiteral = false;
        foreach (var lexeme in tree.Lexemes(new Span(0, tree.Text.Length)).Where(lexeme => !lexeme.IsComment))
        {
            var written = tree.Code[lexeme.Span.Start..lexeme.Span.End];
            if (!isNameLiteral && CommandWords.Contains(written))
            {
                commands.Add([]);
            }

            if (written is ['"', .. var content, '"'])
            {
                commands[^1].Add(new Word(content.Replace(@"\\", @"\"), WordKind.String));
            }
            else if (written != "`")
            {
                var kind = isNameLiteral || written[0] == '`' ? WordKind.NameLiteral : WordKind.Other;
                commands[^1].Add(new Word(ModuleName.Unquote(written.TrimStart('`')), kind));
            }

            isNameLiteral = written == "`";
        }
    }

    private enum WordKind
    {
        String,
        NameLiteral,
        Other,
    }

    public static Lakefile Read(string text)
    {
        var file = new LeanLakefile(LargeStack.Run(() => SyntaxTree.Parse(text)));
        return new Lakefile(
            file.Commands("package").Select(file.Target).FirstOrDefault(LakeTarget.Default),
            [.. file.Commands("lean_lib", "lean_exe").Select(file.Target)],
            [.. file.Commands("require").Select(command => command[1].Text)]);
    }

    private static IEnumerable<string> Texts(IEnumerable<Word> words, WordKind kind) =>
        words.Where(word => word.Kind == kind).Select(word => word.Text);

    /// <summary>Each name literal with the first literal after it.</summary>
    private static IEnumerable<OptionSetting> Options(List<Word> words) =>
        from name in words.Index()
        where name.Item.Kind is WordKind.NameLiteral
        from value in words.Skip(name.Index + 1).TakeWhile(word => word.Kind is not WordKind.NameLiteral)
            .Where(word => word is { Kind: WordKind.String } or { Text: "true" or "false" or [>= '0' and <= '9', ..] }).Take(1)
        select new OptionSetting(name.Item.Text, value.Text);

    private IEnumerable<List<Word>> Commands(params string[] keywords) =>
        commands.Skip(1).Where(command => command.Count > 1 && keywords.Contains(command[0].Text));

    private LakeTarget Target(List<Word> command)
    {
        string[] roots = [.. Texts(Field(command, "roots").Concat(Field(command, "root")), WordKind.NameLiteral)];
        var arguments = Texts(Field(command, "weakLeanArgs").Concat(Field(command, "moreLeanArgs")), WordKind.String);
        return new LakeTarget(
            Path.Join([.. Texts(Field(command, "srcDir"), WordKind.String)]),
            [.. roots.DefaultIfEmpty(command[1].Text), .. Texts(Field(command, "globs"), WordKind.NameLiteral)],
            [.. Options(Field(command, "leanOptions")), .. LakeTarget.OptionsAmong([.. arguments])]);
    }

    /// <summary>The words between a field's <c>:=</c> and the next field.</summary>
    private List<Word> Field(List<Word> command, string name)
    {
        bool StartsField(int index) => index + 1 < command.Count && command[index + 1] is { Kind: WordKind.Other, Text: ":=" };
        var start = Enumerable.Range(0, command.Count).FirstOrDefault(at => command[at].Text == name && StartsField(at), -1);
        var value = start < 0 ? [] : command.Skip(start + 2).TakeWhile((_, index) => !StartsField(start + 2 + index));
        return [.. Expand(value, [])];
    }

    /// <summary>Replaces the names of the file's definitions by their bodies, each at most once.</summary>
    private IEnumerable<Word> Expand(IEnumerable<Word> words, HashSet<Word> expanded) => words.SelectMany(word =>
        word.Kind is WordKind.Other
            && Commands("def", "abbrev").FirstOrDefault(definition => definition[1] == word) is { } found
            && expanded.Add(word)
            ? Expand(found.SkipWhile(part => part.Text != ":=").Skip(1), expanded)
            : [word]);

    private sealed record Word(string Text, WordKind Kind);
}
