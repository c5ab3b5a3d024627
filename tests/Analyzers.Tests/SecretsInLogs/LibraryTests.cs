using AuditGen.Analyzers.SecretsInLogs.Libraries;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class LibraryTests
{
    private const string Core = """
        using System.IO; using System.Text; using System.Text.Json;
        public interface IMailer { void Send(string to, string body); }
        public static class Notes
        {
            public static void Add(string text) => Console.WriteLine($"note: {text}");
            public static void Count(string text) => Console.WriteLine(text.Length);
            public static string Quoted(this string text) => "'" + text.Trim() + "'";
            public static string Tail(string text) => text[^4..];
            public static string Dump(object value) => JsonSerializer.Serialize(value);
            public static void Tag(string text) => Serilog.Log.ForContext("a", 1).Debug("{A}", text);
            public static void Keep(string text) => File.AppendAllText("app.log", text);
        }
        public class Client(ILogger<Client> logger)
        {
            public void Get(string path, string query, string body) { var url = Address(path, query); Trace(url); }
            public void Post(string body) { body = Mask(body); logger.LogDebug("{A}", body); }
            public void Put(string body) { body = body.Trim(); var text = new StringBuilder(); text.Append("put ").Append(body); logger?.LogDebug(text.ToString()); }
            public void Handle<T>(T request) => logger.LogDebug("{@Request}", request);
            public void Show<T>(T request) => logger.LogDebug("{Request}", request);
            public void Login(string password) => logger.LogDebug("{A}", password);
            public void Maybe(string text, bool isVerbose) { if (isVerbose) logger.LogDebug(text); }
            public void Many(params object[] values) => logger.LogDebug("{A}", string.Join(",", values));
            public string Owner(string key) => new Dictionary<string, string>()[key];
            public string Address(string path, string query) => $"{path}?{Uri.EscapeDataString(query)}";
            void Trace(string line, int level = 0) => logger.LogTrace("{Line}", line);
            static string Mask(string text) => text;
        }
        public interface ICache { string Describe(bool includePassword); string Label(bool mask); }
        public class RowLogger { public string Last = ""; public void Info(object value) => Last = JsonSerializer.Serialize(value); }
        """;

    private const string Infrastructure = """
        public class Mailer : IMailer { public void Send(string to, string body) => Notes.Add(body.Quoted()); }
        public class Gateway(Client client) { public void Call(string query) => client.Get("/", query, ""); }
        """;

    private const string Calls = """
        Notes.Add(«token»); Notes.Add(user); Notes.Count(token); Notes.Keep(«token»); Notes.Tag(«token»);
        log.LogDebug("{A} {B} {C}", «token.Quoted()», user.Quoted(), Notes.Tail(token));
        log.LogDebug("{A} {B}", «Notes.Dump(Any<Form>())», «Any<Client>().Address(user, token)»);
        Any<Client>().Get(user, «token», password); Any<Client>().Post(token); Any<Client>().Put(«token»);
        Any<Client>().Handle(«Any<Form>()»); Any<Client>().Show(Any<Form>()); Any<Client>().Show(«token»);
        Any<Client>().Login(password); Any<Client>().Maybe(token, false); Any<Client>().Many(user, «token»);
        log.LogDebug(Any<Client>().Owner(token));
        log.LogDebug("{A} {B} {C}", «Any<ICache>().Describe(true)», Any<ICache>().Describe(false), Any<ICache>().Label(mask: false));
        Any<RowLogger>().Info(«Any<Form>()»);
        Any<IMailer>().Send(token, user); Any<IMailer>().Send(user, «token»); Any<Gateway>().Call(«token»);
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task What_a_library_logs_or_returns_is_known_to_its_callers_in_a_build_and_in_an_editor(bool isEditor)
    {
        var core = await ReferenceAsync(TestProject.Of(Core, "Core"), isEditor);
        var infrastructure = await ReferenceAsync(
            TestProject.Of(Infrastructure, "Infrastructure").WithReference(core),
            isEditor
        );

        await Leaks.InAsync(
            Leaks.Methods(Calls, types: """class Form { public string Password { get; set; } = ""; }"""),
            project => project.WithReference(core).WithReference(infrastructure)
        );
    }

    [Fact]
    public async Task The_text_of_a_message_is_followed_through_libraries()
    {
        var post = await TestProject
            .Of(
                """
                public class PostMessage { public string? Subject { get; set; } public string? Body { get; set; } public string? Html { get; set; } }
                public record Notification(string Text);
                public interface IJobLogger { void StepTrace(Func<string> message); }
                public class Post(ILogger logger, IJobLogger jobs)
                {
                    public void Drop(PostMessage message) => logger.LogDebug("{A}", message.Body);
                    public void Show(PostMessage message) => logger.LogDebug("{A}", message);
                    public void Push(Notification note) => logger.LogDebug("{@A}", note);
                    public void Step(string name) => jobs.StepTrace(() => $"at {name}");
                }
                """,
                "Post"
            )
            .ToReferenceAsync();
        var accounts = await TestProject
            .Of(
                """
                public class Accounts(Post post)
                {
                    public void Invite(string link, string html) => post.Drop(new() { Body = $"Open {System.Text.Encodings.Web.HtmlEncoder.Default.Encode(link)}", Html = html });
                    public void Remind(string link) { var message = new PostMessage(); message.Body = link; post.Drop(message); }
                    public void Greet(string link) => post.Show(new PostMessage { Body = link });
                    public void Alert(string link) => post.Push(new Notification(link));
                }
                """,
                "Accounts"
            )
            .WithReference(post)
            .ToReferenceAsync();

        await Leaks.InAsync(
            Leaks.Methods(
                """
                Any<Post>().Drop(«new PostMessage { Body = token }»); Any<Post>().Drop(new PostMessage { Html = token }); Any<Post>().Step(«token»);
                Any<Accounts>().Invite(«token», password); Any<Accounts>().Remind(«token»); Any<Accounts>().Greet(token); Any<Accounts>().Alert(«token»);
                """
            ),
            project => project.WithReference(post).WithReference(accounts)
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task What_a_librarys_ToString_prints_is_known(bool isEditor)
    {
        var models = TestProject.Of(
            """
            public class Login { public string? Password { get; set; } public override string ToString() => $"with {this.Password}"; }
            public class SocialLogin : Login;
            public class Pass { readonly string apiKey = Environment.MachineName; public override string ToString() => apiKey; }
            public class Masked { public string Password { get; set; } = ""; public override string ToString() => $"{Password.Length} {Password[..2]} {nameof(Password)}"; }
            public class Policy { public bool Password { get; set; } public override string ToString() => $"{Password}"; }
            public class SyntaxError { readonly string token = Environment.MachineName; public override string ToString() => token; }
            """,
            "Models"
        );
        var reference = await ReferenceAsync(models, isEditor);

        await Leaks.InAsync(
            Leaks.Methods(
                """
                log.LogDebug("{A} {B} {C}", «Any<Login>()», «Any<SocialLogin>()», «Any<Pass>().ToString()»);
                log.LogDebug("{A} {B} {C}", Any<Masked>(), Any<Policy>(), Any<SyntaxError>());
                """
            ),
            project => project.WithReference(reference)
        );
    }

    [Fact]
    public async Task A_librarys_own_settings_decide_what_it_publishes()
    {
        var library = TestProject
            .Of(
                """
                public static class Tool
                {
                    public static void Print(string text) => Console.WriteLine(text);
                    public static void Track(string text) => Send(text);
                    public static string Label(string text) => Shorten(text);
                    static string Shorten(string text) => text;
                    static void Send(string text) { }
                }
                """,
                "Tool"
            )
            .WithEditorConfig(
                "auditgen.not_sinks = Console.WriteLine\nauditgen.sinks = Tool.Send\nauditgen.sanitizers = Shorten"
            );
        var reference = await library.ToReferenceAsync();

        await Leaks.InAsync(
            Leaks.Methods("Tool.Print(token); Tool.Track(«token»); log.LogDebug(Tool.Label(token));"),
            project => project.WithReference(reference)
        );
    }

    [Fact]
    public async Task An_edit_that_moves_no_parameter_writes_nothing_anew()
    {
        var compilation = await TestProject.Of(Core, "Core").CompileAsync();
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new FlowPublisher().AsSourceGenerator()],
            parseOptions: TestProject.ParseOptions,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );
        var edited = CSharpSyntaxTree.ParseText(
            Core.Replace("note: ", "remark: ", StringComparison.Ordinal),
            TestProject.ParseOptions
        );

        var result = driver
            .RunGenerators(compilation)
            .RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees.First(), edited))
            .GetRunResult();

        var output = result.Results.Single().TrackedOutputSteps.Single().Value.Single().Outputs.Single();
        Assert.Equal(IncrementalStepRunReason.Cached, output.Reason);
        Assert.Single(result.GeneratedTrees);
    }

    /// <summary>
    /// A build gives a project its libraries' reference assemblies, and an editor their compilations.
    /// </summary>
    private static async Task<MetadataReference> ReferenceAsync(TestProject project, bool isEditor)
    {
        var compilation = await project.CompileAsync();
        if (isEditor)
        {
            return compilation.ToMetadataReference();
        }

        using var image = new MemoryStream();
        var result = compilation.Emit(
            image,
            options: new EmitOptions(metadataOnly: true, includePrivateMembers: false)
        );
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return MetadataReference.CreateFromImage(image.ToArray());
    }
}
