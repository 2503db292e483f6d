using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Formats.Json;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stores the collections of one type.</summary>
internal interface ICollectionCodec
{
    Type Type { get; }

    /// <summary>The collection as changes to the nearest of some stored ones, or to none. It sets no depth.</summary>
    Definition Define(Encoder encoder, object collection, object[] candidates);

    /// <summary>Applies a definition to the collection of its base, if it has one.</summary>
    object Decode(Decoder decoder, Definition definition, object? start);
}

/// <summary>To the serializer, it is the converter that leaves a placeholder.</summary>
internal sealed class CollectionCodec<TCollection, TKey, TValue> : JsonConverter<TCollection>, ICollectionCodec
    where TCollection : class
{
    private static readonly bool HasValues = typeof(TValue) != typeof(NoValue);

    private readonly CollectionKind _kind;
    private readonly KeyCodec<TKey> _keys;
    private readonly Func<TCollection, Map<TKey, TValue>> _open;
    private readonly Func<Map<TKey, TValue>, TCollection> _wrap;
    private readonly ComparerCodec<TKey, TValue> _comparers;

    public CollectionCodec(
        CollectionKind kind,
        KeyCodec<TKey> keys,
        TCollection empty,
        Func<TCollection, Map<TKey, TValue>> open,
        Func<Map<TKey, TValue>, TCollection> wrap,
        JsonSerializerOptions given)
    {
        (_kind, _keys, _open, _wrap) = (kind, keys, open, wrap);
        _comparers = new(keys, open(empty), new(ReadEmpty, LazyThreadSafetyMode.PublicationOnly));

        // Any converter shows its comparers this way, whoever wrote it.
        Map<TKey, TValue> ReadEmpty() => open(JsonSerializer.Deserialize(
            JsonSerializer.Serialize(empty, given.InfoOf<TCollection>()), given.InfoOf<TCollection>())!);
    }

    public override TCollection Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (TCollection)Placeholders.Read(ref reader, this);

    public override void Write(Utf8JsonWriter writer, TCollection value, JsonSerializerOptions options) =>
        Placeholders.Write(writer, new(value, this));

    public Definition Define(Encoder encoder, object collection, object[] candidates)
    {
        ComparerNames comparers = _comparers.NamesOf(_open((TCollection)collection));
        Tree<TKey, TValue> tree = TreeOf(collection);
        object? likeliest = Array.Find(candidates, other => HasOrderOf(other, tree));
        object? nearest = Nearest(candidates, tree)
            ?? Nearest(Array.FindAll(encoder.Recent(Type), other => IsKin(other, tree)), tree);
        Tree<TKey, TValue> start = nearest is null ? tree.Cleared() : TreeOf(nearest);

        // A collection that is written anew may still hold edits of the large ones that the one before it did.
        Tree<TKey, TValue> older = start.Count > 0 || likeliest is null ? start : TreeOf(likeliest);
        var earlier = new EarlierValues<TKey, TValue>(older, tree);

        int changes = 0;
        using var body = new BinaryWriter(new MemoryStream());
        foreach ((KeyValuePair<TKey, TValue>? was, KeyValuePair<TKey, TValue>? now) in start.ExactChanges(tree))
        {
            changes++;
            KeyValuePair<TKey, TValue> entry = now ?? was!.Value;
            ChangeForm form = now is null ? ChangeForm.Remove : ChangeForm.Set;
            body.Write((byte)form);
            TKey copy = _keys.Write(encoder, body, entry.Key);
            if (tree.Order.Compare(entry.Key, copy) != 0)
                throw new JsonException($"The key {Describe.AnyKey(entry.Key)} would read back as another.");
            if (form == ChangeForm.Set && HasValues)
                encoder.Encode(VerifyValue(encoder, entry), earlier.Of(entry.Key)).Write(body);
        }

        int baseNumber = nearest is null ? 0 : encoder.StartFrom(nearest);
        return new(_kind, comparers, baseNumber, Depth: 0, tree.Count, changes, body.Written().ToArray());
    }

    public object Decode(Decoder decoder, Definition definition, object? start)
    {
        if (definition.Kind != _kind)
            throw new JsonException($"It has a {definition.Kind} there.");

        List<TKey> removals = [];
        List<KeyValuePair<TKey, TValue>> writes = [];
        var body = new ByteReader(definition.Body, definition.Format);
        for (int i = 0; i < definition.Changes; i++)
        {
            ChangeForm form = body.ReadEnum<ChangeForm>();
            TKey key = _keys.Read(decoder, body);
            if (form == ChangeForm.Remove)
                removals.Add(key);
            else
                writes.Add(new(key, HasValues ? decoder.Decode<TValue>(Fragment.Read(body)) : default!));
        }

        body.RequireEnd();
        Map<TKey, TValue> map = _comparers.Find(definition.Comparers, decoder);
        Tree<TKey, TValue> tree = start is null ? map.Tree : TreeOf(start);
        tree.RequireSameOrder(map.Tree);
        tree = tree.RemoveAll(removals).SetAll([.. writes]);
        return tree.Count == definition.Count
            ? _wrap(map.With(tree))
            : throw new JsonException(
                $"It was saved with {definition.Count} entries, and has {tree.Count} under its key comparer here. "
                + "If its keys depend on the culture or the time zone, open it in the one where it was saved.");
    }

    private static Serialized<TValue> VerifyValue(Encoder encoder, KeyValuePair<TKey, TValue> entry)
    {
        try
        {
            return encoder.Verify(entry.Value);
        }
        catch (JsonException fault)
        {
            throw new JsonException($"Cannot save the value of {Describe.AnyKey(entry.Key)}. {fault.Message}", fault);
        }
    }

    /// <summary>The candidate to start from, or null if an empty collection is nearer.</summary>
    private object? Nearest(object[] candidates, Tree<TKey, TValue> tree)
    {
        object[] related = Array.FindAll(candidates, other => HasOrderOf(other, tree));
        return related.ElementAtOrDefault(DeltaBases.Nearest([.. related.Select(TreeOf), tree.Cleared()], tree));
    }

    private bool IsKin(object other, Tree<TKey, TValue> tree) =>
        HasOrderOf(other, tree) && DeltaBases.IsKin(TreeOf(other), tree);

    private bool HasOrderOf(object other, Tree<TKey, TValue> tree) => TreeOf(other).Order.IsSameAs(tree.Order);

    private Tree<TKey, TValue> TreeOf(object collection) => _open((TCollection)collection).Tree;
}
