namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class FlowTests
{
    [Fact]
    public Task A_computed_key_is_taken_to_be_none_of_the_fixed_ones() =>
        Leaks.InMethodsAsync(
            """
            var all = new Dictionary<string, string> { ["a"] = token, ["b"] = "" }; log.LogDebug("{A}", all[user]);
            var all = new Dictionary<string, string> { ["a"] = token }; foreach (var name in all.Keys) log.LogDebug("{A}", «all[name]»);
            var all = new Dictionary<string, string> { [user] = token }; log.LogDebug("{A}", «all[user]»);
            var apiKeys = Any<Dictionary<string, string>>(); log.LogDebug("{A}", «apiKeys[user]»);
            """
        );

    [Fact]
    public Task Branches_loops_and_handlers_are_followed() =>
        Leaks.InMethodsAsync(
            """
            var a = user; if (flag) a = password; log.LogDebug("{A}", «a»);
            var a = user; if (flag) { a = password; return; } log.LogDebug("{A}", a);
            var a = password; a = user; log.LogDebug("{A}", a);
            password = "***"; log.LogDebug("{A}", password);
            if (flag) password = "***"; log.LogDebug("{A}", «password»);
            password = password.Trim(); log.LogDebug("{A}", «password»);
            token = flag ? "set" : "missing"; log.LogDebug("{A}", token);
            string? a = null; a ??= token; log.LogDebug("{A}", «a»);
            var a = user; a += token; log.LogDebug("{A}", «a»);
            var a = user; var b = user; while (flag) { log.LogDebug("{A}", «b»); b = a; a = token; }
            var a = user switch { "x" => token, _ => "" }; log.LogDebug("{A}", «a»);
            var a = token switch { "" => "empty", _ => "set" }; log.LogDebug("{A}", a);
            var a = user; try { a = token; Any<int>(); a = user; } catch { log.LogDebug("{A}", «a»); }
            var a = user; try { a = token; } finally { log.LogDebug("{A}", «a»); }
            var a = token; try { Any<int>(); } finally { a = user; } log.LogDebug("{A}", a);
            try { Any<Action<Action>>()(() => { var a = token; log.LogDebug("{A}", «a»); }); } catch { }
            if ((object)token is string { Length: > 0 } a) log.LogDebug("{A}", «a»);
            if (token is { Length: var a }) log.LogDebug("{A}", a);
            var (a, b) = (user, token); log.LogDebug("{A} {B}", a, «b»);
            var (a, b) = (user, token); (a, b) = (b, a); log.LogDebug("{A} {B}", «a», b);
            if (string.IsNullOrEmpty(token)) log.LogDebug("{A}", token); else log.LogDebug("{A}", «token»);
            var a = token; do { a = user; } while (flag); log.LogDebug("{A}", a);
            var a = user; switch (user) { case "x": a = token; goto default; default: log.LogDebug("{A}", «a»); break; }
            var a = token; using (Any<IDisposable>()) lock (user) { a = user; } log.LogDebug("{A}", a);
            string a; log.LogDebug("{A}", «a = token»);
            var a = token; a = Any<Func<string, string>>()(user); log.LogDebug("{A}", a);
            var a = token; user.TryCopyTo(default); Any<Dictionary<int, string?>>().TryGetValue(1, out a); log.LogDebug("{A}", a);
            if (!string.IsNullOrWhiteSpace(token)) return; log.LogDebug("{A}", token);
            """
        );

    [Fact]
    public Task Text_builders_encodings_and_addresses_carry_a_secret() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug(«string.Concat(user, ":", password)»);
            var privateKey = Any<byte[]>(); log.LogDebug(«string.Concat(privateKey.Select(b => b.ToString("x2")))»);
            var privateKey = Any<byte[]>(); var a = ""; foreach (var b in privateKey) a += $"{b:x2}"; log.LogDebug(«a»);
            var privateKey = Any<byte[]>(); var a = ""; for (var i = 0; i < privateKey.Length; i++) a += privateKey[i].ToString("x2"); log.LogDebug(«a»);
            var privateKey = Any<byte[]>(); var a = 0; foreach (var b in privateKey) a += b; log.LogDebug("{A} {B}", a, privateKey[0]);
            Any<NLog.Logger>().Log(«new NLog.LogEventInfo(NLog.LogLevel.Info, "", password)»);
            Span<char> a = stackalloc char[64]; password.CopyTo(a); log.LogDebug(«a.ToString()»);
            var a = new char[64]; password.CopyTo(0, a, 0, password.Length); log.LogDebug(«new string(a)»);
            var a = new char[64]; user.CopyTo(a); log.LogDebug(new string(a) + password.Length);
            log.LogDebug(«string.Join(':', user, password)»);
            log.LogDebug(«string.Format("{0} {1} {2} {3}", 1, 2, 3, password)»);
            log.LogDebug(«FormattableString.Invariant($"{password}")»);
            log.LogDebug(«string.Create(null, $"{user} {password}")»);
            log.LogDebug(«token.Replace("Bearer ", "").PadLeft(40)»);
            log.LogDebug(«"t={0}".Replace("{0}", token)»);
            log.LogDebug(«Regex.Replace(token, @"[\r\n]", "")»);
            log.LogDebug(«token.Substring(7)»); log.LogDebug(«token["Bearer ".Length..]»); log.LogDebug(«token[..40]»);
            log.LogDebug(«new string(password.Reverse().ToArray())»);
            log.LogDebug(«$"{(flag ? token : user),10}"»); log.LogDebug(«token?.Trim() ?? "none"»); log.LogDebug($"{token?.Length ?? 0}");
            log.LogDebug(«new[] { user, token }.Aggregate((a, b) => a + b)»);
            var query = System.Web.HttpUtility.ParseQueryString(""); query["t"] = token; log.LogDebug(«user + "?" + query»);
            var json = new System.Text.Json.Nodes.JsonObject { ["p"] = password }; log.LogDebug(«json.ToJsonString()»);
            log.LogDebug(«Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}")).TrimEnd('=')»);
            log.LogDebug("{A}", «new AuthenticationHeaderValue("Bearer", token)»); log.LogDebug("{A}", «QueryString.Create("t", token)»);
            log.LogDebug(«password.AsSpan().Trim().ToString()»);
            var parts = token.Split(' '); log.LogDebug("{A} {B} {C}", parts[0], «parts[1]», «parts.Last()»);
            var text = new StringBuilder(user); log.LogDebug("{A}", text); text.AppendLine($"p={password}"); log.LogDebug("{A}", «text»);
            var text = new StringBuilder().AppendFormat("{0}", password); log.LogDebug(«text.ToString()»); text.Clear(); log.LogDebug(text.ToString());
            var text = Any<StringBuilder?>(); text?.Append(user).Insert(0, password); log.LogDebug("{A}", «text»);
            var text = new StringWriter(); text.Write(password); log.LogDebug(«text.ToString()»);
            log.LogDebug(«Encoding.UTF8.GetString(Convert.FromBase64String(token))»);
            log.LogDebug(«BitConverter.ToString(Encoding.ASCII.GetBytes(token))»);
            log.LogDebug(«Uri.EscapeDataString(token)»); log.LogDebug(«System.Web.HttpUtility.UrlEncode(token)»);
            var uri = new Uri("https://example.test/?t=" + token); log.LogDebug("{A} {B} {C}", «uri», «uri.Query», uri.Host);
            var uri = new UriBuilder("https://example.test") { Query = "t=" + token }; log.LogDebug("{A} {B} {C}", «uri», «uri.Uri», uri.Host);
            log.LogDebug(«Microsoft.AspNetCore.WebUtilities.QueryHelpers.AddQueryString(user, "t", token)»);
            var request = new HttpRequestMessage(HttpMethod.Get, "/?t=" + token); log.LogDebug("{A} {B} {C}", «request», «request.RequestUri», request.Method);
            var request = new HttpRequestMessage(); request.Headers.Authorization = new("Bearer", token); log.LogDebug("{A} {B}", «request», request.RequestUri);
            var body = new StringContent("p=" + password); log.LogDebug("{A} {B}", body, «await body.ReadAsStringAsync()»);
            var start = new ProcessStartInfo("db", $"-p {password}"); log.LogDebug("{A} {B}", start.FileName, «start.Arguments»);
            var start = new ProcessStartInfo { FileName = "db", Arguments = "-p " + password }; log.LogDebug("{A} {B}", start.FileName, «start.Arguments»);
            var start = new ProcessStartInfo("db"); start.ArgumentList.Add(password); log.LogDebug(«string.Join(" ", start.ArgumentList)»);
            var run = new Process { StartInfo = { Arguments = password } }; log.LogDebug("{A} {B}", run.Id, «run.StartInfo.Arguments»);
            """
        );

    [Fact]
    public Task Collections_carry_it_and_their_other_entries_do_not() =>
        Leaks.InMethodsAsync(
            """
            List<string> all = [user, password]; log.LogDebug("{A} {B} {C} {D}", «all», all.Count, all[0], «all[1]»);
            var all = new List<string> { user }; log.LogDebug("{A}", all); all.Add(password); log.LogDebug("{A}", «all»); Console.WriteLine(all);
            var all = new string[2]; all[1] = password; foreach (var one in all) log.LogDebug("{A}", «one»);
            string[] all = [.. new[] { password }, user]; log.LogDebug(«string.Join(",", all.Where(one => one != "").Select(one => one.Trim()))»);
            var all = new[] { password }; log.LogDebug("{A}", all.Select(one => one.Length)); log.LogDebug("{A}", all.Select(one => "***"));
            var all = new[] { password }; log.LogDebug("{A}", «from one in all select one + "!"»);
            var all = new List<string> { password }; all.ForEach(one => log.LogDebug("{A}", «one»));
            var all = new List<string> { password }; «all».ForEach(Console.WriteLine);
            var map = new Dictionary<string, string> { ["u"] = user, ["p"] = password }; log.LogDebug("{A} {B} {C} {D}", map["u"], «map["p"]», map.Keys, «map.Values»);
            var map = new Dictionary<string, string> { { "p", password } }; foreach (var (name, entry) in map) log.LogDebug("{A} {B}", name, «entry»);
            var map = new Dictionary<string, string> { { "p", password } }; foreach (var pair in map) log.LogDebug("{A} {B}", pair.Key, «pair.Value»);
            var map = new Dictionary<string, string> { ["p"] = password }; log.LogDebug(«string.Join("&", map.Select(pair => $"{pair.Key}={pair.Value}"))»);
            var map = new Dictionary<string, string> { ["p"] = password }; map["p"] = "***"; log.LogDebug("{A}", map);
            var map = new Dictionary<string, string> { ["p"] = password }; map.Remove("p"); log.LogDebug("{A}", map);
            var map = Any<Dictionary<string, string>>(); log.LogDebug("{A} {B}", map[token], map.GetValueOrDefault(token));
            var map = Any<Dictionary<string, string>>(); if (map.TryGetValue(token, out var owner)) log.LogDebug("{A}", owner);
            var map = new Dictionary<string, string>(); foreach (var part in token.Split(';')) map[user] = part; log.LogDebug("{A} {B} {C}", map["server"], «map["password"]», «map»);
            var seen = new HashSet<string>(); seen.Add(token); var line = new Queue<string>(seen); log.LogDebug("{A} {B}", «line.Dequeue()», seen.Contains(user));
            var all = new List<string> { user }; all.AddRange(["-p", password]); log.LogDebug(«string.Join(' ', all)»);
            var all = new[] { user }.Append(password).ToList(); log.LogDebug("{A}", «all»);
            var all = new List<(string Who, string Proof)> { (user, token) }; foreach (var (who, proof) in all) log.LogDebug("{A} {B}", who, «proof»);
            log.LogDebug("{A}", Any<string[]>().FirstOrDefault(one => one == token));
            """
        );

    [Fact]
    public Task Exceptions_carry_it() =>
        Leaks.InMethodsAsync(
            """
            var error = new ArgumentException($"bad {token}"); log.LogDebug("{A} {B}", «error.Message», error.StackTrace);
            log.LogError(«new Exception("outer", new Exception(token))», "x");
            log.LogError(«new Refused(token)», "x");
            log.LogError(new Refused(token, 1), "x");
            try { throw new FormatException(token); } catch (FormatException error) { log.LogError(«error», "x"); } catch (IOException error) { log.LogError(error, "x"); }
            try { Parse(token); } catch (Exception error) { log.LogError(«error», "x"); }
            try { int.Parse(token); } catch (Exception error) { log.LogError(error, "x"); }
            """,
            "static void Parse(string text) => throw new FormatException(\"bad \" + text);",
            """class Refused : Exception { public Refused(string what) : base("refused " + what) { } public Refused(string what, int code) : base("refused") { } }"""
        );

    [Fact]
    public Task Facts_digests_and_masks_are_safe() =>
        Leaks.InMethodsAsync(
            """
            log.LogDebug("{A} {B} {C} {D}", token.Length, token == user, token.StartsWith("x"), token.GetHashCode());
            log.LogDebug($"{token.Length} {token is null} {token.Any(char.IsDigit)} {token[0]}");
            log.LogDebug("{A} {B} {C}", token[..4] + "...", token[^4..], token.Substring(0, Math.Min(6, token.Length)));
            log.LogDebug("{A} {B}", token.Substring(token.Length - 4), new string('*', token.Length));
            log.LogDebug("{A}", Convert.ToBase64String(new HMACSHA256().ComputeHash(Encoding.UTF8.GetBytes(token))));
            log.LogDebug("{A}", Any<IPasswordHasher<object>>().HashPassword(user, password));
            var url = "/?t=" + token; log.LogDebug("{A} {B} {C}", url[..url.IndexOf('?')], url.Split('?')[0], new Uri(url).GetLeftPart(UriPartial.Path));
            var url = "/?t=" + token; var end = url.IndexOf('?'); log.LogDebug("{A} {B} {C}", url.Substring(0, end), new UriBuilder(url) { Query = "" }.Uri, «url[end..]»);
            var url = "/?t=" + token; log.LogDebug(url.Replace(token, "***"));
            var connectionString = Any<string>(); log.LogDebug(Regex.Replace(connectionString, "Password=[^;]*", "Password=***"));
            var accessToken = Redact(token); log.LogDebug(accessToken);
            log.LogDebug(Describe(token)); log.LogDebug(Tail(token)); log.LogDebug(StripCredentials(token));
            log.LogDebug(await Any<HttpClient>().GetStringAsync("/?t=" + token));
            var builder = new DbConnectionStringBuilder { ConnectionString = password }; log.LogDebug(«builder.ConnectionString»); builder.Remove("pwd"); log.LogDebug(builder.ConnectionString);
            var builder = new DbConnectionStringBuilder { ConnectionString = password }; log.LogDebug("{A}", builder["Server"]); builder["Password"] = "***"; log.LogDebug(builder.ToString());
            var builder = new DbConnectionStringBuilder { ["Data Source"] = user }; var connectionString = builder.ToString(); log.LogDebug(connectionString);
            """,
            """
            static string Redact(string text) => text.Length < 4 ? text : "***";
            static string Describe(string secret) => secret.Length > 8 ? "long" : "short";
            static string StripCredentials(string address) => address.Contains('@') ? address.Split('@')[1] : address;
            static string Tail(string text) => "..." + text[^3..];
            """
        );

    [Fact]
    public Task Lambdas_and_local_functions_are_followed() =>
        Leaks.InMethodsAsync(
            """
            var a = token; await Task.Run(() => log.LogDebug("{A}", «a»));
            var a = user; Action show = () => log.LogDebug("{A}", «a»); a = token; show();
            Action<string> show = text => log.LogDebug("{A}", text); show(user); show(«token»);
            Func<string, string> quote = text => $"'{text}'"; log.LogDebug("{A} {B}", quote(user), «quote(token)»);
            Action<string> show = secret => log.LogDebug("{A}", «secret»); show(token);
            Action<string> show = Console.WriteLine; show(«token»);
            log.LogDebug(«await Task.Run(() => token)»);
            var a = user; Any<Action<Action>>()(() => a = token); log.LogDebug("{A}", «a»);
            void Show(string text) => log.LogDebug("{A}", text); Show(user); Show(«token»);
            var a = token; Show(); void Show() => log.LogDebug("{A}", «a»);
            var a = token; Wipe(); log.LogDebug("{A}", a); void Wipe() => a = "";
            var text = new StringBuilder(); void Add(string part) => text.Append(part); Add(user); log.LogDebug("{A}", text); Add(token); log.LogDebug("{A}", «text»);
            void Down(string text, int n) { if (n > 0) Down(text, n - 1); else log.LogDebug(text); } Down(«token», 3);
            """
        );

    [Fact]
    public Task The_projects_own_methods_are_followed() =>
        Leaks.InMethodsAsync(
            """
            Outer(user, «password»); Outer(password, user);
            Many("a", user, «password»);
            Generic(«password»); Generic(«Any<SignIn>()»); Generic(1);
            log.Note(«password»);
            Named(password);
            log.LogDebug("{A} {B}", Quote(user), «Quote(token)»);
            log.LogDebug("{A}", «await Later(token)»);
            log.LogDebug("{A}", «Lazily(token)»);
            log.LogDebug("{A} {B}", «Link(token)», Link("<token>"));
            log.LogDebug("{A} {B} {C}", «Address()», «Target», «Indirect()»);
            log.LogDebug("{A} {B}", «store», region);
            Copy(token, out var a); log.LogDebug("{A}", «a»);
            var text = new StringBuilder(); Fill(text, token); log.LogDebug("{A}", «text»);
            last = token; log.LogDebug("{A}", «last»); last = user; log.LogDebug("{A}", last);
            Any<INotes>().Add(«token»);
            Ping(«token», 3);
            ShowFirst(«(token, user)»); ShowFirst((user, token));
            log.LogDebug(Owner(token));
            new Sender().Send(new Request(token)); new Sender().Send(«new Uri("/?t=" + token)»); new Sender().Send(«token»);
            """,
            """
            readonly string apiKey = Any<string>(), store = Any<IConfiguration>().GetConnectionString("Main")!, region = Any<IConfiguration>()["Region"]!;
            string last = "";
            string Target => "/?k=" + apiKey;
            string Address() => $"/?k={apiKey}";
            string Indirect() => Address();
            void Outer(string first, string second) => Inner(second + "!");
            void Inner(string text) => log.LogDebug("{A}", text);
            void Many(string template, params object[] values) => log.LogDebug(template, values);
            void Generic<T>(T value) => log.LogDebug("{A}", value);
            void Named(string secret) => log.LogDebug("{A}", «secret»);
            static string Quote(string text) => "'" + text + "'";
            static string Link(string accessToken) => "/?t=" + accessToken;
            static async Task<string> Later(string text) { await Task.Yield(); return text; }
            static IEnumerable<string> Lazily(string text) { yield return text; }
            static void Copy(string from, out string to) => to = from;
            static void Fill(StringBuilder text, string part) => text.Append(part);
            void Ping(string text, int n) { if (n > 0) Pong(text, n - 1); }
            void Pong(string text, int n) { Ping(text, n); log.LogDebug(text); }
            void ShowFirst((string, string) pair) => log.LogDebug(pair.Item1);
            static string Owner(string token) => Any<Dictionary<string, string>>()[token];
            """,
            """
            record SignIn(string User, string Password);
            record Request(string Path);
            class Sender { public void Send(Request request) => Console.WriteLine(«request.Path»); public void Send(Uri address) => Console.WriteLine(address.Query); public void Send(string address) => Console.WriteLine(address); }
            interface INotes { void Add(string text); }
            class Notes : INotes { public void Add(string text) => Console.WriteLine(text); }
            static class Extensions { public static void Note(this ILogger log, string text) => log.LogDebug("{A}", text); }
            class Client
            {
                readonly string header, name;
                Client(string token, string user) { header = "Bearer " + token; name = user; Console.WriteLine(«header»); }
                void Send() => Console.WriteLine("{0} {1}", «header», name);
            }
            """
        );
}
