namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class ContextTests
{
    [Fact]
    public Task Text_is_a_secret_by_what_is_parsed_from_it() =>
        Leaks.InMethodsAsync(
            """
            var text = await Any<HttpContent>().ReadAsStringAsync(); log.LogDebug(«text»); JsonSerializer.Deserialize<Grant>(text);
            var text = File.ReadAllText(user); log.LogDebug(«text»); Newtonsoft.Json.JsonConvert.DeserializeObject<List<Grant>>(text);
            var text = await Any<HttpContent>().ReadAsStringAsync(); log.LogDebug(text); JsonSerializer.Deserialize<Checkout>(text);
            var text = await Any<HttpContent>().ReadAsStringAsync(); if (JsonSerializer.Deserialize<Grant>(text) == null) log.LogDebug(text);
            if (user != null) return; var text = await Any<HttpClient>().GetStringAsync("/oauth/token"); log.LogDebug(«text»);
            var json = Newtonsoft.Json.Linq.JObject.Parse(await Any<HttpClient>().GetStringAsync("/oauth/token")); log.LogDebug("{A} {B}", «json.ToString(Newtonsoft.Json.Formatting.None)», json["expires_in"]);
            """,
            """
            async Task RenewAccessTokenAsync(HttpContent reply) => log.LogDebug(«await reply.ReadAsStringAsync()»);
            async Task GetProfileByToken(HttpContent reply) => log.LogDebug(await reply.ReadAsStringAsync());
            async Task RevokeToken(HttpContent reply) => log.LogDebug(await reply.ReadAsStringAsync());
            """,
            "record Grant(string AccessToken); record Checkout(string Token, string SessionId);"
        );

    [Fact]
    public Task A_key_stays_in_the_address_of_a_request() =>
        Leaks.InMethodsAsync(
            """
            var reply = await Any<HttpClient>().GetAsync("/a?k=" + token); log.LogDebug("{A} {B} {C}", «reply.RequestMessage!.RequestUri», reply.RequestMessage.Method, reply);
            var reply = await Any<HttpClient>().SendAsync(new HttpRequestMessage(HttpMethod.Get, "/a?k=" + token)); log.LogDebug("{A}", «reply.RequestMessage!.RequestUri»);
            var reply = await Any<HttpClient>().PostAsync("/a", new StringContent(token)); log.LogDebug("{A}", reply.RequestMessage!.RequestUri);
            var query = new System.Collections.Specialized.NameValueCollection { { "k", token } }; log.LogDebug(«string.Join("&", query.AllKeys.Select(name => query[name]))»);
            """
        );

    [Fact]
    public Task A_condition_that_cannot_tell_entries_apart_leaves_no_secret_out() =>
        Leaks.InMethodsAsync(
            """
            foreach (var pair in Any<IConfiguration>().AsEnumerable().Where(pair => pair.Value != null && !string.IsNullOrEmpty(pair.Key))) log.LogDebug("{A}", «pair.Value»);
            var seen = new HashSet<string>(); foreach (var pair in Any<IConfiguration>().AsEnumerable()) if (seen.Add(pair.Key)) log.LogDebug("{A}", «pair.Value»);
            foreach (var pair in Any<IConfiguration>().AsEnumerable().Where(pair => pair.Value != null && pair.Key.StartsWith("Ui"))) log.LogDebug("{A}", pair.Value);
            """
        );

    [Fact]
    public Task The_code_around_a_name_can_make_it_a_secret() =>
        Leaks.InMethodsAsync(
            """log.LogDebug("{A} {B}", «Any<SlackOptions>().WebhookUrl», Any<ShopOptions>().WebhookUrl);""",
            """
            void ConfirmEmail(string code) => log.LogDebug(«code»);
            void ConfirmOrder(string code) => log.LogDebug(code);
            void SendEmailVerification(string code) => log.LogDebug(«code»);
            void SendOrderConfirmationEmail(string code) => log.LogDebug(code);
            void Sent(PhoneConfirmation sent, EmailVerificationResult result) => log.LogDebug("{A} {B}", «sent.Code», result.Code);
            void FindByApiKey(string key) => log.LogDebug(«key»);
            void GetApiKey(string key) => log.LogDebug(key);
            void Links(string inviteLink, string setPasswordUrl, string setLanguageUrl) => log.LogDebug("{A} {B} {C}", «inviteLink», «setPasswordUrl», setLanguageUrl);
            """,
            """
            record SlackOptions(string WebhookUrl); record ShopOptions(string WebhookUrl);
            record PhoneConfirmation(string Code); record EmailVerificationResult(string Code);
            """
        );

    [Fact]
    public Task The_code_around_a_name_can_show_that_it_is_none() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{@A} {@B} {@C}", Any<Order>(), «Any<Cipher>()», «new Customer { Password = password }»);
            var connectionString = $"Data Source={user}.db"; log.LogDebug(connectionString);
            var connectionString = $"Data Source={user};Pwd={user}"; log.LogDebug(«connectionString»);
            """,
            """
            void ParseRecord(string token) => log.LogDebug(token);
            void ParseJwt(string token) => log.LogDebug(«token»);
            void ReplaceTokens(string token) => log.LogDebug(token);
            void StopTranscoding(string sessionId) => log.LogDebug("{A} {B}", sessionId, WrongPassword);
            static string WrongPassword => Any<string>();
            void Check(Cipher stored) => Compare(stored.Password, «stored.Password»);
            void Compare(ReadOnlySpan<char> hashString, string textToHash) => log.LogDebug("{A} {B}", hashString.ToString(), textToHash);
            """,
            """
            class Customer { public int Id { get; set; } public string? Password { get; set; } public string? PasswordSalt { get; set; } }
            record Order(Customer Buyer);
            record Cipher(string Password, string Salt);
            """
        );

    [Fact]
    public Task A_connection_string_of_SQLite_is_none_where_its_builder_does_not_bind() =>
        Leaks.InAsync(
            """
            class SqliteStore { void Open(ILogger log) { var connectionString = new Missing().ToString(); log.LogDebug("{A}", (object)connectionString); } }
            class SqlStore { void Open(ILogger log) { var connectionString = new Missing().ToString(); log.LogDebug("{A}", «(object)connectionString»); } }
            """,
            compiles: false
        );

    [Fact]
    public Task A_new_object_holds_only_what_it_is_given() =>
        Leaks.InMethodsAsync(
            """
            var form = new Form { Name = user }; form.Name += "!"; log.LogDebug(JsonSerializer.Serialize(form)); Fill(form);
            var form = new Form { Name = user }; Fill(form); log.LogDebug("{@A}", «form»);
            var form = new Form { Name = user }; form.Password = user; log.LogDebug("{@A}", «form»);
            var form = new Form { Name = user }; form = Any<Form>(); log.LogDebug("{@A}", «form»);
            log.LogDebug("{@A} {@B}", «new Signed { Name = user }», «new Computed { Name = user }»);
            log.LogDebug("{A} {B}", new UriBuilder(user).ToString(), «new UriBuilder(user) { Password = password }»);
            log.LogDebug("{@A}", new Form { Password = $"{(flag ? password[..3] : string.Empty)}..." });
            """,
            "static void Fill(Form form) { }",
            """
            class Form { public string? Name { get; set; } public string? Password { get; set; } = string.Empty; }
            class Signed : Form { public Signed() { ApiKey = Environment.MachineName; } public string ApiKey { get; } }
            class Computed : Form { public string ApiKey => Environment.MachineName; }
            """
        );

    [Fact]
    public Task The_reply_to_a_failed_request_holds_no_token_in_any_form() =>
        Leaks.InMethodsAsync(
            """
            switch (Any<HttpResponseMessage>().StatusCode) { case HttpStatusCode.OK: log.LogDebug("{A}", «Any<GrantResponse>()»); break; default: log.LogDebug("{A} {B}", Any<GrantResponse>(), «Any<GrantRequest>()»); break; }
            try { await Exchange(); } catch (IOException error) { log.LogError(error, "Failed"); }
            """,
            """
            static async Task<string> Exchange()
            {
                var reply = await Any<HttpClient>().PostAsync("/oauth/token", null);
                var text = await reply.Content.ReadAsStringAsync();
                return reply.IsSuccessStatusCode ? text : throw new IOException(text);
            }
            """,
            "record GrantResponse(string AccessToken); record GrantRequest(string ClientSecret);"
        );

    [Fact]
    public Task A_classification_that_says_non_public_is_a_secret() =>
        Leaks.InAsync(
            """
            using Microsoft.Extensions.Compliance.Classification;
            class NonPublicAttribute() : DataClassificationAttribute(new("app", "closed"));
            class NonSensitiveAttribute() : DataClassificationAttribute(new("app", "open"));
            class Desk { void Show([NonPublic] string room, [NonSensitive] string floor) => Console.WriteLine("{0} {1}", «room», floor); }
            """
        );

    [Fact]
    public Task A_shared_client_that_logs_a_callers_key_is_reported_once() =>
        Leaks.InMethodsAsync(
            """
            var request = new ApiRequest("/a"); request.AddQuery("key", token); Any<Client>().Get(request);
            Any<Client>().Get(new ApiRequest("/b?key=" + password));
            Any<Client>().Post(new ApiRequest("/c") { Body = token });
            """,
            types: """
            class ApiRequest(string path)
            {
                readonly List<string> query = [];
                public string Path { get; } = path;
                public string? Body { get; set; }
                public string Address => Path + string.Join("&", query);
                public void AddQuery(string name, string value) => query.Add($"{name}={value}");
            }
            class Client
            {
                public void Get(ApiRequest request) => Send(request);
                public void Post(ApiRequest request) => Console.WriteLine(request.Address);
                void Send(ApiRequest request) => Console.WriteLine("{0} {1}", «request.Address», request.Body);
            }
            """
        );

    [Fact]
    public Task A_loop_that_hides_members_by_name_shows_the_other_secrets() =>
        Leaks.InMethodsAsync(
            """
            Show(«Any<Wide>()»); Show(Any<Narrow>());
            var all = Any<Wide>(); foreach (var member in typeof(Wide).GetProperties()) if (member.Name is not ("MailPassword" or "ApiKey")) log.LogDebug("{A}", member.GetValue(all));
            var all = Any<Wide>(); foreach (var member in typeof(Wide).GetProperties()) if (member.Name != "MailPassword") log.LogDebug("{A}", «member.GetValue(all)»);
            var all = Any<Wide>(); foreach (var member in typeof(Wide).GetProperties()) if (member.Name != "MailPassword" && member.CanWrite && !member.IsDefined(typeof(ObsoleteAttribute), true)) log.LogDebug("{A}", member.GetValue(all));
            """,
            """
            void Show(object all)
            {
                foreach (var member in all.GetType().GetProperties())
                    log.LogDebug("{A}", member.Name.ToLower().EndsWith("password") ? "*" : member.GetValue(all));
            }
            """,
            "record Narrow(string MailPassword); record Wide(string MailPassword, string ApiKey);"
        );
}
