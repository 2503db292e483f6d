using System.Runtime.CompilerServices;
using PersistentTrie.Support;

namespace PersistentTrie.Tests;

/// <summary>
/// The test of identity must not be misled when the collector moves objects. A move between two reads of an address
/// can make two objects look like one, which loses a write, or one look like two. The second is the same race, and by
/// far the easier to provoke: it needs no object to land where another was.
/// </summary>
public class MovingObjectTests
{
    private const int Collections = 200;

    [Fact]
    public void A_struct_is_identical_to_its_copy_while_what_it_holds_moves()
    {
        int mistakes = 0;
        for (int round = 0; round < Collections; round++)
        {
            Wide value = default;
            ((Span<object>)value).Fill(new object());
            var collector = new Thread(CollectSoon);
            collector.Start();
            while (collector.IsAlive)
                mistakes += MistakesIn(value, value);
        }

        Assert.Equal(0, mistakes);
    }

    [Fact]
    public void A_struct_that_holds_references_is_written_unless_every_part_is_the_same()
    {
        string text = new('a', 3), copy = new('a', 3);
        AssertTellsApart((text, 0L), (copy, 0L));
        AssertTellsApart((text, 0L), (text, 1L));
        AssertTellsApart(ValueTuple.Create(text), ValueTuple.Create(copy));
        AssertTellsApart(ImmutableArray.Create(1), ImmutableArray.Create(1));
        AssertTellsApart(ImmutableArray<int>.Empty, default);

        static void AssertTellsApart<T>(T held, T other)
        {
            Trie<T> trie = Trie<T>.Empty.Add("k", held);
            Assert.Same(trie, trie.SetItem("k", held));
            Assert.NotSame(trie, trie.SetItem("k", other));
        }
    }

    /// <summary>The pause lets the thread that started this one get back to its comparisons.</summary>
    private static void CollectSoon()
    {
        Thread.Sleep(1);
        GC.Collect(0, GCCollectionMode.Forced, blocking: true, compacting: true);
    }

    /// <summary>The collector can stop an optimized loop at any instruction, even between the two reads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MistakesIn(Wide value, Wide copy)
    {
        int mistakes = 0;
        for (int i = 0; i < 300; i++)
            mistakes += Identity.SameBits(value, copy) ? 0 : 1;
        return mistakes;
    }

    [InlineArray(8)]
    private struct Wide
    {
        private object _first;
    }
}
