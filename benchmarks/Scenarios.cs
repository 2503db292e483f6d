using System.Text;
using Bytes = System.Collections.Immutable.ImmutableArray<byte>;
using Wide = (string, int, long, bool, char, double, int, string, int);

namespace PersistentTrie.Benchmarks;

/// <summary>What both harnesses measure. Each scenario is a type, so that BenchmarkDotNet shows it in names.</summary>
internal static class Scenarios
{
    public static readonly Dictionary<string, Scenario[]> BySuite = new()
    {
        ["core"] = [new TrieOfInts(), new TrieOfObjects()],
        ["keys"] = [new TrieMapByInt(), new TrieMapByGuid(), new TrieMapByClass(), new TrieMapByString()],
        ["composite"] =
        [
            new TrieMapByPair(), new TrieMapByPoint(), new TrieMapByWideTuple(), new TrieMapByTupleObject(),
            new TrieMapByBytes(), new TrieMapByWords(), new TrieMapByUnion(), new TrieMapByRecord(),
        ],
        ["sets"] = [new TrieSetOfStrings(), new TrieSortedSetOfInts()],
        ["hashed"] =
        [
            new TrieDictionaryByString(), new TrieDictionaryByInt(), new TrieDictionaryByRandomInt(),
            new TrieDictionaryByRecord(), new TrieHashSetOfStrings(), new TrieHashSetOfInts(),
        ],
        ["lists"] = [new TrieListAtTheEnd(), new TrieListAnywhere()],
        ["sequences"] = [new SequenceTrieOfBytes(), new WeightedTrieOfBytes()],
    };
}

public sealed class TrieOfInts() : Scenario<string, KeyValuePair<string, int>>(
    "int values",
    keys => keys.Keys,
    (key, n) => new(KeySet.Copy(key), n),
    PeerMaps.Beside(OurMaps.OfStrings<int>()));

public sealed class TrieOfObjects() : Scenario<string, KeyValuePair<string, Payload>>(
    "reference values",
    keys => keys.Keys,
    (key, n) => new(KeySet.Copy(key), new(n)),
    PeerMaps.Beside(OurMaps.OfStrings<Payload>()));

public sealed class TrieMapByInt() : Scenario<int, KeyValuePair<int, int>>(
    "int keys", _ => KeySet.Numbers(), KeyValuePair.Create, PeerMaps.Beside(OurMaps.OfAnyKey<int, int>()));

public sealed class TrieMapByGuid() : Scenario<Guid, KeyValuePair<Guid, int>>(
    "Guid keys", _ => KeySet.Guids(), KeyValuePair.Create, PeerMaps.Beside(OurMaps.OfAnyKey<Guid, int>()));

public sealed class TrieMapByClass() : Scenario<int, KeyValuePair<Id, int>>(
    "class keys", _ => KeySet.Numbers(), (key, n) => new(new(key), n), PeerMaps.Beside(OurMaps.OfAnyKey<Id, int>()));

/// <summary>The peer is our own map of strings, which shows what the general one costs.</summary>
public sealed class TrieMapByString() : Scenario<string, KeyValuePair<string, int>>(
    "string keys",
    keys => keys.Keys,
    (key, n) => new(KeySet.Copy(key), n),
    [OurMaps.OfAnyKey<string, int>(), OurMaps.OfStrings<int>() with { Role = Role.Peer }]);

public sealed class TrieMapByPair() : CompositeScenario<(string, int)>(
    "(string, int) keys", word => (KeySet.Copy(word), word.Length));

public sealed class TrieMapByPoint() : Scenario<int, KeyValuePair<(int, int), int>>(
    "(int, int) keys",
    _ => KeySet.Ids(),
    (id, n) => new((id % 300, id / 300), n),
    PeerMaps.SortedBeside(OurMaps.OfAnyKey<(int, int), int>()));

/// <summary>The parts that come first take few values, so they seldom decide.</summary>
public sealed class TrieMapByWideTuple() : CompositeScenario<Wide>(
    "tuples of nine",
    word => (word.Length % 2 == 0 ? "even" : "odd", word.Length % 3, 0L, true, word[0], 1.5, 7, KeySet.Copy(word), 9));

/// <summary>An F# tuple is this class.</summary>
public sealed class TrieMapByTupleObject() : CompositeScenario<Tuple<string, int>>(
    "Tuple<string, int> keys", word => new(KeySet.Copy(word), word.Length));

public sealed class TrieMapByBytes() : CompositeScenario<byte[]>("byte[] keys", Encoding.UTF8.GetBytes);

public sealed class TrieMapByWords() : CompositeScenario<string[]>(
    "string[] keys", word => [.. word.Chunk(3).Select(piece => new string(piece))]);

public sealed class TrieMapByUnion() : Scenario<int, KeyValuePair<UnionKey, int>>(
    "F# unions",
    _ => KeySet.Ids(),
    (id, n) => new(UnionKey.NewUnionKey(id), n),
    PeerMaps.SortedBeside(OurMaps.OfAnyKey<UnionKey, int>()));

public sealed class TrieMapByRecord() : CompositeScenario<RecordKey>(
    "F# records", word => new(KeySet.Copy(word), word.Length));

public abstract class CompositeScenario<TKey>(string title, Func<string, TKey> keyOf)
    : Scenario<string, KeyValuePair<TKey, int>>(
        title,
        keys => keys.Keys,
        (word, n) => new(keyOf(word), n),
        PeerMaps.SortedBeside(OurMaps.OfAnyKey<TKey, int>()))
    where TKey : notnull;

public sealed class TrieSetOfStrings() : Scenario<string, string>(
    "strings in a set", keys => keys.Keys, (key, _) => KeySet.Copy(key), PeerSets.Beside(OurSets.OfStrings()));

public sealed class TrieSortedSetOfInts() : Scenario<int, int>(
    "ints in a set", _ => KeySet.Numbers(), (key, _) => key, PeerSets.Beside(OurSets.OfAnyKey<int>()));

public sealed class TrieDictionaryByString() : Scenario<string, KeyValuePair<string, int>>(
    "hashed strings", keys => keys.Keys, (key, n) => new(KeySet.Copy(key), n), HashedPeers.BesideOurs<string, int>());

public sealed class TrieDictionaryByInt() : Scenario<int, KeyValuePair<int, int>>(
    "hashed int ids", _ => KeySet.Ids(), KeyValuePair.Create, HashedPeers.BesideOurs<int, int>());

public sealed class TrieDictionaryByRandomInt() : Scenario<int, KeyValuePair<int, int>>(
    "hashed random ints", _ => KeySet.Numbers(), KeyValuePair.Create, HashedPeers.BesideOurs<int, int>());

public sealed class TrieDictionaryByRecord() : Scenario<int, KeyValuePair<Id, int>>(
    "hashed records", _ => KeySet.Ids(), (key, n) => new(new(key), n), HashedPeers.BesideOurs<Id, int>());

public sealed class TrieHashSetOfStrings() : Scenario<string, string>(
    "strings in a hash set",
    keys => keys.Keys,
    (key, _) => KeySet.Copy(key),
    [OurSets.Hashed<string>(), PeerSets.Hashed<string>()]);

public sealed class TrieHashSetOfInts() : Scenario<int, int>(
    "int ids in a hash set", _ => KeySet.Ids(), (key, _) => key, [OurSets.Hashed<int>(), PeerSets.Hashed<int>()]);

public sealed class TrieListAtTheEnd() : Scenario<string, ListItem>(
    "a list grown at its end", keys => keys.Keys, ListItem.Of, [Lists.Ours(), Lists.Peer()]);

public sealed class TrieListAnywhere() : Scenario<string, ListItem>(
    "a list grown anywhere", keys => keys.Keys, ListItem.Of, [Lists.OursAnywhere(), Lists.PeerAnywhere()]);

public sealed class SequenceTrieOfBytes() : Scenario<string, KeyValuePair<Bytes, int>>(
    "byte sequences",
    keys => keys.Keys,
    (key, n) => new([.. Encoding.UTF8.GetBytes(key)], n),
    [OurMaps.OfBytes(), PeerMaps.Sorted<Bytes, int>()]);

/// <summary>Each path ends in a byte that UTF-8 never uses, so that none starts another.</summary>
public sealed class WeightedTrieOfBytes() : Scenario<string, KeyValuePair<Bytes, double>>(
    "weighted paths",
    keys => keys.Keys,
    (key, n) => new([.. Encoding.UTF8.GetBytes(key), 0xFF], n),
    [OurMaps.OfWeights(), PeerMaps.Sorted<Bytes, double>()]);

/// <summary>A value that is an object. It is equal only to itself, which is the peers' cheapest test.</summary>
public sealed class Payload(int number)
{
    public int Number => number;
}

/// <summary>A key that has only its own comparison. F# asks for the interface that is not generic.</summary>
public sealed record Id(int Number) : IComparable<Id>, IComparable
{
    public int CompareTo(Id? other) => Number.CompareTo(other!.Number);

    public int CompareTo(object? obj) => CompareTo((Id?)obj);
}
