using System.Buffers;
using System.Runtime.InteropServices;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search.Sorting;

/// <summary>
/// Sorts any number of matches by time, in fixed memory: batches are sorted into a temporary file, and merged from it.
/// The files cannot just be merged, because a record that waited for a commit stands any distance after its time.
/// </summary>
internal sealed class TimeOrder(IReadOnlyList<TrailFile> files, int batchBytes = 8 * 1024 * 1024) : IDisposable
{
    private readonly Dictionary<TrailFile, int> _fileIndexes = files
        .Index()
        .ToDictionary(file => file.Item, file => file.Index);
    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly List<(SortKey Key, int Offset)> _batch = [];
    private readonly List<(long Start, long End)> _runs = [];
    private FileStream? _spilled;

    public long Count { get; private set; }

    public void Add(DateTime time, Match match)
    {
        if (_bytes.WrittenCount + match.Json.Length > batchBytes)
        {
            Spill();
        }

        var key = new SortKey(time.Ticks, match.Line, _fileIndexes[match.File], match.Json.Length);
        _batch.Add((key, _bytes.WrittenCount));
        _bytes.Write(match.Json.Span);
        Count++;
    }

    /// <summary>Records of the same instant keep the order of their files and lines.</summary>
    public IEnumerable<Match> Sorted() =>
        (_spilled is null ? SortedBatch() : Merged(_spilled)).Select(entry => new Match(
            files[entry.Key.File],
            entry.Key.Line,
            entry.Json
        ));

    public void Dispose() => _spilled?.Dispose();

    private IEnumerable<(SortKey Key, ReadOnlyMemory<byte> Json)> SortedBatch()
    {
        _batch.Sort((left, right) => SortKey.Compare(left.Key, right.Key));
        return _batch.Select(entry => (entry.Key, _bytes.WrittenMemory.Slice(entry.Offset, entry.Key.Length)));
    }

    private void Spill()
    {
        try
        {
            _spilled ??= ScratchFile.Create();
            var start = _spilled.Position;
            foreach (var (key, json) in SortedBatch())
            {
                _spilled.Write(MemoryMarshal.AsBytes([key]));
                _spilled.Write(json.Span);
            }

            _spilled.Flush();
            _runs.Add((start, _spilled.Position));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"The matches cannot be sorted in {Path.GetTempPath()}: {failure.Message} Narrow the search, "
                    + "or set TMPDIR to a directory with room for them."
            );
        }

        _batch.Clear();
        _bytes.ResetWrittenCount();
    }

    private IEnumerable<(SortKey Key, ReadOnlyMemory<byte> Json)> Merged(FileStream spilled)
    {
        Spill();
        var file = spilled.SafeFileHandle;
        var share = batchBytes / _runs.Count;
        var next = new PriorityQueue<SortedRun, SortKey>(Comparer<SortKey>.Create(SortKey.Compare));
        _runs.ForEach(run => Advance(new SortedRun(file, run.Start, run.End, share)));
        while (next.TryDequeue(out var run, out var key))
        {
            yield return (key, run.Json);
            Advance(run);
        }

        void Advance(SortedRun run)
        {
            if (run.TryReadNext(out var key))
            {
                next.Enqueue(run, key);
            }
        }
    }
}
