namespace AuditGen.EntityFrameworkCore.Tests.Models;

public sealed class UserColumnTests : IDisposable
{
    private readonly Store _store = new(Describe);

    public UserColumnTests() => _store.Add(new Member());

    public enum Tier
    {
        Reader,
        Admin,
    }

    public enum Standing
    {
        Pending,
        Active,
        Suspended,
        Banned,
    }

    public void Dispose() => _store.Dispose();

    [Fact]
    public void A_new_account_has_its_generated_key_and_its_roles() =>
        Assert.Equal(
            ["Account Added 2: ada", "Role Added 2: Admin", "Role Added 2: Moderator"],
            _store.Add(
                new Member
                {
                    Role = Tier.Admin,
                    IsModerator = true,
                    IsActive = false,
                }
            )
        );

    [Fact]
    public void A_deleted_account_is_one_change() =>
        Assert.Equal(["Account Removed 1: ada"], _store.Save(db => db.Remove(db.The<Member>())));

    [Fact]
    public void A_role_shows_its_old_and_new_name()
    {
        Assert.Equal(["Role Changed 1: Reader > Admin"], Edit(member => member.Role = Tier.Admin));
        Assert.Equal(0, _store.QueriesOfLastSave);
    }

    [Fact]
    public void A_flag_is_a_role_that_is_added_and_removed()
    {
        Assert.Equal(["Role Added 1: Moderator"], Edit(member => member.IsModerator = true));
        Assert.Equal(["Role Removed 1: Moderator"], Edit(member => member.IsModerator = false));
    }

    [Fact]
    public void A_list_shows_only_its_difference()
    {
        Edit(member => member.Permissions = ["read", "write"]);
        Assert.Equal(
            ["Permission Added 1: delete", "Permission Removed 1: write"],
            Edit(member => member.Permissions[1] = "delete")
        );
        Assert.Empty(Edit(member => member.Permissions.Reverse()));
    }

    [Fact]
    public void A_list_that_EF_keeps_no_copy_of_is_compared_with_the_database() =>
        Assert.Equal(
            ["Role Added 1: Billing"],
            _store.Save(db =>
            {
                var member = db.The<Member>();
                member.ExtraRoles.Add("Billing");
                db.Update(member);
            })
        );

    [Fact]
    public void A_shadow_property_is_watched() =>
        Assert.Equal(
            ["Role Added 1: 9"],
            _store.Save(db => db.Entry(db.The<Member>()).Property("access_level").CurrentValue = 9)
        );

    [Fact]
    public void Secrets_show_no_values()
    {
        Assert.Equal(
            ["Password Changed 1"],
            Edit(member => (member.PasswordHash, member.PasswordSalt) = ([2], "salt"))
        );
        Assert.Equal(["Password Removed 1"], Edit(member => member.PasswordHash = null));
        Assert.Equal(["ApiKey Added 1"], Edit(member => member.ApiKey = "one"));
        Assert.Equal(["ApiKey Changed 1"], Edit(member => member.ApiKey = "two"));
        Assert.Equal(["Mfa Added 1"], Edit(member => (member.Is2FAEnabled, member.TotpSecret) = (true, "seed")));
        Assert.Equal(["Mfa Changed 1"], Edit(member => member.TotpSecret = "other"));
    }

    [Fact]
    public void An_address_and_a_name_show_both_values()
    {
        Assert.Equal(
            ["Email Changed 1: ada@example.com > eve@example.com"],
            Edit(member => member.Email = "eve@example.com")
        );
        Assert.Equal(["UserName Changed 1: ada > eve"], Edit(member => member.Login = "eve"));
    }

    [Fact]
    public void A_providers_id_is_a_login_that_shows_only_the_provider()
    {
        Assert.Equal(["Login Added 1: GitHub"], Edit(member => member.GitHubUserId = "4711"));
        Assert.Equal(["Login Changed 1: GitHub"], Edit(member => member.GitHubUserId = "666"));
    }

    [Fact]
    public void A_lock_counts_while_its_end_is_ahead()
    {
        var (past, future) = (
            new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc),
            new DateTime(2901, 1, 1, 0, 0, 0, DateTimeKind.Utc)
        );
        Assert.Empty(Edit(member => member.LockedUntil = past));
        Assert.Equal(["Lockout Added 1: 2901-01-01T00:00:00Z"], Edit(member => member.LockedUntil = future));
        Assert.Equal(["Lockout Removed 1: 2901-01-01T00:00:00Z"], Edit(member => member.LockedUntil = null));
    }

    [Fact]
    public void A_status_counts_where_it_bars_the_user()
    {
        Assert.Empty(Edit(member => member.Status = Standing.Active));
        Assert.Equal(["Lockout Added 1: Suspended"], Edit(member => member.Status = Standing.Suspended));
        Assert.Equal(["Lockout Changed 1: Suspended > Banned"], Edit(member => member.Status = Standing.Banned));
        Assert.Equal(["Lockout Added 1"], Edit(member => member.IsActive = false));
    }

    [Fact]
    public void A_soft_deletion_removes_the_account_and_its_undoing_adds_it()
    {
        Assert.Equal(["Account Removed 1: ada"], Edit(member => member.DeletedAt = DateTime.UtcNow));
        Assert.Equal(
            ["Account Added 1: ada"],
            _store.Save(db => db.Set<Member>().IgnoreQueryFilters().Single().DeletedAt = null)
        );
    }

    [Fact]
    public void Bookkeeping_is_no_change() =>
        Assert.Empty(
            Edit(member =>
            {
                (member.Nickname, member.State, member.RequestedRole) = ("Boss", "Locked", Tier.Admin);
                (member.PasswordResetToken, member.TwoFactorCode, member.LastLogin) = ("a", "b", DateTime.UtcNow);
                (member.MustChangePassword, member.EmailConfirmed, member.FailedLoginCount) = (true, true, 3);
            })
        );

    [Fact]
    public void Updating_a_loaded_entity_is_no_change_and_no_query()
    {
        Assert.Empty(_store.Save(db => db.Entry(db.The<Member>()).Property(member => member.Role).IsModified = true));
        Assert.Equal(0, _store.QueriesOfLastSave);
    }

    [Fact]
    public void A_detached_entity_can_be_compared_with_the_database()
    {
        _store.LookUpOldValues();
        Assert.Empty(_store.Save(db => db.Update(new Member { Id = 1, Nickname = "Boss" })));
        Assert.Equal(
            ["Role Changed 1: Reader > Admin"],
            _store.Save(db => db.Update(new Member { Id = 1, Role = Tier.Admin }))
        );
        Assert.Equal(1, _store.QueriesOfLastSave);
    }

    [Fact]
    public void An_entity_that_was_loaded_before_the_tracker_was_cleared_is_detached()
    {
        _store.LookUpOldValues();

        Assert.Equal(
            ["Role Changed 1: Reader > Admin"],
            _store.Save(db =>
            {
                var member = db.The<Member>();
                db.ChangeTracker.Clear();
                member.Role = Tier.Admin;
                db.Update(member);
            })
        );
    }

    [Fact]
    public void A_stubs_values_are_not_taken_for_the_old_ones()
    {
        _store.LookUpOldValues();

        Assert.Equal(
            ["Email Changed 1: ada@example.com > eve@example.com"],
            _store.Save(db =>
                db.Attach(
                    new Member
                    {
                        Id = 1,
                        Email = "?",
                        Role = Tier.Admin,
                    }
                ).Entity.Email = "eve@example.com"
            )
        );
    }

    [Fact]
    public void What_a_detached_entity_writes_counts_as_changed_with_no_old_value_and_no_query()
    {
        Assert.Equal(
            ["Role Changed 1: Admin"],
            _store.Save(db => db.Attach(new Member { Id = 1 }).Entity.Role = Tier.Admin)
        );
        Assert.Equal(0, _store.QueriesOfLastSave);
    }

    [Fact]
    public void A_detached_account_that_is_marked_or_deleted_is_removed()
    {
        Assert.Equal(
            ["Account Removed 1"],
            _store.Save(db => db.Attach(new Member { Id = 1 }).Entity.DeletedAt = DateTime.UtcNow)
        );
        Assert.Equal(["Account Removed 1: ada"], _store.Save(db => db.Remove(new Member { Id = 1 })));
        Assert.Equal(0, _store.QueriesOfLastSave);
    }

    [Fact]
    public void Many_detached_entities_are_read_together()
    {
        _store.LookUpOldValues();
        _store.Add([.. Enumerable.Range(0, 59).Select(_ => new Member())]);
        var changes = _store.Save(db =>
            db.UpdateRange(Enumerable.Range(1, 60).Select(id => new Member { Id = id, Role = Tier.Admin }))
        );
        Assert.Equal(
            Enumerable.Range(1, 60).Select(id => $"Role Changed {id}: Reader > Admin").Order(StringComparer.Ordinal),
            changes
        );
        Assert.Equal(2, _store.QueriesOfLastSave);
    }

    [Fact]
    public void A_change_that_EF_does_not_save_is_not_recorded() =>
        Assert.Empty(
            _store.Save(db =>
            {
                db.ChangeTracker.AutoDetectChangesEnabled = false;
                var member = db.The<Member>();
                member.Role = Tier.Admin;
                db.Entry(member).Property(loaded => loaded.Nickname).CurrentValue = "Boss";
            })
        );

    private static void Describe(ModelBuilder model)
    {
        var member = model.Entity<Member>().HasQueryFilter(row => row.DeletedAt == null);
        member.Property<int?>("access_level");
        member
            .Property(row => row.ExtraRoles)
            .HasConversion(
                roles => string.Join(',', roles),
                text => text.Split(',', StringSplitOptions.RemoveEmptyEntries).ToHashSet()
            );
    }

    private string[] Edit(Action<Member> change) => _store.Edit(change);

    private sealed class Member
    {
        public int Id { get; set; }
        public string Login { get; set; } = "ada";
        public string Email { get; set; } = "ada@example.com";
        public byte[]? PasswordHash { get; set; } = [1];
        public string? PasswordSalt { get; set; }
        public Tier Role { get; set; }
        public bool IsModerator { get; set; }
        public List<string> Permissions { get; set; } = [];
        public HashSet<string> ExtraRoles { get; set; } = [];
        public string? ApiKey { get; set; }
        public bool Is2FAEnabled { get; set; }
        public string? TotpSecret { get; set; }
        public string? GitHubUserId { get; set; }
        public DateTime? LockedUntil { get; set; }
        public Standing Status { get; set; }
        public bool IsActive { get; set; } = true;
        public DateTime? DeletedAt { get; set; }
        public string? Nickname { get; set; }
        public string? State { get; set; }
        public Tier? RequestedRole { get; set; }
        public string? PasswordResetToken { get; set; }
        public string? TwoFactorCode { get; set; }
        public DateTime? LastLogin { get; set; }
        public bool MustChangePassword { get; set; }
        public bool EmailConfirmed { get; set; }
        public int FailedLoginCount { get; set; }
    }
}
