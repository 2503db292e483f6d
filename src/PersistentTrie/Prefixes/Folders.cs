using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Prefixes;

/// <summary>Keys as paths, which a separator cuts into segments.</summary>
/// <remarks>
/// The keys under a path are not one run: "uv-old" and "uv.c" stand between "uv" and "uv/src". They are the path
/// itself, and the run inside it.
/// </remarks>
internal static class Folders
{
    /// <exception cref="ArgumentException">It is not a whole character.</exception>
    public static char Checked(char separator) => char.IsSurrogate(separator)
        ? throw new ArgumentException(
            $"The separator {Describe.Character(separator)} is half of a surrogate pair.", nameof(separator))
        : separator;

    extension<TValue>(SequenceTree<string, char, TValue> tree)
    {
        public Tree<string, TValue> Under(ReadOnlySpan<char> path, char separator)
        {
            (int own, int start, int end) = RanksUnder(tree, path, separator);
            if (own < 0)
                return tree.Tree.Slice(start, end);
            return start == end ? tree.Tree.Slice(own, own + 1) : tree.Tree.Slice(own, end).Without(1, start - own);
        }

        public Tree<string, TValue> RemoveUnder(ReadOnlySpan<char> path, char separator)
        {
            (int own, int start, int end) = RanksUnder(tree, path, separator);
            Tree<string, TValue> rest = tree.Tree.Without(start, end);
            return own < 0 ? rest : rest.Without(own, own + 1);
        }

        public Tree<string, TValue> MoveUnder(ReadOnlySpan<char> oldPath, ReadOnlySpan<char> newPath, char separator) =>
            tree.Move(tree.Under(oldPath, separator), tree.RemoveUnder(oldPath, separator), oldPath.Length, newPath);

        /// <summary>Each key that has the prefix, cut after the next separator if it has one, and each once.</summary>
        public IEnumerable<Prefix<string, char>> List(string prefix, char separator) =>
            Items(tree, NotNull(prefix), tree.Order.Rank([Checked(separator)], 0), start: prefix);

        /// <summary>
        /// The items that sort after the marker. Of those that a seek to it finds, only the first can fail to: it is
        /// the marker, or a folder that holds it.
        /// </summary>
        public IEnumerable<Prefix<string, char>> ListAfter(string prefix, char separator, string marker)
        {
            string start = tree.Order.Compare(Chars(prefix), Chars(marker)) < 0 ? marker : prefix;
            return Items(tree, prefix, tree.Order.Rank([Checked(separator)], 0), start)
                .SkipWhile(item => tree.Order.Compare(item.Span, marker.AsSpan()) <= 0);
        }
    }

    private static IEnumerable<Prefix<string, char>> Items<TValue>(
        SequenceTree<string, char, TValue> tree, string prefix, ushort separatorRank, string start)
    {
        bool more = tree.MoveTo(start, out PathStack<string> at);
        for (; more && tree.Order.StartsWith(at.Key, prefix); more = at.MoveNext())
        {
            string key = at.Key;
            int index = prefix.Length;
            while (index < key.Length && tree.Order.Rank(key, index) != separatorRank)
                index++;

            bool isFolder = index < key.Length;
            Prefix<string, char> item = new(key, isFolder ? index + 1 : index);
            yield return item;
            if (isFolder)
                tree.MoveToLastWith(item.Span, ref at);
        }
    }

    /// <summary>
    /// The ranks of the run inside a path, and that of the path itself: negative if it is no key, or is in the run.
    /// </summary>
    private static (int Own, int Start, int End) RanksUnder<TValue>(
        SequenceTree<string, char, TValue> tree, ReadOnlySpan<char> path, char separator)
    {
        ReadOnlySpan<char> mark = [Checked(separator)];
        bool isOneRun = path.IsEmpty || tree.Order.Equal(path[^1..], mark);
        using var inside = new Workspace<char>(path.Length + 1);
        Arrays.Join(path, mark, 0, inside.Span);
        (int start, int end) = tree.RanksOf(isOneRun ? path : inside.Span);
        return (isOneRun ? -1 : tree.Tree.IndexOf(tree.Locate(path)), start, end);
    }
}
