/// Journals that outlive a version of the program, from F#.
module JournalUpgradeTests

open System.IO
open System.Text.Json.Nodes
open PersistentTrie
open PersistentTrie.Tests
open PersistentTrie.Tests.StoredStates
open Xunit
open JournalTests

/// Saves a history, and opens its file as another type.
let private reopen (history: UndoHistory<'Saved>) (upgrades: TrieJournalUpgrade list) (test: TrieJournal<'T> -> unit) =
    let folder = Directory.CreateTempSubdirectory()
    let path = Path.Join(folder.FullName, "journal")
    (TrieJournal.openFileWith quick path history).Dispose()

    let options =
        TrieJournalOptions(FlushToDisk = false, SchemaVersion = upgrades.Length, Upgrades = upgrades)

    try
        using (TrieJournal.openFileWith options path (UndoHistory.start Unchecked.defaultof<'T>)) test
    finally
        folder.Delete true

[<Fact>]
let ``A field that a case has lost is unread`` () =
    let history = UndoHistory.start [ Older.Grown 1; Older.Shrunk(2, [ 3 ]) ]

    reopen history [] (fun (journal: TrieJournal<Newer list>) ->
        ([ "lost" ], None)
        =! (TrieJournal.unreadMembers journal, TrieJournal.backupPath journal)

        journal |> TrieJournal.save (UndoHistory.start [])
        Some history =! Option.map TrieJournal.load (TrieJournal.backupPath journal))

    reopen history [] (fun (journal: TrieJournal<Older list>) -> Assert.Empty journal.UnreadMembers)

type Before = { Title: string }
type After = { Name: string }

[<Fact>]
let ``An upgrade reaches a record in an option, a union, a list, a set and a Map`` () =
    let holding (item: 'T) =
        Some item, ValueSome item, Wrapped item, [ item ], set [ item ], Map [ item, item ], Map [ 1, Ok item ]
        : _ * _ * _ * _ * _ * _ * Map<int, Result<'T, int>>

    let rename (node: JsonNode) : JsonNode =
        JsonObject(dict [ "Name", node["Title"].DeepClone() ])

    reopen (UndoHistory.start (holding { Title = "a" })) [ TrieJournalUpgrade.For<After>(1, rename) ] (fun journal ->
        holding { Name = "a" } =! journal.History.Current
        Assert.Empty journal.UnreadMembers)

[<Fact>]
let ``An upgrade of a union renames a case`` () =
    let rename (node: JsonNode) : JsonNode =
        if string node = "Dot" then JsonValue.Create "Red" else node

    let history = UndoHistory.start (Trie.singleton "k" [ Dot ])

    reopen history [ TrieJournalUpgrade.For<Color>(1, rename) ] (fun journal ->
        Trie.singleton "k" [ Red ] =! journal.History.Current)

[<Fact>]
let ``A list, a Set and a Map become ours, and back, with no upgrade`` () =
    let plain = [ 1; 2 ], set [ Red ], Map [ "a", 1 ], Map [ 7, Dot ], Map [ (1, 2), 3 ]

    let ours =
        TrieList.ofList [ 1; 2 ],
        TrieHashSet.ofList [ Red ],
        Trie.ofList [ "a", 1 ],
        TrieMap.ofList [ 7, Dot ],
        TrieDictionary.ofList [ (1, 2), 3 ]

    ours =! reread plain
    plain =! reread ours

[<Fact>]
let ``A large Set, list or Map is written once, in an option or a union too`` () =
    let numbers = [ 1..2000 ]

    let large =
        set numbers, Some numbers, Wrapped(Map [ for i in numbers -> (i, i), i ]), Map [ for i in numbers -> i, i ]

    inFile (fun path ->
        use journal = TrieJournal.openFileWith quick path (UndoHistory.start (0, large))
        let before = FileInfo(path).Length
        journal.Save(journal.History.Commit((1, large)))

        Assert.InRange(FileInfo(path).Length - before, 1L, 300L)
        journal.History =! TrieJournal.load path)

[<Fact>]
let ``salvage gives the last save before the damage`` () =
    inFile (fun path ->
        let first = UndoHistory.start Dot
        use journal = TrieJournal.openFileWith quick path first
        let whole = int (FileInfo(path).Length)
        journal.Save(first.Commit(Circle 1))
        let bytes = File.ReadAllBytes path
        bytes[whole + 12] <- ~~~bytes[whole + 12]
        File.WriteAllBytes(path, bytes)

        Assert.Throws<InvalidDataException>(fun () -> TrieJournal.load<Shape> path |> ignore)
        |> ignore

        first =! TrieJournal.salvage path
        first =! TrieJournal.salvageWith quick path)
