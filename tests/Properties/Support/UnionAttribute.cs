namespace System.Runtime.CompilerServices;

/// <summary>What C# 15 puts on a union. The serializer of .NET 11 knows it by its name.</summary>
[AttributeUsage(AttributeTargets.Struct)]
internal sealed class UnionAttribute : Attribute;
