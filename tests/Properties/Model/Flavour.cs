using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>A collection under one comparer, beside a plain statement of that comparer's order.</summary>
internal sealed record Flavour(Subject Empty, JsonSerializerOptions Json) : IComparer<string>
{
    private const string Letters = "cab/";

    public static readonly Dictionary<string, Flavour> All = new()
    {
        ["map"] = Map(Values.Numbers),
        ["map of objects"] = Map(Values.Objects),
        ["map ignoring case"] = Map(Values.Strings, StringComparer.OrdinalIgnoreCase) with { Rank = Folded },
        ["map of an alphabet"] = OfLetters(Map(Values.Decimals, Alphabet.Of(Letters))),
        ["set"] = Set(),
        ["set ignoring case"] = Set(StringComparer.OrdinalIgnoreCase) with { Rank = Folded },
        ["set of an alphabet"] = OfLetters(Set(Alphabet.Of(Letters))),
        ["chars"] = Sequences(Symbols.Integers<char>(), Values.Numbers) with
        {
            // Each symbol is written as a string of its own, so even a whole pair is two halves.
            JsonRefuses = key => key.Any(char.IsSurrogate),
        },
        ["bytes"] = Sequences(Symbols.Integers<byte>(), Values.Strings) with
        {
            Rank = (key, i) => (byte)key[i],
            Storable = key => string.Concat(key.Select(c => (char)(byte)c)),
        },
        ["ints"] = Sequences(Symbols.Integers<int>(), Values.Decimals),
        ["ints by a comparer"] = Sequences(
            Symbols.Integers<int>(), Values.Objects, Comparer<int>.Create((a, b) => (b | 32) - (a | 32))) with
        {
            Rank = (key, i) => -(key[i] | 32),
        },
        ["tuples"] = Sequences(Symbols.Pairs, Values.Objects) with
        {
            Rank = (key, i) => Symbols.PairRank(key[i]),

            // Without IncludeFields, a value tuple would be written as {}. A change is refused by its key's type alone.
            JsonRefuses = key => key.Length > 0,
            JsonRefusesChange = _ => true,
        },
        ["nested tuples"] = Sequences(Symbols.NestedPairs, Values.Numbers) with
        {
            Rank = (key, i) => Symbols.PairRank(key[i]),
            Json = new() { IncludeFields = true },
            MakesNewSymbols = true,
        },
        ["arrays"] = Sequences(Symbols.Arrays, Values.Numbers) with
        {
            Rank = (key, i) => Symbols.ArrayRank(key[i]),
            MakesNewSymbols = true,
        },
        ["sbyte keys"] = Whole(WholeKeys.Integers<sbyte>()),
        ["byte keys"] = Whole(WholeKeys.Integers<byte>()),
        ["short keys"] = Whole(WholeKeys.Integers<short>()),
        ["ushort keys"] = Whole(WholeKeys.Integers<ushort>()),
        ["int keys"] = Whole(WholeKeys.Integers<int>()),
        ["uint keys"] = Whole(WholeKeys.Integers<uint>()),
        ["long keys"] = Whole(WholeKeys.Integers<long>()),
        ["ulong keys"] = Whole(WholeKeys.Integers<ulong>()),
        ["Int128 keys"] = Whole(WholeKeys.Integers<Int128>()),
        ["signed enum keys"] = Whole(WholeKeys.Enums<WholeKeys.Signed, short>()),
        ["wide enum keys"] = Whole(WholeKeys.Enums<WholeKeys.Wide, ulong>()),
        ["double keys"] = Whole(WholeKeys.Doubles),
        ["DateTime keys"] = Whole(WholeKeys.Times),
        ["Guid keys"] = Whole(WholeKeys.Guids),
        ["tuple keys"] = Whole(WholeKeys.Tuples),
        ["nullable keys"] = Whole(WholeKeys.Nullables),
        ["reversed keys"] = Whole(WholeKeys.Integers<int>(Descending), Comparer<int>.Create(Descending)),
        ["string keys"] = WholeStrings(StringComparer.Ordinal),
        ["Danish keys"] = WholeStrings(Cultures.Comparer("da-DK")),
    };

    /// <summary>The order of a <c>TrieMap</c>'s keys; null for a collection whose keys are sequences.</summary>
    public Comparison<string> WholeOrder { get; private init; }

    public bool HasPrefixes => WholeOrder is null;

    /// <summary>The place of a key's character in the order; null if that is its code.</summary>
    public Func<string, int, int> Rank { get; private init; }

    /// <summary>Makes any key into one that the collection can hold.</summary>
    public Func<string, string> Storable { get; private init; } = key => key;

    /// <summary>Keys that the collection must refuse to store.</summary>
    public string[] BadKeys { get; private init; } = [];

    public Func<string, bool> JsonRefuses { get; private init; } = _ => false;

    /// <summary>The keys that JSON carries in a collection, but refuses in a change.</summary>
    public Func<string, bool> JsonRefusesChange { get; private init; } = _ => false;

    /// <summary>Whether a character becomes a new object each time, equal to the last but not identical.</summary>
    public bool MakesNewSymbols { get; private init; }

    public IComparer<string> Comparer => Rank is null && HasPrefixes ? StringComparer.Ordinal : this;

    /// <summary>
    /// How many scripts a quick run tries. Symbols that are objects cost more, and whole keys are many.
    /// </summary>
    public int Scripts => !HasPrefixes ? 6 : MakesNewSymbols ? 10 : 25;

    /// <summary>The scripts' numbers run from 0 to just below this.</summary>
    public int Numbers => Empty is MapSubject ? 4 : 1;

    public int Common(string a, string b)
    {
        int i = 0;
        while (i < a.Length && i < b.Length && (a[i] == b[i] || (Rank is not null && Rank(a, i) == Rank(b, i))))
            i++;
        return i;
    }

    public bool StartsWith(string key, string prefix) => Common(key, prefix) == prefix.Length;

    public int Compare(string x, string y)
    {
        if (!HasPrefixes)
            return WholeOrder(x, y);

        int i = Common(x, y);
        if (i == x.Length || i == y.Length)
            return x.Length - y.Length;
        return Rank is null ? x[i] - y[i] : Rank(x, i) - Rank(y, i);
    }

    private static Flavour Map<T>(Values<T> values, StringComparer comparer = null) => OfStrings(
        new TrieSubject<T>(Trie<T>.Empty.WithComparers(comparer), values),
        new() { Converters = { new TrieJsonConverter<T>(comparer) } });

    private static Flavour Set(StringComparer comparer = null) => OfStrings(
        new SetSubject(TrieSet.Empty.WithComparer(comparer)),
        new() { Converters = { new TrieSetJsonConverter(comparer) } });

    private static Flavour Sequences<TSymbol, T>(
        Symbols<TSymbol> symbols, Values<T> values, IComparer<TSymbol> comparer = null) => new(
        new SequenceSubject<TSymbol, T>(SequenceTrie<TSymbol, T>.Empty.WithComparers(comparer), symbols, values),
        new() { Converters = { new SequenceTrieJsonConverter<TSymbol, T>(comparer) } });

    private static Flavour Whole<TKey>(WholeKeys<TKey> keys, IComparer<TKey> comparer = null)
    {
        JsonSerializerOptions json = new()
        {
            Converters = { new TrieMapJsonConverter<TKey, Box>(comparer) },
            IncludeFields = true,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        };
        return new(
            new TrieMapSubject<TKey, Box>(TrieMap<TKey, Box>.Empty.WithComparers(comparer), keys, Values.Objects), json)
        {
            WholeOrder = keys.Compare,
            Storable = key => keys.Name(keys.Of(key)),
        };
    }

    private static Flavour WholeStrings(StringComparer comparer) =>
        Whole(WholeKeys.Strings(comparer), comparer) with { JsonRefusesChange = key => key == "#null" };

    private static int Descending(int a, int b) => b.CompareTo(a);

    private static Flavour OfStrings(Subject empty, JsonSerializerOptions json) =>
        new(empty, json) { BadKeys = [null], JsonRefuses = HasHalfAPair };

    private static Flavour OfLetters(Flavour flavour) => flavour with
    {
        Rank = (key, i) => Letters.Contains(key[i]) ? Letters.IndexOf(key[i]) : Letters.Length + key[i],
        Storable = key => string.Concat(key.Select(c => Letters.Contains(c) ? c : Letters[c % Letters.Length])),
        BadKeys = [null, "z", "ab/cA"],
    };

    private static int Folded(string key, int i) => key[i] switch
    {
        '\uDC28' when i > 0 && key[i - 1] == '\uD801' => 0x10000 + '\uDC00',
        var c when char.IsSurrogate(c) => 0x10000 + c,
        'ſ' => 'ſ',
        var c => char.ToUpperInvariant(c),
    };

    /// <summary>Runes stand U+FFFD for a half, and no generated key holds that character itself.</summary>
    private static bool HasHalfAPair(string key) => key.EnumerateRunes().Contains(Rune.ReplacementChar);
}
