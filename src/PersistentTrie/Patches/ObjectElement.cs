using System.Text.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>The members that an object had before any patch.</summary>
internal abstract class MemberSource
{
    public abstract IEnumerable<KeyValuePair<string, Element>> Members { get; }

    public abstract Element? Find(string name);

    /// <summary>Each name whose member may differ in a newer object, once, with what each object has there.</summary>
    public virtual IEnumerable<(string Name, Element? Old, Element? New)> ChangesTo(MemberSource newer)
    {
        foreach ((string name, Element member) in Members)
            yield return (name, member, newer.Find(name));
        foreach ((string name, Element member) in newer.Members.Where(each => Find(each.Key) is null))
            yield return (name, null, member);
    }
}

/// <summary>Members that were read from JSON.</summary>
internal sealed class PlainMembers(Dictionary<string, Element> members) : MemberSource
{
    public override IEnumerable<KeyValuePair<string, Element>> Members => members;

    public override Element? Find(string name) => members.GetValueOrDefault(name);
}

/// <summary>An object, as the changes to a source that may be too large to copy.</summary>
internal sealed record ObjectElement(MemberSource Source) : Container
{
    /// <summary>Null stands for a member that was removed.</summary>
    public Trie<Element?> Changes { get; private init; } = [];

    public Element? Find(string name) => Changes.TryGetValue(name, out Element? member) ? member : Source.Find(name);

    public IEnumerable<KeyValuePair<string, Element>> Members()
    {
        foreach ((string name, Element original) in Source.Members)
        {
            if (Changes.GetValueOrDefault(name, original) is { } member)
                yield return new(name, member);
        }

        foreach ((string name, Element? added) in Changes)
        {
            if (added is not null && Source.Find(name) is null)
                yield return new(name, added);
        }
    }

    public override Element Child(string token) =>
        Find(token) ?? throw new JsonException($"There is no member {Describe.Key(token)}.");

    public override Container Add(string token, Element value) => Replace(token, value);

    public override Container Remove(string token)
    {
        Child(token);
        return this with { Changes = Changes.SetItem(token, null) };
    }

    public override Container Replace(string token, Element value) =>
        this with { Changes = Changes.SetItem(token, value) };
}
