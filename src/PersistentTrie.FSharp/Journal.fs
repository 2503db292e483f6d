namespace PersistentTrie

/// An undo history on disk. The functions raise what the methods of `TrieJournal` do.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieJournal =
    /// Becomes the writer of a file, which starts with the history if it is new. Bind it with `use`. O(its length).
    let openFile (path: string) (initial: UndoHistory<'T>) : TrieJournal<'T> = TrieJournal.Open(path, initial)

    /// Like `openFile`, with options.
    let openFileWith (options: TrieJournalOptions) (path: string) (initial: UndoHistory<'T>) : TrieJournal<'T> =
        TrieJournal.Open(path, initial, options)

    /// The history in a file. It only reads, and may run beside the writer. O(its length).
    let load<'T> (path: string) : UndoHistory<'T> = TrieJournal.Load<'T> path

    /// Like `load`, with options.
    let loadWith<'T> (options: TrieJournalOptions) (path: string) : UndoHistory<'T> =
        TrieJournal.Load<'T>(path, options)

    /// What was last saved. O(1).
    let history (journal: TrieJournal<'T>) : UndoHistory<'T> = journal.History

    /// Makes any history the file's, at the cost of what changed.
    let save (history: UndoHistory<'T>) (journal: TrieJournal<'T>) : unit = journal.Save history

    /// Atomically rewrites the file with only what its history needs. O(that size).
    let compact (journal: TrieJournal<'T>) : unit = journal.Compact()
