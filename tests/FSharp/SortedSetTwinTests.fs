/// Each function of the sorted set's module, beside its twin in `Set`, on several kinds of element.
module PersistentTrie.Tests.SortedSetTwinTests

open FsCheck.Xunit
open PersistentTrie
open Xunit

type Shape =
    | Dot
    | Line of length: int * label: string
    | Group of Shape list

type Id = { Major: byte; Tags: Set<string> }

let private same expected actual =
    Set.toList expected =! TrieSortedSet.toList actual

let private agreeOnOne (set: TrieSortedSet<'T>) (probe: 'T) =
    let model = TrieSortedSet.toSet set
    let passes element = element < probe
    let elements = probe :: List.ofSeq (TrieSortedSet.toSeqBack set)

    same model set
    same Set.empty<'T> TrieSortedSet.empty<'T>
    same model (TrieSortedSet.ofSet model)
    same (Set.singleton probe) (TrieSortedSet.singleton probe)
    same (Set.ofList elements) (TrieSortedSet.ofList elements)
    same (Set.ofList elements) (TrieSortedSet.ofArray (Array.ofList elements))
    Set.toArray model =! TrieSortedSet.toArray set
    Set.toList model =! List.ofSeq (TrieSortedSet.toSeq set)
    Set.count model =! TrieSortedSet.count set
    Set.isEmpty model =! TrieSortedSet.isEmpty set

    for element in List.truncate 2 elements do
        same (Set.add element model) (TrieSortedSet.add element set)
        same (Set.remove element model) (TrieSortedSet.remove element set)
        Set.contains element model =! TrieSortedSet.contains element set

    Set.exists passes model =! TrieSortedSet.exists passes set
    Set.forall passes model =! TrieSortedSet.forall passes set
    same (Set.filter passes model) (TrieSortedSet.filter passes set)
    same (snd (Set.partition passes model)) (snd (TrieSortedSet.partition passes set))
    same (Set.map passes model) (TrieSortedSet.map passes set)

    let sort element =
        if passes element then
            Choice1Of2 [ element ]
        else
            Choice2Of2 element

    same (fst (Set.partitionWith sort model)) (fst (TrieSortedSet.partitionWith sort set))
    same (snd (Set.partitionWith sort model)) (snd (TrieSortedSet.partitionWith sort set))

    List.rev (Set.toList model)
    =! TrieSortedSet.fold (fun seen element -> element :: seen) [] set

    Set.toList model
    =! TrieSortedSet.foldBack (fun element seen -> element :: seen) set []

    outcome (fun () -> Set.minElement model, Set.maxElement model)
    =! outcome (fun () -> TrieSortedSet.minElement set, TrieSortedSet.maxElement set)

    let visited = ResizeArray()
    TrieSortedSet.iter visited.Add set
    Set.toList model =! List.ofSeq visited

let private agreeOnTwo (first: TrieSortedSet<'T>) (second: TrieSortedSet<'T>) =
    let sets = [ first; second; first + second ]

    for a, b in List.allPairs sets sets do
        let x, y = Set.ofSeq a, Set.ofSeq b
        same (x + y) (TrieSortedSet.union a b)
        same (x - y) (a - b)
        same (Set.intersect x y) (TrieSortedSet.intersect a b)
        same (Set.difference x y) (TrieSortedSet.difference a b)
        same ((x - y) + (y - x)) (TrieSortedSet.symmetricDifference a b)
        Set.isSubset x y =! TrieSortedSet.isSubset a b
        Set.isProperSubset x y =! TrieSortedSet.isProperSubset a b
        Set.isSuperset x y =! TrieSortedSet.isSuperset a b
        Set.isProperSuperset x y =! TrieSortedSet.isProperSuperset a b
        (x = y, sign (compare x y)) =! (a = b, sign (compare a b))
        hash a =! hash (TrieSortedSet.ofSet x)
        b =! TrieSortedSet.apply (TrieSortedSet.diff a b) a
        b =! TrieSortedSet.merge a a b

    for some in [ []; sets ] do
        let models = List.map Set.ofSeq some
        same (Set.unionMany models) (TrieSortedSet.unionMany some)

        outcome (fun () -> List.ofSeq (Set.intersectMany models))
        =! outcome (fun () -> List.ofSeq (TrieSortedSet.intersectMany some))

let private agree first second probe =
    agreeOnOne first probe
    agreeOnTwo first second

[<Property>]
let ``Numbers agree with Set`` (first: TrieSortedSet<int>) second probe = agree first second probe

[<Property(EndSize = 20)>]
let ``Strings agree with Set`` (first: TrieSortedSet<string>) second probe = agree first second probe

[<Property(EndSize = 12)>]
let ``Unions agree with Set`` (first: TrieSortedSet<Shape>) second probe = agree first second probe

[<Property(EndSize = 12)>]
let ``Records agree with Set`` (first: TrieSortedSet<Id>) second probe = agree first second probe

[<Property(EndSize = 12)>]
let ``Tuples of options and arrays agree with Set`` (first: TrieSortedSet<int option * string array>) second probe =
    agree first second probe

[<Property(EndSize = 12)>]
let ``Sets of sets agree with Set`` (first: TrieSortedSet<TrieSortedSet<byte>>) second probe = agree first second probe

[<Fact>]
let ``The module has every function of Set`` () =
    let theirs = functionsOf typeof<Set<int>> "Microsoft.FSharp.Collections.SetModule"

    let ours =
        functionsOf typeof<TrieOptionExtensions> "PersistentTrie.TrieSortedSetModule"

    Assert.InRange(theirs.Count, 30, 50)
    Set.empty =! theirs - ours

[<Fact>]
let ``The functions of order find neighbours and parts`` () =
    let set = TrieSortedSet.ofList [ 10; 20; 30 ]

    [ Some 20; Some 20; Some 10; Some 30 ]
    =! [ TrieSortedSet.tryFloor 20 set
         TrieSortedSet.tryCeiling 20 set
         TrieSortedSet.tryLower 20 set
         TrieSortedSet.tryHigher 20 set ]

    (1, 30) =! (TrieSortedSet.indexOf 20 set, TrieSortedSet.item 2 set)
    same (Set [ 20; 30 ]) (TrieSortedSet.from 20 set)
    same (Set [ 10 ]) (TrieSortedSet.before 20 set)
    same (Set [ 20 ]) (TrieSortedSet.range 11 30 set)

    let descending = ComparisonIdentity.FromFunction(fun a b -> compare b a)
    [ 30; 20; 10 ] =! List.ofSeq (TrieSortedSet.withComparer descending set)

[<Fact>]
let ``Sets of strings have diff and apply too`` () =
    let older, newer = TrieSet.ofList [ "a" ], TrieSet.ofList [ "b" ]
    let changes = TrieSet.diff older newer
    [ TrieSetChange.Removed "a"; TrieSetChange.Added "b" ] =! List.ofSeq changes
    newer =! TrieSet.apply changes older
