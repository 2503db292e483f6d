using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stands for some bytes, which are too many to keep. No two are expected to have the same.</summary>
internal readonly record struct Digest(UInt128 Bits)
{
    public static Digest Of(ReadOnlySpan<byte> bytes) => new(MemoryMarshal.Read<UInt128>(SHA256.HashData(bytes)));
}

/// <summary>What makes a large member one that a file already has: the same object, with the same content.</summary>
/// <remarks>
/// The content alone would join two equal arrays into one, and the object alone would miss a change made in place.
/// </remarks>
internal readonly record struct MemberKey(object Instance, Digest Digest)
{
    private static readonly ConditionalWeakTable<Type, FieldInfo[]> ReferenceFields = [];

    /// <summary>Whether values of a type can be told apart by an object.</summary>
    public static bool HasInstances(Type type) => !type.IsValueType || ReferencesOf(type).Length == 1;

    /// <summary>A struct, such as an immutable array, goes by the one object that it holds.</summary>
    public static object? InstanceOf(object? value) => value switch
    {
        ValueType => ReferencesOf(value.GetType()) is [FieldInfo only] ? only.GetValue(value) : null,
        _ => value,
    };

    public bool Equals(MemberKey other) => ReferenceEquals(Instance, other.Instance) && Digest == other.Digest;

    public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Instance), Digest);

    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(ImmutableArray<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(ReadOnlyMemory<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(Memory<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(JsonElement))]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A struct with none is written each time.")]
    private static FieldInfo[] ReferencesOf(Type type) => ReferenceFields.GetValue(type, owner => Array.FindAll(
        owner.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
        field => field.FieldType is { IsValueType: false, IsPointer: false }));
}
