/// The modules of undo, rankings, paths and weighted tries.
module PersistentTrie.Tests.ModuleTests

open System.IO
open PersistentTrie
open Xunit

[<Fact>]
let ``A history moves through a pipeline`` () =
    let history =
        UndoHistory.startLimited 2 1
        |> UndoHistory.commit 2
        |> UndoHistory.update ((*) 2)
        |> UndoHistory.commit 5
        |> UndoHistory.amend 6
        |> UndoHistory.undo

    UndoHistory.restore 1 2 [ 2; 4; 6 ] =! history

    ([ 2; 4; 6 ], 1, 2, 4)
    =! (UndoHistory.versions history, UndoHistory.index history, UndoHistory.limit history, UndoHistory.current history)

    (false, false)
    =! (history |> UndoHistory.goTo 0 |> UndoHistory.canUndo, history |> UndoHistory.redo |> UndoHistory.canRedo)

    for structural in
        [ UndoHistory.startWith HashIdentity.Structural 9 [| 1 |]
          UndoHistory.restoreWith HashIdentity.Structural 0 9 [ [| 1 |] ] ] do
        Assert.Same(structural, UndoHistory.commit [| 1 |] structural)

[<Fact>]
let ``Histories compare their states by content`` () =
    let history first last =
        UndoHistory.start (Trie.singleton "a" [| first |])
        |> UndoHistory.commit (Trie.singleton "a" [| last |])

    history 1 2 =! history 1 2
    hash (history 1 2) =! hash (history 1 2)
    UndoHistory.start [| 1 |] =! UndoHistory.start [| 1 |]
    hash (UndoHistory.start [| 1 |]) =! hash (UndoHistory.start [| 1 |])

    for other in [ history 0 2; history 1 3; UndoHistory.undo (history 1 2) ] do
        Assert.False((history 1 2 = other))

[<Fact>]
let ``A journal saves and loads`` () =
    let path, options = Path.GetTempFileName(), TrieJournalOptions(FlushToDisk = false)
    let next = UndoHistory.start TrieSet.empty |> UndoHistory.update (TrieSet.add "a")

    do
        use journal = TrieJournal.openFile path (UndoHistory.start TrieSet.empty)
        journal |> TrieJournal.save next
        TrieJournal.compact journal

    do
        use journal =
            TrieJournal.openFileWith options path (UndoHistory.start TrieSet.empty)

        [ next; next; next ]
        =! [ TrieJournal.history journal
             TrieJournal.load path
             TrieJournal.loadWith options path ]

    File.Delete path

[<Fact>]
let ``Merges resolve, and compare arrays by content`` () =
    let theirs (conflict: TrieConflict<_, _>) = conflict.Theirs
    let side a b = [ "same", [| a |]; "split", [| b |] ]

    side 1 3
    =! Trie.toList (Trie.mergeWith theirs (Trie.ofList (side 0 0)) (Trie.ofList (side 1 2)) (Trie.ofList (side 0 3)))

    side 1 3
    =! TrieMap.toList (
        TrieMap.mergeWith theirs (TrieMap.ofList (side 0 0)) (TrieMap.ofList (side 1 2)) (TrieMap.ofList (side 0 3))
    )

    SequenceTrie.ofList (side 1 3)
    =! SequenceTrie.mergeWith
        theirs
        (SequenceTrie.ofList (side 0 0))
        (SequenceTrie.ofList (side 1 2))
        (SequenceTrie.ofList (side 0 3))

    set [ "c" ]
    =! set (TrieSet.merge (TrieSet.ofList [ "a"; "b" ]) (TrieSet.ofList [ "b" ]) (TrieSet.ofList [ "a"; "c" ]))

    let trie =
        Trie.ofMap (Map(side 0 0))
        |> Trie.forceApply [ TrieChange.Updated("split", [| 9 |], [| 3 |]) ]

    Map(side 0 3) =! Trie.toMap trie

    (true, Some [| 3 |], None)
    =! (Trie.containsValue [| 3 |] trie, trie.TryFind "split", trie.Change("same", fun _ -> None).TryFind "same")

[<Fact>]
let ``Rankings and summaries give tuples`` () =
    let words = Trie.ofList [ "tea", 5; "ten", 9; "the", 20 ]
    let ranking = words |> Trie.rankBy (fun _ count -> count)
    [ "ten", 9 ] =! TrieRanking.top "te" 1 ranking

    [ "tea", 30; "ten", 9 ]
    =! List.ofSeq (
        ranking
        |> TrieRanking.forVersion (Trie.add "tea" 30 words)
        |> TrieRanking.ranked "te"
    )

    [ "the" ] =! [ for found in TrieRanking.suggest "teh" 1 1 ranking -> found.Key ]

    let summary = words |> Trie.summarize 0 (fun _ count -> count) (+)

    (14, 9)
    =! (TrieSummary.ofPrefix "te" summary,
        summary
        |> TrieSummary.forVersion (Trie.remove "tea" words)
        |> TrieSummary.ofPrefix "te")

    (words, words) =! (TrieRanking.trie ranking, TrieSummary.trie summary)

    let grams = SequenceTrie.ofList [ [ "to"; "be" ], 2; [ "to"; "do" ], 3 ]

    let more = SequenceTrie.add [ "to"; "go" ] 4 grams
    let best = grams |> SequenceTrie.rankBy (fun _ count -> count)
    let totals = grams |> SequenceTrie.summarize 0 (fun _ count -> count) (+)

    (grams, grams)
    =! (SequenceTrieRanking.trie best, SequenceTrieSummary.trie totals)

    [ 3 ] =! List.map snd (SequenceTrieRanking.top [ "to" ] 1 best)

    [ 4; 3; 2 ]
    =! [ for _, count in best |> SequenceTrieRanking.forVersion more |> SequenceTrieRanking.ranked [] -> count ]

    5 =! SequenceTrieSummary.ofPrefix [ "to" ] totals

    9
    =! (totals
        |> SequenceTrieSummary.forVersion more
        |> SequenceTrieSummary.ofPrefix [ "to" ])

[<Fact>]
let ``Paths go by whole segments`` () =
    let files = TrieSet.ofList [ "a/x.js"; "a/y/z.js"; "ab/x.js" ]
    let sizes = Trie.ofList [ for file in files -> file, file.Length ]

    let both expected (inSet: seq<string>) (inTrie: seq<string>) =
        (expected, expected) =! (List.ofSeq inSet, List.ofSeq inTrie)

    both
        [ "a/x.js"; "a/y/z.js" ]
        (TrieSet.startingWithSegments '/' "a" files)
        (Trie.startingWithSegments '/' "a" sizes).Keys

    both
        [ "ab/x.js" ]
        (TrieSet.removeStartingWithSegments '/' "a" files)
        (Trie.removeStartingWithSegments '/' "a" sizes).Keys

    both
        [ "ab/x.js"; "c/x.js"; "c/y/z.js" ]
        (TrieSet.replaceSegmentPrefix '/' "a" "c" files)
        (Trie.replaceSegmentPrefix '/' "a" "c" sizes).Keys

    both [ "a/x.js"; "a/y/" ] (TrieSet.list '/' "a/" files) [ for item in Trie.list '/' "a/" sizes -> item.Path ]

    both
        [ "a/y/" ]
        (TrieSet.listAfter '/' "a/" "a/x.js" files)
        [ for item in Trie.listAfter '/' "a/" "a/x.js" sizes -> item.Path ]

    both [ "a/x.js"; "ab/x.js" ] (TrieSet.glob '/' "*/*.js" files) (Trie.glob '/' "*/*.js" sizes |> Seq.map fst)
    both [ "a/x.js" ] (TrieSet.prefixesAt "./a/x.json" 2 files) (Trie.prefixesAt "./a/x.json" 2 sizes |> Seq.map fst)

    both
        [ "a/x.js" ]
        [ for found in TrieSet.findSimilarWithTranspositions "a/x.sj" 1 files -> found.Key ]
        [ for found in Trie.findSimilarWithTranspositions "a/x.sj" 1 sizes -> found.Key ]

[<Fact>]
let ``Weighted tries are built and read with tuples and options`` () =
    let tree = WeightedTrie.ofLeaves [ [ 1; 2 ], 0.5; [ 3 ], 4.0 ]
    let inner = WeightedTrie.branch [ 2, WeightedTrie.leaf 0.5 ]

    tree
    =! (WeightedTrie.leaf 0.0
        |> WeightedTrie.setAt [ 1 ] inner
        |> WeightedTrie.addChild 3 (WeightedTrie.leaf 4.0))

    [ 1, inner; 3, WeightedTrie.leaf 4.0 ] =! WeightedTrie.children tree

    (2, ([ 3 ], 4.0), false)
    =! (WeightedTrie.leafCount tree, WeightedTrie.max tree, WeightedTrie.isLeaf tree)

    (Some 0.5, None)
    =! (WeightedTrie.tryFind [ 1; 2 ] tree |> Option.bind WeightedTrie.tryWeight, WeightedTrie.tryFind [ 9 ] tree)

    inner =! WeightedTrie.follow [ 1; 9 ] tree

    [ [ 3 ], 8.0; [ 12 ], 1.0 ]
    =! List.ofSeq (
        WeightedTrie.union tree tree
        |> WeightedTrie.compressPaths (fun upper lower -> 10 * upper + lower)
        |> WeightedTrie.leaves
    )

    Some 4.0 =! (WeightedTrie.toSequenceTrie tree).TryFind [ 3 ]

    let path, writer = Path.GetTempFileName(), new StringWriter()
    WeightedTrie.writeTo writer tree
    File.WriteAllText(path, WeightedTrie.toText tree)

    [ tree; tree; tree ]
    =! [ WeightedTrie.parse (string writer)
         WeightedTrie.read (new StringReader(string writer))
         WeightedTrie.load path ]

    File.Delete path
