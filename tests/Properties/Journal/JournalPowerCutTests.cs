namespace PersistentTrie.Tests;

/// <summary>A power cut leaves zeros for any blocks of the last save, and for nothing else.</summary>
public class JournalPowerCutTests : JournalTest
{
    private const int Block = 4096, Sector = 512;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Any_blocks_of_the_last_save_may_be_missing(int format)
    {
        if (format == 1)
            CopyFixture("journal-v1-blocks.ptj");
        else
            Save("first", "second", new('x', 14_000));

        // The saves before the last one end in the first block, and the last has no other zero byte so early.
        byte[] whole = File.ReadAllBytes(Place);
        int last = whole.AsSpan(0, Block).LastIndexOf((byte[])[0x00, 0x00, 0xFF, 0xFF]) + 8;
        Assert.InRange(whole.Length, (3 * Block) + 1, 4 * Block);
        for (int missing = 1; missing < 16; missing++)
        {
            byte[] torn = [.. whole];
            foreach (int block in Enumerable.Range(0, 4).Where(block => (missing & (1 << block)) != 0))
                Clear(torn, Math.Max(block * Block, last), (block + 1) * Block);
            AssertResumesAt("second", torn);
        }
    }

    [Fact]
    public void Any_sectors_of_a_save_of_many_frames_may_be_missing()
    {
        int last = Save("first", "second", new('x', 200_000))[1];
        byte[] whole = File.ReadAllBytes(Place);
        var random = new Random(1);
        int[] heads = [.. Enumerable.Range(0, 4).Select(frame => (last + (frame * 65_543)) / Sector)];
        for (int round = 0; round < 40; round++)
        {
            byte[] torn = [.. whole];
            int[] sectors = [.. random.GetItems(heads, round % 3), random.Next(whole.Length / Sector)];
            foreach (int sector in sectors)
                Clear(torn, Math.Max(sector * Sector, last), (sector + 1) * Sector);
            AssertResumesAt("second", round % 4 == 0 ? torn[..^random.Next(1, 100)] : torn);
        }
    }

    [Fact]
    public void A_missing_block_that_is_not_all_in_the_last_save_is_refused()
    {
        int[] ends = Save([.. Enumerable.Range(0, 30).Select(i => new string((char)('a' + i), 300)), new('x', 9000)]);
        byte[] whole = File.ReadAllBytes(Place);
        for (int start = 0; start < ends[^2]; start += Sector)
            AssertRefused(Clear([.. whole], start, start + Sector));
    }

    [Fact]
    public void Zeros_from_the_very_start_of_an_earlier_save_are_refused()
    {
        int[] ends = Save("first", new('x', 2000), "third");
        AssertRefused(Clear(File.ReadAllBytes(Place), ends[0], 2 * Sector));
    }

    [Fact]
    public void Zeros_that_fill_no_sector_are_refused()
    {
        Save("first", new('x', 9000));
        AssertRefused(Clear(File.ReadAllBytes(Place), Block + 1, Block + (2 * Sector) - 1));
    }

    private static byte[] Clear(byte[] file, int start, int end)
    {
        file.AsSpan(start..Math.Min(end, file.Length)).Clear();
        return file;
    }

    /// <summary>Gives the file's length after each.</summary>
    private int[] Save(params string[] states)
    {
        using TrieJournal<string> journal = Open(states[0]);
        return Array.ConvertAll(states, state =>
        {
            Commit(journal, _ => state);
            return (int)Length;
        });
    }

    private void AssertResumesAt(string state, byte[] file)
    {
        File.WriteAllBytes(Place, file);
        using TrieJournal<string> journal = Open("");
        Assert.Equal(["first", state], journal.History.Versions.ToArray());
        Assert.Equal(Commit(journal, _ => "later"), Load<string>());
    }

    private void AssertRefused(byte[] file)
    {
        File.WriteAllBytes(Place, file);
        Throws<InvalidDataException>("damaged", () => Open(""));
        Assert.Equal(file, File.ReadAllBytes(Place));
    }
}
