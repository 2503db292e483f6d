using PersistentTrie.Formats.Frames;
using PersistentTrie.Formats.Journal;

namespace PersistentTrie.Tests;

public class JournalDamageTests : JournalTest
{
    // Each history that was saved, and the file's length then.
    private readonly List<(long End, UndoHistory<Desk> History)> _saves = [];
    private readonly byte[] _whole;

    public JournalDamageTests()
    {
        var random = new Random(1);
        using (TrieJournal<Desk> journal = Open(Desk.Blank))
        {
            _saves.Add((Length, journal.History));
            foreach (int edit in new[] { 1, 14, 13, -1, 11, 17 })
            {
                UndoHistory<Desk> history = journal.History;
                journal.Save(edit < 0 ? history.Undo() : history.Commit(history.Current.Edited(edit, random)));
                _saves.Add((Length, journal.History));
            }
        }

        _whole = File.ReadAllBytes(Place);
    }

    [Fact]
    public void A_file_cut_at_any_byte_holds_its_last_whole_save_and_takes_more()
    {
        for (int length = 1; length <= _whole.Length; length++)
        {
            if (length < _saves[0].End)
                AssertRefused(_whole[..length], "cut short");
            else
                AssertResumes(_whole[..length], _saves.Last(save => save.End <= length).History);
        }
    }

    [Fact]
    public void Zeros_in_place_of_the_end_of_the_last_save_are_a_cut()
    {
        for (int length = (int)_saves[^2].End; length < _whole.Length; length++)
            AssertResumes([.. _whole[..length], .. new byte[_whole.Length - length]], _saves[^2].History);
        AssertResumes([.. _whole, .. new byte[4096]], _saves[^1].History);
        AssertResumes([.. _whole, .. new byte[5]], _saves[^1].History);
    }

    [Theory]
    [InlineData(0x01)]
    [InlineData(0xFF)]
    [InlineData(null)]
    public void Any_changed_byte_is_refused_and_the_file_is_left_alone(int? flip)
    {
        foreach (int at in Enumerable.Range(0, _whole.Length).Where(at => flip is not null || _whole[at] != 0))
        {
            byte[] damaged = [.. _whole];
            damaged[at] ^= (byte)(flip ?? damaged[at]);

            // A power cut can leave a zero at the very end.
            if (damaged[^1] != 0)
                AssertRefused(damaged, "damaged");
        }
    }

    [Fact]
    public void Salvage_gives_the_last_save_before_any_changed_byte_and_only_reads()
    {
        for (int at = 0; at < _whole.Length; at++)
        {
            byte[] damaged = [.. _whole];
            damaged[at] ^= 0x55;
            File.WriteAllBytes(Place, damaged);
            if (at < _saves[0].End)
                Throws<InvalidDataException>("damaged", () => TrieJournal.Salvage<Desk>(Place));
            else
                Assert.Equal(_saves.Last(save => save.End <= at).History, TrieJournal.Salvage<Desk>(Place));
            Assert.Equal(damaged, File.ReadAllBytes(Place));
        }

        Assert.Equal([Place], Folder.Files);
    }

    [Fact]
    public void Salvage_passes_over_nothing_but_damage()
    {
        Assert.Equal(_saves[^1].History, TrieJournal.Salvage<Desk>(Place));
        Throws<InvalidDataException>("does not hold", () => TrieJournal.Salvage<int>(Place));

        // The first saves are within this limit.
        Throws<InvalidDataException>(
            "MaxDecodedBytes", () => TrieJournal.Salvage<Desk>(Place, new() { MaxDecodedBytes = 5000 }));
        File.WriteAllBytes(Place, _whole[..(int)_saves[0].End]);
        Assert.Equal(_saves[0].History, TrieJournal.Salvage<Desk>(Place, new() { MaxDecodedBytes = 5000 }));
    }

    [Fact]
    public void A_save_that_is_missing_from_the_middle_is_refused() =>
        AssertRefused([.. _whole[..(int)_saves[2].End], .. _whole[(int)_saves[3].End..]], "checksum");

    [Fact]
    public void Another_kind_of_file_and_a_newer_format_are_named()
    {
        AssertRefused("{}\n"u8.ToArray(), "not a trie journal");
        AssertRefused(Framed([], JournalFormat.Envelope with { Version = 3 }), "newer format 3");
    }

    [Theory]
    [InlineData("00 00 01 00 00 00 00", "states that are not there")]
    [InlineData("00 00 00 00 00 00 00", "index is outside")]
    [InlineData("00 00 00 01 00 01 30 00 00 00 00", "more bytes than its parts")]
    [InlineData("FF FF FF FF 07", "the most possible")]
    [InlineData("01 09", "no CollectionKind 9")]
    [InlineData("00 00 00 01 01 05 01 30 00 00 00", "collection 5 is not defined")]
    [InlineData("01 01 00 00 01 01 00 00 00  00 00 01 01 01 01 30 00 00 00", "collection 1 is not defined")]
    [InlineData("01 01 00 00 00 01 07 00 00  00 00 01 01 01 01 30 00 00 00", "saved with 7 entries")]
    [InlineData("01 03 00 00 00 01 00 00 00  00 00 01 01 01 01 30 00 00 00", "has a TrieSet there")]
    [InlineData("01 01 00 00 00 01 00 00 00  00 00 01 01 01 01 31 00 00 00", "Expected a collection")]
    [InlineData("80 00 01 01 00 00 00 01 00 00 00  01 00 00 01 01 01 01 30 00  00 00 00 00 00", "found the number 0")]
    [InlineData("80 00 01 01 00 00 00 01 00 00 00  01 00 00 01 01 01 01 11 00  00 00 00 00 00", "found the number 1")]
    [InlineData("80 00 00  01 00 01 01 00 01 30 00  00 00 00 00 00", "states that are not there")]
    [InlineData("80 00 00  01 00 00 01 00 01 30 00  00 00 02 00 00", "mark is outside")]
    [InlineData("80 00 01 00 00 00 00 00 00 00 03 00 01 30", "too short")]
    public void Nonsense_under_valid_checksums_is_named(string record, string cause)
    {
        File.WriteAllBytes(Place, Framed(Convert.FromHexString(record.Replace(" ", "")), JournalFormat.Envelope));
        Throws<InvalidDataException>(cause, () => Load<Trie<int>>());
    }

    [Fact]
    public void A_file_that_was_changed_or_deleted_under_the_writer_is_not_added_to()
    {
        using TrieJournal<Desk> journal = Open(Desk.Blank);
        Commit(journal, desk => desk with { Title = "saved" });
        Action[] meddlings =
        [
            () => File.AppendAllText(Place, "more"), () => File.WriteAllBytes(Place, _whole[..20]),
            () => File.WriteAllBytes(Place, new byte[Length]), () => File.Delete(Place),
        ];
        foreach (Action meddle in meddlings)
        {
            meddle();
            Assert.ThrowsAny<IOException>(() => Commit(journal, desk => desk with { Title = "lost" }));
            Assert.ThrowsAny<IOException>(() => journal.Save(journal.History));
            journal.Compact();
            Assert.Equal("saved", Load<Desk>().Current.Title);
        }
    }

    private static byte[] Framed(byte[] record, Envelope envelope)
    {
        using var stream = new MemoryStream();
        var frames = new FrameWriter(stream, envelope);
        frames.Write(record);
        frames.Finish();
        return stream.ToArray();
    }

    private void AssertRefused(byte[] file, string cause)
    {
        File.WriteAllBytes(Place, file);
        Throws<InvalidDataException>(cause, () => Load<Desk>());
        Throws<InvalidDataException>(cause, () => Open(Desk.Blank));
        Assert.Equal(file, File.ReadAllBytes(Place));
    }

    private void AssertResumes(byte[] file, UndoHistory<Desk> expected)
    {
        File.WriteAllBytes(Place, file);
        using TrieJournal<Desk> journal = Open(Desk.Blank);
        Assert.Equal(expected, journal.History);
        Commit(journal, desk => desk with { Left = desk.Left.SetItem("later", 1) });
        Assert.Equal(journal.History, Load<Desk>());
    }
}
