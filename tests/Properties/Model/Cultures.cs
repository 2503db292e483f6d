using System.Globalization;

namespace PersistentTrie.Tests;

/// <summary>Changes the current culture, until it is disposed.</summary>
internal sealed class Cultures : IDisposable
{
    private readonly CultureInfo _original = CultureInfo.CurrentCulture;

    /// <summary>Without ICU there is only the invariant one. The scripts still run, and one test fails.</summary>
    public static CultureInfo[] All { get; } =
    [
        .. CultureInfo.GetCultures(CultureTypes.AllCultures)
            .Where(culture => culture.Name is "" or "en-US" or "da-DK" or "tr-TR"),
    ];

    public static StringComparer Comparer(string name) =>
        StringComparer.Create(All.FirstOrDefault(culture => culture.Name == name) ?? All[0], ignoreCase: true);

    public static void Change(System.Random random) => CultureInfo.CurrentCulture = random.Any(All);

    public void Dispose() => CultureInfo.CurrentCulture = _original;
}
