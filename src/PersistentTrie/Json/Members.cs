using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>A member of an object or a container, and how to read it.</summary>
internal readonly record struct Member(string Name, Type Type, Func<object, object?> Get);

/// <summary>What can be compared inside the parts of one contract, beyond the parts that they hold.</summary>
internal sealed class Members
{
    private static readonly ConditionalWeakTable<JsonTypeInfo, Members> Known = [];

    private Members(JsonTypeInfo contract)
    {
        Converted = [.. from property in contract.Properties
                        where property.Get is not null && IsConverted(property)
                        select new Member(property.Name, property.PropertyType, property.Get!)];
        Ignored = [.. from property in contract.Properties
                      where property.AttributeProvider is MemberInfo member && IsIgnored(member)
                      select Of((MemberInfo)property.AttributeProvider!)];
        Unwritten = contract.Kind == JsonTypeInfoKind.Object ? [] : [.. OwnMembersOf(contract.Type)];
        HasConvertedItems = contract.ElementType is { } item && MayChange(contract.Options.GetTypeInfo(item));
    }

    /// <summary>Those that a converter writes whole, and that it might change.</summary>
    public Member[] Converted { get; }

    /// <summary>Whether the items of a container are such.</summary>
    public bool HasConvertedItems { get; }

    /// <summary>Those that are marked to be left out.</summary>
    public Member[] Ignored { get; }

    /// <summary>Those that a user's container has beside its items. The serializer writes only the items.</summary>
    public Member[] Unwritten { get; }

    public static Members Of(JsonTypeInfo contract) => Known.GetValue(contract, key => new(key));

    /// <summary>Containers that a converter writes, as text. They are equal only to themselves.</summary>
    public static bool IsBinary(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is var plain
        && (plain == typeof(byte[]) || plain == typeof(Memory<byte>) || plain == typeof(ReadOnlyMemory<byte>));

    /// <summary>A dictionary's values, or for one that cannot list them, its entries.</summary>
    public static IEnumerable<object?> ItemsOf(object container) =>
        (container is IDictionary dictionary ? dictionary.Values : container as IEnumerable)?.Cast<object?>() ?? [];

    private static bool IsConverted(JsonPropertyInfo property) =>
        property.CustomConverter is not null || MayChange(property.Options.GetTypeInfo(property.PropertyType));

    /// <summary>Numbers and text either come back, or are written differently the second time.</summary>
    private static bool MayChange(JsonTypeInfo contract) =>
        !Parts.IsPart(contract)
        && !contract.Type.IsAssignableTo(typeof(IPersistent))
        && !(Lossless.IsBuiltIn(contract) && (contract.Type.IsPrimitive || contract.Type == typeof(string)));

    private static bool IsIgnored(MemberInfo member) =>
        member.GetCustomAttribute<JsonIgnoreAttribute>() is { Condition: JsonIgnoreCondition.Always };

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that was trimmed goes unchecked.")]
    private static IEnumerable<Member> OwnMembersOf(Type container) =>
        from member in container.GetMembers(BindingFlags.Public | BindingFlags.Instance)
        where member is FieldInfo || (member is PropertyInfo { CanRead: true } p && p.GetIndexParameters().Length == 0)
        where member.DeclaringType!.Namespace?.Split('.')[0] is not (nameof(System) or nameof(Microsoft))
        where !IsIgnored(member)
        select Of(member);

    /// <summary>A getter may throw, as that of a first item does when there is none.</summary>
    private static Member Of(MemberInfo member) => member is FieldInfo field
        ? new(field.Name, field.FieldType, field.GetValue)
        : new(
            member.Name,
            ((PropertyInfo)member).PropertyType,
            owner => Attempt.Or(null, () => ((PropertyInfo)member).GetValue(owner)));
}
