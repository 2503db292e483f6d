using System.Text.Json;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Patches;

/// <summary>Finds the operations between two elements. It opens no value that both hold.</summary>
internal sealed class Differ(int maxDepth)
{
    public IEnumerable<Operation> Compare(Element older, Element newer, string path = "", int depth = 0)
    {
        RequireRoom(depth);
        if (AreIdentical(older, newer))
            return [];

        return (older.Opened, newer.Opened) switch
        {
            (ObjectElement was, ObjectElement now) => CompareMembers(was.Source, now.Source, path, depth),
            (ArrayElement was, ArrayElement now) when !IsHashed(older) && !IsHashed(newer) =>
                CompareItems(was.Source, now.Source, path, depth),
            _ => AreSame(older, newer, depth) ? [] : [new("replace", path, newer)],
        };
    }

    /// <summary>A wrapper, such as an F# option, has a typed element for its content.</summary>
    private static bool AreIdentical(Element older, Element newer) =>
        older is Typed was && newer is Typed now && was.Type == now.Type
        && (Identity.SameBoxed(was.Value, now.Value) || AreIdentical(was.Content, now.Content));

    private static bool IsHashed(Element element) => element switch
    {
        Typed { Value: { } value } typed when !typed.Json.IsOurs(typed.Type) && Contracts.IsHashed(value.GetType()) =>
            true,
        Typed typed => IsHashed(typed.Content),
        _ => element is ArrayElement { Source.IsHashed: true },
    };

    private void RequireRoom(int depth)
    {
        JsonCall.RequireStack();
        if (depth > maxDepth)
            throw new JsonException($"The states differ deeper than the MaxDepth of {maxDepth}, or form a cycle.");
    }

    /// <summary>Whether two have the same JSON. It stops at the first difference.</summary>
    private bool AreSame(Element older, Element newer, int depth)
    {
        RequireRoom(depth);
        return AreIdentical(older, newer) || (older.Opened, newer.Opened) switch
        {
            (Scalar was, Scalar now) => was.Json.Span.SequenceEqual(now.Json.Span),
            (ObjectElement was, ObjectElement now) => was.Source.ChangesTo(now.Source).All(
                change => change is (_, { } old, { } member) && AreSame(old, member, depth + 1)),
            (ArrayElement { Source: var was }, ArrayElement { Source: var now }) => was.ChangesTo(now).All(
                hunk => hunk.Removed == hunk.Inserted && SameAtStart(was, now, hunk, depth) == hunk.Removed),
            _ => false,
        };
    }

    private int SameAtStart(ItemSource was, ItemSource now, Hunk hunk, int depth) =>
        Enumerable.Range(0, Math.Min(hunk.Removed, hunk.Inserted))
            .TakeWhile(i => AreSame(was.ItemAt(hunk.OldStart + i), now.ItemAt(hunk.NewStart + i), depth + 1))
            .Count();

    private IEnumerable<Operation> CompareMembers(MemberSource was, MemberSource now, string path, int depth)
    {
        (string Name, Element? Old, Element? New)[] changes = [.. was.ChangesTo(now)];
        Dictionary<int, int> moves = Moves.Match(
            changes.Index().Where(each => each.Item.New is null).Select(each => (each.Index, each.Item.Old!)),
            changes.Index().Where(each => each.Item.Old is null).Select(each => (each.Index, each.Item.New!)));
        HashSet<int> sources = [.. moves.Values];

        foreach ((int index, (string name, Element? old, Element? member)) in changes.Index())
        {
            string at = Pointer.Append(path, name);
            IEnumerable<Operation> operations =
                sources.Contains(index) ? []
                : !moves.TryGetValue(index, out int from) ? Change(old, member, at, depth)
                : [new("move", at, From: Pointer.Append(path, changes[from].Name))];
            foreach (Operation operation in operations)
                yield return operation;
        }
    }

    private IEnumerable<Operation> CompareItems(ItemSource was, ItemSource now, string path, int depth)
    {
        Hunk[] hunks = [.. was.ChangesTo(now).Select(hunk => Trimmed(was, now, hunk, depth))];
        return Moves.Edits(was, now, hunks).SelectMany(edit => edit.From is { } from
            ? [new("move", Pointer.Append(path, edit.Index), From: Pointer.Append(path, from))]
            : Change(edit.Old, edit.New, Pointer.Append(path, edit.Index), depth));
    }

    private IEnumerable<Operation> Change(Element? older, Element? newer, string path, int depth) =>
        older is null ? [new("add", path, newer)]
        : newer is null ? [new("remove", path)]
        : Compare(older, newer, path, depth + 1);

    /// <summary>Without the items at each end that have the same JSON.</summary>
    private Hunk Trimmed(ItemSource was, ItemSource now, Hunk hunk, int depth)
    {
        int start = SameAtStart(was, now, hunk, depth);
        int end = Enumerable.Range(1, Math.Min(hunk.Removed, hunk.Inserted) - start)
            .TakeWhile(i => AreSame(was.ItemAt(hunk.OldEnd - i), now.ItemAt(hunk.NewEnd - i), depth + 1))
            .Count();
        return new(hunk.OldStart + start, hunk.OldEnd - end, hunk.NewStart + start, hunk.NewEnd - end);
    }
}
