using System.Runtime.Versioning;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>No data goes in silence: what the types do not read is named, and is copied before any write.</summary>
public class JournalBackupTests : JournalTest
{
    [Fact]
    public void Members_that_nothing_reads_are_named_wherever_they_are()
    {
        Assert.Equal(["Lost"], UnreadOf<Less, More>(new(1, "a")));
        Assert.Equal(["Lost"], UnreadOf<Less, More>(new(1, new('a', 5000))));
        Assert.Equal(["Lost"], UnreadOf<Trie<Less[]>, Trie<More[]>>([new("k", [new(1, "a"), new(2, null)])]));
        Assert.Equal(["Lost"], UnreadOf<TrieHashSet<Less>, TrieHashSet<More>>([new(1, "a")]));
        Assert.Equal(["Lost"], UnreadOf<Less[], More[]>([.. Enumerable.Repeat(new More(1, "a"), 500)]));
        Assert.Equal(["Lost"], UnreadOf<Less[], TrieList<More>>([new(1, "a")]));
        Assert.Equal(["Lost"], UnreadOf<Small?, More>(new(1, "a")));
        Assert.Equal(["Lost"], UnreadOf<Ignoring, More>(new(1, "a")));
        Assert.Equal(["Labels", "Number", "Text"], UnreadOf<Less, Card>(new(1, ["a"])));
    }

    [Fact]
    public void Members_that_are_read_written_or_kept_are_not()
    {
        Assert.Empty(UnreadOf<More, Less>(new(1)));
        Assert.Empty(UnreadOf<Computing, More>(new(1, "a")));
        Assert.Empty(UnreadOf<Keeping, More>(new(1, "a")));
        Assert.Empty(UnreadOf<Base, Base>(new Derived(1)));
        Assert.Empty(UnreadOf<UndoHistory<int>, UndoHistory<int>>(UndoHistory.Start(1).Perform("a", 2)));
        Assert.Equal([Place], Folder.Files);
    }

    [Fact]
    public void A_state_that_the_history_has_dropped_has_no_unread_members()
    {
        Open(new More(1, "a"), limit: 0).Dispose();
        using (TrieJournal<Less> journal = Open<Less>(null))
            Commit(journal, _ => new(2));
        using TrieJournal<Less> again = Open<Less>(null);
        Assert.Empty(again.UnreadMembers);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_whole_copy_is_kept_before_the_first_write_and_not_earlier(bool compacts)
    {
        Open(new More(1, "a")).Dispose();
        byte[] before = File.ReadAllBytes(Place);
        using TrieJournal<Less> journal = Open<Less>(null);
        journal.Save(journal.History);
        Assert.Null(journal.BackupPath);

        if (compacts)
            journal.Compact();
        else
            Commit(journal, _ => new(2));
        Assert.Equal($"{Place}.1.bak", journal.BackupPath);
        Assert.Equal(before, File.ReadAllBytes(journal.BackupPath));
    }

    [Fact]
    public void A_program_that_opens_the_file_every_day_keeps_one_copy()
    {
        CopyFixture("journal-v1-count.ptj");
        for (int day = 0; day < 5; day++)
        {
            using TrieJournal<Less> journal = Open<Less>(null);
            Assert.Equal(day is 0 or 4 ? null : $"{Place}.1.bak", journal.BackupPath);
            Commit(journal, _ => new(day));
            if (day == 3)
                journal.Compact();
        }

        Assert.Equal([Place, $"{Place}.1.bak"], Folder.Files.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void No_copy_overwrites_another_file_and_newer_data_gets_a_new_one()
    {
        File.WriteAllText($"{Place}.1.bak", new('x', 1000));
        Directory.CreateDirectory($"{Place}.2.bak");
        for (int round = 3; round <= 4; round++)
        {
            using (TrieJournal<More> newer = Open(new More(0, "first")))
                Commit(newer, _ => new(1, $"round {round}"));
            using TrieJournal<Less> older = Open<Less>(null);
            Commit(older, _ => new(2));
            Assert.Equal($"{Place}.{round}.bak", older.BackupPath);
        }

        Assert.Equal(new('x', 1000), File.ReadAllText($"{Place}.1.bak"));
        Assert.Equal("round 3", TrieJournal.Load<More>($"{Place}.3.bak").Current.Lost);
        Assert.Equal("round 4", TrieJournal.Load<More>($"{Place}.4.bak").Current.Lost);
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_copy_has_the_permissions_of_the_journal()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        Open(1).Dispose();
        File.SetUnixFileMode(Place, Mode);
        using TrieJournal<int> journal = Open(0, options: new() { SchemaVersion = 1 });
        Assert.Equal((Mode, Mode), (File.GetUnixFileMode(Place), File.GetUnixFileMode(journal.BackupPath)));
    }

    [UnixFact]
    public void A_link_to_the_journal_is_no_copy()
    {
        Open(1).Dispose();
        File.CreateSymbolicLink($"{Place}.1.bak", Place);
        File.CreateSymbolicLink($"{Place}.2.bak", Folder.PathOf("absent"));
        using TrieJournal<int> journal = Open(0, options: new() { SchemaVersion = 1 });
        Assert.Equal($"{Place}.3.bak", journal.BackupPath);
    }

    [Fact]
    public void If_no_copy_can_be_kept_nothing_is_written()
    {
        Open(new More(1, "a")).Dispose();
        byte[] before = File.ReadAllBytes(Place);
        using TrieJournal<Less> journal = Open<Less>(null);
        DirectoryInfo obstacle = Directory.CreateDirectory(Folder.PathOf(".history.journal.tmp"));
        Assert.NotNull(Record.Exception(() => Commit(journal, _ => new(2))));
        Assert.Equal(before, File.ReadAllBytes(Place));

        obstacle.Delete();
        Commit(journal, _ => new(2));
        Assert.Equal(before, File.ReadAllBytes(journal.BackupPath));
    }

    private string[] UnreadOf<TLoaded, TSaved>(TSaved state)
    {
        File.Delete(Place);
        Open(state).Dispose();
        using TrieJournal<TLoaded> journal = Open<TLoaded>(default);
        return [.. journal.UnreadMembers];
    }

    private sealed record More(int Id, string Lost);

    private sealed record Less(int Id);

    private readonly record struct Small(int Id);

    private sealed record Ignoring(int Id, [property: JsonIgnore] string Lost);

    private sealed record Computing(int Id)
    {
        public string Lost => $"{Id}";
    }

    private sealed record Keeping(int Id)
    {
        [JsonExtensionData]
        public Dictionary<string, JsonElement> Rest { get; init; }
    }

    [JsonDerivedType(typeof(Derived), "derived")]
    private abstract record Base;

    private sealed record Derived(int Id) : Base;
}
