using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Nodes;

namespace PersistentTrie.Collections;

/// <summary>Writes to a tree, held beside it until they are folded in at once.</summary>
internal abstract class PendingWrites<TKey, TValue>
{
    public int CountOnceFolded { get; protected set; }

    /// <summary>It changes nothing here.</summary>
    public abstract Tree<TKey, TValue> Fold();

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        Probe probe = Seek(key);
        value = probe.Value;
        return probe.IsHeld;
    }

    public abstract Probe Seek(TKey key);

    /// <summary>The probe must be the one that <see cref="Seek"/> has just given for the key.</summary>
    /// <exception cref="ArgumentException">The key may not be stored.</exception>
    public abstract void Write(in Probe probe, TKey key, TValue value);

    /// <summary>The same writes with room for more, after a probe was crowded. Null if they must be folded.</summary>
    public virtual PendingWrites<TKey, TValue>? Enlarged() => null;

    /// <summary>What is known of a key.</summary>
    /// <param name="Position">The one that has the key, or else the one that it would take.</param>
    /// <param name="Hash">The key's, if the writes are hashed.</param>
    /// <param name="IsHeld">Whether the writes or the tree have it.</param>
    /// <param name="Value">Its latest, if it is held.</param>
    /// <param name="IsCrowded">Whether this write is the last that can be taken quickly.</param>
    public readonly record struct Probe(int Position, uint Hash, bool IsHeld, TValue Value, bool IsCrowded);
}
