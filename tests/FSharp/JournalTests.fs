module JournalTests

open System.IO
open PersistentTrie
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

let private inFile test =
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

type Choice =
    | Yes
    | No of reason: string

/// The serializer supports F# unions from .NET 11 on.
let private hasUnions = System.Environment.Version.Major >= 11

type Net10FactAttribute() =
    inherit FactAttribute(Skip = if hasUnions then "It needs .NET 10." else null)

type Net11FactAttribute() =
    inherit FactAttribute(Skip = if hasUnions then null else "It needs .NET 11.")

[<Net11Fact>]
let ``A union reads back`` () =
    inFile (fun path ->
        use journal = TrieJournal.Open(path, UndoHistory.Start Trie<Choice>.Empty)
        journal.Save(journal.History.Commit(Trie.ofList [ "a", Yes; "b", No "why" ]))
        Assert.True(TrieJournal.Load<Trie<Choice>> path = journal.History))

[<Net10Fact>]
let ``A union is refused at the save unless it has a converter`` () =
    inFile (fun path ->
        use journal = TrieJournal.Open(path, UndoHistory.Start Trie<Choice>.Empty)
        let next = journal.History.Commit(Trie.ofList [ "k", No "why" ])

        Assert.Throws<System.NotSupportedException>(fun () -> journal.Save next)
        |> ignore

        Assert.False(TrieJournal.Load<Trie<Choice>>(path).CanUndo))
