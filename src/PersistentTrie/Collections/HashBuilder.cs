using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Nodes.Hashed;

namespace PersistentTrie.Collections;

/// <summary>What the builder of a hashed map or set holds.</summary>
internal sealed class HashBuilder<TKey, TValue>(HashTrie<TKey, TValue> start) : BuilderState<TKey, TValue>
{
    private OpenTrie<TKey, TValue> _trie = new(start);

    public HashComparers<TKey, TValue> Comparers => _trie.Comparers;

    public override int Count => _trie.Count;

    public override IEqualityComparer<TValue> ValueComparer => Comparers.Values;

    public override TValue this[TKey key]
    {
        get => TryGetValue(key, out TValue? value) ? value : throw Found.Nothing(key);

        [MethodImpl(Inlining.WholeEdit)]
        set
        {
            HashPlace place = _trie.Find(key);
            if (place.IsHeld)
                ReplaceAt(place, Comparers.Overwrite(HashTrie<TKey, TValue>.EntryAt(place), new(key, value)));
            else
                InsertAt(place, new(key, value));
        }
    }

    public HashTrie<TKey, TValue> Freeze() => _trie.Freeze();

    /// <summary>Goes on from a version that was made of the frozen one.</summary>
    public void Replace(HashTrie<TKey, TValue> trie)
    {
        if (trie.IsSameAs(Freeze()))
            return;

        _trie = new(trie);
        NoteChange();
    }

    public void Clear() => Replace(HashTrie<TKey, TValue>.Empty with { Comparers = Comparers });

    public KeyValuePair<TKey, TValue>? Lookup(TKey key) =>
        _trie.Find(key) is { IsHeld: true } place ? HashTrie<TKey, TValue>.EntryAt(place) : null;

    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        HashTrie<TKey, TValue>.TryGetValueAt(_trie.Find(key), out value);

    [MethodImpl(Inlining.WholeEdit)]
    public override bool Add(TKey key, TValue value)
    {
        HashPlace place = _trie.Find(key);
        if (place.IsHeld)
            return ReplaceAt(place, Comparers.RefuseConflict(HashTrie<TKey, TValue>.EntryAt(place), new(key, value)));

        InsertAt(place, new(key, value));
        return true;
    }

    [MethodImpl(Inlining.WholeEdit)]
    public override bool Remove(TKey key)
    {
        HashPlace place = _trie.Find(key);
        if (!place.IsHeld)
            return false;

        _trie.RemoveAt(place);
        NoteChange();
        return true;
    }

    protected override IEnumerator<KeyValuePair<TKey, TValue>> Walk() => Freeze().Entries().GetEnumerator();

    private void InsertAt(HashPlace place, KeyValuePair<TKey, TValue> entry)
    {
        _trie.Insert(place.Hash, entry);
        NoteChange();
    }

    private bool ReplaceAt(HashPlace place, KeyValuePair<TKey, TValue> entry)
    {
        if (HashComparers<TKey, TValue>.AreIdentical(HashTrie<TKey, TValue>.EntryAt(place), entry))
            return false;

        _trie.ReplaceAt(place, entry);
        NoteChange();
        return true;
    }
}

/// <summary>A walk of a hashed collection, or of a builder, whose next edit ends it.</summary>
internal struct HashWalk<TKey, TValue>
{
    private readonly HashBuilder<TKey, TValue>? _builder;
    private readonly int _version;
    private HashPreorder<TKey, TValue> _walk;

    public HashWalk(HashNode root) => _walk = new(root);

    public HashWalk(HashBuilder<TKey, TValue> builder) =>
        (_walk, _builder, _version) = (new(builder.Freeze().Root), builder, builder.Version);

    public readonly KeyValuePair<TKey, TValue> Current => _walk.Current;

    public bool MoveNext()
    {
        _builder?.RequireVersion(_version);
        return _walk.MoveNext();
    }

    public void Reset() => this = _builder is null ? new(_walk.Root) : new(_builder);
}
