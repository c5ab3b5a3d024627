namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class UnnamedSourceTests
{
    [Fact]
    public Task A_link_that_lets_someone_in_is_a_secret() =>
        Leaks.InAsync(
            "using Microsoft.AspNetCore.Mvc; using Microsoft.AspNetCore.Routing; using Microsoft.AspNetCore.Components;"
                + Leaks.Methods(
                    """
                    log.LogDebug("{A} {B}", «Any<IUrlHelper>().Page("/Reset", null, new { user, code = token })», Any<IUrlHelper>().Page("/Reset", null, new { user }));
                    log.LogDebug("{A}", «Any<LinkGenerator>().GetUriByName(Any<HttpContext>(), "reset", new RouteValueDictionary { ["t"] = token })»);
                    log.LogDebug("{A}", «Any<NavigationManager>().GetUriWithQueryParameters(user, new Dictionary<string, object?> { ["code"] = token })»);
                    log.LogDebug("{A} {B} {C}", «Any<IStore>().GetPreSignedURL(user)», «Any<IStore>().GenerateSasUri().Query», Any<IStore>().GenerateSasUri().Host);
                    log.LogDebug("{A} {B}", «await Any<IStore>().CreatePasswordResetLinkAsync(user)», Any<IStore>().GetResetUrl());
                    var magicLink = Any<IStore>().For(user); log.LogDebug("{A}", «magicLink»);
                    var resetUrl = $"{user}/reset"; var confirmationLink = Any<IConfiguration>()["Link"]; log.LogDebug("{A} {B}", resetUrl, confirmationLink);
                    log.LogDebug("{A} {B}", Any<MailOptions>().ResetPasswordUrl, «Any<Mail>().ConfirmationLink»);
                    """,
                    """
                    void Send(string confirmEmailUrl, string orderConfirmationUrl, string signedInUrl, string verificationUri) =>
                        log.LogDebug("{A} {B} {C} {D}", «confirmEmailUrl», orderConfirmationUrl, signedInUrl, verificationUri);
                    void Move(string azureDevOpsPat, string pat, string filePat) => log.LogDebug("{A} {B} {C}", «azureDevOpsPat», pat, filePat);
                    """,
                    """
                    interface IStore { string GetPreSignedURL(string key); Uri GenerateSasUri(); Task<string> CreatePasswordResetLinkAsync(string id); string GetResetUrl(); string For(string id); }
                    class MailOptions { public string ResetPasswordUrl { get; set; } = ""; }
                    record Mail(string ConfirmationLink);
                    """
                )
        );

    [Fact]
    public Task A_dump_counts_unless_something_picks_its_entries() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A}", «Environment.GetEnvironmentVariables()»); Console.WriteLine(Environment.GetEnvironmentVariables());
            log.LogDebug(«JsonSerializer.Serialize(Environment.GetEnvironmentVariables())»);
            var all = Environment.GetEnvironmentVariables(); foreach (string name in all.Keys) log.LogDebug("{A} {B} {C}", name, «all[name]», all.Count);
            var all = Environment.GetEnvironmentVariables(); log.LogDebug("{A} {B}", all["PATH"], all[user]);
            var text = new StringBuilder(); foreach (System.Collections.DictionaryEntry entry in Environment.GetEnvironmentVariables()) text.AppendLine($"{entry.Key}={entry.Value}"); log.LogDebug(«text.ToString()»);
            foreach (System.Collections.DictionaryEntry entry in Environment.GetEnvironmentVariables()) { if (!$"{entry.Key}".StartsWith("DOTNET_")) continue; log.LogDebug("{A}", entry.Value); }
            foreach (var (name, setting) in Any<IConfiguration>().AsEnumerable().OrderBy(pair => pair.Key)) if (setting != null) log.LogDebug("{A} {B}", name, «setting»);
            foreach (var pair in Any<IConfiguration>().AsEnumerable().Where(pair => !pair.Key.Contains("Secret"))) log.LogDebug("{A}", pair.Value);
            foreach (var pair in Any<IConfiguration>().GetSection("Logging").AsEnumerable()) log.LogDebug("{A}", pair.Value);
            foreach (var section in Any<IConfiguration>().GetSection("ConnectionStrings").GetChildren()) log.LogDebug("{A} {B} {C}", section.Key, «section.Value», section["Name"]);
            log.LogDebug("{A} {B}", «Any<HttpRequestMessage>().Headers», «Any<HttpClient>().DefaultRequestHeaders.ToString()»);
            log.LogDebug("{A} {B} {C}", Any<HttpResponseMessage>().Headers, Any<HttpRequestMessage>().Content?.Headers, Any<HttpRequestMessage>().Headers.Accept);
            if (Any<HttpRequestMessage>().Headers.TryGetValues(user, out var found)) log.LogDebug("{A}", found);
            var request = new HttpRequestMessage(); request.Headers.Add("Accept", user); log.LogDebug("{A}", request.Headers);
            var all = Any<HttpRequestMessage>().Headers.ToDictionary(pair => pair.Key, pair => pair.Value); all.Remove("Authorization"); log.LogDebug("{A}", all);
            Show(«Any<HttpRequestMessage>().Headers»); ShowSafe(Any<HttpRequestMessage>().Headers); Show(Any<HttpResponseMessage>().Headers);
            log.LogDebug("{A} {B}", «Join(Any<HttpRequest>().Headers)», Pick(Any<HttpRequest>().Headers, user));
            """,
            """
            void Show(HttpHeaders all) { foreach (var one in all) log.LogDebug("{A} {B}", one.Key, string.Join(',', one.Value)); }
            void ShowSafe(HttpHeaders all) { foreach (var one in all) log.LogDebug("{A}", one.Key == "Authorization" ? "***" : one.Value.First()); }
            static string Join(IHeaderDictionary all) => string.Join(';', all.Select(one => $"{one.Key}={one.Value}"));
            static string Pick(IHeaderDictionary all, string name) => all.TryGetValue(name, out var found) ? found.ToString() : "";
            """
        );

    [Fact]
    public Task What_is_decrypted_is_a_secret_if_its_ciphertext_was_named_for_one() =>
        Leaks.InAsync(
            "using Microsoft.AspNetCore.DataProtection;"
                + Leaks.Methods(
                    """
                    var plain = Any<IDataProtector>().Unprotect(Any<Row>().ProtectedApiKey); log.LogDebug("{A} {B}", «plain», Any<Row>().ProtectedApiKey);
                    var stored = Any<Row>().PasswordCipher; log.LogDebug("{A}", «Vault.Decrypt(stored)»);
                    log.LogDebug("{A} {B}", Any<IDataProtector>().Unprotect(Any<Row>().ProtectedOrderId), Vault.Decrypt(user));
                    var guard = Any<IDataProtectionProvider>().CreateProtector("Smtp.Password.v2"); log.LogDebug("{A}", «guard.Unprotect(user)»);
                    var guard = Any<IDataProtectionProvider>().CreateProtector("Paging.Cursor"); log.LogDebug("{A}", guard.Unprotect(user));
                    var guard = Any<IDataProtectionProvider>().CreateProtector("Authorization"); log.LogDebug("{A}", guard.Unprotect(user));
                    var guard = Any<IDataProtectionProvider>().CreateProtector("Account.ResetPassword.v1"); log.LogDebug("{A}", guard.Unprotect(user));
                    var guard = Any<IDataProtectionProvider>().CreateProtector("AuthorizationHeader"); log.LogDebug("{A}", «guard.Unprotect(user)»);
                    log.LogDebug("{A}", «Open(Any<Row>())»);
                    """,
                    "static string Open(Row row) => Vault.Decrypt(row.PasswordCipher);",
                    """
                    record Row(string ProtectedApiKey, string PasswordCipher, string ProtectedOrderId);
                    static class Vault { public static string Decrypt(string text) => ""; }
                    """
                )
        );

    [Fact]
    public Task A_token_endpoints_reply_is_a_secret_unless_the_request_failed() =>
        Leaks.InMethodsAsync(
            """
            var reply = await Http.PostAsync($"{user}/connect/token", null); log.LogDebug(«await reply.Content.ReadAsStringAsync()»);
            var form = new Dictionary<string, string> { ["grant_type"] = user }; var request = new HttpRequestMessage { Content = new FormUrlEncodedContent(form) }; var reply = await Http.SendAsync(request); log.LogDebug(«reply.Content.ReadAsStringAsync().Result»);
            var reply = await Http.PostAsync(Any<Provider>().TokenEndpoint, null); var body = await reply.Content.ReadAsStringAsync(); if (!reply.IsSuccessStatusCode) { log.LogDebug(body); return; } log.LogDebug(«body»);
            var reply = await Http.PostAsync("/oauth/token", null); if (reply.StatusCode == HttpStatusCode.OK) return; log.LogDebug(await reply.Content.ReadAsStringAsync());
            var reply = await Http.PostAsync("/oauth/token", null); if (reply.StatusCode == HttpStatusCode.BadRequest) log.LogDebug(await reply.Content.ReadAsStringAsync());
            var body = await Any<HttpContent>().ReadAsStringAsync(); log.LogDebug(«body»); JsonSerializer.Deserialize<TokenResponse>(body);
            var body = await Any<HttpContent>().ReadAsStringAsync(); log.LogDebug(«body»); using var json = JsonDocument.Parse(body); json.RootElement.GetProperty("access_token");
            var body = await Any<HttpContent>().ReadAsStringAsync(); log.LogDebug(body); JsonSerializer.Deserialize<Provider>(body);
            var reply = await Http.PostAsync("/oauth/token/revoke", null); log.LogDebug(await reply.Content.ReadAsStringAsync());
            var accessToken = await Http.GetStringAsync("/oauth/token"); var me = await Http.GetAsync($"/me?access_token={accessToken}"); log.LogDebug(await me.Content.ReadAsStringAsync());
            var tokenResponse = Any<TokenResponse>(); var me = await Http.GetAsync($"/me?t={tokenResponse.AccessToken}"); log.LogDebug(await me.Content.ReadAsStringAsync());
            log.LogDebug(«await Exchange()»);
            """,
            """
            static HttpClient Http => Any<HttpClient>();
            static async Task<string> Exchange() { var reply = await Http.PostAsync("/v2/token", null); return await reply.Content.ReadAsStringAsync(); }
            """,
            "record Provider(string TokenEndpoint); record TokenResponse(string AccessToken);"
        );

    [Fact]
    public Task A_secret_is_found_inside_wrappers_and_subclasses() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{@A} {B} {C} {D}", «Any<Queue>()», Any<Queue>(), «Any<Queue>().SasToken.RawValue», Any<Queue>().SasToken.Variable);
            log.LogDebug("{A} {B}", «Any<Account>().ApiKey», Any<Account>().Name);
            log.LogDebug("{A} {B} {C}", «new Box<string>(token)», new Box<string>(user), «new Kept<string>(token)»);
            log.LogDebug("{A} {B} {C} {D}", «Any<Box<SignIn>>()», «Any<Kept<SignIn>>()», Any<Box<Reference>>(), Any<Sealed<SignIn>>());
            log.LogDebug("{@A} {B}", «Any<Microsoft.Extensions.Options.IOptions<SignIn>>()», Any<Microsoft.Extensions.Options.IOptions<SignIn>>());
            log.LogDebug("{A} {B} {C}", «Any<Store>()», «Any<ICommand>()», Any<IShape>());
            new Counters().Count(«new Bucket("limit/" + token, user)»); new Counters().Count(new Bucket(user, token));
            """,
            types: """
            record SignIn(string Password) : ICommand;
            class Reference { public string? RawValue { get; set; } public string? Variable { get; set; } }
            class Queue { public Reference SasToken { get; set; } = new(); }
            record struct Text(string Value);
            record Account(Text ApiKey, Text Name);
            class Box<T> { readonly T inside; public Box(T value) { inside = value; } public override string ToString() => inside?.ToString() ?? ""; }
            class Kept<T>(T value) { public override string ToString() => $"kept {value}"; }
            class Sealed<T>(T value) { public T Open() => value; public override string ToString() => "sealed"; }
            abstract class Store; class SqlStore : Store { public string ConnectionString = ""; public override string ToString() => ConnectionString; }
            interface ICommand; interface IShape; class Circle : IShape { public string Password { get; set; } = ""; }
            record Bucket(string Partition, string Owner);
            class Counters { public void Count(Bucket bucket) => Console.WriteLine(bucket.Partition); }
            """
        );

    [Fact]
    public Task A_constant_can_switch_the_secret_off() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B} {C} {D}", Site.Describe(false), «Site.Describe(true)», «Site.Describe(flag)», Site.Describe());
            log.LogDebug("{A} {B}", Site.Relay(true), «Site.Relay(false)»);
            log.LogDebug("{A} {B} {C}", Site.At(Detail.Brief), «Site.At(Detail.Full)», «Site.Forced(false)»);
            log.LogDebug("{A} {B}", Site.GetConnectionString(maskPassword: true), «Site.GetConnectionString(maskPassword: false)»);
            log.LogDebug("{A} {B} {C}", Site, Site.As("short"), «Site.As("full")»);
            log.LogDebug("{A} {B}", Ask(flag), «Ask(true)»);
            var privateKey = user; if (!File.Exists(privateKey)) log.LogDebug("{A}", privateKey);
            Note(token, false); Note(«token», true);
            const bool IsTracing = false; if (IsTracing) log.LogDebug(token);
            log.LogDebug("{A} {B} {C}", await Any<HttpContext>().GetTokenAsync("expires_at"), await Any<HttpContext>().GetTokenAsync("Cookies", "token_type"), «await Any<HttpContext>().GetTokenAsync("id_token")»);
            if (token == null) log.LogDebug("{A}", token); if (Site.Password is null) log.LogDebug("{A}", Site.Password); else log.LogDebug("{A}", «Site.Password»);
            var error = Any<IdentityError>(); void ResetPassword() { var code = error.Code; log.LogDebug(code); }
            """,
            """
            Options Site { get; } = new();
            string? Ask(bool isSecret) => isSecret ? Site.Password : Console.ReadLine();
            void Note(string text, bool isVerbose) { if (!isVerbose) return; log.LogDebug(text); }
            """,
            """
            enum Detail { Brief, Full }
            class Options
            {
                public string? Password { get; set; }
                public string Describe(bool all = false) { var text = "host"; if (all && Password != null) text += Password; return text; }
                public string Relay(bool isSafe) => Describe(!isSafe);
                public string At(Detail detail) => detail switch { Detail.Full => $"{Password}", _ => "host" };
                public string As(string format) => format == "full" ? $"{Password}" : "host";
                public string Forced(bool all) { all = true; return Describe(all); }
                public string GetConnectionString(bool maskPassword) => $"host;{(maskPassword ? "***" : Password)}";
                public override string ToString() => Describe(all: false);
            }
            """
        );

    [Fact]
    public Task The_key_of_a_digest_is_a_secret_in_settings() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B} {C}", «Any<LinkOptions>().SpareDigestKey», «Any<LinkOptions>().HashKey», «Any<LinkOptions>().MacKey»);
            log.LogDebug("{A} {B} {C}", «Any<LinkOptions>().HmacKey», «Any<LinkOptions>().SignatureKey», «Any<IConfiguration>()["Links:DigestKey"]»);
            log.LogDebug("{A} {B} {C}", Any<LinkOptions>().CacheHashKey, Any<LinkOptions>().KeyDigest, Any<LinkOptions>().ApiKeyHash);
            log.LogDebug("{A} {B} {C}", Any<RedisOptions>().HashKey, Any<OrderSettings>().HashKey, Any<Layer>().DigestKey);
            var digestKey = user; var hashKey = user; log.LogDebug("{A} {B}", digestKey, hashKey);
            """,
            types: """
            record LinkOptions(string SpareDigestKey, string HashKey, string MacKey, string HmacKey, string SignatureKey, string CacheHashKey, string KeyDigest, string ApiKeyHash);
            record RedisOptions(string HashKey, string Password); record OrderSettings(string TableName, string HashKey); record Layer(string DigestKey);
            """
        );

    [Fact]
    public Task Settings_forms_and_tuples_give_their_secrets_away() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B} {C}", «Any<MailSettings>().MailgunKey», Any<MailSettings>().CacheKey, Any<ViewSettings>().LayoutKey);
            var command = Command(); log.LogDebug("{A} {B}", command.Item1, «command.Item2»);
            var (file, arguments) = Named(token); log.LogDebug("{A} {B}", file, «arguments»);
            var all = Any<MailSettings>(); foreach (var property in all.GetType().GetProperties()) log.LogDebug("{A} {B}", property.Name, «property.GetValue(all)»);
            var all = Any<MailSettings>(); foreach (var property in all.GetType().GetProperties()) if (property.Name != user) log.LogDebug("{A}", property.GetValue(all));
            Each(«Any<MailSettings>()»); Each(Any<ViewSettings>());
            log.LogDebug("{A}", Any<HttpRequest>().Form);
            log.LogDebug("{A} {B}", «File.ReadAllText(Path.Combine(user, "appsettings.Production.json"))», File.ReadAllText("version.json"));
            var sqliteConnectionString = user; var timeSinceLastConnectionString = user; log.LogDebug("{A} {B}", sqliteConnectionString, timeSinceLastConnectionString);
            """,
            """
            static Tuple<string, string> Command() { var all = Any<MailSettings>(); return Tuple.Create("mail", $"-k {all.MailgunKey?.Trim()}"); }
            static (string File, string Arguments) Named(string text) => ("mail", "-t " + text);
            void Each<T>(T all) { foreach (var property in typeof(T).GetProperties()) log.LogDebug("{A}", property.GetValue(all, null)); }
            """,
            """
            record MailSettings(string Password, string MailgunKey, string CacheKey);
            record ViewSettings(string LayoutKey);
            class TracingMiddleware { void Invoke(HttpRequest request) => Console.WriteLine(«string.Join(",", request.Form.Select(field => $"{field.Key}: {field.Value}"))»); }
            class Tracing : DelegatingHandler { void Send(HttpRequestMessage request) => Console.WriteLine("{0} {1} {2}", «request», request.RequestUri, «request.ToString()»); }
            class SqliteStore { void Open(string connectionString, string password) => Console.WriteLine("{0} {1}", connectionString, «connectionString + password»); }
            class DnsValidation; class Hosted : DnsValidation { void Publish(string token, string apiToken) => Console.WriteLine("{0} {1}", token, «apiToken»); }
            """
        );
}
