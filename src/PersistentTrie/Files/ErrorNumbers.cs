namespace PersistentTrie.Formats.Files;

/// <summary>The values of <c>errno</c> that differ between Linux and the descendants of BSD.</summary>
/// <param name="WouldBlock">EWOULDBLOCK.</param>
/// <param name="NotSupported">ENOTSUP.</param>
internal sealed record ErrorNumbers(int WouldBlock, int NotSupported)
{
    /// <summary>Null on a system that has no C library, as Windows and the browser, or one that is not known.</summary>
    /// <param name="isPlatform">As <see cref="OperatingSystem.IsOSPlatform"/>, to which Android is not Linux.</param>
    public static ErrorNumbers? Of(Func<string, bool> isPlatform)
    {
        string[] linux = ["linux", "android"], bsd = ["macos", "maccatalyst", "ios", "tvos", "freebsd"];
        return linux.Any(isPlatform) ? new(WouldBlock: 11, NotSupported: 95)
            : bsd.Any(isPlatform) ? new(WouldBlock: 35, NotSupported: 45)
            : null;
    }
}
