using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;

namespace AuditGen.Generator.Model;

/// <summary>What a marked method's records say.</summary>
/// <param name="Mark">What its attribute says.</param>
/// <param name="Operation">The type and the method.</param>
/// <param name="Fields">In the record's order.</param>
/// <param name="RouteSecrets">The withheld parameters whose values may stand in a request's path.</param>
/// <param name="UsesCurrentAudit">Whether its calls may be reported to from inside.</param>
internal sealed record Event(
    EventMark Mark,
    string Operation,
    EquatableArray<Field> Fields,
    EquatableArray<string> RouteSecrets,
    bool UsesCurrentAudit
);

/// <summary>One field of a record.</summary>
/// <param name="Name">Its name in the record.</param>
/// <param name="Source">The parameter that it is read from, or null for the receiver.</param>
/// <param name="Shape">How it is read.</param>
/// <param name="PlainType">
/// The parameter's type, where that is an immutable scalar which is held as it is and not copied.
/// </param>
internal sealed record Field(string Name, string? Source, ValueShape Shape, string? PlainType);
