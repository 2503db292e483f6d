namespace PersistentTrie.Collections;

/// <summary>
/// Has the generator write extension methods for other forms of key. As instance overloads, they would break type
/// inference in F#.
/// </summary>
/// <remarks>
/// Each public method that takes a span of symbols gets one for an immutable array and one for any sequence. Each
/// method with <see cref="AlsoForSpansAttribute"/> gets one for spans.
/// </remarks>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class KeyFormsAttribute(string extensionClass, string receiver) : Attribute
{
    public string ExtensionClass => extensionClass;

    public string Receiver => receiver;
}

/// <summary>Marks a method whose body compiles as well with spans of characters in the place of its strings.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AlsoForSpansAttribute : Attribute;

/// <summary>Has the generator write a collection's enumerator, and a map's views of its keys and values.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class WithViewsAttribute : Attribute;
