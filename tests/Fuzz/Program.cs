using System.Reflection;
using SharpFuzz;

// Fuzz TARGET: run by afl-fuzz, or alone with one input on standard input. Any exception that escapes is a finding.
// A target is a class in Targets/ with a static Run(byte[]).
Type type = Type.GetType($"Fuzz.Targets.{args[0]}", throwOnError: false, ignoreCase: true)
    ?? throw new ArgumentException($"There is no target '{args[0]}'.");
var target = type.GetMethod("Run", BindingFlags.Public | BindingFlags.Static)!.CreateDelegate<Action<byte[]>>();

Fuzzer.OutOfProcess.Run(stream =>
{
    using var input = new MemoryStream();
    stream.CopyTo(input);
    target(input.ToArray());
});
