using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.Json;

namespace PersistentTrie.Formats.Json;

/// <summary>One call of a converter: where it has got to, the calls around it, and how a fault leaves it.</summary>
/// <remarks>
/// A value may hold another trie, so calls nest, with the serializer between them. That passes nothing along but the
/// options, so the calls find each other through the thread, which a converter never leaves.
/// </remarks>
internal abstract class JsonCall
{
    private const int LocationsShownAtEachEnd = 4;

    [ThreadStatic]
    private static JsonCall? _current;

    // The fault on its way out. Only the outermost call's are used.
    private JsonException? _reported;
    private ExceptionDispatchInfo? _passing;

    protected JsonCall(JsonSerializerOptions options, bool isWriting, bool isWholeDocument)
    {
        Outer = _current;
        Outermost = Outer?.Outermost ?? this;
        (Options, References) = JsonReferences.Join(options, Outer?.References, isWriting, isWholeDocument);
    }

    public static JsonCall? Current => _current;

    /// <summary>What to read or write the keys and values with.</summary>
    public JsonSerializerOptions Options { get; }

    public JsonReferences? References { get; }

    /// <summary>What is being read or written, for a fault to name.</summary>
    public JsonLocation Location { get; set; }

    protected JsonCall? Outer { get; }

    protected JsonCall Outermost { get; }

    /// <summary>The serializer's own limit counts levels, and may be set to more than the stack can hold.</summary>
    public static void RequireStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new JsonException(
                "The values nest too deeply for this thread's stack, or form a cycle. Lower MaxDepth to refuse them "
                + "sooner, or use a thread with a larger stack.");
        }
    }

    protected void Enter()
    {
        _current = this;
        RequireStack();
    }

    protected void Leave() => _current = Outer;

    protected bool WasReported(Exception fault) => ReferenceEquals(fault, Outermost._reported);

    /// <summary>
    /// The exception to throw for a fault, in time and space that do not grow with the calls that it has passed.
    /// </summary>
    /// <remarks>
    /// Call this after the catch block. A throw inside one runs on top of the frames that failed, and takes many
    /// kilobytes more for each level. The result has no path, so that the serializer gives it the true position.
    /// </remarks>
    protected JsonException Report(Exception fault, string verb, string advice = "")
    {
        if (fault.GetType() != typeof(JsonException))
        {
            // Capturing it again at each level would copy an ever longer stack trace.
            if (!ReferenceEquals(Outermost._passing?.SourceException, fault))
                Outermost._passing = ExceptionDispatchInfo.Capture(fault);
            Outermost._passing.Throw();
        }

        Outermost._reported = WasReported(fault)
            ? new(fault.Message, fault.InnerException)
            : new(Explain((JsonException)fault, verb) + advice, fault);
        return Outermost._reported;
    }

    private string Explain(JsonException fault, string verb)
    {
        // A nested run of the serializer ends its message with a position that counts from the value's own start.
        int position = fault.Message.LastIndexOf($" Path: {fault.Path}", StringComparison.Ordinal);
        string reason = fault.Path is null || position < 0 ? fault.Message : fault.Message[..position];

        List<JsonLocation> locations = [];
        for (JsonCall? call = this; call is not null; call = call.Outer)
        {
            if (!call.Location.IsNowhere)
                locations.Add(call.Location);
        }

        if (locations.Count == 0)
            return reason;

        locations.Reverse();
        string where = locations.Count <= 2 * LocationsShownAtEachEnd
            ? string.Join(" > ", locations)
            : $"{string.Join(" > ", locations[..LocationsShownAtEachEnd])} > ... > "
                + string.Join(" > ", locations[^LocationsShownAtEachEnd..]);
        string within = fault.Path is null or "$" ? "" : $", at {Describe.Key(fault.Path)} within it";
        return $"Cannot {verb} {where}{within}: {reason}";
    }
}
