/// Uses the modules and members that 1.1.0 added.
module Release11

open System.IO
open PersistentTrie
open PersistentTrie.Testing
open Release10

type State =
    { Words: Trie<int>
      Names: TrieMap<int, string> }

let map = TrieMap.ofList [ 1, "a"; 2, "b" ]

let private maps () =
    (map |> TrieMap.add 3 "c" |> TrieMap.from 2 |> TrieMap.toMap)
    =! Map [ 2, "b"; 3, "c" ]

    TrieMap.unionWith (fun _ a b -> a + b) map map
    =! TrieMap.map (fun _ name -> name + name) map

    TrieMap.mergeWith (fun conflict -> conflict.Ours) map map TrieMap.empty
    =! TrieMap.empty

    Set.count (set [ map; TrieMap.ofSeq (TrieMap.toSeq map) ]) =! 1
    [ "a"; "b" ].ToTrieMap(fun name -> int name[0] - 96) =! map
    holds (fun (map: Pasteable<TrieMap<int, int>>) -> TrieMap.ofMap (TrieMap.toMap map.Value) = map.Value)

// With no annotation, each of these needs its method to have one overload that fits.
let private methodValues () =
    let setItem, remove, containsKey, range =
        map.SetItem, map.Remove, map.ContainsKey, map.Range

    let list, goTo = keys.List, UndoHistory.Start(0).GoTo
    let ofEntries entries = TrieMap<int, string> entries
    setItem (1, "a") =! ofEntries map
    remove 2 =! range (1, 2)
    containsKey 1 =! true
    Seq.length (list ("", '/')) =! 3
    (goTo 0).Current =! 0

let private options () =
    (trie.TryFind "cat", map.TryFind 3, sequences.TryFind [ 1 ])
    =! (Some 3, None, Some "a")

    map.Change(1, (fun _ -> None))
    =! TrieOptionExtensions.Change(map, 1, (fun _ -> None))

    trie.Change("cat", Option.map ((+) 1)).["cat"] =! 4

let private searches () =
    let ranking = Trie.rankBy (fun _ n -> n) trie
    TrieRanking.top "ca" 1 ranking =! [ "cat", 3 ]
    (TrieRanking.suggest "dig" 1 1 ranking).Head.Key =! "dog"
    (Trie.summarize 0 (fun _ n -> n) (+) trie |> TrieSummary.ofPrefix "car") =! 3

    (SequenceTrie.rankBy (fun _ name -> name) sequences
     |> SequenceTrieRanking.top [ 1 ] 1
     |> List.map snd)
    =! [ "b" ]

    (SequenceTrie.summarize "" (fun _ name -> name) (+) sequences
     |> SequenceTrieSummary.ofPrefix [ 1 ])
    =! "ab"

    (TrieSet.ofList [ "a/b"; "c" ] |> TrieSet.glob '/' "*" |> List.ofSeq) =! [ "c" ]

let private weights () =
    let weighted = WeightedTrie.ofLeaves [ [ 1; 2 ], 5.0; [ 3 ], 1.0 ]
    (WeightedTrie.union weighted weighted |> WeightedTrie.max) =! ([ 1; 2 ], 10.0)
    WeightedTrie.parse<int> (WeightedTrie.toText weighted) =! weighted

let private journals () =
    let folder = Directory.CreateTempSubdirectory()
    let path = Path.Combine(folder.FullName, "journal")
    let first = UndoHistory.startLimited 5 { Words = trie; Names = map }

    let second =
        first
        |> UndoHistory.update (fun state ->
            { state with
                Words = Trie.remove "cat" state.Words })

    using (TrieJournal.openFile path first) (TrieJournal.save second)
    TrieJournal.load<State> path =! second
    (second |> UndoHistory.undo |> UndoHistory.current) =! first.Current
    folder.Delete true

let run () =
    Release10.run ()
    maps ()
    methodValues ()
    options ()
    searches ()
    weights ()
    journals ()
