using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

// The serializer reads and writes a history by its properties. With a converter, generated code would no longer know
// the type of the states.
public sealed partial class UndoHistory<T> : IJsonOnSerializing
{
    /// <summary>For System.Text.Json. It is public only because generated code must call it. O(steps).</summary>
    /// <exception cref="JsonException">There are no states, or the index is outside them or the limit.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public UndoHistory(ImmutableArray<T> versions, int index, int? stepLimit = null)
    {
        if (versions.IsDefaultOrEmpty)
            throw new JsonException("The Versions of a history are missing or empty.");

        int limit = stepLimit ?? int.MaxValue;
        if (index < 0 || index >= versions.Length || index > limit)
        {
            throw new JsonException(
                $"The Index {Describe.Value(index)} of a history is outside its {versions.Length} Versions, or over "
                + "its StepLimit.");
        }

        Line = Timeline<T>.Of(versions, index, limit);
    }

    /// <summary>
    /// The most undo steps kept, or null for no limit. It is public only because generated JSON code must read it.
    /// O(1).
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int? StepLimit => Limit == int.MaxValue ? null : Limit;

    /// <summary>Always null. It is public only because generated JSON code must read it. O(1).</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [IgnoreDataMember]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieJson.Guard<T>? JsonGuard => null;

    void IJsonOnSerializing.OnSerializing()
    {
        foreach (T state in Versions)
            Lossless.RequireWholeValue(state);
    }
}
