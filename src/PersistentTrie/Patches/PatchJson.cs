using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>The user's options, and two sets that are derived from them for patches.</summary>
internal sealed class PatchJson
{
    private static readonly JsonSerializerOptions Default = new();

    // The serializer takes long to learn the types, and keeps what it learns with the options.
    private static readonly ConditionalWeakTable<JsonSerializerOptions, PatchJson> Derived = [];

    private PatchJson(JsonSerializerOptions given, bool isWhole)
    {
        JsonOptions.Freeze(given, setting: "the last argument");
        (Plain, MaxDepth, IsWhole) = (given, JsonOptions.MaxDepthOf(given), isWhole);

        // The members of an object have no order, so a patch may put a discriminator anywhere.
        Strict = new(given)
        {
            TypeInfoResolver = given.TypeInfoResolver!.WithAddedModifier(RefuseUnknownMembers),
            AllowDuplicateProperties = false,
            AllowOutOfOrderMetadataProperties = true,
        };
        Strict.MakeReadOnly();

        Shallow = new(Strict)
        {
            TypeInfoResolver = Strict.TypeInfoResolver.WithAddedModifier(LeaveOutMembers),
            MaxDepth = Placeholders.MaxDepthFor(given),
        };
        Shallow.Converters.Insert(0, new CollectionFactory(this));
        Shallow.MakeReadOnly();
    }

    /// <summary>They define the JSON of a state.</summary>
    public JsonSerializerOptions Plain { get; }

    /// <summary>They read that JSON, and refuse a member that they would drop.</summary>
    public JsonSerializerOptions Strict { get; }

    /// <summary>They write and read one level of it, with a placeholder for each collection or other object.</summary>
    public JsonSerializerOptions Shallow { get; }

    public int MaxDepth { get; }

    /// <summary>Whether no part is left out, since its JSON may depend on the rest, as an id does.</summary>
    public bool IsWhole { get; }

    /// <summary>Where cycles are ignored, what is written for an object depends on those around it.</summary>
    public PatchJson ForDiff => field ??= Plain.ReferenceHandler is null ? this : new(Plain, isWhole: true);

    public static PatchJson From(JsonSerializerOptions? given) =>
        Derived.GetValue(given ?? Default, key => new(key, isWhole: JsonReferences.ArePreserved(key)));

    public Typed Hold<T>(T value) => new(this, value, typeof(T));

    /// <summary>For what one of our collections holds, which its converter would check.</summary>
    public Typed HoldValue<T>(T value)
    {
        Lossless.RequireWritable(value, Plain.GetTypeInfo(typeof(T)));
        return Hold(value);
    }

    /// <summary>How deep a value may be that is put at a path.</summary>
    public int DepthLeftAt(string[] path) => path.Length <= MaxDepth
        ? Math.Max(MaxDepth - path.Length, 1)
        : throw new JsonException($"Its pointer goes deeper than the MaxDepth of {MaxDepth}.");

    /// <summary>Whether a type is one of our collections, in the JSON that we give it.</summary>
    public bool IsOurs(Type type) =>
        Contracts.IsOurs(type)
        && !IsWhole
        && Plain.GetTypeInfo(type) is var contract
        && (contract.Kind != JsonTypeInfoKind.None || contract.Converter.GetType().Assembly == type.Assembly);

    /// <summary>One level of a value's JSON, or all of it if a converter has changed or hidden a placeholder.</summary>
    public Element Open(object? value, Type type)
    {
        if (value is IHasForms collection && IsOurs(type))
            return collection.FormsIn(this).Open();

        bool isWhole = IsWhole || IsLeftOut(type);
        return (isWhole ? null : Attempt.Or(null, () => OpenShallow(value, type)))
            ?? Element.Parse(Serialize(value, Plain.GetTypeInfo(type)), MaxDepth);
    }

    private static byte[] Serialize(object? value, JsonTypeInfo contract) =>
        JsonText.Write(writer => JsonSerializer.Serialize(writer, value, contract));

    private static void RefuseUnknownMembers(JsonTypeInfo contract)
    {
        if (Contracts.DropsUnknownMembers(contract))
        {
            contract.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
            Contracts.HideIgnored(contract);
        }
    }

    /// <summary>Whether a type has a placeholder wherever it is. Any set does, so that a hashed one is known.</summary>
    private bool IsLeftOut(Type type) => IsOurs(type) || (!type.IsValueType && Contracts.IsSet(type));

    private Element? OpenShallow(object? value, Type type)
    {
        byte[] json = [];
        List<Placeholder> found = Placeholders.During(() => json = Serialize(value, Shallow.GetTypeInfo(type)));
        Typed[] leftOut = [.. found.Select(each => ((IMemberConverter)each.Converter).Hold(each.Value))];
        return PlaceholderText.AreAllInSight(json, found.Count) && PlaceholderText.CountMarkers(json) == found.Count
            ? Element.Parse(json, Shallow.MaxDepth, leftOut)
            : null;
    }

    /// <summary>It passes over each property whose JSON depends on more than its type, or that is filled in.</summary>
    private void LeaveOutMembers(JsonTypeInfo contract)
    {
        bool hidesReadOnly = Plain.IgnoreReadOnlyProperties || Plain.IgnoreReadOnlyFields;
        foreach (JsonPropertyInfo property in contract.Properties)
        {
            Type type = property.PropertyType;
            if (property is not { Get: not null, CustomConverter: null, IsExtensionData: false, NumberHandling: null }
                || property.ObjectCreationHandling == JsonObjectCreationHandling.Populate
                || (property.Set is null && (hidesReadOnly || Contracts.IsPopulated(contract, property)))
                || !Plain.TryGetTypeInfo(type, out JsonTypeInfo? own))
            {
                continue;
            }

            // A scalar costs less than its placeholder. The owner's handling of numbers reaches a collection's items.
            Type item = own.ElementType ?? type;
            bool isScalar = type.IsValueType && Plain.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type) is
            { Kind: JsonTypeInfoKind.None, ElementType: null };
            bool mayBeNumbers = own.Kind != JsonTypeInfoKind.Object && (item.IsValueType || item == typeof(object));
            if (!isScalar && (contract.NumberHandling is null || !mayBeNumbers))
                property.CustomConverter = new MemberConverter<object>(this, type, property);
        }
    }

    private sealed class CollectionFactory(PatchJson json) : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => json.IsLeftOut(typeToConvert);

        // Other converters may cast it, so it must be of the very type.
        [DynamicDependency(DynamicallyAccessedMemberTypes.PublicConstructors, typeof(MemberConverter<>))]
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "All classes share one body of generic code.")]
        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter)Activator.CreateInstance(
                typeof(MemberConverter<>).MakeGenericType(typeToConvert), json, typeToConvert, null)!;
    }
}
