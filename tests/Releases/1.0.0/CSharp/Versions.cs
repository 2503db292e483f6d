using PersistentTrie;

namespace Consumer;

internal static class Versions
{
    public static void Run()
    {
        Trie<int> older = Tries.Sample, newer = older.SetItem("cat", 9);
        TrieChange<string, int> change = older.Diff(newer).Single();
        Expect.That(change is { Kind: TrieChangeKind.Updated, Key: "cat", OldValue: 3, NewValue: 9 });
        Expect.That(change == TrieChange.Updated("cat", 3, 9) && newer.Apply([change.Invert()]) == older);
        Expect.That(TrieChange.Added("a", 1).Invert() == TrieChange.Removed("a", 1));

        TrieMergeResult<Trie<int>, string, int> merge = Trie.Merge(older, newer, older.Remove("cat"));
        TrieConflict<string, int> conflict = merge.Conflicts.Single();
        Expect.That(conflict.Ours == change && conflict.Theirs.Kind == TrieChangeKind.Removed);

        UndoHistory<Trie<int>> history = UndoHistory.Start(older, limit: 5).Commit([]).Amend(newer);
        var undo = history.Undo;
        Expect.That(undo() is { CanUndo: false, CanRedo: true, Index: 0 } && undo().Redo().Current == newer);
        Expect.That(UndoHistory.Restore(history.Versions, 0).Current == older);
        Expect.That(UndoHistory.Start<string?>(null).Commit("a").Undo().Current is null);
    }
}
