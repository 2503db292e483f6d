using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

internal static class OtherSerializers
{
    // Structs that these serializers read as their defaults, which docs/serializers.md warns of.
    private static readonly string[] NotData = ["Enumerator", "KeyCollection", "ValueCollection", "ScoutResult"];

    /// <summary>The types that a serializer knows as collections or data contracts.</summary>
    public static bool HasContract(object sample) => IsOneOf(
        sample,
        typeof(Trie<>), typeof(TrieSet), typeof(TrieMap<,>), typeof(SequenceTrie<,>), typeof(TrieChange<,>),
        typeof(TrieSortedSet<>), typeof(TrieSetChange<>), typeof(TrieHashSet<>), typeof(TrieDictionary<,>),
        typeof(TrieList<>), typeof(TrieListChange<>), typeof(TrieChangeKind));

    /// <summary>The types that a serializer can make from their public properties.</summary>
    public static bool IsPlainData(object sample) => IsOneOf(
        sample,
        typeof(TrieConflict<,>), typeof(TrieMergeResult<,,>), typeof(TrieMatch<>), typeof(TrieMatch), typeof(TrieKey),
        typeof(UndoHistory<>), typeof(WeightedLeaf<>), typeof(Pasteable<>), typeof(TrieJournalOptions));

    /// <summary>Copies each sample of a type, and requires the one outcome that is expected of it.</summary>
    /// <param name="typeName">The full name of a public type.</param>
    /// <param name="copy">Writes and reads.</param>
    /// <param name="refusalOf">The exact type of the exception, or null if the sample must read back equal.</param>
    public static void AssertEqualOrRefused(
        string typeName, Func<object, Type, object> copy, Func<object, Type> refusalOf)
    {
        Type definition = PublicTypes.All[typeName];
        if (NotData.Contains(definition.Name) || definition.IsSubclassOf(typeof(JsonConverter)))
            return;

        foreach (object sample in PublicTypes.Usual().Where(sample => IsOneOf(sample, definition)))
        {
            if (refusalOf(sample) is { } refusal)
            {
                Assert.Throws(refusal, () => copy(sample, sample.GetType()));
                continue;
            }

            object read = copy(sample, sample.GetType());
            Assert.True(PublicTypes.AreEqual(sample, read), $"{sample} was read as {read}.");
        }
    }

    private static bool IsOneOf(object sample, params Type[] definitions) =>
        definitions.Contains(PublicTypes.Definition(sample.GetType()));
}
