using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace AuditGen.AspNetCore.Tests.Changes;

public sealed class RoleChangeTests : ChangeTest
{
    private static readonly Claim Publish = new("can", "publish");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_roles_life_and_its_claims_are_reported_with_a_stock_manager_or_a_subclass(bool isSubclass)
    {
        _ = isSubclass ? Identity.AddRoleManager<AspNetRoleManager<IdentityRole>>() : null;
        await SeedAsync();
        var role = new IdentityRole("Author");

        await ExpectAsync(RoleManager.CreateAsync(role), "role ADDED Author Author");
        await ExpectAsync(RoleManager.AddClaimAsync(role, Publish), "permission ADDED Author can=publish");
        await ExpectAsync(RoleManager.SetRoleNameAsync(role, "Writer"));
        await ExpectAsync(RoleManager.UpdateAsync(role), "role CHANGED Writer Author Writer");
        await ExpectAsync(RoleManager.UpdateAsync(role));
        await ExpectAsync(RoleManager.RemoveClaimAsync(role, Publish), "permission REMOVED Writer can=publish");
        await ExpectAsync(RoleManager.RemoveClaimAsync(role, Publish));
        await ExpectAsync(RoleManager.DeleteAsync(role), "role REMOVED Writer Writer");
    }

    [Fact]
    public async Task A_role_from_a_query_shows_its_old_name()
    {
        await SeedAsync();
        var role = await RoleManager.Roles.SingleAsync(role => role.Name == "Editor");

        role.Name = "Owner";

        await ExpectAsync(RoleManager.UpdateAsync(role), "role CHANGED Owner Editor Owner");
    }

    [Fact]
    public async Task A_refused_role_fails_the_marked_call()
    {
        await SeedAsync();

        await MarkedAsync(() => RoleManager.CreateAsync(new IdentityRole("admin")));

        Assert.Equal("MARKED failure DuplicateRoleName", Assert.Single(NewRecords()).Show("outcome", "failure_reason"));
    }
}
