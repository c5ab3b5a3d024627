namespace AuditGen.Generator.Model;

/// <summary>The ways into marked methods that one source file has.</summary>
internal sealed record FileRoutes(EquatableArray<InterceptedCalls> Calls, EquatableArray<Implementer> Implementers);

/// <summary>A call, as <c>GetInterceptableLocation</c> names it.</summary>
/// <param name="Arguments">The arguments of its <c>[InterceptsLocation]</c>.</param>
/// <param name="Place">Its file name and line, for the reader.</param>
internal sealed record CallSite(string Arguments, string Place);

/// <summary>Calls of one marked method.</summary>
/// <param name="FileName">That of the type which declares it.</param>
/// <param name="Recorder">The name of its recorder class.</param>
/// <param name="Signature">Its signature.</param>
/// <param name="Sites">The calls.</param>
internal sealed record InterceptedCalls(
    string FileName,
    string Recorder,
    Signature Signature,
    EquatableArray<CallSite> Sites
);

/// <summary>The project's calls of one type's marked methods, which share a file.</summary>
internal sealed record CalledType(string FileName, EquatableArray<InterceptedCalls> Methods)
{
    public static IEnumerable<CalledType> Group(IEnumerable<InterceptedCalls> calls) =>
        calls
            .GroupBy(call => call.Recorder)
            .Select(same => same.First() with { Sites = [.. same.SelectMany(call => call.Sites).Distinct()] })
            .DistinctInOrder(method => method.Recorder)
            .GroupBy(method => method.FileName)
            .Select(type => new CalledType(type.Key, [.. type]));
}

/// <summary>A partial type whose interface slots lead to marked methods.</summary>
internal sealed record Implementer(PartialType Owner, EquatableArray<Slot> Slots);

/// <summary>An explicit implementation that forwards to a recorder.</summary>
/// <param name="Interface">The fully qualified interface.</param>
/// <param name="Signature">The marked method, with the type arguments that it has as a member of the implementer.</param>
/// <param name="Recorder">The name of its recorder class.</param>
/// <param name="TypeArguments">For the recorder's method, as <c>&lt;int, T&gt;</c> or empty.</param>
/// <param name="Attributes">The marked method's own, which frameworks look for on whatever fills the slot.</param>
internal sealed record Slot(
    string Interface,
    Signature Signature,
    string Recorder,
    string TypeArguments,
    EquatableArray<string> Attributes
);
