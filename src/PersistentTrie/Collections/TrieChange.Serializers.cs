using System.ComponentModel;
using System.Runtime.Serialization;

namespace PersistentTrie;

// Other serializers read a struct's public properties and pass them to its constructor. Two of ours throw, so the
// contract names stand-ins for those. Its attributes are the framework's, which Newtonsoft.Json and MessagePack honour.
[DataContract]
public readonly partial record struct TrieChange<TKey, TValue>
{
    /// <summary>For serializers; prefer the methods of <see cref="TrieChange"/>. O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such kind.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieChange(TrieChangeKind kind, TKey key, TValue oldValue, TValue newValue)
    {
        if (kind is < TrieChangeKind.Added or > TrieChangeKind.Updated)
            throw new ArgumentOutOfRangeException(nameof(kind), kind, "A change is Added, Removed or Updated.");

        (Kind, Key, _wasConstructed) = (kind, key, true);
        _oldValue = kind == TrieChangeKind.Added ? default! : oldValue;
        _newValue = kind == TrieChangeKind.Removed ? default! : newValue;
    }

    /// <summary>What the key held before, or the type's default if it was added. O(1).</summary>
    [DataMember(Name = nameof(OldValue))]
    public TValue? OldValueOrDefault => _oldValue;

    /// <summary>What the key holds after, or the type's default if it was removed. O(1).</summary>
    [DataMember(Name = nameof(NewValue))]
    public TValue? NewValueOrDefault => _newValue;
}
