using PersistentTrie.Collections;
using PersistentTrie.Formats.Json;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Patches;

/// <summary>Lets a collection give code that knows its type arguments.</summary>
internal interface IHasForms
{
    Forms FormsIn(PatchJson json);
}

/// <summary>One of our collections as an object and as an array. Each is null if its JSON is never that.</summary>
internal sealed record Forms(CollectionMembers? Members, CollectionItems? Items)
{
    public static Forms OfMap<TKey, TValue>(PatchJson json, IPersistent<TKey, TValue> map) => new(
        JsonKeyNames.CanName<TKey>(json.Plain) ? new MapMembers<TKey, TValue>(json, map) : null,
        new EntryItems<TKey, TValue>(json, map, new TypedKeys<TKey>(json)));

    public static Forms OfSet<T>(PatchJson json, IPersistent<T, NoValue> set) =>
        new(Members: null, new EntryItems<T, NoValue>(json, set, new TypedKeys<T>(json)));

    /// <summary>The one that is written. O(log n).</summary>
    public Container Open() => Members is not null && (Items is null || Members.HasAllNames)
        ? new ObjectElement(Members)
        : new ArrayElement(Items!);

    /// <summary>Some JSON as additions to the cleared collection, or null if it has no such form.</summary>
    public Container? Refill(Container content) => (content, Members, Items) switch
    {
        (ObjectElement members, not null, _) => members.Members().Aggregate(
            (Container)new ObjectElement(Members.Cleared()), (made, each) => made.Add(each.Key, each.Value)),
        (ArrayElement items, _, not null) => ArrayElement.Of(Items.Cleared(), items.Items()),
        _ => null,
    };
}

/// <summary>A map as an object.</summary>
internal abstract class CollectionMembers : MemberSource
{
    public abstract bool HasAllNames { get; }

    public abstract CollectionMembers Cleared();

    /// <summary>The map with the changes of an object that has this source.</summary>
    public abstract object Build(ObjectElement edited, ValueReader reader);
}

/// <summary>A collection as an array.</summary>
internal abstract class CollectionItems : ItemSource
{
    // An element keeps its JSON once that is opened, and many operations may go through one.
    private readonly Dictionary<int, Element> _made = [];

    public sealed override Element ItemAt(int index) =>
        _made.TryGetValue(index, out Element? item) ? item : _made[index] = Make(index);

    public abstract CollectionItems Cleared();

    /// <summary>The collection with the changes of an array that has this source.</summary>
    public abstract object Build(ArrayElement edited, ValueReader reader);

    protected abstract Element Make(int index);
}
