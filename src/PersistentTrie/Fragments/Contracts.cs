using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Fragments;

/// <summary>What a type is to the serializer. F#'s types go by their names, since the library lacks them.</summary>
internal static class Contracts
{
    public static bool IsOurs(Type type) => type.IsAssignableTo(typeof(IPersistent));

    /// <summary>A nullable or an F# option, which is written as what it holds.</summary>
    public static bool IsWrapper(JsonTypeInfo contract) =>
        Nullable.GetUnderlyingType(contract.Type) is not null
        || (contract.ElementType is not null && contract.Type.Namespace == "Microsoft.FSharp.Core");

    /// <summary>A list, set or dictionary of any library, which is written as its items.</summary>
    public static bool IsContainer(JsonTypeInfo contract) =>
        IsMap(contract) || (contract.Kind == JsonTypeInfoKind.Enumerable && !IsWrapper(contract));

    public static bool IsMap(JsonTypeInfo contract) =>
        (contract.Kind == JsonTypeInfoKind.Dictionary && !IsWrapper(contract))
        || IsFSharp(contract.Type, "FSharpMap`2");

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The serializer uses these, which keeps them.")]
    public static bool IsSet(Type type) =>
        IsFSharp(type, "FSharpSet`1")
        || type.GetInterfaces().Append(type).Any(face => face.IsGenericType
            && face.GetGenericTypeDefinition() is var open
            && (open == typeof(ISet<>) || open == typeof(IReadOnlySet<>) || open == typeof(IImmutableSet<>)));

    /// <summary>Whether a collection of another library's may come in another order in another process.</summary>
    public static bool IsHashed(Type type) =>
        (IsSet(type) || type.IsAssignableTo(typeof(IDictionary)))
        && !IsFSharp(type, "FSharpSet`1")
        && !type.Name.Contains("Sorted", StringComparison.Ordinal);

    public static bool IsNeverKey(JsonTypeInfo contract) =>
        IsContainer(contract) || Members.IsBinary(contract.Type) || contract.Type == typeof(JsonElement);

    public static bool IsIgnored(JsonPropertyInfo property) => property is { Get: null, Set: null };

    /// <summary>Whether neither a setter nor a constructor takes its value.</summary>
    public static bool IsNeverSet(JsonPropertyInfo property) => property is { Set: null, AssociatedParameter: null };

    /// <summary>Whether it has a field of its own, unlike a computed one, and cannot be set.</summary>
    public static bool IsStoredButNotRead(JsonPropertyInfo property) =>
        property.Get is not null
        && IsNeverSet(property)
        && (property.AttributeProvider is FieldInfo
            || (property.AttributeProvider as PropertyInfo)?.GetMethod?.IsDefined(typeof(CompilerGeneratedAttribute))
                == true);

    public static bool IsPopulated(JsonTypeInfo owner, JsonPropertyInfo property) =>
        (property.ObjectCreationHandling
            ?? owner.PreferredPropertyObjectCreationHandling
            ?? owner.Options.PreferredObjectCreationHandling) == JsonObjectCreationHandling.Populate;

    public static bool DropsUnknownMembers(JsonTypeInfo contract) =>
        contract.Kind == JsonTypeInfoKind.Object
        && !IsWrapper(contract)
        && !contract.Properties.Any(property => property.IsExtensionData)
        && (contract.UnmappedMemberHandling ?? contract.Options.UnmappedMemberHandling)
            == JsonUnmappedMemberHandling.Skip;

    /// <summary>Makes their names unknown, since an ignored property takes its value and drops it.</summary>
    public static void HideIgnored(JsonTypeInfo contract)
    {
        foreach ((int index, JsonPropertyInfo ignored) in contract.Properties.Where(IsLeftOut).Index())
            ignored.Name = $"$trie-7c1e52b9-ignored-{index}";

        // The serializer writes a read-only collection whatever the options say.
        bool IsLeftOut(JsonPropertyInfo property) => IsIgnored(property)
            || (IsNeverSet(property)
                && (property.AttributeProvider is FieldInfo
                    ? contract.Options.IgnoreReadOnlyFields
                    : contract.Options.IgnoreReadOnlyProperties)
                && (property.PropertyType == typeof(string)
                    || !property.PropertyType.IsAssignableTo(typeof(IEnumerable)))
                && !IsPopulated(contract, property));
    }

    /// <summary>The subtype that an object's discriminator names, or null.</summary>
    public static Type? SubtypeOf(JsonNode? json, JsonPolymorphismOptions? subtypes) =>
        subtypes is not null && (json as JsonObject)?[subtypes.TypeDiscriminatorPropertyName] is { } name
            ? subtypes.DerivedTypes.FirstOrDefault(subtype => JsonNode.DeepEquals(name, NameOf(subtype))).DerivedType
            : null;

    /// <summary>A set or a dictionary keeps one of two equal keys without a word.</summary>
    /// <param name="start">At the JSON that it was read from.</param>
    /// <param name="container">What was read.</param>
    public static void RequireAllKept(in Utf8JsonReader start, object? container)
    {
        if (container is not IEnumerable items
            || start.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
        {
            return;
        }

        (int saved, int kept) = (JsonText.CountItems(start), items.Cast<object>().Count());
        if (kept < saved)
        {
            throw new InvalidDataException(
                $"The journal has {saved} items for a {container.GetType()}, which keeps only {kept}. Some keys are "
                + "equal in that type, or after an upgrade.");
        }
    }

    private static JsonNode? NameOf(JsonDerivedType subtype) =>
        subtype.TypeDiscriminator is int number ? number : (JsonNode?)(subtype.TypeDiscriminator as string);

    private static bool IsFSharp(Type type, string name) =>
        type.Name == name && type.Namespace == "Microsoft.FSharp.Collections";
}
