using System.Globalization;

namespace TinyLean.Meta.Printing;

/// <summary>Chooses the names of variables and constants in one printed term, so that each means what it should.</summary>
internal sealed class Naming
{
    private const string Dagger = "✝";

    private readonly Globals globals;
    private readonly Dictionary<Variable, string> names = [];

    /// <summary>The variables that can be named at this point, innermost last.</summary>
    private readonly List<Variable> visible = [];

    public Naming(Globals globals, Scope scope)
    {
        this.globals = globals;
        var others = scope.Locals.Where(local => !local.IsHypothesis).Select(local => (local.Name, Local: local));
        foreach (var (name, local) in Hypotheses(scope).Concat(others))
        {
            if (local.Value is Variable variable && names.TryAdd(variable, name))
            {
                visible.Add(variable);
            }
        }
    }

    public int Depth => visible.Count;

    /// <summary>Each hypothesis, outermost first, with a dagger if it is shadowed or inaccessible.</summary>
    public static List<(string Name, Local Local)> Hypotheses(Scope scope)
    {
        var hypotheses = new List<(string, Local)>();
        var taken = new HashSet<string>();
        var daggers = new Dictionary<string, int>();
        foreach (var local in scope.Locals.Where(local => local.IsHypothesis))
        {
            var name = local.Name == "_" ? Suggest((local.Value as Variable)?.Binder, "a") : MacroScopes.Erase(local.Name);
            if (local.Kind is LocalKind.Inaccessible || local.Name.Contains(MacroScopes.Dagger) || !taken.Add(name))
            {
                var count = daggers[name] = daggers.GetValueOrDefault(name, -1) + 1;
                name += Dagger + Superscript(count);
            }

            hypotheses.Add((name, local));
        }

        hypotheses.Reverse();
        return hypotheses;
    }

    /// <summary>
    /// Brings a variable into view under its own name, or under a numbered one if the body needs what that would hide.
    /// </summary>
    /// <param name="otherBody">A second term that the variable is in view in.</param>
    public string Bind(Variable variable, Piece body, string ifAnonymous, Piece? otherBody = null)
    {
        var stem = variable.Name == "_" ? Suggest(variable.Binder, ifAnonymous) : MacroScopes.Erase(variable.Name);
        var name = stem;
        if (Find(name) is { } hidden
            && (Probe.Mentions(body, hidden) || (otherBody is not null && Probe.Mentions(otherBody, hidden))))
        {
            for (var number = 1; Find(name) is not null; number++)
            {
                name = $"{stem}_{number}";
            }
        }

        visible.Add(variable);
        return names[variable] = name;
    }

    /// <summary>Leaves the binders entered since <see cref="Depth"/> had this value.</summary>
    public void Leave(int depth) => visible.RemoveRange(depth, visible.Count - depth);

    public bool Knows(Variable variable) => names.ContainsKey(variable);

    public string Of(Variable variable) =>
        names.GetValueOrDefault(variable) ?? (Find(variable.Name) is null ? variable.Name : variable.Name + Dagger);

    /// <summary>
    /// The shortest name that means the constant and nothing else. One of the prelude's that the user has hidden gets a dagger.
    /// </summary>
    public string Of(Constant constant, bool inFull = false)
    {
        var candidates = (inFull ? [constant.Name] : Names.Suffixes(constant.Name).Reverse()).Append($"_root_.{constant.Name}");
        return candidates.FirstOrDefault(MeansIt) ?? (IsHiddenByUser() ? constant.Name + Dagger : constant.Name);

        bool MeansIt(string name) =>
            Find(name.Split('.')[0]) is null && globals.Resolve(name) is [{ Type: null } only] && IsFor(only);

        bool IsHiddenByUser() => constant.IsFromPrelude
            && !globals.Resolve(constant.Name).Exists(IsFor) && globals.Exactly(constant.Name).Exists(IsFor);

        bool IsFor(Symbol symbol) => symbol.Constant.Name == constant.Name && symbol.Constant.Module == constant.Module;
    }

    private Variable? Find(string name) => visible.FindLast(variable => names[variable] == name);

    private static string Suggest(Binder? binder, string name) => binder?.Kind is BinderKind.Instance ? "inst" : name;

    public static string Superscript(int number) =>
        number == 0 ? "" : string.Concat(
            number.ToString(CultureInfo.InvariantCulture).Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
}
