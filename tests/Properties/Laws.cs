using Model = System.Collections.Generic.SortedDictionary<string, int>;

namespace PersistentTrie.Tests;

/// <summary>The basic operations, each beside the same one on <see cref="SortedDictionary{TKey, TValue}"/>.</summary>
public class Laws
{
    [Property]
    public bool Insert_agrees_with_SortedDictionary(Trie<int> trie, TrieKey key, int value)
    {
        Model model = ModelOf(trie);
        model[key] = value;
        return trie.SetItem(key, value).SequenceEqual(model);
    }

    [Property]
    public bool Erase_agrees_with_SortedDictionary(Trie<int> trie, TrieKey[] others)
    {
        Model model = ModelOf(trie);
        foreach (string key in trie.Keys.Where((_, i) => i % 3 > 0).Concat(others.Select(other => other.Value)))
        {
            model.Remove(key);
            trie = trie.Remove(key);
        }

        return trie.SequenceEqual(model);
    }

    [Property]
    public bool Union_agrees_with_writing_the_right_over_the_left(Trie<int> left, Trie<int> right)
    {
        Model model = ModelOf(left);
        foreach ((string key, int value) in right)
            model[key] = value;
        return left.Union(right).SequenceEqual(model);
    }

    [Property]
    public bool Lookup_agrees_with_SortedDictionary(Trie<int> trie, TrieKey[] others)
    {
        Model model = ModelOf(trie);
        return model.Keys.Concat(others.Select(other => other.Value)).All(
            key => trie.TryGetValue(key, out int found) == model.TryGetValue(key, out int held) && found == held);
    }

    [Property]
    public bool Iteration_is_in_key_order_whatever_the_order_of_inserts((TrieKey Key, int Value)[] writes)
    {
        Trie<int> trie = [];
        Model model = ModelOf([]);
        foreach ((string key, int value) in writes)
        {
            trie = trie.SetItem(key, value);
            model[key] = value;
        }

        return trie.SequenceEqual(model);
    }

    [Property]
    public bool Preorder_meets_the_entries_in_key_order(Trie<int> trie) => trie.Root.Preorder()
        .Where(node => node.HasValue)
        .Select(node => KeyValuePair.Create(node.Path, node.Value))
        .SequenceEqual(ModelOf(trie));

    [Property]
    public bool Erase_undoes_the_insert_of_a_new_key(Trie<int> trie, TrieKey key, int value)
    {
        Trie<int> without = trie.Remove(key);
        return without.Add(key, value).Remove(key).SequenceEqual(without);
    }

    [Property]
    public bool Old_versions_outlast_inserts_erases_and_unions(Trie<int> trie, Trie<int> other, TrieKey[] keys)
    {
        List<(Trie<int> Version, Model AsItWas)> history = [(other, ModelOf(other))];
        foreach (string key in keys.Take(20))
        {
            history.Add((trie, ModelOf(trie)));
            trie = (history.Count % 3) switch
            {
                0 => trie.Union(other),
                1 => trie.Remove(trie.Keys.ElementAtOrDefault(trie.Count / 2) ?? key),
                _ => trie.SetItem(key, history.Count),
            };
        }

        return history.All(old => old.Version.SequenceEqual(old.AsItWas));
    }

    private static Model ModelOf(Trie<int> trie) => new(trie.ToDictionary(), StringComparer.Ordinal);
}
