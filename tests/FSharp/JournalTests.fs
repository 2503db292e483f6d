module JournalTests

open System
open System.IO
open System.Text.Json
open System.Text.Json.Serialization
open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Tests
open PersistentTrie.Tests.StoredStates
open Xunit

type Task =
    { Done: bool
      Due: int option
      Steps: string list }

type Board =
    { Name: string
      Tasks: TrieMap<int, Task>
      Notes: Trie<Trie<string>>
      Tags: TrieSet option
      Sizes: Map<string, int> }

let inFile test =
    let path = Path.GetTempFileName()

    try
        test path
    finally
        File.Delete path

[<Fact>]
let ``A history of records outlives its journal`` () =
    inFile (fun path ->
        let task =
            { Done = false
              Due = Some 3
              Steps = [ "a"; "b" ] }

        let first =
            { Name = "board"
              Tasks = TrieMap<int, Task>.Empty.Add(1, task)
              Notes = Trie.ofList [ "folder", Trie.ofList [ for i in 1..1000 -> string i, "note" ] ]
              Tags = None
              Sizes = Map [ "a", 1 ] }

        let second =
            { first with
                Tasks = first.Tasks.SetItem(1, { task with Due = None })
                Notes = first.Notes |> Trie.change "folder" (Option.map (Trie.add "new" "note"))
                Tags = Some(TrieSet.ofList [ "tag" ]) }

        use journal =
            TrieJournal.Open(path, UndoHistory.Start(first, HashIdentity.Structural))

        let before = FileInfo(path).Length
        journal.Save(journal.History.Commit(second).Undo())

        Assert.InRange(FileInfo(path).Length - before, 1L, 400L)
        Assert.True(TrieJournal.Load<Board> path = journal.History)
        Assert.True(journal.History.Commit({ first with Name = "board" }).CanRedo))

/// The serializer supports F# unions from .NET 11 on.
let private hasUnions = Environment.Version.Major >= 11

type Net10FactAttribute() =
    inherit FactAttribute(Skip = if hasUnions then "It needs .NET 10." else null)

type Net11FactAttribute() =
    inherit FactAttribute(Skip = if hasUnions then null else "It needs .NET 11.")

let quick = TrieJournalOptions(FlushToDisk = false)

/// Saves a state of one type, and loads it as another.
let reread<'Saved, 'Loaded> (state: 'Saved) : 'Loaded =
    inFile (fun path ->
        use _ = TrieJournal.openFileWith quick path (UndoHistory.start state)
        TrieJournal.load<'Loaded> path |> UndoHistory.current)

/// Unlike `=`, it takes a NaN for equal to itself.
let private readsBack (state: 'T) =
    Assert.True(LanguagePrimitives.GenericEqualityER state (reread<'T, 'T> state), $"%A{state} changed.")

let private refused (state: 'T) =
    inFile (fun path ->
        use journal = TrieJournal.openFileWith quick path (UndoHistory.start [])
        let next = UndoHistory.commit [ state ] journal.History
        Assert.Throws<JsonException>(fun () -> TrieJournal.save next journal) |> ignore
        Assert.False(TrieJournal.load<'T list>(path).CanUndo))

let private json (value: 'T) =
    JsonSerializer.Serialize<'T>(value, JsonDefaults.options)

let private ofJson<'T> (text: string) =
    JsonSerializer.Deserialize<'T>(text, JsonDefaults.options)

[<Fact>]
let ``Each function stores unions with no setting up`` () =
    let openers =
        [ TrieJournal.openFile
          TrieJournal.openFileWith quick
          TrieJournal.openFileWith null ]

    for openFile in openers do
        inFile (fun path ->
            using (openFile path (UndoHistory.start unions)) (TrieJournal.save onNet11)
            onNet11 =! using (openFile path (UndoHistory.start unions)) TrieJournal.history
            onNet11 =! TrieJournal.load path
            onNet11 =! TrieJournal.loadWith quick path
            onNet11 =! TrieJournal.loadWith null path)

[<Property>]
let ``Any union reads back`` (tree: Tree<Result<Shape, Reading>>) (entry: Entry) (chain: Chain) =
    readsBack (tree, entry, chain)

[<Property>]
let ``Unions are keys`` (keys: Result<Color, Tree<int>> list) =
    let entries = [ for key in keys -> key, Wrapped key ]
    readsBack (TrieMap.ofList entries, TrieDictionary.ofList entries, Map entries)
    readsBack (TrieSortedSet.ofList keys, TrieHashSet.ofList keys, set keys, SequenceTrie.ofList [ keys, 1 ])

type Secret = private Secret of string

[<Fact>]
let ``A union with private cases reads back`` () =
    readsBack (Map [ Some(Secret "a"), Secret "b" ])

type Aliased = | [<JsonName "alias">] Aliased of int

[<Fact>]
let ``A case with a JsonName is read by that name, and by the one that NET 11 gave it`` () =
    readsBack (Aliased 1)
    Aliased 1 =! ofJson """{"$type":"Aliased","Item":1}"""

[<Fact>]
let ``A collection in a union is saved as its changes`` () =
    inFile (fun path ->
        let lines = TrieSet.ofList [ for i in 1..1000 -> string i ]

        let folder lines =
            Folder(Trie.singleton "a" (Document lines))

        use journal = TrieJournal.openFileWith quick path (UndoHistory.start (folder lines))
        let before = FileInfo(path).Length
        journal.Save(journal.History.Commit(folder (TrieSet.add "new" lines)))

        Assert.InRange(FileInfo(path).Length - before, 1L, 200L)
        journal.History =! TrieJournal.load path)

/// The file opens and takes a save, and the fields of a record in it are still written as they are there.
let private requireKept (name: string) (history: UndoHistory<'T>) (record: obj) (withCollections: string list) =
    inFile (fun path ->
        File.Copy(Path.Join(AppContext.BaseDirectory, "Fixtures", name), path, true)
        let stored = File.ReadAllText path

        for field in record.GetType().GetProperties() do
            if not (List.contains field.Name withCollections) then
                let written =
                    JsonSerializer.Serialize(field.GetValue record, field.PropertyType, JsonDefaults.options)

                Assert.Contains($"\"{field.Name}\":{written},", stored)

        history =! TrieJournal.load path
        use journal = TrieJournal.openFile path (UndoHistory.start history.Current)
        journal |> TrieJournal.save (UndoHistory.undo journal.History)
        TrieJournal.compact journal
        UndoHistory.undo history =! TrieJournal.load path)

[<Fact>]
let ``What release 1.1.0 stored on NET 10 is read and written as it was`` () =
    requireKept "fsharp-1.1.0-net10.ptj" onNet10 plain [ "Ours" ]

[<Fact>]
let ``The unions that release 1.1.0 stored on NET 11 are read and written as they were`` () =
    requireKept "fsharp-1.1.0-net11.ptj" onNet11 unions [ "Keys"; "Root" ]

[<Net11Fact>]
let ``Unions have the JSON that the serializer gives them`` () =
    let own =
        JsonSerializerOptions(NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)

    for tree in sample<Tree<Choice<Shape, Reading option, Chain, Renamed>>> 20 100 do
        JsonSerializer.Serialize(tree, own) =! json tree

type Nested = { Inside: Map<Nested, int> }

[<Fact>]
let ``A Map whose key cannot be a name is an array of pairs`` () =
    let check (expected: string) (key: 'Key) =
        $"[[{expected},1]]" =! json (Map [ key, 1 ])
        readsBack (Map [ key, 1 ])

    check "\"Red\"" Red
    check """{"$type":"Wrapped","Item":"a"}""" (Wrapped "a")
    check """{"Item1":1,"Item2":2}""" (1, 2)
    check """{"X":1,"Label":null}""" { X = 1; Label = null }
    check """{"Inside":[]}""" { Inside = Map.empty }
    check "null" (None: int option)
    check "null" Unlimited
    check "[1]" [ 1 ]
    check """["a"]""" (TrieSet.singleton "a")

[<Fact>]
let ``A long Map of pairs reads back`` () =
    readsBack (Map [ for i in 1..100_000 -> [ i ], i ])

type Older =
    | Bare
    | Grown of id: int
    | Shrunk of id: int * lost: int list
    | Emptied of id: int

type Newer =
    | Emptied
    | Shrunk of id: int
    | Grown of text: string * id: int * count: int * due: int option * size: Nullable<int>
    | Bare of count: int * color: int voption

[<Fact>]
let ``A case may gain, lose and reorder fields`` () =
    let older = [ Older.Bare; Older.Grown 1; Older.Shrunk(2, [ 3 ]); Older.Emptied 4 ]

    [ Bare(0, ValueNone); Grown(null, 1, 0, None, Nullable()); Shrunk 2; Emptied ]
    =! reread older

type Gained = { Id: int; Shape: Shape }

[<Fact>]
let ``A record may gain a union, and then still be saved`` () =
    let gained = reread<{| Id: int |}, Gained> {| Id = 1 |}
    Assert.Null gained.Shape
    Assert.Equal(1, (reread<Gained, Gained> gained).Id)

[<Fact>]
let ``The name of a case may follow its fields`` () =
    Line(1, 2)
    =! ofJson """{"Item2":2,"other":{"$type":"Dot"},"$type":"Line","Item1":1}"""

[<Fact>]
let ``What is not of the type is refused`` () =
    let isInvalid read =
        Assert.Throws<InvalidDataException>(fun () -> read () |> ignore) |> ignore

    isInvalid (fun () -> reread<Shape, Color> Dot)
    isInvalid (fun () -> reread<Shape, Color> (Circle 1))
    isInvalid (fun () -> reread<int, Color> 1)
    isInvalid (fun () -> reread<int list, Color> [ 1 ])
    isInvalid (fun () -> reread<Point, Shape> { X = 1; Label = "Dot" })
    isInvalid (fun () -> reread<int option, Reading> None)
    isInvalid (fun () -> reread<Wrapped<int option>, Wrapped<int>> (Wrapped None))
    isInvalid (fun () -> reread<Map<string, int>, Map<Color, int>> (Map [ "Red", 1 ]))
    isInvalid (fun () -> reread<int list list, Map<int option, int>> [ [ 1; 2; 3 ] ])

[<Fact>]
let ``A union that would not read back is refused at the save`` () =
    refused (Wrapped(Some(None: int option)))
    refused (Wrapped(Some End))
    refused (Wrapped(box 1))
    refused (Wrapped(string (char 0xD800)))
    refused (Map [ Some(None: int option), 1 ])
    refused (List.fold (fun chain _ -> Link chain) End [ 1..100_000 ])

type Hexadecimal() =
    inherit JsonConverter<int>()

    override _.Read(reader, _, _) = Convert.ToInt32(reader.GetString(), 16)
    override _.Write(writer, number, _) = writer.WriteStringValue $"%x{number}"

[<Fact>]
let ``Fields, keys and values go through the options of the call`` () =
    let state = Map [ Wrapped 10, Whole 11 ]
    state =! ofJson (json state)

    let derived = JsonSerializerOptions JsonDefaults.options
    derived.Converters.Add(Hexadecimal())
    let written = JsonSerializer.Serialize(state, derived)

    """[[{"$type":"Wrapped","Item":"a"},{"$type":"Whole","whole":"b"}]]"""
    =! written

    state
    =! JsonSerializer.Deserialize<Map<Wrapped<int>, Reading>>(written, derived)

[<Fact>]
let ``A Json that is given is used as it is`` () =
    let options = TrieJournalOptions(Json = JsonSerializerOptions())
    let history = UndoHistory.start (Map [ (1, 2), 3 ])

    inFile (fun path ->
        Assert.Throws<NotSupportedException>(fun () -> TrieJournal.openFileWith options path history |> ignore)
        |> ignore

        (TrieJournal.openFile path history).Dispose()

        Assert.Throws<InvalidDataException>(fun () -> TrieJournal.loadWith<Map<int * int, int>> options path |> ignore)
        |> ignore)

[<Net10Fact>]
let ``The methods for C# refuse a union that has no converter`` () =
    inFile (fun path ->
        use journal = TrieJournal.Open(path, UndoHistory.Start Trie<Shape>.Empty)
        let next = journal.History.Commit(Trie.ofList [ "k", Circle 1 ])
        Assert.Throws<NotSupportedException>(fun () -> journal.Save next) |> ignore
        Assert.False(TrieJournal.Load<Trie<Shape>>(path).CanUndo))

[<Fact>]
let ``The default Json leaves every other option as it was given`` () =
    let defaults = TrieJournalOptions()
    let upgrades = [ TrieJournalUpgrade.For<int>(1, id) ]

    let given =
        TrieJournalOptions(MaxDecodedBytes = 12345L, FlushToDisk = false, SchemaVersion = 1, Upgrades = upgrades)

    let copy = TrieJournal.withDefaultJson given
    Assert.Same(JsonDefaults.options, copy.Json)

    for property in typeof<TrieJournalOptions>.GetProperties() do
        if property.Name <> nameof given.Json then
            let shown (options: TrieJournalOptions) = $"%A{property.GetValue options}"
            Assert.True(shown given <> shown defaults, $"This test must set {property.Name}.")
            Assert.True(shown given = shown copy, $"{property.Name} is not carried over.")
