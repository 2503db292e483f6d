using System.Diagnostics;

namespace PersistentTrie.Tests;

/// <summary>A folder for one test's files.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("trie-");

    public string[] Files => Directory.GetFiles(_folder.FullName);

    public string PathOf(string name) => Path.Join(_folder.FullName, name);

    public string Write(byte[] content)
    {
        string path = PathOf(Path.GetRandomFileName());
        File.WriteAllBytes(path, content);
        return path;
    }

    public string Write(string text) => Write(System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>Runs a script that stops at its first failure, and gives what it printed; null if it failed.</summary>
    public string TryShell(string script)
    {
        var start = new ProcessStartInfo("sh", ["-ec", script])
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var shell = Process.Start(start);
        string output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        return shell.ExitCode == 0 ? output.Trim() : null;
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
