using Microsoft.CodeAnalysis;

namespace PersistentTrie.Generator;

/// <summary>Fills in the templates of a map's nested structs. C# has no way to share a nested type.</summary>
internal static class Views
{
    public static string Write(INamedTypeSymbol map)
    {
        // A set is no IMap. It has only an enumerator, of its keys.
        string? mapKey =
            map.AllInterfaces.SingleOrDefault(face => face.Name == "IMap")?.TypeArguments[0].ToDisplayString();
        bool isSet = mapKey is null;
        string key = mapKey ?? "string";

        // A view of keys answers false for null, as LINQ does, where the map would refuse it.
        bool refusesNull = key == "string";
        return (Read("Walk") + (isSet ? "" : Read("Views")))
            .Replace("$EntryEnumerator$", Enumerator("$Entry$", isSet ? ".Key" : ""))
            .Replace("$KeyEnumerator$", Enumerator("$Key$", ".Key"))
            .Replace("$ValueEnumerator$", Enumerator("TValue", ".Value"))
            .Replace("$Entry$", isSet ? key : $"KeyValuePair<{key}, TValue>")
            .Replace("$Map$", map.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat))
            .Replace("$SoughtKey$", refusesNull ? "string?" : key)
            .Replace("$IfNotNull$", refusesNull ? "key is not null && " : "")
            .Replace("$Key$", key)
            .Replace("$Value$", isSet ? "NoValue" : "TValue");
    }

    private static string Enumerator(string item, string part) =>
        Read("Enumerator").Replace("$Item$", item).Replace("$Part$", part);

    private static string Read(string template)
    {
        using var reader = new StreamReader(typeof(Views).Assembly.GetManifestResourceStream(template));
        return reader.ReadToEnd();
    }
}
