using System.Text.Json;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>A map whose keys are names. A name must be spelled as the map writes it, whatever the comparer.</summary>
internal sealed class MapMembers<TKey, TValue>(PatchJson json, IPersistent<TKey, TValue> map) : CollectionMembers
{
    private readonly IPersistent<TKey, TValue> _map = map;

    // An element keeps its JSON once that is opened, and many operations may go through one.
    private readonly Dictionary<string, Element?> _found = [];

    // A comparer may refuse such a key, and then the map can hold it only alone.
    public override bool HasAllNames => _map.Count <= 1
        ? !_map.Entries().Any(entry => JsonKeyNames.HasNoName(entry.Key))
        : !JsonKeyNames.Nameless<TKey>().Where(key => key is not null || _map.AllowsNull)
            .Any(key => Lookup(() => key) is { } held && JsonKeyNames.HasNoName(held.Key));

    public override IEnumerable<KeyValuePair<string, Element>> Members =>
        _map.Entries().Select(entry => KeyValuePair.Create(NameOf(entry.Key), (Element)json.HoldValue(entry.Value)));

    /// <summary>A policy cannot be run backwards, so all the keys are named to find one that it has changed.</summary>
    private Dictionary<string, KeyValuePair<TKey, TValue>> ByName =>
        field ??= json.Plain.DictionaryKeyPolicy is null ? [] : _map.Entries().ToDictionary(entry => NameOf(entry.Key));

    public override Element? Find(string name) => _found.TryGetValue(name, out Element? member)
        ? member
        : _found[name] = ElementOf(EntryNamed(name));

    public override IEnumerable<(string Name, Element? Old, Element? New)> ChangesTo(MemberSource newer)
    {
        if (newer is not MapMembers<TKey, TValue> other || _map.GetType() != other._map.GetType()
            || !_map.HasKeyComparerOf(other._map))
        {
            return base.ChangesTo(newer);
        }

        // A key that went may have the name of one that came.
        return _map.Unshared(other._map).ExactChanges()
            .GroupBy(change => NameOf((change.Old ?? change.New)!.Value.Key), StringComparer.Ordinal)
            .Select((string, Element?, Element?) (named) => (
                named.Key,
                ElementOf(named.Select(change => change.Old).FirstOrDefault(entry => entry is not null)),
                ElementOf(named.Select(change => change.New).FirstOrDefault(entry => entry is not null))));
    }

    public override CollectionMembers Cleared() => new MapMembers<TKey, TValue>(json, _map.Cleared());

    public override object Build(ObjectElement edited, ValueReader reader)
    {
        IPersistent<TKey, TValue> made = _map;
        foreach ((string name, Element? member) in edited.Changes.OrderBy(change => change.Value is not null))
        {
            made = (EntryNamed(name), member) switch
            {
                (null, null) => made,
                ({ } held, null) => made.Erase(held.Key),
                ({ } held, _) => made.Put(held.Key, reader.Read<TValue>(member)),
                _ when NameOf(KeyOf(name)) is var written && written != name && edited.Find(written) is not null =>
                    throw new JsonException($"The key {Describe.Key(written)} is repeated."),
                _ => JsonEntries.Add(made, new(KeyOf(name), reader.Read<TValue>(member)), allowRepeats: false),
            };
        }

        return made;
    }

    private Typed? ElementOf(KeyValuePair<TKey, TValue>? entry) =>
        entry is null ? null : json.HoldValue(entry.Value.Value);

    private KeyValuePair<TKey, TValue>? Lookup(Func<TKey> key) => Attempt.Or(null, () => _map.Lookup(key()));

    private KeyValuePair<TKey, TValue>? EntryNamed(string name) =>
        Lookup(() => KeyOf(name)) is { } held && NameOf(held.Key) == name ? held
        : ByName.TryGetValue(name, out KeyValuePair<TKey, TValue> renamed) ? renamed
        : null;

    private TKey KeyOf(string name) =>
        typeof(TKey) == typeof(string) ? (TKey)(object)name : JsonKeyNames.Parse<TKey>(name, json.Plain);

    private string NameOf(TKey key)
    {
        Lossless.RequireWholeText(key);
        return typeof(TKey) == typeof(string)
            ? JsonNames.ByPolicy((string)(object)key!, json.Plain)
            : JsonKeyNames.NameOf(key, json.Plain);
    }
}
