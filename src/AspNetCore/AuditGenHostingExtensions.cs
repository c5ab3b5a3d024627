using AuditGen;
using AuditGen.AspNetCore.Hosting;

namespace Microsoft.Extensions.Hosting;

#pragma warning disable RS0026 // The receivers differ, so no call can be ambiguous.

/// <summary>Adds AuditGen to a host.</summary>
public static class AuditGenHostingExtensions
{
    /// <summary>
    /// Records sign-ins, denials, sessions and marked endpoints, gives records their request's context,
    /// and sends them to the audit file and the host's logging. It can stand anywhere among the registrations.
    /// </summary>
    /// <typeparam name="TBuilder">The kind of builder.</typeparam>
    /// <param name="builder">The builder of a web application or a worker.</param>
    /// <param name="configure">
    /// Changes the options after the <c>AuditGen</c> configuration section has been read.
    /// </param>
    /// <returns><paramref name="builder"/>.</returns>
    public static TBuilder AddAuditGen<TBuilder>(this TBuilder builder, Action<AuditGenOptions>? configure = null)
        where TBuilder : IHostApplicationBuilder
    {
        ArgumentNullException.ThrowIfNull(builder);
        HostWatcher.Start();
        Registration.Add(builder.Services, configure);
        return builder;
    }

    /// <summary>The same for a host that is built with callbacks or a <c>Startup</c> class.</summary>
    /// <param name="builder">The host's builder.</param>
    /// <param name="configure">
    /// Changes the options after the <c>AuditGen</c> configuration section has been read.
    /// </param>
    /// <returns><paramref name="builder"/>.</returns>
    public static IHostBuilder AddAuditGen(this IHostBuilder builder, Action<AuditGenOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        HostWatcher.Start();
        return builder.ConfigureServices((_, services) => Registration.Add(services, configure));
    }
}
