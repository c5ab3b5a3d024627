namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

public sealed class Member
{
    public int Id { get; set; }
    public string Role { get; set; } = "Reader";
    public string Nickname { get; set; } = "";

    [AuditEvent("ROLE_CHANGED")]
    public void Promote() => Role = "Admin";
}

/// <summary>Marked methods that each use the context in another way.</summary>
public sealed class Staff(DbContext db)
{
    public const string Promoted = "ROLE_CHANGED success; Role Changed 1: Reader > Admin";
    public const string PromotedInDoubt = "ROLE_CHANGED in doubt; Role Changed 1: Reader > Admin";
    public const string RolledBack = "ROLE_CHANGED RolledBack";

    public static void Describe(ModelBuilder model) =>
        model.Entity<Member>().HasIndex(member => member.Nickname).IsUnique();

    /// <summary>A database with the readers 1 and 2.</summary>
    public static Store Open(Engine engine, PostgreSql server)
    {
        var store = new Store(Describe, server.For(engine));
        store.Add(new Member { Id = 1, Nickname = "ada" }, new Member { Id = 2, Nickname = "ben" });
        return store;
    }

    [AuditEvent("ROLE_CHANGED")]
    public static Task Marked(Func<Task> work) => work();

    [AuditEvent("ROLE_CHANGED")]
    public async Task Promote(int id = 1)
    {
        (await db.FindAsync<Member>(id))!.Role = "Admin";
        await db.SaveChangesAsync();
    }

    [AuditEvent("ROLE_CHANGED")]
    public void PromoteBoth()
    {
        db.Set<Member>().ToList().ForEach(member => member.Role = "Admin");
        db.SaveChanges();
    }
}
