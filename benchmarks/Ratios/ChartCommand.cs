using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PersistentTrie.Benchmarks;

/// <summary>Draws the README's chart from the tables that <see cref="RatioCommand"/> prints.</summary>
internal static class ChartCommand
{
    public const string Name = "chart";

    private const int Left = 250, Top = 34, PanelWidth = 150, RowHeight = 18, GroupHeight = (3 * RowHeight) + 16;

    // Where a panel has the ratio 1, and how much longer a bar is for twice the speed.
    private const int Parity = 34, PerDoubling = 19;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly Operation[] Operations =
        [Operation.Insert, Operation.Update, Operation.Remove, Operation.Lookup];

    private static readonly (string Ours, string Peer, Scenario Scenario)[] Groups =
    [
        ("TrieList, at random indexes", "ImmutableList", new TrieListAnywhere()),
        ("TrieDictionary of words", "ImmutableDictionary", new TrieDictionaryByString()),
        ("Trie of words", "the faster sorted map", new TrieOfInts()),
        ("TrieMap of integers", "the faster sorted map", new TrieMapByInt()),
    ];

    public static int Run(string tablesPath, string chartPath)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string tables = File.ReadAllText(tablesPath);
        (int width, int height) = (Left + (Operations.Length * PanelWidth), Top + (Groups.Length * GroupHeight));
        XElement chart = Shape("svg", ("viewBox", $"0 0 {width} {height}"), ("width", width), ("height", height));
        chart.Add(new XAttribute("font-family", "sans-serif"), new XAttribute("font-size", 12));
        chart.Add(Shape("rect", ("width", width), ("height", height), ("fill", "white")));
        for (int group = 0; group < Groups.Length; group++)
        {
            (string ours, string peer, Scenario scenario) = Groups[group];
            int top = Top + (group * GroupHeight);
            chart.Add(Text(ours, 8, top + 22, weight: "bold"), Text($"over {peer}", 8, top + 38));
            for (int panel = 0; panel < Operations.Length; panel++)
            {
                (string Size, double Ratio)[] rows = RowsOf(tables, Operations[panel], scenario);
                if (rows.Length != 3)
                {
                    Console.Error.WriteLine(
                        $"{tablesPath} needs one row of '{Operations[panel]}' with '{scenario.Title}' for each of 8, "
                        + $"2,000 and all the keys, and has {rows.Length}.");
                    return 2;
                }

                for (int row = 0; row < rows.Length; row++)
                {
                    int y = top + (row * RowHeight);
                    chart.Add(Bar(rows[row].Ratio, ParityOf(panel), y));
                    if (panel == 0)
                        chart.Add(Text(rows[row].Size, Left - 8, y + 12, anchor: "end"));
                }
            }
        }

        chart.Add(Text("Entries", Left - 8, Top - 14, anchor: "end", weight: "bold"));
        for (int panel = 0; panel < Operations.Length; panel++)
        {
            chart.Add(Text($"{Operations[panel]}", ParityOf(panel), Top - 14, weight: "bold"));
            chart.Add(Shape("path", ("d", $"M{ParityOf(panel)} {Top - 6}V{height - 10}"), ("stroke", "#444")));
        }

        File.WriteAllText(chartPath, $"{chart}\n");
        return 0;
    }

    private static int ParityOf(int panel) => Left + (panel * PanelWidth) + Parity;

    /// <summary>Every size but 200, which would tell little more.</summary>
    private static (string Size, double Ratio)[] RowsOf(string tables, Operation operation, Scenario scenario) =>
    [
        .. Regex.Matches(tables, $@"\| {operation}, ([\d,]+) with {Regex.Escape(scenario.Title)} \|[^|]+\| ([\d.]+)×")
            .Select(row => (Size: row.Groups[1].Value, double.Parse(row.Groups[2].Value, CultureInfo.InvariantCulture)))
            .Where(row => row.Size != "200"),
    ];

    /// <summary>The scale is logarithmic, so that half the speed is as long as twice the speed.</summary>
    private static XElement[] Bar(double ratio, int parity, int y)
    {
        int length = (int)Math.Round(PerDoubling * Math.Log2(ratio));
        string colour = ratio < 1 ? "#d55e00" : "#0072b2", format = ratio < 1 ? "0.00" : ratio < 10 ? "0.0" : "0";
        return
        [
            Shape("path", ("d", $"M{parity} {y + 2}h{length}v12H{parity}z"), ("fill", colour)),
            Text($"{ratio.ToString(format, CultureInfo.InvariantCulture)}×", parity + Math.Max(length, 0) + 4, y + 12),
        ];
    }

    private static XElement Text(string text, int x, int y, string anchor = "start", string weight = "normal")
    {
        XElement element = Shape("text", ("x", x), ("y", y), ("text-anchor", anchor), ("font-weight", weight));
        element.Value = text;
        return element;
    }

    private static XElement Shape(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
