using PersistentTrie.Collections;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Patches;

internal sealed class ListItems<T>(PatchJson json, IPersistentList<T> list) : CollectionItems
{
    private readonly IPersistentList<T> _list = list;

    public override int Count => ((IReadOnlyList<T>)_list).Count;

    public override IEnumerable<Hunk> ChangesTo(ItemSource newer) =>
        newer is ListItems<T> other ? _list.ExactChanges(other._list) : base.ChangesTo(newer);

    public override CollectionItems Cleared() => new ListItems<T>(json, _list.Splice(0, Count, []));

    public override object Build(ArrayElement edited, ValueReader reader)
    {
        IPersistentList<T> made = edited.Removed.Reverse().Aggregate(_list, (rest, index) => rest.Splice(index, 1, []));
        foreach ((int rank, (_, Element item)) in edited.Inserted.Index())
            made = made.Splice(edited.IndexOfInserted(rank), 0, [reader.Read<T>(item)]);
        return made;
    }

    protected override Element Make(int index) => json.HoldValue(((IReadOnlyList<T>)_list)[index]);
}
