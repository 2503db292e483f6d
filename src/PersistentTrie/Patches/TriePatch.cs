using System.Text.Json;
using System.Text.Json.Nodes;
using PersistentTrie.Formats.Patches;

namespace PersistentTrie;

/// <summary>What changed between two whole states, as a JSON Patch (RFC 6902) that any language can apply.</summary>
/// <remarks>
/// A state is anything that System.Text.Json can write. Null options are the serializer's defaults, and others become
/// read-only. With a <c>ReferenceHandler</c>, a call may cost the whole state.
/// </remarks>
/// <example><code>
/// Trie&lt;TrieList&lt;string&gt;&gt; older = [new("todo", ["shop"])];
/// var newer = older.SetItem("todo", older["todo"].Add("cook"));
/// var patch = TriePatch.Diff(older, newer);
/// Console.WriteLine(TriePatch.Apply(older, patch) == newer); // => True
/// </code></example>
public static class TriePatch
{
    /// <summary>
    /// The operations that turn the JSON of one state into that of another. It goes into records and this library's
    /// collections, at any depth, and skips each member, node and value that the states share. So its cost follows what
    /// changed, plus the full size of any changed collection from another library.
    /// </summary>
    /// <remarks>
    /// It goes by identity and by the JSON, and asks no comparer of values. A hashed collection whose JSON is an array
    /// is replaced whole. What a getter or a converter throws passes through.
    /// </remarks>
    /// <param name="older">The state that the patch starts from.</param>
    /// <param name="newer">The state that it leads to.</param>
    /// <param name="options">
    /// What gives the states their JSON; null for the serializer's defaults. Pass the same to <c>Apply</c>.
    /// </param>
    /// <exception cref="JsonException">What changed cannot be written, or lies deeper than MaxDepth.</exception>
    /// <exception cref="NotSupportedException">The serializer cannot write some type in what changed.</exception>
    /// <example><code>
    /// var older = new { Title = "Shop", Stock = Trie&lt;int&gt;.Empty.Add("tea", 1) };
    /// var patch = TriePatch.Diff(older, older with { Stock = older.Stock.SetItem("tea", 2) });
    /// Console.WriteLine(patch.ToJsonString()); // => [{"op":"replace","path":"/Stock/tea","value":2}]
    /// </code></example>
    public static JsonArray Diff<T>(T older, T newer, JsonSerializerOptions? options = null)
    {
        PatchJson json = PatchJson.From(options).ForDiff;
        IEnumerable<Operation> operations = new Differ(json.MaxDepth).Compare(json.Hold(older), json.Hold(newer));
        return [.. operations.Select(operation => operation.ToJson(json))];
    }

    /// <summary>
    /// The state that results from running a patch on a state's JSON. It shares all that the patch does not touch, and
    /// this library's collections keep their comparers. Its cost follows the size of the patch, plus that of each
    /// record, or collection from another library, on the patch's paths.
    /// </summary>
    /// <param name="state">It stays as it is. Its values need no equality.</param>
    /// <param name="patch">Any of the six operations, from any source. It is not changed.</param>
    /// <param name="options">Those with which the patch's source saw the state.</param>
    /// <exception cref="ArgumentNullException">The patch is null.</exception>
    /// <exception cref="JsonException">
    /// An operation is malformed, its path is missing, or its <c>test</c> fails; the copies come to more than 16 MiB of
    /// JSON; or the result is no <typeparamref name="T"/>, or has a member that would be dropped. The message names the
    /// operation and its path.
    /// </exception>
    /// <example><code>
    /// using System.Text.Json.Nodes;
    ///
    /// Trie&lt;int&gt; stock = [new("tea", 1)];
    /// var patch = JsonNode.Parse("""[{"op":"add","path":"/milk","value":2}]""")!.AsArray();
    /// Console.WriteLine(TriePatch.Apply(stock, patch)); // => Trie(2) ["milk": 2, "tea": 1]
    /// </code></example>
    public static T Apply<T>(T state, JsonArray patch, JsonSerializerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(patch);
        PatchJson json = PatchJson.From(options);
        return (T)new Patcher(json, patch).Apply(json.Hold(state))!;
    }
}
