using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>References are kept, or refused with the remedy.</summary>
public class JsonReferenceTests
{
    private const string Remedy = "TrieJson.Resolver";
    private static readonly JsonSerializerOptions Preserve = new() { ReferenceHandler = ReferenceHandler.Preserve };
    private static readonly Person Ann = new() { Name = "Ann" }, Bob = new() { Name = "Bob" };
    private static readonly Trie<Person> People = [Pair("a", Ann), Pair("b", Bob), Pair("c", Ann)];

    [Fact]
    public void A_collection_that_is_the_whole_document_keeps_its_references()
    {
        Assert.Equal(Write(People.ToImmutableSortedDictionary(), Preserve), Write(People, Preserve));

        Trie<Person> map = Copy(People, Preserve);
        SequenceTrie<char, Person> sequences = Copy(AsSequences(People), Preserve);
        TrieChange<string, Person> change = Copy(TrieChange.Updated("k", Ann, Ann), Preserve);
        Trie<Trie<Person>> nested = Copy<Trie<Trie<Person>>>([Pair("x", People), Pair("y", People)], Preserve);
        Assert.Equal(["Ann", "Bob", "Ann"], map.Values.Select(person => person.Name));
        Assert.Same(map["a"], map["c"]);
        Assert.Same(sequences["a"], sequences["c"]);
        Assert.Same(change.OldValue, change.NewValue);
        Assert.Same(nested["x"]["b"], nested["y"]["b"]);
    }

    [Fact]
    public void Inside_a_larger_document_ids_need_the_resolver()
    {
        var team = new Person { Name = "Team", Friends = People, Best = Bob };
        Refused(Remedy, () => Write(team, Preserve));
        Refused(Remedy, () => Write(new[] { AsSequences(People) }, Resolving(Preserve)));
        Refused(Remedy, () => Write(People.Clear().Diff(People), Preserve));
        Refused(Remedy, () => Write(new[] { Trie<object>.Empty.Add("k", Ann) }, Preserve));

        Person read = Copy(team, Resolving(Preserve));
        Assert.Same(read.Friends["a"], read.Friends["c"]);
        Assert.Same(read.Friends["b"], read.Best);
    }

    [Fact]
    public void A_reference_out_of_the_collection_needs_the_resolver()
    {
        var self = new Person();
        self.Friends = [Pair("me", self)];
        string json = Write(self, Resolving(Preserve));
        Refused(Remedy, () => Read<Person>(json, Preserve));

        Person read = Read<Person>(json, Resolving(Preserve));
        Assert.Same(read, read.Friends["me"]);
    }

    [Fact]
    public void The_resolver_cuts_a_cycle_where_a_dictionary_would()
    {
        var self = new Person();
        self.Friends = [Pair("me", self)];
        JsonSerializerOptions ignoring = new() { ReferenceHandler = ReferenceHandler.IgnoreCycles };
        Assert.Equal("""{"Name":null,"Friends":{"me":null},"Best":null}""", Write(self, Resolving(ignoring)));
        Assert.Equal(Write(People), Write(People, ignoring));
    }

    [Fact]
    public void Values_without_references_are_written_plainly()
    {
        object[] holders =
        [
            TrieOf("a"), TrieSet.Create("a"), AsSequences(TrieOf("a")), TrieChange.Added("k", "text"),
            Trie<int[]>.Empty.Add("k", [1]), Trie<Person>.Empty.Add("k", null), Trie<object>.Empty.Add("k", 1),
        ];
        Assert.Equal(Write(holders), Write(holders, Preserve));
        Assert.Equal(Write(holders), Write(holders, Resolving(Preserve)));
    }

    [Fact]
    public void The_repeated_ids_that_the_release_wrote_each_stay_within_their_value()
    {
        const string Stored = """
            {"a":{"$id":"1","Name":"Ann","Friends":{"b":{"$id":"1","Name":"Bob"}},"Best":{"$ref":"1"}},
             "c":{"$id":"1","Name":"Cy","Friends":null,"Best":{"$ref":"1"}}}
            """;
        Trie<Person> read = Read<Trie<Person>>(Stored, Preserve);
        Assert.Equal(["Ann", "Cy"], read.Values.Select(person => person.Name));
        Assert.All(read.Values, person => Assert.Same(person, person.Best));
    }

    [Theory]
    [InlineData("$id")]
    [InlineData("$ref")]
    public void A_key_that_is_named_as_metadata_reads_back(string key)
    {
        Trie<string> numbered = [new(key, "1")];
        Assert.True(numbered == Copy(numbered, Preserve));

        // Release 1.0.0 wrote it unescaped.
        Assert.Equal("#/item", Read<Trie<string>>($$"""{"{{key}}":"#/item"}""", Preserve)[key]);
    }

    [Fact]
    public void A_mutable_collections_own_id_is_not_taken_for_a_key()
    {
        string dictionary = Write(new Dictionary<string, string> { ["k"] = "v" }, Preserve);
        Refused(Remedy, () => Read<Trie<string>>(dictionary, Preserve));
        Refused(Remedy, () => Read<Trie<object>>("""{"$ref":"1"}""", Preserve));
        Refused(Remedy, () => Read<TrieSet>(Write(new HashSet<string> { "k" }, Preserve), Preserve));
        Assert.Throws<JsonException>(() => Read<Trie<string>>(dictionary, Resolving(Preserve)));

        JsonSerializerOptions anywhere = new(Preserve) { AllowOutOfOrderMetadataProperties = true };
        Refused(Remedy, () => Read<Trie<string>>("""{"k":"v","$id":"1"}""", anywhere));

        Assert.Equal(["$id", "k"], Read<Trie<string>>(dictionary).Keys);
        Assert.True(TrieOf("$id", "$x") == Copy(TrieOf("$id", "$x"), Preserve));
        Refused("\"$x\"", () => Write(TrieOf("$x"), Resolving(Preserve)));
    }

    [Fact]
    public void A_handler_of_the_users_serves_if_it_keeps_one_resolver()
    {
        JsonSerializerOptions Keeping() => new() { ReferenceHandler = new KeepingHandler() };
        SequenceTrie<Tuple<int>, Person>[] tries =
            [SequenceTrie<Tuple<int>, Person>.Empty.Add([new(1)], Ann).Add([], Ann)];
        Person[] read = [.. Read<SequenceTrie<Tuple<int>, Person>[]>(Write(tries, Keeping()), Keeping())[0].Values];
        Assert.Same(read[0], read[1]);

        Refused(Remedy, () => Write(People, new() { ReferenceHandler = new ReferenceHandler<Numbering>() }));
    }

    private sealed class Person
    {
        public string Name { get; set; }

        public Trie<Person> Friends { get; set; }

        public Person Best { get; set; }
    }

    private sealed class KeepingHandler : ReferenceHandler
    {
        private readonly Numbering _resolver = new();

        public override ReferenceResolver CreateResolver() => _resolver;
    }

    private sealed class Numbering : ReferenceResolver
    {
        private readonly Dictionary<object, string> _ids = new(ReferenceEqualityComparer.Instance);
        private readonly Dictionary<string, object> _objects = [];

        public override void AddReference(string referenceId, object value) => _objects.Add(referenceId, value);

        public override object ResolveReference(string referenceId) => _objects[referenceId];

        public override string GetReference(object value, out bool alreadyExists)
        {
            alreadyExists = !_ids.TryAdd(value, $"id{_ids.Count}");
            return _ids[value];
        }
    }
}
