using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace AuditGen.Cli.Search.Sorting;

/// <summary>Reads one sorted batch back from the temporary file, through a window onto it.</summary>
internal sealed class SortedRun(SafeFileHandle file, long start, long end, int windowBytes)
{
    private byte[] _window = new byte[windowBytes];
    private ReadOnlyMemory<byte> _unread;
    private long _position = start;

    /// <summary>The line of the key that was read last.</summary>
    public ReadOnlyMemory<byte> Json { get; private set; }

    public bool TryReadNext(out SortKey key)
    {
        if (_position == end)
        {
            key = default;
            return false;
        }

        key = MemoryMarshal.Read<SortKey>(Take(Unsafe.SizeOf<SortKey>()).Span);
        Json = Take(key.Length);
        return true;
    }

    private ReadOnlyMemory<byte> Take(int count)
    {
        if (_unread.Length < count)
        {
            _window = count > _window.Length ? new byte[count] : _window;
            _unread = _window.AsMemory(0, RandomAccess.Read(file, _window, _position));
        }

        var taken = _unread[..count];
        _unread = _unread[count..];
        _position += count;
        return taken;
    }
}
