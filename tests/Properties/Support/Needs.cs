using System.Runtime.InteropServices;

namespace PersistentTrie.Tests;

/// <summary>Each member is the reason to skip a test here, or null if this system has what the test needs.</summary>
internal static class Needs
{
    public static string Linux => OperatingSystem.IsLinux() ? null : "It needs Linux.";

    public static string Unix => OperatingSystem.IsWindows() ? "It needs Unix." : null;

    public static string Windows => OperatingSystem.IsWindows() ? null : "It needs Windows.";

    public static string NotWine =>
        OperatingSystem.IsWindows()
        && NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll"), "wine_get_version", out _)
            ? "It needs what Wine lacks."
            : null;

    public static string Net8 => Environment.Version.Major == 8 ? null : "It needs .NET 8.";

    public static string Net11 => Environment.Version.Major >= 11 ? null : "It needs .NET 11.";

    /// <summary>A Unix shell in which this script succeeds, which is how to ask for a tool or a privilege.</summary>
    public static string Shell(string script)
    {
        if (Unix is not null || script is null)
            return Unix;

        using var scratch = new Scratch();
        return scratch.TryShell($"trap 'rm -rf ./*' EXIT; {script}") is null
            ? $"It needs a user and a system that can run: {script}"
            : null;
    }
}

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = Needs.Linux;
}

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = Needs.Unix;
}

internal sealed class WindowsFactAttribute : FactAttribute
{
    public WindowsFactAttribute() => Skip = Needs.Windows;
}

internal sealed class WindowsTheoryAttribute : TheoryAttribute
{
    public WindowsTheoryAttribute() => Skip = Needs.Windows;
}

internal sealed class NotWineFactAttribute : FactAttribute
{
    public NotWineFactAttribute() => Skip = Needs.NotWine;
}

internal sealed class Net8FactAttribute : FactAttribute
{
    public Net8FactAttribute() => Skip = Needs.Net8;
}

internal sealed class Net11FactAttribute : FactAttribute
{
    public Net11FactAttribute() => Skip = Needs.Net11;
}

internal sealed class ShellFactAttribute : FactAttribute
{
    public ShellFactAttribute(string needs = null) => Skip = Needs.Shell(needs);
}

internal sealed class ShellTheoryAttribute : TheoryAttribute
{
    public ShellTheoryAttribute(string needs = null) => Skip = Needs.Shell(needs);
}
