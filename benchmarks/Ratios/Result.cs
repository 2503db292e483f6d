namespace PersistentTrie.Benchmarks;

/// <summary>What one contender took.</summary>
internal sealed record Figure(string Name, double Value);

/// <summary>A row of the table.</summary>
/// <param name="Work">What was measured.</param>
/// <param name="Unit">Of the figures.</param>
/// <param name="Figures">Ours first.</param>
/// <param name="Ratio">The best peer's figure over ours, so above 1 where we are better. Null with no peer.</param>
internal sealed record Result(string Work, string Unit, Figure[] Figures, double? Ratio = null)
{
    public const string Header = "| Work | Ours | Ratio | Its range | Peers |\n|---|---|---|---|---|";

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The medians of the same row from one run or several.</summary>
    public static string Row(params Result[] runs)
    {
        Result first = runs[0];
        string Typical(int i) => $"{Show(Median(runs.Select(run => run.Figures[i].Value)), "0.0")} {first.Unit}";
        double[] ratios = [.. runs.Select(run => run.Ratio).OfType<double>()];
        string ratio = ratios.Length > 0 ? $"{Show(Median(ratios), "0.00")}×" : "";
        string range = ratios.Length > 1 ? $"{Show(ratios.Min(), "0.00")} to {Show(ratios.Max(), "0.00")}" : "";
        string peers = string.Join(", ", first.Figures.Select((peer, i) => $"{peer.Name} {Typical(i)}").Skip(1));
        return $"| {first.Work} | {Typical(0)} | {ratio} | {range} | {peers} |";
    }

    private static string Show(double value, string whenSmall) =>
        value.ToString(value < 100 ? whenSmall : "N0", System.Globalization.CultureInfo.InvariantCulture);
}
