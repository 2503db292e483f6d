using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace PersistentTrie.Tests;

/// <summary>ASP.NET Core, on a port of the loopback that the system picks.</summary>
public class WebTests
{
    private static readonly Guest Valid = new("Ada"), Invalid = new(null);

    [Fact]
    public Task Collections_are_bound_validated_and_returned() => WithServer(_ => { }, async client =>
    {
        Trie<Guest> guests = [new("a", Valid)];
        using HttpResponseMessage echo = await client.PostAsJsonAsync("guests", guests);
        Assert.True(guests == await echo.Content.ReadFromJsonAsync<Trie<Guest>>());
        Assert.Equal(HttpStatusCode.BadRequest, await StatusOf(client, "guests", guests.Add("b", Invalid)));

        TrieMap<int, TrieSet> tags = [new(1, ["a"])];
        using HttpResponseMessage minimal = await client.PostAsJsonAsync("tags", tags);
        Assert.True(tags == await minimal.Content.ReadFromJsonAsync<TrieMap<int, TrieSet>>());
    });

    [Fact]
    public Task Validation_reads_the_value_that_a_change_or_branch_lacks() => WithServer(_ => { }, async client =>
    {
        Assert.Equal(HttpStatusCode.OK, await StatusOf(client, "change", TrieChange.Updated("k", Valid, Valid)));
        Assert.Equal(
            HttpStatusCode.InternalServerError, await StatusOf(client, "change", TrieChange.Added("k", Valid)));
        Assert.Equal(HttpStatusCode.InternalServerError, await StatusOf(client, "tree", Specimens.Weighted));
    });

    [Fact]
    public Task The_manuals_filter_lets_them_be_validated() => WithServer(
        options => options.ModelMetadataDetailsProviders.Add(new Examples.Declared.TrieValidation()),
        async client =>
        {
            Assert.Equal(HttpStatusCode.OK, await StatusOf(client, "change", TrieChange.Added("k", Valid)));
            Assert.Equal(HttpStatusCode.OK, await StatusOf(client, "change", TrieChange.Removed("k", Valid)));
            Assert.Equal(HttpStatusCode.BadRequest, await StatusOf(client, "change", TrieChange.Added("k", Invalid)));
            Assert.Equal(HttpStatusCode.OK, await StatusOf(client, "tree", Specimens.Weighted));
        });

    [Fact]
    public Task A_query_fills_no_collection() => WithServer(_ => { }, async client =>
    {
        using HttpResponseMessage created = await client.GetAsync("set?tags=a");
        Assert.Equal(HttpStatusCode.InternalServerError, created.StatusCode);
        Assert.Equal("[]", await client.GetStringAsync("preset?tags=a"));
    });

    private static async Task<HttpStatusCode> StatusOf<T>(HttpClient client, string path, T body)
    {
        using HttpResponseMessage response = await client.PostAsJsonAsync(path, body);
        return response.StatusCode;
    }

    private static async Task WithServer(Action<MvcOptions> configure, Func<HttpClient, Task> test)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers(configure).AddApplicationPart(typeof(GuestController).Assembly);
        await using WebApplication app = builder.Build();
        app.MapControllers();
        app.MapPost("tags", (TrieMap<int, TrieSet> tags) => tags);
        await app.StartAsync();

        using var client =
            new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
        await test(client);
    }
}

public sealed record Guest([Required] string Name);

public sealed class TagQuery
{
    public TrieSet Tags { get; set; } = [];
}

[ApiController]
public class GuestController : ControllerBase
{
    [HttpPost("guests")]
    public IActionResult Guests(Trie<Guest> guests) => Ok(guests);

    [HttpPost("change")]
    public IActionResult Change(TrieChange<string, Guest> change) => Ok(change);

    [HttpPost("tree")]
    public IActionResult Tree(WeightedTrie<int> tree) => Ok(tree);

    [HttpGet("set")]
    public IActionResult Set([FromQuery] TrieSet tags) => Ok(tags);

    [HttpGet("preset")]
    public IActionResult Preset([FromQuery] TagQuery query) => Ok(query.Tags);
}
