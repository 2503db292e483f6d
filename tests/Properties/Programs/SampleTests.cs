using System.Text;

namespace PersistentTrie.Tests;

public sealed class SampleTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("WordIndex", "unchanged: 15 words, 7 starting with \"tri\"")]
    [InlineData("Routes", "192.0.2.200 is in 192.0.2.128/25\n192.0.2.7 is in 192.0.2.0/24")]
    [InlineData("Settings", "Redo: Updated \"editor/size\": 12 -> 14")]
    [InlineData("Settings", "Conflict. Ours: Updated \"editor/size\": 14 -> 16; theirs: Updated \"editor/size\": 14 -> 11")]
    [InlineData("Weights", "Compressed:\nchildren = {\n  12 10.5 children = {},")]
    public void Each_sample_runs_without_arguments(string sample, string expected) =>
        Assert.Contains(expected, Output(sample), StringComparison.Ordinal);

    [Fact]
    public void A_word_list_reads_the_same_however_it_was_saved()
    {
        string plain = Output("WordIndex", _scratch.Write("tea\nten\nété\n"), "te");
        Assert.Contains("Indexed 3 words.\nCompletions of \"te\": 2\n  tea\n  ten\n", plain, StringComparison.Ordinal);
        const string Untidy = "\uFEFFten\r\n\r\n tea \r\nété\r\nten";
        Assert.All(
            [Encoding.UTF8, Encoding.Unicode],
            encoding => Assert.Equal(plain, Output("WordIndex", _scratch.Write(encoding.GetBytes(Untidy)), "te")));
    }

    [Fact]
    public void Counts_rank_the_completions_and_a_miss_gets_suggestions()
    {
        string file = _scratch.Write("tea 5\nten\t23135851162\ntee 7\ntea 1\n");
        Assert.Contains(
            "  ten (23,135,851,162)\n  tee (7)\n  tea (5)\n", Output("WordIndex", file, "te"), StringComparison.Ordinal);
        Assert.Contains("Did you mean: ten, tee, tea?", Output("WordIndex", file, "tex"), StringComparison.Ordinal);
    }

    [Fact]
    public void Blocks_may_have_comments_and_blank_lines() =>
        Assert.Equal(
            "Indexed 1 blocks.\n192.0.2.1 is in 192.0.2.0/24\n::1 is in no block\n",
            Output("Routes", _scratch.Write("# ours\n\n192.0.2.0/24 # lab\n"), "192.0.2.1", "::1"));

    [Theory]
    [InlineData("WordIndex", null, "absent.txt")]
    [InlineData("WordIndex", "caf\u00E9\n", "not valid utf-8 at byte 3")]
    [InlineData("WordIndex", "a 1\nb 1,000\n", "Line 2")]
    [InlineData("Routes", "# ours\n\n192.0.2.0/33\n", "Line 3")]
    [InlineData("Routes", "192.0.2.1/24\n", "Line 1")]
    [InlineData("Routes", "010.0.0.0/8\n", "Line 1")]
    [InlineData("Weights", "children = {\n x children = {} }", "Line 2, column 16")]
    public void Bad_input_gets_one_line_and_a_failing_exit_code(string sample, string latin1, string mention)
    {
        (int exit, _, string error) = Programs.Run(
            sample, latin1 is null ? _scratch.PathOf("absent.txt") : _scratch.Write(Encoding.Latin1.GetBytes(latin1)));
        Assert.Equal(1, exit);
        Assert.Contains(mention, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    private static string Output(string sample, params string[] args)
    {
        (int exit, string output, string error) = Programs.Run(sample, args);
        Assert.Equal((0, ""), (exit, error));
        return output;
    }
}
