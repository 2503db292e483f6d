// Routes [FILE] [ADDRESS...]: the most specific CIDR block that holds each address. A # starts a comment.
using System.Net;
using System.Net.Sockets;

const string BuiltIn = "0.0.0.0/0\n192.0.2.0/24\n192.0.2.128/25\n2001:db8::/32";

return Input.Guard(() =>
{
    SequenceTrie<byte, IPNetwork> blocks = (args.Length > 0 ? Input.Lines(args[0]) : Input.Split(BuiltIn))
        .Select(line => line with { Text = line.Text.Split('#')[0].Trim() })
        .Where(line => line.Text.Length > 0)
        .Select(line => ReadBlock(line.Text) ?? throw line.Fault(
            $"'{line.Text}' is not a CIDR block such as 192.0.2.0/24, with no bits set past its length."))
        .ToSequenceTrie(block => Bits(block.BaseAddress, block.PrefixLength), block => block);
    Console.WriteLine($"Indexed {blocks.Count:N0} blocks.");

    foreach (string text in args.Length > 1 ? args[1..] : ["192.0.2.200", "192.0.2.7", "198.51.100.1", "2001:db8::1"])
    {
        IPAddress address = ReadAddress(text) ?? throw new FormatException($"'{text}' is not an IP address.");
        bool found = blocks.TryGetLongestPrefix(Bits(address, 128), out var match);
        Console.WriteLine($"{address} is in {(found ? match.Value : "no block")}");
    }
});

// A symbol for each bit, after one that keeps the two families apart.
static byte[] Bits(IPAddress address, int length) =>
    [(byte)address.AddressFamily, .. address.GetAddressBytes()
        .SelectMany(octet => Enumerable.Range(0, 8).Select(i => (byte)((octet >> (7 - i)) & 1))).Take(length)];

// The framework would take 10.1 for 10.0.0.1, and 010 for 8.
static IPAddress? ReadAddress(string text) =>
    IPAddress.TryParse(text, out IPAddress? address)
        && (address.AddressFamily != AddressFamily.InterNetwork || address.ToString() == text)
        ? address
        : null;

static IPNetwork? ReadBlock(string text) =>
    IPNetwork.TryParse(text, out IPNetwork block) && block.BaseAddress.Equals(ReadAddress(text.Split('/')[0]))
        ? block
        : null;
