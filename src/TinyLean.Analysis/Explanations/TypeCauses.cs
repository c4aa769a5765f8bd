using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Explanations;

/// <summary>Says in words what a mismatch or a missing instance means, where the types alone would not tell a beginner.</summary>
internal static class TypeCauses
{
    private static readonly Regex Unknown = new(@"\?[mu]\.\d+");

    private static readonly Dictionary<string, string> Operators = new()
    {
        ["HAdd"] = "+",
        ["HSub"] = "-",
        ["HMul"] = "*",
        ["HDiv"] = "/",
        ["HMod"] = "%",
        ["HPow"] = "^",
        ["HAppend"] = "++",
    };

    public static IEnumerable<Cause> Of(Symptom symptom) => Probe.Ask<List<Cause>>(
        () => symptom.Error.Detail switch
        {
            Detail.Mismatch(var want, var got) =>
                [.. MissingArguments(symptom, want, got), .. OtherKind(symptom, want.Force(), got.Force())],
            Detail.NoInstance(var scope, var goal) => [.. MissingInstance(symptom, scope, goal)],
            _ => [],
        },
        []);

    /// <summary>The message with a <c>_</c> for each unknown, whose number would mean nothing to the reader.</summary>
    private static string Plain(Symptom symptom) => Unknown.Replace(symptom.Error.Text, "_");

    private static IEnumerable<Cause> MissingArguments(Symptom symptom, Value want, Value got)
    {
        var ((given, result), (wanted, goal)) = (Facts.Split(got), Facts.Split(want));
        var count = given.Count(IsExplicit) - wanted.Count(IsExplicit);
        if (count <= 0 || symptom.Term is not (Identifier or Call or FieldAccess) || !HaveOneHead(result, goal))
        {
            yield break;
        }

        var needs = $"'{Facts.OneLine(symptom.Marked, 40)}' needs {(count == 1 ? "another argument" : $"{count} more arguments")}";
        var applies = symptom.Tactic is TermTactic { Keyword.Text: "exact", Arguments: [var only] }
            && only.Span == symptom.Error.Span;
        var advice = applies ? $"{needs}; 'apply' in place of 'exact' leaves a goal for each" : needs;
        var message = symptom.Error.Text == Plain(symptom)
            ? symptom.With(advice)
            : Plain(symptom).Replace("type mismatch:", $"type mismatch, since {advice}:", StringComparison.Ordinal);
        if (applies)
        {
            var edit = new TextEdit(symptom.Tactic!.Keyword.Span, "apply");
            yield return new(symptom.Error.Span, message, edit) { MayLeaveGoals = true };
        }

        var completed = symptom.Marked + string.Concat(Enumerable.Repeat(" _", count));
        completed = symptom.Path.Any(node => node is Argument) ? $"({completed})" : completed;
        yield return symptom.Replacing(message, completed) with { IsCertain = true };

        static bool IsExplicit(Variable parameter) => parameter.Binder.IsExplicit;
    }

    /// <summary>Where the types differ at their heads, what is still unknown inside them is beside the point.</summary>
    private static IEnumerable<Cause> OtherKind(Symptom symptom, Value want, Value got) =>
        symptom.Error.Text != Plain(symptom) && (want.HeadConstant != got.HeadConstant || want is Value.Pi != got is Value.Pi)
            && (want.HeadMetavariable ?? got.HeadMetavariable) is null
            ? [symptom.Certainly(Plain(symptom))]
            : [];

    private static bool HaveOneHead(Value first, Value second) => first.HeadConstant is { } head
        ? head == second.HeadConstant
        : (first as Neutral)?.Head == (second as Neutral)?.Head;

    private static IEnumerable<Cause> MissingInstance(Symptom symptom, Scope scope, Value goal)
    {
        if (goal.Force() is not Applied { HeadConstant: { IsFromPrelude: true, Name: var name } } applied)
        {
            return [];
        }

        var printer = new Printer(symptom.Globals);
        var message = (name, applied.Arguments()) switch
        {
            ("OfNat", [var type, _]) when type.Force() is Value.Pi
                && symptom.Path.OfType<Call>().Any(call => call.Function.Span == symptom.Error.Span) =>
                $"a number is no function, but what follows '{symptom.Marked}' is read as its argument: an operator may be missing",
            ("OfNat", [var type, _]) => Because($"a number is written where a value of type {Show(type)} is wanted"),
            ("OfScientific", [var type]) => Because($"a decimal number is a 'Float', but a value of type {Show(type)} is wanted"),
            (_, [var left, var right, _]) when Operators.TryGetValue(name, out var symbol) => Because(
                $"'{symbol}' is not defined between {Show(left)} and {Show(right)}"
                + (name == "HAppend" && IsString(left) ? " ('toString' makes a string of a value)" : "")),
            ("BEq" or "Repr" or "Inhabited" or "Hashable" or "Ord" or "DecidableEq", [var type]) => Underived(name, type),
            ("Decidable", [var claim])
                when (claim.AsApplicationOf(Known.Eq, 3) ?? claim.AsApplicationOf("Ne", 3)) is [var type, _, _] =>
                Underived("DecidableEq", type),
            _ => null,
        };
        return message is null ? [] : [symptom.Certainly(message)];

        string Show(Value type) => $"'{Unknown.Replace(Facts.OneLine(printer.Print(scope, type)), "_")}'";

        static bool IsString(Value type) => type.Force().HeadConstant?.Is(Known.String) == true;

        string Because(string reason) => $"{reason}: there is {Plain(symptom)}";

        string? Underived(string derived, Value type) => type.Force().HeadConstant is Inductive { IsFromPrelude: false } own
            ? $"{symptom.Error.Text}\nadd 'deriving {derived}' to the declaration of '{printer.Name(own)}'"
            : null;
    }
}
