using System.Runtime.Serialization;

namespace PersistentTrie;

/// <summary>What happened to a key between two versions.</summary>
public enum TrieChangeKind
{
    /// <summary>Only the newer version has it.</summary>
    Added,

    /// <summary>Only the older version has it.</summary>
    Removed,

    /// <summary>Both have it, with different values.</summary>
    Updated,
}

/// <summary>The difference that one key makes between two versions. Sequence keys are equal by content.</summary>
/// <typeparam name="TKey">The type of the maps' keys.</typeparam>
/// <typeparam name="TValue">The type of the tries' values.</typeparam>
public readonly partial record struct TrieChange<TKey, TValue>
{
    private readonly TValue _oldValue, _newValue;
    private readonly bool _wasConstructed;

    /// <summary>Where the versions differ. O(1).</summary>
    [DataMember]
    public TKey Key { get; }

    /// <summary>Which versions hold the key. O(1).</summary>
    [DataMember]
    public TrieChangeKind Kind { get; }

    /// <summary>What the key held before. O(1).</summary>
    /// <exception cref="InvalidOperationException">The key was added.</exception>
    [IgnoreDataMember]
    public TValue OldValue => Kind != TrieChangeKind.Added ? _oldValue : throw Lacks("old");

    /// <summary>What the key holds after. O(1).</summary>
    /// <exception cref="InvalidOperationException">The key was removed.</exception>
    [IgnoreDataMember]
    public TValue NewValue => Kind != TrieChangeKind.Removed ? _newValue : throw Lacks("new");

    /// <summary>Whether nobody made this. The key cannot tell, since its type's default may be a key.</summary>
    internal bool IsDefault => !_wasConstructed;

    /// <summary>The change that undoes this one. O(1).</summary>
    public TrieChange<TKey, TValue> Invert() => Kind switch
    {
        _ when IsDefault => this,
        TrieChangeKind.Added => new(TrieChangeKind.Removed, Key, _newValue, default!),
        TrieChangeKind.Removed => new(TrieChangeKind.Added, Key, default!, _oldValue),
        _ => new(Kind, Key, _newValue, _oldValue),
    };

    /// <summary>Whether the kinds, keys and values are equal by their default equality. O(k).</summary>
    public bool Equals(TrieChange<TKey, TValue> other)
    {
        CallStack.EnsureRoomFor<TKey, TValue>();
        return (Kind, _oldValue, _newValue).Equals((other.Kind, other._oldValue, other._newValue))
            && StructuralEquality.Instance.Equals(Key, other.Key);
    }

    /// <summary>The same for equal changes. O(k).</summary>
    public override int GetHashCode()
    {
        CallStack.EnsureRoomFor<TKey, TValue>();
        return HashCode.Combine(Kind, _oldValue, _newValue, StructuralEquality.Instance.GetHashCode(Key));
    }

    /// <summary>Shows the kind, the key and the values that there are. O(k).</summary>
    public override string ToString() => $"{Kind} {Describe.AnyKey(Key)}: " + Kind switch
    {
        TrieChangeKind.Added => Describe.Value(_newValue),
        TrieChangeKind.Removed => Describe.Value(_oldValue),
        _ => $"{Describe.Value(_oldValue)} -> {Describe.Value(_newValue)}",
    };

    private InvalidOperationException Lacks(string which) => new($"The change \"{this}\" has no {which} value.");
}

/// <summary>
/// Makes instances of <see cref="TrieChange{TKey, TValue}"/>. A null string as a key is an
/// <see cref="ArgumentNullException"/>.
/// </summary>
public static class TrieChange
{
    /// <summary>A key that was absent now holds a value. O(1).</summary>
    public static TrieChange<TKey, TValue> Added<TKey, TValue>(TKey key, TValue value) =>
        new(TrieChangeKind.Added, Checked(key), default!, value);

    /// <summary>A key that held a value is now absent. O(1).</summary>
    public static TrieChange<TKey, TValue> Removed<TKey, TValue>(TKey key, TValue value) =>
        new(TrieChangeKind.Removed, Checked(key), value, default!);

    /// <summary>A key that held one value now holds another. O(1).</summary>
    public static TrieChange<TKey, TValue> Updated<TKey, TValue>(TKey key, TValue oldValue, TValue newValue) =>
        new(TrieChangeKind.Updated, Checked(key), oldValue, newValue);

    /// <summary>Null is a key only in a <c>TrieMap</c>, and a null string is far more often a mistake.</summary>
    internal static bool IsRefused<TKey>(TKey key) => key is null && typeof(TKey) == typeof(string);

    private static TKey Checked<TKey>(TKey key) => !IsRefused(key)
        ? key
        : throw new ArgumentNullException(
            nameof(key), "A change's key cannot be a null string. To resolve a conflict at that key, pass any other.");
}
