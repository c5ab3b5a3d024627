using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class FloodTests
{
    private const string Model = """
        public class User
        {
            public int Id { get; set; }
            public string PasswordHash { get; set; } = "";
            public void Rehash(string hash) => PasswordHash = hash;
        }
        """;

    [Fact]
    public Task A_lookup_that_adds_a_row_is_reported_itself() =>
        AdviseAsync(
            """
            public class Directory(ShopContext db)
            {
                public Customer GetByName(string name) => db.Customers.Add(new() { UserName = name }).Entity; // finds: creates an account
                public void TryFindGuest() => db.Customers.Add(new()); // finds: creates an account
                public void Stage() => db.Customers.Add(new());

                public void Comment() { GetByName("a"); db.SaveChanges(); }
                public void Rate() { TryFindGuest(); db.SaveChanges(); }
                public void Enrol() { Stage(); db.SaveChanges(); } // finds: calls Directory.Stage
            }
            """
        );

    [Fact]
    public Task A_method_that_saves_through_a_callback_is_no_helper() =>
        VerifyAsync(
            """
            public class Desk(ShopContext db)
            {
                public void A(Customer it) => Write(() => { it.RoleId = 1; }); // finds: Desk.A
                public void B(Customer it) => RunInTransaction(() => it.RoleId = 1); // finds: Desk.B
                public void C(Customer it) => Retry(() => it.RoleId = 1);
                public void Caller(Customer it) { A(it); B(it); db.SaveChanges(); }
                public void Keeper(Customer it) { C(it); db.SaveChanges(); } // finds: calls Desk.C

                private void Write(Action edit) { edit(); db.SaveChanges(); }
                private void RunInTransaction(Action edit) => Write(edit);
                private static void Retry(Action edit) => edit();
            }
            """
        );

    [Theory]
    [InlineData(10, 0, 10, "Desk.")]
    [InlineData(11, 0, 1, "User.Rehash")]
    [InlineData(12, 10, 2, "Desk.")]
    public async Task A_helper_with_over_ten_unmarked_callers_is_reported_in_their_place(
        int callers,
        int marked,
        int expected,
        string reported
    )
    {
        var findings = await InShop(Model + Callers(callers, marked)).FindingsAsync();

        Assert.Equal(expected, findings.Count);
        Assert.All(findings, finding => Assert.StartsWith(reported, finding.Message(), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0, 13)]
    [InlineData(10, 3)]
    public async Task Every_unmarked_caller_of_a_librarys_helper_is_reported(int marked, int expected)
    {
        var library = TestProject.Of(Model, "Model").WithBuildProperty("UsingMicrosoftNETSdkWeb", "");

        var findings = await InShop(Callers(13, marked))
            .WithReference(await library.ToReferenceAsync())
            .FindingsAsync();

        Assert.Equal(expected, findings.Count);
    }

    private static string Callers(int count, int marked)
    {
        var methods = Enumerable
            .Range(0, count)
            .Select(index =>
                (index < marked ? "[AuditExempt(\"why\")] " : "")
                + $$"""public void Act{{index}}(User it) { it.Rehash("x"); db.SaveChanges(); }"""
            );
        return $$"""public class Desk(ShopContext db) { {{string.Join('\n', methods)}} }""";
    }
}
