namespace Consumer;

/// <summary>Uses every public type of 1.1.0.</summary>
internal static class Release11
{
    public static void Run()
    {
        Release10.Run();
        Maps.Run();
        Journals.Run();
        NewMembers.Run();
    }
}
