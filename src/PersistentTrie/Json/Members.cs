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

    private readonly bool _keysMayChange, _itemsMayChange, _isDictionary;

    private Members(JsonTypeInfo contract)
    {
        Converted = [.. from property in contract.Properties
                        where property.Get is not null && IsConverted(property)
                        select new Member(property.Name, property.PropertyType, property.Get!)];
        MemberInfo[] all = [.. contract.Properties.Select(property => property.AttributeProvider).OfType<MemberInfo>()
            .Union(MembersOf(contract.Type))];
        Ignored = [.. all.Where(IsIgnored).Select(Of)];
        Unwritten = contract.Kind == JsonTypeInfoKind.Object ? [] : [.. all.Where(HoldsOwnData).Select(Of)];
        (_keysMayChange, _itemsMayChange) = (MayChange(contract.KeyType), MayChange(contract.ElementType));
        _isDictionary = contract.Kind == JsonTypeInfoKind.Dictionary;

        bool MayChange(Type? type) => type is not null && Members.MayChange(contract.Options.GetTypeInfo(type));
    }

    /// <summary>Those that a converter writes whole, and that it might change.</summary>
    public Member[] Converted { get; }

    /// <summary>Those that are marked to be left out.</summary>
    public Member[] Ignored { get; }

    /// <summary>Those that a user's container has beside its items. The serializer writes only the items.</summary>
    public Member[] Unwritten { get; }

    public static Members Of(JsonTypeInfo contract) => Known.GetValue(contract, key => new(key));

    /// <summary>Containers that a converter writes, as text. They are equal only to themselves.</summary>
    public static bool IsBinary(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is var plain
        && (plain == typeof(byte[]) || plain == typeof(Memory<byte>) || plain == typeof(ReadOnlyMemory<byte>));

    /// <summary>A container's keys and items that a converter writes whole, and that it might change.</summary>
    public IEnumerable<object?> ConvertedItemsOf(object container)
    {
        IEnumerable? keys = (container as IDictionary)?.Keys;
        IEnumerable? items = _isDictionary ? (container as IDictionary)?.Values : container as IEnumerable;
        return Listed(_keysMayChange ? keys : null).Concat(Listed(_itemsMayChange ? items : null));

        static IEnumerable<object?> Listed(IEnumerable? some) => some?.Cast<object?>() ?? [];
    }

    private static bool IsConverted(JsonPropertyInfo property) =>
        property.CustomConverter is not null || MayChange(property.Options.GetTypeInfo(property.PropertyType));

    /// <summary>Numbers and text either come back, or are written differently the second time.</summary>
    private static bool MayChange(JsonTypeInfo contract) =>
        !Parts.IsPart(contract)
        && !contract.Type.IsAssignableTo(typeof(IPersistent))
        && !(Lossless.IsBuiltIn(contract) && (contract.Type.IsPrimitive || contract.Type == typeof(string)));

    private static bool IsIgnored(MemberInfo member) => member.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition
        is JsonIgnoreCondition.Always or JsonIgnoreCondition.WhenWriting;

    /// <summary>Whether the serializer would have written it in an object. What is only computed is no loss.</summary>
    private static bool HoldsOwnData(MemberInfo member)
    {
        (bool isPublic, bool isStored) = member is PropertyInfo { GetMethod: { } getter } property
            ? (getter.IsPublic, property.CanWrite || getter.IsDefined(typeof(CompilerGeneratedAttribute)))
            : (member is FieldInfo { IsPublic: true }, true);
        return isStored
            && (isPublic || member.IsDefined(typeof(JsonIncludeAttribute)))
            && member.DeclaringType!.Namespace?.Split('.')[0] is not (nameof(System) or nameof(Microsoft))
            && !IsIgnored(member);
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that was trimmed goes unchecked.")]
    private static IEnumerable<MemberInfo> MembersOf(Type type) =>
        from member in type.GetMembers(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance)
        where member is FieldInfo || (member is PropertyInfo { CanRead: true } p && p.GetIndexParameters().Length == 0)
        select member;

    /// <summary>A getter may throw, as that of a first item does when there is none.</summary>
    private static Member Of(MemberInfo member) => member is FieldInfo field
        ? new(field.Name, field.FieldType, field.GetValue)
        : new(
            member.Name,
            ((PropertyInfo)member).PropertyType,
            owner => Attempt.Or(null, () => ((PropertyInfo)member).GetValue(owner)));
}
