/// Uses every module of 1.0.0, and the forms of a method call that F# resolves in its own way.
module Release10

open System
open System.Collections.Generic
open System.IO
open FsCheck
open PersistentTrie
open PersistentTrie.Testing

let (=!) actual expected =
    if actual <> expected then
        failwithf "Expected %A, but got %A." expected actual

let holds (property: 'T -> bool) =
    let config = Config.QuickThrowOnFailure.WithMaxTest(10).WithReplay(1UL, 3UL)
    Check.One(config.WithQuietOnSuccess(true).WithArbitrary [ typeof<TrieArbitraries> ], property)

let trie = Trie.ofList [ "car", 1; "card", 2; "cat", 3; "dog", 4 ]
let keys = TrieSet.ofList [ "car"; "cat"; "dog" ]
let sequences = SequenceTrie.ofList [ [ 1 ], "a"; [ 1; 2 ], "b" ]

let private tries () =
    (Trie.empty |> Trie.add "a" 1) =! Trie.singleton "a" 1
    (trie |> Trie.change "cat" (Option.map ((+) 1)) |> Trie.tryFind "cat") =! Some 4

    (trie |> Trie.startingWith "car" |> Trie.map (fun _ n -> -n) |> Trie.toList)
    =! [ "car", -1; "card", -2 ]

    Trie.fold (fun sum _ n -> sum + n) 0 trie =! 10
    (trie |> Trie.partition (fun _ n -> n > 2) ||> Trie.union) =! trie
    Trie.tryLongestPrefix "cards" trie =! Some("card", 2)
    Trie.tryFloor "cb" trie =! Some(Trie.entryAt 2 trie)

    (trie |> Trie.withComparer StringComparer.OrdinalIgnoreCase |> Trie.find "CAT")
    =! 3

    (Trie.findSimilar "dot" 1 trie |> Seq.exactlyOne).Key =! "dog"
    (Trie.rankBy (fun _ n -> n) trie).Top("ca", 1).[0].Key =! "cat"
    (Trie.summarize 0 (fun _ n -> n) (+) trie).Of "ca" =! 6
    (Trie.scout "car" trie |> snd).Value =! 1

let private sets () =
    (keys |> TrieSet.add "ant" |> TrieSet.before "cat" |> TrieSet.toList)
    =! [ "ant"; "car" ]

    TrieSet.unionMany [ keys; TrieSet.empty ] =! TrieSet.intersect keys keys
    TrieSet.isSubset (TrieSet.startingWith "ca" keys) keys =! true
    (TrieSet.findMatches "?o*" keys |> List.ofSeq) =! [ TrieSet.maxElement keys ]
    Map.find (TrieSet.ofSeq keys) (Map.ofList [ keys, 1 ]) =! 1

let private sequenceTries () =
    SequenceTrie.tryFind [ 1; 2 ] sequences =! Some "b"

    (sequences
     |> SequenceTrie.add [| 3 |] "c"
     |> SequenceTrie.removeStartingWith [ 1 ]
     |> SequenceTrie.count)
    =! 1

    sequences.ContainsKey [ 1; 2 ] =! sequences.ContainsKey [| 1; 2 |]

let private versions () =
    let newer = trie |> Trie.remove "car" |> Trie.add "cat" 9 |> Trie.add "eel" 5

    let describe change =
        match change with
        | Added(key, _) -> "+" + key
        | Removed(key, _) -> "-" + key
        | Updated(key, before, after) -> $"{key} {before} {after}"

    (Trie.diff trie newer |> Seq.map describe |> List.ofSeq)
    =! [ "-car"; "cat 3 9"; "+eel" ]

    Trie.apply (Trie.diff trie newer) trie =! (Trie.merge trie newer trie).Merged
    UndoHistory.Start(trie).Commit(newer).Undo().Current =! trie

// With no annotation, each of these needs its method to have one overload that fits.
let private methodValues () =
    let setItem, remove, entryAt, diff =
        trie.SetItem, trie.Remove, trie.EntryAt, trie.Diff

    let add, keyAt = keys.Add, keys.KeyAt
    let commit = UndoHistory.Start(0).Commit
    let without key = trie.Remove key
    let alphabet letters = Alphabet.Of letters
    (diff (setItem ("a", 0)) |> Seq.length) =! 1
    remove (entryAt 0).Key =! without "car"
    add (keyAt 0) =! keys
    (commit 1).Current =! 1
    (alphabet "ab").Letters =! "ab"
    List.map trie.IndexOf [ "car"; "dog" ] =! [ 0; 3 ]

// F# turns out parameters into tuples and lambdas into delegates, and prefers any overload to a params one.
let private calls () =
    trie.TryGetValue "cat" =! (true, 3)
    (trie.TryGetLongestPrefix "cards" |> snd).Key =! "card"
    trie.Filter(fun _ n -> n > 3).Count =! 1
    trie.WithComparers null =! trie.WithComparers(null, null)
    Trie.Create(KeyValuePair("a", 1), KeyValuePair("b", 2)).Count =! 2
    TrieSet.Create("a", "b") =! TrieSet.Create [| "a"; "b" |]
    [ for KeyValue(_, n) in trie + trie -> n ] =! [ 1; 2; 3; 4 ]

    let weighted = WeightedTrie.Branch [ KeyValuePair(1, WeightedTrie.Leaf<int> 2.0) ]
    WeightedTrie.Parse<int>(weighted.ToText()).Max.Weight =! 2.0

    use stream = new MemoryStream()
    TrieArchive.Write(stream, [ trie ], (fun writer (n: int) -> writer.Write n))
    stream.Position <- 0L

    List.ofSeq (TrieArchive.Read(stream, (fun reader -> reader.ReadInt32())))
    =! [ trie ]

let private properties () =
    holds (fun (trie: Trie<int list>, key: TrieKey) -> not (Trie.containsKey key.Value (Trie.remove key.Value trie)))
    holds (fun (family: TrieFamily<int>) -> family.Ancestor = family.Versions[0])

let run () =
    tries ()
    sets ()
    sequenceTries ()
    versions ()
    methodValues ()
    calls ()
    properties ()
