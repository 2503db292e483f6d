using System.Diagnostics;

namespace PersistentTrie.Tests;

/// <summary>Runs the programs that are built beside the tests.</summary>
internal static class Programs
{
    public static Process Start(string name, params string[] args) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Join(AppContext.BaseDirectory, name + ".dll"), .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

    public static (int Exit, string Output, string Error) Run(string name, params string[] args)
    {
        using Process process = Start(name, args);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output.ReplaceLineEndings("\n"), error.Result);
    }
}
