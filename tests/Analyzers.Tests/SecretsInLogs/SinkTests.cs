namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class SinkTests
{
    [Fact]
    public Task Every_logging_library_is_a_sink() =>
        Leaks.InMethodsAsync(
            """
            log.LogCritical(new EventId(1), Any<Exception>(), "{A} {B}", user, «password»);
            log.LogTrace(«$"as {user}:{password}"»);
            log.LogTrace(message: "{A}", args: «new object[] { user, password }»);
            LoggerExtensions.LogError(log, "{A}", «token»);
            log?.LogError("{A} {B}", flag ? user : "", «token»);
            log.Log(LogLevel.Debug, default, «token», null, (state, _) => state);
            using var scope = log.BeginScope(«new[] { new KeyValuePair<string, object>("t", token) }»);
            Serilog.Log.Logger.Warning("{A} {B} {C} {D}", 1, 2, 3, «token»);
            Any<Serilog.Core.Logger>().Write(Serilog.Events.LogEventLevel.Debug, "{A}", «token»);
            new Serilog.LoggerConfiguration().Enrich.WithProperty("A", «token»);
            Any<NLog.ILogger>().Info("{a}", «token»);
            Any<NLog.Logger>().Debug(«() => "with " + token»);
            Any<NLog.Logger>().WithProperty("a", «token»).Info("x");
            NLog.ILoggerExtensions.ForInfoEvent(Any<NLog.Logger>()).Property("a", «token»).Log();
            NLog.ScopeContext.PushProperty("a", «token»);
            Any<log4net.ILog>().Error(«"with " + token», null);
            log4net.ThreadContext.Properties["a"] = «token»;
            Console.Write("{0} {1} {2} {3}", 1, 2, 3, «token»);
            Console.Error.WriteLine(«token»);
            await Console.Out.WriteLineAsync(«token»);
            Debug.Print(«token»);
            Debug.WriteLineIf(flag, «$"with {token}"»);
            Trace.WriteLine(«token», "auth");
            Any<TraceSource>().TraceEvent(TraceEventType.Error, 1, «token»);
            Activity.Current?.AddTag("a", user).AddBaggage("b", «token»);
            Any<Activity>().AddEvent(«new ActivityEvent("e", tags: new ActivityTagsCollection { ["a"] = token })»);
            Any<IAppLogger>().LogWarning("{A}", «token»);
            """,
            types: "interface IAppLogger { void LogWarning(string message, params object[] values); }"
        );

    [Fact]
    public Task Other_destinations_are_not() =>
        Leaks.InMethodsAsync(
            """
            Any<TextWriter>().WriteLine(password);
            File.WriteAllText(user, password);
            await Any<HttpClient>().GetStringAsync("https://example.test/?t=" + token);
            Any<ILoginService>().Error(password);
            Debug.Assert(password.Length > 0);
            throw new InvalidOperationException(password);
            """,
            types: "interface ILoginService { void Error(string text); }"
        );

    [Fact]
    public Task Generated_and_defined_messages_are_sinks() =>
        Leaks.InAsync(
            Leaks.Methods(
                """
                Messages.Seen(log, «token»);
                log.Seen(«token»);
                log.Seen(user);
                log.Redacted(token);
                log.Whole(«Any<Form>()»);
                log.Named(Any<Form>());
                Messages.Defined(log, user, «token», null);
                Messages.Scope(log, «token»);
                log.ByHand(«token»); log.ByHand(user); log.Shortened(token);
                """,
                types: """
                class Form { public string Password { get; set; } = ""; }
                class PrivateAttribute() : Microsoft.Extensions.Compliance.Classification.DataClassificationAttribute(new("app", "private"));
                static partial class Messages
                {
                    public static readonly Action<ILogger, string, string, Exception?> Defined = LoggerMessage.Define<string, string>(LogLevel.Debug, 1, "{A} {B}");
                    public static readonly Func<ILogger, string, IDisposable?> Scope = LoggerMessage.DefineScope<string>("{A}");
                    public static void ByHand(this ILogger logger, string token) => Defined(logger, "", token, null);
                    public static void Shortened(this ILogger logger, string token) => Defined(logger, "", token[..4], null);
                    [LoggerMessage(1, LogLevel.Debug, "{Token}")] public static partial void Seen(this ILogger logger, string token);
                    [LoggerMessage(2, LogLevel.Debug, "{Value}")] public static partial void Redacted(this ILogger logger, [Private] string value);
                    [LoggerMessage(3, LogLevel.Debug, "{@Form}")] public static partial void Whole(this ILogger logger, Form form);
                    [LoggerMessage(4, LogLevel.Debug, "{Form}")] public static partial void Named(this ILogger logger, Form form);
                }
                """
            ),
            compiles: false
        );

    [Fact]
    public Task An_audit_record_is_a_sink_for_the_fields_it_holds() =>
        Leaks.InAsync(
            Leaks.Methods(
                """
                Any<Users>().Change(user, «password», password, password);
                Any<IUsers>().Change(user, «"was " + token», user, user);
                Any<Users>().Noted(«token»);
                Any<Users>().Run(«new Command(token, user)»);
                Any<Users>().Run(new Command(user, token));
                using var scope = AuditContext.Begin(«token», user);
                """,
                types: """
                public record Command(string UserId, string Remark);
                public interface IUsers { void Change(string userId, string reason, string newPassword, string extra); }
                public partial class Users : IUsers
                {
                    [AuditEvent("PASSWORD_CHANGED")] public void Change(string userId, string reason, string newPassword, [AuditIgnore] string extra) { }
                    [AuditEvent("RAN")] public void Run(Command command) { }
                    [AuditEvent("NOTED")] public partial void Noted(string note);
                }
                """
            ),
            compiles: false
        );
}
