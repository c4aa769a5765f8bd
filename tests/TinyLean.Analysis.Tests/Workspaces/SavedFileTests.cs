using System.Text;

namespace TinyLean.Analysis.Tests;

/// <summary>Files as people save them give the same result as the clean file.</summary>
public sealed class SavedFileTests
{
    private const string Clean = "def café (𝐱 : Nat) : Nat :=\n  𝐱 + 1\n#eval café 1\n#eval 𝐲\n";

    public static TheoryData<string, byte[]> Variants => new()
    {
        { "A.lean", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean)] },
        { "A.lean", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)] },
        { "A.lean", [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Clean)] },
        { "A.lean", Encoding.UTF8.GetBytes(Clean.Replace("\n", "\r\n")) },
        { "A.lean", Encoding.UTF8.GetBytes(Clean.Replace('\n', '\r')) },
        { "A.lean", Encoding.UTF8.GetBytes(Clean.Replace("  ", "\t").TrimEnd()) },
        { "A.lean", Encoding.UTF8.GetBytes(Clean.Replace(' ', '\u00A0')) },
        { "A.lean", Encoding.UTF8.GetBytes(Clean.Replace("def café", "def cafe\u0301")) },
        { "练习 100% + 1/A.LEAN", Encoding.UTF8.GetBytes(Clean) },
    };

    [Theory]
    [MemberData(nameof(Variants))]
    public void A_variant_reads_as_the_clean_file(string name, byte[] bytes)
    {
        using var project = new Project();
        project.Files.Write(name, bytes);
        Assert.Equal(Project.Describe(project.Open(Clean)), project.Report(name));
        Assert.Equal(["output", "undefined-variable"], project.Codes(name));
    }

    [Theory]
    [InlineData("Empty.lean", "", "")]
    [InlineData("NOTES.MD", "Prose.\n\n```lean\n#eval 1\n```\n", "4:1 output: 1")]
    public void The_extension_decides_how_a_file_is_read(string name, string text, string expected)
    {
        using var project = new Project();
        project.Files[name] = text;
        Assert.Equal(expected, project.Report(name));
    }

    [Fact]
    public void Bytes_that_are_no_text_give_one_error_with_the_place()
    {
        using var project = new Project();
        project.Files.Write(Project.Main, [.. "def a := 1\n-- caf"u8, 0xE9, .. "\n"u8]);
        Assert.StartsWith("2:7 encoding: ", project.Report());
        Assert.Single(project.Codes());
    }

    [Fact]
    public void A_bad_byte_in_code_is_not_a_syntax_error_too()
    {
        using var project = new Project();
        project.Files.Write(Project.Main, [.. "def caf"u8, 0xE9, .. " := 1\n"u8]);
        Assert.Equal(["encoding"], project.Codes());
    }
}
