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
