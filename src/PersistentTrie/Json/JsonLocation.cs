namespace PersistentTrie.Formats.Json;

/// <summary>A place in one collection or change, by what is known of it. It becomes text only for a fault.</summary>
/// <param name="Index">The entry's place in its array, from 0.</param>
/// <param name="Key">The entry's key, once that has been read.</param>
/// <param name="Member">The member of the entry's object.</param>
internal readonly record struct JsonLocation(int? Index = null, object? Key = null, string? Member = null)
{
    public bool IsNowhere => Index is null && Key is null && Member is null;

    public override string ToString()
    {
        string?[] parts =
        [
            Index is null ? null : $"entry {Describe.Value(Index)}",
            Key is null ? null : $"key {Describe.AnyKey(Key)}",
            Member is null ? null : $"member {Describe.Key(Member)}",
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
