using System.Text;

namespace PersistentTrie.Tests;

public sealed class SampleTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("WordIndex", "unchanged: 15 words, 7 starting with \"tri\"")]
    [InlineData("Routes", "192.0.2.200 is in 192.0.2.128/25\n192.0.2.7 is in 192.0.2.0/24")]
    [InlineData("Diagram", "Usage: Diagram")]
    [InlineData("Settings", "Usage: Settings")]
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
            "  ten (23,135,851,162)\n  tee (7)\n  tea (5)\n",
            Output("WordIndex", file, "te"),
            StringComparison.Ordinal);
        Assert.Contains("Did you mean: ten, tee, tea?", Output("WordIndex", file, "tex"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tree: 4100\ntrek: 7\ntrim: 6\ntri angle: 5\ntrip: 4")]
    [InlineData("tree|4.1E+03\ntrek|7\ntrim|6\ntri angle|5\ntrip|4\nTotal|4122")]
    [InlineData("rank,kind,word,count\n1,n,tree,4100\n2,n,trek,7\n3,v,trim,6\n4,n,tri angle,5\n5,,trip,4")]
    [InlineData("word,count\r\n\"tree\",\"4100\"\r\n,\r\ntrek,7,\r\ntrim, 6\r\ntri angle,5\r\ntrip,4")]
    [InlineData("sep=;\nWord;Frequency\ntree;4100.0\ntrek;7\ntrim;6\n\"tri angle\";5\ntrip;4")]
    [InlineData("4100 tree\n7 trek\n6 trim\n5 tri angle\n4 trip")]
    [InlineData("4100\ttree\n7\ttrek\n6\ttrim\n5\ttri angle\n4\ttrip")]
    [InlineData("word count\ntree\u00A04100\ntrek 7\ntrim 6\ntri angle 5\ntrip 4")]
    public void Counts_are_read_however_they_are_set_apart(string list) => Assert.StartsWith(
        "Indexed 5 words.\nCompletions of \"tr\": 5\n"
            + "  tree (4,100)\n  trek (7)\n  trim (6)\n  tri angle (5)\n  trip (4)\n",
        Output("WordIndex", _scratch.Write(list), "tr"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("   4100 tree\n     12 1984", "1984 (12)")]
    [InlineData("tree 4100\n1984 12", "1984 (12)")]
    [InlineData("\"route 66\"\n\"area 51\"", "route 66")]
    [InlineData("route 66\t100", "route 66 (100)")]
    [InlineData("\"a, \"\"b\"\"\",3", "a, \"b\" (3)")]
    [InlineData(", 500\nthe 400", ", (500)")]
    public void Numbers_and_marks_that_belong_to_a_word_stay_in_it(string list, string completion) => Assert.Contains(
        $"\n  {completion}\n", Output("WordIndex", _scratch.Write(list), completion[..1]), StringComparison.Ordinal);

    [Theory]
    [InlineData("tea\nte 66\nten", "3\n  te 66\n  tea\n  ten\n", "line 2: it may have a number, but line 1")]
    [InlineData("7 up\ntea\nten\ntee:80", "3\n  tea\n  tee:80\n  ten\n", "line 1: it may have a number")]
    [InlineData("tea, hot\nten, cold", "2\n  tea, hot\n  ten, cold\n", "line 1: it may have columns")]
    [InlineData("tea,5\nten,\ntee,7", "3\n  tee (7)\n  tea (5)\n  ten\n", "line 2: an empty number")]
    [InlineData("ten,n/a\ntea,5\ntee,7", "2\n  tee (7)\n  tea (5)\n", "line 1: it was taken as a heading")]
    [InlineData("test run\nword,count\ntea,5", "1\n  tea (5)\n", "line 2: it was taken as a heading")]
    [InlineData("tea,5,noun\ntee,7,verb", "2\n  tee (7)\n  tea (5)\n", "line 1: the names were taken from column 1")]
    [InlineData("tea 5\ntee 7\ntotal 3", "Indexed 3 words", "line 3: it is not the sum")]
    public void A_line_that_could_mean_two_things_is_pointed_out(string list, string completions, string note)
    {
        (int exit, string output, string error) = Programs.Run("WordIndex", _scratch.Write(list), "te");
        Assert.Equal(0, exit);
        Assert.Contains(completions, output, StringComparison.Ordinal);
        Assert.Contains(note, error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tree 4 100")]
    [InlineData("tree 4\u00A0100")]
    [InlineData("tree\t4\u202F100")]
    [InlineData("4 100 tree")]
    [InlineData("tree,1.25E+01")]
    [InlineData("tree,1E+30")]
    [InlineData("tree 4'100")]
    [InlineData("tree 4.1k")]
    [InlineData("tree,\"4,100\"")]
    [InlineData("tree,4,100")]
    [InlineData("tree,4100,noun")]
    [InlineData("tree,n/a")]
    [InlineData("tree,about 4100")]
    [InlineData("tree;4.000")]
    [InlineData("tree;-3")]
    public void A_count_that_is_unclear_gets_its_line_named(string line)
    {
        (int exit, _, string error) = Programs.Run("WordIndex", _scratch.Write($"tea,5\n{line}\n"));
        Assert.Equal(1, exit);
        Assert.StartsWith("error: Line 2: ", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("WordIndex", 'x', "Line 1 has over")]
    [InlineData("Routes", '\0', "not text")]
    public void A_file_that_is_no_list_is_refused_before_its_end(string sample, char filler, string mention)
    {
        string path = _scratch.Write([.. Enumerable.Repeat((byte)filler, 2_000_000), 0xFF]);
        Assert.Contains(mention, Programs.Run(sample, path).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Blocks_may_have_comments_and_blank_lines() =>
        Assert.Equal(
            "Indexed 1 blocks.\n192.0.2.1 is in 192.0.2.0/24\n::1 is in no block\n",
            Output("Routes", _scratch.Write("# ours\n\n192.0.2.0/24 # lab\n"), "192.0.2.1", "::1"));

    [Theory]
    [InlineData("WordIndex", null, "absent.txt")]
    [InlineData("WordIndex", "caf\u00E9\n", "Line 1 is not text in UTF-8")]
    [InlineData("WordIndex", "word,count\n", "Line 1: it is a heading, with no rows")]
    [InlineData("WordIndex", "word count\n", "Line 1: it is a heading, with no rows")]
    [InlineData("WordIndex", "My words\ntea,5\ntee,7", "Line 1: it lacks the number")]
    [InlineData("WordIndex", "1,tea,5\n2,tee,7", "Line 1: it is unclear which number")]
    [InlineData("WordIndex", "tea 4,100\ntee 5,200", "Line 1: it is unclear which number")]
    [InlineData("WordIndex", "tea\nten\ntee\tnoun", "Line 3: it has columns")]
    [InlineData("WordIndex", "a 1\nb 1,000\n", "Line 2")]
    [InlineData("WordIndex", "word,count\na,NaN\nb,1\nc,2\n", "Line 2")]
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
