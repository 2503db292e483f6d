using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Json;
using PersistentTrie.Nodes;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Patches;

/// <summary>A set as an array of its items, or a map as one of its entries.</summary>
internal sealed class EntryItems<TKey, TValue>(PatchJson json, IPersistent<TKey, TValue> collection, IKeys<TKey> keys)
    : CollectionItems
{
    private static readonly bool IsSet = typeof(TValue) == typeof(NoValue);

    private readonly IPersistent<TKey, TValue> _collection = collection;

    public override int Count => _collection.Count;

    public override bool IsHashed => _collection is not IRanked<TKey, TValue>;

    public override bool HasKeys => true;

    private KeyValuePair<TKey, TValue>[] Listed => field ??= [.. _collection.Entries()];

    public override IEnumerable<Hunk> ChangesTo(ItemSource newer)
    {
        if (_collection is not IRanked<TKey, TValue> was
            || (newer as EntryItems<TKey, TValue>)?._collection is not IRanked<TKey, TValue> now
            || was.GetType() != now.GetType()
            || !was.HasKeyComparerOf(now))
        {
            return base.ChangesTo(newer);
        }

        return was.Unshared(now).Where(change => !AreIdentical(change.Left, change.Right)).Select(change =>
        {
            TKey key = (change.Left ?? change.Right)!.Value.Key;
            (int old, int made) = (was.CountBefore(key), now.CountBefore(key));
            return new Hunk(old, change.Left is null ? old : old + 1, made, change.Right is null ? made : made + 1);
        });
    }

    public override Element? FindByKey(Element entry) => IsSet ? null : Attempt.Or(null, () =>
        _collection.Lookup(keys.Read(PartsOf(entry).Key, new(json))) is { } held ? ElementOf(held) : null);

    public override CollectionItems Cleared() => new EntryItems<TKey, TValue>(json, _collection.Cleared(), keys);

    /// <summary>As in any JSON that is read, the entries may be out of order, and a set's items may repeat.</summary>
    public override object Build(ArrayElement edited, ValueReader reader) => edited.Inserted.Aggregate(
        _collection.EraseAll(edited.Removed.Select(index => EntryAt(index).Key)),
        (made, inserted) => JsonEntries.Add(made, Read(inserted.Item, reader), allowRepeats: IsSet));

    protected override Element Make(int index) => ElementOf(EntryAt(index));

    private static bool AreIdentical(KeyValuePair<TKey, TValue>? older, KeyValuePair<TKey, TValue>? newer) =>
        older is { } was && newer is { } now && Identity.Same(was.Key, now.Key) && Identity.Same(was.Value, now.Value);

    private static (Element Key, Element Value) PartsOf(Element entry) => entry.Opened switch
    {
        ObjectElement members when members.Members().Take(3).Count() == 2
            && members.Find(JsonPairs.KeyName) is { } key
            && members.Find(JsonPairs.ValueName) is { } value => (key, value),
        ArrayElement { Count: 2 } pair => (pair.Child("0"), pair.Child("1")),
        _ => throw new JsonException("Expected an object with just a key and a value, or a pair [key, value]."),
    };

    private Element ElementOf(KeyValuePair<TKey, TValue> entry)
    {
        Lossless.RequireWholeText(entry.Key);
        return IsSet ? keys.ElementOf(entry.Key) : new ObjectElement(new PlainMembers(new()
        {
            [JsonPairs.KeyName] = keys.ElementOf(entry.Key),
            [JsonPairs.ValueName] = json.HoldValue(entry.Value),
        }));
    }

    private KeyValuePair<TKey, TValue> EntryAt(int index) =>
        _collection is IRanked<TKey, TValue> ranked ? ranked.EntryAt(index) : Listed[index];

    private KeyValuePair<TKey, TValue> Read(Element entry, ValueReader reader)
    {
        (Element key, Element? value) = IsSet ? (entry, null) : ((Element, Element?))PartsOf(entry);
        TKey read = keys.Read(key, reader);
        Lossless.RequireTypedKey(read, _collection);
        return new(read, value is null ? default! : reader.Read<TValue>(value));
    }
}
