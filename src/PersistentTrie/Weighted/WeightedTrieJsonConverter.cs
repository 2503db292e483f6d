using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Reads and writes a <see cref="WeightedTrie{TLabel}"/> as a list of its leaves, which never nests.</summary>
/// <remarks>A tree that is one leaf shows all its properties, as it did in release 1.0.0.</remarks>
internal sealed class WeightedTrieJsonConverter<TLabel> : JsonConverter<WeightedTrie<TLabel>>
{
    public override WeightedTrie<TLabel> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadTree);

    public override void Write(Utf8JsonWriter writer, WeightedTrie<TLabel> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteTree);

    private static void WriteTree(JsonOutput output, WeightedTrie<TLabel> tree)
    {
        var names = new Names(output.Options);
        Utf8JsonWriter writer = output.Writer;
        writer.WriteStartObject();
        writer.WriteBoolean(names.IsLeaf, tree.IsLeaf);
        if (tree.IsLeaf)
        {
            WriteNumber(output, names.Weight, tree.Weight);
            writer.WriteStartArray(names.Children);
            writer.WriteEndArray();
        }

        WriteNumber(output, names.LeafCount, tree.LeafCount);
        writer.WriteStartArray(names.Leaves);
        foreach (WeightedLeaf<TLabel> leaf in tree.Leaves)
            WriteLeaf(output, names, leaf);
        writer.WriteEndArray();
        if (tree.IsLeaf)
        {
            writer.WritePropertyName(names.Max);
            WriteLeaf(output, names, tree.Max);
        }

        writer.WriteEndObject();
    }

    private static void WriteLeaf(JsonOutput output, Names names, WeightedLeaf<TLabel> leaf)
    {
        output.Location = new(Key: leaf.Path);
        output.Writer.WriteStartObject();
        output.WriteSymbols(names.Path, leaf.Path, AreSame);
        if (leaf.Path.IsEmpty)
            output.WriteSymbols(names.PathToRoot, leaf.Path, AreSame);
        WriteNumber(output, names.Weight, leaf.Weight);
        output.Writer.WriteEndObject();
    }

    private static bool AreSame(TLabel one, TLabel other) => WeightedTrie<TLabel>.Order.Compare(one, other) == 0;

    /// <summary>Numbers do not go through the serializer, so that a generated context need not list them.</summary>
    private static void WriteNumber(JsonOutput output, string name, double number)
    {
        if (output.Options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
            output.Writer.WriteString(name, number.ToString(CultureInfo.InvariantCulture));
        else
            output.Writer.WriteNumber(name, number);
    }

    private static double ReadNumber(ref Utf8JsonReader reader, JsonInput input)
    {
        bool mayBeText = input.Options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString);
        if (mayBeText && reader.TokenType == JsonTokenType.String
            && double.TryParse(reader.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return number;
        }

        JsonInput.Expect(reader, JsonTokenType.Number, "a number");
        return reader.GetDouble();
    }

    private static WeightedTrie<TLabel> ReadTree(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a WeightedTrie");
        var names = new Names(input.Options);
        bool isLeaf = false;
        double weight = 0;
        List<KeyValuePair<ImmutableArray<TLabel>, double>> leaves = [];
        var members = new JsonMembers(input, names.OfTree);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == names.IsLeaf)
                isLeaf = reader.TokenType == JsonTokenType.True;
            else if (members.Current == names.Weight)
                weight = ReadNumber(ref reader, input);
            else if (members.Current == names.Leaves && !isLeaf)
                leaves = ReadLeaves(ref reader, input, names);
            reader.TrySkip();
        }

        if (!isLeaf)
            members.Require(names.Leaves);
        else if (input.Options.DefaultIgnoreCondition != JsonIgnoreCondition.WhenWritingDefault)
            members.Require(names.Weight);
        return JsonEntries.Storing(() => isLeaf ? WeightedTrie.Leaf<TLabel>(weight) : WeightedTrie.FromLeaves(leaves));
    }

    private static List<KeyValuePair<ImmutableArray<TLabel>, double>> ReadLeaves(
        ref Utf8JsonReader reader, JsonInput input, Names names)
    {
        JsonInput.Expect(reader, JsonTokenType.StartArray, "an array of leaves");
        List<KeyValuePair<ImmutableArray<TLabel>, double>> leaves = [];
        while (JsonInput.Next(ref reader))
        {
            input.Location = new(leaves.Count);
            JsonInput.Expect(reader, JsonTokenType.StartObject, "an object with a path and a weight");
            ImmutableArray<TLabel> path = [];
            double weight = 0;
            var members = new JsonMembers(input, names.OfLeaf);
            while (members.MoveNext(ref reader))
            {
                if (members.Current == names.Path)
                    path = input.ReadSymbols<TLabel>(ref reader);
                else if (members.Current == names.Weight)
                    weight = ReadNumber(ref reader, input);
                reader.TrySkip();
            }

            members.Require(names.Path, names.Weight);
            Lossless.RequireTypedSymbols(path);
            leaves.Add(new(path, weight));
        }

        input.Location = default;
        return leaves;
    }

    /// <summary>The properties' names under the options' policy.</summary>
    private sealed class Names(JsonSerializerOptions options)
    {
        public string IsLeaf { get; } = JsonMembers.Named(nameof(IsLeaf), options);

        public string Weight { get; } = JsonMembers.Named(nameof(Weight), options);

        public string Children { get; } = JsonMembers.Named(nameof(Children), options);

        public string LeafCount { get; } = JsonMembers.Named(nameof(LeafCount), options);

        public string Leaves { get; } = JsonMembers.Named(nameof(Leaves), options);

        public string Max { get; } = JsonMembers.Named(nameof(Max), options);

        public string Path { get; } = JsonMembers.Named(nameof(Path), options);

        public string PathToRoot { get; } = JsonMembers.Named(nameof(PathToRoot), options);

        public string[] OfTree => [IsLeaf, Weight, Children, LeafCount, Leaves, Max];

        public string[] OfLeaf => [Path, PathToRoot, Weight];
    }
}
