using Microsoft.Extensions.Configuration;

namespace PersistentTrie.Tests;

public class BinderTests
{
    private static readonly IConfiguration Settings = new ConfigurationBuilder()
        .AddInMemoryCollection([new("Ports:web", "80"), new("Tags:0", "a")])
        .Build();

    [Fact]
    public void A_collection_that_it_would_have_to_create_is_refused()
    {
        Assert.Throws<InvalidOperationException>(() => Settings.Get<Unset>());
        Assert.Throws<InvalidOperationException>(() => Settings.GetSection("Tags").Get<TrieSet>());
    }

    [Fact]
    public void One_that_is_already_set_is_left_empty_unless_errors_are_asked_for()
    {
        Assert.Equal(new(), Settings.Get<Preset>());
        Assert.Throws<InvalidOperationException>(
            () => Settings.Get<Preset>(options => options.ErrorOnUnknownConfiguration = true));
    }

    [Fact]
    public void One_that_is_an_item_of_another_collection_is_dropped_unless_errors_are_asked_for()
    {
        Assert.Empty(Settings.Get<Dictionary<string, TrieSet>>());
        Assert.Empty(Settings.Get<List<Trie<string>>>());
        Assert.Throws<InvalidOperationException>(
            () => Settings.Get<List<Trie<string>>>(options => options.ErrorOnUnknownConfiguration = true));
    }

    [Fact]
    public void A_change_is_left_default()
    {
        IConfiguration change = new ConfigurationBuilder().AddInMemoryCollection([new("Key", "1")]).Build();
        Assert.Equal(default, change.Get<TrieChange<int, int>>());
    }

    private sealed record Unset
    {
        public Trie<int> Ports { get; set; }

        public TrieSet Tags { get; set; }
    }

    private sealed record Preset
    {
        public Trie<int> Ports { get; set; } = [];

        public TrieSet Tags { get; set; } = [];
    }
}
