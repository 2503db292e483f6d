using System.Globalization;
using System.Text;
using static PersistentTrie.WeightedTrie;

namespace PersistentTrie.Tests;

public sealed class WeightedTextTests : IDisposable
{
    private const string Fixture = "Fixtures/weighted-v1.tr";

    private static readonly WeightedTrie<string> Stored =
        Leaf<string>(0).SetAt(["fruit", "fig"], Leaf<string>(-4.67)).SetAt(["fruit", "pêche"], Leaf<string>(1e21))
            .AddChild("}nut,", Leaf<string>(0.5));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_first_format_loads_and_is_still_written_in_any_culture()
    {
        CultureInfo.CurrentCulture =
            new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };
        Assert.Equal(Stored, Load<string>(Fixture));
        Assert.Equal(File.ReadAllText(Fixture), Stored.ToText());
        Assert.Equal(-1.5, Parse<double>("children = { -1.5 1 children = {} }").Children[0].Key);
    }

    [Fact]
    public void The_first_releases_odd_labels_and_extreme_numbers_load()
    {
        Assert.Equal(
            "}{,=\0".Aggregate(Leaf<char>(0), (trie, mark) => trie.SetAt([mark, mark], Leaf<char>(mark))),
            Load<char>("Fixtures/weighted-v1-marks.tr"));
        double[] numbers = [double.MinValue, -0.1, double.Epsilon, 1e21];
        Assert.Equal(
            numbers.Aggregate(Leaf<double>(0), (trie, number) => trie.AddChild(number, Leaf<double>(number))),
            Load<double>("Fixtures/weighted-v1-numbers.tr"));
    }

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        string text = File.ReadAllText(Fixture);
        string[] spellings =
        [
            text.ReplaceLineEndings("\r\n"), text.Replace(' ', '\t'), text.TrimEnd(),
            text.Replace("children", "ChildreN"), text.Replace(" = ", "="),
        ];
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        foreach (Encoding encoding in encodings)
        {
            foreach (byte[] bytes in spellings.Select(encoding.GetBytes))
                Assert.Equal(Stored, Load<string>(_scratch.Write([.. encoding.GetPreamble(), .. bytes])));
        }

        Assert.Equal(Stored, Read<string>(new StringReader("\uFEFF" + text)));
    }

    [Theory]
    [InlineData("-4.67", -4.67)]
    [InlineData("1e+06", 1e6)]
    [InlineData("5.", 5)]
    [InlineData(".5", 0.5)]
    [InlineData("+3", 3)]
    public void Numbers_take_every_usual_form(string text, double weight) =>
        Assert.Equal(weight, Parse<char>($"children={{x{text}children={{}}}}")["x"].Weight);

    [Theory]
    [InlineData("", 1, 1, "expected a weight or 'children', found the end of the text")]
    [InlineData("x 1 children = {}", 1, 1, "expected a weight or 'children', found 'x'")]
    [InlineData("\uFEFF. children = {}", 1, 1, "found '.'")]
    [InlineData("1 child = {}", 1, 3, "expected 'children', found 'child'")]
    [InlineData("1 children {}", 1, 12, "expected '=', found '{'")]
    [InlineData("1 children = \0", 1, 14, "expected '{', found U+0000")]
    [InlineData("1,5 children = {}", 1, 2, "decimal point")]
    [InlineData("1e999 children = {}", 1, 1, "expected a finite weight, found '1e999'")]
    [InlineData("children = {}", 1, 13, "a leaf without weight")]
    [InlineData("children = {", 1, 13, "expected a label, found the end")]
    [InlineData("1 children = {\r\n x 2 children = {} }", 2, 2, "only a leaf has a weight")]
    [InlineData("children = { x 1 children = {}\r y 2 children = {} }", 2, 2, "expected ',' or '}', found 'y'")]
    [InlineData("children = { x 1 children = {},\n}", 2, 1, "a trailing comma")]
    [InlineData("children = { x 1 children = {},\n\n\tx 2 children = {} }", 3, 2, "found 'x' (a duplicate label)")]
    [InlineData("children = { xy 1 children = {} }", 1, 15, "found 'y'")]
    [InlineData("1 children = {} }", 1, 17, "expected the end of the text, found '}'")]
    public void A_bad_text_gets_its_place_and_what_was_expected_and_found(
        string text, int line, int column, string fault)
    {
        TrieFormatException thrown = Throws<TrieFormatException>(fault, () => Parse<char>(text));
        Assert.Equal((line, column), (thrown.Line, thrown.Column));
    }

    [Fact]
    public void Bad_labels_and_bytes_are_refused()
    {
        Throws<TrieFormatException>(
            "a label of type Int32, found 'x'", () => Parse<int>("children = { x 1 children = {} }"));
        Throws<TrieFormatException>("found '3,14'", () => Parse<double>("children = { 3,14 1 children = {} }"));
        Throws<TrieFormatException>(
            "Line 4, column 6: expected UTF-8, found the byte 0xEA",
            () => Load<string>(_scratch.Write(Encoding.Latin1.GetBytes(File.ReadAllText(Fixture)))));
        Throws<TrieFormatException>(
            "column 1: expected UTF-16, found half", () => Load<string>(_scratch.Write([0xFF, 0xFE, 0x00, 0xD8])));
        Throws<TrieFormatException>(
            "Line 2, column 2", () => Load<string>(_scratch.Write([.. "children = { \uFFFD\n "u8, 0xFF])));
        Throws<TrieFormatException>("a single byte", () => Load<string>(_scratch.Write([0xFF, 0xFE, 0x31])));
    }

    [Property]
    public void Whatever_the_writer_accepts_reads_back_equal(
        WeightedTrie<string> texts, WeightedTrie<char> letters, WeightedTrie<double> numbers, NormalFloat weight)
    {
        Check(texts, label => label != "" && !label.Any(char.IsWhiteSpace));
        Check(letters, label => !char.IsWhiteSpace(label));
        Check(numbers + Leaf<double>(weight.Get), _ => true);

        static void Check<T>(WeightedTrie<T> trie, Func<T, bool> carriable)
            where T : IParsable<T>
        {
            using var writer = new StringWriter();
            if (trie.Leaves.All(leaf => leaf.Path.All(carriable)))
            {
                trie.WriteTo(writer);
                Assert.Equal(trie, Parse<T>(writer.ToString()));
            }
            else
            {
                Assert.Throws<InvalidOperationException>(() => trie.WriteTo(writer));
                Assert.Equal("", writer.ToString());
            }
        }
    }

    [Fact]
    public void The_writer_refuses_labels_that_would_not_read_back()
    {
        Throws<InvalidOperationException>("\"a b\"", () => Under("a b").ToText());
        Throws<InvalidOperationException>("surrogate", () => Under("\uD83D").ToText());
        Throws<InvalidOperationException>("does not parse back", () => Under(DayOfWeek.Monday).ToText());
        Assert.Equal(Under(new TimeOnly(1, 2, 3, 4)), Parse<TimeOnly>(Under(new TimeOnly(1, 2, 3, 4)).ToText()));
        Assert.Equal(DateTimeKind.Utc, Parse<DateTime>(Under(DateTime.UnixEpoch).ToText()).Children[0].Key.Kind);

        static WeightedTrie<T> Under<T>(T label) => Leaf<T>(0).AddChild(label, Leaf<T>(1));
    }

    [Fact]
    public void Nesting_stops_at_ten_thousand_levels() => OnSmallStack(() =>
    {
        WeightedTrie<char> deepest = Leaf<char>(0).SetAt(new string('x', 10_000), Leaf<char>(1));
        Assert.Equal(1, Parse<char>(deepest.ToText()).LeafCount);
        Throws<InvalidOperationException>("10,000", () => Leaf<char>(0).AddChild('x', deepest).ToText());
        string endless = string.Concat(Enumerable.Repeat("children = { x\n", 1_000_000));
        Assert.Equal(10_001, Throws<TrieFormatException>("10,000 levels", () => Parse<char>(endless)).Line);
    });

    [Theory]
    [InlineData("", '\0', "column 1: expected a weight or 'children', found U+0000")]
    [InlineData("", 'x', "column 1: expected a weight or 'children', found 'xxxx")]
    [InlineData("children = { a 1 children = {} }\n", '}', "Line 2, column 1: expected the end of the text")]
    public void An_endless_text_is_refused_at_its_first_fault(string start, char rest, string fault)
    {
        var reader = new Endless(start, rest);
        Throws<TrieFormatException>(fault, () => Read<string>(reader));
        Assert.InRange(reader.Given, 1, 10_000);
    }

    [Theory]
    [InlineData(' ')]
    [InlineData('7')]
    public void An_endless_token_is_refused_in_constant_memory(char rest)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Throws<TrieFormatException>("at most 1,073,741,791 characters", () => Read<string>(new Endless("", rest)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Theory]
    [InlineData("", "column 1: expected a weight or 'children', found U+0000")]
    [InlineData("children = { ", "column 50000001: expected a weight or 'children', found the end")]
    public void A_large_binary_file_is_refused_without_being_held(string start, string fault)
    {
        string path = _scratch.Write(start);
        using (FileStream file = File.OpenWrite(path))
            file.SetLength(50_000_000);
        long allocated = BytesAllocatedBy(() => Throws<TrieFormatException>(fault, () => Load<string>(path)));
        Assert.InRange(allocated, 0, 5_000_000);
    }

    [Fact]
    public void Labels_of_any_length_load()
    {
        string label = string.Concat(Enumerable.Repeat("é\U0001F600", 400_000));
        WeightedTrie<string> trie = Leaf<string>(0).SetAt([label, "}" + label, "x", label], Leaf<string>(1));
        Assert.All([Encoding.UTF8, Encoding.BigEndianUnicode], encoding => Assert.True(
            trie == Load<string>(_scratch.Write([.. encoding.GetPreamble(), .. encoding.GetBytes(trie.ToText())]))));
        Assert.True(trie == Parse<string>(trie.ToText()));
    }

    [Fact]
    public void Weights_of_any_length_round_to_the_nearest_double()
    {
        // The first lies midway between two doubles, so that a digit far down decides.
        string zeros = new('0', 3000);
        (string Text, double Value)[] numbers =
        [
            ($"9007199254740993.{zeros}", 9007199254740992), ($"9007199254740993.{zeros}1", 9007199254740994),
            ($"{zeros}12.5", 12.5), ($"-.{zeros}25e3001", -2.5), ($"7{zeros}e-3000", 7), ($"1e{zeros}2", 100),
            ("1e-99999999999999999999", 0), ("0e99999999999999999999", 0), ("-0", -0.0), ("4.9e-324", double.Epsilon),
            ("1.7976931348623157e308", double.MaxValue),
        ];
        Assert.All(
            numbers, number => Assert.Equal(number.Value, Parse<char>($"{number.Text} children = {{}}").Weight));
    }

    [Fact]
    public void A_fault_has_its_true_place_wherever_the_buffers_end()
    {
        for (int shift = 0; shift < 4; shift++)
        {
            string blank = new string(' ', shift) + string.Concat(Enumerable.Repeat("\r\n", 9000));
            Throws<TrieFormatException>("Line 9001, column 3:", () => Parse<char>(blank + "1 x"));
            Throws<TrieFormatException>(
                "Line 9001, column 3: expected UTF-8",
                () => Load<char>(_scratch.Write([.. Encoding.UTF8.GetBytes(blank + "1 "), 0xE2, 0x82])));
        }
    }

    [Fact]
    public void A_wide_branch_reads_in_work_that_follows_its_length()
    {
        static long BytesPerChild(int count)
        {
            var children = Enumerable.Range(0, count).Select(i => $"{i * 7919 % count} {-i} children = {{}}");
            string text = $"children = {{ {string.Join(", ", children)} }}";
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(count, Parse<int>(text).LeafCount);
            return (GC.GetAllocatedBytesForCurrentThread() - before) / count;
        }

        Assert.InRange(BytesPerChild(100_000), 0, 2 * BytesPerChild(5000));
    }

    private sealed class Endless(string start, char rest) : TextReader
    {
        public long Given { get; private set; }

        public override int Read(Span<char> buffer)
        {
            buffer.Fill(rest);
            if (Given == 0)
                start.CopyTo(buffer);
            Given += buffer.Length;
            return buffer.Length;
        }
    }
}
