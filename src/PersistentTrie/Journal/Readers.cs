using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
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

        JsonSerializerOptions Make(bool isWide)
        {
            Reading? reading = isWide || upgrader is not null ? new(json.Writing, upgrader, isWide) : null;
            return json.With(Adapt, reading);

            void Adapt(JsonTypeInfo contract)
            {
                reading?.Adapt(contract);
                UnreadMembers.Watch(contract);
            }
        }
    }

    public JsonSerializerOptions For(bool wide) => wide ? _wide : _narrow;

    private sealed class Reading(JsonSerializerOptions plain, Upgrader? upgrader, bool isWide) : Interceptors(plain)
    {
        /// <summary>Looks at what would get past an interceptor, or be lost behind one.</summary>
        public void Adapt(JsonTypeInfo contract)
        {
            // The serializer refuses subtypes beside a converter, so ReadSubtype chooses among them.
            if (contract.Kind == JsonTypeInfoKind.None && CanConvert(contract.Type))
                contract.PolymorphismOptions = null;

            JsonObjectCreationHandling preferred =
                contract.PreferredPropertyObjectCreationHandling ?? Plain.PreferredObjectCreationHandling;
            foreach (JsonPropertyInfo property in contract.Properties.Where(each => !Contracts.IsIgnored(each)))
            {
                Type type = property.PropertyType;
                if (property.CustomConverter is { } converter)
                {
                    if (upgrader?.HasUpgrades(Nullable.GetUnderlyingType(type) ?? type) == true)
                        property.CustomConverter = Before(converter, type, contract.Options);
                }
                else if ((property.ObjectCreationHandling ?? preferred) == JsonObjectCreationHandling.Populate
                    && CanConvert(type) && Parts.IsPart(Plain.GetTypeInfo(type)))
                {
                    throw new NotSupportedException(
                        $"The {property.Name} of a {contract.Type} is populated, so it cannot be upgraded by itself. "
                        + "Upgrade the type that holds it.");
                }
            }
        }

        public override object? Read(ref Utf8JsonReader reader, Site site, JsonTypeInfo own)
        {
            Type type = Nullable.GetUnderlyingType(site.Type) ?? site.Type;
            if (reader.TokenType == JsonTokenType.Null || upgrader?.Concerns(type) != true)
                return ReadPresent(ref reader, site, own);

            if (site.Converter is null && TakePlaceholder(ref reader, site.Type) is { } reference)
                return Placeholders.Fill(reference, site.Type);

            Utf8JsonReader upgraded = JsonText.ReaderOf(upgrader.Upgrade(JsonText.Take(ref reader), type));
            upgraded.Read();
            return ReadPresent(ref upgraded, site, own);
        }

        public override byte[]? Rename(string name, Type type) =>
            upgrader?.Concerns(type) == true ? upgrader.UpgradeName(name, type) : null;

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
                ? Typed(new(this, type, options, own))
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
            if (Contracts.IsContainer(Plain.GetTypeInfo(type)))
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
