using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>
/// The order that <see cref="Structure"/> gives to a tuple, an array or a nullable, by code for its very type, which
/// boxes nothing.
/// </summary>
internal abstract class Composite<T> : Comparer<T>
{
    /// <summary>Null for any other type, and wherever code cannot be compiled as the program runs.</summary>
    public static readonly Composite<T>? Instance = RuntimeFeature.IsDynamicCodeCompiled ? Create() : null;

    /// <summary>The shortest way to <see cref="CompareParts"/>.</summary>
    public virtual KeyComparison<T> Comparison => CompareParts;

    public sealed override int Compare(T? x, T? y) => CompareParts(x!, y!);

    /// <summary>These take their values by reference, since a wide tuple is dear to copy.</summary>
    public abstract int CompareParts(in T x, in T y);

    /// <summary>Adds to a running hash. Values that compare equal add the same.</summary>
    public abstract ulong Hash(ulong hash, in T value);

    public abstract Lead Append(Lead lead, in T value);

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(ArrayParts<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(ImmutableArrayParts<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(NullableParts<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The types are kept by name, just above.")]
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The types are kept by name, just above.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It runs only where code can be compiled.")]
    private static Composite<T>? Create()
    {
        Type type = typeof(T);
        if (type == typeof(string[]))
            return (Composite<T>)(object)new TextArrayParts();

        Type? definition = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        bool isFrameworks = definition?.Assembly == typeof(ITuple).Assembly;
        return type.IsSZArray && type.GetElementType() is { IsPointer: false, IsFunctionPointer: false } item
                ? Of(typeof(ArrayParts<>), item)
            : definition == typeof(ImmutableArray<>) ? Of(typeof(ImmutableArrayParts<>), type.GenericTypeArguments[0])
            : definition == typeof(Nullable<>) ? Of(typeof(NullableParts<>), type.GenericTypeArguments[0])
            : isFrameworks && type.IsAssignableTo(typeof(ITuple)) ? new TupleParts<T>()
            : null;

        static Composite<T> Of(Type open, Type part) =>
            (Composite<T>)Activator.CreateInstance(open.MakeGenericType(part))!;
    }
}

/// <summary>One part of a composite key, in the default order of its type.</summary>
internal static class Part<T>
{
    private static readonly Ordering<T> Default = new(null);

    /// <summary>Code that is compiled after this has the facts about the type as constants.</summary>
    public static void Prepare() => _ = (Default.IsHashable, NumberImage<T>.Exists, Composite<T>.Instance);

    /// <summary>The sign of the parts before it, unless those are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(int sign, in T a, in T b) =>
        sign != 0 ? sign
        : typeof(T) == typeof(string) ? OrdinalWindow.Compare(Unsafe.As<string>(a), Unsafe.As<string>(b))
        : Composite<T>.Instance is { } composite ? composite.CompareParts(a, b)
        : Default.Compare(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong hash, in T value) =>
        typeof(T) == typeof(string)
            ? Hashing.Add(hash, Words.Hash(MemoryMarshal.AsBytes(Unsafe.As<string>(value).AsSpan())))
        : Composite<T>.Instance is { } composite ? composite.Hash(hash, value)
        : Hashing.Add(hash, (uint)Default.Hash(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lead Append(Lead lead, in T value) =>
        lead.IsFull ? lead
        : typeof(T) == typeof(string) ? lead.AddText(Unsafe.As<string>(value))
        : NumberImage<T>.Exists ? lead.Add(NumberImage<T>.Of(value), NumberImage<T>.Width)
        : Composite<T>.Instance is { } composite ? composite.Append(lead, value)
        : lead.Ended;
}

/// <summary>By length, and then item by item.</summary>
internal class ArrayParts<T> : Composite<T[]?>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int CompareParts(in T[]? x, in T[]? y)
    {
        if (x is null || y is null || x.Length != y.Length)
            return (x?.Length ?? -1) - (y?.Length ?? -1);
        if (typeof(T) == typeof(byte))
            return Words.Compare(Bytes(x), Bytes(y));

        int sign = 0;
        for (int i = 0; sign == 0 && i < x.Length; i++)
            sign = Part<T>.Compare(sign, x[i], y[i]);
        return sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ulong Hash(ulong hash, in T[]? value)
    {
        if (value is null)
            return hash;
        if (NumberImage<T>.IsInteger && value.Length < int.MaxValue / sizeof(ulong))
            return Hashing.Add(hash, Words.Hash(Bytes(value)));

        foreach (T item in value)
            hash = Part<T>.Hash(hash, item);
        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Lead Append(Lead lead, in T[]? value)
    {
        if (value is null)
            return lead.Ended;

        lead = lead.AddByte(value.Length);
        if (typeof(T) == typeof(byte) && !lead.IsFull)
            return lead.AddBytes(Words.Leading(Bytes(value)), value.Length);

        for (int i = 0; !lead.IsFull && i < value.Length; i++)
            lead = Part<T>.Append(lead, value[i]);
        return lead;
    }

    private static ReadOnlySpan<byte> Bytes(T[] integers) => MemoryMarshal.CreateReadOnlySpan(
        ref MemoryMarshal.GetArrayDataReference((Array)integers), integers.Length * Unsafe.SizeOf<T>());
}

/// <summary>Code for arrays of references is shared between types. Inlined here, it is made for strings.</summary>
internal sealed class TextArrayParts : ArrayParts<string>
{
    public override int CompareParts(in string[]? x, in string[]? y) => base.CompareParts(x, y);

    public override ulong Hash(ulong hash, in string[]? value) => base.Hash(hash, value);

    public override Lead Append(Lead lead, in string[]? value) => base.Append(lead, value);
}

internal sealed class ImmutableArrayParts<T> : Composite<ImmutableArray<T>>
{
    private readonly ArrayParts<T> _items = new();

    public override int CompareParts(in ImmutableArray<T> x, in ImmutableArray<T> y) =>
        _items.CompareParts(ItemsOf(x), ItemsOf(y));

    public override ulong Hash(ulong hash, in ImmutableArray<T> value) => _items.Hash(hash, ItemsOf(value));

    public override Lead Append(Lead lead, in ImmutableArray<T> value) => _items.Append(lead, ItemsOf(value));

    private static T[] ItemsOf(ImmutableArray<T> array) => ImmutableCollectionsMarshal.AsArray(array)
        ?? throw new InvalidOperationException("A default ImmutableArray has no order. Use an empty one.");
}

internal sealed class NullableParts<T> : Composite<T?>
    where T : struct
{
    public override int CompareParts(in T? x, in T? y) =>
        x is { } a && y is { } b ? Part<T>.Compare(0, a, b) : x.HasValue.CompareTo(y.HasValue);

    public override ulong Hash(ulong hash, in T? value) => value is { } held ? Part<T>.Hash(hash, held) : hash;

    public override Lead Append(Lead lead, in T? value) =>
        value is { } held ? Part<T>.Append(lead, held) : lead.Ended;
}
