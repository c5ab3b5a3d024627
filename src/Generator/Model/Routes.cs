namespace AuditGen.Generator.Model;

/// <summary>The ways into marked methods that one source file has.</summary>
/// <param name="TextHash">What the compiler knows the file by, when it looks for an intercepted call.</param>
/// <param name="Calls">Its calls of marked methods.</param>
/// <param name="Handlers">Its calls that map marked handlers.</param>
/// <param name="Implementers">Its types whose interfaces lead to marked methods.</param>
internal sealed record FileRoutes(
    string TextHash,
    EquatableArray<InterceptedCalls> Calls,
    EquatableArray<MappedHandler> Handlers,
    EquatableArray<Implementer> Implementers
);

/// <summary>A call, as <c>GetInterceptableLocation</c> names it.</summary>
/// <param name="Arguments">The arguments of its <c>[InterceptsLocation]</c>.</param>
/// <param name="Place">Its file name and line, for the reader.</param>
internal sealed record CallSite(string Arguments, string Place);

/// <summary>Calls of one marked method.</summary>
/// <param name="Recorder">The name of its recorder class.</param>
/// <param name="Signature">Its signature.</param>
/// <param name="Sites">The calls.</param>
internal sealed record InterceptedCalls(string Recorder, Signature Signature, EquatableArray<CallSite> Sites);

/// <summary>A <c>Map…</c> call that is given a marked function.</summary>
/// <param name="Recorder">The name of the function's recorder class.</param>
internal abstract record MappedHandler(string Recorder)
{
    /// <summary>One that is ours to intercept.</summary>
    public sealed record Intercepted(string Recorder, Signature Map, CallSite Site) : MappedHandler(Recorder);

    /// <summary>One that the request delegate generator intercepts.</summary>
    /// <param name="Recorder">The name of the function's recorder class.</param>
    /// <param name="Identity">The arguments of a <c>HandlerSite</c> that tell the call at run time.</param>
    /// <param name="Services">The methods that the other generator's code hands its endpoints to.</param>
    public sealed record Generated(string Recorder, EquatableArray<string> Identity, EquatableArray<Signature> Services)
        : MappedHandler(Recorder);
}

/// <summary>All the calls of a project that lead to a recorder, which share a file.</summary>
internal sealed record ProjectCalls(EquatableArray<InterceptedCalls> Methods, EquatableArray<MappedHandler> Handlers)
{
    public static ProjectCalls Of(IEnumerable<FileRoutes> files)
    {
        // The compiler cannot intercept a call in a file that has a twin.
        var unique = files
            .GroupBy(file => file.TextHash)
            .Where(same => same.Count() == 1)
            .SelectMany(same => same)
            .ToList();
        var methods = unique
            .SelectMany(file => file.Calls)
            .GroupBy(call => call.Recorder)
            .Select(same => same.First() with { Sites = [.. same.SelectMany(call => call.Sites)] });
        return new(methods.DistinctInOrder(method => method.Recorder), [.. unique.SelectMany(file => file.Handlers)]);
    }
}

/// <summary>A partial type whose interface slots lead to marked methods.</summary>
internal sealed record Implementer(PartialType Owner, EquatableArray<Slot> Slots);

/// <summary>
/// An explicit implementation that forwards to a recorder, and looks to reflection like the marked method.
/// </summary>
/// <param name="Attributes">The marked method's own, and its result's.</param>
/// <param name="Header">Its declaration, up to the body.</param>
/// <param name="IsNullableAware">Whether its types without a question mark are not nullable.</param>
/// <param name="Signature">
/// The marked method, with the type arguments that it has as a member of the implementer.
/// </param>
/// <param name="Recorder">The name of its recorder class.</param>
/// <param name="TypeArguments">For the recorder's method, as <c>&lt;int, T&gt;</c> or empty.</param>
internal sealed record Slot(
    EquatableArray<string> Attributes,
    string Header,
    bool IsNullableAware,
    Signature Signature,
    string Recorder,
    string TypeArguments
);
