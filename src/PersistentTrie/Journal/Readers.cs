using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>The two sets of options that read a fragment.</summary>
/// <remarks>
/// The narrow ones intercept only the types that have upgrades. The wide ones intercept every type that a placeholder
/// may stand for, which shares large members and turns our collections into others. But the serializer does less for a
/// type with a converter: it keeps no references across it, and fills in no existing one. So each can read what the
/// other cannot.
/// </remarks>
internal sealed class Readers
{
    private readonly JsonSerializerOptions _narrow, _wide;

    public Readers(JournalJson json, Upgrader? upgrader)
    {
        (_narrow, _wide) = (Make(isWide: false), Make(isWide: true));

        JsonSerializerOptions Make(bool isWide) => json.With(
            UnreadMembers.Watch, isWide || upgrader is not null ? new Reading(json.Writing, upgrader, isWide) : null);
    }

    public JsonSerializerOptions For(bool wide) => wide ? _wide : _narrow;

    private sealed class Reading(JsonSerializerOptions plain, Upgrader? upgrader, bool isWide) : Interceptors(plain)
    {
        public override object? Read(ref Utf8JsonReader reader, Site site, JsonTypeInfo own)
        {
            if (reader.TokenType == JsonTokenType.Null || upgrader?.Concerns(site.Part) != true)
                return ReadPresent(ref reader, site, own);

            if (site.Converter is null && TakePlaceholder(ref reader, site.Type) is { } reference)
                return Placeholders.Fill(reference, site.Type);

            bool isWholeDocument = reader.CurrentDepth == 0;
            return upgrader.Read(JsonText.Take(ref reader), site, isWholeDocument, own.Kind, json =>
            {
                Utf8JsonReader upgraded = JsonText.ReaderOf(json);
                upgraded.Read();
                return ReadPresent(ref upgraded, site, own);
            });
        }

        public override byte[]? Rename(string name, Type type) =>
            upgrader?.Concerns(type) == true ? upgrader.UpgradeName(name, type) : null;

        /// <summary>Also looks at the properties that would get past an interceptor, or be lost behind one.</summary>
        protected override void Adapt(JsonTypeInfo owner, JsonPropertyInfo property)
        {
            Type type = property.PropertyType;
            if (property.CustomConverter is { } converter)
            {
                if (upgrader?.HasUpgrades(Nullable.GetUnderlyingType(type) ?? type) == true)
                    property.CustomConverter = Before(converter, type, owner.Options);
            }
            else if (!Contracts.IsPopulated(owner, property) || !Parts.IsPart(Plain.GetTypeInfo(type)))
            {
                base.Adapt(owner, property);
            }
            else if (CanConvert(type))
            {
                throw new NotSupportedException(
                    $"The {property.Name} of a {owner.Type} is populated, so it cannot be upgraded by itself. Upgrade "
                    + "the type that holds it.");
            }
        }

        protected override bool Takes(JsonTypeInfo contract) =>
            upgrader?.Concerns(contract.Type) == true || (isWide && CanBeMember(contract));

        protected override bool CanBeTyped(Type type) =>
            upgrader?.InterceptOf(type) is not null || base.CanBeTyped(type);

        protected override JsonConverter Typed(Site site) =>
            upgrader?.InterceptOf(site.Type)?.Invoke(site) ?? base.Typed(site);

        private JsonConverter Before(JsonConverter converter, Type type, JsonSerializerOptions options)
        {
            JsonConverter own = (converter as JsonConverterFactory)?.CreateConverter(type, options) ?? converter;
            return CanBeTyped(type)
                ? Typed(new(this, type, options, Converter: own))
                : throw new NotSupportedException(
                    $"Under native AOT, a {type} with a property's converter cannot be upgraded by itself. Upgrade the "
                    + "type that holds it.");
        }

        private object? ReadPresent(ref Utf8JsonReader reader, Site site, JsonTypeInfo own)
        {
            if (site.Converter is not null)
                return JsonSerializer.Deserialize(ref reader, own);

            if (TakePlaceholder(ref reader, site.Type) is { } reference)
                return Placeholders.Fill(reference, site.Type);

            JsonTypeInfo plain = Plain.GetTypeInfo(site.Type);
            if (plain.PolymorphismOptions is not null && reader.TokenType == JsonTokenType.StartObject)
                return ReadSubtype(JsonNode.Parse(ref reader)!.AsObject(), plain, site.Options);

            Utf8JsonReader start = reader;
            object? value = JsonSerializer.Deserialize(ref reader, own);
            if (Contracts.IsContainer(plain) && !JsonReferences.ArePreserved(Plain))
                Contracts.RequireAllKept(start, value);
            return value;
        }

        /// <summary>Takes one that stands for plain JSON of the type. That is upgraded when it is read.</summary>
        private Reference? TakePlaceholder(ref Utf8JsonReader reader, Type type)
        {
            if (Contracts.IsContainer(Plain.GetTypeInfo(type)) || type == typeof(byte[]))
                return Placeholders.TryReadAsCollection(ref reader);

            Utf8JsonReader ahead = reader;
            bool isMember = PlaceholderText.TryRead(ref ahead) is { IsMember: true };
            return isMember ? PlaceholderText.TryRead(ref reader) : null;
        }

        private object? ReadSubtype(JsonObject json, JsonTypeInfo declared, JsonSerializerOptions options)
        {
            JsonPolymorphismOptions subtypes = declared.PolymorphismOptions!;
            Type? subtype = Contracts.SubtypeOf(json, subtypes);
            bool isNamed = json.Remove(subtypes.TypeDiscriminatorPropertyName, out JsonNode? name);
            if (subtype is null && isNamed && !subtypes.IgnoreUnrecognizedTypeDiscriminators)
                throw new JsonException($"A {declared.Type} has no subtype {name?.ToJsonString()}.");

            JsonTypeInfo own = OwnContract(subtype ?? declared.Type, options);
            return (own.Kind == JsonTypeInfoKind.Enumerable ? json["$values"] : json).Deserialize(own);
        }
    }
}
