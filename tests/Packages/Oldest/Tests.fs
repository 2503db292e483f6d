[<FsCheck.Xunit.Properties(Arbitrary = [| typeof<PersistentTrie.Testing.TrieArbitraries> |], Replay = "1,3")>]
module Tests

open System
open FsCheck
open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Testing
open global.Xunit

[<Fact>]
let ``The oldest versions are the ones loaded`` () =
    Assert.Equal(Version(3, 4, 0, 0), typeof<Config>.Assembly.GetName().Version)
    Assert.Equal(Version(8, 0, 0, 0), typeof<unit>.Assembly.GetName().Version)

[<Property>]
let ``A diff leads to the other version`` (family: TrieFamily<int list>) =
    let older, newer = family.Ancestor, family.Versions[1]
    Trie.apply (Trie.diff older newer) older = newer

[<Property>]
let ``Generated collections hold together``
    (map: TrieMap<int, TrieSet>)
    (weighted: WeightedTrie<byte>)
    (history: UndoHistory<SequenceTrie<byte, int>>)
    =
    TrieMap.ofList (TrieMap.toList map) = map
    && Seq.length weighted.Leaves = weighted.LeafCount
    && history.Versions[history.Index] = history.Current

[<Fact>]
let ``The inline functions of a list need nothing internal`` () =
    let list = TrieList.init 100 id
    Assert.Equal(4950, TrieList.sum list)
    Assert.Equal(Some 51, TrieList.tryFind (fun item -> item > 50) list)
    Assert.Equal(Some "0", TrieList.tryPick (string >> Some) list)
    Assert.True(TrieList.forall (fun item -> item < 100) list)

[<Fact>]
let ``A failure shrinks to one entry`` () =
    let config =
        Config.QuickThrowOnFailure.WithReplay(1UL, 3UL).WithArbitrary [ typeof<TrieArbitraries> ]

    let isEmpty (trie: Pasteable<Trie<int>>) = trie.Value.IsEmpty
    let failure = Assert.ThrowsAny<exn>(fun () -> Check.One(config, isEmpty))
    Assert.Contains("""Trie.ofList [ ("", 0) ]""", failure.Message)

type Step =
    | Skip
    | Include of count: int

// FSharp.SystemTextJson has cases of those names in this namespace. They must not reach a user's code.
open System.Text.Json.Serialization

[<Fact>]
let ``A journal stores a union`` () =
    let state: Map<Step, Step> = Map [ Skip, Include 1 ]
    let path = IO.Path.GetTempFileName()
    (TrieJournal.openFile path (UndoHistory.start state)).Dispose()
    Assert.True(TrieJournal.load path = UndoHistory.start state)
    IO.File.Delete path
