#if NET
using System.Security.Cryptography;

namespace AuditGen.Files.Chain;

/// <summary>Computes the hashes of one file's lines: SHA-256, or with a key its HMAC.</summary>
internal sealed class ChainHasher(ChainKey? key, string fileName) : IDisposable
{
    // Making one costs more than hashing a line.
    private IncrementalHash? _hash;

    /// <summary>
    /// Both hashes are in hex, as the lines have them. A file's first line has an empty previous hash.
    /// </summary>
    public void Compute(ReadOnlySpan<byte> previous, ReadOnlySpan<byte> covered, Span<byte> hash)
    {
        _hash ??= key is null
            ? IncrementalHash.CreateHash(HashAlgorithmName.SHA256)
            : IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, key.ForFile(fileName));
        _hash.AppendData(previous);
        _hash.AppendData(covered);

        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        _hash.GetHashAndReset(digest);
#if NET10_0_OR_GREATER
        Convert.TryToHexStringLower(digest, hash, out _);
#else
        for (var index = 0; index < digest.Length; index++)
        {
            hash[2 * index] = "0123456789abcdef"u8[digest[index] >> 4];
            hash[(2 * index) + 1] = "0123456789abcdef"u8[digest[index] & 0xf];
        }
#endif
    }

    /// <summary>Releases the native state. The next line makes it again.</summary>
    public void Dispose()
    {
        _hash?.Dispose();
        _hash = null;
    }
}
#endif
