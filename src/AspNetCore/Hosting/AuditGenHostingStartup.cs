using System.ComponentModel;
using AuditGen.AspNetCore.Endpoints;
using AuditGen.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting;

namespace AuditGen.CompilerServices;

/// <summary>
/// Called by the source file that the package adds to an application, so that marked endpoints are recorded without
/// <c>AddAuditGen</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AuditGenHostingStartup : IHostingStartup
{
    /// <summary>Covers every host that the process builds from now on.</summary>
    public static void WatchHosts() => HostWatcher.Start();

    // Covers the old WebHostBuilder, which announces nothing to watch.
    void IHostingStartup.Configure(IWebHostBuilder builder) => builder.ConfigureServices(MarkedEndpoints.AddTo);
}
