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
        (List.groupBy abs)
        (TrieList.groupBy abs
         >> TrieList.map (fun (key, items) -> key, TrieList.toList items))

    let both theirs ours =
        agree list theirs (ours >> fun (first, second) -> TrieList.toList first, TrieList.toList second)

    both (List.splitAt index) (TrieList.splitAt index)
    both (List.partition odd) (TrieList.partition odd)
    both (List.indexed >> List.unzip) (TrieList.indexed >> TrieList.unzip)

[<Fact>]
let ``A list is edited and walked in order`` () =
    let list = TrieList.empty |> TrieList.add 1 |> TrieList.add 2 |> TrieList.add 3
    [ 2; 3; 1 ] =! (list |> TrieList.move 0 2 |> TrieList.toSeq |> List.ofSeq)
    TrieList.singleton 3 =! TrieList.removeManyAt 0 2 list

    let seen = ResizeArray()
    TrieList.iter seen.Add list
    TrieList.iteri (fun index item -> seen.Add(index * item)) list
    [ 1; 2; 3; 0; 2; 6 ] =! List.ofSeq seen

[<Property(EndSize = 10)>]
let ``Equality, order and diffs take the items structurally`` (a: int array list) (b: int array list) =
    let ours, theirs = TrieList.ofList a, TrieList.ofList b
    let copy = TrieList.map Array.copy ours
    (a = b, sign (compare a b)) =! (ours = theirs, sign (compare ours theirs))

    (true, hash ours, true)
    =! (ours = copy, hash copy, Seq.isEmpty (TrieList.diff ours copy))

    theirs =! TrieList.apply (TrieList.diff ours theirs) copy

[<Fact>]
let ``A function that List has too takes the same parameters`` () =
    let theirs = functionsOf typeof<Set<int>> "Microsoft.FSharp.Collections.ListModule"
    let nameOf (name, _, _) = name

    Set [ "add"; "apply"; "diff"; "move"; "ofList"; "toList" ]
    =! Set.map
        nameOf
        (functionsOf typeof<TrieOptionExtensions> "PersistentTrie.TrieListModule"
         - theirs)
