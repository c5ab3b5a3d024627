using AuditGen.AspNetCore.Hosting;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;
using AuditGen.Files;

namespace AuditGen.AspNetCore.Events;

/// <summary>Writes the events that any client can cause, unless they are part of a flood.</summary>
internal static class RefusalRecords
{
    public static void WriteFailure(LoginFailure failure)
    {
        if (!failure.IsOfAccount && IsFolded(AuthEvents.CountedLoginFailures, failure.Reason, AuditContext.Current))
        {
            return;
        }

        AuthEvents.LoginFailure.Write(
            AuditVerdict.Failure(failure.Reason),
            MayRecordName(failure) ? ClientText.Clean(failure.AttemptedUser) : null,
            failure.UserId,
            failure.Method,
            failure.Scheme
        );
    }

    /// <param name="isForbidden">False where a login is wanted.</param>
    /// <param name="resource">Null for the request's path.</param>
    /// <param name="wanted">What the policy asked for, if one refused.</param>
    public static void WriteDenial(bool isForbidden, string? resource, WantedAccess? wanted)
    {
        var reason = isForbidden ? "Forbidden" : "NotAuthenticated";
        var context = AuditContext.Current;
        if (IsFolded(AuthEvents.CountedDenials, reason, context))
        {
            return;
        }

        AuthEvents.AccessDenied.Write(
            AuditVerdict.Failure(reason),
            context?.ActorId,
            resource ?? context?.RequestUri,
            context?.RequestMethod,
            wanted?.Unmet,
            wanted?.Roles,
            wanted?.Claims,
            wanted?.Policies
        );
    }

    /// <summary>
    /// Identity refused a call that no marked method is around, as on a Blazor page. Outside a request that is
    /// seeding, which tries to make the same users at each start.
    /// </summary>
    public static void WriteRefusedChange(string codes, string? userId, string methodName)
    {
        if (AuditedRequest.Current is not { Host.Options.RecordUnclaimedChanges: true })
        {
            return;
        }

        if (IsFolded(AuthEvents.CountedRefusedChanges, codes, AuditContext.Current))
        {
            return;
        }

        try
        {
            AuthEvents.ChangeRefused.Write(AuditVerdict.Failure(codes), userId, methodName);
        }
        catch (AuditWriteException)
        {
            // It is on standard error, and the caller is owed Identity's answer.
        }
    }

    private static bool MayRecordName(LoginFailure failure)
    {
        var recordsUnknownNames = AuditHost.Current?.Options.RecordUnknownUserNames != false;
        return !failure.IsNameWithheld && (failure.IsOfAccount || recordsUnknownNames);
    }

    private static bool IsFolded(BuiltInEvent summary, string reason, AuditContext? context) =>
        context is { ActorId: null }
        && AuditedRequest.Current is { } request
        && request.Host.Floods.Folds(summary, reason, context.IpAddress);
}
