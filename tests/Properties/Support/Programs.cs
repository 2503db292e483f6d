using System.Diagnostics;

namespace PersistentTrie.Tests;

/// <summary>Runs the programs that are built beside the tests.</summary>
internal static class Programs
{
    public static Process Start(string name, params string[] args) => Process.Start(StartInfo(name, args));

    /// <summary>Wine has no <c>dotnet</c>. Elsewhere that name finds the host that runs the tests.</summary>
    public static ProcessStartInfo StartInfo(string name, params string[] args)
    {
        string program = Path.Join(AppContext.BaseDirectory, name);
        ProcessStartInfo start =
            OperatingSystem.IsWindows() ? new($"{program}.exe", args) : new("dotnet", [$"{program}.dll", .. args]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        return start;
    }

    public static (int Exit, string Output, string Error) Run(string name, params string[] args)
    {
        using Process process = Start(name, args);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output.ReplaceLineEndings("\n"), error.Result);
    }
}
