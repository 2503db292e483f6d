#pragma warning disable CS1591 // Documentation

namespace PersistentTrie;

internal interface IPlanted;

public sealed partial class TrieSet : IPlanted
{
    public void Planted() => throw new NotSupportedException();

    public void Planted(TimeSpan overload) => throw new NotSupportedException();

    internal string KeyAt(TimeSpan planted) => throw new NotSupportedException();
}

// A new type may have any interface, and use any released name.
public sealed class PlantedList : List<string>, ICloneable
{
    public object Clone() => this;

    public void ToTrieSet(TimeSpan planted) => throw new NotSupportedException();
}

public static class PlantedExtensions
{
    public static PlantedList ToPlantedList(this IEnumerable<string> keys) => [.. keys];

    public static PlantedList ToPlantedList(this TrieSet set) => [.. set];

    public static void TryFind(this PlantedList list, string key) => throw new NotSupportedException();
}
