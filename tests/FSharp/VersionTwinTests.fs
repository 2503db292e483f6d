/// What the three map modules add to `Map`, beside the same thing done with a `Map`.
module PersistentTrie.Tests.VersionTwinTests

open System
open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Testing
open Xunit

/// Arrays, and fresh ones in every map, so that only structural equality finds two values equal.
type private Model = Map<string, int array>

let private copy (model: Model) = Map.map (fun _ -> Array.copy) model

/// A module's functions as a value, so that one property serves every module.
[<NoEquality; NoComparison>]
type private Twin<'Map, 'Key> =
    { ofMap: Model -> 'Map
      toMap: 'Map -> Model
      diff: 'Map -> 'Map -> TrieChange<'Key, int array> seq
      apply: TrieChange<'Key, int array> seq -> 'Map -> 'Map
      forceApply: TrieChange<'Key, int array> seq -> 'Map -> 'Map
      merge: 'Map -> 'Map -> 'Map -> TrieMergeResult<'Map, 'Key, int array>
      mergeWith: (TrieConflict<'Key, int array> -> TrieChange<'Key, int array>) -> 'Map -> 'Map -> 'Map -> 'Map
      union: 'Map -> 'Map -> 'Map
      unionWith: ('Key -> int array -> int array -> int array) -> 'Map -> 'Map -> 'Map
      intersect: 'Map -> 'Map -> 'Map
      intersectWith: ('Key -> int array -> int array -> int array) -> 'Map -> 'Map -> 'Map
      difference: 'Map -> 'Map -> 'Map
      containsValue: int array -> 'Map -> bool
      tryFind: 'Map -> string -> int array option
      change: 'Map -> string -> (int array option -> int array option) -> 'Map }

let private agreesWithMap (twin: Twin<'Map, #seq<char>>) (family: TrieFamily<int>) (probe: TrieKey) =
    let version index =
        Map [ for KeyValue(key, value) in family.Versions[index] -> key, [| value |] ]

    let ancestor, ours, theirs = version 0, version 1, version 2
    let keys = set [ yield! ancestor.Keys; yield! ours.Keys; yield! theirs.Keys ]
    let make = copy >> twin.ofMap
    let a, o, t = make ancestor, make ours, make theirs

    let gives (rule: string -> int array option) actual =
        Map
            [ for key in keys do
                  for value in Option.toList (rule key) -> key, value ]
        =! twin.toMap actual

    let changed (side: Model) key =
        side.TryFind key <> ancestor.TryFind key

    let preferring (first: Model) (second: Model) key =
        (if changed first key then first else second).TryFind key

    let joined key =
        Option.map2 Array.append (ours.TryFind key) (theirs.TryFind key)

    let either key =
        theirs.TryFind key |> Option.orElse (ours.TryFind key)

    gives ancestor.TryFind a

    List.filter (changed ours) (Set.toList keys)
    =! [ for change in twin.diff a o -> text change.Key ]

    o =! twin.apply (twin.diff a o) (make ancestor)
    Assert.Same(a, twin.apply [] a)
    gives (preferring ours theirs) (twin.forceApply (twin.diff a o) t)

    if Set.exists (fun key -> changed ours key && changed theirs key) keys then
        Error typeof<InvalidOperationException>
        =! outcome (fun () -> twin.apply (twin.diff a o) t)

    gives (preferring ours theirs) (twin.merge a o t).Merged
    gives (preferring theirs ours) (twin.mergeWith _.Theirs a o t)

    [ for key in keys do
          if changed ours key && changed theirs key && ours.TryFind key <> theirs.TryFind key then
              key ]
    =! [ for conflict in (twin.merge a o t).Conflicts -> text conflict.Key ]

    gives either (twin.union o t)
    gives (fun key -> joined key |> Option.orElse (either key)) (twin.unionWith (fun _ -> Array.append) o t)
    gives (fun key -> ours.TryFind key |> Option.filter (fun _ -> theirs.ContainsKey key)) (twin.intersect o t)
    gives joined (twin.intersectWith (fun _ -> Array.append) o t)
    gives (fun key -> ours.TryFind key |> Option.filter (fun _ -> not (theirs.ContainsKey key))) (twin.difference o t)
    Seq.contains [| 1 |] ours.Values =! twin.containsValue [| 1 |] o

    let toggle old =
        if Option.isSome old then None else Some [| 7 |]

    for key in probe.Value :: List.truncate 1 (List.ofSeq ours.Keys) do
        ours.TryFind key =! twin.tryFind o key
        ours.Change(key, toggle) =! twin.toMap (twin.change o key toggle)

[<Property(EndSize = 40)>]
let ``Trie's versions agree with Map`` family probe =
    let twin =
        { ofMap = Trie.ofMap
          toMap = Trie.toMap
          diff = Trie.diff
          apply = Trie.apply
          forceApply = Trie.forceApply
          merge = Trie.merge
          mergeWith = Trie.mergeWith
          union = Trie.union
          unionWith = Trie.unionWith
          intersect = Trie.intersect
          intersectWith = Trie.intersectWith
          difference = Trie.difference
          containsValue = Trie.containsValue
          tryFind = fun map key -> map.TryFind key
          change = fun map key f -> map.Change(key, f) }

    agreesWithMap twin family probe

[<Property(EndSize = 40)>]
let ``TrieMap's versions agree with Map`` family probe =
    let twin =
        { ofMap = TrieMap.ofMap
          toMap = TrieMap.toMap
          diff = TrieMap.diff
          apply = TrieMap.apply
          forceApply = TrieMap.forceApply
          merge = TrieMap.merge
          mergeWith = TrieMap.mergeWith
          union = TrieMap.union
          unionWith = TrieMap.unionWith
          intersect = TrieMap.intersect
          intersectWith = TrieMap.intersectWith
          difference = TrieMap.difference
          containsValue = TrieMap.containsValue
          tryFind = fun map key -> map.TryFind key
          change = fun map key f -> map.Change(key, f) }

    agreesWithMap twin family probe

[<Property(EndSize = 40)>]
let ``SequenceTrie's versions agree with Map`` family probe =
    let twin =
        { ofMap = Map.toSeq >> SequenceTrie.ofSeq
          toMap = fun trie -> Map [ for key, value in SequenceTrie.toSeq trie -> text key, value ]
          diff = SequenceTrie.diff
          apply = SequenceTrie.apply
          forceApply = SequenceTrie.forceApply
          merge = SequenceTrie.merge
          mergeWith = SequenceTrie.mergeWith
          union = SequenceTrie.union
          unionWith = SequenceTrie.unionWith
          intersect = SequenceTrie.intersect
          intersectWith = SequenceTrie.intersectWith
          difference = SequenceTrie.difference
          containsValue = SequenceTrie.containsValue
          tryFind = fun map key -> map.TryFind key
          change = fun map key f -> map.Change(key, f) }

    agreesWithMap twin family probe

[<Property>]
let ``Order by position agrees with a sorted list`` (table: TrieMap<int, int>) (key: int) =
    let pairs = TrieMap.toList table
    let below, rest = List.partition (fun (other, _) -> other < key) pairs
    let isHeld = List.exists (fst >> (=) key) rest

    List.rev pairs =! List.ofSeq (TrieMap.toSeqBack table)

    (List.tryHead pairs, List.tryLast pairs)
    =! (TrieMap.tryMin table, TrieMap.tryMax table)

    List.tryFindBack (fun (other, _) -> other <= key) pairs
    =! TrieMap.tryFloor key table

    List.tryFind (fun (other, _) -> other > key) pairs
    =! TrieMap.tryHigher key table

    (if isHeld then below.Length else ~~~below.Length) =! TrieMap.indexOf key table
    pairs =! List.init pairs.Length (fun index -> TrieMap.entryAt index table)

[<Fact>]
let ``A Map has its own order, and applying keeps a map's comparers`` () =
    let pairs = [ "a", 1; "B", 2 ]
    let trie = Trie.ofList pairs |> Trie.withComparer StringComparer.OrdinalIgnoreCase

    let table =
        TrieMap.ofList pairs |> TrieMap.withComparer StringComparer.OrdinalIgnoreCase

    (pairs, pairs) =! (Trie.toList trie, TrieMap.toList table)
    (Map pairs, Map pairs) =! (Trie.toMap trie, TrieMap.toMap table)

    let removal = [ TrieChange.Removed("A", 1) ]

    (Trie.remove "a" trie, TrieMap.remove "a" table)
    =! (Trie.apply removal trie, TrieMap.apply removal table)

[<Fact>]
let ``Only a TrieMap takes the null key of a Map`` () =
    let source = Map.add (null: string) 1 Map.empty
    source =! TrieMap.toMap (TrieMap.ofMap source)
    Error typeof<ArgumentNullException> =! outcome (fun () -> Trie.ofMap source)
