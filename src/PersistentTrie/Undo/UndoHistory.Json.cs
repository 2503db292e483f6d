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
    private bool _isBeingRead;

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

        (Line, _isBeingRead) = (Timeline<T>.Of(versions, index, limit), true);
    }

    /// <summary>
    /// The most undo steps kept, or null for no limit. It is public only because generated JSON code must read it.
    /// O(1).
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int? StepLimit => Limit == int.MaxValue ? null : Limit;

    /// <summary>
    /// <see cref="LabelAt"/> of each state, or null if none has one. It is public only for serializers. O(steps).
    /// </summary>
    /// <exception cref="JsonException">It is not set to one label for each state, with null for the first.</exception>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ImmutableArray<string?>? Labels
    {
        get => Line.Labels.All(label => label is null) ? null : [.. Line.Labels];
        init
        {
            if (value is not { } labels)
                return;

            RequireNew();
            if (labels.IsDefault || labels.Length != Line.Count || labels[0] is not null)
            {
                throw new JsonException(
                    $"The Labels of a history must be one for each of its {Line.Count} Versions, and the first null.");
            }

            Line = Line with { Steps = [.. Line.States.Zip(labels, (state, label) => new Step<T>(state, label))] };
        }
    }

    /// <summary>
    /// The step that <see cref="MarkClean"/> marked, or null. It is public only for serializers. O(1).
    /// </summary>
    /// <exception cref="JsonException">It is set to an index that no state has.</exception>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int? CleanIndex
    {
        get => Line.CleanIndex;
        init
        {
            if (value is not { } index)
                return;

            RequireNew();
            Line = index >= 0 && index < Line.Count
                ? Line with { CleanIndex = index }
                : throw new JsonException(
                    $"The CleanIndex {Describe.Value(index)} of a history is outside its {Line.Count} Versions.");
        }
    }

    /// <summary>Always null. It is public only because generated JSON code must read it. O(1).</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    [IgnoreDataMember]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TrieJson.Guard<T>? JsonGuard => null;

    void IJsonOnSerializing.OnSerializing()
    {
        foreach (T state in Versions)
            Lossless.RequireWholeValue(state);
        foreach (string? label in Line.Labels)
            Lossless.RequireWholeValue(label);
    }

    /// <summary>Newtonsoft.Json calls this, and could otherwise fill in a history that it read earlier.</summary>
    [OnDeserialized]
    private void EndReading(StreamingContext context) => _isBeingRead = false;

    /// <summary>Some serializers fill in the object that a property already holds, which others may share.</summary>
    private void RequireNew()
    {
        if (!_isBeingRead)
            throw new JsonException("A history cannot be filled in. Have the serializer replace it with a new one.");
    }
}
