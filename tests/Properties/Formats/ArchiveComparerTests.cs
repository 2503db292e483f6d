namespace PersistentTrie.Tests;

/// <summary>Archives that are loaded under a key comparer other than the one that they were saved with.</summary>
public class ArchiveComparerTests
{
    private static readonly StringComparer IgnoreCase = StringComparer.OrdinalIgnoreCase;

    [Theory]
    [InlineData("02 01 00 01 41 04 00000000 01 00 01 61 04 01000000 00 02", 0)]
    [InlineData("02 01 00 01 41 04 00000000 00 01 00 01 00 01 61 04 01000000 00 02", 1)]
    public void Keys_that_only_this_machine_takes_for_one_are_named_and_load_as_ordinal(string content, int version)
    {
        // As a machine would save them whose tables do not pair "A" with "a". No real pair differs everywhere.
        byte[] archive = ArchiveTests.Seal(Convert.FromHexString(content.Replace(" ", "")));
        string message = Throws<InvalidDataException>(
            $"Version {version} of the archive has the keys \"A\" and \"a\"", () => Read(archive, null)).Message;
        Assert.Contains("case tables", message, StringComparison.Ordinal);
        Assert.Contains("KeyComparer to StringComparer.Ordinal", message, StringComparison.Ordinal);
        Assert.DoesNotContain("damaged", message, StringComparison.Ordinal);
        Assert.Equal(TrieOf("A", "a"), Read(archive, StringComparer.Ordinal)[version]);
    }

    [Property]
    public void Any_archive_loads_whole_under_any_comparer_or_is_refused(TrieFamily<int> family)
    {
        Trie<int>[] folded = [.. family.Versions.Select(Trie<int>.Empty.WithComparers(IgnoreCase).SetItems)];
        Trie<int>[] respelled = [.. folded.Select(trie => trie.ReplacePrefix("a", "A"))];
        foreach (Trie<int>[] versions in new[] { [.. family.Versions], [.. folded, .. respelled], respelled })
        {
            foreach (StringComparer comparer in new[] { StringComparer.Ordinal, IgnoreCase, Alphabet.Of("cbaA") })
                Check(versions, comparer);
        }

        static void Check(Trie<int>[] versions, StringComparer comparer)
        {
            byte[] archive = ArchiveTests.Write(versions);
            if (!versions.All(version => Fits(version, comparer)))
            {
                Throws<InvalidDataException>("StringComparer.Ordinal", () => Read(archive, comparer));
                return;
            }

            ImmutableArray<Trie<int>> loaded = Read(archive, comparer);
            Assert.Equal(versions.Select(_ => comparer), loaded.Select(version => version.KeyComparer));
            foreach ((Trie<int> saved, Trie<int> version) in versions.Zip(loaded))
                Assert.True(saved.ToHashSet().SetEquals(version));
        }

        static bool Fits(Trie<int> version, StringComparer comparer) => comparer is Alphabet alphabet
            ? version.Keys.All(key => key.All(alphabet.Letters.Contains))
            : version.Keys.Distinct(comparer).Count() == version.Count;
    }

    [Fact]
    public void A_comparer_that_would_lose_a_key_names_it()
    {
        // The values are equal, so that nothing but the keys shows the loss.
        byte[] archive = ArchiveTests.Write([Pair("ab", 0)], [Pair("ab", 0), Pair("AB", 0)]);
        Throws<InvalidDataException>(
            "\"ab\" and \"AB\", which are one key under the given KeyComparer", () => Read(archive, IgnoreCase));
        Throws<InvalidDataException>(
            "Version 1 of the archive does not fit the given KeyComparer: The key \"AB\"",
            () => Read(archive, Alphabet.Of("ab")));
    }

    [Fact]
    public void A_comparer_that_no_trie_takes_is_refused_when_it_is_set() => Throws<ArgumentException>(
        "Use StringComparer.Ordinal",
        () => new TrieArchiveOptions<int> { KeyComparer = StringComparer.InvariantCulture });

    private static ImmutableArray<Trie<int>> Read(byte[] archive, StringComparer comparer) =>
        TrieArchive.Read(new MemoryStream(archive), reader => reader.ReadInt32(), new() { KeyComparer = comparer });
}
