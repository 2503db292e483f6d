using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>A bucket's array. A map's holds pairs, and a set's holds bare keys, which saves their padding.</summary>
/// <remarks>The JIT knows which it is, and compiles only that side of each member.</remarks>
internal readonly struct Entries<TKey, TValue>(Array items)
{
    private static bool IsSet
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TValue) == typeof(NoValue);
    }

    public int Length => IsSet ? Keys.Length : Pairs.Length;

    private TKey[] Keys => Cast.To<TKey[]>(items);

    private KeyValuePair<TKey, TValue>[] Pairs => Cast.To<KeyValuePair<TKey, TValue>[]>(items);

    public KeyValuePair<TKey, TValue> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsSet ? new(Keys[index], default!) : Pairs[index];
    }

    public static Array Of(ReadOnlySpan<KeyValuePair<TKey, TValue>> entries)
    {
        if (!IsSet)
            return entries.ToArray();

        var keys = new TKey[entries.Length];
        for (int i = 0; i < keys.Length; i++)
            Arrays.Writable(keys)[i] = entries[i].Key;
        return keys;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TKey KeyAt(int index) => IsSet ? Keys[index] : Pairs[index].Key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Array Insert(int index, KeyValuePair<TKey, TValue> entry) =>
        IsSet ? Arrays.Insert(Keys, index, entry.Key) : Arrays.Insert(Pairs, index, entry);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Array Replace(int index, KeyValuePair<TKey, TValue> entry) =>
        IsSet ? Arrays.Replace(Keys, index, entry.Key) : Arrays.Replace(Pairs, index, entry);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Array RemoveAt(int index) => IsSet ? Arrays.RemoveAt(Keys, index) : Arrays.RemoveAt(Pairs, index);

    /// <summary>A range of what this and another would be, one after the other.</summary>
    public Array Join(Entries<TKey, TValue> second, int start, int end) => IsSet
        ? Arrays.Join<TKey>(Keys, second.Keys, start, end)
        : Arrays.Join<KeyValuePair<TKey, TValue>>(Pairs, second.Pairs, start, end);
}
