namespace AuditGen.EntityFrameworkCore.Tests.Models;

/// <summary>Owned and complex types, in columns, in tables of their own and in JSON.</summary>
[Collection(nameof(PostgreSql))]
public sealed class NestedObjectTests(PostgreSql server)
{
    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public void An_owned_object_is_part_of_its_owners_row(Engine engine)
    {
        using var store = Open(engine);
        Assert.Equal(["Password Changed 1"], store.Edit<User>(user => user.Password.Hash = "two"));
        Assert.Equal(["Password Changed 1"], store.Edit<User>(user => user.Password = new() { Hash = "three" }));
        Assert.Empty(store.Edit<User>(user => user.Password = new() { Hash = "three" }));
        Assert.Equal(0, store.QueriesOfLastSave);
        Assert.Equal(["Lockout Added 1"], store.Edit<User>(user => user.Security = new() { IsLocked = true }));
        Assert.Equal(["Lockout Removed 1"], store.Edit<User>(user => user.Security = null));
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public void A_complex_object_is_part_of_its_owners_row(Engine engine)
    {
        using var store = Open(engine);
        Assert.Equal(
            ["Email Changed 1: a@example.com > b@example.com"],
            store.Edit<User>(user => user.Email = new("b@example.com"))
        );
        Assert.Equal(["Permission Added 1: CanPublish"], store.Edit<User>(user => user.Permissions.CanPublish = true));
    }

    [Fact]
    public void Objects_of_other_domains_are_no_change()
    {
        using var store = Open(Engine.Sqlite);
        Assert.Empty(store.Edit<User>(user => (user.Smtp.Password, user.Subscription.Status) = ("two", "Suspended")));
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public void Owned_lists_show_their_difference(Engine engine)
    {
        using var store = Open(engine);
        Assert.Equal(
            ["Role Added 1: Admin", "Role Removed 1: Editor"],
            store.Edit<User>(user => user.Roles = [new() { Name = "Admin" }, new() { Name = "Reader" }])
        );
        Assert.Equal(["Role Removed 1: Admin"], store.Edit<User>(user => user.Roles.RemoveAt(0)));
        Assert.Equal(["Role Changed 1: Guest > Owner"], store.Edit<User>(user => user.Memberships[0].Role = "Owner"));
        Assert.Equal(["Role Removed 1: Owner"], store.Edit<User>(user => user.Memberships.Clear()));
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public void A_detached_graph_is_compared_with_the_database(Engine engine)
    {
        using var store = Open(engine);

        store.LookUpOldValues();

        // EF cannot update a detached list in JSON.
        store.Edit<User>(user => (user.Roles, user.Security) = ([], new()));
        Assert.Empty(UpdateDetached(store, user => user.Smtp.Password = "two"));
        Assert.Equal(
            [
                "Lockout Added 1",
                "Password Changed 1",
                "Permission Added 1: CanPublish",
                "Role Changed 1: Guest > Owner",
            ],
            UpdateDetached(store, user =>
            {
                (user.Password.Hash, user.Permissions.CanPublish) = ("two", true);
                (user.Security, user.Memberships[0].Role) = (new() { IsLocked = true }, "Owner");
            })
        );
    }

#if NET10_0_OR_GREATER
    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public void A_complex_collection_shows_its_difference(Engine engine)
    {
        using var store = new Store(
            model => model.Entity<Member>().ComplexCollection(member => member.Roles).ToJson(),
            server.For(engine)
        );
        Assert.Equal(
            ["Account Added 1", "Role Added 1: Editor"],
            store.Add(new Member { Roles = [new() { Name = "Editor" }] })
        );
        Assert.Equal(
            ["Role Added 1: Admin", "Role Removed 1: Editor"],
            store.Edit<Member>(member => member.Roles[0].Name = "Admin")
        );
        Assert.Equal(
            ["Role Added 1: Reader"],
            store.Edit<Member>(member => member.Roles.Insert(0, new() { Name = "Reader" }))
        );
        store.LookUpOldValues();
        Assert.Equal(
            ["Role Removed 1: Admin"],
            store.Save(db => db.Update(new Member { Id = 1, Roles = [new() { Name = "Reader" }] }))
        );
    }
#endif

    private static string[] UpdateDetached(Store store, Action<User> change) =>
        store.Save(db =>
        {
            var user = db.Set<User>().AsNoTracking().Single();
            change(user);
            db.Update(user);
        });

    private static void Describe(ModelBuilder model)
    {
        var user = model.Entity<User>();
        user.OwnsOne(row => row.Password);
        user.OwnsOne(row => row.Security).ToTable("Security");
        user.OwnsOne(row => row.Smtp);
        user.OwnsOne(row => row.Subscription).ToJson();
        user.OwnsMany(row => row.Roles).ToJson();
        user.OwnsMany(row => row.Memberships).HasKey(row => row.Id);
        user.ComplexProperty(row => row.Email);
        user.ComplexProperty(row => row.Permissions);
    }

    private Store Open(Engine engine)
    {
        var store = new Store(Describe, server.For(engine));
        var user = new User { Roles = [new() { Name = "Editor" }, new() { Name = "Reader" }], Memberships = [new()] };
        Assert.Equal(
            ["Account Added 1", "Role Added 1: Editor", "Role Added 1: Guest", "Role Added 1: Reader"],
            store.Add(user)
        );
        return store;
    }

    private sealed class User
    {
        public int Id { get; set; }
        public Digest Password { get; set; } = new();
        public Guard? Security { get; set; }
        public Mailer Smtp { get; set; } = new();
        public Plan Subscription { get; set; } = new();
        public Address Email { get; set; } = new("a@example.com");
        public Rights Permissions { get; set; } = new();
        public List<Title> Roles { get; set; } = [];
        public List<Seat> Memberships { get; set; } = [];
    }

    private sealed class Member
    {
        public int Id { get; set; }
        public List<Title> Roles { get; set; } = [];
    }

    private sealed record Address(string Value);

    private sealed class Digest
    {
        public string Hash { get; set; } = "one";
    }

    private sealed class Guard
    {
        public bool IsLocked { get; set; }
    }

    private sealed class Mailer
    {
        public string Password { get; set; } = "one";
    }

    private sealed class Plan
    {
        public string Status { get; set; } = "Active";
    }

    private sealed class Rights
    {
        public bool CanPublish { get; set; }
    }

    private sealed class Title
    {
        public string Name { get; set; } = "";
    }

    private sealed class Seat
    {
        public int Id { get; set; }
        public string Role { get; set; } = "Guest";
    }
}
