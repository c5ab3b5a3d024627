using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class FixTests
{
    private const string EveryShape = """
        public interface IDesk { void Raise(Customer c); }
        public abstract class Base { public abstract void Lower(Customer c); }

        public class Scenario : Base, IDesk
        {
            public static Action<Customer> Handler = c => c.RoleId = 3;

            public void Raise(Customer c) => Save(c.IsSuperUser = true);
            public override void Lower(Customer c) => Save(c.IsSuperUser = false);
            public Customer Chief { set => value.RoleId = 1; }
            public void AsDelegate(Customer c) => Save(c.RoleId = 2);

            public static void Run()
            {
                var (desk, c) = (new Scenario(), new Customer());
                ((IDesk)desk).Raise(c);
                ((Base)desk).Lower(c);
                desk.Chief = c;
                new List<Customer> { c }.ForEach(desk.AsDelegate);
                Handler(c);
                Rekey(c);
            }

            private static void Rekey(Customer c) => Save(c.HashedPassword = "x");
            private static void Save(object changed) { }
        }
        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task The_mark_is_written_as_a_person_would_write_it(string endOfLine)
    {
        const string Before = """
            // Licensed to all.
            using Microsoft.AspNetCore.Identity;

            public class Desk
            {
                /// <summary>Sets it.</summary>
                [System.Obsolete("old")]
                public void Set(IdentityUser user, string text) => user.PasswordHash = text; // Hashed already.
            }
            """;
        const string After = """
            // Licensed to all.
            using AuditGen;
            using Microsoft.AspNetCore.Identity;

            public class Desk
            {
                /// <summary>Sets it.</summary>
                [AuditEvent("PASSWORD_CHANGED")]
                [System.Obsolete("old")]
                public void Set(IdentityUser user, string text) => user.PasswordHash = text; // Hashed already.
            }
            """;

        var fixedProject = await WithoutUsings(Before.ReplaceLineEndings(endOfLine)).FixAsync(Id);

        Assert.Equal(After.ReplaceLineEndings(endOfLine), await fixedProject.ReadAsync());
    }

    [Fact]
    public async Task The_namespace_is_not_imported_where_it_would_make_a_name_ambiguous()
    {
        var fixedProject = await WithoutUsings(
                "using Shop; public class Desk { public AuditLog? Log; public void GrantRole(string id) { } }"
            )
            .WithFile("Log.cs", "namespace Shop; public class AuditLog;")
            .FixAsync(Id);

        Assert.Contains(
            "[AuditGen.AuditEvent(\"ROLE_CHANGED\")] public void GrantRole",
            await fixedProject.ReadAsync()
        );
        Assert.Empty(await fixedProject.AnalyzeAsync());
    }

    [Fact]
    public async Task Fix_all_makes_every_shape_record_exactly_once()
    {
        var fixedProject = await InShop(EveryShape).FixAllAsync(Id);

        Assert.DoesNotContain(await fixedProject.AnalyzeAsync(), finding => finding.Id != "AUDIT019");
        Assert.Equal(
            [.. Enumerable.Repeat("ROLE_CHANGED", 5), "PASSWORD_CHANGED"],
            (await fixedProject.RunAsync()).Select(record => record.EventType)
        );
    }

    [Fact]
    public async Task Fix_all_can_exempt_every_shape()
    {
        var fixedProject = await InShop(EveryShape).FixAllAsync(Id, choice: 1);

        Assert.Empty(await fixedProject.AnalyzeAsync());
        Assert.Equal(6, (await fixedProject.ReadAsync()).Split("[AuditExempt(\"TODO").Length - 1);
    }

    [Fact]
    public async Task A_password_under_another_name_stays_out_of_the_record()
    {
        var fixedProject = await InShop(
                """
                public class Scenario
                {
                    public static Action<string, string> Handler = (string email, string typed) => { var copy = typed; new List<Customer> { new() }[0].HashedPassword = copy; };

                    public static void Finish(Customer c, string userName, string next)
                    {
                        var copy = next;
                        c.HashedPassword = copy;
                    }

                    public static void Run()
                    {
                        Finish(new(), "ada", "hunter2");
                        Handler("ada", "hunter2");
                    }
                }
                """
            )
            .FixAllAsync(Id);

        var records = (await fixedProject.RunAsync()).Select(record => record.ToString()).ToList();

        Assert.Equal(2, records.Count);
        Assert.All(records, record => Assert.Contains("ada", record));
        Assert.All(records, record => Assert.DoesNotContain("hunter2", record));
        Assert.Contains("Handler = (string email, string typed) =>", await fixedProject.ReadAsync());
    }

    [Fact]
    public async Task Nothing_is_offered_where_a_mark_could_not_record()
    {
        var project = InShop(
            """
            public class Desk
            {
                public Action<Customer>? Handler;
                public Desk(Customer c) => c.RoleId = 1;
                public IEnumerable<int> Lazily(Customer c) { c.RoleId = 1; yield return 1; }
                public void Count() { var count = 0; Handler = c => c.RoleId = count++; }
            }
            """
        );

        var findings = await project.FindingsAsync();

        Assert.Equal(3, findings.Count);
        await Assert.AllAsync(findings, async finding => Assert.Empty(await project.OfferedFixesAsync(finding)));
    }

    [Fact]
    public async Task Fix_all_gives_one_record_for_an_operation_and_none_for_a_branch_not_taken()
    {
        var fixedProject = await InShop(
                """
                public partial class Customer { public void Allow(string what) => Permissions.Add(what); }

                public class Scenario
                {
                    public static void Run()
                    {
                        Promote(new() { Id = 1 });
                        Rescue(new() { Id = 2 });
                        Edit(new() { Id = 3 }, null);
                        Edit(new() { Id = 4 }, "x");
                    }

                    private static void Promote(Customer user) { user.Allow("a"); user.Allow("b"); Save(); }
                    private static void Rescue(Customer user) { user.HashedPassword = "x"; Raise(user); }
                    private static void Raise(Customer user) { user.IsSuperUser = true; Save(); }
                    private static void Edit(Customer user, string? text)
                    {
                        user.Salt = "a";
                        if (text is not null)
                            user.HashedPassword = text;
                        Save();
                    }

                    private static void Save() { }
                }
                """
            )
            .FixAllAsync(Id);

        var records = await fixedProject.RunAsync();

        Assert.Equal(
            ["ROLE_CHANGED", "ROLE_AND_PASSWORD_CHANGED", "PASSWORD_CHANGED"],
            records.Select(record => record.EventType)
        );
        Assert.Equal(
            new AuditChange(AuditChangeKind.Password, AuditChangeAction.Changed, "4"),
            Assert.Single(records[2].Changes)
        );
        Assert.Contains(
            "    CurrentAudit.AddChange(new AuditChange(AuditChangeKind.Password,",
            await fixedProject.ReadAsync()
        );
    }

    [Fact]
    public async Task Advice_is_fixed_in_the_same_way()
    {
        var fixedProject = await InShop(
                "public class Scenario { public static void Run() => Move(new()); public static void Move(Customer user) { user.Email = \"a\"; Save(); } private static void Save() { } }"
            )
            .FixAllAsync(AdviceId);

        Assert.Equal("EMAIL_CHANGED", Assert.Single(await fixedProject.RunAsync()).EventType);
    }

    [Theory]
    [InlineData("#pragma warning disable CA1000\n\nusing System;\n|using Microsoft.CSharp;\n", "")]
    [InlineData("// Licence.\n#nullable disable\n|using Microsoft.CSharp;\n", "")]
    [InlineData("using System;\n|#if !NEVER\nusing System.Text;\n#endif\n", "")]
    [InlineData("|using Microsoft.CSharp;\nusing System;\n", "")]
    [InlineData("namespace Shop\n{\n    using System;\n    |    using Microsoft.CSharp;\n", "}")]
    public async Task The_using_goes_where_the_file_keeps_the_others(string head, string tail)
    {
        const string Type = "public class Desk { public void GrantRole(string id) { } }";
        var before = head.Replace("    |", "", StringComparison.Ordinal).Replace("|", "", StringComparison.Ordinal);

        var fixedProject = await WithoutUsings(before + Type + tail).FixAsync(Id);

        Assert.StartsWith(
            head.Replace("|", "using AuditGen;\n", StringComparison.Ordinal),
            await fixedProject.ReadAsync()
        );
    }

    [Fact]
    public async Task Inherited_documentation_is_told_where_to_look()
    {
        var fixedProject = await TestProject
            .Of(
                """
                public interface IDesk<T> { void GrantRole(T id, List<string?> roles); void GrantRole(); }
                public abstract class Desk : IDesk<int>
                {
                    /// <inheritdoc />
                    public void GrantRole(int id, List<string?> roles) => Console.Write(id);
                    public abstract void GrantRole();
                }
                """
            )
            .FixAsync(Id);

        Assert.Contains(
            "/// <inheritdoc cref=\"IDesk{T}.GrantRole(T, List{string})\" />",
            await fixedProject.ReadAsync()
        );
    }

    private static TestProject WithoutUsings(string source)
    {
        var project = TestProject.Of(source).Project;
        return new(project.RemoveDocument(project.Documents.Single(document => document.Name == "Usings.cs").Id));
    }
}
