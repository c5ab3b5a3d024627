using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>Where a parameter's way ends.</summary>
/// <param name="Rendering">How an object is turned into text on the way, if it is.</param>
/// <param name="Sink">The log, or null for the method's result.</param>
/// <param name="Member">The member of the parameter that takes the way, or null for all of it.</param>
internal readonly record struct End(Rendering Rendering, string? Sink, string? Member = null)
{
    public bool IsLog => Sink is not null;

    /// <summary>The end of a way that leads up to this one. The first to read or render the object decides.</summary>
    public End After(End earlier)
    {
        var keepsObject = earlier is { Rendering: Rendering.None, Member: null };
        return keepsObject ? this : earlier with { Sink = Sink };
    }

    /// <summary>Whether the text in that member of an object, or with null in any, gets here.</summary>
    public bool Shows(string? member) =>
        Member is null
            ? Rendering is Rendering.Destructured or Rendering.Serialized
            : member is null || member == Member;
}
