using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>A key that the two sides of a merge changed in different ways.</summary>
/// <typeparam name="TKey">The type of the maps' keys.</typeparam>
/// <typeparam name="TValue">The type of the tries' values.</typeparam>
public readonly record struct TrieConflict<TKey, TValue>
{
    /// <summary>For System.Text.Json. It is public only because generated code must call it. O(1).</summary>
    /// <exception cref="JsonException">A change is missing.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieConflict(TrieChange<TKey, TValue> ours, TrieChange<TKey, TValue> theirs)
    {
        Ours = ours.IsDefault ? throw new JsonException("The member Ours of a conflict is missing.") : ours;
        Theirs = theirs.IsDefault ? throw new JsonException("The member Theirs of a conflict is missing.") : theirs;
    }

    /// <summary>Where they disagree, as our change spells it. O(1).</summary>
    public TKey Key => Ours.Key;

    /// <summary>What our side did since the ancestor. O(1).</summary>
    public TrieChange<TKey, TValue> Ours { get; }

    /// <summary>What their side did since the ancestor. O(1).</summary>
    public TrieChange<TKey, TValue> Theirs { get; }

    /// <summary>Shows both changes. O(k).</summary>
    public override string ToString() => $"Ours: {Ours}; theirs: {Theirs}";
}

/// <summary>The outcome of a three-way merge.</summary>
/// <typeparam name="TTrie">The kind of trie that was merged.</typeparam>
/// <typeparam name="TKey">The type of the maps' keys.</typeparam>
/// <typeparam name="TValue">The type of the tries' values.</typeparam>
public readonly record struct TrieMergeResult<TTrie, TKey, TValue>
{
    private readonly ImmutableArray<TrieConflict<TKey, TValue>> _conflicts;

    /// <summary>For System.Text.Json. It is public only because generated code must call it. O(1).</summary>
    /// <exception cref="JsonException">The trie or the conflicts are missing.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieMergeResult(TTrie? merged, ImmutableArray<TrieConflict<TKey, TValue>> conflicts)
    {
        Merged = merged ?? throw new JsonException("The member Merged of a merge is missing or null.");
        _conflicts = conflicts.IsDefault ? throw new JsonException("The Conflicts of a merge are missing.") : conflicts;
    }

    /// <summary>The changes of both sides, with ours where they conflict. It has our side's comparers. O(1).</summary>
    public TTrie Merged { get; }

    /// <summary>The keys that the sides changed in different ways, in order. O(1).</summary>
    public ImmutableArray<TrieConflict<TKey, TValue>> Conflicts => _conflicts.IsDefault ? [] : _conflicts;

    /// <summary>Whether the tries and the conflicts are equal. O(d·k).</summary>
    public bool Equals(TrieMergeResult<TTrie, TKey, TValue> other)
    {
        CallStack.EnsureRoomFor<TTrie>();
        return Equals(Merged, other.Merged) && Conflicts.SequenceEqual(other.Conflicts);
    }

    /// <summary>The same for equal results. O(n·k).</summary>
    public override int GetHashCode()
    {
        CallStack.EnsureRoomFor<TTrie>();
        return HashCode.Combine(Merged, Conflicts.Length);
    }

    /// <summary>Shows the first entries and conflicts. O(k + log n).</summary>
    public override string ToString() =>
        $"{Describe.Value(Merged)}, conflicts {Describe.List(Conflicts.Select(conflict => $"{conflict}"))}";
}
