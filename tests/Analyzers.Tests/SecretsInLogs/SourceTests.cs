namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class SourceTests
{
    [Fact]
    public Task Names_of_secrets_are_found_in_every_casing_and_compound() =>
        Leaks.InMethodsAsync(
            Declare(
                "string",
                """
                Password PASSWORD passWord newpassword new_password _oldPassword password2 confirmPassword passwordConfirmation plainTextPassword passwd userPwd passphrase
                smtpPass Token TOKEN accesstoken refresh_token idToken csrfToken signInToken tokenValue tokenData tokenString tokenFromQuery urlWithToken emailChangeToken plainTextToken rawJwt
                bearer secret clientSecret webhook_secret secretKey apiKey APIKey api_key apikey xApiKey privateKey privateKeyPem signingKey encryptionKey connectionString
                connStr dbConnectionString sessionId SessionID session_id authorizationHeader authHeader authCookie credentials recoveryCode otp passwordForAdmin
                """,
                "«",
                "»"
            )
        );

    [Fact]
    public Task Names_that_only_mention_a_secret_are_not() =>
        Leaks.InMethodsAsync(
            Declare(
                "string",
                """
                tokenId tokenType tokenName tokenEndpoint tokenUrl tokenIssuer tokenCount tokenExpiry tokenPrefix tokenHash hashedPassword passwordHash passwordPolicy
                passwordError passwordHint passwordFile maskedToken redactedPassword encryptedSecret secretName secretId secretArn apiKeyId apiKeyName apiKeyHeaderName
                publicKey key cacheKey partitionKey primaryKey keyId idempotencyKey passwordKey connectionStringName connectionId nextPageToken pageToken continuationToken
                syncToken concurrencyToken searchToken tokenizer tokens secretary passenger compass bypass renderPass passport playSessionId checkoutSessionId
                userByToken urlWithoutToken numberOfTokens code errorCode statusCode author authority
                """
            )
        );

    [Fact]
    public Task The_type_must_be_able_to_hold_a_secret() =>
        Leaks.InMethodsAsync(
            """
            var apiKey = Any<Guid>(); log.LogDebug("{A}", «apiKey»);
            var secret = Any<byte[]>(); log.LogDebug("{A}", «Convert.ToHexString(secret)»);
            var secret = Any<char[]>(); Console.WriteLine(«secret»);
            var secret = Any<ReadOnlyMemory<char>>(); log.LogDebug("{A}", «secret»);
            var passwords = Any<List<string>>(); log.LogDebug("{A}", «passwords»);
            var secret = Any<object>(); log.LogDebug("{A}", «secret»);
            var secret = Any<bool>(); log.LogDebug("{A}", secret);
            var accessToken = Any<int>(); log.LogDebug("{A}", accessToken);
            var accessToken = Any<CancellationToken>(); log.LogDebug("{A}", accessToken);
            var accessToken = Any<DayOfWeek>(); log.LogDebug("{A}", accessToken);
            var secret = Any<System.Security.SecureString>(); log.LogDebug("{A}", secret);
            var secret = Any<byte[]>(); Console.WriteLine($"{secret}");
            var sessionId = Any<Guid>(); log.LogDebug("{A}", sessionId);
            foreach (var Token in user.Split(' ')) log.LogDebug("{A}", Token);
            var Token = user.Split(' ')[1]; log.LogDebug("{A}", «Token»);
            """,
            types: """class Lexer(ILogger log) { void Skip(string token) => log.LogDebug("{A}", token); }"""
        );

    [Fact]
    public Task A_session_id_is_judged_by_where_it_stands() =>
        Leaks.InMethodsAsync(
            "",
            """
            void Resume(string sessionId) => log.LogDebug("{A}", «sessionId»);
            void GetCheckout(string sessionId, string authSessionId) => log.LogDebug("{A} {B}", sessionId, «authSessionId»);
            """
        );

    [Fact]
    public Task A_delegate_is_judged_as_a_method_of_its_name() =>
        Leaks.InMethodsAsync(
            """
            var getApiKey = Any<Func<string>>(); log.LogDebug("{A}", «getApiKey()»);
            var accessTokenProvider = Any<Func<string>?>(); log.LogDebug("{A}", «accessTokenProvider?.Invoke()»);
            var validatePassword = Any<Func<string>>(); log.LogDebug("{A}", validatePassword());
            var getPassword = Any<Func<int>>(); log.LogDebug("{A}", getPassword());
            var getPassword = () => "***"; log.LogDebug("{A}", getPassword());
            """
        );

    [Fact]
    public Task A_wrapper_is_judged_by_the_name_that_it_is_kept_under() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A}", «Any<Site>().Password.Value»);
            log.LogDebug("{A}", «Any<Site?>()?.Password?.Value»);
            var txtPassword = Any<Setting>(); log.LogDebug("{A}", «txtPassword.Text»);
            log.LogDebug("{A} {B} {C}", Any<Site>().Password.Label, Any<Site>().Link.Value, Any<Site>().ApiKey.Value);
            """,
            types: """
            abstract class SettingThatMayBePassword { public string Value = "", Text = "", Label = ""; }
            class Setting : SettingThatMayBePassword;
            class Site { public Setting Password = new(), Link = new(); [NotSensitive] public Setting ApiKey = new(); }
            """
        );

    [Fact]
    public Task A_name_on_the_wire_counts_too() =>
        Leaks.InMethodsAsync(
            """log.LogDebug("{A} {B} {@C}", «Any<Wire>().First», Any<Wire>().Cursor, «Any<Wire>()»);""",
            """
            void A([Microsoft.AspNetCore.Mvc.FromHeader(Name = "X-Api-Key")] string key) => log.LogDebug("{A}", «key»);
            void B([Microsoft.AspNetCore.Mvc.FromHeader(Name = "Idempotency-Key")] string key) => log.LogDebug("{A}", key);
            void C([Microsoft.AspNetCore.Mvc.FromQuery(Name = "access_token"), NotSensitive] string key) => log.LogDebug("{A}", key);
            """,
            """class Wire { [JsonPropertyName("client_secret")] public string First { get; set; } = ""; [JsonPropertyName("token")] public string Cursor { get; set; } = ""; }"""
        );

    [Fact]
    public Task Every_header_or_cookie_of_a_request_includes_its_credentials() =>
        Leaks.InMethodsAsync(
            """
            foreach (var header in Http.Request.Headers) log.LogDebug("{A} {B}", header.Key, «header.Value»);
            foreach (var (name, text) in Http.Request.Cookies) log.LogDebug("{A} {B}", name, «text»);
            var all = new StringBuilder(); foreach (var header in Http.Request.Headers) all.Append(header); log.LogDebug(«all.ToString()»);
            log.LogDebug("{A}", «string.Join(';', Http.Request.Headers.Select(header => $"{header.Key}={header.Value}"))»);
            log.LogDebug("{A}", «Http.Request.Headers.ToDictionary(header => header.Key, header => header.Value.ToString())»);
            log.LogDebug("{A}", string.Join(';', Http.Request.Headers.Select(header => header.Key)));
            log.LogDebug("{A}", string.Join(';', Http.Request.Headers.Where(header => header.Key != "Authorization").Select(header => header.Value)));
            foreach (var header in Http.Request.Headers) { if (header.Key.StartsWith("X-")) log.LogDebug("{A}", header.Value); }
            foreach (var header in Http.Request.Headers) log.LogDebug("{A}", header.Value.Count);
            foreach (var header in Http.Request.Headers) log.LogDebug("{A}", Show(header.Key, header.Value));
            foreach (var header in Http.Response.Headers) log.LogDebug("{A}", header.Value);
            """,
            """HttpContext Http = null!; static string? Show(string name, string? text) => name == "Authorization" ? "***" : text;"""
        );

    [Fact]
    public Task The_key_of_a_cipher_is_a_secret() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B}", «Convert.ToBase64String(Any<Aes>().Key)», Convert.ToBase64String(Any<Aes>().IV));
            log.LogDebug("{A}", «Convert.ToHexString(Any<HMACSHA256>().Key)»);
            """
        );

    [Fact]
    public Task A_localized_text_holds_its_arguments() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A}", «Texts["Rejected", password]»);
            Console.WriteLine(«Texts["Rejected", user, token].Value»);
            log.LogDebug(«Microsoft.Extensions.Localization.StringLocalizerExtensions.GetString(Texts, "Rejected", password)»);
            log.LogDebug("{A}", Texts["WrongPassword", user, password.Length]);
            """,
            "Microsoft.Extensions.Localization.IStringLocalizer<Cases> Texts = null!;"
        );

    [Fact]
    public Task Queries_and_XML_hold_what_they_are_made_of() =>
        Leaks.InMethodsAsync(
            """
            var query = new Microsoft.AspNetCore.Http.Extensions.QueryBuilder { { "t", token } }; log.LogDebug("{A}", «"https://host" + query.ToQueryString()»);
            var body = new System.Xml.Linq.XElement("p", password); log.LogDebug("{A} {B}", «body.ToString()», body.Name);
            """
        );

    [Fact]
    public Task An_unresolved_constant_is_a_label() =>
        Leaks.InAsync(
            Leaks.Methods(
                """log.LogDebug("{A} {B} {C}", OidcConstants.Methods.Password, GrantTypes.Password, «missing.Password»);"""
            ),
            compiles: false
        );

    [Fact]
    public Task Members_and_results_are_judged_like_variables() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A}", «Any<IVault>().GetPassword(user)»);
            log.LogDebug("{A}", «await Any<IVault>().CreateTokenAsync().ConfigureAwait(false)»);
            log.LogDebug("{A}", «Any<IVault>().CreateTokenAsync().Result»);
            log.LogDebug("{A}", «Any<IVault>().CreateTokenAsync().GetAwaiter().GetResult()»);
            log.LogDebug("{A}", «Any<IVault?>()?.ClientSecret»);
            if (Any<IVault>().TryRead(out var found)) log.LogDebug("{A}", «found»);
            log.LogDebug("{A}", Any<IVault>().ValidateToken(token));
            log.LogDebug("{A}", Any<IVault>().GetUserByToken(token));
            log.LogDebug("{A}", «Any<NetworkCredential>().Password»);
            log.LogDebug("{A}", «Any<ApiKey>().Value»);
            log.LogDebug("{A}", Any<ApiKey>().Name);
            log.LogDebug("{A}", «Any<OAuthCallback>().Code»);
            log.LogDebug("{A}", Any<AuthError>().Code);
            log.LogDebug("{A} {B}", «Any<JwtOptions>().Key», Any<CacheOptions>().Key);
            log.LogDebug("{A} {B} {C} {D}", AccessToken, TokenHeader, InvalidPassword, Microsoft.Net.Http.Headers.HeaderNames.Authorization);
            log.LogDebug("{A}", «SigningKey»);
            """,
            """
            const string AccessToken = "access_token", SigningKey = "k3y-f0r-signing";
            static readonly string TokenHeader = "X-Token";
            string InvalidPassword => "That password is wrong";
            """,
            """
            interface IVault
            {
                string ClientSecret { get; }
                string GetPassword(string user);
                Task<string> CreateTokenAsync();
                bool TryRead(out string secret);
                string ValidateToken(string value);
                string GetUserByToken(string value);
            }
            record ApiKey(string Name, string Value);
            record OAuthCallback(string Code);
            record AuthError(string Code);
            record JwtOptions(string Key);
            record CacheOptions(string Key);
            """
        );

    [Fact]
    public Task Attributes_overrule_names() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A}", «Any<Patient>().Diagnosis»);
            log.LogDebug("{A}", «Any<Patient>().Age.ToString()»);
            log.LogDebug("{A}", «Any<Patient>().Mail»);
            log.LogDebug("{A}", «Any<Patient>().Entry»);
            log.LogDebug("{A}", «Any<Patient>().Note()»);
            log.LogDebug("{A} {B} {C}", Any<Patient>().QueueToken, Any<Patient>().Ward, Any<Patient>().Shorten(password));
            log.LogDebug("{A}", «Any<Account>().Iban»);
            log.LogDebug("{A}", «Any<Account>()»);
            log.LogDebug("{A}", «Any<Card>()»);
            log.LogDebug("{A}", «Any<Card[]>()»);
            var card = Any<List<Card>>()[0]; log.LogDebug(«$"{card}"»);
            log.LogDebug("{A}", «new Card(user, user)»);
            log.LogDebug("{A} {B}", «Any<Card>().Number», Any<Card>().Id);
            """,
            """
            void Marked([Sensitive] string note, [NotSensitive] string token) => log.LogDebug("{A} {B}", «note», token);
            void Caller(string password) => Marked("", password);
            """,
            """
            class PrivateAttribute() : Microsoft.Extensions.Compliance.Classification.DataClassificationAttribute(new("app", "private"));
            interface IPatient { [Sensitive] string Diagnosis { get; } void Tell([Sensitive] string news, ILogger log); }
            class Patient : IPatient
            {
                public string Diagnosis => Ward;
                [Sensitive] public int Age { get; set; }
                [Private] public string Mail = "";
                [System.ComponentModel.DataAnnotations.DataType(System.ComponentModel.DataAnnotations.DataType.Password)] public string Entry = "";
                [NotSensitive] public string QueueToken = "";
                [Microsoft.Extensions.Compliance.Classification.NoDataClassification] public string Ward = "";
                [return: Sensitive] public string Note() => Ward;
                [return: NotSensitive] public string Shorten(string text) => text;
                public void Tell(string words, ILogger log) => log.LogDebug("{A}", «words»);
            }
            record Account([Sensitive] string Iban);
            [Sensitive] record Card(string Id, string Number);
            """
        );

    [Fact]
    public Task Values_read_by_the_key_of_a_secret_are_secrets() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A}", «Any<IConfiguration>()["Smtp:Password"]»);
            log.LogDebug("{A}", «Any<IConfiguration>()["ConnectionStrings:Main"]»);
            log.LogDebug("{A}", «Any<IConfiguration>()[$"Tenants:{user}:ApiKey"]»);
            log.LogDebug("{A}", «Any<IConfiguration>().GetValue<string>("Jwt:Key")»);
            log.LogDebug("{A}", «Any<IConfiguration>().GetSection("Stripe")["Key"]»);
            log.LogDebug("{A}", «Any<IConfiguration>().GetSection("Stripe:Secret").Value»);
            log.LogDebug("{A}", «Any<IConfiguration>().GetSection("Stripe:Secret").Get<string>()»);
            log.LogDebug("{A}", «Any<IConfiguration?>()?["Db:Pwd"]»);
            log.LogDebug("{A}", «Any<IConfigurationRoot>().GetDebugView()»);
            log.LogDebug("{A} {B}", Any<IConfiguration>()["Jwt:Issuer"], Any<IConfiguration>().GetSection("Jwt")["Audience"]);
            log.LogDebug("{A} {B}", Any<IConfiguration>()["Cache:Key"], Any<IConfiguration>().GetValue<int>("Auth:Token"));
            log.LogDebug("{A} {B}", «Environment.GetEnvironmentVariable("GITHUB_TOKEN")», Environment.GetEnvironmentVariable("HOME"));
            log.LogDebug("{A}", «Environment.GetEnvironmentVariable("AWS_SECRET_ACCESS_KEY")»);
            log.LogDebug("{A} {B}", «Any<HttpRequest>().Headers.Authorization», Any<HttpRequest>().Headers.UserAgent);
            log.LogDebug("{A}", «Any<HttpRequest>().Headers[Microsoft.Net.Http.Headers.HeaderNames.Authorization]»);
            log.LogDebug("{A}", «Any<HttpRequest>().Headers["x-api-key"].FirstOrDefault()»);
            log.LogDebug("{A} {B}", «Any<HttpRequest>().Headers["Cookie"]», «Any<HttpRequest>().Headers.Cookie»);
            if (Any<HttpRequest>().Headers.TryGetValue("Authorization", out var found)) log.LogDebug("{A}", «found»);
            if (Any<HttpRequest>().Headers.TryGetValue("Accept", out var found)) log.LogDebug("{A}", found);
            log.LogDebug("{A}", «Any<HttpRequest>().Headers»);
            static T Pick<T>(IDictionary<string, T> all, string name) => all[name]; log.LogDebug("{A}", Pick(Any<HttpRequest>().Headers, user));
            log.LogDebug("{A}", «JsonSerializer.Serialize(Any<HttpRequest>().Headers)»);
            log.LogDebug("{A} {B}", Any<HttpRequest>().Headers.Keys, Any<HttpResponse>().Headers);
            log.LogDebug("{A} {B}", «Any<HttpRequest>().Cookies["session"]», Any<HttpRequest>().Cookies["theme"]);
            log.LogDebug("{A} {B}", «Any<HttpRequest>().Query["access_token"]», «Any<HttpRequest>().Form["password"]»);
            log.LogDebug("{A}", «Any<HttpRequestMessage>().Headers.Authorization»);
            log.LogDebug("{A} {B}", «Any<HttpRequestMessage>().Headers.Authorization?.Parameter», Any<HttpRequestMessage>().Headers.Authorization?.Scheme);
            log.LogDebug("{A}", «Any<HttpRequestMessage>().Headers.GetValues("X-Api-Key").First()»);
            log.LogDebug("{A} {B}", «Any<ISession>().Id», Any<HttpContext>().TraceIdentifier);
            log.LogDebug("{A}", «Any<System.Security.Claims.ClaimsPrincipal>().FindFirst("refresh_token")?.Value»);
            log.LogDebug("{A}", «Any<JsonElement>().GetProperty("access_token").GetString()»);
            log.LogDebug("{A}", Any<Microsoft.Extensions.Localization.IStringLocalizer>()["WrongPassword"].Value);
            log.LogDebug("{A}", «await Any<UserManager<object>>().GenerateChangeEmailTokenAsync(user, user)»);
            log.LogDebug("{A}", «await Any<UserManager<object>>().GenerateTwoFactorTokenAsync(user, user)»);
            log.LogDebug("{A}", «await Any<UserManager<object>>().GetAuthenticatorKeyAsync(user)»);
            log.LogDebug("{A}", «await Any<UserManager<object>>().GenerateNewTwoFactorRecoveryCodesAsync(user, 5)»);
            log.LogDebug("{A}", (await Any<UserManager<object>>().AddPasswordAsync(user, password)).Errors);
            """
        );

    private static string Declare(string type, string names, string open = "", string close = "") =>
        string.Join(
            '\n',
            names
                .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(name => $$"""void Take({{type}} {{name}}) => log.LogDebug("{A}", {{open}}{{name}}{{close}});""")
        );
}
