using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>A journal's options: the user's, with placeholders, and with no setting that drops data.</summary>
internal sealed class JournalJson
{
    private static readonly JsonSerializerOptions Default = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    // The serializer takes long to learn the types, and keeps what it learns with the options.
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JournalJson> Derived = [];

    private readonly JsonSerializerOptions _common;

    private JournalJson(JsonSerializerOptions given)
    {
        _common = Derive(given);
        Writing = With(Parts.Watch, interceptors: null);
        Locating = With(Locator.Watch, new Locator(Writing));
        Readers = new(this, upgrader: null);
    }

    /// <summary>Their contracts are the user's own, but for the collections.</summary>
    public JsonSerializerOptions Writing { get; }

    /// <summary>They write the same JSON, and tell the <see cref="Locator"/> where each object ends.</summary>
    public JsonSerializerOptions Locating { get; }

    /// <summary>For a file that lacks no upgrade.</summary>
    public Readers Readers { get; }

    public static JournalJson From(JsonSerializerOptions? given) => Derived.GetValue(given ?? Default, key => new(key));

    /// <summary>Options for one purpose.</summary>
    public JsonSerializerOptions With(Action<JsonTypeInfo> modifier, Interceptors? interceptors)
    {
        IJsonTypeInfoResolver resolver = _common.TypeInfoResolver!.WithAddedModifier(modifier);
        var options = new JsonSerializerOptions(_common)
        {
            TypeInfoResolver = interceptors?.Before(resolver) ?? resolver,
        };
        if (interceptors is not null)
            options.Converters.Insert(0, interceptors);
        options.MakeReadOnly();
        return options;
    }

    private static JsonSerializerOptions Derive(JsonSerializerOptions given)
    {
        JsonOptions.Freeze(given, setting: "TrieJournalOptions.Json");
        var options = new JsonSerializerOptions(given)
        {
            DictionaryKeyPolicy = null,
            ReferenceHandler = JsonReferences.ArePreserved(given) ? given.ReferenceHandler : null,
            MaxDepth = Placeholders.MaxDepthFor(given),
        };
        options.Converters.Insert(0, new CodecFactory(given));

        // Last, so that a converter of the user's comes before it.
        options.Converters.Add(new UntypedRefuser());
        return options;
    }

    private sealed class UntypedRefuser : JsonConverter<object>
    {
        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader);

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
        {
            if (value is not JsonElement element)
            {
                throw new JsonException(
                    $"A {value.GetType()} held as an object would be read back as a JsonElement. Use a more exact "
                    + "type, or add a converter for object.");
            }

            element.WriteTo(writer);
        }
    }
}
