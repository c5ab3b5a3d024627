using System.Security.Cryptography;
using System.Text;

namespace AuditGen.Cli.Tests.Trail.Support;

public static class Forgery
{
    /// <summary>Gives the lines the hashes of a chain without a key, as anyone can.</summary>
    public static void ComputeAgain(List<string> lines)
    {
        var previous = "";
        for (var index = 0; index < lines.Count; index++)
        {
            var covered = lines[index][..lines[index].IndexOf(",\"chain_hash\"", StringComparison.Ordinal)];
            previous = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(previous + covered)));
            lines[index] = $"{covered},\"chain_hash\":\"{previous}\"}}";
        }
    }
}
