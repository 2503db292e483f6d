namespace PersistentTrie.Tests;

/// <summary>A collection under one comparer, beside a plain statement of that comparer's order.</summary>
internal sealed class Flavour(
    Subject empty, Func<string, int, int> rank = null, Func<string, string> storable = null) : IComparer<string>
{
    private const string Letters = "cab/";

    public static readonly Dictionary<string, Flavour> All = new()
    {
        ["map"] = new(new MapSubject(Trie<int>.Empty)),
        ["map ignoring case"] = new(new MapSubject(Trie<int>.Empty.WithComparers(StringComparer.OrdinalIgnoreCase)), Folded),
        ["map of an alphabet"] = new(new MapSubject(Trie<int>.Empty.WithComparers(Alphabet.Of(Letters))), Lettered, OnlyLetters),
        ["set"] = new(new SetSubject(TrieSet.Empty)),
        ["set ignoring case"] = new(new SetSubject(TrieSet.Empty.WithComparer(StringComparer.OrdinalIgnoreCase)), Folded),
        ["set of an alphabet"] = new(new SetSubject(TrieSet.Empty.WithComparer(Alphabet.Of(Letters))), Lettered, OnlyLetters),
        ["chars"] = new(new SequenceSubject<char>(SequenceTrie<char, int>.Empty)),
        ["bytes"] = new(
            new SequenceSubject<byte>(SequenceTrie<byte, int>.Empty),
            (key, i) => (byte)key[i],
            key => string.Concat(key.Select(c => (char)(byte)c))),
        ["ints"] = new(new SequenceSubject<int>(SequenceTrie<int, int>.Empty)),
        ["ints by a comparer"] = new(
            new SequenceSubject<int>(SequenceTrie<int, int>.Empty.WithComparers(Comparer<int>.Create((a, b) => (b | 32) - (a | 32)))), (key, i) => -(key[i] | 32)),
    };

    public Subject Empty => empty;

    public IComparer<string> Comparer => rank is null ? StringComparer.Ordinal : this;

    public string Storable(string key) => storable?.Invoke(key) ?? key;

    public int Common(string a, string b)
    {
        int i = 0;
        while (i < a.Length && i < b.Length && (a[i] == b[i] || (rank is not null && rank(a, i) == rank(b, i))))
            i++;
        return i;
    }

    public bool StartsWith(string key, string prefix) => Common(key, prefix) == prefix.Length;

    public int Compare(string x, string y) => Common(x, y) is var i && (i == x.Length || i == y.Length)
        ? x.Length - y.Length
        : rank is null ? x[i] - y[i] : rank(x, i) - rank(y, i);

    private static int Folded(string key, int i) => key[i] switch
    {
        '\uDC28' when i > 0 && key[i - 1] == '\uD801' => 0x10000 + '\uDC00',
        var c when char.IsSurrogate(c) => 0x10000 + c,
        'ſ' => 'ſ',
        var c => char.ToUpperInvariant(c),
    };

    private static int Lettered(string key, int i) =>
        Letters.IndexOf(key[i]) is var place and >= 0 ? place : Letters.Length + key[i];

    private static string OnlyLetters(string key) =>
        string.Concat(key.Select(c => Letters.Contains(c) ? c : Letters[c % Letters.Length]));
}
