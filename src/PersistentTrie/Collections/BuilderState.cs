using System.Collections;
using System.Diagnostics.CodeAnalysis;
using PersistentTrie.Algorithms;

namespace PersistentTrie.Collections;

/// <summary>What any builder holds, as its views and the framework's interfaces see it.</summary>
/// <remarks>A public builder names its sealed subclass, so that its own calls are not virtual.</remarks>
internal abstract class BuilderState<TKey, TValue> : IReadOnlyCollection<KeyValuePair<TKey, TValue>>
{
    /// <summary>It changes whenever the entries do.</summary>
    public int Version { get; private set; }

    /// <summary>The public collection that holds just these entries, if one was made. A change lets go of it.</summary>
    public object? Snapshot { get; set; }

    public abstract int Count { get; }

    public abstract IEqualityComparer<TValue> ValueComparer { get; }

    public ICollection<TKey> Keys => Views.Keys(this, key => TryGetValue(key, out _));

    public ICollection<TValue> Values => Views.Values(this, ValueComparer);

    public abstract TValue this[TKey key] { get; set; }

    public abstract bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value);

    /// <summary>False if it changed nothing.</summary>
    public abstract bool Add(TKey key, TValue value);

    public abstract bool Remove(TKey key);

    public bool Contains(KeyValuePair<TKey, TValue> entry) =>
        TryGetValue(entry.Key, out TValue? held) && ValueComparer.AreEqual(held, entry.Value);

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => new GuardedEnumerator(this);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// A walk refuses to go on once its builder has changed, as those of the framework's builders do.
    /// </summary>
    public void RequireVersion(int version) => Views.RequireUnchanged(version, Version);

    protected void NoteChange() => (Version, Snapshot) = (Version + 1, null);

    /// <summary>Walks the entries as they are now.</summary>
    protected abstract IEnumerator<KeyValuePair<TKey, TValue>> Walk();

    private sealed class GuardedEnumerator(BuilderState<TKey, TValue> builder) : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private int _version = builder.Version;
        private IEnumerator<KeyValuePair<TKey, TValue>> _walk = builder.Walk();

        public KeyValuePair<TKey, TValue> Current => _walk.Current;

        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            builder.RequireVersion(_version);
            return _walk.MoveNext();
        }

        public void Reset() => (_version, _walk) = (builder.Version, builder.Walk());

        public void Dispose() => _walk.Dispose();
    }
}
