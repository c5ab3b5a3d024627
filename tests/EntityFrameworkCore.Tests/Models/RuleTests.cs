using Microsoft.Extensions.Compliance.Classification;

namespace AuditGen.EntityFrameworkCore.Tests.Models;

/// <summary>What attributes and the options add and remove.</summary>
public sealed class RuleTests : IDisposable
{
    private readonly Store _store = new(Describe);

    public RuleTests() => _store.Add(new User(), new Pilot());

    public void Dispose() => _store.Dispose();

    [Fact]
    public void A_sensitive_member_changes_without_its_values() =>
        Assert.Equal(["Email Changed 1"], _store.Edit<User>(user => user.Email = "b@example.com"));

    [Fact]
    public void A_classified_member_shows_its_values_only_if_it_is_public()
    {
        Assert.Equal(["UserName Changed 1"], _store.Edit<User>(user => user.UserName = "ben"));
        Assert.Equal(["Role Changed 1: Guest > Host"], _store.Edit<User>(user => user.ForumRole = "Host"));
    }

    [Fact]
    public void An_ignored_member_does_not_change() =>
        Assert.Empty(_store.Edit<User>(user => user.TeamRole = "Tester"));

    [Fact]
    public void An_object_that_holds_a_secret_is_not_shown() =>
        Assert.Equal(["Role Changed 1"], _store.Edit<User>(user => user.ServiceRole = new("deploy", "hunter2")));

    [Fact]
    public void The_options_leave_out_a_member_or_a_table()
    {
        _store.Rules = rules => rules.Ignore<User>(user => user.Email);
        Assert.Equal(
            ["Role Changed 1: Reader > Admin"],
            _store.Edit<User>(user => (user.Email, user.Role) = ("b@example.com", "Admin"))
        );
        _store.Rules = rules => rules.Ignore<User>();
        Assert.Empty(_store.Edit<User>(user => user.Role = "Owner"));
    }

    [Fact]
    public void The_options_add_a_member_or_give_it_another_kind()
    {
        _store.Rules = rules =>
            rules
                .Include<User>(AuditChangeKind.Role, user => EF.Property<int>(user, "Clearance"))
                .Include<User>(AuditChangeKind.Permission, user => user.Role);
        Assert.Equal(
            ["Role Changed 1: 0 > 3"],
            _store.Save(db => db.Entry(db.The<User>()).Property("Clearance").CurrentValue = 3)
        );
        Assert.Equal(["Permission Changed 1: Reader > Admin"], _store.Edit<User>(user => user.Role = "Admin"));
    }

    [Fact]
    public void An_added_member_that_is_named_like_a_secret_is_not_shown()
    {
        _store.Rules = rules => rules.Include<Pilot>(AuditChangeKind.Permission, pilot => pilot.HangarToken);
        Assert.Equal(["Permission Added 1"], _store.Edit<Pilot>(pilot => pilot.HangarToken = "abc"));
    }

    [Fact]
    public void The_options_add_rows_that_say_whose_they_are()
    {
        _store.Rules = rules =>
            rules.Include<Badge>(AuditChangeKind.Permission, badge => badge.Door, userId: badge => badge.Wearer);
        Assert.Equal(["Permission Added ada: Vault"], _store.Add(new Badge { Wearer = "ada", Door = "Vault" }));
    }

    [Fact]
    public void The_options_add_a_table_of_users()
    {
        Assert.Empty(_store.Edit<Pilot>(pilot => pilot.Role = "Captain"));
        _store.Rules = rules => rules.IncludeUsers<Pilot>();
        Assert.Equal(["Role Changed 1: Captain > Chief"], _store.Edit<Pilot>(pilot => pilot.Role = "Chief"));
    }

    [Fact]
    public void A_rule_that_matches_nothing_is_refused_before_anything_is_written()
    {
        _store.Rules = rules => rules.Include<User>(AuditChangeKind.Role, user => user.Role.Length);
        Assert.Contains(
            "User.Role.Length, which is not stored",
            Assert.Throws<InvalidOperationException>(() => _store.Add(new User())).Message
        );
        _store.Rules = rules => rules.IncludeUsers<Uri>();
        Assert.Contains(
            "Uri, which is no entity type",
            Assert.Throws<InvalidOperationException>(() => _store.Add(new User())).Message
        );

        _store.Rules = null;
        using var db = _store.Open();
        Assert.Equal(1, db.Set<User>().Count());
    }

    [Fact]
    public void A_lambda_that_names_no_member_is_refused_at_once() =>
        Assert.Throws<ArgumentException>("member", () =>
            new DbContextOptionsBuilder().UseAuditGen(rules => rules.Ignore<User>(user => user.Role + "s"))
        );

    private static void Describe(ModelBuilder model)
    {
        model.Entity<User>().Property<int>("Clearance");
        model
            .Entity<User>()
            .Property(user => user.ServiceRole)
            .HasConversion(
                role => $"{role.Name} {role.Password}",
                text => new(text.Substring(0, 1), text.Substring(2))
            );
        model.Entity<Pilot>();
        model.Entity<Badge>();
    }

    private sealed class NonPublicDataAttribute() : DataClassificationAttribute(new("Shop", "NonPublic"));

    private sealed class PublicDataAttribute() : DataClassificationAttribute(new("Shop", "Public"));

    private sealed record Delegation(string Name, string Password);

    private sealed class User
    {
        public int Id { get; set; }
        public string Role { get; set; } = "Reader";
        public Delegation ServiceRole { get; set; } = new("a", "b");

        [Sensitive]
        public string Email { get; set; } = "a@example.com";

        [NonPublicData]
        public string UserName { get; set; } = "ada";

        [PublicData]
        public string ForumRole { get; set; } = "Guest";

        [AuditIgnore]
        public string? TeamRole { get; set; }
    }

    private sealed class Pilot
    {
        public int Id { get; set; }
        public string? Role { get; set; }
        public string? HangarToken { get; set; }
    }

    private sealed class Badge
    {
        public int Id { get; set; }
        public string Wearer { get; set; } = "";
        public string Door { get; set; } = "";
    }
}
