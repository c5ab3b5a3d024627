using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Tests.Changes;

public sealed class SubclassChangeTests : ChangeTest
{
    public SubclassChangeTests() => Identity.AddUserManager<InventiveUsers>();

    private InventiveUsers Own => Scope.GetRequiredService<InventiveUsers>();

    [Fact]
    public async Task What_an_override_really_did_is_reported_once()
    {
        var alice = await LoadAliceAsync();

        await ExpectAsync(Users.AddToRoleAsync(alice, "boss"), "role ADDED alice Admin");
        await ExpectAsync(Users.AddToRoleAsync(alice, "boss"));
        await ExpectAsync(Users.AddToRolesAsync(alice, ["boss", "Editor"]), "role ADDED alice Editor");
        await ExpectAsync(
            Users.CreateAsync(new("bob") { Id = "b" }, Right),
            "account ADDED b bob",
            "permission ADDED b plan=free"
        );
    }

    [Fact]
    public async Task A_method_of_its_own_that_calls_the_base_is_seen()
    {
        var alice = await LoadAliceAsync();

        await ExpectAsync(Own.ForceAsync(alice, Other), "password CHANGED alice");
        await ExpectAsync(Own.PromoteAsync(alice), "role ADDED alice Admin");
    }

    [Fact]
    public async Task A_marked_method_inside_an_override_claims_the_change()
    {
        var alice = await LoadAliceAsync();

        await Users.SetTwoFactorEnabledAsync(alice, true);

        var record = Assert.Single(NewRecords());
        Assert.Equal(("MARKED", "mfa ADDED alice"), (record.Type, Assert.Single(record.Changes)));
    }

    public class InventiveUsers(IServiceProvider services) : OwnUsers(services)
    {
        public override async Task<IdentityResult> CreateAsync(IdentityUser user)
        {
            var created = await base.CreateAsync(user);
            return created.Succeeded ? await AddClaimAsync(user, new("plan", "free")) : created;
        }

        public override async Task<IdentityResult> AddToRoleAsync(IdentityUser user, string role)
        {
            var stored = role == "boss" ? "Admin" : role;
            return await IsInRoleAsync(user, stored) ? IdentityResult.Success : await base.AddToRoleAsync(user, stored);
        }

        public override async Task<IdentityResult> AddToRolesAsync(IdentityUser user, IEnumerable<string> roles)
        {
            foreach (var role in roles)
            {
                await AddToRoleAsync(user, role);
            }

            return IdentityResult.Success;
        }

        public override async Task<IdentityResult> SetTwoFactorEnabledAsync(IdentityUser user, bool enabled)
        {
            await MarkedAsync(() => base.SetTwoFactorEnabledAsync(user, enabled));
            return IdentityResult.Success;
        }

        public async Task ForceAsync(IdentityUser user, string password)
        {
            await UpdatePasswordHash(user, password, validatePassword: false);
            await UpdateUserAsync(user);
        }

        public Task PromoteAsync(IdentityUser user) => base.AddToRoleAsync(user, "Admin");
    }
}
