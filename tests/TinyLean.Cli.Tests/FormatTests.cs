using System.Text;

namespace TinyLean.Cli.Tests;

public sealed class FormatTests : IDisposable
{
    private const string Untidy = "def  a  :=  1\ndef b := 2\n";
    private const string Tidy = "def a := 1\ndef b := 2\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Checking_lists_the_files_and_changes_none()
    {
        (sandbox["a.lean"], sandbox["b.lean"]) = (Untidy, Tidy);
        Assert.Equal((1, "a.lean: not formatted", ""), sandbox.Run("fmt --check ."));
        Assert.Equal(Untidy, sandbox["a.lean"]);
        Assert.Equal((0, "a.lean: formatted", ""), sandbox.Run("fmt ."));
        Assert.Equal((0, "", ""), sandbox.Run("fmt --check ."));
        Assert.Equal(2, Directory.GetFiles(sandbox.Folder).Length);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\n")]
    [InlineData("utf-16BE", "\r")]
    public void A_file_keeps_its_encoding_and_line_ends(string name, string lineEnd)
    {
        File.WriteAllBytes(sandbox.PathOf("a.lean"), Saved(Untidy));
        sandbox.Run("fmt a.lean");
        Assert.Equal(Saved(Tidy), File.ReadAllBytes(sandbox.PathOf("a.lean")));

        byte[] Saved(string text) =>
            [.. Encoding.GetEncoding(name).Preamble, .. Encoding.GetEncoding(name).GetBytes(text.Replace("\n", lineEnd))];
    }

    [Fact]
    public void Imported_syntax_is_known()
    {
        (sandbox["Base.lean"], sandbox["Main.lean"]) = ("notation a \"[\" b \":=]\" => a + b\n", "import Base\ndef  a:=1[2+3:=]\n");
        sandbox.Run("fmt Main.lean");
        Assert.Equal("import Base\ndef a := 1[2 + 3:=]\n", sandbox["Main.lean"]);
    }

    [Fact]
    public void A_file_that_is_no_text_is_left_alone()
    {
        byte[] bytes = [.. "def  a := 1 -- caf"u8, 0xE9];
        File.WriteAllBytes(sandbox.PathOf("a.lean"), bytes);
        var result = sandbox.Run("fmt a.lean");
        Assert.Equal(1, result.Status);
        Assert.StartsWith("a.lean:1:19: error: ", result.Error);
        Assert.Equal(bytes, File.ReadAllBytes(sandbox.PathOf("a.lean")));
    }

    [Fact]
    public void Links_and_permissions_are_kept()
    {
        if (!OperatingSystem.IsWindows())
        {
            sandbox["real.lean"] = Untidy;
            File.SetUnixFileMode(sandbox.PathOf("real.lean"), UnixFileMode.UserRead | UnixFileMode.UserWrite);
            File.CreateSymbolicLink(sandbox.PathOf("link.lean"), "real.lean");
            sandbox.Run("fmt link.lean");
            Assert.Equal((Tidy, "real.lean"), (sandbox["real.lean"], new FileInfo(sandbox.PathOf("link.lean")).LinkTarget));
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(sandbox.PathOf("real.lean")));
        }
    }

    [Fact]
    public void Standard_input_goes_to_standard_output() => Assert.Equal((0, Tidy.TrimEnd(), ""), sandbox.Run("fmt -", Untidy));
}
