namespace TinyLean.Meta.Printing;

/// <summary>Prints terms as Lean does, with the names and operators that are in force at one declaration.</summary>
internal sealed class Printer(Globals globals)
{
    /// <summary>Printing has fuel of its own, since it may have to report that a declaration has run out.</summary>
    private const int Fuel = 2_000_000;

    private PrintStyle Style => PrintStyle.Of(globals.Scope.Options.Printing);

    /// <summary>Prints a term of the scope's context. Lines after the first are indented by the given amount.</summary>
    public string Print(Scope scope, Term term, int indent = 0) => Lay(scope, new Piece(term, scope.Context)).Render(indent);

    public string Print(Scope scope, Value value, int indent = 0) => Lay(scope, new Piece(value)).Render(indent);

    /// <summary>
    /// Prints two values that differ, showing as much of what is usually hidden as it takes to tell them apart.
    /// </summary>
    public (string Left, string Right) PrintApart(Scope scope, Value left, Value right, int indent = 0)
    {
        var plain = Both(Style);
        return plain.Left != plain.Right ? plain : Styles().Select(Both).FirstOrDefault(pair => pair.Left != pair.Right, plain);

        (string Left, string Right) Both(PrintStyle style) =>
            (Lay(scope, new Piece(left), style).Render(indent), Lay(scope, new Piece(right), style).Render(indent));

        IEnumerable<PrintStyle> Styles()
        {
            yield return Style with { NumericTypes = true };
            yield return Style with { FunBinderTypes = true };
            var exposed = Style with { Exposed = [.. Differences.HidingHeads(left, right)] };
            yield return exposed;
            yield return exposed with { Universes = true };
            yield return PrintStyle.All;
        }
    }

    /// <summary>The shortest name that means this constant here.</summary>
    public string Name(Constant constant) => new Naming(globals, Scope.Empty).Of(constant);

    /// <summary><c>name.{u} (x : A) : B</c></summary>
    public string Signature(Constant constant) =>
        LaySignature(Scope.Empty, NameWithLevels(constant), new Piece(constant.Type, Context.Empty)).Render();

    /// <summary>The hypotheses, one a line, and then <c>⊢ type</c>, after <c>case name</c> if there is a name.</summary>
    public string Goal(Scope scope, Value type, string? name = null) => LayGoal(scope, type, name, Style).Render();

    public TypedText TypedGoal(Scope scope, Value type, string? name = null) =>
        LayGoal(scope, type, name, Style with { PartTypes = true }).RenderTyped();

    /// <summary>Each hypothesis with the name that it is shown under, daggers included, outermost first.</summary>
    public IReadOnlyList<(string Name, Local Local)> Hypotheses(Scope scope) => Naming.Hypotheses(scope);

    /// <summary>The full name and the level parameters: <c>List.map.{u, v}</c>.</summary>
    public static string NameWithLevels(Constant constant) => constant.Name + LevelPrinter.Suffix(constant.Generic.Levels);

    /// <summary>
    /// A term, to be laid out as part of a longer text. The parts of a proof are shown only if the whole is one.
    /// </summary>
    public Format Lay(Scope scope, Piece piece, PrintStyle? style = null)
    {
        style ??= Style;
        var showsProofs = style.Proofs || (!globals.Scope.Options.Printing.ContainsKey("proofs") && Probe.IsProof(piece));
        return Run(scope, style with { Proofs = showsProofs }, printer => printer.Print(piece).Format);
    }

    /// <summary>A name, up to the given number of the type's parameters, a colon, and the rest of the type.</summary>
    public Format LaySignature(Scope scope, string name, Piece type, int parameters = int.MaxValue) =>
        Run(scope, Style, printer => new BinderPrinter(printer).Signature(name, type, parameters));

    private Format LayGoal(Scope scope, Value type, string? name, PrintStyle style)
    {
        List<Format> lines = string.IsNullOrEmpty(name) ? [] : [$"case {name}"];
        var entries = Hypotheses(scope).Select(entry => (entry.Name, Text: Declare(scope, entry.Local, style))).ToList();
        for (var (start, end) = (0, 1); start < entries.Count; end++)
        {
            if (end == entries.Count || entries[end].Text.Render() != entries[start].Text.Render())
            {
                lines.Add(
                    Format.Fill($"{string.Join(' ', entries[start..end].Select(entry => entry.Name))} :", entries[start].Text));
                start = end;
            }
        }

        return Format.Lines([.. lines, Format.Join("⊢ ", Lay(scope, new Piece(type), style))]);
    }

    private Format Declare(Scope scope, Local local, PrintStyle style) =>
        local.Value is Variable { Definition: { } definition } && !Probe.IsProposition(local.Type)
        ? Format.Fill(Format.Join(Lay(scope, new Piece(local.Type), style), " :="), Lay(scope, new Piece(definition), style))
        : Lay(scope, new Piece(local.Type), style);

    private Format Run(Scope scope, PrintStyle style, Func<TermPrinter, Format> print)
    {
        try
        {
            return Budget.Run(Fuel, () => print(new TermPrinter(globals, scope, style)), CancellationToken.None);
        }
        catch (LimitException)
        {
            return Phrase.Elided.Format;
        }
    }
}
