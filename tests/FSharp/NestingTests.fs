/// How much is generated for nested and recursive types.
module PersistentTrie.Tests.NestingTests

open System
open System.Collections.Generic
open PersistentTrie
open PersistentTrie.Testing
open Xunit

type Json =
    | Num of int
    | Obj of Trie<Json>

/// Most of the strings in a generated Map are empty, so with those as keys it would lose most of its entries.
type MapJson =
    | MapNum of int
    | MapObj of Map<Guid, MapJson>

type Folder = { Name: int; Files: TrieSet option }

type Plain = { Id: int; Marks: int list }

/// No case is empty, so FsCheck does not end the recursion itself.
type Knot =
    | End of int
    | Keys of TrieMap<Knot, int>
    | Symbols of SequenceTrie<Knot, int>

type Saga =
    | Start of int
    | History of UndoHistory<Saga>
    | Family of TrieFamily<Saga>

/// Each type leads to the other through several collections.
type Outline =
    | Line of string
    | Items of TrieList<Section>
    | Marks of TrieHashSet<Outline>
    | Links of TrieDictionary<Outline, Outline>

and Section =
    | Blank
    | Parts of TrieMap<int, TrieList<Outline>>
    | Drafts of TrieFamilyOf<TrieList<Outline>>

let private mean (entries: 'T -> int) =
    sample<'T> 100 200 |> Seq.averageBy (entries >> float)

let private nested (outer: #seq<KeyValuePair<'Key, #seq<'Entry>>>) =
    outer |> Seq.sumBy (fun entry -> 1 + Seq.length entry.Value)

let private isNear (ofMap: float) (ours: float) =
    Assert.InRange(ours, ofMap / 2.0, 3.0 * ofMap)

[<Fact>]
let ``Nested maps have about the entries that nested Maps have`` () =
    let ofMap = mean (fun (outer: Map<Guid, Map<Guid, int>>) -> nested outer)
    isNear ofMap (mean (fun (outer: Trie<Trie<int>>) -> nested outer))
    isNear ofMap (mean (fun (outer: TrieMap<int, TrieMap<int, int>>) -> nested outer))
    isNear ofMap (mean (fun (outer: SequenceTrie<int, TrieSet>) -> nested outer))

[<Fact>]
let ``A recursive type has about the nodes that it has with Map`` () =
    let rec nodes json =
        match json with
        | Obj fields -> 1 + Seq.sumBy nodes fields.Values
        | Num _ -> 1

    let rec mapNodes json =
        match json with
        | MapObj fields -> 1 + Seq.sumBy mapNodes fields.Values
        | MapNum _ -> 1

    isNear (mean mapNodes) (mean nodes)

[<Fact>]
let ``Only a trie that holds no others grows large`` () =
    let largest (tries: Trie<'T> array) = tries |> Seq.map Trie.count |> Seq.max
    Assert.InRange(largest (sample<Trie<Plain>> 100 40), 1000, 4000)
    Assert.InRange(largest (sample<Trie<Folder array>> 100 40), 10, 100)

[<Fact>]
let ``Recursion through keys, symbols, states and edits ends`` () =
    let rec knotDepth knot =
        match knot with
        | End _ -> 0
        | Keys table -> 1 + Seq.fold max 0 (Seq.map knotDepth table.Keys)
        | Symbols trie -> 1 + Seq.fold max 0 (Seq.map knotDepth (Seq.collect id trie.Keys))

    Assert.InRange(sample<Knot> 50 20 |> Seq.map knotDepth |> Seq.max, 2, 6)
    Assert.Contains(sample<Saga> 20 20, fun saga -> saga.IsFamily)

    for family in sample<TrieFamily<int>> 0 20 do
        0 =! Seq.sumBy Trie.count family.Versions

[<Fact>]
let ``Recursion through several collections and unions stays small`` () =
    let rec nodes outline =
        match outline with
        | Line _ -> 1
        | Items sections -> 1 + Seq.sumBy inSection sections
        | Marks marks -> 1 + Seq.sumBy nodes marks
        | Links links -> 1 + Seq.sumBy nodes links.Keys + Seq.sumBy nodes links.Values

    and inSection section =
        match section with
        | Blank -> 1
        | Parts parts -> 1 + Seq.sumBy nodes (Seq.concat parts.Values)
        | Drafts family -> 1 + Seq.sumBy nodes family.Ancestor

    Assert.InRange(sample<Outline> 100 100 |> Seq.map nodes |> Seq.max, 100, 5000)

[<Fact>]
let ``Maps and sets whose keys are unions grow large`` () =
    Assert.Contains(sample<TrieMap<int option, Plain>> 100 40, fun map -> map.Count > 1024)
    Assert.Contains(sample<TrieHashSet<Plain>> 100 40, fun set -> set.Count > 256)
