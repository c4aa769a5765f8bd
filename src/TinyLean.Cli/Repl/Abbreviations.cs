using System.Text.RegularExpressions;

namespace TinyLean.Cli.Repl;

/// <summary>
/// The symbols of the language, and the Greek letters, under the names that Lean's editors give them after a backslash.
/// </summary>
internal static partial class Abbreviations
{
    /// <summary>Each symbol is followed by its names.</summary>
    private const string Names = """
        →,to,r,->,imp ←,l,<-,gets ↔,iff,lr,<-> ↦,mapsto ⇒,=> ≔,:= λ,fun,lam,lambda ∀,all,forall ∃,ex,exists Π,Pi Σ,S,Sigma
        ∧,and ∨,or ¬,not,neg,n ≠,ne ≤,le,<= ≥,ge,>= ≍,heq ≈,approx,~~ ≡,equiv,==
        ∈,in,mem ∉,notin,nin ⊆,sub,subseteq ∪,cup,union ∩,cap,inter
        ∅,empty ×,x,times ⊕,oplus,o+ ∘,o,circ,comp ∣,|,mid,dvd ·,.,cdot ▸,t ⊢,vdash,|- ↑,u ⁻¹,inv,-1 ⊥,bot ⊤,top
        ⟨,<,langle ⟩,>,rangle ‹,f< ›,f> «,f<< »,f>> ⦃,{{ ⦄,}} ℕ,N,nat ℤ,Z,int
        α,a,alpha β,b,beta γ,g,gamma δ,de,delta ε,e,eps,epsilon ζ,zeta η,eta θ,theta ι,iota κ,kappa μ,m,mu ν,nu ξ,xi π,pi ρ,rho
        σ,s,sigma τ,tau φ,phi χ,chi ψ,psi ω,omega Γ,G,Gamma Δ,D,Delta Θ,Theta Λ,Lambda Φ,Phi Ψ,Psi Ω,Omega
        ₀,0,_0 ₁,1,_1 ₂,2,_2 ₃,3,_3 ₄,4,_4 ₅,5,_5 ₆,6,_6 ₇,7,_7 ₈,8,_8 ₉,9,_9 ᵢ,_i ⱼ,_j ₙ,_n
        """;

    private static readonly Dictionary<string, string> Symbols = Names
        .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Select(group => group.Split(','))
        .SelectMany(group => group[1..], (group, name) => (name, group[0]))
        .ToDictionary();

    /// <summary>Replaces the longest name after each backslash that is outside strings and characters.</summary>
    /// <param name="isFinished">If false, a name at the very end stays while more typing could make it a longer one.</param>
    public static string Expand(string text, bool isFinished = true) => text.Contains('\\')
        ? LiteralOrBackslash().Replace(text, match => Expand(match, !isFinished && match.Index + match.Length == text.Length))
        : text;

    private static string Expand(Match match, bool isBeingTyped)
    {
        var typed = match.Groups["name"].Value;
        var mayGrow = isBeingTyped
            && Symbols.Keys.Any(name => name.Length > typed.Length && name.StartsWith(typed, StringComparison.Ordinal));
        var longest = Symbols.Keys.Where(name => typed.StartsWith(name, StringComparison.Ordinal)).MaxBy(name => name.Length);
        return mayGrow || longest is null ? match.Value : Symbols[longest] + typed[longest.Length..];
    }

    [GeneratedRegex("""
        "(\\.?|[^"\\])*"?|(?<![\w'])'(\\\w*.??|[^\\])('|$)|\\(?<name>[^\s\\"]+)
        """)]
    private static partial Regex LiteralOrBackslash();
}
