using AuditGen.CompilerServices;

namespace AuditGen.Calls;

/// <summary>
/// The values that a call set, in the order of their names. Most calls set one, which needs no array.
/// </summary>
internal struct SetValues
{
    private AuditValue _first;
    private AuditValue[]? _others;

    public readonly AuditValue this[int index] => index == 0 ? _first : _others![index - 1];

    public void Put(int index, in AuditValue value)
    {
        if (index == 0)
        {
            _first = value;
            return;
        }

        if (index > (_others?.Length ?? 0))
        {
            Array.Resize(ref _others, (2 * index) - 1);
        }

        _others![index - 1] = value;
    }
}
