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
}
