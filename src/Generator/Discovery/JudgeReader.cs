using AuditGen.Generator.Emit;
using AuditGen.Generator.Model;
using AuditGen.Shared.Results;

namespace AuditGen.Generator.Discovery;

/// <summary>Chooses what reads a marked method's result.</summary>
internal static class JudgeReader
{
    /// <summary>The judge of what a method returns. Null where no result means failure.</summary>
    public static Judge? Read(ResultShape? shape, Compilation compilation) =>
        shape switch
        {
            null => null,
            ResultShape.Flag { FailsWhen: false } => new Judge.Flag(),
            ResultShape.Open { Contents: [], MayBeAnything: false } => new Judge.Shared(
                KnownResultsFile.OfFramework,
                []
            ),
            _ => new JudgeMethods(compilation).ToJudge(shape),
        };

    /// <summary>
    /// The judge of an action or page handler, whose return value the framework has wrapped in an action result by
    /// then.
    /// </summary>
    public static Judge ReadForEndpoint(ResultShape? shape, Compilation compilation)
    {
        var wrapped = shape switch
        {
            ResultShape.Open open => open with { Type = compilation.ObjectType },
            _ => new ResultShape.Open(compilation.ObjectType, shape is null ? [] : [shape], MayBeAnything: false),
        };
        return Read(wrapped, compilation)!;
    }

    /// <summary>
    /// In <c>Task Grant() => users.AddToRoleAsync(…)</c> the failure is still there to read. A task of a flag is not
    /// read the same way: <c>Task.FromResult(false)</c> is an old idiom for a finished task.
    /// </summary>
    public static Judge? ReadForPlainTask(Compilation compilation) =>
        CapabilitiesReader.HasIdentity(compilation) ? new Judge.Shared(KnownResultsFile.OfTask, []) : null;
}
