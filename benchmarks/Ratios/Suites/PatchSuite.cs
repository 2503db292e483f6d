using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Patch;

namespace PersistentTrie.Benchmarks;

/// <summary>Single edits of a large state, each sent as a JSON Patch to a copy that keeps in step.</summary>
internal static class PatchSuite
{
    private const int Records = 100_000, Edits = 1000;

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        Pair usual = new([.. keys.Keys], Records), larger = new([.. keys.Keys], 10 * Records);
        Pair small = new([.. keys.Keys], 100);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int edit = 0; edit < Edits; edit++)
            usual.EditAndSend();
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        if (usual.Copy != usual.Original)
            throw new InvalidOperationException("The copy fell out of step.");

        yield return new("Allocated by Diff and Apply", "B", [new(Ours, (double)allocated / Edits)]);
        yield return Measure.Time(
            "Diff and Apply with ten times the entries",
            new(Ours, larger.EditAndSend, 1),
            new("The usual", usual.EditAndSend, 1));
        yield return Diffing("Diff", usual);
        yield return Diffing("Diff, with 100 records", small);

        State rebuilt = JsonSerializer.Deserialize<State>(JsonSerializer.Serialize(usual.Original))!;
        yield return Measure.Time(
            "Diff of states that share nothing",
            new(Ours, () => TriePatch.Diff(usual.Original, rebuilt).Count, 1),
            new("JsonPatch.Net", () => TheirDiff(usual.Original, rebuilt), 1));
    }

    private static Result? Diffing(string work, Pair pair) => Measure.Time(
        work,
        new(Ours, () => TriePatch.Diff(pair.Original, pair.Edit()).Count, 1),
        new("JsonPatch.Net", () => TheirDiff(pair.Original, pair.Edit()), 1));

    private static long TheirDiff(State older, State newer) =>
        JsonSerializer.SerializeToNode(older).CreatePatch(JsonSerializer.SerializeToNode(newer)).Operations.Count;

    private sealed record Note(string Title, int Stars, DateOnly Day);

    private sealed record State(
        TrieDictionary<int, Note> Notes, TrieList<int> Order, TrieSet Tags, Trie<Trie<int>> Folders);

    /// <summary>The list has an item for each record, and the set and the nested map one for every tenth.</summary>
    private sealed class Pair
    {
        private readonly Random _random = new(5);
        private readonly string[] _names;

        public Pair(string[] words, int records)
        {
            IEnumerable<int> ids = Enumerable.Range(0, records);
            _names = [.. ids.Take(records / 10).Select(id => $"{words[id % words.Length]} {id}")];
            Original = Copy = new(
                ids.ToTrieDictionary(id => id, id => new Note(words[id % words.Length], 0, default)),
                [.. ids],
                [.. _names],
                _names.GroupBy(name => name[..1]).ToTrie(same => same.Key, same => same.ToTrie(name => name, _ => 0)));
        }

        public State Original { get; private set; }

        public State Copy { get; private set; }

        public State Edit()
        {
            (State state, int number) = (Original, _random.Next());
            (int id, string name) = (_random.Next(state.Notes.Count), _names[_random.Next(_names.Length)]);
            Trie<int> folder = state.Folders[name[..1]];
            return Original = _random.Next(4) switch
            {
                0 => state with { Notes = state.Notes.SetItem(id, state.Notes[id] with { Stars = number }) },
                1 => state with { Order = state.Order.Move(id, _random.Next(state.Order.Count)) },
                2 => state with { Tags = state.Tags.SymmetricExcept([name]) },
                _ => state with { Folders = state.Folders.SetItem(name[..1], folder.SetItem(name, number)) },
            };
        }

        public long EditAndSend()
        {
            JsonArray patch = TriePatch.Diff(Original, Edit());
            Copy = TriePatch.Apply(Copy, patch);
            return patch.Count;
        }
    }
}
