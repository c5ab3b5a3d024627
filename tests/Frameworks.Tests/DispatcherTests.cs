using System.Globalization;
using Microsoft.CodeAnalysis;

namespace AuditGen.Frameworks.Tests;

/// <summary>
/// Real frameworks call marked methods: each route records as written, or is refused and records after the fix.
/// </summary>
public class DispatcherTests
{
    private const string Program = """
        using System.ComponentModel.DataAnnotations;
        using System.Reflection;
        using Castle.DynamicProxy;
        using Hangfire;
        using HotChocolate.Execution;
        using MassTransit;
        using MediatR;
        using Messages;
        using Microsoft.AspNetCore.Builder;
        using Microsoft.Extensions.DependencyInjection;
        using Quartz;
        using StreamJsonRpc;

        namespace Messages { public record Grant(string UserId) : IRequest<bool>; }
        public partial class Handler : IRequestHandler<Grant, bool> { [AuditEvent("MEDIATR")] public Task<bool> Handle(Grant request, CancellationToken token) => Task.FromResult(true); }
        public partial class Consumer : IConsumer<Grant> { [AuditEvent("MASSTRANSIT")] public Task Consume(ConsumeContext<Grant> context) => Task.CompletedTask; }
        public partial class Expiry : IJob { [AuditEvent("QUARTZ")] public Task Execute(IJobExecutionContext context) { App.Started.Release(); return Task.CompletedTask; } }

        public interface IUsers { void Grant(string userId, string role); }
        public partial class Users : IUsers { [AuditEvent("PROXY")] public void Grant(string userId, [DeniedValues("ROOT")] string role) { } }
        public class Logged(IUsers inner) : IUsers { public void Grant(string userId, string role) => inner.Grant(userId, role); }
        public class Validating : IInterceptor
        {
            public void Intercept(IInvocation call)
            {
                if (call.MethodInvocationTarget!.GetParameters()[1].GetCustomAttribute<ValidationAttribute>()?.IsValid(call.Arguments[1]) != false) call.Proceed();
            }
        }

        public interface IJobs { void ByType(string userId); void ByObject(string userId); }
        public partial class Jobs : IJobs
        {
            [AuditEvent("HANGFIRE_TYPE"), AutomaticRetry(Attempts = 0)] public void ByType(string userId) => App.Started.Release();
            [AuditEvent("HANGFIRE_OBJECT")] public void ByObject(string userId) => App.Started.Release();
        }

        public class Query { public int Version => 1; }
        public class Operations { [AuditEvent("GRAPHQL")] public bool Promote(string userId) => true; }

        public interface IRemote { bool Demote(string userId); }
        public partial class Remote : IRemote { [AuditEvent("RPC")] public bool Demote(string userId) => true; }

        public static class App
        {
            public static readonly SemaphoreSlim Started = new(0);

            public static void Add(IServiceCollection services)
            {
                services.AddMediatR(options => options.RegisterServicesFromAssemblyContaining<Handler>());
                services.AddMediator(options => options.AddConsumer<Consumer>());
                services.AddSingleton<IUsers, Users>().Decorate<IUsers, Logged>();
                services.AddSingleton<IJobs, Jobs>().AddHangfire(options => options.UseTypeResolver(Resolve).UseInMemoryStorage()).AddHangfireServer(options => options.WorkerCount = 1);
                services.AddGraphQLServer().AddQueryType<Query>().AddMutationType<Operations>();
            }

            private static Type Resolve(string name) => typeof(App).Assembly.GetType(name.Split(',')[0]) ?? Type.GetType(name)!;

            public static void Map(WebApplication app) => app.MapPost("/", Run);

            private static async Task Run(IServiceProvider services)
            {
                await services.GetRequiredService<ISender>().Send(new Grant("u1"));
                await services.GetRequiredService<MassTransit.Mediator.IMediator>().Publish(new Grant("u2"));
                services.GetRequiredService<IUsers>().Grant("u3", "DECORATED");
                var proxy = new ProxyGenerator().CreateInterfaceProxyWithTarget<IUsers>(new Users(), new Validating());
                proxy.Grant("u4", "ROOT");
                proxy.Grant("u4", "VALID");
                await (await services.GetRequestExecutorAsync()).ExecuteAsync("mutation { promote(userId: \"u5\") }");

                var (near, far) = Nerdbank.Streams.FullDuplexStream.CreatePair();
                using var server = JsonRpc.Attach(far, new Remote());
                using var client = JsonRpc.Attach(near);
                await client.InvokeAsync<bool>("Demote", "u6");

                var (queue, jobs) = (services.GetRequiredService<IBackgroundJobClient>(), services.GetRequiredService<IJobs>());
                queue.Enqueue<IJobs>(service => service.ByType("u7"));
                queue.Enqueue(() => jobs.ByObject("u8"));
                var scheduler = await new Quartz.Impl.StdSchedulerFactory().GetScheduler();
                await scheduler.Start();
                await scheduler.ScheduleJob(JobBuilder.Create<Expiry>().Build(), TriggerBuilder.Create().StartNow().Build());
                await Task.WhenAll(Started.WaitAsync(), Started.WaitAsync(), Started.WaitAsync()).WaitAsync(TimeSpan.FromSeconds(60));
                await scheduler.Shutdown(waitForJobsToComplete: true);
            }
        }
        """;

    [Fact]
    public async Task Only_the_routes_that_bypass_the_interface_are_refused_and_after_the_fix_all_record_once()
    {
        var validation = MetadataReference.CreateFromFile(typeof(Microsoft.IDisposableObservable).Assembly.Location);
        var project = TestProject
            .Of(Program, "Dispatched")
            .WithReference(validation)
            .WithFile("Main.cs", "return;")
            .AsExecutable();

        var findings = (await project.AnalyzeAsync()).Where(finding => finding.Id is "AUDIT003" or "AUDIT021");
        Assert.Equal(
            ["AUDIT003 Operations.Promote", "AUDIT003 Remote.Demote", "AUDIT003 Jobs.ByObject"],
            findings.Select(finding =>
                $"{finding.Id} {finding.GetMessage(CultureInfo.InvariantCulture).Split('\'')[1]}"
            )
        );

        await using var site = await Site.StartAsync(await project.FixAllAsync("AUDIT003"));
        Assert.StartsWith("200", await site.SendAsync("POST /"), StringComparison.Ordinal);
        Assert.Equal(
            [
                "GRAPHQL u5",
                "HANGFIRE_OBJECT u8",
                "HANGFIRE_TYPE u7",
                "MASSTRANSIT u2",
                "MEDIATR u1",
                "PROXY u3 DECORATED",
                "PROXY u4 VALID",
                "QUARTZ",
                "RPC u6",
            ],
            (await site.StopAsync("user_id", "role")).Order(StringComparer.Ordinal)
        );
    }
}
