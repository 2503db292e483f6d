using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>Refuses the keys and values that the serializer would change without a word.</summary>
internal static class Lossless
{
    public const string FieldsRemedy = "Set IncludeFields in the options, or give the type a converter.";

    // Ends the search in a collection type that is its own element.
    private const int DeepestElement = 8;

    /// <summary>Refuses a key that is, or is a sequence of, text with half of a surrogate pair.</summary>
    public static void RequireWholeText<TKey>(TKey key)
    {
        bool hasHalf = key switch
        {
            string text => HasHalf(text),
            IEnumerable<string?> texts => texts.Any(HasHalf),
            IEnumerable<char> units => units.Any(char.IsSurrogate),
            _ => HasHalf(key),
        };
        if (hasHalf)
            throw Half($"The key {Describe.AnyKey(key)}");
    }

    /// <summary>Refuses such text, alone or in a tuple. A sequence is not searched, since it may be lazy.</summary>
    public static void RequireWholeValue<T>(T value)
    {
        if (HasHalf(value))
            throw Half($"The text {Describe.Key(Describe.Value(value))}");
    }

    /// <summary>Refuses half of a pair, and value tuples that would be written as <c>{}</c>.</summary>
    public static void RequireWritable<T>(T value, JsonTypeInfo info)
    {
        if (IsBuiltIn(info))
            RequireWholeValue(value);

        // Code generated for writing alone lists no members for any type, so only a tuple is sure to have none.
        if (value is not null && StructWithoutMembers(info) is { } type && IsTuple(type) && !info.Options.IncludeFields)
            throw NoMembers(type);
    }

    /// <summary>Refuses a struct that would be read as its default, whatever the JSON holds.</summary>
    public static void RequireMembersToRead(JsonTypeInfo info)
    {
        if (StructWithoutMembers(info) is { } type)
            throw NoMembers(type);
    }

    /// <summary>A comparer of the user's may know how to order mere JSON, but the default one does not.</summary>
    public static void RequireTypedKey<TKey, TValue>(TKey key, IPersistent<TKey, TValue> collection)
    {
        if (collection.HasDefaultKeyComparer)
            RequireTypedSymbols(key);
    }

    /// <summary>Refuses a key whose symbols were of any type, and came back as mere JSON.</summary>
    public static void RequireTypedSymbols<TKey>(TKey key)
    {
        bool isUntyped = key switch
        {
            ImmutableArray<object> symbols => symbols.Any(symbol => symbol is JsonElement or JsonNode),
            JsonElement or JsonNode => typeof(TKey) == typeof(object),
            _ => false,
        };
        if (isUntyped)
        {
            throw new JsonException(
                "JSON does not say what type a key or symbol of type object had. Use a more exact type, or add a "
                + "converter for object.");
        }
    }

    /// <summary>Refuses a value tuple that has no converter, unless the options include fields.</summary>
    public static void RequireFieldsOfTuple(Type type, JsonSerializerOptions options)
    {
        if (!options.IncludeFields && IsTuple(Nullable.GetUnderlyingType(type) ?? type))
            RequireMembersToRead(options.GetTypeInfo(type));
    }

    /// <summary>Whether the serializer's own code converts the type.</summary>
    public static bool IsBuiltIn(JsonTypeInfo info) =>
        info.Converter.GetType().Assembly == typeof(JsonSerializer).Assembly;

    /// <summary>The writer would put U+FFFD in its place.</summary>
    public static JsonException Half(string subject) =>
        new($"{subject} holds half of a surrogate pair, which JSON cannot carry.");

    private static bool HasHalf<T>(T value) => value switch
    {
        string text => Utf16.IndexOfHalf(text) >= 0,
        char unit => char.IsSurrogate(unit),
        ITuple tuple => HasHalfInside(tuple),
        _ => false,
    };

    private static bool HasHalfInside(ITuple tuple)
    {
        JsonCall.RequireStack();
        return Enumerable.Range(0, tuple.Length).Any(index => HasHalf(tuple[index]));
    }

    private static bool IsTuple(Type type) =>
        type.IsValueType && type.IsGenericType && typeof(ITuple).IsAssignableFrom(type);

    /// <summary>The type, or that of its elements, if it is a struct that holds data and shows none.</summary>
    private static Type? StructWithoutMembers(JsonTypeInfo info)
    {
        for (int depth = 0; info.Kind != JsonTypeInfoKind.None && depth < DeepestElement; depth++)
        {
            if (info.ElementType is null)
            {
                if (!info.Type.IsValueType || info.Kind != JsonTypeInfoKind.Object || info.Properties.Count > 0)
                    return null;

                // A struct with no fields still takes a byte.
                return IsTuple(info.Type) || RuntimeHelpers.SizeOf(info.Type.TypeHandle) > 1 ? info.Type : null;
            }

            info = info.Options.GetTypeInfo(info.ElementType);
        }

        return null;
    }

    private static JsonException NoMembers(Type type) =>
        new($"A {type} has no members under these options, so it would not read back from JSON. {FieldsRemedy}");
}
