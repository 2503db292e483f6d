using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

internal static class OtherSerializers
{
    // Structs that these serializers read as their defaults, which docs/moving.md warns of.
    private static readonly string[] NotData = ["Enumerator", "KeyCollection", "ValueCollection", "ScoutResult"];

    public static void AssertEqualOrRefused(string typeName, Func<object, Type, object> copy)
    {
        Type definition = PublicTypes.All[typeName];
        if (NotData.Contains(definition.Name) || definition.IsSubclassOf(typeof(JsonConverter)))
            return;

        var samples = PublicTypes.Usual().Where(sample => PublicTypes.Definition(sample.GetType()) == definition);
        foreach (object sample in samples)
        {
            object read = null;
            if (Record.Exception(() => read = copy(sample, sample.GetType())) is null)
                Assert.True(PublicTypes.AreEqual(sample, read), $"{sample} was read as {read}.");
        }
    }
}
