namespace PersistentTrie.Tests;

/// <summary>An application's state, with every kind of collection in it.</summary>
public sealed record Desk(
    string Title,
    Trie<decimal> Left,
    Trie<decimal> Right,
    TrieMap<int, Card> Cards,
    TrieSet Tags,
    Trie<Trie<decimal>> Folders,
    SequenceTrie<char, (int, string)> Grams,
    TrieList<Card> Pile,
    string Notes)
{
    public const int Edits = 22;

    public static Desk Blank { get; } = new("", [], [], [], [], [], [], [], null);

    public static TrieJournalOptions Quick { get; } = new() { FlushToDisk = false };

    /// <summary>Shows what equality passes over: spellings, and the digits of a decimal.</summary>
    public string Spelling() => string.Join(
        '\n', [Title, Show(Left), Show(Right), .. Tags, .. Folders.Select(folder => folder.Key + Show(folder.Value))]);

    public Desk Edited(int edit, Random random)
    {
        string key = string.Concat(random.GetItems("aAbB/\uD83D".AsSpan(), random.Next(4)));
        decimal value = random.GetItems([1m, 1.0m, 1.00m, 2m], 1)[0];
        int id = random.Next(50);
        Trie<decimal> left = Left ?? [];
        return edit switch
        {
            0 => this with { Title = $"title {id} \uFFFD\"é" },
            1 => this with { Left = left.SetItem(key, value) },
            2 => this with { Left = left.Remove(key) },
            3 => this with { Left = left.Remove(key).SetItem(key.ToUpperInvariant(), value) },
            4 => this with { Left = left.SetItems(Enumerable.Range(0, 30 * id).Select(i => Pair($"{key}{i}", value))) },
            5 => this with { Left = left.RemoveStartingWith(key) },
            6 => this with { Left = left.Clear() },
            7 => this with { Left = null },
            8 => this with { Left = Right, Right = Left },
            9 => this with { Right = Left },
            10 =>
                this with { Left = Trie<decimal>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase).SetItems(left) },
            11 => this with { Cards = Cards.SetItem(id % 5, new(id, Tags)) },
            12 => this with { Cards = Cards.Remove(id % 5), Tags = Tags.Remove(key) },
            13 => this with { Tags = Tags.Add(key) },
            14 => this with { Folders = Folders.SetItem($"{id % 3}", Left) },
            15 => this with { Folders = Folders.MapValues((_, folder) => folder?.SetItem(key, value)) },
            16 => this with { Left = Folders.GetValueOrDefault($"{id % 3}"), Folders = Folders.Remove($"{id % 4}") },
            17 => this with { Grams = id % 4 == 0 ? Grams.Remove(key) : Grams.SetItem(key, (id, null)) },
            18 => this with { Pile = Pile.Insert(id % (Pile.Count + 1), new(id, Tags, Notes)) },
            19 => this with { Pile = Pile.IsEmpty ? Pile : Pile.RemoveAt(id % Pile.Count) },
            20 => this with { Notes = new((char)('a' + (id % 3)), 1000 + id) },
            _ => this with { Cards = Cards.MapValues((_, card) => card with { Text = Notes }) },
        };
    }

    private static string Show(Trie<decimal> trie) =>
        trie is null ? "null" : string.Join(' ', trie.Select(entry => FormattableString.Invariant($"{entry}")));
}

public sealed record Card(int Number, TrieSet Labels, string Text = null);
