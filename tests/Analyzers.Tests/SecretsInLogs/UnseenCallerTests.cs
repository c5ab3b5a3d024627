namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class UnseenCallerTests
{
    [Fact]
    public Task The_sender_of_every_mail_is_given_reset_links() =>
        Leaks.InMethodsAsync(
            "",
            types: """
            record Letter(string To, string Subject, string HtmlBody);
            interface ISmsGateway { void Send(string number, string text); }
            class Carrier : ISmsGateway { public void Send(string number, string text) => Console.WriteLine("{0} {1}", number, «text»); }
            class SmtpService
            {
                public void SendAsync(Letter letter) { Console.WriteLine(letter.Subject); Console.WriteLine(«letter»); Deliver(«letter.HtmlBody»); }
                public void SendInvoice(string body) => Console.WriteLine(body);
                void Deliver(string content) { Console.WriteLine(content); new HttpClient().SendAsync(new()); }
            }
            class Notifier
            {
                public void SendEmail(string subject, string body) { Console.WriteLine("{0} {1}", subject, body.Length); body = "none"; Console.WriteLine(body); }
                public void SendSms([NotSensitive] string text) => Console.WriteLine(text);
                public void SendMessage(string text) => Console.WriteLine(text);
            }
            """
        );

    [Fact]
    public Task A_sender_that_the_project_calls_is_judged_by_those_calls() =>
        Leaks.InMethodsAsync(
            """
            Any<Mailer>().Send(user); Any<Mailer>().Send(«token»);
            Any<Mailer>().Send(«await Any<IViews>().RenderAsync("reset", new Model { Link = "/r?" + token })»);
            Any<Mailer>().Send(await Any<IViews>().RenderAsync("welcome", Any<Account>()));
            """,
            types: """
            class Mailer { public void Send(string body) => Console.WriteLine(body); }
            class Model { public string? Link { get; set; } }
            record Account(string Name, string Password);
            interface IViews { Task<string> RenderAsync(string view, object model); }
            """
        );

    [Fact]
    public Task A_step_of_a_pipeline_is_given_every_command() =>
        Leaks.InMethodsAsync(
            "",
            types: """
            interface ICommand { string Tenant { get; } }
            interface IQuery;
            class SignIn : ICommand { public string Tenant => ""; public string Password { get; set; } = ""; }
            record Search(string Text) : IQuery;
            interface IPipelineStep<T> { void Run(T input); }
            class Tracing<TCommand>(ILogger logger) : IPipelineStep<TCommand>
            {
                public void Run(TCommand input) => logger.LogDebug("{@A} {B} {C}", «input», input, typeof(TCommand).Name);
            }
            class Timing<TRequest>(ILogger logger) : IPipelineStep<TRequest> where TRequest : ICommand
            {
                public void Run(TRequest input) => logger.LogDebug("{A} {B}", «JsonSerializer.Serialize(input)», input.Tenant);
            }
            class Caching<TQuery>(ILogger logger) : IPipelineStep<TQuery> { public void Run(TQuery input) => logger.LogDebug("{@A}", input); }
            """
        );

    [Fact]
    public Task Middleware_sees_the_body_of_the_login() =>
        Leaks.InMethodsAsync(
            "log.LogDebug(await new StreamReader(Any<HttpContext>().Request.Body).ReadToEndAsync());",
            types: """
            class TrafficMiddleware
            {
                async Task Invoke(HttpContext context) { using var reader = new StreamReader(context.Request.Body); Console.WriteLine(«await reader.ReadToEndAsync()»); }
                void After(HttpContext context) => Console.WriteLine(new StreamReader(context.Response.Body).ReadToEnd());
            }
            class PipeMiddleware
            {
                async Task Piped(HttpContext context) => Console.WriteLine(«Encoding.UTF8.GetString(await context.Request.BodyReader.ReadAllBytesAsync())»);
                void Streamed(HttpRequest request) { var all = request.Body.ReadFully(); Console.WriteLine("{0} {1}", «Convert.ToBase64String(all)», all.Length); }
                void Other(HttpContext context) => Console.WriteLine(Encoding.UTF8.GetString(context.Response.Body.ReadFully()));
            }
            static class Streams
            {
                public static Task<byte[]> ReadAllBytesAsync(this System.IO.Pipelines.PipeReader pipe) => Task.FromResult(new byte[1]);
                public static byte[] ReadFully(this Stream stream) => new byte[stream.Length];
            }
            class WebhookFilter { void Check(HttpRequest request) => Console.WriteLine(new StreamReader(request.Body).ReadToEnd()); }
            class CallFilter
            {
                void Before(Microsoft.AspNetCore.Mvc.Filters.ActionExecutingContext context) =>
                    Console.WriteLine("{0} {1}", «JsonSerializer.Serialize(context.ActionArguments)», context.ActionArguments["id"]);
            }
            """
        );
}
