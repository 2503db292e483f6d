using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

/// <summary>What the scripts do to a model, and how they choose.</summary>
internal static class ModelExtensions
{
    public static T Any<T>(this System.Random random, params IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static void Write(this SortedDictionary<string, int> model, IEnumerable<Item> items)
    {
        foreach ((string key, int value) in items.ToArray())
            model[key] = value;
    }

    public static void Keep(this SortedDictionary<string, int> model, Func<string, bool> keep) =>
        model.RemoveRange(model.Keys.Where(key => !keep(key)));

    public static void RemoveRange(this SortedDictionary<string, int> model, IEnumerable<string> keys)
    {
        foreach (string key in keys.ToArray())
            model.Remove(key);
    }

    /// <summary>The items that <c>Add</c> would take one by one: those that meet no unequal value.</summary>
    public static Item[] Addable(this SortedDictionary<string, int> model, Flavour flavour, Item[] items)
    {
        var added = new SortedDictionary<string, int>(flavour.Comparer);
        List<Item> addable = [];
        foreach (Item item in items)
        {
            bool held = model.TryGetValue(item.Key, out int old) || added.TryGetValue(item.Key, out old);
            if (!held || flavour.Empty.AreEqual(old, item.Value))
            {
                added[item.Key] = item.Value;
                addable.Add(item);
            }
        }

        return [.. addable];
    }
}
