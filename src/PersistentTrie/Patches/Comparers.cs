using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>JSON has no comparers, so a collection in a patch gets those of the one that it replaces.</summary>
internal static class Comparers
{
    /// <summary>
    /// The new JSON, with each of its parts that replaces one of our collections as additions to that one, cleared.
    /// Null if it has no such part.
    /// </summary>
    public static Element? Inherit(Element value, Element? old, PatchJson json)
    {
        JsonCall.RequireStack();
        if (value is not Container { WasMoved: false } incoming)
            return null;
        if (old is not Typed typed)
            return InheritInside(incoming, old, json);

        Element? content = typed.Value is IHasForms collection && json.IsOurs(typed.Type)
            ? collection.FormsIn(json).Refill(InheritInside(incoming, typed.Content, json) ?? incoming)
            : Inherit(incoming, Attempt.Or(null, () => typed.Content), json);
        return content is null ? null : typed with { Edited = content, Step = null };
    }

    private static Container? InheritInside(Container incoming, Element? old, PatchJson json)
    {
        IEnumerable<(string Token, Element? Heir)> heirs = (incoming, old) switch
        {
            (ObjectElement members, ObjectElement before) =>
                from member in members.Members()
                where member.Value is Container
                select (member.Key, Inherit(member.Value, before.Find(member.Key), json)),
            (ArrayElement items, ArrayElement before) =>
                from each in items.Items().Index()
                where each.Item is Container
                select (Pointer.TokenOf(each.Index), Inherit(each.Item, before.Replaced(each.Item, each.Index), json)),
            _ => [],
        };
        return heirs.Where(each => each.Heir is not null)
            .Aggregate(default(Container), (made, each) => (made ?? incoming).Replace(each.Token, each.Heir!));
    }
}
