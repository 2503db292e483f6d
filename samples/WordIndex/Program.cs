// WordIndex [FILE] [PREFIX]: completions that forgive typos.
// The file has a word, and perhaps its count, on each line.
const int Shown = 10;
const string BuiltIn =
    "tree\ntreat\ntrek\ntrend\ntrial\ntriangle\ntribe\ntrick\ntrie\ntrim\ntrip\ntrunk\nleaf\nroot\nbranch";

return Input.Guard(() =>
{
    if (args.Length > 2)
        throw new ArgumentException("Expected [FILE] [PREFIX].");

    List<Row> rows = Table.Read(args.Length > 0 ? Input.Lines(args[0]) : Input.Split(BuiltIn), marks: "\t;|,=:");

    // A repeated word keeps its greatest count, whatever the order of the lines.
    Trie<long> words = Trie<long>.Empty.SetItems(
        rows.OrderBy(row => row.Number).Select(row => KeyValuePair.Create(row.Name, row.Number)));
    string prefix = args.Length > 1 ? args[1] : "tri";
    Console.WriteLine($"Indexed {words.Count:N0} words.");

    // Without counts every score is the same, and ties come in key order.
    TrieRanking<long, long> ranking = words.RankBy((_, count) => count);
    Complete(ranking, prefix);

    Trie<long> edited = words.RemoveStartingWith(prefix).SetItem(prefix + "-new", 0);
    Console.WriteLine($"\nAn edited version, with those removed and one added, has {edited.Count:N0} words.");
    Complete(ranking.For(edited), prefix);
    Console.WriteLine(
        $"\nThe first version is unchanged: {words.Count:N0} words, "
            + $"{words.StartingWith(prefix).Count:N0} starting with \"{prefix}\".");
});

static void Complete(TrieRanking<long, long> ranking, string prefix)
{
    int matches = ranking.Trie.StartingWith(prefix).Count;
    Console.WriteLine(
        $"Completions of \"{prefix}\": {matches:N0}{(matches > Shown ? $", of which the top {Shown}" : "")}");

    // A short text is within two edits of almost anything.
    int maxEdits = Math.Min(prefix.Length / 3, 2);
    TrieMatch<long>[] suggestions = [.. ranking.Suggest(prefix, Shown, maxEdits)];
    foreach (TrieMatch<long> match in suggestions.Where(match => match.Distance == 0))
        Console.WriteLine(match.Value > 0 ? $"  {match.Key} ({match.Value:N0})" : $"  {match.Key}");

    string[] near = [.. suggestions.Where(match => match.Distance > 0).Select(match => match.Key)];
    if (near.Length > 0)
        Console.WriteLine($"Did you mean: {string.Join(", ", near)}?");
    else if (matches == 0)
        Console.WriteLine("No word starts with anything like it.");
}
