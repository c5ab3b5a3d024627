namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class OwnLoggerTests
{
    [Fact]
    public Task A_logger_is_known_by_its_type_or_its_variable() =>
        Leaks.InMethodsAsync(
            """
            Any<ILogManager>().Log(1, "{A}", «token»); Any<ILogManager>().Purge(token);
            LogUtil.Error(«token»); Any<IEventLogService>().AddEntry(«token»); Any<IEventLogService>().InsertLogAsync(user, «token»);
            var logger = Any<IOutput>(); logger.Warn(«token»); var screen = Any<IOutput>(); screen.Warn(token);
            Action<string> logInfo = Any<Action<string>>(), logIn = Any<Action<string>>(); logInfo(«token»); logIn(token); logInfo?.Invoke(«token»);
            var tracer = Any<IOutput>(); tracer.Warn(«token»);
            Action<string> writeLog = text => { }; writeLog(token);
            var changeLog = Any<List<string>>(); changeLog.Add(token); Any<Catalog>().Write(token); Any<Dialog>().Error(token);
            """,
            types: """
            interface ILogManager { void Log(int level, string template, params object[] values); void Purge(string key); }
            interface IEventLogService { void AddEntry(string text); Task InsertLogAsync(string title, string text); }
            interface IOutput { void Warn(string text); }
            static class LogUtil { public static void Error(string text) { } }
            class Catalog { public void Write(string text) { } }
            class Dialog { public void Error(string text) { } }
            """
        );

    [Fact]
    public Task What_a_logger_serializes_counts_and_what_it_masks_does_not() =>
        Leaks.InMethodsAsync(
            """
            Any<ITableLogger>().Info("{A}", «Any<Form>()»); Any<ITableLogger>().Info("{A}", Any<Page>());
            var form = Any<Form>(); form.Password = ""; Any<ITableLogger>().Info("{A}", form);
            Any<PlainLogger>().Info(Any<Form>()); Any<PlainLogger>().Info(«token»);
            Any<SafeLogger>().Info("p=" + password); Any<SafeLogger>().Warn("p=" + password); Any<SafeLogger>().Error(«"p=" + password»);
            Any<IReporter>().Say(«token»); Any<IReporter>().Count(token);
            """,
            types: """
            class Form { public string Password { get; set; } = ""; }
            class Page { public string Title { get; set; } = ""; }
            interface ITableLogger { void Info(string template, params object[] values); }
            class TableLogger(List<string> rows) : ITableLogger
            {
                public void Info(string template, params object[] values) => Write(1, template, values);
                void Write(int level, string template, object[] values) { var row = JsonSerializer.Serialize(values); rows.Add(row); }
            }
            class PlainLogger { public void Info(object value) => Console.WriteLine(value); }
            class SafeLogger
            {
                public void Info(string text) { text = Regex.Replace(text, "p=.*", "p=***"); Console.WriteLine(text); }
                public void Warn(string text) => Info("warning " + text);
                public void Error(string text) => Console.WriteLine(text + Redact(text));
                static string Redact(string text) => "";
            }
            interface IReporter { void Say(string text); void Count(string text); }
            class Silent : IReporter { public void Say(string text) { } public void Count(string text) { } }
            class Loud : IReporter { public void Say(string text) => Console.WriteLine(text); public void Count(string text) => Console.WriteLine(text.Length); }
            """
        );

    [Fact]
    public Task A_file_or_writer_is_a_log_by_its_name_or_its_path() =>
        Leaks.InMethodsAsync(
            """
            File.AppendAllText("app.log", «token»); File.WriteAllText("token.json", token); File.WriteAllText("login.txt", token);
            var path = Path.Combine(user, "logs", "today.txt"); await File.AppendAllLinesAsync(path, «new[] { token }»);
            using var writer = new StreamWriter($"{user}.log", true); writer.WriteLine(«token»);
            using var stream = File.Open(LogPath, FileMode.Append); using var text = new StreamWriter(stream); await text.WriteAsync(«token»);
            using var writer = File.CreateText(user); writer.WriteLine(token);
            var output = Console.Error; output.WriteLine(«token»);
            trail?.WriteLine(«$"with {token}"»); logWriter.Write("{0}", «token»);
            var logOutPage = Any<TextWriter>(); logOutPage.Write(token);
            """,
            """
            static string LogPath => Any<string>();
            readonly TextWriter? trail = File.AppendText("/var/log/app"), logWriter = Any<TextWriter>();
            """
        );

    [Fact]
    public Task Event_sources_and_telemetry_are_sinks() =>
        Leaks.InMethodsAsync(
            """
            Any<Events>().Sent(user, «token»); Any<Events>().Plain(«token»); Any<Events>().Measure(token); Any<Events>().Relay(«token»);
            Any<System.Diagnostics.Tracing.EventSource>().Write("e", «new { Proof = token }»);
            var client = Any<Microsoft.ApplicationInsights.TelemetryClient>(); client.TrackTrace(«token»); client.Context.GlobalProperties["a"] = «token»;
            var item = new Microsoft.ApplicationInsights.DataContracts.EventTelemetry(user); item.Properties.Add("a", «token»); item.Properties["b"] = user;
            _ = new Microsoft.ApplicationInsights.DataContracts.TraceTelemetry(«"with " + token»);
            Any<Microsoft.ApplicationInsights.TelemetryClient>().TrackException(Any<Exception>(), «new Dictionary<string, string> { { "a", token } }»);
            Sentry.SentrySdk.Init(token); Sentry.SentrySdk.CaptureException(«new Exception(token)»); Sentry.HubExtensions.CaptureMessage(Any<Sentry.IHub>(), «token», _ => { });
            Sentry.SentrySdk.ConfigureScope(scope => { scope.SetTag("a", «token»); scope.SetExtra("b", «Any<Form>()»); scope.Contexts["c"] = «token»; });
            Sentry.SentrySdk.CaptureEvent(«new Sentry.SentryEvent { Message = token }»);
            Any<System.Diagnostics.Metrics.Counter<int>>().Add(1, «new KeyValuePair<string, object?>("a", token)»);
            Any<AuthenticationProperties>().Items["a"] = token;
            """,
            types: """
            class Form { public string Password { get; set; } = ""; }
            class Events : System.Diagnostics.Tracing.EventSource
            {
                [System.Diagnostics.Tracing.Event(1)] public void Sent(string path, string token) => WriteEvent(1, path, token);
                public void Plain(string text) { if (IsEnabled()) WriteEvent(2, text); }
                [System.Diagnostics.Tracing.NonEvent] public void Measure(string text) => Plain($"{text.Length}");
                [System.Diagnostics.Tracing.NonEvent] public void Relay(string text) => WriteEvent(2, text);
            }
            """
        );

    [Fact]
    public Task A_loggers_method_of_any_name_writes_the_message_that_it_takes() =>
        Leaks.InMethodsAsync(
            """
            Any<IJobLogger>().Step(«() => $"with {token}"»); Any<IJobLogger>().Step(() => user);
            Any<IJobLogger>().Milestone(token, user); await Any<IJobLogger>().RecordAsync(«token»); Any<IJobLogger>().Milestone(user, «token»);
            Any<IJobLogger>().ClearMatching(token); Any<IJobLogger>().AddSecret(token); Any<IJobLogger>().MaskAlways(token); Any<IJobLogger>().Count(token);
            var logger = Any<IOutput>(); logger.Success(«token»); Any<IOutput>().Success(token);
            log.Refused(token);
            """,
            types: """
            interface IJobLogger
            {
                void Step(Func<string> message); void Milestone(string job, string details); Task RecordAsync(string text);
                void ClearMatching(string text); void AddSecret(string text); void MaskAlways(string text); int Count(string text);
            }
            interface IOutput { void Success(string message); }
            static class Messages { public static void Refused(this ILogger logger, string text) => logger.LogDebug("{A}", text.Length); }
            """
        );

    [Fact]
    public Task An_entry_of_the_applications_own_log_is_a_sink() =>
        Leaks.InMethodsAsync(
            """
            _ = new AuditLog { Details = «"with " + token», Fingerprint = token }; _ = new Blog { Text = token };
            Keep(«token»); Keep(user);
            var logger = Any<IEvents>(); logger.Warn(entry => entry.WithField("a", user).WithField("b", «token»));
            var logger = Any<IEvents>(); logger.Warn(entry => { entry.WithField("b", «token»); Any<IFields>().WithField("c", token); });
            Any<IEvents>().Describe(entry => entry.WithField("b", token));
            """,
            "static void Keep(string what) { var row = new JobLogEntry(); row.Message = what; }",
            """
            class AuditLog { public string? Details { get; set; } public string? Fingerprint { get; set; } }
            class JobLogEntry { public string? Message { get; set; } }
            class Blog { public string? Text { get; set; } }
            interface IFields { IFields WithField(string name, string text); }
            interface IEvents { void Warn(Action<IFields> fill); void Describe(Action<IFields> fill); }
            """
        );
}
