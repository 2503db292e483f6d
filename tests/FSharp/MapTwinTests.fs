/// Each function of the two map modules, beside its twin in `Map`.
module PersistentTrie.Tests.MapTwinTests

open System.Collections.Generic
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

type private Entry = string * int

/// A module's functions as a value, so that one property serves every module.
[<NoEquality; NoComparison>]
type private Twin<'Trie, 'Key> =
    { empty: 'Trie
      ofList: Entry list -> 'Trie
      ofSeq: Entry seq -> 'Trie
      ofArray: Entry array -> 'Trie
      toList: 'Trie -> ('Key * int) list
      toSeq: 'Trie -> ('Key * int) seq
      toArray: 'Trie -> ('Key * int) array
      keys: 'Trie -> ICollection<'Key>
      values: 'Trie -> ICollection<int>
      count: 'Trie -> int
      isEmpty: 'Trie -> bool
      add: string -> int -> 'Trie -> 'Trie
      remove: string -> 'Trie -> 'Trie
      change: string -> (int option -> int option) -> 'Trie -> 'Trie
      containsKey: string -> 'Trie -> bool
      tryFind: string -> 'Trie -> int option
      find: string -> 'Trie -> int
      exists: ('Key -> int -> bool) -> 'Trie -> bool
      forall: ('Key -> int -> bool) -> 'Trie -> bool
      tryPick: ('Key -> int -> Entry option) -> 'Trie -> Entry option
      pick: ('Key -> int -> Entry option) -> 'Trie -> Entry
      tryFindKey: ('Key -> int -> bool) -> 'Trie -> 'Key option
      findKey: ('Key -> int -> bool) -> 'Trie -> 'Key
      minKeyValue: 'Trie -> 'Key * int
      maxKeyValue: 'Trie -> 'Key * int
      filter: ('Key -> int -> bool) -> 'Trie -> 'Trie
      map: ('Key -> int -> int) -> 'Trie -> 'Trie
      partition: ('Key -> int -> bool) -> 'Trie -> 'Trie * 'Trie
      fold: (Entry list -> 'Key -> int -> Entry list) -> Entry list -> 'Trie -> Entry list
      foldBack: ('Key -> int -> Entry list -> Entry list) -> 'Trie -> Entry list -> Entry list
      iter: ('Key -> int -> unit) -> 'Trie -> unit }

let private agreesWithMap (twin: Twin<'Trie, #seq<char>>) (source: Trie<int>) (probe: TrieKey) (limit: int) =
    let pairs =
        Trie.toList source
        @ [ for key, _ in Trie.toSeqBack source |> Seq.truncate 2 -> key, 0 ]

    let table, trie = Map.ofList pairs, twin.ofList pairs
    let plain (key, value) = text key, value

    let same (expected: Map<string, int>) actual =
        Map.toList expected =! List.map plain (twin.toList actual)

    same table trie
    same (Map.ofSeq pairs) (twin.ofSeq pairs)
    same (Map.ofArray (Array.ofList pairs)) (twin.ofArray (Array.ofList pairs))
    same Map.empty<string, int> twin.empty
    Map.toArray table =! Array.map plain (twin.toArray trie)
    List.ofSeq (Map.toSeq table) =! [ for pair in twin.toSeq trie -> plain pair ]
    List.ofSeq (Map.keys table) =! [ for key in twin.keys trie -> text key ]
    List.ofSeq (Map.values table) =! List.ofSeq (twin.values trie)
    (Map.count table, Map.isEmpty table) =! (twin.count trie, twin.isEmpty trie)

    for key in probe.Value :: List.map fst (List.truncate 2 (List.rev pairs)) do
        same (Map.add key 5 table) (twin.add key 5 trie)
        same (Map.remove key table) (twin.remove key trie)
        same (Map.change key bump table) (twin.change key bump trie)

        (Map.containsKey key table, Map.tryFind key table)
        =! (twin.containsKey key trie, twin.tryFind key trie)

        outcome (fun () -> Map.find key table) =! outcome (fun () -> twin.find key trie)

    Map.exists (passes limit) table =! twin.exists (passes limit) trie
    Map.forall (passes limit) table =! twin.forall (passes limit) trie
    Map.tryPick (chosen limit) table =! twin.tryPick (chosen limit) trie

    Map.tryFindKey (passes limit) table
    =! Option.map text (twin.tryFindKey (passes limit) trie)

    outcome (fun () -> Map.pick (chosen limit) table)
    =! outcome (fun () -> twin.pick (chosen limit) trie)

    outcome (fun () -> Map.findKey (passes limit) table)
    =! outcome (fun () -> text (twin.findKey (passes limit) trie))

    outcome (fun () -> Map.minKeyValue table)
    =! outcome (fun () -> plain (twin.minKeyValue trie))

    outcome (fun () -> Map.maxKeyValue table)
    =! outcome (fun () -> plain (twin.maxKeyValue trie))

    same (Map.filter (passes limit) table) (twin.filter (passes limit) trie)
    same (Map.map (fun key value -> key.Length - value) table) (twin.map (fun key value -> Seq.length key - value) trie)
    same (fst (Map.partition (passes limit) table)) (fst (twin.partition (passes limit) trie))
    same (snd (Map.partition (passes limit) table)) (snd (twin.partition (passes limit) trie))

    let push key value seen = (text key, value) :: seen

    Map.foldBack (fun key value seen -> (key, value) :: seen) table []
    =! twin.foldBack push trie []

    Map.fold (fun seen key value -> (key, value) :: seen) [] table
    =! twin.fold (fun seen key value -> push key value seen) [] trie

    let visited = ResizeArray()
    twin.iter (fun key value -> visited.Add(text key, value)) trie
    Map.toList table =! List.ofSeq visited

[<Property>]
let ``Trie agrees with Map`` source probe limit =
    let twin =
        { empty = Trie.empty
          ofList = Trie.ofList
          ofSeq = Trie.ofSeq
          ofArray = Trie.ofArray
          toList = Trie.toList
          toSeq = Trie.toSeq
          toArray = Trie.toArray
          keys = Trie.keys
          values = Trie.values
          count = Trie.count
          isEmpty = Trie.isEmpty
          add = Trie.add
          remove = Trie.remove
          change = Trie.change
          containsKey = Trie.containsKey
          tryFind = Trie.tryFind
          find = Trie.find
          exists = Trie.exists
          forall = Trie.forall
          tryPick = Trie.tryPick
          pick = Trie.pick
          tryFindKey = Trie.tryFindKey
          findKey = Trie.findKey
          minKeyValue = Trie.minKeyValue
          maxKeyValue = Trie.maxKeyValue
          filter = Trie.filter
          map = Trie.map
          partition = Trie.partition
          fold = Trie.fold
          foldBack = Trie.foldBack
          iter = Trie.iter }

    agreesWithMap twin source probe limit

[<Property>]
let ``SequenceTrie agrees with Map`` source probe limit =
    let twin =
        { empty = SequenceTrie.empty
          ofList = SequenceTrie.ofList
          ofSeq = SequenceTrie.ofSeq
          ofArray = SequenceTrie.ofArray
          toList = SequenceTrie.toList
          toSeq = SequenceTrie.toSeq
          toArray = SequenceTrie.toArray
          keys = SequenceTrie.keys
          values = SequenceTrie.values
          count = SequenceTrie.count
          isEmpty = SequenceTrie.isEmpty
          add = SequenceTrie.add
          remove = SequenceTrie.remove
          change = SequenceTrie.change
          containsKey = SequenceTrie.containsKey
          tryFind = SequenceTrie.tryFind
          find = SequenceTrie.find
          exists = SequenceTrie.exists
          forall = SequenceTrie.forall
          tryPick = SequenceTrie.tryPick
          pick = SequenceTrie.pick
          tryFindKey = SequenceTrie.tryFindKey
          findKey = SequenceTrie.findKey
          minKeyValue = SequenceTrie.minKeyValue
          maxKeyValue = SequenceTrie.maxKeyValue
          filter = SequenceTrie.filter
          map = SequenceTrie.map
          partition = SequenceTrie.partition
          fold = SequenceTrie.fold
          foldBack = SequenceTrie.foldBack
          iter = SequenceTrie.iter }

    agreesWithMap twin source probe limit
