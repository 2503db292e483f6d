using System.IO.Compression;
using System.Text.Json;

namespace PersistentTrie.Benchmarks;

/// <summary>Replays recorded edits, in the format of josephg/editing-traces, on a list of characters.</summary>
internal static class TraceCommand
{
    public const string Name = "trace";

    private const string Peer = "ImmutableList";

    public static int Run(string path)
    {
        using var unzipped = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var trace = JsonDocument.Parse(unzipped);
        Edit[] edits =
        [
            .. from transaction in trace.RootElement.GetProperty("txns").EnumerateArray()
               from patch in transaction.GetProperty("patches").EnumerateArray()
               select new Edit(patch[0].GetInt32(), patch[1].GetInt32(), [.. patch[2].GetString()!]),
        ];

        TrieList<char> ReplayOurs() => edits.Aggregate(TrieList<char>.Empty, Apply);
        ImmutableList<char> ReplayTheirs() => edits.Aggregate(ImmutableList<char>.Empty, Apply);
        string expected = trace.RootElement.GetProperty("endContent").GetString()!;
        if (!ReplayOurs().SequenceEqual(expected) || !ReplayTheirs().SequenceEqual(expected))
            throw new InvalidDataException("The replay does not give the trace's endContent.");

        Result?[] rows =
        [
            Measure.Time(
                $"Each of {edits.Length:N0} edits",
                new(Ours, () => ReplayOurs().Count, edits.Length),
                new(Peer, () => ReplayTheirs().Count, edits.Length)),
            Measure.Memory(
                "Memory of each version, when all are kept",
                edits.Length,
                (Ours, () => Versions(edits, TrieList<char>.Empty, Apply), true),
                (Peer, () => Versions(edits, ImmutableList<char>.Empty, Apply), true)),
        ];
        Console.WriteLine(string.Join('\n', rows.Select(row => Result.Row(row!)).Prepend(Result.Header)));
        return 0;
    }

    private static TrieList<char> Apply(TrieList<char> text, Edit edit) =>
        text.RemoveRange(edit.Index, edit.Removed).InsertRange(edit.Index, edit.Inserted);

    private static ImmutableList<char> Apply(ImmutableList<char> text, Edit edit) =>
        text.RemoveRange(edit.Index, edit.Removed).InsertRange(edit.Index, edit.Inserted);

    private static TList[] Versions<TList>(Edit[] edits, TList text, Func<TList, Edit, TList> apply) =>
        Array.ConvertAll(edits, edit => text = apply(text, edit));

    private sealed record Edit(int Index, int Removed, char[] Inserted);
}
