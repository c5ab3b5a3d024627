namespace AuditGen.Generator.Tests;

/// <summary>The fields that say whom a record is about, where no parameter is the user's id.</summary>
public class SubjectTests
{
    [Fact]
    public async Task A_method_of_a_user_or_membership_names_that_user_and_no_other_types_method_does()
    {
        const string Mark = """[AuditEvent("E")] public void Go() { }""";
        var records = await Scenario.RunAsync(
            $$"""
            public readonly record struct UserId(int Value);
            public interface IMailService;
            public abstract class Entity<TKey>(TKey id) { public TKey Id => id; }
            public class AppUser : Microsoft.AspNetCore.Identity.IdentityUser<int> { {{Mark}} }
            public class Customer() : Entity<UserId>(new(2)) { {{Mark}} }
            public class TeamMembership { public int Id => 9; public int MemberId => 3; {{Mark}} }
            public record struct OrganizationUser(int Id, string UserId) { {{Mark}} }
            public class UserRole { public int UserId => 5; public int RoleId => 9; {{Mark}} }
            public partial class Account
            {
                public int Id => 6;
                [AuditEvent("E")] public void Follow(int userId) => Followed();
                [AuditEvent("E")] partial void Followed();
            }
            public class Team { public int Id => 9; public int UserId => 9; {{Mark}} }
            public class Order { public int UserId => 9; {{Mark}} }
            public class Users { public int Id => 9; {{Mark}} }
            public class Staff(IMailService? mail) { public int UserId => mail is null ? 9 : 0; {{Mark}} }
            public class CurrentUser { public int UserId => 9; {{Mark}} }
            public class Member { [AuditIgnore] public int Id => 9; {{Mark}} }
            """,
            """
            new AppUser { Id = 1 }.Go(); new Customer().Go(); new TeamMembership().Go(); new OrganizationUser(9, "4").Go();
            new UserRole().Go(); new Account().Follow(7);
            new Team().Go(); new Order().Go(); new Users().Go(); new Staff(null).Go(); new CurrentUser().Go(); new Member().Go();
            """
        );

        Assert.Equal(
            [
                "success user_id=1",
                "success user_id=2",
                "success user_id=3",
                "success user_id=\"4\"",
                "success user_id=5",
                "success user_id=6",
                "success this_user_id=6 user_id=7",
                .. Enumerable.Repeat("success", 6),
            ],
            records.Split('\n')
        );
    }

    [Fact]
    public async Task A_wrapper_gives_the_fields_of_its_message_and_an_object_without_a_user_id_gives_a_name()
    {
        (string Parameters, string Arguments, string Fields)[] cases =
        [
            (
                "ConsumeContext<Grant> context",
                """new Context<Grant>(new("u1", "Admin"))""",
                """user_id="u1" role="Admin" """
            ),
            ("Envelope envelope", """new(5, new("u1", "Admin"))""", """envelope_id=5 user_id="u1" role="Admin" """),
            ("Context<Invite> context", """new(new(1, "a@b.c"))""", """invite_id=1 email="a@b.c" """),
            ("Context<string> context, Lazy<Grant> lazy", """new("s3cr3t"), new(() => throw new Exception())""", ""),
            ("SignUp form", """new("ada", "a@b.c", "s3cr3t")""", """user_name="ada" email=null"""),
            ("SignUp form", """new(null, "a@b.c", "s3cr3t")""", """user_name=null email="a@b.c" """),
            (
                "string email, Invite invite",
                """ "x@y.z", new(1, "a@b.c")""",
                """email="x@y.z" invite_id=1 invite_email="a@b.c" """
            ),
            ("UserDto dto, Edit edit", """new(1, "a@b.c"), new("u1", "a@b.c")""", """dto_id=1 target_user_id="u1" """),
            ("Hidden hidden", """new("ada", "a@b.c")""", ""),
        ];
        var methods = cases.Select(
            (row, index) => $$"""[AuditEvent("E")] public static void M{{index}}({{row.Parameters}}) { }"""
        );
        var records = await Scenario.RunAsync(
            $$"""
            public interface ConsumeContext<T> { T Message { get; } Guid MessageId { get; } }
            public record Context<T>(T Message) : ConsumeContext<T> { Guid ConsumeContext<T>.MessageId => default; }
            public record Grant(string UserId, string Role);
            public record Envelope(int Id, Grant Payload);
            public record Invite(int Id, string EmailAddress);
            public record SignUp(string? Username, string Email, string Password);
            public record UserDto(int Id, string Email);
            public record Edit(string TargetUserId, string Email);
            public record Hidden([AuditIgnore] string UserName, [Sensitive] string Email);
            public static class Marks { {{string.Join('\n', methods)}} }
            """,
            string.Concat(cases.Select((row, index) => $"Marks.M{index}({row.Arguments});"))
        );

        Assert.Equal(cases.Select(row => $"success {row.Fields}".Trim()), records.Split('\n'));
    }
}
