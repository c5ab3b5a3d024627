#if NET
using System.Security.Cryptography;
using System.Text;

namespace AuditGen.Files.Chain;

/// <summary>The secret of a keyed chain. It is only ever used to derive other values.</summary>
internal sealed class ChainKey
{
    private const int LeastBytes = 32;
    private const int IdBytes = 8;

    private readonly byte[] _secret;

    private ChainKey(byte[] secret)
    {
        _secret = secret;
        Id = Convert.ToHexString(Derive("key id", IdBytes)).ToLowerInvariant();
    }

    /// <summary>Says which key a file needs, and nothing about the key.</summary>
    public string Id { get; }

    /// <param name="text">The key in base64.</param>
    /// <param name="source">Names where the text came from, for the message, which never holds the text.</param>
    /// <exception cref="FormatException">It is no key.</exception>
    public static ChainKey Parse(string text, string source)
    {
        var secret = new byte[text.Length];
        if (!Convert.TryFromBase64String(text, secret, out var length))
        {
            throw new FormatException($"{source} is not base64.");
        }

        if (length < LeastBytes)
        {
            throw new FormatException($"{source} holds {length} bytes, and a key needs {LeastBytes} or more.");
        }

        return new ChainKey(secret[..length]);
    }

    /// <summary>The name alone decides it, so a file that has lost its first line can still be checked.</summary>
    public byte[] ForFile(string name) => Derive("file " + name, SHA256.HashSizeInBytes);

    private byte[] Derive(string purpose, int length) =>
        HKDF.DeriveKey(HashAlgorithmName.SHA256, _secret, length, info: Encoding.UTF8.GetBytes("auditgen " + purpose));
}
#endif
