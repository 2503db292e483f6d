/// Each function of the F# modules that walks a collection, and its twin in F#'s own, on the same items.
module PersistentTrie.Benchmarks.Loops

open System
open PersistentTrie

/// Each side walks all the collections once.
type Loop =
    { Name: string
      Ours: Action
      Twin: Action }

let private seen = ref 0
let private isEven number = number % 2 = 0
let private never number = number < 0
let private always number = number >= 0

let private over (collections: 'C array) (walk: 'C -> 'Result) =
    // A result that is kept cannot be optimised away.
    let kept = ref Unchecked.defaultof<'Result>

    Action(fun () ->
        for collection in collections do
            kept.Value <- walk collection)

let private ofMaps
    (maps: 'M array)
    (iter, fold, foldBack, tryPick, tryFindKey, exists, forall, filter, partition, map, toSeq, toList, toArray)
    =
    [ "iter", over maps (iter (fun _ value -> seen.Value <- value))
      "fold", over maps (fold (fun sum _ value -> sum + value) 0)
      "foldBack", over maps (fun table -> foldBack (fun _ value sum -> sum + value) table 0)
      "tryPick", over maps (tryPick (fun _ value -> if never value then Some value else None))
      "tryFindKey", over maps (tryFindKey (fun _ value -> never value))
      "exists", over maps (exists (fun _ value -> never value))
      "forall", over maps (forall (fun _ value -> always value))
      "filter", over maps (filter (fun _ value -> isEven value))
      "partition", over maps (partition (fun _ value -> isEven value))
      "map", over maps (map (fun _ value -> value + 1))
      "toSeq", over maps (toSeq >> Seq.sumBy (fun (_, value: int) -> value % 8))
      "toList", over maps toList
      "toArray", over maps toArray ]

let inline private ofSets
    (sets: 'S array)
    (read: 'T -> int)
    (iter, fold, foldBack, exists, forall, filter, partition, map, toSeq, toList, toArray)
    =
    [ "iter", over sets (iter (fun item -> seen.Value <- read item))
      "fold", over sets (fold (fun sum item -> sum + read item) 0)
      "foldBack", over sets (fun set -> foldBack (fun item sum -> sum + read item) set 0)
      "exists", over sets (exists (fun item -> never (read item)))
      "forall", over sets (forall (fun item -> always (read item)))
      "filter", over sets (filter (fun item -> isEven (read item)))
      "partition", over sets (partition (fun item -> isEven (read item)))
      "map", over sets (map (fun (item: 'T) -> item))
      "toSeq", over sets (toSeq >> Seq.sumBy (fun item -> read item % 8))
      "toList", over sets toList
      "toArray", over sets toArray ]

let private ofTheirMaps (keys: 'Key array array) =
    ofMaps
        (keys |> Array.map (Array.mapi (fun index key -> key, index) >> Map.ofArray))
        (Map.iter,
         Map.fold,
         Map.foldBack,
         Map.tryPick,
         Map.tryFindKey,
         Map.exists,
         Map.forall,
         Map.filter,
         Map.partition,
         Map.map,
         Map.toSeq,
         Map.toList,
         Map.toArray)

let inline private ofTheirSets (items: 'T array array) read =
    ofSets
        (Array.map Set.ofArray items)
        read
        (Set.iter,
         Set.fold,
         Set.foldBack,
         Set.exists,
         Set.forall,
         Set.filter,
         Set.partition,
         Set.map,
         Set.toSeq,
         Set.toList,
         Set.toArray)

let private ofLists (numbers: int array array) =
    let ours, twins = Array.map TrieList.ofArray numbers, Array.map List.ofArray numbers

    let loop name our twin =
        { Name = $"TrieList.{name}"
          Ours = over ours our
          Twin = over twins twin }

    let twice walk items = walk items items
    let runningSum sum item = sum, sum + item
    let seeBoth first second = seen.Value <- first + second
    let addBoth sum first second = sum + first + second

    let byParity item =
        if isEven item then Choice1Of2 item else Choice2Of2 item

    [ loop "iter" (TrieList.iter (fun item -> seen.Value <- item)) (List.iter (fun item -> seen.Value <- item))
      loop
          "iteri"
          (TrieList.iteri (fun index item -> seen.Value <- index + item))
          (List.iteri (fun index item -> seen.Value <- index + item))
      loop "fold" (TrieList.fold (+) 0) (List.fold (+) 0)
      loop "foldBack" (fun items -> TrieList.foldBack (+) items 0) (fun items -> List.foldBack (+) items 0)
      loop "reduce" (TrieList.reduce (+)) (List.reduce (+))
      loop "exists" (TrieList.exists never) (List.exists never)
      loop "forall" (TrieList.forall always) (List.forall always)
      loop "contains" (TrieList.contains -1) (List.contains -1)
      loop "tryFind" (TrieList.tryFind never) (List.tryFind never)
      loop "tryFindBack" (TrieList.tryFindBack never) (List.tryFindBack never)
      loop "tryFindIndex" (TrieList.tryFindIndex never) (List.tryFindIndex never)
      loop
          "tryPick"
          (TrieList.tryPick (fun item -> if never item then Some item else None))
          (List.tryPick (fun item -> if never item then Some item else None))
      loop "sum" TrieList.sum List.sum
      loop "sumBy" (TrieList.sumBy (fun item -> item / 2)) (List.sumBy (fun item -> item / 2))
      loop "max" TrieList.max List.max
      loop "minBy" (TrieList.minBy (fun item -> item / 2)) (List.minBy (fun item -> item / 2))
      loop "map" (TrieList.map ((+) 1)) (List.map ((+) 1))
      loop "mapi" (TrieList.mapi (+)) (List.mapi (+))
      loop "map2" (fun items -> TrieList.map2 (+) items items) (fun items -> List.map2 (+) items items)
      loop "filter" (TrieList.filter isEven) (List.filter isEven)
      loop
          "choose"
          (TrieList.choose (fun item -> if isEven item then Some item else None))
          (List.choose (fun item -> if isEven item then Some item else None))
      loop "partition" (TrieList.partition isEven) (List.partition isEven)
      loop "collect" (TrieList.collect TrieList.singleton) (List.collect List.singleton)
      loop "collect of fours" (TrieList.collect (TrieList.replicate 4)) (List.collect (List.replicate 4))
      loop "scan" (TrieList.scan (+) 0) (List.scan (+) 0)
      loop "takeWhile" (TrieList.takeWhile always) (List.takeWhile always)
      loop "indexed" TrieList.indexed List.indexed
      loop "pairwise" TrieList.pairwise List.pairwise
      loop "zip" (fun items -> TrieList.zip items items) (fun items -> List.zip items items)
      loop "rev" TrieList.rev List.rev
      loop "distinct" TrieList.distinct List.distinct
      loop "countBy" (TrieList.countBy (fun item -> item % 8)) (List.countBy (fun item -> item % 8))
      loop "groupBy" (TrieList.groupBy (fun item -> item % 8)) (List.groupBy (fun item -> item % 8))
      loop "sort" TrieList.sort List.sort
      loop "sortBy" (TrieList.sortBy (fun item -> item / 2)) (List.sortBy (fun item -> item / 2))
      loop "sortWith" (TrieList.sortWith compare) (List.sortWith compare)
      loop "reduceBack" (TrieList.reduceBack (+)) (List.reduceBack (+))
      loop "scanBack" (fun items -> TrieList.scanBack (+) items 0) (fun items -> List.scanBack (+) items 0)
      loop "mapFold" (TrieList.mapFold runningSum 0) (List.mapFold runningSum 0)
      loop "partitionWith" (TrieList.partitionWith byParity) (List.partitionWith byParity)
      loop "windowed" (TrieList.windowed 4) (List.windowed 4)
      loop "splitInto" (TrieList.splitInto 4) (List.splitInto 4)
      loop "permute" (TrieList.permute (fun index -> index ^^^ 1)) (List.permute (fun index -> index ^^^ 1))
      loop "iter2" (twice (TrieList.iter2 seeBoth)) (twice (List.iter2 seeBoth))
      loop "fold2" (twice (TrieList.fold2 addBoth 0)) (twice (List.fold2 addBoth 0))
      loop "exists2" (twice (TrieList.exists2 (<))) (twice (List.exists2 (<)))
      loop "compareWith" (twice (TrieList.compareWith compare)) (twice (List.compareWith compare))
      loop "toArray" TrieList.toArray List.toArray ]

/// For several collections' worth of distinct words, and of distinct numbers that are not negative.
let all (words: string array array) (numbers: int array array) : Loop list =
    let entriesOf (keys: 'Key array array) =
        keys |> Array.map (Array.mapi (fun index key -> key, index))

    let paired name ours twins =
        [ for (loop, our), (_, twin) in List.zip ours twins ->
              { Name = $"{name}.{loop}"
                Ours = our
                Twin = twin } ]

    let letters = words |> Array.map (Array.map Seq.toArray)

    [ yield!
          paired
              "Trie"
              (ofMaps
                  (Array.map Trie.ofArray (entriesOf words))
                  (Trie.iter,
                   Trie.fold,
                   Trie.foldBack,
                   Trie.tryPick,
                   Trie.tryFindKey,
                   Trie.exists,
                   Trie.forall,
                   Trie.filter,
                   Trie.partition,
                   Trie.map,
                   Trie.toSeq,
                   Trie.toList,
                   Trie.toArray))
              (ofTheirMaps words)
      yield!
          paired
              "SequenceTrie"
              (ofMaps
                  (Array.map SequenceTrie.ofArray (entriesOf letters))
                  (SequenceTrie.iter,
                   SequenceTrie.fold,
                   SequenceTrie.foldBack,
                   SequenceTrie.tryPick,
                   SequenceTrie.tryFindKey,
                   SequenceTrie.exists,
                   SequenceTrie.forall,
                   SequenceTrie.filter,
                   SequenceTrie.partition,
                   SequenceTrie.map,
                   SequenceTrie.toSeq,
                   SequenceTrie.toList,
                   SequenceTrie.toArray))
              (ofTheirMaps letters)
      yield!
          paired
              "TrieMap"
              (ofMaps
                  (Array.map TrieMap.ofArray (entriesOf numbers))
                  (TrieMap.iter,
                   TrieMap.fold,
                   TrieMap.foldBack,
                   TrieMap.tryPick,
                   TrieMap.tryFindKey,
                   TrieMap.exists,
                   TrieMap.forall,
                   TrieMap.filter,
                   TrieMap.partition,
                   TrieMap.map,
                   TrieMap.toSeq,
                   TrieMap.toList,
                   TrieMap.toArray))
              (ofTheirMaps numbers)
      yield!
          paired
              "TrieDictionary"
              (ofMaps
                  (Array.map TrieDictionary.ofArray (entriesOf numbers))
                  (TrieDictionary.iter,
                   TrieDictionary.fold,
                   TrieDictionary.foldBack,
                   TrieDictionary.tryPick,
                   TrieDictionary.tryFindKey,
                   TrieDictionary.exists,
                   TrieDictionary.forall,
                   TrieDictionary.filter,
                   TrieDictionary.partition,
                   TrieDictionary.map,
                   TrieDictionary.toSeq,
                   TrieDictionary.toList,
                   TrieDictionary.toArray))
              (ofTheirMaps numbers)
      yield!
          paired
              "TrieSet"
              (ofSets
                  (Array.map TrieSet.ofArray words)
                  String.length
                  (TrieSet.iter,
                   TrieSet.fold,
                   TrieSet.foldBack,
                   TrieSet.exists,
                   TrieSet.forall,
                   TrieSet.filter,
                   TrieSet.partition,
                   TrieSet.map,
                   TrieSet.toSeq,
                   TrieSet.toList,
                   TrieSet.toArray))
              (ofTheirSets words String.length)
      yield!
          paired
              "TrieSortedSet"
              (ofSets
                  (Array.map TrieSortedSet.ofArray numbers)
                  id
                  (TrieSortedSet.iter,
                   TrieSortedSet.fold,
                   TrieSortedSet.foldBack,
                   TrieSortedSet.exists,
                   TrieSortedSet.forall,
                   TrieSortedSet.filter,
                   TrieSortedSet.partition,
                   TrieSortedSet.map,
                   TrieSortedSet.toSeq,
                   TrieSortedSet.toList,
                   TrieSortedSet.toArray))
              (ofTheirSets numbers id)
      yield!
          paired
              "TrieHashSet"
              (ofSets
                  (Array.map TrieHashSet.ofArray numbers)
                  id
                  (TrieHashSet.iter,
                   TrieHashSet.fold,
                   TrieHashSet.foldBack,
                   TrieHashSet.exists,
                   TrieHashSet.forall,
                   TrieHashSet.filter,
                   TrieHashSet.partition,
                   TrieHashSet.map,
                   TrieHashSet.toSeq,
                   TrieHashSet.toList,
                   TrieHashSet.toArray))
              (ofTheirSets numbers id)
      yield! ofLists numbers ]
