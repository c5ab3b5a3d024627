namespace AuditGen.Generator.Tests;

public class FieldTests
{
    private const string Types = """
        public enum Rank { Reader, Admin }
        [Flags] public enum Rights { Read = 1, Write = 2 }
        public record User(int Id, string Email, string Password, string? Role = null);
        public readonly record struct UserId(int Value);
        public record struct Key(int Id);
        public interface IEntity { long Id { get; } }
        public interface IMember : IEntity { string RoleName { get; } }
        public class Member : IMember { public long Id => 7; public string RoleName => "OPS"; public override string ToString() => throw new Exception(); }
        public record Assign(string UserID, string[] Roles, [AuditField] int Ticket, [AuditIgnore] int OrgId, [Sensitive] string CardId, string SessionId, string TenantId, bool Paid);
        public class Order { [AuditField] public User? Buyer { get; set; } [AuditField("ref")] public string Number = "N1"; public User? Role { get; set; } }
        public class Team : List<User> { public int Id => 8; }
        public class Session { public string Id => "s3cr3t"; public int UserId => 1; }
        public class Broken { public int Id => throw new InvalidOperationException(); public int OwnerId => 2; }
        public interface IMailService { int Id { get; } }
        """;

    [Theory]
    [InlineData(
        "int UserID, long HTTPStatus, string _x, int[] GroupIDs, int _1",
        """1, 2, "a", [3], 4""",
        """user_id=1 http_status=2 x="a" group_ids=[3] arg_1=4"""
    )]
    [InlineData(
        "bool a, decimal b, double c, float d, ulong e, char f, byte g, double h",
        "true, 1.50m, 0.1, 0.1f, ulong.MaxValue, '\"', 7, double.NaN",
        """a=true b=1.50 c=0.1 d=0.1 e=18446744073709551615 f="\"" g=7 h="NaN" """
    )]
    [InlineData(
        "Guid a, DateTime b, DateTimeOffset c, DateOnly d, TimeOnly e, TimeSpan f",
        "Guid.Empty, new(2026, 1, 5, 0, 0, 0, DateTimeKind.Utc), new(2026, 1, 5, 0, 0, 0, TimeSpan.FromHours(2)), new(2026, 1, 5), new(9, 30), TimeSpan.FromMinutes(90)",
        """a="00000000-0000-0000-0000-000000000000" b="2026-01-05T00:00:00.0000000Z" c="2026-01-05T00:00:00.0000000+02:00" d="2026-01-05" e="09:30:00.0000000" f="01:30:00" """
    )]
    [InlineData(
        "Rank a, Rank? b, Rank? c, Rights d, Rank e, int? f, string? g",
        "Rank.Admin, Rank.Reader, null, Rights.Read | Rights.Write, (Rank)9, 1, null",
        """a="Admin" b="Reader" c=null d="Read, Write" e="9" f=1 g=null"""
    )]
    [InlineData(
        "Uri link, System.Net.IPAddress from",
        """new("https://me:pw@example.com/a?sig=x#y"), System.Net.IPAddress.Loopback""",
        """link="https://example.com/a" from="127.0.0.1" """
    )]
    [InlineData(
        "List<Rank> a, HashSet<int?> b, System.Collections.Immutable.ImmutableArray<string> c, ReadOnlyMemory<int>? d, Span<int> e, ReadOnlySpan<char> f, char[] g, IEnumerable<int>? h",
        """[Rank.Admin], [null], ["x"], new[] { 1 }, new[] { 2 }, "text", ['a'], null""",
        """a=["Admin"] b=[null] c=["x"] d=[1] e=[2] f="text" g="a" h=null"""
    )]
    [InlineData(
        "IEnumerable<int> lazy, object a, object b",
        "Enumerable.Range(0, 2).Select<int, int>(_ => throw new Exception()), 5, new Member()",
        """lazy=null a=5 b=null unread_fields=["lazy","b"]"""
    )]
    [InlineData(
        "CancellationToken token, Action done, System.IO.Stream body, Task gate, byte[] data, IMailService mail, ILogger? log, Dictionary<string, string> extra",
        "default, () => { }, System.IO.Stream.Null, Task.CompletedTask, [1], null!, null, []",
        ""
    )]
    [InlineData(
        "string newPassword, string accessToken, string passwordHash, [Sensitive] int salary, [AuditIgnore] int noise, [NotSensitive] string token, int tokenId",
        """ "a", "b", "c", 1, 2, "kept", 3""",
        """token="kept" token_id=3"""
    )]
    [InlineData(
        "string timestamp, string level, string actorId, [AuditField(\"outcome\")] int a, string unreadFields",
        """ "t", "l", "a", 1, "u" """,
        """arg_timestamp="t" arg_level="l" arg_actor_id="a" arg_outcome=1 arg_unread_fields="u" """
    )]
    [InlineData(
        "User from, User to, string role, User? none",
        """new(1, "e", "p", "A"), new(2, "e", "p", "B"), "C", null""",
        """from_id=1 from_role="A" to_id=2 to_role="B" role="C" none_id=null none_role=null"""
    )]
    [InlineData(
        "int userId, int user_id, Key user, [AuditField(\"user_id\")] int chosen",
        "1, 2, new(3), 4",
        "user_id_2=1 user_id_3=2 user_user_id=3 user_id=4"
    )]
    [InlineData(
        "Assign command",
        """new("u1", ["A"], 9, 1, "card", "sid", "acme", true)""",
        """user_id="u1" roles=["A"] ticket=9 arg_tenant_id="acme" """
    )]
    [InlineData(
        "IMember member, Key? key, UserId target, List<User> users, UserId[] ids, (int GroupId, string Note) pair",
        """new Member(), new Key(1), new(2), [new(3, "e", "p")], [new(4)], (5, "n")""",
        """member_id=7 role_name="OPS" key_id=1 target=2 users_ids=[3] ids=[4] group_id=5"""
    )]
    [InlineData(
        "Order order",
        """new() { Buyer = new(1, "e", "p", "A"), Role = new(2, "e", "p") }""",
        """buyer_id=1 role="A" ref="N1" """
    )]
    [InlineData("Team team", """[new(1, "e", "p")]""", "team_id=8")]
    [InlineData("Session current", "new()", "user_id=1")]
    [InlineData("Broken thing", "new()", """thing_id=null owner_id=2 unread_fields=["thing_id"]""")]
    public async Task Arguments_become_fields(string parameters, string arguments, string fields) =>
        Assert.Equal(
            $"success {fields}".Trim(),
            await Scenario.RunAsync(
                $$"""{{Types}} public static class Users { [AuditEvent("E")] public static void Grant({{parameters}}) { } }""",
                $"Users.Grant({arguments});"
            )
        );

    [Fact]
    public async Task Fields_are_as_they_were_on_entry() =>
        Assert.Equal(
            """success roles=["A"] role="A" count=1""",
            await Scenario.RunAsync(
                """
                public class User { public string Role = "A"; }
                public static class Users
                {
                    [AuditEvent("E")]
                    public static void Grant(List<string> roles, User user, ref int count, out int receipt) { roles.Add("B"); user.Role = "B"; receipt = ++count; }
                }
                """,
                """var count = 1; Users.Grant(["A"], new User(), ref count, out _);"""
            )
        );

    [Fact]
    public async Task A_type_parameter_gives_what_its_constraints_or_its_value_show() =>
        Assert.Equal(
            "success key=5 user_id=7",
            await Scenario.RunAsync(
                Types
                    + """public static class Users { [AuditEvent("E")] public static void Grant<TKey, TUser>(TKey key, TUser user) where TKey : IEquatable<TKey> where TUser : IEntity { } }""",
                "Users.Grant(5, new Member());"
            )
        );

    [Fact]
    public async Task A_parameter_that_the_body_uses_as_a_secret_is_left_out() =>
        Assert.Equal(
            """success who="alice" """.Trim(),
            await Scenario.RunAsync(
                """
                public class Users
                {
                    public string PasswordHash = "";
                    private static string Hash(string text) => text;
                    private static void Store(string name, string resetToken, string password) { }

                    [AuditEvent("E")]
                    public void Finish(string who, string proof, string next, string other) { Store(who, proof, next.Trim()); PasswordHash = Hash(other); }
                }
                """,
                """new Users().Finish("alice", "p", "n", "o");"""
            )
        );

    [Fact]
    public async Task What_is_cut_is_named()
    {
        var record = Assert.Single(
            await Scenario
                .Of(
                    """public static class Users { [AuditEvent("E")] public static void Grant(string fits, string text, int[] full, List<int> items, string[] texts) { } }""",
                    "Users.Grant(new('a', 1024), new('a', 1025), new int[100], [.. new int[101]], [new('a', 2000)]);"
                )
                .RunAsync()
        );

        Assert.Equal(
            (1024, 100),
            (Assert.IsType<string>(record["text"]).Length, Assert.IsType<object[]>(record["items"]).Length)
        );
        Assert.Equal(["text", "items", "texts"], Assert.IsType<string[]>(record["truncated_fields"]));
    }

    [Fact]
    public async Task The_text_of_a_mark_stays_text()
    {
        var record = Assert.Single(
            await Scenario
                .Of(
                    """public static class Users { [AuditEvent("É.1", Action = "a\"b\\{0}\n*/", Level = LogLevel.Critical)] public static void Grant() { } }""",
                    "Users.Grant();"
                )
                .RunAsync()
        );

        Assert.Equal(("É.1", "a\"b\\{0}\n*/", "Critical"), (record.EventType, record["action"], record["level"]));
    }
}
