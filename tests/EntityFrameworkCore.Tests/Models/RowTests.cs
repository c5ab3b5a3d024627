using System.Reflection;

namespace AuditGen.EntityFrameworkCore.Tests.Models;

/// <summary>Tables with a row for each thing that a user has, and tables that only look so.</summary>
public sealed class RowTests : IDisposable
{
    private readonly Store _store = new(Describe);

    public RowTests() => _store.Add(new AppUser { Id = 1 });

    private enum Ability
    {
        IsAdministrator,
        EnableDownloads,
    }

    private enum Rank
    {
        Guest,
        Owner,
    }

    public void Dispose() => _store.Dispose();

    [Fact]
    public void A_permission_with_a_value_is_held_while_that_is_true()
    {
        _store.LookUpOldValues();
        Assert.Empty(_store.Add(new Permission { UserId = 1, Kind = Ability.IsAdministrator }));
        Assert.Equal(["Permission Added 1: IsAdministrator"], _store.Edit<Permission>(row => row.Value = true));
        Assert.Empty(_store.Save(db => db.Update(db.Set<Permission>().AsNoTracking().Single())));
        Assert.Equal(["Permission Removed 1: IsAdministrator"], _store.Edit<Permission>(row => row.Value = false));
    }

    [Fact]
    public void A_role_that_has_no_table_has_permissions_by_its_name() =>
        Assert.Equal(
            ["Permission Added [Editor]: posts:delete"],
            _store.Add(
                new RolePermission
                {
                    Role = "Editor",
                    Resource = "posts",
                    Action = "delete",
                }
            )
        );

    [Fact]
    public void A_role_row_needs_no_list_of_roles() =>
        Assert.Equal(["Role Added 1: Admin"], _store.Add(new UserRole { UserId = 1, Name = "Admin" }));

    [Fact]
    public void A_rank_is_a_role_in_any_row_of_a_user() =>
        Assert.Equal(["Role Added 1: Owner"], _store.Add(new Seat { UserId = 1, Role = Rank.Owner }));

    [Fact]
    public void A_key_is_added_rotated_and_revoked_but_not_changed_by_its_use()
    {
        Assert.Equal(["ApiKey Added 1"], _store.Add(new PersonalAccessToken { OwnerId = 1, TokenHash = "one" }));
        Assert.Empty(_store.Edit<PersonalAccessToken>(key => (key.Name, key.LastUsedAt) = ("build", DateTime.UtcNow)));
        Assert.Equal(["ApiKey Changed 1"], _store.Edit<PersonalAccessToken>(key => key.TokenHash = "two"));
        Assert.Equal(["ApiKey Removed 1"], _store.Edit<PersonalAccessToken>(key => key.RevokedAt = DateTime.UtcNow));
    }

    [Fact]
    public void A_key_of_the_whole_application_is_nobodys() => Assert.Equal(["ApiKey Added"], _store.Add(new ApiKey()));

    [Fact]
    public void A_passkey_is_a_second_factor_that_its_counter_does_not_change()
    {
        Assert.Equal(["Mfa Added 1"], _store.Add(new WebAuthnCredential { UserId = 1 }));
        Assert.Empty(_store.Edit<WebAuthnCredential>(passkey => passkey.SignatureCounter++));
    }

    [Fact]
    public void A_passkey_that_is_deleted_by_its_key_is_recorded_without_a_made_up_user()
    {
        _store.Add(new WebAuthnCredential { Id = 5, UserId = 1 });
        Assert.Equal(["Mfa Removed"], _store.Save(db => db.Remove(new WebAuthnCredential { Id = 5 })));
    }

    [Fact]
    public void A_linked_login_shows_its_provider_and_a_past_one_nothing() =>
        Assert.Equal(
            ["Login Added 1: Google"],
            _store.Add(
                new ExternalLogin { UserId = 1, Provider = "Google" },
                new UserLogin { UserId = 1, Provider = "Apple" }
            )
        );

    [Fact]
    public void A_ban_is_a_lockout() => Assert.Equal(["Lockout Added 1"], _store.Add(new UserBan { UserId = 1 }));

    [Fact]
    public void A_password_in_a_table_of_its_own_is_the_users()
    {
        Assert.Equal(["Password Added 1"], _store.Add(new UserCredential { UserId = 1 }));
        Assert.Equal(
            ["Lockout Added 1", "Password Changed 1"],
            _store.Edit<UserCredential>(row => (row.PasswordHash, row.IsLocked) = ("two", true))
        );
    }

    [Fact]
    public void Other_domains_roles_and_passwords_are_no_change() =>
        Assert.Empty(
            _store.Add(
                new ChatMessage { UserId = 1 },
                new WorkExperience { UserId = 1 },
                new MailAccount { UserId = 1 },
                new SharedLink { UserId = 1 },
                new UserRoleHistory { UserId = 1 },
                new InsuranceClaim { UserId = 1 },
                new Customer(),
                new BankAccount(),
                new CastMember { Role = new Role() }
            )
        );

    private static void Describe(ModelBuilder model)
    {
        var types = typeof(RowTests).GetNestedTypes(BindingFlags.NonPublic);
        foreach (var type in types.Where(type => type.IsSubclassOf(typeof(Row)) && !type.IsAbstract))
        {
            model.Entity(type);
        }

        model.Entity<PersonalAccessToken>().HasOne<AppUser>().WithMany().HasForeignKey(key => key.OwnerId);
        model.Entity<UserCredential>().HasOne<AppUser>().WithOne().HasForeignKey<UserCredential>(row => row.UserId);
    }

    private abstract class Row
    {
        public int Id { get; set; }
    }

    private abstract class Belonging : Row
    {
        public int UserId { get; set; }
    }

    private sealed class AppUser : Row;

    private sealed class Permission : Belonging
    {
        public Ability Kind { get; set; }
        public bool Value { get; set; }
    }

    private sealed class RolePermission : Row
    {
        public string Role { get; set; } = "";
        public string Resource { get; set; } = "";
        public string Action { get; set; } = "";
    }

    private sealed class UserRole : Belonging
    {
        public string Name { get; set; } = "";
    }

    private sealed class Seat : Belonging
    {
        public Rank Role { get; set; }
    }

    private sealed class PersonalAccessToken : Row
    {
        public int OwnerId { get; set; }
        public string? Name { get; set; }
        public string TokenHash { get; set; } = "";
        public DateTime? LastUsedAt { get; set; }
        public DateTime? RevokedAt { get; set; }
    }

    private sealed class ApiKey : Row
    {
        public string AccessToken { get; set; } = "secret";
    }

    private sealed class WebAuthnCredential : Belonging
    {
        public byte[] PublicKey { get; set; } = [1];
        public int SignatureCounter { get; set; }
    }

    private sealed class ExternalLogin : Belonging
    {
        public string Provider { get; set; } = "";
        public string Subject { get; set; } = "4711";
    }

    private sealed class UserLogin : Belonging
    {
        public string Provider { get; set; } = "";
    }

    private sealed class UserBan : Belonging;

    private sealed class UserCredential : Belonging
    {
        public string PasswordHash { get; set; } = "one";
        public bool IsLocked { get; set; }
    }

    private sealed class ChatMessage : Belonging
    {
        public string Role { get; set; } = "assistant";
    }

    private sealed class WorkExperience : Belonging
    {
        public string Role { get; set; } = "Developer";
    }

    private sealed class MailAccount : Belonging
    {
        public string UserName { get; set; } = "ada";
        public string Password { get; set; } = "secret";
    }

    private sealed class SharedLink : Belonging
    {
        public string PasswordHash { get; set; } = "one";
    }

    private sealed class UserRoleHistory : Belonging
    {
        public Rank Role { get; set; }
    }

    private sealed class InsuranceClaim : Belonging
    {
        public string ClaimType { get; set; } = "Fire";
        public decimal ClaimValue { get; set; }
    }

    private sealed class Customer : Row
    {
        public string Email { get; set; } = "a@example.com";
    }

    private sealed class BankAccount : Row
    {
        public bool IsFrozen { get; set; } = true;
    }

    private sealed class Role : Row
    {
        public string Name { get; set; } = "Hamlet";
    }

    private sealed class CastMember : Row
    {
        public Role? Role { get; set; }
    }
}
