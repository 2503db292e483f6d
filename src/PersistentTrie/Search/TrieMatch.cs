namespace PersistentTrie;

/// <summary>An entry whose key is near a text.</summary>
/// <typeparam name="TValue">The type of the trie's values.</typeparam>
public readonly record struct TrieMatch<TValue>
{
    internal TrieMatch(string key, TValue value, int distance) => (Key, Value, Distance) = (key, value, distance);

    /// <summary>The string, as it is stored. O(1).</summary>
    public string Key { get; }

    /// <summary>What is stored with it. O(1).</summary>
    public TValue Value { get; }

    /// <summary>The fewest insertions, deletions and replacements that turn it into the text. O(1).</summary>
    public int Distance { get; }

    /// <summary>Shows all its parts. O(k).</summary>
    public override string ToString() => $"{Describe.AnyKey(Key)}: {Describe.Value(Value)}, at distance {Distance}";
}

/// <summary>A key of a set that is near a text.</summary>
public readonly record struct TrieMatch
{
    internal TrieMatch(string key, int distance) => (Key, Distance) = (key, distance);

    /// <summary>The string, as it is stored. O(1).</summary>
    public string Key { get; }

    /// <summary>The fewest insertions, deletions and replacements that turn it into the text. O(1).</summary>
    public int Distance { get; }

    /// <summary>Shows all its parts. O(k).</summary>
    public override string ToString() => $"{Describe.AnyKey(Key)}, at distance {Distance}";
}
