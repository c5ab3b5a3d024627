using System.Net;
using System.Net.Sockets;

namespace AuditGen.Cli.Search;

internal static class Addresses
{
    /// <summary>
    /// One form for all spellings of an address. Null for what only a lenient parser would take, such as "10.1".
    /// </summary>
    public static IPAddress? TryParse(string? text)
    {
        if (!IPAddress.TryParse(text, out var address))
        {
            return null;
        }

        if (address.AddressFamily == AddressFamily.InterNetwork)
        {
            return address.ToString() == text ? address : null;
        }

        return address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : new IPAddress(address.GetAddressBytes());
    }

    /// <summary>An address alone is a network of one.</summary>
    public static IPNetwork? TryParseNetwork(string text)
    {
        if (TryParse(text.Split('/')[0]) is not { } address)
        {
            return null;
        }

        if (!text.Contains('/'))
        {
            return new IPNetwork(address, address.GetAddressBytes().Length * 8);
        }

        return IPNetwork.TryParse(text, out var network) ? network : null;
    }
}
