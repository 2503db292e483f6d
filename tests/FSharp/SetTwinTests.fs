/// Each function of the set module, beside its twin in `Set`.
module PersistentTrie.Tests.SetTwinTests

open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Testing

let private same expected actual =
    Set.toList expected =! TrieSet.toList actual

[<Property>]
let ``Functions of one set agree with Set`` (trie: TrieSet) (probe: TrieKey) (limit: byte) =
    let model = Set.ofSeq trie
    let passes (key: string) = key.Length >= int limit % 9
    let keys = probe.Value :: List.ofSeq (TrieSet.toSeqBack trie)

    same Set.empty TrieSet.empty
    same (Set.singleton probe.Value) (TrieSet.singleton probe.Value)
    same (Set.ofList keys) (TrieSet.ofList keys)
    same (Set.ofSeq keys) (TrieSet.ofSeq keys)
    same (Set.ofArray (Array.ofList keys)) (TrieSet.ofArray (Array.ofList keys))
    Set.toArray model =! TrieSet.toArray trie
    List.ofSeq (Set.toSeq model) =! List.ofSeq (TrieSet.toSeq trie)

    (Set.count model, Set.isEmpty model)
    =! (TrieSet.count trie, TrieSet.isEmpty trie)

    for key in List.truncate 2 keys do
        same (Set.add key model) (TrieSet.add key trie)
        same (Set.remove key model) (TrieSet.remove key trie)
        Set.contains key model =! TrieSet.contains key trie

    (Set.exists passes model, Set.forall passes model)
    =! (TrieSet.exists passes trie, TrieSet.forall passes trie)

    same (Set.filter passes model) (TrieSet.filter passes trie)
    same (fst (Set.partition passes model)) (fst (TrieSet.partition passes trie))
    same (snd (Set.partition passes model)) (snd (TrieSet.partition passes trie))

    let sort key =
        if passes key then Choice1Of2(key + "!") else Choice2Of2 key

    same (fst (Set.partitionWith sort model)) (fst (TrieSet.partitionWith sort trie))
    same (snd (Set.partitionWith sort model)) (snd (TrieSet.partitionWith sort trie))
    same (Set.map (Seq.truncate 3 >> text) model) (TrieSet.map (Seq.truncate 3 >> text) trie)

    Set.fold (fun seen key -> key :: seen) [] model
    =! TrieSet.fold (fun seen key -> key :: seen) [] trie

    Set.foldBack (fun key seen -> key :: seen) model []
    =! TrieSet.foldBack (fun key seen -> key :: seen) trie []

    outcome (fun () -> Set.minElement model)
    =! outcome (fun () -> TrieSet.minElement trie)

    outcome (fun () -> Set.maxElement model)
    =! outcome (fun () -> TrieSet.maxElement trie)

    let visited = ResizeArray()
    TrieSet.iter visited.Add trie
    Set.toList model =! List.ofSeq visited

[<Property>]
let ``Functions of several sets agree with Set`` (first: TrieSet) (second: TrieSet) =
    let tries = [ first; second; TrieSet.union first second ]

    for a, b in List.allPairs tries tries do
        let x, y = Set.ofSeq a, Set.ofSeq b
        same (Set.union x y) (TrieSet.union a b)
        same (Set.intersect x y) (TrieSet.intersect a b)
        same (Set.difference x y) (TrieSet.difference a b)
        same ((x - y) + (y - x)) (TrieSet.symmetricDifference a b)

        (Set.isSubset x y, Set.isProperSubset x y)
        =! (TrieSet.isSubset a b, TrieSet.isProperSubset a b)

        (Set.isSuperset x y, Set.isProperSuperset x y)
        =! (TrieSet.isSuperset a b, TrieSet.isProperSuperset a b)

        (x = y, sign (compare x y)) =! (a = b, sign (compare a b))

    for some in [ []; tries ] do
        let models = List.map Set.ofSeq some
        same (Set.unionMany models) (TrieSet.unionMany some)

        outcome (fun () -> List.ofSeq (Set.intersectMany models))
        =! outcome (fun () -> List.ofSeq (TrieSet.intersectMany some))
