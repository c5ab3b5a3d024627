using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

// A host's trail belongs to the whole process, and would take the records of a test that runs beside it.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace AuditGen.Frameworks.Tests;

/// <summary>
/// A compiled program on a real Kestrel server at a free loopback port. Its class <c>App</c> adds the services and maps
/// the endpoints.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    private readonly DirectoryInfo _logs = Directory.CreateTempSubdirectory("auditgen");
    private readonly WebApplication _app;

    private Site(Type program)
    {
        var builder = WebApplication.CreateSlimBuilder(
            new WebApplicationOptions { ApplicationName = typeof(Site).Assembly.GetName().Name }
        );
        builder.Configuration["AuditGen:File:Directory"] = _logs.FullName;
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder
            .Services.AddDataProtection()
            .UseEphemeralDataProtectionProvider()
            .PersistKeysToFileSystem(_logs.CreateSubdirectory("keys"));
        builder.AddAuditGen();
        program.GetMethod("Add")!.CreateDelegate<Action<IServiceCollection>>()(builder.Services);
        _app = builder.Build();
    }

    public HttpClient Client { get; } = new(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false });

    public static async Task<Site> StartAsync(TestProject project, params byte[][] libraries)
    {
        var program = Execution.Load(await project.EmitAsync(), libraries).GetType("App", throwOnError: true)!;
        var site = new Site(program);
        try
        {
            program.GetMethod("Map")!.CreateDelegate<Action<WebApplication>>()(site._app);
            await site._app.StartAsync();
            site.Client.BaseAddress = new Uri(site._app.Urls.First());
            return site;
        }
        catch
        {
            await site.DisposeAsync();
            throw;
        }
    }

    /// <summary>
    /// Sends a request such as <c>POST /users {"id":1}</c>, and gives the status, type and text of the answer.
    /// </summary>
    public async Task<string> SendAsync(string line)
    {
        var parts = line.Split(' ', 3);
        using var request = new HttpRequestMessage(new HttpMethod(parts[0]), parts[1]);
        request.Headers.Add("X-User", "header");
        request.Content = parts is [_, _, var json] ? new StringContent(json, null, "application/json") : null;
        using var response = await Client.SendAsync(request);
        return $"{(int)response.StatusCode} {response.Content.Headers.ContentType} {await response.Content.ReadAsStringAsync()}";
    }

    /// <summary>
    /// Stops the server, and gives each marked call's record as its event and those of the named values that it has.
    /// </summary>
    public async Task<string[]> StopAsync(params string[] names)
    {
        await _app.StopAsync();
        var records = _logs
            .GetFiles("*.log")
            .SelectMany(file => File.ReadLines(file.FullName))
            .Select(line => JsonSerializer.Deserialize<Dictionary<string, object>>(line)!)
            .Where(record => record.ContainsKey("operation"));
        return
        [
            .. records.Select(record =>
                string.Join(' ', names.Prepend("event_type").Where(record.ContainsKey).Select(name => record[name]))
            ),
        ];
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _app.DisposeAsync();
        _logs.Delete(recursive: true);
    }
}
