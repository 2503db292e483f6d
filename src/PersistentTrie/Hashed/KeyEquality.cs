using System.Runtime.CompilerServices;
using PersistentTrie.Keys;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Hashes keys and tells them apart, with no call to the comparer where its answer is known.</summary>
/// <remarks>Null is a key that equals only itself. No comparer is asked about it, since many would throw.</remarks>
internal class KeyEquality<TKey>
{
    // 2^32 divided by the golden ratio. A trie reads the high bits first, and multiplying by this carries every bit
    // into them. It is odd, so that codes which differ still do.
    private const uint Mixer = 0x9E3779B1;

    // Whether the comparer is a value type's default, or compares strings ordinally.
    private readonly bool _isBuiltIn;

    protected KeyEquality(IEqualityComparer<TKey> comparer)
    {
        Comparer = comparer;
        IsDefault = EqualityComparer<TKey>.Default.Equals(comparer);
        _isBuiltIn = typeof(TKey) == typeof(string)
            ? IsDefault || StringComparer.Ordinal.Equals(comparer)
            : IsDefault && typeof(TKey).IsValueType;
    }

    /// <summary>As the user gave it.</summary>
    public IEqualityComparer<TKey> Comparer { get; }

    public bool IsDefault { get; }

    /// <summary>Whether the keys are strings, of which equal ones are identical.</summary>
    public bool IsOrdinalText
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !typeof(TKey).IsValueType && _isBuiltIn;
    }

    /// <summary>Whether the keys are of a value type, with its default equality.</summary>
    public bool IsPlainValue
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsValueType && _isBuiltIn;
    }

    // The code of a long is its two halves xored, so coordinates that are packed into one would collide by the hundred.
    private static bool IsLong => typeof(TKey) == typeof(long) || typeof(TKey) == typeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint HashOfPlainValue(TKey key) => IsLong
        ? Hashing.Finish(Unsafe.As<TKey, ulong>(ref key))
        : (uint)EqualityComparer<TKey>.Default.GetHashCode(key!) * Mixer;

    /// <summary>Whether both give every key the same hash, so that their tries can be walked side by side.</summary>
    public bool IsSameAs(KeyEquality<TKey> other) =>
        (_isBuiltIn && other._isBuiltIn) || ReferenceEquals(this, other) || Comparer.Equals(other.Comparer);

    public void RequireSameAs(KeyEquality<TKey> other)
    {
        if (!IsSameAs(other))
        {
            throw new ArgumentException(
                "The collections have different key comparers. Convert one to the other's comparer first.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Hash(TKey key)
    {
        if (key is null)
            return 0;
        if (!_isBuiltIn)
            return (uint)Comparer.GetHashCode(key) * Mixer;
        return typeof(TKey).IsValueType ? HashOfPlainValue(key) : TextHash.Of(Cast.To<string>(key));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreSame(TKey held, TKey key)
    {
        if (IsPlainValue)
            return EqualityComparer<TKey>.Default.Equals(held, key);
        if (held is null || key is null)
            return held is null && key is null;
        if (!typeof(TKey).IsValueType && ReferenceEquals(held, key))
            return true;
        return IsOrdinalText
            ? TextHash.AreEqual(Cast.To<string>(held), Cast.To<string>(key))
            : Comparer.Equals(held, key);
    }

    /// <summary>Whether a new key goes before one that is held.</summary>
    /// <remarks>
    /// Only keys with equal hash codes may be in the order of their arrival. So where the hash is ours and not the
    /// key's own code, the keys settle a tie.
    /// </remarks>
    public bool Precedes(uint hash, TKey key, uint heldHash, TKey held)
    {
        if (hash != heldHash)
            return hash < heldHash;
        if (IsOrdinalText)
            return string.CompareOrdinal(key as string, held as string) < 0;
        return IsLong && _isBuiltIn && Unsafe.As<TKey, ulong>(ref key) < Unsafe.As<TKey, ulong>(ref held);
    }
}
