namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class ObjectTests
{
    private const string Types = """
        record SignIn(string User, string Password);
        record struct Pair(string User, string ApiKey);
        record Later(string User, string Password, int Try) : SignIn(User, Password);
        record Order(int Id, SignIn By);
        record Batch(List<SignIn> All, byte[] Secret);
        record Quiet(string User, string Password) { public sealed override string ToString() => User; }
        record Curt(string User, string Password) { protected virtual bool PrintMembers(StringBuilder text) { text.Append(User); return true; } }
        record Frank(string Password) { protected virtual bool PrintMembers(StringBuilder text) { text.Append(Password); return true; } }
        record Box(string Label, string Content);
        class Form { public string User { get; set; } = ""; public string? Password { get; set; } public string Remark { get; set; } = ""; }
        class Page { public Form[] Forms { get; set; } = []; public Page? Next { get; set; } }
        class Kept { [JsonIgnore] public string Password { get; set; } = ""; string Secret { get; set; } = ""; }
        class Login { public string Password = ""; public override string ToString() => $"login {Password}"; }
        class Masked { public string Password { get; set; } = ""; public override string ToString() => $"login {Password.Length}"; }
        class Outer { public Login Inner = new(); public override string ToString() => "outer " + Inner; }
        class Wrapper { readonly string inside; public Wrapper(string text) { inside = text; } public string Peek() => inside; public override string ToString() => inside; }
        class Opaque { readonly string inside; public Opaque(string text) { inside = text; } public override string ToString() => "opaque"; }
        class Chain { public Chain? Next; public string Token = ""; public override string ToString() => $"{Next}"; }
        """;

    [Fact]
    public Task An_object_counts_when_its_text_shows_the_secret() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B} {C} {D}", «Any<SignIn>()», «Any<Pair?>()», «Any<Later>()», «Any<Order>()»);
            log.LogDebug(«$"got {Any<SignIn>()}"»); log.LogDebug(«"got " + Any<SignIn>()»); log.LogDebug(«Any<SignIn>().ToString()»);
            object boxed = Any<SignIn>(); log.LogDebug("{A}", «boxed»);
            log.LogDebug("{A}", «Any<List<SignIn>>()»); Console.WriteLine(Any<List<SignIn>>()); log.LogDebug(«string.Join(",", Any<List<SignIn>>())»);
            log.LogDebug("{A} {B} {C} {D}", Any<Batch>(), Any<Quiet>(), Any<Curt>(), «Any<Frank>()»);
            log.LogDebug("{A} {B} {C} {D}", Any<Form>(), «Any<Login>()», Any<Masked>(), «Any<Outer>()»);
            log.LogDebug("{A}", Any<Chain>());
            log.LogDebug("{A} {B}", «new { Request = Any<SignIn>() }», new { Any<SignIn>().User });
            log.LogDebug("{A} {B}", «new { password }», new { Password = "***" });
            log.LogDebug("{A} {B}", «Tuple.Create(user, token)», «KeyValuePair.Create(user, token)»);
            var both = (user, token); log.LogDebug("{A} {B} {C} {D}", «both», both.user, «both.Item2», «$"{(1, both)}"»);
            log.LogDebug("{A} {B}", «Any<(string User, string Password)>()», Any<(string User, int Tries)>());
            var (who, proof) = Any<SignIn>(); log.LogDebug("{A} {B}", who, «proof»);
            if (Any<SignIn>() is { User: var who, Password: var proof }) log.LogDebug("{A} {B}", who, «proof»);
            """,
            types: Types
        );

    [Fact]
    public Task Destructuring_and_json_show_public_properties() =>
        Leaks.InMethodsAsync(
            """
            Serilog.Log.Debug("{A} {{x}} {@B} {$C}", Any<Form>(), «Any<Form>()», Any<Form>());
            log.LogDebug("{A} {@B} {@C}", Any<Form>(), «Any<Page>()», «Any<Quiet>()»);
            Any<NLog.Logger>().Info("{@a}", «Any<Form>()»);
            Serilog.Log.ForContext("A", «Any<Form>()», destructureObjects: true).ForContext("B", Any<Form>());
            Serilog.Log.Debug("{@A} {@B}", «Any<Kept>()», Any<Login>());
            log.LogDebug(«Newtonsoft.Json.JsonConvert.SerializeObject(Any<Page>())»);
            log.LogDebug(«Encoding.UTF8.GetString(JsonSerializer.SerializeToUtf8Bytes(new { Form = Any<Form>() }))»);
            log.LogDebug(JsonSerializer.Serialize(Any<Kept>()));
            log.LogDebug("{A} {B}", «Dump(Any<Form>())», Dump(Any<Box>()));
            Relay("{@A}", «Any<Form>()»); Relay("{A}", Any<Form>());
            """,
            """
            static string Dump<T>(T value) => JsonSerializer.Serialize(value);
            void Relay(string template, params object[] values) => log.LogDebug(template, values);
            """,
            Types
        );

    [Fact]
    public Task What_is_put_into_or_taken_out_of_an_object_is_tracked() =>
        Leaks.InMethodsAsync(
            """
            var box = new Box(user, token); log.LogDebug("{A} {B} {C}", «box», box.Label, «box.Content»);
            var form = new Form { Remark = token }; log.LogDebug("{A} {B} {C}", form, form.User, «form.Remark»);
            var held = new Wrapper(token); log.LogDebug("{A} {B} {C}", «held», «held.Peek()», new Wrapper(user));
            log.LogDebug("{A}", new Opaque(token));
            var request = Any<SignIn>(); log.LogDebug("{A}", request with { Password = "***" }); log.LogDebug("{A}", «request»);
            var pair = Any<Pair>(); log.LogDebug("{A}", pair with { ApiKey = "" }); log.LogDebug("{A}", «pair»);
            log.LogDebug("{A} {B}", «Any<SignIn>() with { User = "" }», new SignIn(user, "***"));
            var form = Any<Form>(); form.Password = null; log.LogDebug("{@A} {B}", form, form.Password);
            var form = Any<Form>(); if (flag) form.Password = null; log.LogDebug("{@A}", «form»);
            log.LogDebug("{A}", Scrubbed(Any<SignIn>())); log.LogDebug("{A}", Blank(Any<SignIn>()));
            log.LogDebug("{@A}", new Form { User = user });
            """,
            """
            static SignIn Scrubbed(SignIn request) => request with { Password = "" };
            static SignIn Blank(SignIn request) => new(request.User, "");
            """,
            Types
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Records_and_marks_of_a_referenced_project_count_in_a_build_and_in_an_editor(bool isEditor)
    {
        var referenced = TestProject.Of(
            "public record SignIn(string Password); public record struct Bank([Sensitive] string Iban);",
            "Library"
        );
        var library = isEditor
            ? (await referenced.CompileAsync()).ToMetadataReference()
            : await referenced.ToReferenceAsync();

        await Leaks.InAsync(
            Leaks.Methods("""log.LogDebug("{A} {B} {C}", «Any<SignIn>()», «Any<Bank>()», «Any<Bank>().Iban»);"""),
            project => project.WithReference(library)
        );
    }
}
