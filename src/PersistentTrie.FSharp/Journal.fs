namespace PersistentTrie

/// An undo history on disk. Its states may hold unions, and a `Map` with any type of key, unless the options have a
/// `Json`, which is used as it is. The functions raise what the methods of `TrieJournal` do.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieJournal =
    /// The options, with the defaults for F# if they have no `Json`. It must copy every other property.
    let internal withDefaultJson (options: TrieJournalOptions) : TrieJournalOptions =
        let given = if isNull options then TrieJournalOptions() else options

        if isNull given.Json then
            TrieJournalOptions(
                Json = JsonDefaults.options,
                MaxDecodedBytes = given.MaxDecodedBytes,
                FlushToDisk = given.FlushToDisk,
                SchemaVersion = given.SchemaVersion,
                Upgrades = given.Upgrades
            )
        else
            given

    /// Becomes the writer of a file, which starts with the history if it is new. Bind it with `use`. O(its length).
    let openFile (path: string) (initial: UndoHistory<'T>) : TrieJournal<'T> =
        TrieJournal.Open(path, initial, withDefaultJson null)

    /// Like `openFile`, with options.
    let openFileWith (options: TrieJournalOptions) (path: string) (initial: UndoHistory<'T>) : TrieJournal<'T> =
        TrieJournal.Open(path, initial, withDefaultJson options)

    /// The history in a file. It only reads, and may run beside the writer. O(its length).
    let load<'T> (path: string) : UndoHistory<'T> =
        TrieJournal.Load<'T>(path, withDefaultJson null)

    /// Like `load`, with options.
    let loadWith<'T> (options: TrieJournalOptions) (path: string) : UndoHistory<'T> =
        TrieJournal.Load<'T>(path, withDefaultJson options)

    /// The history of the last whole save before any damage. It only reads. O(the file's length).
    let salvage<'T> (path: string) : UndoHistory<'T> =
        TrieJournal.Salvage<'T>(path, withDefaultJson null)

    /// Like `salvage`, with options.
    let salvageWith<'T> (options: TrieJournalOptions) (path: string) : UndoHistory<'T> =
        TrieJournal.Salvage<'T>(path, withDefaultJson options)

    /// What was last saved. O(1).
    let history (journal: TrieJournal<'T>) : UndoHistory<'T> = journal.History

    /// The names that the file holds, and the types neither read nor write. O(their number).
    let unreadMembers (journal: TrieJournal<'T>) : string list = List.ofSeq journal.UnreadMembers

    /// The copy that was kept before a write that would lose data, once there is one. O(1).
    let backupPath (journal: TrieJournal<'T>) : string option = Option.ofObj journal.BackupPath

    /// Makes any history the file's, at the cost of what changed.
    let save (history: UndoHistory<'T>) (journal: TrieJournal<'T>) : unit = journal.Save history

    /// Atomically rewrites the file with only what its history needs. O(that size).
    let compact (journal: TrieJournal<'T>) : unit = journal.Compact()
