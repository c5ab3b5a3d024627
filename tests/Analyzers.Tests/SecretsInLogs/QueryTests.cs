namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class QueryTests
{
    private const string Usings =
        "using Microsoft.AspNetCore.Http.Extensions; using Microsoft.AspNetCore.Mvc; using Microsoft.AspNetCore.WebUtilities; using System.Text.Json.Nodes; using System.Web;";

    private const string Readers = """
        class AccessMiddleware
        {
            void Text(HttpRequest request) => Console.WriteLine(«$"{request.Path}{request.QueryString}"»);
            void Parts(HttpRequest request) => Console.WriteLine("{0} {1} {2}", «request.QueryString.Value», request.QueryString.HasValue, request.Path);
            void Address(HttpContext context) => Console.WriteLine(«context.Request.GetDisplayUrl()»);
            void Entry(HttpRequest request) => Console.WriteLine(QueryHelpers.ParseQuery(request.QueryString.Value)["page"].ToString());
        }
        class SearchController { void Find(HttpRequest request) => Console.WriteLine(request.QueryString.Value); }
        """;

    [Theory]
    [InlineData("""void Join(HttpContext context) => _ = context.Request.Query["access_token"];""")]
    [InlineData("""void Join(HttpRequest request) => request.Query.TryGetValue("api_key", out _);""")]
    [InlineData("void Reset([FromQuery] string? token) { }")]
    [InlineData("""[FromQuery(Name = "password")] public string Word { get; set; } = "";""")]
    public Task Middleware_sees_a_secret_that_the_project_takes_from_the_query(string endpoint) =>
        Leaks.InAsync(Usings + Leaks.Methods("", endpoint, Readers));

    [Fact]
    public Task A_query_is_harmless_where_no_secret_is_taken_from_one() =>
        Leaks.InAsync(
            Usings
                + Leaks.Methods(
                    """
                    _ = Any<HttpRequest>().Query["page"]; _ = Any<HttpRequest>().Query["session_id"]; _ = Any<HttpRequest>().Headers["token"];
                    Any<Outgoing>().Query["api_key"] = token; _ = $"https://maps.example/find?api_key={token}";
                    """,
                    "void List([FromQuery] string pageToken, [FromQuery] bool password, [FromBody] string token) { }",
                    "record Outgoing(Dictionary<string, string> Query);" + Readers.Replace("«", "").Replace("»", "")
                )
        );

    [Fact]
    public Task Parsed_text_gives_its_secret_whole_or_by_a_secrets_key() =>
        Leaks.InAsync(
            Usings
                + Leaks.Methods(
                    """
                    var all = QueryHelpers.ParseQuery("?a=" + token); log.LogDebug("{A} {B}", all["client_id"], «all["access_token"]»);
                    var all = QueryHelpers.ParseQuery("?a=" + token); log.LogDebug("{A}", «all»);
                    var all = QueryHelpers.ParseQuery("?a=" + token); all.Remove("a"); log.LogDebug("{A}", all);
                    var all = HttpUtility.ParseQueryString("?a=" + token); log.LogDebug("{A}", «user + all»);
                    var all = HttpUtility.ParseQueryString("?a=" + token); all["a"] = "***"; log.LogDebug("{A}", user + all);
                    log.LogDebug("{A} {B}", HttpUtility.ParseQueryString(token).Get("state"), JsonNode.Parse(token)!["scope"]);
                    log.LogDebug("{A}", Client(Copy(QueryHelpers.ParseQuery(token))));
                    var all = new JsonObject { { user, token } }; log.LogDebug("{A} {B} {C}", GetText(all, "scope"), Client(all), «GetText(all, user)»);
                    var all = new JsonObject { { "a", token } }; log.LogDebug("{A} {B}", «GetText(all, "a")», GetText(all, "b"));
                    """,
                    """
                    static JsonObject Copy(Dictionary<string, Microsoft.Extensions.Primitives.StringValues> all) { var json = new JsonObject(); foreach (var one in all) json.Add(one.Key, one.Value.ToString()); return json; }
                    static string? GetText(JsonObject json, string name) => json[name]?.ToString();
                    static string? Client(JsonObject json) => GetText(json, "client_id");
                    """
                )
        );
}
