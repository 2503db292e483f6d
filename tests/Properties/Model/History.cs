using System.Text.Json;
using Model = System.Collections.Generic.SortedDictionary<string, int>;

namespace PersistentTrie.Tests;

/// <summary>A version, what it should hold, and the version that it was made from.</summary>
internal sealed record Snapshot(Subject Trie, Model Model, Snapshot Parent);

/// <summary>Checks all the versions of a script once it is over: in memory, in an archive and in JSON.</summary>
internal sealed class History(Flavour flavour, List<Snapshot> versions, System.Random random)
{
    private readonly HashSet<object> _checked = new(ReferenceEqualityComparer.Instance);

    public static void CheckEquality(Flavour flavour, Snapshot a, Snapshot b)
    {
        bool equal = a.Model.Count == b.Model.Count && a.Model.Zip(b.Model).All(
            pair => flavour.Compare(pair.First.Key, pair.Second.Key) == 0
                && flavour.Empty.AreEqual(pair.First.Value, pair.Second.Value));
        Assert.Equal(equal, a.Trie.Instance.Equals(b.Trie.Instance));
        if (equal)
            Assert.Equal(a.Trie.Instance.GetHashCode(), b.Trie.Instance.GetHashCode());
    }

    public void Check()
    {
        foreach ((Subject trie, Model model, _) in versions)
        {
            Cultures.Change(random);
            trie.Shape.AssertValid(_checked);
            AssertSequence(model.Reverse(), trie.Reverse());
        }

        Assert.All(versions[^1].Model, item => Assert.Equal(item.Value, versions[^1].Trie.Value(item.Key)));
        CheckArchive();

        // A step that changes nothing gives the same instance again, and there is no need to write that twice.
        Snapshot[] distinct = [.. versions.DistinctBy(one => one.Trie.Instance, ReferenceEqualityComparer.Instance)];
        foreach (Snapshot version in distinct)
        {
            Cultures.Change(random);
            CheckJson(version);
            if (flavour.Empty is MapSubject)
            {
                CheckDiff(version.Parent ?? version, version);
                CheckDiff(version, random.Any(distinct));
            }
        }
    }

    private void CheckArchive()
    {
        if (flavour.Empty is not IArchivable archivable)
            return;

        Subject[] loaded = archivable.ThroughArchive(versions.Select(version => version.Trie));
        Assert.Equal(versions.Count, loaded.Length);
        foreach ((Snapshot saved, Subject read) in versions.Zip(loaded))
            CheckCopy(saved.Trie, read);
    }

    /// <summary>Most large versions hold a key that JSON refuses, so what is left without those is sent too.</summary>
    private void CheckJson(Snapshot version)
    {
        Subject trie = version.Trie;
        string[] refused = [.. version.Model.Keys.Where(flavour.JsonRefuses)];
        if (refused.Length > 0)
            Assert.Throws<JsonException>(() => trie.ThroughJson(flavour.Json));

        Subject rest = trie.RemoveRange(refused);
        CheckCopy(rest, rest.ThroughJson(flavour.Json));
    }

    private void CheckDiff(Snapshot older, Snapshot newer)
    {
        ILookup<bool, Change> changes = Diff(older.Model, newer.Model)
            .ToLookup(change => flavour.JsonRefusesChange(change.Key) || flavour.JsonRefuses(change.Key));
        string[] refused = [.. changes[true].Select(change => change.Key)];
        if (refused.Length > 0)
            Assert.Throws<JsonException>(() => ((MapSubject)older.Trie).DiffThroughJson(newer.Trie, flavour.Json));

        var start = (MapSubject)older.Trie.RemoveRange(refused);
        Subject end = newer.Trie.RemoveRange(refused);
        (Change[] read, Subject applied) = start.DiffThroughJson(end, flavour.Json);
        AssertSequence(changes[false], read);
        applied.Shape.AssertValid(_checked);
        Assert.True(end.Instance.Equals(applied.Instance), "The diff leads to another version.");
    }

    /// <summary>Spellings, and which of two equal values was stored, must come back too.</summary>
    private void CheckCopy(Subject original, Subject copy)
    {
        copy.Shape.AssertValid(_checked);
        AssertSequence(original.Items, copy.Items);
        Assert.True(original.Instance.Equals(copy.Instance), "The copy is not equal.");
        Assert.Equal(original.Instance.GetHashCode(), copy.Instance.GetHashCode());
    }

    private IEnumerable<Change> Diff(Model older, Model newer)
    {
        List<Change> changes = [];
        foreach ((string key, int was) in older)
        {
            if (!newer.TryGetValue(key, out int now))
                changes.Add(new(key, was, null));
            else if (!flavour.Empty.AreEqual(was, now))
                changes.Add(new(key, was, now));
        }

        foreach ((string key, int now) in newer.Where(item => !older.ContainsKey(item.Key)))
            changes.Add(new(key, null, now));
        return changes.OrderBy(change => change.Key, flavour.Comparer);
    }
}
