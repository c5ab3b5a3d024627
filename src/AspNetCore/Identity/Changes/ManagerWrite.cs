using AuditGen.AspNetCore.Events;
using AuditGen.Stores;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>Runs one method of a user or role manager that writes, and reports its changes or its refusal.</summary>
internal static class ManagerWrite
{
    private static readonly AsyncLocal<SubjectWatch?> Innermost = new();

    public static bool IsRunning => Innermost.Value is { HasEnded: false };

    /// <param name="subject">The user or role that the method is given.</param>
    /// <param name="methodName">Its name in <see cref="WriteMethod.ByName"/>.</param>
    /// <param name="arguments">Its other arguments.</param>
    /// <param name="proceed">Calls it.</param>
    public static async Task<TResult> RunAsync<TResult>(
        Subject subject,
        string methodName,
        object?[] arguments,
        Func<Task<TResult>> proceed
    )
    {
        var method = WriteMethod.ByName[methodName];
        if (Innermost.Value?.Find(subject.Entity) is { } shared)
        {
            // The call around a save has said where to look.
            var facets = method == WriteMethod.Save ? [] : method.Facets;
            await shared.BeginCallAsync(method, facets, arguments).ConfigureAwait(false);
            return await WatchAsync(shared, method, proceed, attempted: null).ConfigureAwait(false);
        }

        // Within a login or another write, it is the outer call that says how things went.
        var attempted = IsRunning || LoginAttempt.Current is not null ? null : methodName;
        using var watch = Innermost.Value = new SubjectWatch(subject, Innermost.Value);
        await watch.ReadStoredAsync(method).ConfigureAwait(false);
        await watch.BeginCallAsync(method, method.Facets, arguments).ConfigureAwait(false);
        return await WatchAsync(watch, method, proceed, attempted).ConfigureAwait(false);
    }

    /// <summary>A manager has loaded a user or a role.</summary>
    public static async Task NoteLoadedAsync(Subject loaded)
    {
        if (Innermost.Value is not { } watch)
        {
            await loaded.RememberIfNewAsync().ConfigureAwait(false);
            return;
        }

        // The object that is being written has its edits by now.
        if (watch.Find(loaded.Entity) is null)
        {
            await loaded.RememberIfNewAsync().ConfigureAwait(false);
            await watch.NoteLoadedAsync(loaded).ConfigureAwait(false);
        }
    }

    /// <summary>Codes only: a description quotes what was typed.</summary>
    public static string? RefusalIn<TResult>(TResult result)
    {
        if (result is not (null or IdentityResult { Succeeded: false }))
        {
            return null;
        }

        var codes = (result as IdentityResult)?.Errors.Select(error => error?.Code) ?? [];
        return string.Join(',', codes.Where(code => !string.IsNullOrEmpty(code)).Distinct().DefaultIfEmpty("Failed"));
    }

    /// <summary>
    /// Fails the marked calls around the operation. With none, <paramref name="attempted"/> gets a record of its own.
    /// </summary>
    public static void Refuse(AuditOperation operation, string codes, string? userId, string? attempted)
    {
        if (!operation.Refuse(codes, userId) && attempted is not null)
        {
            RefusalRecords.WriteRefusedChange(codes, userId, attempted);
        }
    }

    private static async Task<TResult> WatchAsync<TResult>(
        SubjectWatch watch,
        WriteMethod method,
        Func<Task<TResult>> proceed,
        string? attempted
    )
    {
        using var operation = AuditStore.BeginOperation();
        TResult result;
        try
        {
            result = await proceed().ConfigureAwait(false);
        }
        catch (Exception)
        {
            await watch.ReportRemainsAsync(operation).ConfigureAwait(false);
            throw;
        }

        if (RefusalIn(result) is { } codes)
        {
            await watch.ReportRemainsAsync(operation).ConfigureAwait(false);

            // The id of a user who was never made is no one's.
            var userId = await watch.Subject.ReadUserIdAsync().ConfigureAwait(false);
            Refuse(operation, codes, method.Effect == Effect.Creates ? null : userId, attempted);
            return result;
        }

        await watch.ReportSuccessAsync(method, operation).ConfigureAwait(false);
        await DismissIncidentalAsync(watch, method, operation).ConfigureAwait(false);
        return result;
    }

    private static async Task DismissIncidentalAsync(SubjectWatch watch, WriteMethod method, AuditOperation operation)
    {
        var userId = method.Incidental is [] ? null : await watch.Subject.ReadUserIdAsync().ConfigureAwait(false);
        if (userId is null)
        {
            return;
        }

        foreach (var kind in method.Incidental.Where(kind => !watch.HasReported(kind)))
        {
            operation.Dismiss(kind, userId);
        }
    }
}
