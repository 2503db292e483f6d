using System.Text.Json;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stores a map or a set as the keys in which it differs from another.</summary>
internal sealed class CollectionCodec<TCollection, TKey, TValue>(
    TCollection empty, IKeyCodec<TKey> keys, JsonSerializerOptions given)
    : PlaceholderConverter<TCollection>(given)
    where TCollection : class, IPersistent<TKey, TValue>
{
    private static readonly bool HasValues = typeof(TValue) != typeof(NoValue);

    private readonly CollectionKind _kind = empty.Kind;
    private readonly ComparerCodec<TCollection, TKey, TValue> _comparers = new(empty, given);

    public override Definition Define(Encoder encoder, object collection, object[] candidates)
    {
        var newer = (TCollection)collection;
        ComparerNames comparers = _comparers.NamesOf(newer);
        IPersistent<TKey, TValue>[] related = Related(candidates, newer);
        IPersistent<TKey, TValue>? nearest = DeltaBases.Nearest(related, newer)
            ?? DeltaBases.Nearest([.. Related(encoder.Recent(Type), newer).Where(newer.IsNear)], newer);
        IPersistent<TKey, TValue> start = nearest ?? newer.Cleared();

        // A collection that is written anew may still hold edits of the large ones that the one before it did.
        var earlier = new EarlierValues<TKey, TValue>(start.Count == 0 ? related.FirstOrDefault(start) : start, newer);

        int changes = 0;
        using var body = new BinaryWriter(new MemoryStream());
        foreach (var (was, now) in start.Unshared(newer).ExactChanges())
        {
            changes++;
            KeyValuePair<TKey, TValue> entry = now ?? was!.Value;
            ChangeForm form = now is null ? ChangeForm.Remove : ChangeForm.Set;
            body.Write((byte)form);
            TKey copy = keys.Write(encoder, body, entry.Key);
            if (!newer.AreSameKey(entry.Key, copy))
            {
                throw new JsonException(
                    $"The key {Describe.AnyKey(entry.Key)} would read back as another. A key must equal its copy "
                    + "from JSON, as a record does.");
            }

            if (form == ChangeForm.Set && HasValues)
                encoder.Encode(VerifyValue(encoder, entry), earlier.Of(entry.Key)).Write(body);
        }

        int baseNumber = nearest is null ? 0 : encoder.StartFrom(nearest);
        return new(_kind, comparers, baseNumber, Depth: 0, newer.Count, changes, body.Written().ToArray());
    }

    public override object Decode(Decoder decoder, Definition definition, object? start)
    {
        if (HasValues ? !definition.IsMap : !definition.IsSet)
            throw new JsonException($"It has a {definition.Kind} there.");

        List<TKey> removals = [];
        List<KeyValuePair<TKey, TValue>> writes = [];
        foreach ((ChangeForm form, StoredKey key, Fragment value) in StoredChanges.OfKeys(definition))
        {
            if (form == ChangeForm.Remove)
                removals.Add(keys.Read(decoder, key));
            else
                writes.Add(new(keys.Read(decoder, key), HasValues ? decoder.Decode<TValue>(value) : default!));
        }

        IPersistent<TKey, TValue> blank = _comparers.Find(definition.Comparers, decoder);
        IPersistent<TKey, TValue> made = (TCollection?)start ?? blank;
        if (!made.HasKeyComparerOf(blank))
            throw new JsonException("It has another key comparer than its base.");

        made = made.WithComparers(blank.KeyComparer, blank.ValueComparer).EraseAll(removals).PutAll(writes);
        return made.Count == definition.Count
            ? made
            : throw new JsonException(
                $"It was saved with {definition.Count} entries, and has {made.Count} under its key comparer here. "
                + "An upgrade or another type may have made two keys equal. If its keys depend on the culture or the "
                + "time zone, open it in the one where it was saved.");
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

    private static IPersistent<TKey, TValue>[] Related(object[] candidates, TCollection newer) =>
        [.. candidates.Cast<TCollection>().Where(newer.HasKeyComparerOf)];
}
