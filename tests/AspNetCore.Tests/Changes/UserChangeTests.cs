using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Tests.Changes;

public sealed class UserChangeTests : ChangeTest
{
    private static readonly Claim Sales = new("team", "sales");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Each_kind_of_change_has_its_values_with_a_stock_manager_or_a_subclass(bool isSubclass)
    {
        _ = isSubclass ? Identity.AddUserManager<OwnUsers>() : null;
        var alice = await LoadAliceAsync();

        await ChangeAccessAsync(alice);
        await ChangeCredentialsAsync(alice);
        await ChangeProfileAsync(alice);
        await ExpectAsync(Users.DeleteAsync(alice), "account REMOVED alice al");
        await ExpectAsync(Users.CreateAsync(new("bob") { Id = "b", Email = "b@b" }, Right), "account ADDED b bob");

        Assert.All(["horse", "AQAAAA", "555", "4711", "hunter2"], secret =>
            Assert.DoesNotContain(
                secret,
                string.Concat(Scratch.Records.SelectMany(record => record.Changes)),
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public async Task Setting_a_value_to_what_it_was_is_no_change()
    {
        var alice = await LoadAliceAsync();
        await Users.AddClaimAsync(alice, Sales);
        NewRecords();

        await Users.SetUserNameAsync(alice, Alice);
        await Users.SetTwoFactorEnabledAsync(alice, false);
        await Users.SetLockoutEndDateAsync(alice, DateTimeOffset.UtcNow.AddDays(-1));
        await Users.SetPhoneNumberAsync(alice, null);
        await Users.AddClaimAsync(alice, Sales);
        await Users.ReplaceClaimAsync(alice, Sales, Sales);
        await Users.ReplaceClaimAsync(alice, new("never", "held"), Sales);
        await Users.RemoveClaimAsync(alice, new("never", "held"));
        await Users.RemoveLoginAsync(alice, "GitHub", "0");
        await Users.RemoveFromRolesAsync(alice, []);
        await Users.SetAuthenticationTokenAsync(alice, "GitHub", "access_token", "hunter2");
        await Users.UpdateAsync(alice);

        Assert.Empty(NewRecords());
    }

    [Fact]
    public async Task A_logins_bookkeeping_is_no_change_and_a_lockout_is_one()
    {
        Services.Configure<IdentityOptions>(options => options.Lockout.MaxFailedAccessAttempts = 2);
        Services.Configure<PasswordHasherOptions>(options => options.IterationCount = 2);
        var alice = await LoadAliceAsync();
        var weakHash = alice.PasswordHash = new PasswordHasher<IdentityUser>(
            Options.Create(new PasswordHasherOptions { IterationCount = 1 })
        ).HashPassword(alice, Right);
        var code = (await Users.GenerateNewTwoFactorRecoveryCodesAsync(alice, 2))!.First();
        NewRecords();

        Assert.True(await Users.CheckPasswordAsync(alice, Right));
        await Users.AccessFailedAsync(alice);
        await Users.ResetAccessFailedCountAsync(alice);
        await Users.UpdateSecurityStampAsync(alice);
        await Users.RedeemTwoFactorRecoveryCodeAsync(alice, code);
        await Users.AccessFailedAsync(alice);

        Assert.NotEqual(weakHash, alice.PasswordHash);
        Assert.Empty(NewRecords());
        await Users.AccessFailedAsync(alice);
        Assert.StartsWith(
            "lockout ADDED alice 20",
            Assert.Single(Assert.Single(NewRecords()).Changes),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("by the manager")]
    [InlineData("by a query")]
    [InlineData("without tracking")]
    public async Task An_object_that_was_edited_and_given_to_UpdateAsync_shows_its_old_values(string loaded)
    {
        await SeedAsync();
        var alice = loaded switch
        {
            "by the manager" => (await Users.FindByNameAsync(Alice))!,
            "by a query" => await Users.Users.SingleAsync(),
            _ => await Users.Users.AsNoTracking().SingleAsync(),
        };

        (alice.UserName, alice.Email, alice.PasswordHash) = ("al", "al@example.com", "hash");

        await ExpectAsync(
            Users.UpdateAsync(alice),
            $"user_name CHANGED alice {Alice} al",
            $"email CHANGED alice {Alice} al@example.com",
            "password CHANGED alice"
        );
    }

    [Fact]
    public async Task An_edit_is_reported_by_the_call_that_saves_it_and_not_if_something_else_did()
    {
        var alice = await LoadAliceAsync();

        alice.TwoFactorEnabled = true;
        await ExpectAsync(Users.AddToRoleAsync(alice, "Admin"), "mfa ADDED alice", "role ADDED alice Admin");

        alice.TwoFactorEnabled = false;
        await Scope.GetRequiredService<IdentityDbContext>().SaveChangesAsync();
        await ExpectAsync(Users.AddToRoleAsync(alice, "Editor"), "role ADDED alice Editor");
    }

    [Fact]
    public async Task A_refusal_fails_the_marked_call_with_Identitys_codes_and_names_the_user()
    {
        var alice = await LoadAliceAsync();

        await MarkedAsync(() => Users.ChangePasswordAsync(alice, Wrong, Other));
        await MarkedAsync(() => Users.ChangePasswordAsync(alice, Right, "Aa1!"));
        await MarkedAsync(() => Users.ChangeEmailAsync(alice, "al@example.com", "forged"));
        await MarkedAsync(() => Users.RemoveFromRoleAsync(alice, "Admin"));
        await MarkedAsync(() => Users.CreateAsync(new(Alice), Right));
        await MarkedAsync(() => Users.SetUserNameAsync(alice, "not a name"));

        var records = NewRecords();
        Assert.Equal(
            [
                "MARKED failure PasswordMismatch alice",
                "MARKED failure PasswordTooShort alice",
                "MARKED failure InvalidToken alice",
                "MARKED failure UserNotInRole alice",
                "MARKED failure DuplicateUserName",
                "MARKED failure InvalidUserName alice",
            ],
            records.Select(record => record.Show("outcome", "failure_reason", "user_id"))
        );
        Assert.Empty(records.SelectMany(record => record.Changes));
    }

    [Fact]
    public async Task A_store_that_saves_later_still_has_its_changes_reported()
    {
        var alice = await LoadAliceAsync();
        dynamic store = Scope.GetRequiredService<IUserStore<IdentityUser>>();
        store.AutoSaveChanges = false;

        await ExpectAsync(Users.AddToRoleAsync(alice, "Admin"), "role ADDED alice Admin");
        await ExpectAsync(Users.AddClaimAsync(alice, Sales), "permission ADDED alice team=sales");
    }

    [Fact]
    public async Task Options_keep_addresses_and_unclaimed_changes_out()
    {
        Builder.Configuration["AuditGen:RecordEmailAddresses"] = "false";
        Builder.Configuration["AuditGen:RecordUnclaimedChanges"] = "false";
        var alice = await LoadAliceAsync();

        await ExpectAsync(Users.AddToRoleAsync(alice, "Admin"));
        await ExpectAsync(MarkedAsync(() => Users.SetEmailAsync(alice, "al@example.com")), "email CHANGED alice");

        Assert.DoesNotContain("example.com", Scratch.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_null_user_is_refused_as_it_always_was()
    {
        await SeedAsync();

        var error = await Assert.ThrowsAsync<ArgumentNullException>(() => Users.AddToRoleAsync(null!, "Admin"));

        Assert.Equal("user", error.ParamName);
    }

    private static UserPasskeyInfo Passkey(uint signCount) =>
        new([1, 2], [3], DateTimeOffset.UnixEpoch, signCount, null, true, false, false, [], []);

    private async Task ChangeAccessAsync(IdentityUser alice)
    {
        await ExpectAsync(Users.AddToRoleAsync(alice, "editor"), "role ADDED alice Editor");
        await ExpectAsync(Users.RemoveFromRoleAsync(alice, "EDITOR"), "role REMOVED alice Editor");
        await ExpectAsync(Users.AddToRolesAsync(alice, ["admin", "admin"]), "role ADDED alice Admin");
        await ExpectAsync(Users.RemoveFromRolesAsync(alice, ["admin"]), "role REMOVED alice Admin");
        await ExpectAsync(Users.AddClaimAsync(alice, Sales), "permission ADDED alice team=sales");
        await ExpectAsync(
            Users.ReplaceClaimAsync(alice, Sales, new("team", "it")),
            "permission CHANGED alice team=sales team=it"
        );
        await ExpectAsync(Users.RemoveClaimAsync(alice, new("team", "it")), "permission REMOVED alice team=it");
        await ExpectAsync(
            Users.AddClaimsAsync(alice, [new("urn:github:access_token", "hunter2"), new("upstream", "eyJhunter2")]),
            "permission ADDED alice",
            "permission ADDED alice"
        );
        await ExpectAsync(Users.AddLoginAsync(alice, new("GitHub", "4711", null)), "login ADDED alice GitHub");
        await ExpectAsync(Users.RemoveLoginAsync(alice, "GitHub", "4711"), "login REMOVED alice GitHub");
    }

    private async Task ChangeCredentialsAsync(IdentityUser alice)
    {
        await ExpectAsync(Users.ChangePasswordAsync(alice, Right, Other), "password CHANGED alice");
        var token = await Users.GeneratePasswordResetTokenAsync(alice);
        await ExpectAsync(Users.ResetPasswordAsync(alice, token, Right), "password CHANGED alice");
        await ExpectAsync(Users.RemovePasswordAsync(alice), "password REMOVED alice");
        await ExpectAsync(Users.AddPasswordAsync(alice, Right), "password ADDED alice");
        await ExpectAsync(Users.ResetAuthenticatorKeyAsync(alice), "mfa CHANGED alice");
        await ExpectAsync(Users.SetTwoFactorEnabledAsync(alice, true), "mfa ADDED alice");
        await ExpectAsync(Users.GenerateNewTwoFactorRecoveryCodesAsync(alice, 3), "mfa CHANGED alice");
        await ExpectAsync(Users.SetTwoFactorEnabledAsync(alice, false), "mfa REMOVED alice");
        await ExpectAsync(
            Users.RemoveAuthenticationTokenAsync(alice, "[AspNetUserStore]", "AuthenticatorKey"),
            "mfa CHANGED alice"
        );
        await ExpectAsync(Users.AddOrUpdatePasskeyAsync(alice, Passkey(signCount: 0)), "mfa ADDED alice passkey");
        await ExpectAsync(Users.AddOrUpdatePasskeyAsync(alice, Passkey(signCount: 1)));
        var renamed = Passkey(signCount: 1);
        renamed.Name = "Laptop";
        await ExpectAsync(Users.AddOrUpdatePasskeyAsync(alice, renamed), "mfa CHANGED alice passkey");
        await ExpectAsync(Users.RemovePasskeyAsync(alice, [1, 2]), "mfa REMOVED alice passkey");
    }

    private async Task ChangeProfileAsync(IdentityUser alice)
    {
        const string End = "2999-01-01T00:00:00Z";
        await ExpectAsync(Users.SetUserNameAsync(alice, "al"), $"user_name CHANGED alice {Alice} al");
        await ExpectAsync(Users.SetEmailAsync(alice, "a@b"), $"email CHANGED alice {Alice} a@b");
        await ExpectAsync(
            Users.ConfirmEmailAsync(alice, await Users.GenerateEmailConfirmationTokenAsync(alice)),
            "account CHANGED alice email_confirmed=false email_confirmed=true"
        );
        var token = await Users.GenerateChangeEmailTokenAsync(alice, "a@c");
        await ExpectAsync(Users.ChangeEmailAsync(alice, "a@c", token), "email CHANGED alice a@b a@c");
        await ExpectAsync(Users.SetPhoneNumberAsync(alice, "555"), "account CHANGED alice phone_number");
        await ExpectAsync(
            Users.SetLockoutEndDateAsync(alice, new DateTimeOffset(2999, 1, 1, 2, 0, 0, TimeSpan.FromHours(2))),
            $"lockout ADDED alice {End}"
        );
        await ExpectAsync(Users.SetLockoutEndDateAsync(alice, DateTimeOffset.UtcNow), $"lockout REMOVED alice {End}");
        await ExpectAsync(
            Users.SetLockoutEnabledAsync(alice, false),
            "lockout CHANGED alice lockout_enabled=true lockout_enabled=false"
        );
    }
}
