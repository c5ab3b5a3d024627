using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>Finds a scheme's options, whose type only its handler's base class tells.</summary>
internal static class SchemeOptions
{
    public static AuthenticationSchemeOptions? Of(AuthenticationScheme scheme, IServiceProvider services)
    {
        if (
            scheme.HandlerType.BaseMadeFrom(typeof(AuthenticationHandler<>)) is not { GenericTypeArguments: [var type] }
        )
        {
            return null;
        }

        try
        {
            var monitor = (IOptionsMonitor<AuthenticationSchemeOptions>)services.GetRequiredService(MonitorOf(type));
            return monitor.Get(scheme.Name);
        }
        catch (Exception)
        {
            // Options that are invalid, or made for each tenant, are for the scheme itself to complain of.
            return null;
        }
    }

    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "The handler's constructor takes this very type, so it exists."
    )]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The same.")]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The same.")]
    [UnconditionalSuppressMessage("Trimming", "IL2071", Justification = "The same.")]
    private static Type MonitorOf(Type options) => typeof(IOptionsMonitor<>).MakeGenericType(options);
}
