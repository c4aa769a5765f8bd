namespace TinyLean.Tactics.Simp;

internal sealed record SimpOptions
{
    /// <summary>Lean's options that make no difference to how simp works here.</summary>
    private static readonly string[] Idle =
    [
        "", "zeta", "zetaUnused", "zetaHave", "beta", "eta", "etaStruct", "iota", "proj", "memoize", "index", "dsimp",
        "implicitDefEqProofs", "instances", "letToHave", "congrConsts", "catchRuntime", "warnExponents", "bitVecOfNat",
    ];

    /// <summary>Whether a premise is a rule within its conclusion, and a condition within its branches.</summary>
    public bool IsContextual { get; init; }

    /// <summary>Whether only steps that hold by computation are taken.</summary>
    public bool IsDefinitional { get; init; }

    public bool Decides { get; init; }

    public bool UsesArithmetic { get; init; }

    /// <summary>Whether any definition by pattern matching unfolds where one of its equations applies.</summary>
    public bool UnfoldsMatches { get; init; }

    public bool UnfoldsLocals { get; init; }

    public bool UnfoldsPartialCalls { get; init; }

    /// <summary>Whether terms without variables are computed.</summary>
    public bool ComputesGroundTerms { get; init; }

    public bool IsSinglePass { get; init; }

    public bool MustProgress { get; init; } = true;

    public int MostSteps { get; init; } = 100_000;

    /// <summary>How deep the proof of a condition may rely on further conditional rules.</summary>
    public int DischargeDepth { get; init; } = 2;

    /// <summary>The tactic that proves the conditions of rules, in the place of simp itself.</summary>
    public Tactic? Discharger { get; init; }

    public static SimpOptions Of(SimpTactic tactic, Report report)
    {
        var keyword = tactic.Keyword.Text;
        var implied = new SimpOptions
        {
            IsContextual = keyword.StartsWith("simp_all", StringComparison.Ordinal),
            IsDefinitional = keyword.StartsWith('d'),
            UsesArithmetic = keyword.Contains("_arith", StringComparison.Ordinal),
            Decides = keyword.Contains("_arith", StringComparison.Ordinal),
            UnfoldsMatches = keyword.Contains('!'),
        };
        return tactic.Options.Aggregate(implied, (options, option) => options.With(option) ?? Refuse(options, option.Name));

        SimpOptions Refuse(SimpOptions options, Word name)
        {
            report.Add(name.Span, Problems.Unsupported($"the option '{name.Text}' of simp"));
            return options;
        }
    }

    private SimpOptions? With(TacticOption option) => (option.Name.Text, option.Value) switch
    {
        ("contextual", _) => this with { IsContextual = option.IsOn },
        ("decide", _) => this with { Decides = option.IsOn },
        ("arith", _) => this with { UsesArithmetic = option.IsOn },
        ("autoUnfold", _) => this with { UnfoldsMatches = option.IsOn },
        ("zetaDelta", _) => this with { UnfoldsLocals = option.IsOn },
        ("unfoldPartialApp", _) => this with { UnfoldsPartialCalls = option.IsOn },
        ("ground", _) => this with { ComputesGroundTerms = option.IsOn },
        ("singlePass", _) => this with { IsSinglePass = option.IsOn },
        ("failIfUnchanged", _) => this with { MustProgress = option.IsOn },
        ("maxSteps", Numeral { Value: var most }) when most < int.MaxValue => this with { MostSteps = (int)most },
        ("maxDischargeDepth", Numeral { Value: var most }) when most < int.MaxValue => this with { DischargeDepth = (int)most },
        ("disch" or "discharger", ByExpression by) => this with { Discharger = by.Block },
        var (name, _) => Idle.Contains(name) ? this : null,
    };
}
