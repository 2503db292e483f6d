namespace PersistentTrie.Benchmarks;

/// <summary>The F# functions that walk a collection, against F#'s own. Figures are for one item.</summary>
internal static class LoopSuite
{
    // Many collections, so that the processor cannot learn one's branches by heart.
    private const int Size = 200, Collections = 40;

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        string[][] words = [.. keys.Keys.Chunk(Size).Take(Collections)];
        int items = words.Sum(chunk => chunk.Length);
        return Loops.all(words, [.. KeySet.Ids().Take(items).Chunk(Size)])
            .Select(loop => Measure.Time(loop.Name, Of(Ours, loop.Ours), Of("F#", loop.Twin)));

        Contender Of(string name, Action walk) => new(name, () => { walk(); return 0; }, items);
    }
}
