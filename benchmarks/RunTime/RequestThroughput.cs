using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// Requests a second on an endpoint that writes no record, with and without <c>AddAuditGen()</c>. The difference is
/// smaller than a machine's drift, so the servers take many short turns, and a second plain one shows what noise alone
/// gives.
/// </summary>
internal static class RequestThroughput
{
    private const int Connections = 8;
    private const int WarmUpRounds = 15;
    private const int Rounds = 120;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(200);
    private static readonly byte[] Request =
        "GET / HTTP/1.1\r\nHost: localhost\r\nUser-Agent: benchmark\r\n\r\n"u8.ToArray();

    public static async Task RunAsync()
    {
        var logs = Directory.CreateTempSubdirectory("auditgen-web-");
        await using (
            WebApplication plain = await StartAsync(null),
                audited = await StartAsync(logs.FullName),
                control = await StartAsync(null)
        )
        {
            WebApplication[] servers = [plain, audited, control];
            var rounds = new List<double[]>();
            for (var round = 0; round < WarmUpRounds + Rounds; round++)
            {
                var rates = new double[servers.Length];
                foreach (var index in Enumerable.Range(round, servers.Length).Select(turn => turn % servers.Length))
                {
                    rates[index] = await MeasureAsync(servers[index]);
                }

                rounds.Add(rates);
            }

            rounds.RemoveRange(0, WarmUpRounds);
            Console.WriteLine($"Without AddAuditGen: {rounds.Select(rates => rates[0]).Median():N0} requests a second");
            Console.WriteLine($"With it: ratio {rounds.Select(rates => rates[1] / rates[0]).Spread()}");
            Console.WriteLine($"Without it again: ratio {rounds.Select(rates => rates[2] / rates[0]).Spread()}");
        }

        logs.Delete(recursive: true);
    }

    private static async Task<WebApplication> StartAsync(string? logs)
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddAuthentication().AddCookie();
        builder.Services.AddAuthorization();
        if (logs is not null)
        {
            builder.Configuration["AuditGen:File:Directory"] = logs;
            builder.AddAuditGen();
        }

        var app = builder.Build();
        app.MapGet("/", () => "ok");
        await app.StartAsync();
        return app;
    }

    private static async Task<double> MeasureAsync(WebApplication server)
    {
        var endpoint = new IPEndPoint(IPAddress.Loopback, new Uri(server.Urls.Single()).Port);
        var clock = Stopwatch.StartNew();
        var counts = await Task.WhenAll(Enumerable.Range(0, Connections).Select(_ => SendAsync(endpoint, clock)));
        return counts.Sum() / clock.Elapsed.TotalSeconds;
    }

    /// <summary>A bare socket, so that the client takes as little of the machine as it can.</summary>
    private static async Task<int> SendAsync(IPEndPoint endpoint, Stopwatch clock)
    {
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        await socket.ConnectAsync(endpoint);
        var response = new byte[1024];
        var count = 0;
        for (; clock.Elapsed < Turn; count++)
        {
            await socket.SendAsync(Request);
            for (var length = 0; !response.AsSpan(0, length).EndsWith("ok\r\n0\r\n\r\n"u8); )
            {
                var received = await socket.ReceiveAsync(response.AsMemory(length));
                length += received > 0 ? received : throw new IOException("The server closed the connection.");
            }
        }

        return count;
    }
}
