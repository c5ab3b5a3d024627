using System.Text;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;
using AuditGen.Files.Chain;
using AuditGen.Records;

namespace AuditGen.Cli.Verify;

/// <summary>Checks what one file can show by itself.</summary>
internal sealed class FileCheck : IDisposable
{
    private const string Stray = "not part of the chain: the line was added, damaged or stripped of its hash";
    private const string Unkeyed =
        "written without a key, though one was given; if the application had none then, give --unkeyed-before";

    private static readonly string TooLong = $"longer than {Line.MostMebibytes} MiB, which no record is";
    private static readonly byte[] StopEvent = Encoding.UTF8.GetBytes($",\"{Envelope.EventType}\":\"{Names.Stopped}\"");

    private readonly CheckedFile _result;
    private readonly Policy _policy;
    private readonly HashSet<string> _chainIds = [];
    private ChainCheck? _current;
    private long _lastLine;
    private long _strays;
    private bool _hasRecord;

    private FileCheck(TrailFile file, Policy policy) => (_result, _policy) = (new CheckedFile(file), policy);

    public static CheckedFile Run(TrailFile file, Policy policy, Progress progress)
    {
        using var check = new FileCheck(file, policy);
        try
        {
            using var reader = LineReader.Open(file.Path, progress);
            check.Read(reader);
        }
        catch (InvalidDataException)
        {
            check._result.Problems.Add(check._lastLine + 1, "the compressed file is damaged or cut short");
        }
        catch (Exception failure) when (LineReader.IsFailure(failure))
        {
            check._result.Obstacle = failure.Message;
        }

        return check._result;
    }

    public void Dispose() => _current?.Dispose();

    private void Read(LineReader reader)
    {
        while (reader.TryRead(out var line))
        {
            _lastLine = line.Number;
            if (SealedLine.TryRead(line.Bytes.Span, out var sealedLine))
            {
                AddSealed(line, sealedLine);
            }
            else
            {
                AddUnsealed(line);
            }
        }

        var holdsOnlyOtherText = _current is null && _result.UnchainedLines > 0 && !_hasRecord;
        if (holdsOnlyOtherText && _result.Problems.IsEmpty)
        {
            _result.Problems.Add(1, "no line of the file is an audit record");
        }
    }

    private void AddSealed(Line line, SealedLine sealedLine)
    {
        var start = ChainStart.Of(sealedLine);
        var startsChain = start is not null && _chainIds.Add(start.Id);
        if (_current is null || startsChain)
        {
            _current = Begin(line.Number, start);
        }

        var lacksStart = sealedLine.Seq == 1 && _current.Chain is { Start: null, HighestSeq: 0 };
        if (lacksStart)
        {
            _result.Problems.Add(
                line.Number,
                "edited: a first record has a chain_start, and this one's cannot be read"
            );
        }

        var isSound = _current.Add(line.Number, sealedLine, _strays);
        _strays = 0;
        _current.Chain.IsClosed = sealedLine.Body.IndexOf(StopEvent) >= 0;
        var isUnkeyed = _current.Chain.Start is { KeyId: null };
        if (isUnkeyed && IsRefusedWithoutKey(line))
        {
            _result.Problems.Add(line.Number, Unkeyed);
        }
        else if (isSound)
        {
            _result.Sound.Add(line.Number);
        }
    }

    private void AddUnsealed(Line line)
    {
        using var record = TrailRecord.TryParse(line.Bytes);
        _hasRecord |= record is not null;
        var isTorn = line is { IsEnded: false, IsTooLong: false } && record is null;
        if (isTorn)
        {
            _result.TornLine = line.Number;
            return;
        }

        _strays++;
        if (_current is null)
        {
            _result.UnchainedLines++;
        }

        if (ProblemOfUnsealed(line) is { } problem)
        {
            _result.Problems.Add(line.Number, problem);
        }
    }

    /// <summary>Null for a line that may belong to a file with no chain.</summary>
    private string? ProblemOfUnsealed(Line line)
    {
        if (line.IsTooLong)
        {
            return TooLong;
        }

        if (_current is not null)
        {
            return Stray;
        }

        if (line.Bytes.Span.IndexOf(ChainStart.Opening) >= 0)
        {
            return "the chain was stripped or damaged: this line starts one, and has no hash";
        }

        return IsRefusedWithoutKey(line) ? Unkeyed : null;
    }

    /// <summary>By the record's own time, since anyone can give a file an old day's name.</summary>
    private bool IsRefusedWithoutKey(Line line)
    {
        if (!_policy.HasKey)
        {
            return false;
        }

        using var record = TrailRecord.TryParse(line.Bytes);
        return (record?.Timestamp ?? DateTime.MinValue) >= _policy.UnkeyedBefore;
    }

    private ChainCheck Begin(long number, ChainStart? start)
    {
        _current?.Dispose();
        if (_result.UnchainedLines > 0 && _result.Problems.IsEmpty)
        {
            _result.Problems.Add(1, Stray).Last = number - 1;
        }

        _result.UnchainedLines = 0;
        var hasAnotherFilesName = start is not null && _result.File.Day is not null && start.File != _result.File.Name;
        if (hasAnotherFilesName)
        {
            _result.Problems.Add(number, $"renamed or copied: these lines were written to {start!.File}");
        }

        var chain = new CheckedChain(start, number);
        _result.Chains.Add(chain);
        return new ChainCheck(_result, chain, start is null ? HashersToTry() : HashersFor(start, number));
    }

    /// <summary>Without its first line, a chain does not say which key it has.</summary>
    private ChainHasher[] HashersToTry() =>
        _policy.HasKey
            ? [.. _policy.Keys.Select(key => new ChainHasher(key, _result.File.Name))]
            : [new ChainHasher(key: null, _result.File.Name)];

    private ChainHasher[] HashersFor(ChainStart start, long number)
    {
        var key = _policy.Keys.FirstOrDefault(key => key.Id == start.KeyId);
        if (key is not null || start.KeyId is null)
        {
            return [new ChainHasher(key, start.File)];
        }

        if (_policy.HasKey)
        {
            var given = string.Join(", ", _policy.Keys.Select(key => key.Id));
            _result.Problems.Add(number, $"wrong key: the file names key {start.KeyId}, and you gave {given}");
        }
        else
        {
            _result.Obstacle = $"it needs key {start.KeyId}; set {Keyring.Variable} or give --key-file";
        }

        return [];
    }
}
