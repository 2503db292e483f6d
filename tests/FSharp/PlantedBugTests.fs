/// False properties, which a test suite must still refute after its collections are renamed to ours.
module PersistentTrie.Tests.PlantedBugTests

open System
open System.Collections.Generic
open Xunit
open FsCheck
open FsCheck.FSharp
open PersistentTrie
open PersistentTrie.Testing

type Id = Id of int
type Card = { Title: string; Blocks: Set<Id> }

/// A card after the rename has reached its own set.
type Renamed =
    { Name: string
      Links: TrieSortedSet<Id> }

let private seeds = 30

/// The number of seeds for which 100 tests, of FsCheck's usual sizes, meet the bug.
let private found (isBug: 'T -> bool) =
    let values = ArbMap.generate<'T> arbitraries

    let meets seed size =
        isBug (Gen.sampleWithSeed (Rnd(uint64 (1000 * seed + size))) size 1 values).[0]

    // Which test meets it does not matter, and the large ones do so soonest.
    [ 1..seeds ]
    |> List.filter (fun seed -> List.exists (meets seed) [ 100..-1..1 ])
    |> List.length

/// How often the twin and ours meet a bug in their items.
let private items<'Twin, 'Ours, 'T when 'Twin :> 'T seq and 'Ours :> 'T seq> (isBug: 'T seq -> bool) () =
    found (fun (twin: 'Twin) -> isBug twin), found (fun (ours: 'Ours) -> isBug ours)

let private both (inTwin: 'Twin -> bool) (inOurs: 'Ours -> bool) () = found inTwin, found inOurs

let private length (text: string) = String.length text
let private over count items = Seq.length items > count
let private anyKey test (entries: KeyValuePair<'K, 'V> seq) = entries |> Seq.exists (_.Key >> test)
let private anyValue test (entries: KeyValuePair<'K, 'V> seq) = entries |> Seq.exists (_.Value >> test)
let private titled least card = length card.Title > least
let private isMiddling text = length text > 40 && length text < 90

let private repeats items =
    items |> Seq.countBy id |> Seq.exists (fun (_, count) -> count > 30)

let bugs =
    [ "TrieMap: a title over 10", items<Map<Id, Card>, TrieMap<Id, Card>, _> (anyValue (titled 10))
      "TrieMap: a title over 30", items<Map<Id, Card>, TrieMap<Id, Card>, _> (anyValue (titled 30))
      "TrieMap: over 20 cards",
      both (fun (twin: Map<Guid, Card>) -> over 20 twin) (fun (ours: TrieMap<Id, Card>) -> over 20 ours)
      "TrieMap: an id over 60", items<Map<Id, int>, TrieMap<Id, int>, _> (anyKey (fun (Id id) -> id > 60))
      "TrieMap: a long name beside a set of ours",
      both (fun (twin: Map<Id, Card>) -> anyValue (titled 20) twin) (fun (ours: TrieMap<Id, Renamed>) ->
          anyValue (fun card -> length card.Name > 20) ours)
      "TrieDictionary: a long text in a key",
      items<Map<string * int, int>, TrieDictionary<string * int, int>, _> (anyKey (fun (text, _) -> length text > 20))
      "TrieDictionary: a list over 40", items<Map<int, int list>, TrieDictionary<int, int list>, _> (anyValue (over 40))
      "Trie: a title over 20", items<Map<string, Card>, Trie<Card>, _> (anyValue (titled 20))
      "Trie: a key of middling length", items<Map<string, int>, Trie<int>, _> (anyKey isMiddling)
      "TrieSet: a digit", items<Set<string>, TrieSet, _> (Seq.exists (String.exists Char.IsDigit))
      "SequenceTrie: a key over 30",
      both (fun (twin: Map<int list, int>) -> anyKey (over 30) twin) (fun (ours: SequenceTrie<int, int>) ->
          anyKey (over 30) ours)
      "TrieSortedSet: a title over 20", items<Set<Card>, TrieSortedSet<Card>, _> (Seq.exists (titled 20))
      "TrieHashSet: an option over 60", items<Set<int option>, TrieHashSet<int option>, _> (Seq.exists ((<) (Some 60)))
      "TrieList: a title over 20", items<Card list, TrieList<Card>, _> (Seq.exists (titled 20))
      "TrieList: an item over 30 times",
      both (fun (twin: int list) -> repeats twin) (fun (ours: TrieList<int>) -> ours.Count <= 100 && repeats ours)
      "TrieList: an inner list over 40",
      both (fun (twin: int list list) -> Seq.exists (over 40) twin) (fun (ours: TrieList<TrieList<int>>) ->
          Seq.exists (over 40) ours)
      "TrieList: over 70 inner lists",
      both (fun (twin: int list list) -> over 70 twin) (fun (ours: TrieList<TrieList<int>>) -> over 70 ours)
      "UndoHistory: a title over 20",
      both (fun (twin: Card list) -> Seq.exists (titled 20) twin) (fun (ours: UndoHistory<Card>) ->
          Seq.exists (titled 20) ours.Versions)
      "WeightedTrie: a path over 30",
      both (fun (twin: Set<int list>) -> Seq.exists (over 30) twin) (fun (ours: WeightedTrie<int>) ->
          ours.Leaves |> Seq.exists (_.Path >> over 30))
      "TrieFamily: a title over 20",
      both (fun (twin: Card list) -> Seq.exists (titled 20) twin) (fun (ours: TrieFamily<Card>) ->
          ours.Versions |> Seq.exists (anyValue (titled 20))) ]

let names = TheoryData<string>(List.map fst bugs)

[<Theory; MemberData(nameof names)>]
let ``Ours meet a bug about as often as the twin`` (name: string) =
    let twin, ours = (dict bugs).[name] ()
    Assert.InRange(twin, seeds / 3, seeds)
    Assert.InRange(ours, twin - seeds / 5, seeds)
