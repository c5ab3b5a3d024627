using AuditGen.CompilerServices;
using AuditGen.Records;

namespace AuditGen.Calls;

/// <summary>
/// Which fields of an event were set from inside the call, and the events that setting one more leads to.
/// A call site sets the same names each time, so it finds its event, with all that is prepared for it, by a short walk.
/// </summary>
internal sealed class FieldAmendments
{
    /// <summary>
    /// The analyzers ask for constant names. Past this many, as from another language, no more are kept.
    /// </summary>
    private const int MostKept = 32;

    private readonly AuditEventDefinition _event;
    private readonly string[] _setNames;
    private readonly int[] _valueIndexes;
    private volatile Step[] _steps = [];

    public FieldAmendments(AuditEventDefinition definition, string[] setNames)
    {
        _event = definition;
        _setNames = setNames;
        _valueIndexes = Array.ConvertAll(definition.FieldNames, name => Array.IndexOf(setNames, name));
    }

    public bool IsEmpty => _setNames.Length == 0;

    /// <summary>Where the field's value is among those that were set, or -1 for a parameter's own.</summary>
    public int ValueIndexOf(int fieldIndex) => _valueIndexes[fieldIndex];

    /// <summary>The event in which a field of the user's is set as well.</summary>
    public AuditEventDefinition Add(string name, out int valueIndex)
    {
        var step = StepFor(name, isOwn: false);
        valueIndex = step.ValueIndex;
        return step.Event;
    }

    /// <summary>The event with one more field of AuditGen's own, which may have a name of the envelope.</summary>
    public AuditEventDefinition AddOwn(string name) => StepFor(name, isOwn: true).Event;

    private Step StepFor(string name, bool isOwn)
    {
        var steps = _steps;
        foreach (var known in steps)
        {
            if (known.Name == name && known.IsOwn == isOwn)
            {
                return known;
            }
        }

        var step = NewStep(name, isOwn);
        if (steps.Length < MostKept)
        {
            // A race may drop a step, which is then built again.
            _steps = [.. steps, step];
        }

        return step;
    }

    private Step NewStep(string name, bool isOwn)
    {
        var field = isOwn ? name : FieldNames.MakeValid(name);
        return Array.IndexOf(_setNames, field) is >= 0 and var index
            ? new(name, isOwn, _event, index)
            : new(name, isOwn, _event.WithSetFields([.. _setNames, field]), _setNames.Length);
    }

    private sealed record Step(string Name, bool IsOwn, AuditEventDefinition Event, int ValueIndex);
}
