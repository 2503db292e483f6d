using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Journal;

namespace PersistentTrie;

/// <summary>
/// A change to the stored JSON of one type, which brings an older journal to a version of the program's own types.
/// </summary>
public sealed class TrieJournalUpgrade
{
    private TrieJournalUpgrade(
        Type part, int toVersion, Func<JsonNode, JsonNode> run, Func<Site, JsonConverter>? intercept) =>
        (Part, ToVersion, Run, Intercept) = (part, toVersion, run, intercept);

    internal Type Part { get; }

    internal int ToVersion { get; }

    internal Func<JsonNode, JsonNode> Run { get; }

    /// <summary>Made where the type is known, since native AOT cannot make it later for a struct.</summary>
    internal Func<Site, JsonConverter>? Intercept { get; }

    /// <summary>
    /// Changes each stored value of a type or its subtypes, at any depth in states, keys and values. A value gets all
    /// its own upgrades before those of its members run. Nulls are skipped. O(1).
    /// </summary>
    /// <typeparam name="TPart">The type as it is now.</typeparam>
    /// <param name="toVersion">
    /// The first <see cref="TrieJournalOptions.SchemaVersion"/> whose files do not need it, from 1 up.
    /// </param>
    /// <param name="upgrade">
    /// Gives the new JSON, and may change and return the node that it gets. One of this library's collections inside is
    /// an opaque node, which it may move, drop, or replace by plain JSON. It may run more than once for one value, and
    /// must give the same result each time.
    /// </param>
    /// <exception cref="ArgumentNullException">The function is null.</exception>
    /// <example><code>
    /// string path = Path.GetTempFileName();
    /// TrieJournal.Open(path, UndoHistory.Start(42)).Dispose();
    /// var toText = TrieJournalUpgrade.For&lt;string&gt;(toVersion: 1, number => $"No. {number}");
    /// var options = new TrieJournalOptions { SchemaVersion = 1, Upgrades = [toText] };
    /// Console.WriteLine(TrieJournal.Load&lt;string&gt;(path, options).Current); // => No. 42
    /// File.Delete(path);
    /// </code></example>
    public static TrieJournalUpgrade For<TPart>(int toVersion, Func<JsonNode, JsonNode> upgrade) =>
        Nullable.GetUnderlyingType(typeof(TPart)) is { } part
            ? new(part, toVersion, NotNull(upgrade), intercept: null)
            : new(typeof(TPart), toVersion, NotNull(upgrade), site => new Interceptor<TPart>(site));

    /// <summary>Shows the type and the version. O(1).</summary>
    public override string ToString() => $"upgrade of {Part} to version {Describe.Value(ToVersion)}";
}
