using System.Buffers;
using System.Globalization;
using System.Text;

namespace TinyLean.Syntax.Lexing;

/// <summary>What the characters and words of the language mean to the lexer.</summary>
internal static class Vocabulary
{
    /// <summary>Words that are never names. Every other keyword is one only where the grammar asks for it.</summary>
    public static bool IsReserved(string word) => word
        is "def" or "example" or "inductive" or "class" or "instance" or "open" or "where"
        or "fun" or "forall" or "match" or "with" or "nomatch" or "nofun" or "let" or "have" or "show" or "suffices" or "from"
        or "by" or "do" or "if" or "then" or "else" or "calc" or "sorry" or "Prop" or "Type" or "Sort";

    /// <summary>Keywords of terms and of <c>do</c> that are names wherever the user has bound them.</summary>
    public static bool YieldsToName(string word) => word
        is "for" or "return" or "try" or "catch" or "finally" or "unless" or "break" or "continue" or "while" or "repeat"
        or "until" or "mut" or "exists" or "bif" or "matches" or "unsafe" or "dbg_trace" or "panic!" or "assert!"
        or "unreachable!" or "haveI" or "letI" or "let_fun" or "set_option";

    /// <summary>The words that make the string directly after them an interpolated one.</summary>
    public static bool Interpolates(string word) => word is "s!" or "f!" or "m!";

    /// <summary>Before any other word, <c>public</c> and <c>meta</c> are names.</summary>
    public static bool MayFollowVisibility(ReadOnlySpan<char> word) => word
        is "def" or "theorem" or "abbrev" or "instance" or "inductive" or "structure" or "class" or "opaque" or "axiom"
        or "example" or "import" or "section" or "meta" or "noncomputable" or "partial" or "unsafe" or "protected" or "nonrec"
        or "initialize";

    /// <summary>Tokens that can only go on with what is already open, and so may stand in any column.</summary>
    public static bool IsJoiner(string key) => IsCloser(key) || key
        is "," or ":" or ":=" or "=>" or ";" or "<;>" or "//" or "|" or "then" or "else" or "with" or "from" or "where"
        or "in" or "extends" or "deriving";

    /// <summary>Punctuation that a term follows, and that cannot end one.</summary>
    public static bool StartsTerm(string key) => CloserOf(key) is not null || (IsJoiner(key) && !IsCloser(key));

    /// <summary>Symbols after which an operand must follow, as far as the parser can tell.</summary>
    public static bool IsInfix(string symbol) => char.IsAscii(symbol[0]) ? symbol != "!" : "→↔∧∨×⊕▸∘≤≥≠∈".Contains(symbol[0]);

    public static string? CloserOf(string opener) => opener switch
    {
        "(" => ")",
        "[" or "@[" or "#[" or "#v[" => "]",
        "{" => "}",
        "⟨" => "⟩",
        "⦃" => "⦄",
        "‹" => "›",
        _ => null,
    };

    public static bool IsCloser(string key) => key is [')' or ']' or '}' or '⟩' or '⦄' or '›'];

    public static string UsualSpelling(string text) => text switch
    {
        "≔" => ":=",
        "↦" or "⇒" => "=>",
        "λ" => "fun",
        "->" => "→",
        "<-" => "←",
        _ => text,
    };

    /// <summary>All the ways to write a token, given its usual one.</summary>
    public static IEnumerable<string> SpellingsOf(string usual) =>
        new[] { "≔", "↦", "⇒", "λ", "->", "<-" }.Where(text => UsualSpelling(text) == usual).Append(usual);

    /// <summary>The kind of a symbol in its usual spelling.</summary>
    public static TokenKind KindOf(string symbol) => symbol switch
    {
        "fun" or "∀" or "∃" or "Π" or "Σ" or "Σ'" => TokenKind.Keyword,
        "." or ".." or "·" or "@" or "?" or "←" or "⊢" or "|>." or "`" or "∅" => TokenKind.Punctuation,
        _ => IsJoiner(symbol) || CloserOf(symbol) is not null ? TokenKind.Punctuation : TokenKind.Operator,
    };

    public static bool IsOperatorCharacter(char character) => character
        is '+' or '-' or '*' or '/' or '<' or '>' or '=' or '!' or '&' or '|' or '^' or '%' or '~' or '$' or '\\' or '?';

    public static bool IsSpace(char character) => char.IsWhiteSpace(character) || Characters.IsZeroWidth(character);

    public static bool StartsName(Rune rune) => rune.IsAscii
        ? char.IsAsciiLetter((char)rune.Value) || rune.Value == '_'
        : rune.Value is not ('λ' or 'Π' or 'Σ')
            && (Rune.IsLetter(rune) || rune.Value == '℘' || Rune.GetUnicodeCategory(rune) == UnicodeCategory.LetterNumber);

    public static bool StartsSegment(ReadOnlySpan<char> text) =>
        Rune.DecodeFromUtf16(text, out var rune, out _) == OperationStatus.Done && (rune.Value == '«' || StartsName(rune));

    public static bool ContinuesName(Rune rune) =>
        StartsName(rune) || Rune.IsDigit(rune) || Characters.IsMark(rune) || rune.Value is '\'' or '!' or '?' or (>= '₀' and <= '₉');

    /// <summary>Primes, superscripts, subscripts and accents belong to the symbol before them.</summary>
    public static bool ContinuesSymbol(Rune rune) =>
        Characters.IsMark(rune) || rune.Value is '\'' or '¹' or '²' or '³' or (>= '⁰' and <= '⁹') or (>= '₀' and <= '₉');

    /// <summary>The character that a look-alike was meant to be, or the character itself.</summary>
    public static char Intended(char character) => character switch
    {
        >= '\uFF01' and <= '\uFF5E' when !char.IsLetter(character) => (char)(character - 0xFF01 + '!'),
        '\u2236' or '\uFE55' or '\uA789' => ':',
        '\u037E' => ';',
        '\u3001' => ',',
        '\u3002' => '.',
        '\u2010' or '\u2011' or '\u2013' or '\u2014' or '\u2212' => '-',
        '\u2217' => '*',
        '\u2502' => '|',
        '\u3010' => '[',
        '\u3011' => ']',
        '\u2329' or '\u3008' => '⟨',
        '\u232A' or '\u3009' => '⟩',
        '\u0387' or '\u30FB' => '·',
        '\u2018' or '\u2019' => '\'',
        '\u201C' or '\u201D' => '"',
        _ => character,
    };
}
