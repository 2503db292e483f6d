namespace Consumer;

/// <summary>Uses every public type of 1.0.0.</summary>
internal static class Release10
{
    public static void Run()
    {
        Tries.Run();
        Sets.Run();
        Sequences.Run();
        Versions.Run();
        Formats.Run();
        Generators.Run();
    }
}
