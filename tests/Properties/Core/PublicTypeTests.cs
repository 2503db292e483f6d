using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>The rules that hold for every public type, found by reflection so that none is missed.</summary>
public class PublicTypeTests
{
    private static readonly JsonSerializerOptions[] AllOptions =
    [
        JsonSerializerOptions.Default,
        JsonSerializerOptions.Web,
        JsonSerializerOptions.Strict,
        new() { ReferenceHandler = ReferenceHandler.Preserve },
        new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, IncludeFields = true },
        Resolving(new()),
    ];

    public static TheoryData<string> TypeNames => [.. PublicTypes.All.Keys];

    [Theory]
    [MemberData(nameof(TypeNames))]
    public void JSON_reads_back_equal_or_throws(string name)
    {
        foreach (JsonSerializerOptions options in AllOptions)
        {
            foreach (object sample in PublicTypes.SamplesOf(PublicTypes.All[name]))
            {
                object read = null;
                Exception refusal = Record.Exception(
                    () => read = JsonSerializer.Deserialize(Write(sample, options), sample.GetType(), options));
                if (refusal is null)
                    Assert.True(PublicTypes.AreEqual(sample, read), $"{sample} was read as {read}.");
                else if (!IsDefaultEnumerator(sample))
                    Assert.True(IsRefusal(refusal), $"{sample}: {refusal}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(TypeNames))]
    public void ToString_never_throws(string name) =>
        Assert.All(PublicTypes.SamplesOf(PublicTypes.All[name]), sample => Assert.NotEmpty(sample.ToString()));

    [Theory]
    [MemberData(nameof(TypeNames))]
    public void Null_arguments_are_refused_by_name_at_the_call(string name)
    {
        string[] faults = [.. NullCall.Of(PublicTypes.All[name]).Select(call => call.Fault()).OfType<string>()];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    [Fact]
    public void The_search_finds_every_kind_of_type_and_member()
    {
        Assert.Superset(
            new HashSet<Type> { typeof(Trie<>.KeyCollection.Enumerator), typeof(TrieExtensions), typeof(TrieFamily<>) },
            PublicTypes.All.Values.ToHashSet());
        Assert.Superset(
            new HashSet<string>
            {
                "Trie`1.FindSimilar(text)", "Trie`1.get_Item(key)", "Trie`1.op_Addition(left)", "Trie`1.Add(key)",
                "Trie.ToTrie(source)", "TrieExtensions.Range(trie)", "TrieKey..ctor(value)", "TrieChange.Added(key)",
                "TrieSetJsonConverter.Read(options)",
                "IMap`2.System.Collections.Immutable.IImmutableDictionary<TKey,TValue>.SetItem(key)",
                "Builder.System.Collections.Generic.ICollection<System.String>.CopyTo(array)",
            },
            PublicTypes.All.Values.SelectMany(NullCall.Of).Select(call => call.ToString()).ToHashSet());
        Assert.Throws<KeyNotFoundException>(() => PublicTypes.SamplesOf(typeof(Stack<>)));
    }

    [Fact]
    public void Text_is_bounded_for_values_that_nest_without_end() => OnSmallStack(() =>
    {
        Trie<object> deep = Trie<object>.Empty;
        for (int level = 0; level < 100_000; level++)
            deep = Counting(8).MapValues<object>((_, _) => deep);
        Assert.InRange(deep.ToString().Length, 1000, 1_000_000);
        Assert.Equal("Trie(1) [\"k\": 1]", Trie<object>.Empty.Add("k", 1).ToString());
    });

    [Fact]
    public void Text_names_what_cannot_show_itself_and_ignores_the_culture()
    {
        Assert.Equal("Added \"k\": <Unprintable>", TrieChange.Added("k", default(PublicTypes.Unprintable)).ToString());
        Assert.Equal("Added [[1, 2]]: 0", TrieChange.Added(ImmutableArray.Create<int[]>([[1, 2]]), 0).ToString());

        CultureInfo before = Thread.CurrentThread.CurrentCulture;
        Thread.CurrentThread.CurrentCulture = new("de-DE");
        string text = TrieChange.Added("k", (1.5, Tuple.Create(2.5))).ToString();
        Thread.CurrentThread.CurrentCulture = before;
        Assert.Equal("Added \"k\": (1.5, (2.5))", text);
    }

    private static bool IsRefusal(Exception fault) =>
        fault is JsonException or NotSupportedException or InvalidOperationException;

    /// <summary>It has no collection, so what it throws is undefined, as for the framework's enumerators.</summary>
    private static bool IsDefaultEnumerator(object sample) =>
        sample is IEnumerator && RuntimeHelpers.Equals(sample, Activator.CreateInstance(sample.GetType()));
}
