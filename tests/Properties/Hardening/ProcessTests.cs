using System.Diagnostics;
using System.Reflection;
using System.Runtime.Intrinsics;
using System.Runtime.Versioning;
using System.Text.Json;

namespace PersistentTrie.Tests;

/// <summary>Shows how the library is being run in the name of a test, where <c>.ci/run</c> looks for it.</summary>
public class ProcessTests
{
    public static TheoryData<string, int> ThisProcess => new() { { BuildOf(typeof(Trie).Assembly), VectorBits } };

    private static int VectorBits =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 0;

    [Theory]
    [MemberData(nameof(ThisProcess))]
    public void The_library_runs_as_the_settings_ask(string build, int vectorBits)
    {
        int widest = IsOff("DOTNET_EnableHWIntrinsic") ? 0 : IsOff("DOTNET_EnableAVX2") ? 128 : 512;
        Assert.InRange(vectorBits, 0, widest);
        Assert.Equal(BuildOf(typeof(ProcessTests).Assembly), build);
    }

    [WindowsFact]
    public void The_system_is_Windows() => Assert.Equal('\\', Path.DirectorySeparatorChar);

    [Net11Fact]
    public void The_serializer_is_that_of_NET_11() =>
        Assert.InRange(typeof(JsonSerializer).Assembly.GetName().Version.Major, 11, int.MaxValue);

    [Net8Fact]
    public void The_library_is_the_one_built_for_NET_8() => Assert.Equal(
        ".NETCoreApp,Version=v8.0", typeof(Trie).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName);

    private static bool IsOff(string setting) => Environment.GetEnvironmentVariable(setting) == "0";

    private static string BuildOf(Assembly assembly) =>
        assembly.GetCustomAttribute<DebuggableAttribute>()?.IsJITOptimizerDisabled == true ? "Debug" : "Release";
}
