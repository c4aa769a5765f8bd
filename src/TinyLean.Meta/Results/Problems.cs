namespace TinyLean.Meta.Results;

/// <summary>The wording of every problem with terms, patterns and commands.</summary>
internal static class Problems
{
    /// <summary>In types no longer than this, a reader needs no help to find the difference.</summary>
    private const int LongestAtAGlance = 16;

    public static Problem Syntax(string message) => Plain("syntax", message);

    public static Problem Unsupported(string what) => Plain("unsupported", $"{what} is not part of TinyLean");

    public static Problem Scope(string message) => Plain("scope", message);

    public static Problem Unchecked() => Scope(
        "this declaration could not be checked: a section variable or an operator that it uses no longer makes sense here");

    public static Problem Internal(Exception exception) => Plain(
        "internal",
        $"a bug in TinyLean stopped the check of this declaration: {exception.GetType().Name}: {exception.Message}");

    public static Problem Limit(Limit limit) => Plain("limit", limit switch
    {
        Kernel.Evaluation.Limit.Fuel =>
            "evaluation takes too long and may never end; to allow more, raise the limit with `set_option maxHeartbeats`",
        Kernel.Evaluation.Limit.Stack => "evaluation or nesting goes too deep and may never end",
        Kernel.Evaluation.Limit.NumberSize => $"a number has more than {Arithmetic.MaximumBits} bits",
        Kernel.Evaluation.Limit.MacroDepth =>
            "this macro expands too deeply and may never end; to allow more, raise the limit with `set_option maxRecDepth`",
        _ => "instance search goes too deep; to allow more, raise the limit with `set_option maxRecDepth`",
    });

    public static Problem Output(Func<Printer, string> answer) => new("output", answer, Severity.Information);

    public static Problem Sorry() => new("sorry", _ => "declaration uses 'sorry'", Severity.Warning);

    public static Problem Noncomputable(Constant cause) => new(
        "noncomputable",
        printer => $"this definition cannot be run, since '{printer.Name(cause)}' has no code; mark it 'noncomputable'",
        Severity.Warning);

    public static Problem Deprecated(Constant constant, string replacement) => new(
        "deprecated",
        printer => $"'{printer.Name(constant)}' is deprecated{(replacement.Length == 0 ? "" : $"; use '{replacement}' instead")}",
        Severity.Hint);

    public static Problem UnknownName(Detail.UnknownName name) =>
        Plain("undefined-variable", $"undefined variable '{name.Name}'") with { Detail = name };

    public static Problem Unknown(string kind, string name) => Plain("undefined-variable", $"unknown {kind} '{name}'");

    public static Problem UnknownMember(Scope scope, Value type, string name, Constant? owner) => new(
        "unknown-field",
        printer => $"no field or function '{name}' for a value of type\n  {printer.Print(scope, type, 2)}",
        Detail: new Detail.UnknownName(name, scope, owner));

    public static Problem UnknownField(Scope scope, string name, Constant structure) => new(
        "unknown-field",
        printer => $"'{name}' is not a field of '{printer.Name(structure)}'",
        Detail: new Detail.UnknownName(name, scope, structure));

    public static Problem MissingFields(Span literal, IReadOnlyList<string> names)
    {
        var message = $"missing {(names.Count == 1 ? "field" : "fields")}: {string.Join(", ", names)}";
        return Plain("missing-field", message) with { Detail = new Detail.MissingFields(literal, names) };
    }

    public static Problem Duplicate(string name) => Plain("duplicate-variable", $"'{name}' is already declared");

    public static Problem Repeated(string name) => Plain("duplicate-variable", $"'{name}' is given more than once");

    public static Problem Ambiguous(string name, IEnumerable<Constant> meanings)
    {
        var names = meanings.Select(constant => constant.Name).Order(StringComparer.Ordinal);
        return Plain("ambiguous-name", $"'{name}' is ambiguous: it may mean {string.Join(" or ", names)}");
    }

    public static Problem Mismatch(Scope scope, Value want, Value got, string heading = "type mismatch") =>
        new("type-mismatch", printer =>
        {
            var (wanted, found) = printer.PrintApart(scope, want, got, 2);
            var difference = Math.Max(wanted.Length, found.Length) > LongestAtAGlance
                && Differences.OnlyPart(want, got) is var (left, right)
                && printer.PrintApart(scope, left, right, 2) is var (wantedPart, foundPart)
                    ? $"\n\nthe part that differs: want '{wantedPart}', got '{foundPart}'"
                    : "";
            return $"{heading}:\nwant:\n  {wanted}\n\ngot:\n  {found}{difference}";
        }, Detail: new Detail.Mismatch(want, got));

    /// <summary>A mismatch in which what is wanted is a kind of thing, such as "a function", rather than one type.</summary>
    public static Problem Expected(Scope scope, string want, Value got, string heading = "type mismatch") =>
        new("type-mismatch", printer => $"{heading}:\nwant:\n  {want}\n\ngot:\n  {printer.Print(scope, got, 2)}");

    public static Problem ExtraArgument(Scope scope, Value type) =>
        Expected(scope, "a function", type, "type mismatch, since this takes no more arguments");

    public static Problem IllTyped(string message) => Plain("type-mismatch", message);

    public static Problem TypeUnknown(string what) =>
        Plain("unsolved-placeholder", $"the type of {what} is not known here; add a type annotation");

    public static Problem Unsolved(Metavariable metavariable) => new("unsolved-placeholder", printer =>
    {
        var scope = metavariable.Scope;
        var context = printer.Hypotheses(scope)
            .Select(entry => $"\n  ({entry.Name} : {printer.Print(scope, entry.Local.Type, 4)})");

        // A name with a space is a description, such as "the type of x".
        var origin = metavariable switch
        {
            { IsHole: false, Name: { } name } => name.Contains(' ') ? $" for {name}" : $" for '{name}'",
            _ => "",
        };
        var typing = $"{printer.Print(scope, metavariable.Value)} : {printer.Print(scope, metavariable.Type, 4)}";
        var heading = $"unsolved placeholder{origin}:\n  {typing}";
        return scope.Hypotheses.Any() ? $"{heading}\n\ncontext:{string.Concat(context)}" : heading;
    });

    public static Problem NoInstance(Scope scope, Value goal) =>
        new(
            "no-instance",
            printer => $"no instance of\n  {printer.Print(scope, goal, 2)}",
            Detail: new Detail.NoInstance(scope, goal));

    public static Problem StuckInstance(Scope scope, Value goal) => new(
        "no-instance",
        printer => $"cannot choose an instance of\n  {printer.Print(scope, goal, 2)}\n"
            + "while its arguments are unknown; add a type annotation");

    public static Problem NothingToRewrite(Scope scope, Value equation, Value type) => new(
        "type-mismatch",
        printer => $"'▸' finds neither side of\n  {printer.Print(scope, equation, 2)}\nin\n  {printer.Print(scope, type, 2)}");

    public static Problem NoAssumption(Scope scope, Value type) =>
        new("tactic-failed", printer => $"no hypothesis has the type\n  {printer.Print(scope, type, 2)}");

    public static Problem DefaultFailed(Scope scope, string tactic, Value goal) => new(
        "tactic-failed",
        printer => $"an argument is left out, and its default '{tactic}' does not prove\n  {printer.Print(scope, goal, 2)}");

    public static Problem IndexUnproved(Scope scope, Value goal) => new(
        "tactic-failed",
        printer => $"cannot prove that the index is valid:\n  {printer.Print(scope, goal, 2)}\n"
            + "prove it first with 'have', give the proof as in xs[i]'h, or test the index with xs[i]? or xs[i]!");

    public static Problem ConstructorAsVariable(Word name, Constructor constructor) => new(
        "constructor-name",
        printer => $"'{name.Text}' is a variable here, and matches everything; "
            + $"for the constructor '{printer.Name(constructor)}', write '.{name.Text}'",
        Severity.Warning,
        new Detail.Meant($".{name.Text}"));

    public static Problem UnknownCase(Scope scope, string name, Inductive type) => new(
        "unknown-case",
        printer => $"'{name}' is not a constructor of '{printer.Name(type)}'",
        Detail: new Detail.UnknownName(name, scope, type));

    public static Problem NotAPattern() =>
        Plain("unknown-case", "not a pattern: a variable, a literal or a constructor with its fields is expected");

    public static Problem FieldCount(Constructor constructor, int explicitCount, int total, int given) => new(
        "case-parameter-mismatch",
        printer => $"'{printer.Name(constructor)}' has {Count(explicitCount, "field")}"
            + $"{(total == explicitCount ? "" : $" ({total} with the implicit ones)")}, but the pattern has {given}");

    public static Problem PatternCount(int expected, int given) =>
        Plain("case-parameter-mismatch", $"this arm has {Count(given, "pattern")}, but the match needs {expected}");

    public static Problem ImpossibleCase(Scope scope, Value want, Value got) =>
        Mismatch(scope, want, got, "type mismatch, so this case is impossible and must be left out");

    public static Problem StuckCase(Scope scope, Constructor constructor, (Value Left, Value Right)? equation) =>
        new("type-mismatch", printer =>
        {
            var question = $"cannot tell whether the case '{printer.Name(constructor)}' is possible";
            return equation is var (left, right)
                ? $"{question}, since this equation between indices is stuck:\n"
                    + $"  {printer.Print(scope, left, 2)} = {printer.Print(scope, right, 2)}"
                : question;
        });

    public static Problem MissingCases(Span match, IReadOnlyList<string> patterns)
    {
        var lines = string.Concat(patterns.Select(pattern => $"\n  {pattern}"));
        var message = $"missing {(patterns.Count == 1 ? "case" : "cases")}:{lines}";
        return Plain("missing-case", message) with { Detail = new Detail.MissingCases(match, patterns) };
    }

    public static Problem UnreachableArm() =>
        Plain("duplicate-case", "this arm is never reached: the arms above it cover its cases");

    public static Problem PropElimination(Inductive type) => new(
        "prop-elimination",
        printer => $"a proof of '{printer.Name(type)}' can be taken apart only to prove a proposition, not to build data");

    public static Problem NotInhabited(string keyword, Scope scope, Value type) => new(
        "no-instance",
        printer => $"'{keyword}' needs a type that is known to have a value, "
            + $"but there is no instance of Inhabited or Nonempty for\n  {printer.Print(scope, type, 2)}");

    public static Problem Refused(Rejection rejection) => rejection.Mismatch is var (context, want, got)
        ? Mismatch(Scopes.Scope.Of(context), want.Evaluate(context), got.Evaluate(context))
        : Plain(CodeOf(rejection.Fault), rejection.Message);

    public static Problem Lapse(OwnLapse lapse, bool isStrict)
    {
        var (code, severity) = lapse.Kind switch
        {
            LapseKind.Universe => ("universe", Severity.Hint),
            LapseKind.Irrelevance => ("dependent-irrelevance", Severity.Hint),
            LapseKind.NonTerminating => ("non-terminating", Severity.Warning),
            _ => ("non-positive", Severity.Warning),
        };
        return new(code, printer => Describe(printer, lapse), isStrict ? Severity.Error : severity);
    }

    public static Problem UnsoundProof(OwnLapse lapse) =>
        new("unsound-proof", printer => $"this proof cannot be trusted: {Describe(printer, lapse)}");

    public static Problem UnsoundProof(Lapse lapse)
    {
        var chain = lapse.Chain()
            .Where(constant => constant is not Definition { Kind: DefinitionKind.Shared })
            .DefaultIfEmpty(lapse.Through!)
            .ToList();
        return new(
            "unsound-proof",
            printer => $"this proof cannot be trusted: it uses {Links(printer)}, whose {Failing(lapse.Kind)}",
            Detail: new Detail.Culprit(chain[^1]));

        string Links(Printer printer) => string.Join(", which uses ", chain.Select(link => $"'{printer.Name(link)}'"));
    }

    /// <summary>What is wrong with a declaration that has a lapse, to follow "its" or "whose".</summary>
    public static string Failing(LapseKind kind) => kind switch
    {
        LapseKind.Universe => "universe levels do not fit",
        LapseKind.Irrelevance => "type depends on an irrelevant parameter",
        LapseKind.NonTerminating => "recursion is not shown to end",
        _ => "type is not strictly positive",
    };

    private static string Describe(Printer printer, OwnLapse lapse) => lapse switch
    {
        { Call: { } call } => "recursion is not shown to end, since no argument gets structurally smaller in the call\n  "
            + printer.Print(Scopes.Scope.Of(call.Context), call.Call, 2),
        { Kind: LapseKind.Irrelevance } => "the type is not for use in proofs, since it depends on an irrelevant parameter",
        { Kind: LapseKind.Universe } =>
            "universe levels do not fit: a larger type is used where a smaller one belongs, as in `Type : Type`",
        _ => $"the type is not strictly positive: a field of '{lapse.Culprit.Name}' has it left of an arrow, "
            + "or as an argument that may end up there",
    };

    private static string CodeOf(Fault fault) => fault switch
    {
        Fault.PropElimination => "prop-elimination",
        Fault.IrrelevantUse => "irrelevant-use",
        Fault.MissingCase => "missing-case",
        Fault.UnfinishedTerm or Fault.UnboundVariable or Fault.UnboundLevel or Fault.LevelCount or Fault.BadLiteral => "internal",
        _ => "type-mismatch",
    };

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static Problem Plain(string code, string message) => new(code, _ => message);
}
