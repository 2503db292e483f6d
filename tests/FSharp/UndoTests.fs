/// Labels, groups and the clean mark, through the module.
module PersistentTrie.Tests.UndoTests

open PersistentTrie
open Xunit

let private undone =
    UndoHistory.start 0
    |> UndoHistory.perform "One" 1
    |> UndoHistory.perform "Two" 2
    |> UndoHistory.undo

let private dragging =
    undone
    |> UndoHistory.performIn "drag" "Move" 5
    |> UndoHistory.performIn "drag" "Other" 6

[<Fact>]
let ``Labels are options`` () =
    (Some "One", Some "Two")
    =! (UndoHistory.undoLabel undone, UndoHistory.redoLabel undone)

    [ None; Some "One"; Some "Two" ]
    =! [ for i in 0..2 -> UndoHistory.labelAt i undone ]

    let committed = UndoHistory.commit 3 undone

    (None, None)
    =! (UndoHistory.undoLabel committed, UndoHistory.redoLabel committed)

[<Fact>]
let ``A group is one step until it is ended or cancelled`` () =
    UndoHistory.perform "Move" 6 undone =! dragging
    undone =! UndoHistory.cancelGroup dragging
    dragging =! (dragging |> UndoHistory.endGroup |> UndoHistory.cancelGroup)

[<Fact>]
let ``Replacing keeps the redo steps and the mark`` () =
    let replaced = undone |> UndoHistory.markClean |> UndoHistory.replace 8
    [ 0; 8; 2 ] =! UndoHistory.versions replaced

    [ false; true; false ]
    =! List.map UndoHistory.isClean [ undone; replaced; UndoHistory.redo replaced ]

[<Fact>]
let ``A limit and clearing drop steps`` () =
    let limited = UndoHistory.withLimit 0 undone
    ([ 1; 2 ], 0) =! (UndoHistory.versions limited, UndoHistory.limit limited)
    UndoHistory.start 1 =! UndoHistory.clearSteps undone

[<Fact>]
let ``Labels and the mark count for structural equality`` () =
    let labelled label =
        UndoHistory.start [| 0 |] |> UndoHistory.perform label [| 1 |]

    labelled "A" =! labelled "A"
    Assert.False((labelled "A" = labelled "B"))
    Assert.False((labelled "A" = UndoHistory.markClean (labelled "A")))
