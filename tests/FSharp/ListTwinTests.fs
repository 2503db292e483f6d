/// Each function of the module `TrieList`, beside its twin in `List`.
module PersistentTrie.Tests.ListTwinTests

open System
open FsCheck.Xunit
open PersistentTrie
open Xunit

let private odd number = number % 2 <> 0

let private half number =
    if odd number then None else Some(number / 2)

/// A handler of `ArgumentException` catches the subclass that names an index.
let private caught f =
    outcome f
    |> Result.mapError (fun raised ->
        if raised.IsAssignableTo typeof<ArgumentException> then
            typeof<ArgumentException>
        else
            raised)

let private agree (list: TrieList<int>) theirs ours =
    caught (fun () -> theirs (List.ofSeq list)) =! caught (fun () -> ours list)

[<Property(EndSize = 20)>]
let ``The functions that give a value agree with List`` (list: TrieList<int>) (index: int) =
    let same theirs ours = agree list theirs ours
    same List.isEmpty TrieList.isEmpty
    same List.length TrieList.length
    same List.toArray TrieList.toArray
    same (List.item index) (TrieList.item index)
    same (List.tryItem index) (TrieList.tryItem index)
    same List.head TrieList.head
    same List.tryHead TrieList.tryHead
    same List.last TrieList.last
    same List.tryLast TrieList.tryLast
    same List.exactlyOne TrieList.exactlyOne
    same List.tryExactlyOne TrieList.tryExactlyOne
    same (List.fold (-) 1) (TrieList.fold (-) 1)
    same (List.reduce (-)) (TrieList.reduce (-))
    same (List.tryFindIndex odd) (TrieList.tryFindIndex odd)
    same (List.tryFindIndexBack odd) (TrieList.tryFindIndexBack odd)
    same (List.tryFind odd) (TrieList.tryFind odd)
    same (List.tryFindBack odd) (TrieList.tryFindBack odd)
    same (List.findIndex odd) (TrieList.findIndex odd)
    same (List.findIndexBack odd) (TrieList.findIndexBack odd)
    same (List.find odd) (TrieList.find odd)
    same (List.findBack odd) (TrieList.findBack odd)
    same (List.exists odd) (TrieList.exists odd)
    same (List.forall odd) (TrieList.forall odd)
    same (List.tryPick half) (TrieList.tryPick half)
    same (List.pick half) (TrieList.pick half)
    same (List.contains index) (TrieList.contains index)
    same List.min TrieList.min
    same List.max TrieList.max
    same (List.minBy abs) (TrieList.minBy abs)
    same (List.maxBy abs) (TrieList.maxBy abs)
    same List.sum TrieList.sum
    same (List.sumBy abs) (TrieList.sumBy abs)
    same (List.averageBy float) (TrieList.averageBy float)
    same (List.map float >> List.average) (TrieList.map float >> TrieList.average)
    same (fun items -> List.foldBack (-) items 1) (fun items -> TrieList.foldBack (-) items 1)

[<Property(EndSize = 20)>]
let ``The functions that give a list agree with List`` (list: TrieList<int>) (index: int) =
    let same theirs ours =
        agree list theirs (ours >> TrieList.toList)

    same List.tail TrieList.tail
    same (List.insertAt index 7) (TrieList.insertAt index 7)
    same (List.insertManyAt index [ 7; 8 ]) (TrieList.insertManyAt index [ 7; 8 ])
    same (List.removeAt index) (TrieList.removeAt index)
    same (List.updateAt index 7) (TrieList.updateAt index 7)
    same (List.truncate index) (TrieList.truncate index)
    same (List.take index) (TrieList.take index)
    same (List.skip index) (TrieList.skip index)
    same (List.scan (-) 1) (TrieList.scan (-) 1)
    same (List.takeWhile odd) (TrieList.takeWhile odd)
    same (List.skipWhile odd) (TrieList.skipWhile odd)
    same (List.filter odd) (TrieList.filter odd)
    same (List.where odd) (TrieList.where odd)
    same (List.map string) (TrieList.map string)
    same (List.mapi (-)) (TrieList.mapi (-))
    same (List.choose half) (TrieList.choose half)
    same List.indexed TrieList.indexed
    same List.pairwise TrieList.pairwise
    same List.distinct TrieList.distinct
    same (List.distinctBy abs) (TrieList.distinctBy abs)
    same (List.except [ index ]) (TrieList.except [ index ])
    same (List.countBy abs) (TrieList.countBy abs)
    same (List.countBy half) (TrieList.countBy half)
    same (List.countBy (fun n -> [| abs n |])) (TrieList.countBy (fun n -> [| abs n |]))
    same (List.collect (fun n -> [ n; 0 ])) (TrieList.collect (fun n -> [ n; 0 ]))
    same List.rev TrieList.rev
    same List.sort TrieList.sort
    same List.sortDescending TrieList.sortDescending
    same (List.sortBy abs) (TrieList.sortBy abs)
    same (List.sortByDescending abs) (TrieList.sortByDescending abs)
    same (List.sortWith (fun a b -> abs a - abs b)) (TrieList.sortWith (fun a b -> abs a - abs b))
    same (List.collect (List.replicate 2)) (TrieList.collect (TrieList.replicate 2))

    // Short lists are copied and long ones joined.
    let copies number = if number % 3 = 0 then 40 else 1

    same
        (List.collect (fun n -> List.replicate (copies n) n))
        (TrieList.collect (fun n -> TrieList.replicate (copies n) n))

    same (List.append (List.init 3 id)) (TrieList.append (TrieList.init 3 id))
    same (List.zip [ 1 ]) (TrieList.zip (TrieList.singleton 1))
    same (fun items -> List.map2 (-) items (List.rev items)) (fun items -> TrieList.map2 (-) items (TrieList.rev items))
    same (fun items -> items[index .. index + 3]) (fun items -> items[index .. index + 3])

    same (fun items -> items[..index] @ items[index..]) (fun items ->
        TrieList.concat [ items[..index]; items[index..] ])

    same (List.chunkBySize index) (TrieList.chunkBySize index >> TrieList.map TrieList.toList)

    same
        (List.groupBy (abs >> half))
        (TrieList.groupBy (abs >> half)
         >> TrieList.map (fun (key, items) -> key, TrieList.toList items))

    let both theirs ours =
        agree list theirs (ours >> fun (first, second) -> TrieList.toList first, TrieList.toList second)

    both (List.splitAt index) (TrieList.splitAt index)
    both (List.partition odd) (TrieList.partition odd)
    both (List.indexed >> List.unzip) (TrieList.indexed >> TrieList.unzip)

[<Property(EndSize = 20)>]
let ``The functions of runs and states agree with List`` (list: TrieList<int>) (count: int) =
    let same theirs ours =
        agree list theirs (ours >> TrieList.toList)

    let nested = TrieList.map TrieList.toList
    same (List.splitInto count) (TrieList.splitInto count >> nested)
    same (List.windowed count) (TrieList.windowed count >> nested)
    same (List.chunkBySize 2 >> List.transpose) (TrieList.chunkBySize 2 >> TrieList.transpose >> nested)
    same (List.removeManyAt 1 (abs count)) (TrieList.removeManyAt 1 (abs count))

    let rotated index = (index + abs count) % list.Count
    same (List.permute rotated) (TrieList.permute rotated)

    let down n = if n > 0 then Some(-n, n - 1) else None
    List.unfold down count =! TrieList.toList (TrieList.unfold down count)

    agree list (List.reduceBack (-)) (TrieList.reduceBack (-))
    same (fun items -> List.scanBack (-) items 1) (fun items -> TrieList.scanBack (-) items 1)

    let step a b = a * b, a - b
    let withState (results, state) = TrieList.toList results, state
    agree list (List.mapFold step 1) (TrieList.mapFold step 1 >> withState)
    agree list (fun items -> List.mapFoldBack step items 1) (fun items -> withState (TrieList.mapFoldBack step items 1))

    let sides n =
        if odd n then Choice1Of2 n else Choice2Of2(string n)

    let odds, evens = TrieList.partitionWith sides list

    List.partitionWith sides (List.ofSeq list)
    =! (List.ofSeq odds, List.ofSeq evens)

[<Property(EndSize = 200, MaxTest = 50)>]
let ``The functions of several lists agree with List`` (list: TrieList<int>) (extra: int option) =
    let other = List.rev (List.ofSeq list) @ Option.toList extra

    let same theirs ours =
        agree list (theirs other) (ours (TrieList.ofList other))

    let sameList theirs ours =
        same theirs (fun first -> ours first >> TrieList.toList)

    let mix a b c = a * 3 + b - c
    same (List.exists2 (>)) (TrieList.exists2 (>))
    same (List.forall2 (>=)) (TrieList.forall2 (>=))
    same (List.compareWith (-)) (TrieList.compareWith (-))
    same (List.compareWith (fun _ _ -> 0)) (TrieList.compareWith (fun _ _ -> 0))
    same (List.fold2 mix 1) (TrieList.fold2 mix 1)
    same (fun a b -> List.foldBack2 mix a b 1) (fun a b -> TrieList.foldBack2 mix a b 1)
    sameList (List.mapi2 mix) (TrieList.mapi2 mix)
    sameList List.allPairs TrieList.allPairs
    sameList (fun a b -> List.map3 mix a b b) (fun a b -> TrieList.map3 mix a b b)
    sameList (fun a b -> List.zip3 a b b) (fun a b -> TrieList.zip3 a b b)

    let calls walk first second =
        let seen = ResizeArray()
        walk seen.Add first second
        List.ofSeq seen

    same
        (calls (fun see -> List.iter2 (fun a b -> see (a - b))))
        (calls (fun see -> TrieList.iter2 (fun a b -> see (a - b))))

    same
        (calls (fun see -> List.iteri2 (fun i a b -> see (mix i a b))))
        (calls (fun see -> TrieList.iteri2 (fun i a b -> see (mix i a b))))

    let negated, texts = TrieList.map (~-) list, TrieList.map string list
    (list, negated, texts) =! TrieList.unzip3 (TrieList.zip3 list negated texts)

[<Fact>]
let ``An edit that changes nothing gives the list itself`` () =
    let list = TrieList.init 100 (fun index -> $"{index:D2}")

    for edit in
        [ TrieList.sort
          TrieList.sortBy int
          TrieList.sortByDescending (int >> (~-))
          TrieList.sortWith compare
          TrieList.distinct
          TrieList.distinctBy int
          TrieList.except [ "absent" ]
          TrieList.partition (fun _ -> true) >> fst
          TrieList.mapi (fun index _ -> $"{index:D2}")
          TrieList.mapFold (fun state item -> item, state) 0 >> fst
          TrieList.choose Some
          TrieList.permute id ] do
        Assert.Same(list, edit list)

    // Equal is not identical.
    let rescaled =
        TrieList.ofList [ 1.0m; 2.0m ]
        |> TrieList.mapi (fun index item -> [ item; 2.00m ][index])

    [ "1.0"; "2.00" ] =! [ for item in rescaled -> string item ]

[<Fact>]
let ``A list is edited and walked in order`` () =
    let list = TrieList.empty |> TrieList.add 1 |> TrieList.add 2 |> TrieList.add 3
    [ 2; 3; 1 ] =! (list |> TrieList.move 0 2 |> TrieList.toSeq |> List.ofSeq)
    TrieList.singleton 3 =! TrieList.removeManyAt 0 2 list

    let seen = ResizeArray()
    TrieList.iter seen.Add list
    TrieList.iteri (fun index item -> seen.Add(index * item)) list
    [ 1; 2; 3; 0; 2; 6 ] =! List.ofSeq seen

[<Fact>]
let ``A function that needs an element says that the list is empty`` () =
    for needsOne in [ TrieList.head; TrieList.last; TrieList.tail >> TrieList.length ] do
        let refusal =
            Assert.Throws<ArgumentException>("list", (fun () -> needsOne TrieList.empty |> ignore))

        Assert.Contains("empty", refusal.Message)

[<Property(EndSize = 10)>]
let ``Equality, order and diffs take the items structurally`` (a: int array list) (b: int array list) =
    let ours, theirs = TrieList.ofList a, TrieList.ofList b
    let copy = TrieList.map Array.copy ours
    (a = b, sign (compare a b)) =! (ours = theirs, sign (compare ours theirs))

    (true, hash ours, true)
    =! (ours = copy, hash copy, Seq.isEmpty (TrieList.diff ours copy))

    theirs =! TrieList.apply (TrieList.diff ours theirs) copy

[<Fact>]
let ``The module has the functions of List, with their parameters, except those that draw random numbers`` () =
    let theirs = functionsOf typeof<Set<int>> "Microsoft.FSharp.Collections.ListModule"
    let ours = functionsOf typeof<TrieOptionExtensions> "PersistentTrie.TrieListModule"
    let names = Set.map (fun (name: string, _, _) -> name)

    // Our collect has a type parameter more, since its function may give any sequence.
    Set [ "add"; "apply"; "collect"; "diff"; "move"; "ofList"; "toList" ]
    =! names (ours - theirs)

    // List.nth is obsolete.
    Set [ "collect"; "nth" ]
    =! Set.filter (fun (name: string) -> not (name.StartsWith "random")) (names (theirs - ours))
