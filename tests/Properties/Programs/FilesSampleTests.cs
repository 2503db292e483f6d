using System.Text.RegularExpressions;

namespace PersistentTrie.Tests;

public sealed class FilesSampleTests : IDisposable
{
    private const string Sized = "10\tdeps/uv/a.c\n20\tdeps/uv/b c.h\n300\tdeps/uvwasi/w.c\n4000\tx.md\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Without_arguments_it_shows_each_command() => Assert.EndsWith(
        "> glob lib/**/*.js\nlib/fs.js\nlib/internal/url.js\n> mv deps/uv vendor/uv\n"
            + "- deps/uv/include/uv.h\n- deps/uv/uv.c\n+ vendor/uv/include/uv.h\n+ vendor/uv/uv.c\n",
        Programs.Run("Files").Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("ls", "deps/|x.md")]
    [InlineData("ls ./deps", "deps/uv/|deps/uvwasi/")]
    [InlineData("du deps/uv", "Bytes Files|10 1 deps/uv/a.c|20 1 deps/uv/b c.h|30 2 in all")]
    [InlineData("du x.md", "Bytes Files|4,000 1 x.md|4,000 1 in all")]
    [InlineData("glob **/*.c", "deps/uv/a.c|deps/uvwasi/w.c")]
    [InlineData("mv deps/uv/ uv", "- deps/uv/a.c|- deps/uv/b c.h|+ uv/a.c|+ uv/b c.h")]
    [InlineData("mv x.md deps", "+ deps/x.md|- x.md")]
    public void Commands_go_by_whole_segments(string command, string expected) =>
        Assert.Equal(expected, Output(Sized, command));

    [Theory]
    [InlineData("30\t./a/b c\n4\t./a/d\n4130\t./a\n8226\t.")]
    [InlineData("  30 a/b c\n   4 a/d\n  34 total")]
    [InlineData("a/\na/b c\t30\na/d\t4")]
    [InlineData("path,size\r\n\"a/b c\",\"30\"\r\n,\r\na/d,4.0")]
    [InlineData("owner,path,size\nme,a/b c,3.0E+01\nyou,a/d,4\n,Total,34")]
    [InlineData("./a/b c 30\n./a/d 4")]
    [InlineData("a/b c,30,\na/d,4,")]
    [InlineData("sep=;\nLength;Name\n30;a\\b c\n4;a\\d")]
    public void Sizes_are_read_however_they_were_listed(string list) =>
        Assert.Equal("Bytes Files|30 1 a/b c|4 1 a/d|34 2 in all", Output(list, "du a"));

    [Theory]
    [InlineData("file://a\nfile://a/b\nfile://a/c", "a/b|a/c")]
    [InlineData("01 Intro.mp3\n02 Song.mp3", "01 Intro.mp3|02 Song.mp3")]
    public void A_list_without_sizes_keeps_its_names_whole(string list, string expected) =>
        Assert.Equal(expected, Output(list, "glob **"));

    [Theory]
    [InlineData("2019 report.pdf\n2021 budget.xls\nnotes.txt", "2019 report.pdf|2021 budget.xls|notes.txt", 3)]
    [InlineData("a/Trip 2019\na/b,c\na/d", "a/Trip 2019|a/b,c|a/d", 2)]
    [InlineData(".\n./d\n./d/Part 1\n./d/Part 2\n./d/Part 3", "d/Part 1|d/Part 2|d/Part 3", 1)]
    public void Numbers_in_only_some_lines_stay_in_the_names(string list, string expected, int plainLine)
    {
        (int exit, string output, string error) = Run(list, "glob **");
        Assert.Equal((0, expected), (exit, output.Trim().Replace('\n', '|')));
        Assert.Contains($"line {plainLine} has none", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1\ta\n4.0K\tb", "ls", "Line 2: '4.0K' must be a whole number")]
    [InlineData("a,1\nb,4,100", "ls", "Line 2: it lacks the number, or the columns")]
    [InlineData("path,size\na,big", "ls", "Line 2: it lacks the number")]
    [InlineData("path,size", "ls", "Line 1: it is a heading, with no rows")]
    [InlineData("", "ls", "lists no paths")]
    [InlineData("a 1\nb 4 100", "ls", "Line 2: '4 100' must be")]
    [InlineData("1\ta\n2\ta", "ls", "Line 2: 'a' was listed before")]
    [InlineData(Sized, "ls deps/u", "no file or folder 'deps/u'")]
    [InlineData(Sized, "glob deps/{a", "index 5")]
    [InlineData(Sized, "mv deps deps/uv", "into itself")]
    [InlineData(Sized, "mv deps/uv/a.c x.md", "exists already")]
    [InlineData(Sized, "mv deps x.md/deps", "is a file")]
    [InlineData(Sized, "rm deps", "Expected FILE")]
    public void Bad_input_gets_one_line_and_a_failing_exit_code(string list, string command, string mention)
    {
        (int exit, _, string error) = Run(list, command);
        Assert.Equal(1, exit);
        Assert.Contains(mention, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    private (int Exit, string Output, string Error) Run(string list, string command) =>
        Programs.Run("Files", [_scratch.Write(list), .. command.Split(' ')]);

    /// <summary>On one line, and without the spaces that align columns.</summary>
    private string Output(string list, string command)
    {
        (int exit, string output, string error) = Run(list, command);
        Assert.Equal((0, ""), (exit, error));
        return Regex.Replace(Regex.Replace(output.Trim(), "\n *", "|"), " +", " ");
    }
}
