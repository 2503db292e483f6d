namespace PersistentTrie

open System.Collections.Generic

/// A line of states with a current one. A limit is the most undo steps kept, and `Int32.MaxValue` is none. A negative
/// one raises ArgumentOutOfRangeException, as does an index that no state has.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module UndoHistory =
    /// A history of one state, with no limit. Any copy of a state is a step; `startWith` can compare by `=`. O(1).
    let start (initial: 'T) : UndoHistory<'T> = UndoHistory.Start initial

    /// A history of one state, with a limit. O(1).
    let startLimited (limit: int) (initial: 'T) : UndoHistory<'T> = UndoHistory.Start(initial, limit)

    /// A history in which a state that is equal to the current one, as by `HashIdentity.Structural`, is no step. O(1).
    let startWith (comparer: IEqualityComparer<'T>) (limit: int) (initial: 'T) : UndoHistory<'T> =
        UndoHistory.Start(initial, comparer, limit)

    /// A history of saved states, oldest first, that stands at the given one. O(steps).
    let restore (index: int) (limit: int) (versions: 'T seq) : UndoHistory<'T> =
        UndoHistory.Restore(versions, index, limit)

    /// Like `restore`, with a comparer for the commits to come. O(steps).
    let restoreWith (comparer: IEqualityComparer<'T>) (index: int) (limit: int) (versions: 'T seq) : UndoHistory<'T> =
        UndoHistory.Restore(versions, index, comparer, limit)

    /// The state that undo and redo have arrived at. O(log steps).
    let current (history: UndoHistory<'T>) : 'T = history.Current

    /// Every state, oldest first, with those that were undone. O(steps).
    let versions (history: UndoHistory<'T>) : 'T list = List.ofSeq history.Versions

    /// The place of the current state among the versions. O(1).
    let index (history: UndoHistory<'T>) : int = history.Index

    /// The most undo steps kept. O(1).
    let limit (history: UndoHistory<'T>) : int = history.Limit

    /// Whether there is an earlier state. O(1).
    let canUndo (history: UndoHistory<'T>) : bool = history.CanUndo

    /// Whether there is a state that was undone. O(1).
    let canRedo (history: UndoHistory<'T>) : bool = history.CanRedo

    /// Adds a step, and drops those that were undone, unless the state is the same as the current one. O(log steps).
    let commit (next: 'T) (history: UndoHistory<'T>) : UndoHistory<'T> = history.Commit next

    /// Commits what a function makes of the current state. O(log steps).
    let update (edit: 'T -> 'T) (history: UndoHistory<'T>) : UndoHistory<'T> = history.Commit(edit history.Current)

    /// Replaces the current state and adds no step. Otherwise like `commit`. O(log steps).
    let amend (next: 'T) (history: UndoHistory<'T>) : UndoHistory<'T> = history.Amend next

    /// Goes one state back, if there is one. O(log steps).
    let undo (history: UndoHistory<'T>) : UndoHistory<'T> = history.Undo()

    /// Goes one state forward, if there is one. O(log steps).
    let redo (history: UndoHistory<'T>) : UndoHistory<'T> = history.Redo()

    /// Undoes or redoes until one of the versions is current. O(log steps).
    let goTo (index: int) (history: UndoHistory<'T>) : UndoHistory<'T> = history.GoTo index

    /// Like `commit`, with a label for the step. O(log steps).
    let perform (label: string) (next: 'T) (history: UndoHistory<'T>) : UndoHistory<'T> = history.Perform(label, next)

    /// Like `perform`. Calls with one group, one after another, make one step with the first label. O(log steps).
    let performIn (group: string) (label: string) (next: 'T) (history: UndoHistory<'T>) : UndoHistory<'T> =
        history.Perform(label, next, group)

    /// Closes the open group, if there is one. O(1).
    let endGroup (history: UndoHistory<'T>) : UndoHistory<'T> = history.EndGroup()

    /// The history as it was before the open group, if there is one. O(1).
    let cancelGroup (history: UndoHistory<'T>) : UndoHistory<'T> = history.CancelGroup()

    /// The label of the step that `undo` would take back. O(log steps).
    let undoLabel (history: UndoHistory<'T>) : string option = Option.ofObj history.UndoLabel

    /// The label of the step that `redo` would make again. O(log steps).
    let redoLabel (history: UndoHistory<'T>) : string option = Option.ofObj history.RedoLabel

    /// The label of the step that led to one of the versions. The oldest has none. O(log steps).
    let labelAt (index: int) (history: UndoHistory<'T>) : string option = Option.ofObj (history.LabelAt index)

    /// Changes the current state, as for a selection. It adds no step, and the redo steps stay. O(log steps).
    let replace (current: 'T) (history: UndoHistory<'T>) : UndoHistory<'T> = history.Replace current

    /// Marks the current step as the one that the user saved, and ends an open group. O(1).
    let markClean (history: UndoHistory<'T>) : UndoHistory<'T> = history.MarkClean()

    /// Whether the current step is the one that `markClean` marked. O(1).
    let isClean (history: UndoHistory<'T>) : bool = history.IsClean

    /// Keeps at most this many undo steps from now on, and ends an open group. O(log steps).
    let withLimit (limit: int) (history: UndoHistory<'T>) : UndoHistory<'T> = history.WithLimit limit

    /// Keeps only the current state, with the limit, and with the mark if it is clean. O(log steps).
    let clearSteps (history: UndoHistory<'T>) : UndoHistory<'T> = history.ClearSteps()
