using System.Reflection;
using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;
using AuditGen.Files;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>Stands in for the mark that Identity's own pages and endpoints cannot be given.</summary>
internal static class OwnEndpoints
{
    public static bool IsOneRunning
    {
        get
        {
            var metadata = AuditedRequest.Current?.Http?.GetEndpoint()?.Metadata;
            var page = metadata?.GetMetadata<CompiledPageActionDescriptor>()?.HandlerTypeInfo;
            var handler = page ?? metadata?.GetMetadata<MethodInfo>()?.DeclaringType;
            var assembly = handler?.Assembly.GetName().Name;
            return assembly is "Microsoft.AspNetCore.Identity" or "Microsoft.AspNetCore.Identity.UI";
        }
    }

    public static async Task<TResult> RecordAsync<TResult>(BuiltInEvent change, Subject user, Func<Task<TResult>> write)
    {
        var userId = await user.ReadUserIdAsync().ConfigureAwait(false);
        var call = change.Begin(userId);
        TResult result;
        try
        {
            result = await write().ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            DiscardIfRepeated(ref call);
            call.Threw(exception);
            throw;
        }

        DiscardIfRepeated(ref call);
        call.Returned(ManagerWrite.RefusalIn(result) is { } codes ? AuditVerdict.Failure(codes) : AuditVerdict.Success);
        return result;
    }

    /// <summary>The application's own user manager or store may have a marked method for it.</summary>
    private static void DiscardIfRepeated(ref AuditCall<BuiltInEvent.Fields> call)
    {
        if (call.HasInnerRecord(AuthEvents.PasswordChangedType))
        {
            call.Discard();
        }
    }
}
