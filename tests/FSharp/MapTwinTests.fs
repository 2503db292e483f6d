/// Each function of the two map modules, beside its twin in `Map`.
module PersistentTrie.Tests.MapTwinTests

open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Testing

let private passes (limit: int) (key: #seq<char>) (value: int) = Seq.length key + value > limit

let private chosen limit key value =
    if passes limit key value then
        Some(text key, value)
    else
        None

let private bump (old: int option) =
    if old = Some 0 then None else Some(defaultArg old 7 + 1)

[<Property>]
let ``Trie agrees with Map`` (source: Trie<int>) (probe: TrieKey) (limit: int) =
    let pairs =
        Trie.toList source
        @ [ for key, _ in Trie.toSeqBack source |> Seq.truncate 2 -> key, 0 ]

    let table, trie = Map.ofList pairs, Trie.ofList pairs
    let plain (key, value) = text key, value

    let same (expected: Map<string, int>) actual =
        Map.toList expected =! List.map plain (Trie.toList actual)

    same table trie
    same (Map.ofSeq pairs) (Trie.ofSeq pairs)
    same (Map.ofArray (Array.ofList pairs)) (Trie.ofArray (Array.ofList pairs))
    same Map.empty<string, int> Trie.empty
    Map.toArray table =! Array.map plain (Trie.toArray trie)
    List.ofSeq (Map.toSeq table) =! [ for pair in Trie.toSeq trie -> plain pair ]
    List.ofSeq (Map.keys table) =! [ for key in Trie.keys trie -> text key ]
    List.ofSeq (Map.values table) =! List.ofSeq (Trie.values trie)
    (Map.count table, Map.isEmpty table) =! (Trie.count trie, Trie.isEmpty trie)

    for key in probe.Value :: List.map fst (List.truncate 2 (List.rev pairs)) do
        same (Map.add key 5 table) (Trie.add key 5 trie)
        same (Map.remove key table) (Trie.remove key trie)
        same (Map.change key bump table) (Trie.change key bump trie)

        (Map.containsKey key table, Map.tryFind key table)
        =! (Trie.containsKey key trie, Trie.tryFind key trie)

        outcome (fun () -> Map.find key table) =! outcome (fun () -> Trie.find key trie)

    Map.exists (passes limit) table =! Trie.exists (passes limit) trie
    Map.forall (passes limit) table =! Trie.forall (passes limit) trie
    Map.tryPick (chosen limit) table =! Trie.tryPick (chosen limit) trie

    Map.tryFindKey (passes limit) table
    =! Option.map text (Trie.tryFindKey (passes limit) trie)

    outcome (fun () -> Map.pick (chosen limit) table)
    =! outcome (fun () -> Trie.pick (chosen limit) trie)

    outcome (fun () -> Map.findKey (passes limit) table)
    =! outcome (fun () -> text (Trie.findKey (passes limit) trie))

    outcome (fun () -> Map.minKeyValue table)
    =! outcome (fun () -> plain (Trie.minKeyValue trie))

    outcome (fun () -> Map.maxKeyValue table)
    =! outcome (fun () -> plain (Trie.maxKeyValue trie))

    same (Map.filter (passes limit) table) (Trie.filter (passes limit) trie)
    same (Map.map (fun key value -> key.Length - value) table) (Trie.map (fun key value -> Seq.length key - value) trie)
    same (fst (Map.partition (passes limit) table)) (fst (Trie.partition (passes limit) trie))
    same (snd (Map.partition (passes limit) table)) (snd (Trie.partition (passes limit) trie))

    let push key value seen = (text key, value) :: seen

    Map.foldBack (fun key value seen -> (key, value) :: seen) table []
    =! Trie.foldBack push trie []

    Map.fold (fun seen key value -> (key, value) :: seen) [] table
    =! Trie.fold (fun seen key value -> push key value seen) [] trie

    let visited = ResizeArray()
    Trie.iter (fun key value -> visited.Add(text key, value)) trie
    Map.toList table =! List.ofSeq visited

[<Property>]
let ``SequenceTrie agrees with Map`` (source: Trie<int>) (probe: TrieKey) (limit: int) =
    let pairs =
        Trie.toList source
        @ [ for key, _ in Trie.toSeqBack source |> Seq.truncate 2 -> key, 0 ]

    let table, trie = Map.ofList pairs, SequenceTrie.ofList pairs
    let plain (key, value) = text key, value

    let same (expected: Map<string, int>) actual =
        Map.toList expected =! List.map plain (SequenceTrie.toList actual)

    same table trie
    same (Map.ofSeq pairs) (SequenceTrie.ofSeq pairs)
    same (Map.ofArray (Array.ofList pairs)) (SequenceTrie.ofArray (Array.ofList pairs))
    same Map.empty<string, int> SequenceTrie.empty
    Map.toArray table =! Array.map plain (SequenceTrie.toArray trie)

    List.ofSeq (Map.toSeq table)
    =! [ for pair in SequenceTrie.toSeq trie -> plain pair ]

    List.ofSeq (Map.keys table) =! [ for key in SequenceTrie.keys trie -> text key ]
    List.ofSeq (Map.values table) =! List.ofSeq (SequenceTrie.values trie)

    (Map.count table, Map.isEmpty table)
    =! (SequenceTrie.count trie, SequenceTrie.isEmpty trie)

    for key in probe.Value :: List.map fst (List.truncate 2 (List.rev pairs)) do
        same (Map.add key 5 table) (SequenceTrie.add key 5 trie)
        same (Map.remove key table) (SequenceTrie.remove key trie)
        same (Map.change key bump table) (SequenceTrie.change key bump trie)

        (Map.containsKey key table, Map.tryFind key table)
        =! (SequenceTrie.containsKey key trie, SequenceTrie.tryFind key trie)

        outcome (fun () -> Map.find key table)
        =! outcome (fun () -> SequenceTrie.find key trie)

    Map.exists (passes limit) table =! SequenceTrie.exists (passes limit) trie
    Map.forall (passes limit) table =! SequenceTrie.forall (passes limit) trie
    Map.tryPick (chosen limit) table =! SequenceTrie.tryPick (chosen limit) trie

    Map.tryFindKey (passes limit) table
    =! Option.map text (SequenceTrie.tryFindKey (passes limit) trie)

    outcome (fun () -> Map.pick (chosen limit) table)
    =! outcome (fun () -> SequenceTrie.pick (chosen limit) trie)

    outcome (fun () -> Map.findKey (passes limit) table)
    =! outcome (fun () -> text (SequenceTrie.findKey (passes limit) trie))

    outcome (fun () -> Map.minKeyValue table)
    =! outcome (fun () -> plain (SequenceTrie.minKeyValue trie))

    outcome (fun () -> Map.maxKeyValue table)
    =! outcome (fun () -> plain (SequenceTrie.maxKeyValue trie))

    same (Map.filter (passes limit) table) (SequenceTrie.filter (passes limit) trie)

    same
        (Map.map (fun key value -> key.Length - value) table)
        (SequenceTrie.map (fun key value -> Seq.length key - value) trie)

    same (fst (Map.partition (passes limit) table)) (fst (SequenceTrie.partition (passes limit) trie))
    same (snd (Map.partition (passes limit) table)) (snd (SequenceTrie.partition (passes limit) trie))

    let push key value seen = (text key, value) :: seen

    Map.foldBack (fun key value seen -> (key, value) :: seen) table []
    =! SequenceTrie.foldBack push trie []

    Map.fold (fun seen key value -> (key, value) :: seen) [] table
    =! SequenceTrie.fold (fun seen key value -> push key value seen) [] trie

    let visited = ResizeArray()
    SequenceTrie.iter (fun key value -> visited.Add(text key, value)) trie
    Map.toList table =! List.ofSeq visited
