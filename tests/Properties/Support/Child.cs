using System.Reflection;

namespace PersistentTrie.Tests;

/// <summary>This assembly's entry point, for the tests that need a process to kill or to limit.</summary>
internal static class Child
{
    public static int Main(string[] args)
    {
        if (args is [nameof(RunTests), var runner, .. var options])
            return RunTests(runner, options);

        Action<string> work = args[0] switch
        {
            nameof(JournalChild.Count) => JournalChild.Count,
            nameof(JournalChild.Fill) => JournalChild.Fill,
            nameof(JournalChild.Upgrade) => JournalChild.Upgrade,
            nameof(JournalChild.LeaveFormat1) => JournalChild.LeaveFormat1,
            nameof(ArchiveChild.SaveOnce) => ArchiveChild.SaveOnce,
            nameof(ArchiveChild.SaveForever) => ArchiveChild.SaveForever,
            nameof(ArchiveChild.Stall) => ArchiveChild.Stall,
            nameof(HashFormatTests.EditInChild) => HashFormatTests.EditInChild,
            var unknown => throw new ArgumentException($"There is no work named {unknown}."),
        };
        work(args[1]);
        return 0;
    }

    /// <summary>Hosts xunit's console runner from its folder, for Wine, where there is no SDK to run tests.</summary>
    private static int RunTests(string runner, string[] options)
    {
        // An exception that crosses the runtime's native frames leaves Wine 8 with a stale handler, and the next
        // one crashes. A failing test would do so, unless reflection calls it through emitted code.
        AppContext.SetSwitch("Switch.System.Reflection.ForceEmitInvoke", true);

        // The runner does not find these by itself in another program's process.
        foreach (string library in Directory.GetFiles(runner, "xunit.runner.*.dll"))
            Assembly.LoadFrom(library);

        Environment.CurrentDirectory = AppContext.BaseDirectory;
        return AppDomain.CurrentDomain.ExecuteAssembly(
            Path.Join(runner, "xunit.console.dll"), [typeof(Child).Assembly.Location, .. options]);
    }
}
