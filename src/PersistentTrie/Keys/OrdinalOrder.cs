using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>Text by UTF-16 unit. It is the commonest order, so its descents make no virtual call.</summary>
internal sealed class OrdinalOrder() : BitwiseOrder<string, char>(StringComparer.Ordinal)
{
    public static readonly OrdinalOrder Instance = new() { IsDefault = true };

    /// <summary>For a map that takes any key, null among them.</summary>
    public static readonly OrdinalOrder WithNull = new() { IsDefault = true, AllowsNull = true };

    public override int Compare(string a, string b) => string.CompareOrdinal(a, b);

    public override int Compare(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known = 0) => CompareFrom(a, b, known);

    public override uint Hash(string key) => HashOf(key);

    public override ulong WindowAt(string key, int depth, WindowKind kind) => OrdinalWindow.At(key, depth, kind);

    public override ulong WindowAt(ReadOnlySpan<char> key, int depth, WindowKind kind) =>
        OrdinalWindow.At(key, depth, kind);

    public override string Admit(string key) => key;

    public override Place<string> Find(Node<string> root, string key) =>
        key is null ? SeekNull(root) : Find(root, key.AsSpan());

    // Each of these is compiled whole and apart. Inlined into a caller, one would use up the JIT's budget for
    // inlining, and its own smallest helpers would be left as calls.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Place<string> Find(Node<string> root, ReadOnlySpan<char> key) =>
        Descent<string, char, Probe>.Find(root, default, key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Place<string> Seek(Node<string> root, string key) =>
        key is null ? SeekNull(root) : Descent<string, char, Probe>.Seek(root, default, key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Node<string> Update(Node<string> root, Place<string> place, Array values) =>
        PathCopy<string>.Update(root, place, values);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Node<string> Insert(Node<string> root, Place<string> place, string key, Array values) =>
        PathCopy<string>.Insert(root, place, key, values);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override Node<string> Remove(Node<string> root, Place<string> place, Array values) =>
        PathCopy<string>.Remove(root, place, values);

    public override Place<string> Locate(Node<string> root, ReadOnlySpan<char> key) =>
        Descent<string, char, Probe>.Locate(root, default, key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CompareFrom(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int known)
    {
        if (OrdinalWindow.TryCompareQuad(a, b, known, out int sign))
            return sign;

        known = Math.Min(known, Math.Min(a.Length, b.Length));
        return a[known..].SequenceCompareTo(b[known..]);
    }

    /// <summary>Null has the windows and the tag of the empty text, and stands just before it, first of all.</summary>
    private Place<string> SeekNull(Node<string> root)
    {
        Checked(null!);
        Place<string> empty = Seek(root, "");
        bool isHeld = root.Count > 0 && root.FirstKey is null;
        return new(empty.Bucket, index: 0, empty.Slots, isHeld, Tags.Of(HashOf([])), empty.IsOutside);
    }

    private readonly struct Probe : IProbe<string, char>
    {
        public bool HasWindows => true;

        public bool HasTags => true;

        public bool CanCount => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Hash(ReadOnlySpan<char> key) => HashOf(key);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong WindowAt(ReadOnlySpan<char> key, int depth, WindowKind kind) => OrdinalWindow.At(key, depth, kind);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Matches(ReadOnlySpan<char> key, string? stored) =>
            stored is not null && Words.Equal(MemoryMarshal.AsBytes(key), MemoryMarshal.AsBytes(stored.AsSpan()));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Compare(ReadOnlySpan<char> key, string? stored, int known) =>
            stored is null ? 1 : CompareFrom(key, stored, known);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CommonPrefix(ReadOnlySpan<char> key, string? stored) => key.CommonPrefixLength(stored);

        public int CountBelow(ReadOnlySpan<string> keys) => 0;
    }
}
