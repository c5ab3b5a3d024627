using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class OverrideTests
{
    [Fact]
    public Task An_override_of_a_managers_method_leaves_the_change_to_its_callers() =>
        VerifyAsync(
            """
            public class Custom() : Logins(null!, null!, null!, null!, null!, null!, null!, null!, null!)
            {
                public override Task<IdentityResult> AddToRoleAsync(IdentityUser who, string role) { Console.Write(role); return base.AddToRoleAsync(who, role); }
                public override Task<IdentityResult> CreateAsync(IdentityUser who, string password) => base.CreateAsync(who, password);
                public override async Task<IdentityResult> UpdateAsync(IdentityUser who) { await AddToRoleAsync(who, "x"); return await base.UpdateAsync(who); } // finds: calls UserManager.AddToRoleAsync
                [AuditEvent("A")] public override Task<IdentityResult> AddPasswordAsync(IdentityUser who, string password) => base.AddPasswordAsync(who, password);
            }

            public class Desk(Logins logins, Custom custom, IdentityUser who)
            {
                public Task A() => logins.AddToRoleAsync(who, "x"); // finds: ROLE_CHANGED
                public Task B() => custom.AddToRoleAsync(who, "x"); // finds: ROLE_CHANGED
                public Task C() => custom.CreateAsync(who, "x"); // finds: ACCOUNT_CREATED
                public Task MarkedThere() => custom.AddPasswordAsync(who, "x");
            }
            """
        );

    [Fact]
    public Task A_store_of_Identitys_leaves_the_change_to_the_managers_callers() =>
        InShop(
                """
                public partial class Customer { public void Rekey(string? hash) => HashedPassword = hash; }

                public abstract class Store : IUserPasswordStore<Customer>
                {
                    public Task SetPasswordHashAsync(Customer it, string? hash, CancellationToken stop) { it.Rekey(hash); return Task.CompletedTask; }
                    public Task<IdentityResult> UpdateAsync(Customer it, CancellationToken stop) { it.RoleId = 1; return null!; }
                    public void Promote(Customer it) => it.RoleId = 2; // finds: Store.Promote
                }

                public class Desk(IUserPasswordStore<Customer> store)
                {
                    public Task A(Customer it) => store.SetPasswordHashAsync(it, "x", default); // finds: PASSWORD_CHANGED
                }
                """
            )
            .VerifyAsync(compiles: false);
}
