using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class SuggestedMarkTests
{
    [Fact]
    public Task The_message_gives_all_the_evidence_and_the_event_follows_it() =>
        VerifyAsync(
            """
            public class Desk(Logins logins, IdentityUser who, ShopContext db)
            {
                public Task Join() => logins.CreateAsync(who, "x"); // finds: changes a password and creates an account without an audit record: it calls UserManager.CreateAsync with a password. Mark it [AuditEvent("ACCOUNT_CREATED")]
                public void Take(Customer it) { it.HashedPassword = "x"; it.IsSuperUser = true; } // finds: changes a password and a role without an audit record: it writes Customer.HashedPassword, and writes Customer.IsSuperUser. Mark it [AuditEvent("ROLE_AND_PASSWORD_CHANGED")]
                public void Edit(Customer it) { it.Email = "a"; it.HashedPassword = "x"; } // finds: ACCOUNT_UPDATED
                public void ResetPassword(Customer it) { it.Email = "a"; it.HashedPassword = "x"; } // finds: "PASSWORD_CHANGED"
                public void Close(Customer it) { it.Permissions.Clear(); db.Remove(it); } // finds: ACCOUNT_DELETED
                public async Task Rescue() { await logins.AddPasswordAsync(who, "x"); await Raise(); } // finds: and calls Desk.Raise, which calls UserManager.AddToRoleAsync. Mark it [AuditEvent("ROLE_AND_PASSWORD_CHANGED")]
                private Task Raise() => logins.AddToRoleAsync(who, "x"); // finds: "ROLE_CHANGED"
            }
            """
        );

    [Fact]
    public Task A_mark_waits_for_a_branch_only_if_the_function_can_report_the_change() =>
        VerifyAsync(
            """
            public class Desk(ShopContext db)
            {
                public void Edit(Customer it, string? text) { it.Salt = "a"; if (text is not null) it.HashedPassword = text; db.SaveChanges(); } // finds: WhenChanged = true)] and call CurrentAudit.AddChange
                public bool Login(Customer it, bool isFresh) { if (isFresh) return true; it.HashedPassword = "x"; return true; } // finds: WhenChanged = true
                public void Guarded(Customer? it) { if (it is not null) { it.IsSuperUser = true; db.SaveChanges(); } } // finds: [AuditEvent("ROLE_CHANGED")],
                public void Both(Customer it, bool on) { it.Email = "a"; if (on) it.IsSuperUser = true; } // finds: [AuditEvent("ACCOUNT_UPDATED")],
                public void Save(Customer it) { it.Salt = "a"; Align(it); db.SaveChanges(); } // finds: [AuditEvent("ROLE_CHANGED")],
                private static void Align(Customer it) { if (it.Id == 1) it.Permissions.Clear(); }
            }
            """
        );

    [Fact]
    public Task A_mark_waits_for_a_branch_that_the_store_will_report() =>
        InShop(
                """
                public class Desk(ShopContext db)
                {
                    public void Both(Customer it, bool on) { it.Email = "a"; if (on) it.IsSuperUser = true; db.SaveChanges(); } // finds: WhenChanged = true)],
                    public void Save(Customer it) { it.Salt = "a"; Align(it); db.SaveChanges(); } // finds: WhenChanged = true)],
                    public void InBulk(Customer it, bool on) { it.Salt = "a"; if (on) db.Customers.ExecuteUpdate(set => set.SetProperty(c => c.RoleId, 1)); } // finds: and call CurrentAudit.AddChange
                    private static void Align(Customer it) { foreach (var each in Console.ReadLine()!) it.Permissions.Add($"{each}"); }
                }
                """
            )
            .WithPackage("AuditGen.EntityFrameworkCore")
            .VerifyAsync();

    [Fact]
    public Task A_new_user_that_is_stored_is_a_created_account() =>
        VerifyAsync(
            """
            public interface IDatabase { void InsertUser(Customer it); void UpdateUser(Customer it); }

            public class Desk(IDatabase db)
            {
                public void Seed() => db.InsertUser(new Customer { HashedPassword = "x", IsSuperUser = true }); // finds: ACCOUNT_CREATED
                public void Update() => db.UpdateUser(new Customer { HashedPassword = "x" }); // finds: PASSWORD_CHANGED
            }
            """
        );

    [Fact]
    public Task A_mark_does_not_wait_for_the_change_that_its_method_is_named_for() =>
        AdviseAsync(
            """
            public class Desk
            {
                public void VerifyTotpSetup(Customer it, bool isRight) { it.Salt = "a"; if (isRight) it.TotpSecret = "x"; } // finds: [AuditEvent("MFA_CHANGED")],
                public void LoginWithTotp(Customer it, bool isSpent) { it.Salt = "a"; if (isSpent) it.TotpSecret = null; } // finds: WhenChanged = true
                public void NewVisitor(ShopContext db, bool isValid) { Console.Write(1); if (isValid) db.Add(new Customer()); } // finds: [AuditEvent("ACCOUNT_CREATED")],
            }
            """
        );

    [Fact]
    public Task A_method_that_is_named_for_deleting_the_account_is_marked_so() =>
        AdviseAsync(
            """
            public class Desk { public void DeleteUser(Customer it) => it.ApiKeys.Clear(); } // finds: ACCOUNT_DELETED
            """
        );
}
