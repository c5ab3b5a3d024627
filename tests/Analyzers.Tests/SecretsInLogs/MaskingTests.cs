namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class MaskingTests
{
    private const string Helpers = """
        public static class Texts
        {
            public static string Brief(string text) { if (text.Length <= 8) return text; return text[..4] + "..."; }
            public static string Clip(this string text, int length) => text.Length <= length ? text : text[..length];
            public static string Clean(string text) { if (!text.Contains('=')) return text; return System.Text.RegularExpressions.Regex.Replace(text, "=.*", "=*"); }
            public static string Tail(string text) => string.IsNullOrEmpty(text) ? text : text[^4..];
            public static string Slashed(string text) => text.EndsWith('/') ? text : text + "/";
            public static string SafeSubstring(string text, int start) => text.Trim();
        }
        """;

    private const string Calls = """
        log.LogDebug("{A} {B} {C}", Texts.Brief(token), Texts.Clean(token), Texts.Tail(token));
        log.LogDebug("{A} {B}", token.Clip(6), «token.Clip(500)»); log.LogDebug(«token.PadLeft(8)»);
        log.LogDebug("{A} {B}", «Texts.Slashed(token)», «Texts.SafeSubstring(token, 7)»);
        """;

    [Fact]
    public Task A_helper_that_masks_may_return_what_needs_no_mask() => Leaks.InMethodsAsync(Calls, types: Helpers);

    [Fact]
    public async Task So_may_a_librarys()
    {
        var library = await TestProject.Of(Helpers, "Texts").ToReferenceAsync();
        await Leaks.InAsync(Leaks.Methods(Calls), project => project.WithReference(library));
    }

    [Fact]
    public Task A_secret_that_is_found_short_or_empty_gives_nothing_away() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B}", token.Length > 8 ? token[..8] : token, «token.Length > 80 ? "long" : token»);
            log.LogDebug("{A}", «token.Length < 8 ? "short" : token»);
            var url = "/?k=" + token; if (!string.IsNullOrEmpty(token)) url = url.Replace(token, "*"); log.LogDebug(url);
            var url = "/?k=" + token; if (string.IsNullOrEmpty(password)) log.LogDebug(«url»);
            var site = Any<Site>(); if (site.Mail != null) site.Mail.Password = "*"; log.LogDebug("{@A}", site);
            var site = Any<Site>(); if (flag) site.Mail!.Password = "*"; log.LogDebug("{@A}", «site»);
            """,
            types: "class Mail { public string? Password { get; set; } } class Site { public Mail? Mail { get; set; } }"
        );

    [Fact]
    public Task The_host_is_cut_out_of_a_connection_string_without_its_password() =>
        Leaks.InMethodsAsync(
            "",
            """
            void Pick(string connectionString) => log.LogDebug("{A} {B}", connectionString.Split(';').First(part => part.StartsWith("Host")), «connectionString.Split(';').Last()»);
            void Drop(string connectionString) => log.LogDebug(string.Join(';', connectionString.Split(';').Where(part => !part.StartsWith("Pwd"))));
            void Keep(string connectionString) => log.LogDebug(«string.Join(';', connectionString.Split(';').Where(part => part != null))»);
            void Split(string connectionString) => log.LogDebug("{A} {B} {C}", connectionString.Split('@').Last(), connectionString.Split('@')[1], «connectionString.Split('@')[0]»);
            void Cut(string connectionString) { var at = connectionString.LastIndexOf('@'); log.LogDebug("{A} {B}", connectionString[(at + 1)..], connectionString.Substring(at)); }
            """
        );

    [Fact]
    public Task Json_is_safe_once_it_is_edited_or_written_with_a_mask() =>
        Leaks.InAsync(
            "using Newtonsoft.Json.Linq;"
                + Leaks.Methods(
                    """
                    var json = JObject.FromObject(Any<Mail>()); json.Remove("Password"); log.LogDebug(json.ToString());
                    var json = JObject.FromObject(new { Mail = Any<Mail>() }); json["Mail"]!["Password"] = "*"; log.LogDebug(json.ToString());
                    var json = JObject.FromObject(Any<Mail>()); json["Kind"] = "smtp"; log.LogDebug(«json.ToString()»);
                    log.LogDebug("{A} {B}", JsonSerializer.Serialize(Any<Mail>(), ForLog), «JsonSerializer.Serialize(Any<Mail>(), Indented)»);
                    """,
                    "static readonly JsonSerializerOptions ForLog = new() { Converters = { new RedactingConverter() } }, Indented = new() { WriteIndented = true };",
                    "record Mail(string Password); class RedactingConverter : JsonStringEnumConverter;"
                )
        );
}
