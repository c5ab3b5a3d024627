using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Hosting;

/// <summary>
/// Follows the events that every kind of host builder raises in <c>Build()</c>, as the test host and the EF Core tools
/// do. They are the one moment at which all registrations are made and no container, built-in or other, has read them.
/// </summary>
internal sealed class HostWatcher : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object?>>
{
    private static readonly Lazy<IDisposable> Subscription = new(() =>
        DiagnosticListener.AllListeners.Subscribe(new HostWatcher())
    );

    public static void Start() => _ = Subscription.Value;

    public void OnNext(DiagnosticListener value)
    {
        if (value.Name == "Microsoft.Extensions.Hosting")
        {
            // The builder disposes its listener, and this subscription with it.
            value.Subscribe(this);
        }
    }

    public void OnNext(KeyValuePair<string, object?> value)
    {
        if (value is ("HostBuilding", IHostBuilder builder))
        {
            builder.ConfigureServices((_, services) => Registration.Complete(services));
        }
        else if (value is ("HostBuilt", IHost host))
        {
            Connect(host);
        }
    }

    public void OnCompleted() { }

    public void OnError(Exception error) { }

    /// <summary>
    /// Applications seed users and roles between <c>Build()</c> and <c>Run()</c>, and those records belong in the file.
    /// </summary>
    private static void Connect(IHost host)
    {
        try
        {
            _ = host.Services.GetService<AuditHost>();
        }
        catch (OptionsValidationException)
        {
            // Start-up throws it again, where other options' errors appear.
        }
    }
}
