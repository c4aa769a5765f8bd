using System.Collections.Immutable;
using System.Globalization;

namespace TinyLean.Environment.Entries;

/// <summary>
/// The state that commands such as <c>namespace</c>, <c>variable</c> and <c>set_option</c> pass down a file. A command that
/// does not change it passes on the same object. What <c>open</c> does is kept in entries, so that it is tracked by name.
/// </summary>
internal sealed record CommandScope(Options Options)
{
    public string Namespace { get; init; } = "";

    public Section Section { get; init; } = Section.File;

    public ImmutableArray<SectionVariable> Variables { get; init; } = [];

    /// <summary>The section variables that every theorem takes, used or not.</summary>
    public ImmutableArray<string> Included { get; init; } = [];

    public ImmutableArray<string> Universes { get; init; } = [];

    /// <summary>Whether this is inside a <c>noncomputable section</c>, whose definitions need no mark of their own.</summary>
    public bool IsNoncomputable { get; init; }

    public bool IsInside(Section section)
    {
        var current = Section;
        while (current != section && current.Outer is { } outer)
        {
            current = outer.Section;
        }

        return current == section;
    }
}

/// <summary>A <c>section</c> or one segment of a <c>namespace</c>, with the scope that its <c>end</c> goes back to.</summary>
internal sealed class Section(string name, CommandScope? outer)
{
    public static Section File { get; } = new("", null);

    public string Name { get; } = name;

    public CommandScope? Outer { get; } = outer;
}

/// <summary>Binders from a <c>variable</c> command. Each declaration elaborates them afresh and keeps those it uses.</summary>
internal sealed record SectionVariable(BinderGroup Binder, ParsedDeclaration Owner, bool IsBroken);

internal sealed record Options
{
    private const int StepsPerHeartbeat = 100;

    private static readonly Dictionary<string, bool> NoneSet = [];

    public bool Strict { get; init; }

    /// <summary>Whether an unknown name in a signature becomes an implicit parameter.</summary>
    public bool AutoImplicit { get; init; } = true;

    /// <summary>Whether any such name does, rather than only a letter with digits, subscripts and primes.</summary>
    public bool RelaxedAutoImplicit { get; init; }

    /// <summary>Whether the names that a macro brings are kept apart from those at its use.</summary>
    public bool Hygiene { get; init; } = true;

    /// <summary>Whether the names in a notation must mean something where it is declared.</summary>
    public bool PrechecksNotation { get; init; } = true;

    public bool MarksUnusedVariables { get; init; } = true;

    public long MaxHeartbeats { get; init; } = 200_000;

    public long MaxRecDepth { get; init; } = 512;

    /// <summary>The <c>pp.</c> options that are set, without that prefix.</summary>
    public IReadOnlyDictionary<string, bool> Printing { get; init; } = NoneSet;

    /// <summary>The evaluation steps that one declaration may take, where zero means any number.</summary>
    public long Fuel => MaxHeartbeats * StepsPerHeartbeat;

    /// <summary>The rule for auto-bound implicits: which unknown names in a signature become parameters.</summary>
    public bool MayAutoBind(string name) => AutoImplicit && (RelaxedAutoImplicit || name.EnumerateRunes().Skip(1).All(
        static rune => rune.Value is (>= '0' and <= '9') or '\'' or '_' or (>= '₀' and <= 'ₜ') or (>= 'ᵢ' and <= 'ᵪ') or 'ⱼ'));

    /// <summary>Applies <c>set_option</c> or <c>-D</c>. On failure the options are unchanged and the error says why.</summary>
    public Options Set(string name, string value, out string? error)
    {
        bool? flag = value switch { "true" => true, "false" => false, _ => null };
        long? number = value.Length > 0 && value.All(char.IsAsciiDigit)
            ? value.Length > 15 ? 0 : long.Parse(value, CultureInfo.InvariantCulture)
            : null;
        (var options, error) = (name, Names.Parent(name).Split('.')[0]) switch
        {
            ("autoImplicit", _) => Expect(flag, "true or false", on => this with { AutoImplicit = on, RelaxedAutoImplicit = on }),
            ("relaxedAutoImplicit", _) => Expect(flag, "true or false", on => this with { RelaxedAutoImplicit = on }),
            ("linter.unusedVariables" or "linter.all", _) =>
                Expect(flag, "true or false", on => this with { MarksUnusedVariables = on }),
            ("maxHeartbeats", _) => Expect(number, "a number", limit => this with { MaxHeartbeats = limit }),
            ("maxRecDepth", _) =>
                Expect(number, "a number", limit => this with { MaxRecDepth = limit == 0 ? long.MaxValue : limit }),
            (_, "pp") when flag is { } on =>
                (this with { Printing = new Dictionary<string, bool>(Printing) { [name[3..]] = on } }, null),

            ("hygiene", _) => Expect(flag, "true or false", on => this with { Hygiene = on }),
            ("quotPrecheck", _) => Expect(flag, "true or false", on => this with { PrechecksNotation = on }),

            // Lean's switches for things that do not exist here are harmless, and the textbooks are full of them.
            ("diagnostics" or "profiler" or "warningAsError" or "autoLift" or "smartUnfolding", _) => (this, null),
            ("maxSynthPendingDepth" or "structureDiamondWarning" or "allowUnsafeReducibility" or "checkBinderAnnotations", _) => (this, null),
            ("genSizeOf" or "genSizeOfSpec" or "genInjectivity" or "showInferredTerminationBy" or "printMessageEndPos", _) => (this, null),
            (_, "pp" or "linter" or "trace" or "synthInstance" or "format" or "eval" or "tactic" or "grind" or "warn" or "weak") => (this, null),
            (_, "diagnostics" or "profiler" or "exponentiation" or "compiler" or "backward" or "debug" or "doc" or "Elab" or "quotPrecheck") => (this, null),
            (_, "guard_msgs" or "structure" or "inductive" or "deprecated" or "experimental" or "simprocs" or "match") => (this, null),
            _ => (this, $"unknown option '{name}'"),
        };
        return options;

        (Options, string?) Expect<T>(T? parsed, string kind, Func<T, Options> set) where T : struct =>
            parsed is { } given ? (set(given), null) : (this, $"option '{name}' takes {kind}, not '{value}'");
    }
}
