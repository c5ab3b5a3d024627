using System.Security.Cryptography;
using System.Text;

namespace AuditGen.AspNetCore.Tests.Files;

public sealed class ChainTests : IDisposable
{
    private const string Today = "security-audit.2026-03-01.log";
    private static readonly DateTime Noon = new(2026, 3, 1, 12, 0, 0, DateTimeKind.Utc);
    private static readonly byte[] Secret = [.. Enumerable.Range(0, 32).Select(number => (byte)number)];

    private readonly Scratch _scratch = new();
    private readonly AuditFileOptions _options;

    public ChainTests() => _options = new AuditFileOptions { Directory = _scratch.Logs };

    private static ReadOnlySpan<byte> Line => "{\"event_type\":\"DONE\",\"name\":\"Zoë\"}\n"u8;

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_hashes_are_those_that_the_manual_describes(bool isKeyed)
    {
        _options.Key = isKeyed ? Convert.ToBase64String(Secret) : null;
        using var file = new AuditFile(_options);

        Write(file, 3);

        var fileKey = HKDF.DeriveKey(
            HashAlgorithmName.SHA256,
            Secret,
            32,
            info: Encoding.UTF8.GetBytes("auditgen file " + Today)
        );
        var previous = "";
        foreach (var line in _scratch.Text.TrimEnd().Split('\n'))
        {
            var covered = line[..line.IndexOf(",\"chain_hash\"", StringComparison.Ordinal)];
            var input = Encoding.UTF8.GetBytes(previous + covered);
            previous = Convert.ToHexStringLower(isKeyed ? HMACSHA256.HashData(fileKey, input) : SHA256.HashData(input));
            Assert.Equal($"{covered},\"chain_hash\":\"{previous}\"}}", line);
        }

        Assert.Equal(
            ["DONE Zoë 1", "DONE Zoë 2", "DONE Zoë 3"],
            _scratch.Records.Select(record => record.Show("name", "chain_seq"))
        );
    }

    [Fact]
    public void Without_the_chain_a_line_is_the_record_alone()
    {
        _options.HashChain = false;
        using var file = new AuditFile(_options);

        Write(file, 1);

        Assert.Equal(Encoding.UTF8.GetString(Line), _scratch.Text);
    }

    [Theory]
    [InlineData("correct horse battery staple!", true, "is not base64")]
    [InlineData("c2l4dGVlbiBieXRlcyEhIQ==", true, "holds 16 bytes")]
    [InlineData("\t", true, "holds 0 bytes")]
    [InlineData("AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=", false, "is set, but AuditGen:File:HashChain is false")]
    public void A_bad_key_is_refused_with_the_settings_name_and_without_its_value(
        string key,
        bool hasChain,
        string problem
    )
    {
        (_options.Key, _options.HashChain) = (key, hasChain);

        var error = Assert.Throws<ArgumentException>(() => AuditFile.Connect(_options));

        Assert.StartsWith($"AuditGen:File:Key {problem}", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(key, error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Sinks_with_different_keys_keep_a_file_each()
    {
        using var plain = new AuditFile(_options);
        _options.Key = Convert.ToBase64String(Secret);
        using var keyed = new AuditFile(_options);

        Array.ForEach([plain, keyed, plain, keyed], file => Write(file, 1));

        Assert.Equal(["1", "2", "1", "2"], _scratch.Records.Select(record => record["chain_seq"]));
    }

    [Fact]
    public void A_checkpoint_is_logged_once_for_each_file_that_has_grown()
    {
        using var log = new LogCollector();
        using var loggers = new LoggerFactory([log]);
        using (var file = new AuditFile(_options, loggers))
        {
            Write(file, 2);
            file.LogCheckpoint();
            file.LogCheckpoint();
            Write(file, 1);
            file.Write(Noon.AddDays(1), Line);
        }

        var hashes = _scratch.Records.Select(record => record["chain_hash"]).ToList();
        Assert.All(log.Entries, entry => Assert.Equal("AuditGen.Checkpoint", entry.Category));
        Assert.Collection(
            log.Entries.Select(entry => entry.Message),
            message => Assert.Matches($"^Audit checkpoint {Today}:[0-9a-f]{{32}}:2:{hashes[1]}$", message),
            message => Assert.Matches($"{Today}:[0-9a-f]{{32}}:3:{hashes[2]}$", message),
            message => Assert.Matches($"03-02.log:[0-9a-f]{{32}}:1:{hashes[3]}$", message)
        );
    }

    private static void Write(AuditFile file, int count)
    {
        for (var index = 0; index < count; index++)
        {
            file.Write(Noon, Line);
        }
    }
}
