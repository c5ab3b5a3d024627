using System.Buffers.Text;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.AspNetCore.Mvc;

namespace AuditGen.AspNetCore.Tests;

public sealed class PasswordChangeTests : IdentityTest
{
    private static readonly string[] Shown = ["action", "user_id", "actor_id", "failure_reason"];

    public PasswordChangeTests() => Builder.AddAuditGen();

    [Fact]
    public async Task Identitys_endpoints_record_changes_and_resets_and_the_applications_own_calls_do_not()
    {
        AddIdentityApi();
        App.MapGet("/own", (UserManager<IdentityUser> users) => ChangeAsync(users, "alice"));
        var client = await StartIdentityApiAsync();

        await client.PostAsJsonAsync(
            "/resetPassword",
            new
            {
                email = Alice,
                resetCode = "AAAA",
                newPassword = Other,
            }
        );
        await client.PostAsJsonAsync(
            "/resetPassword",
            new
            {
                email = Alice,
                resetCode = await ResetCodeAsync(),
                newPassword = Other,
            }
        );
        await LoginAsync(client, Other);
        await client.PostAsJsonAsync("/manage/info", new { oldPassword = Wrong, newPassword = Right });
        await client.PostAsJsonAsync("/manage/info", new { oldPassword = Other, newPassword = Right });
        await client.VisitAsync("/own");

        Assert.Equal(
            [
                "PASSWORD_CHANGED RESET alice InvalidToken",
                "PASSWORD_CHANGED RESET alice",
                "AUTH_LOGIN_SUCCESS alice alice",
                "SESSION_CREATED alice alice",
                "PASSWORD_CHANGED CHANGED alice alice PasswordMismatch",
                "PASSWORD_CHANGED CHANGED alice alice",
                "PASSWORD_CHANGED OWN alice alice",
            ],
            await TrailAsync(Shown)
        );
        Assert.Equal(3, Scratch.Records.Count(record => record.Changes is ["password CHANGED alice"]));
        Assert.DoesNotContain("horse", Scratch.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_refusal_that_no_marked_method_is_around_is_one_record_in_a_request_and_none_in_seeding()
    {
        AddIdentityApi();
        App.MapGet("/change", (UserManager<IdentityUser> users) =>
            WithAsync(users, alice => users.ChangePasswordAsync(alice, Wrong, Other))
        );
        App.MapGet("/rename", (UserManager<IdentityUser> users) =>
            WithAsync(users, alice => users.SetUserNameAsync(alice, "not a name"))
        );
        App.MapGet("/confirm", (UserManager<IdentityUser> users) =>
            WithAsync(users, alice => users.CheckPasswordAsync(alice, Wrong))
        );
        App.MapGet("/prove", (UserManager<IdentityUser> users) =>
            WithAsync(users, alice => users.VerifyTwoFactorTokenAsync(alice, "Email", "x"))
        );
        var client = await StartIdentityApiAsync();
        await LoginAsync(client, Right);

        await client.VisitAsync("/change", "/rename", "/confirm", "/prove");
        await using var scope = App.Services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<UserManager<IdentityUser>>().CreateAsync(new(Alice));

        Assert.Equal(
            [
                "ACCOUNT_CHANGE_REFUSED alice ChangePasswordAsync PasswordMismatch",
                "ACCOUNT_CHANGE_REFUSED alice SetUserNameAsync InvalidUserName",
                "ACCOUNT_CHANGE_REFUSED alice CheckPasswordAsync PasswordMismatch",
                "ACCOUNT_CHANGE_REFUSED alice VerifyTwoFactorTokenAsync InvalidToken",
            ],
            (await TrailAsync("user_id", "attempted", "failure_reason"))[2..]
        );

        static async Task WithAsync(UserManager<IdentityUser> users, Func<IdentityUser, Task> call) =>
            await call((await users.FindByIdAsync("alice"))!);
    }

    [Fact]
    public async Task A_user_manager_that_records_the_change_itself_gets_no_second_record()
    {
        AddIdentityApi().AddUserManager<RecordingUsers>();
        var client = await StartIdentityApiAsync();
        await LoginAsync(client, Right);

        await client.PostAsJsonAsync("/manage/info", new { oldPassword = Right, newPassword = Other });

        Assert.Equal(["AUTH_LOGIN_SUCCESS", "SESSION_CREATED", "PASSWORD_CHANGED OWN"], await TrailAsync("action"));
    }

    [Fact]
    public async Task Identitys_pages_give_one_record_for_each_thing_done()
    {
        Services.AddDefaultIdentity<IdentityUser>().AddEntityFrameworkStores<IdentityDbContext>();
        Services.AddRazorPages(options =>
            options.Conventions.AddAreaFolderApplicationModelConvention("Identity", "/", page =>
                page.Filters.Add(new IgnoreAntiforgeryTokenAttribute())
            )
        );
        App.MapRazorPages();
        var client = await StartWithAliceAsync();

        await PostAsync("Login", ("Email", Alice), ("Password", Wrong));
        await PostAsync("Login", ("Email", Alice), ("Password", Right));
        await PostAsync(
            "Manage/ChangePassword",
            ("OldPassword", Right),
            ("NewPassword", Other),
            ("ConfirmPassword", Other)
        );
        await WithAliceAsync(ForgetAsync);
        await PostAsync("Manage/SetPassword", ("NewPassword", Right), ("ConfirmPassword", Right));
        await PostAsync("Logout");
        await PostAsync(
            "ResetPassword",
            ("Email", Alice),
            ("Code", await ResetTokenAsync()),
            ("Password", Other),
            ("ConfirmPassword", Other)
        );

        Assert.Equal(
            [
                "AUTH_LOGIN_FAILURE alice BadCredentials",
                "AUTH_LOGIN_SUCCESS alice alice",
                "SESSION_CREATED alice alice",
                "PASSWORD_CHANGED CHANGED alice alice",
                "PASSWORD_CHANGED SET alice alice",
                "SESSION_DESTROYED SIGNED_OUT alice alice",
                "PASSWORD_CHANGED RESET alice",
            ],
            await TrailAsync(Shown)
        );

        Task PostAsync(string page, params (string Name, string Value)[] fields) =>
            client.PostAsync(
                "/Identity/Account/" + page,
                new FormUrlEncodedContent(fields.ToDictionary(field => "Input." + field.Name, field => field.Value))
            );
    }

    [AuditEvent("PASSWORD_CHANGED", Action = "OWN")]
    private static async Task<IdentityResult> ChangeAsync(UserManager<IdentityUser> users, string userId) =>
        await users.ChangePasswordAsync((await users.FindByIdAsync(userId))!, Right, Other);

    private static Task<IdentityResult> ForgetAsync(UserManager<IdentityUser> users, IdentityUser user) =>
        users.RemovePasswordAsync(user);

    private Task<string> ResetTokenAsync() =>
        WithAliceAsync((users, alice) => users.GeneratePasswordResetTokenAsync(alice));

    private async Task<string> ResetCodeAsync() =>
        Base64Url.EncodeToString(Encoding.UTF8.GetBytes(await ResetTokenAsync()));

    public class RecordingUsers(IServiceProvider services) : OwnUsers(services)
    {
        public override Task<IdentityResult> ChangePasswordAsync(
            IdentityUser user,
            string currentPassword,
            string newPassword
        ) => ChangeAsync(user, currentPassword, newPassword);

        [AuditEvent("PASSWORD_CHANGED", Action = "OWN")]
        private Task<IdentityResult> ChangeAsync(IdentityUser user, string currentPassword, string newPassword) =>
            base.ChangePasswordAsync(user, currentPassword, newPassword);
    }
}
