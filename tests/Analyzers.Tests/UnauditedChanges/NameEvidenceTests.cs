using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class NameEvidenceTests
{
    [Fact]
    public Task A_name_counts_when_the_role_or_password_is_what_its_verb_acts_on()
    {
        string[] passwords =
        [
            "SetPassword",
            "TryResetUserPasswordAsync",
            "update_password_hash",
            "OnPostChangePasswordAsync",
            "AdminResetPasswordByEmail",
            "ChangePwd",
            "SetPasswordAndNotify",
            "ClearUserPasswords",
            "RenewPassword",
            "SetPasswordUserAsync",
            "ConfirmPasswordResetAsync",
        ];
        string[] roles =
        [
            "AssignRoles",
            "AddUserToRole",
            "RemoveFromRolesAsync",
            "RevokeAllPermissions",
            "UpdateUserPermissions",
            "MakeAdmin",
            "PromoteToAdmin",
            "RemoveRoleFromUser",
            "DeleteRoleById",
            "SetUserAsAdministrator",
            "RemoveAdmin",
            "ChangeMemberRole",
            "DetachRole",
            "DropRole",
            "SetUserAdminLevel",
            "ApplyUserRoleChanges",
        ];
        string[] neither =
        [
            "ResetPasswordToken",
            "SendPasswordChangedEmail",
            "ValidatePassword",
            "HashPassword",
            "GeneratePassword",
            "CreatePassword",
            "UpdatePasswordPolicy",
            "SetSmtpPassword",
            "SetAriaRole",
            "SetActiveRole",
            "AddRolesToToken",
            "AddRoleClaims",
            "CanChangePassword",
            "SetFolderPermissions",
            "SetPermissions",
            "UpdatePayroll",
            "AddPasswordless",
            "SetRoleDescription",
            "OnGetResetPassword",
            "UpdateRoleCache",
            "NotifyAdmin",
            "UpdateUsersByRole",
            "PasswordReset",
            "AddAdminMenu",
            "RemovePasswords",
            "RequestPasswordReset",
            "ConfirmPassword",
            "ApplyPasswordPolicyChange",
        ];
        return VerifyAsync(
            $$"""
            public class Desk
            {
                {{Methods(passwords, "// finds: changes a password without an audit record: it is named for that")}}
                {{Methods(roles, "// finds: changes a role")}}
                {{Methods(neither, "")}}
            }
            """
        );

        static string Methods(string[] names, string marker) =>
            string.Join('\n', names.Select(name => $"public void {name}(string id, string value) {{ }} {marker}"));
    }

    [Fact]
    public Task The_rest_of_a_method_can_speak_against_its_name() =>
        VerifyAsync(
            """
            public class PagesController(Logins logins) : Controller
            {
                public IActionResult ResetPassword(string code) => View();
                [HttpGet] public IActionResult EditRole() => Ok();
                public IActionResult SetPassword() => Redirect("/");
                [HttpPost] public IActionResult EditRole(string name) => View(); // finds: is named for that
                [HttpGet] public Task Sneak(IdentityUser who) => logins.AddToRoleAsync(who, "x"); // finds: AddToRoleAsync
                [HttpPost] public Task ResetPassword(IdentityUser who) => logins.GeneratePasswordResetTokenAsync(who);
            }

            public class Invoice { public string? Password { get; set; } }
            public class ProxyBuilder { public void SetPassword(string value) { } }
            public class Widget { string kind = ""; public Widget SetRole(string value) { kind = value; return this; } }
            public interface ILogin { Task ChangePassword(string value); Task SetPassword(string value); }

            public class NoLogin : ILogin
            {
                public Task ChangePassword(string value) => Task.CompletedTask;
                public Task SetPassword(string value) => throw new NotSupportedException();
            }

            public static class Others
            {
                public static IServiceCollection AddRoles(this IServiceCollection services) => services;
                public static void Register(IdentityBuilder identity) => identity.AddRoles<IdentityRole>();
                public static void AddRoles(List<Claim> claims, string name) => claims.Add(new(ClaimTypes.Role, name));
                public static void ResetPassword(this ILogger log) => log.LogInformation("done");
                public static List<string> RemoveRoles(List<string> all) => all.Where(name => name != "").ToList();
                public static IdentityRole CreateRole(string name) => new(name);
                public static void RemovePassword(Invoice invoice) => Unlock(invoice);
                private static void Unlock(Invoice invoice) => invoice.Password = null;
            }
            """
        );

    [Fact]
    public Task Copies_and_other_kinds_of_role_are_left_alone() =>
        VerifyAsync(
            """
            public class UserResponse { public int Id { get; set; } public string Email { get; set; } = ""; public List<string> Roles { get; } = []; }
            public class CurrentUser { public bool IsAdmin { get; set; } }
            public class CastMember { public string Role { get; set; } = ""; }
            public class Turn { public string Role { get; set; } = ""; }
            public class RelayAccount { public string Host { get; set; } = ""; public string Password { get; set; } = ""; }
            public class Account : Microsoft.AspNetCore.Components.ComponentBase { string password = ""; public void Typed(string text) => password = text; }

            public class Desk
            {
                public void A(UserResponse it) => it.Roles.Add("x");
                public void B(CurrentUser it) => it.IsAdmin = true;
                public void C(CastMember it) => it.Role = "x";
                public void D(Turn it) => it.Role = "x";
                public void E(RelayAccount it) => it.Password = "x";
                public void F(UriBuilder it) => it.Password = "x";
                public void G(string password) { password = password.Trim(); var isAdmin = false; isAdmin = true; }
            }
            """
        );

    [Fact]
    public Task A_front_end_only_asks_its_server_for_the_change()
    {
        const string Code =
            "public class Api(System.Net.Http.HttpClient http) { public Task DeleteRole(string id) => http.DeleteAsync(id); }";
        return Task.WhenAll(
            TestProject.Of(Code, "Shop.Client").VerifyAsync(),
            TestProject.Of(Code + "// finds: is named", "Shop.Server").VerifyAsync()
        );
    }

    [Fact]
    public Task A_method_that_registers_a_handler_is_not_named_for_what_the_handler_does() =>
        VerifyAsync(
            """
            public class Routes(WebApplication app)
            {
                public void ResetPassword() => app.MapPost("/a", () => "done");
                public void AssignRole() { app.MapPut("/b", Serve); }
                private static string Serve() => "done";
            }
            """
        );

    [Fact]
    public Task A_copy_for_the_caller_and_a_list_of_offers_change_nothing() =>
        VerifyAsync(
            """
            public class Permission { public int Id { get; set; } public List<Permission> AvailableScopes { get; } = []; }
            public class SiteConfig { public string AdminPasswordHash { get; set; } = ""; }

            public class Desk(ShopContext db)
            {
                public Customer ToModel(Customer target) { target.IsSuperUser = true; return target; }
                public Customer ToCustomer(Customer target) { target.IsSuperUser = true; return target; } // finds: IsSuperUser
                public void Offer(Permission it) => it.AvailableScopes.Add(new());
                public void Start() { var config = new SiteConfig(); config.AdminPasswordHash = ""; }
                public void Protect(Customer posted) { var stored = db.Customers.Find(1)!; posted.HashedPassword = stored.HashedPassword; db.Update(posted); }
                public void Accept(Customer posted) { var stored = db.Customers.Find(1)!; stored.HashedPassword = posted.HashedPassword; } // finds: HashedPassword
            }
            """
        );

    [Fact]
    public Task A_handler_is_named_by_its_command() =>
        VerifyAsync(
            """
            public record ChangePasswordCommand;
            public record SendPasswordHintCommand;
            public record PasswordChanged;

            public class AssignRole
            {
                public record Command;
                public class Handler { public void Handle(Command it) => Console.Write(it); } // finds: changes a role
            }

            public class Handlers
            {
                public void Handle(ChangePasswordCommand it) => Console.Write(it); // finds: changes a password
                public void Handle(SendPasswordHintCommand it) => Console.Write(it);
                public void Handle(PasswordChanged it) => Console.Write(it);
                public void Validate(ChangePasswordCommand it) => Console.Write(it);
            }
            """
        );
}
