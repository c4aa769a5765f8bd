namespace TinyLean.Tactics.Control;

/// <summary>The tactics that run a block with a setting changed.</summary>
internal sealed class Settings(Prover prover)
{
    private const int ClassicalPriority = 10;

    private readonly Globals globals = prover.Elaborator.Globals;

    public Metavariable[]? Unhygienic(TacticBlock block, Metavariable[] goals)
    {
        var outer = prover.IsHygienic;
        prover.IsHygienic = false;
        var after = prover.Runner.Run(block, goals);
        prover.IsHygienic = outer;
        return after;
    }

    public Metavariable[]? Unfolding(Transparency widest, TacticBlock block, Metavariable[] goals)
    {
        var outer = prover.Widest;
        prover.Widest = widest;
        var after = prover.Runner.Run(block, goals);
        prover.Widest = outer;
        return after;
    }

    public Metavariable[]? Classical(TacticBlock block, Metavariable[] goals) => InSection(block, goals, () =>
        InstanceIndex.Add(globals, prover.Proofs.Find(Known.ClassicalPropDecidable)!, Reach.Local, ClassicalPriority));

    public Metavariable[]? Scoped(ScopedTactic tactic, Metavariable[] goals) => InSection(tactic.Block, goals, () =>
    {
        var commands = new SettingCommands(prover.Elaborator);
        if (tactic.Setting is OpenCommand open)
        {
            commands.Open(open);
        }
        else
        {
            commands.SetOption((SetOptionCommand)tactic.Setting);
        }
    });

    private Metavariable[]? InSection(TacticBlock block, Metavariable[] goals, Action change)
    {
        var outer = globals.Scope;
        globals.Scope = outer with { Section = new Section("", outer) };
        try
        {
            change();
            return prover.Runner.Run(block, goals);
        }
        finally
        {
            globals.Scope = outer;
        }
    }
}
