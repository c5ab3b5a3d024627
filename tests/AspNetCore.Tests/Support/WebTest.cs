using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;

namespace AuditGen.AspNetCore.Tests.Support;

/// <summary>A test with a real Kestrel server on a free loopback port.</summary>
public abstract class WebTest : IAsyncLifetime
{
    /// <summary>The actor of what a test does before it begins, whose records are left out.</summary>
    protected const string SetUp = "set-up";

    private readonly List<HttpClient> _clients = [];
    private WebApplication? _app;

    protected WebTest() =>
        Builder = Prepare(
            WebApplication.CreateBuilder(
                new WebApplicationOptions { ApplicationName = typeof(WebTest).Assembly.GetName().Name }
            )
        );

    protected Scratch Scratch { get; } = new();

    protected LogCollector Log { get; } = new();

    protected WebApplicationBuilder Builder { get; set; }

    protected IServiceCollection Services => Builder.Services;

    /// <summary>Built on first use.</summary>
    protected WebApplication App => _app ??= Builder.Build();

    public Task InitializeAsync() => Task.CompletedTask;

    public virtual async Task DisposeAsync()
    {
        _clients.ForEach(client => client.Dispose());
        await (_app?.DisposeAsync() ?? default);
        Scratch.Dispose();
    }

    protected static ClaimsPrincipal User(string id, params string[] roles) =>
        new(
            new ClaimsIdentity(
                [new Claim(ClaimTypes.NameIdentifier, id), .. roles.Select(role => new Claim(ClaimTypes.Role, role))],
                "Test"
            )
        );

    protected WebApplicationBuilder Prepare(WebApplicationBuilder builder)
    {
        builder.Configuration["AuditGen:File:Directory"] = Scratch.Logs;
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders().AddProvider(Log);
        builder
            .Services.AddDataProtection()
            .UseEphemeralDataProtectionProvider()
            .PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(Scratch.Root, "keys")));
        return builder;
    }

    /// <summary>Adds <c>/login/{id}</c> and <c>/logout</c> for the default scheme.</summary>
    protected void MapCookieLogin()
    {
        App.MapGet("/login/{id}", (HttpContext http, string id) => http.SignInAsync(User(id, "READER")));
        App.MapGet("/logout", (HttpContext http) => http.SignOutAsync());
    }

    protected async Task<HttpClient> StartAsync()
    {
        await App.StartAsync();
        return NewClient();
    }

    protected HttpClient NewClient(string? address = null, HttpMessageHandler? handler = null)
    {
        _clients.Add(
            new HttpClient(handler ?? new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false })
            {
                BaseAddress = new Uri(address ?? App.Urls.First()),
                Timeout = TimeSpan.FromSeconds(60),
            }
        );
        return _clients[^1];
    }

    protected async Task<HubConnection> ConnectAsync(
        string path,
        HttpTransportType transport = HttpTransportType.WebSockets
    )
    {
        var hub = new HubConnectionBuilder()
            .WithUrl(App.Urls.First() + path, transport, options => options.Proxy = new WebProxy())
            .Build();
        await hub.StartAsync();
        return hub;
    }

    /// <summary>
    /// Stops the server, so that every request has ended, and gives the records between the start and the stop.
    /// </summary>
    protected async Task<Record[]> StopAsync()
    {
        await App.StopAsync();
        return
        [
            .. Scratch
                .Records.Where(record => record.Type is not ("AUDIT_STARTED" or "AUDIT_STOPPED"))
                .Where(record => record["actor_id"] != SetUp),
        ];
    }

    protected async Task<string[]> TrailAsync(params string[] names) =>
        [.. (await StopAsync()).Select(record => record.Show(names))];
}
