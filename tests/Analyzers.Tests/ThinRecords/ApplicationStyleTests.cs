namespace AuditGen.Analyzers.Tests.ThinRecords;

public class ApplicationStyleTests
{
    private const string Domain = """
        public class AppUser
        {
            public Guid Id { get; set; }
            public bool IsActive { get; set; }
            public bool TwoFactorEnabled { get; set; }
            public string PasswordHash { get; set; } = "";
            public string? ResetToken { get; set; }
            public DateTime ResetExpires { get; set; }
            public List<Role> Roles { get; } = [];
        }
        public class Role { public string Name { get; set; } = ""; }
        public class Session { public bool IsOpen { get; set; } }
        public class Db : DbContext
        {
            public DbSet<AppUser> Users => Set<AppUser>();
            public DbSet<Role> Roles => Set<Role>();
        }
        public interface IHasher { string Hash(string text); bool Verify(string text, string hash); }
        public interface IUsers
        {
            Task<AppUser?> GetAsync(Guid id);
            Task<Session?> GetSessionAsync(Guid id);
            Task UpdateAsync(AppUser user);
            Task<bool> SetRoleAsync(Guid id, string role);
        }
        public interface IBus { Task<Result> Send(object command); Task Publish(object notice); }
        public readonly record struct Unit { public static Unit Value => default; }
        public record Reply(bool Success, string? Message = null);
        public class Answer { public bool Success { get; set; } = true; }
        """;

    [Fact]
    public Task Handlers_and_services_are_reported_where_a_refusal_ends_as_a_success() =>
        Advice
            .Project(
                """
                public class Accounts(Db db, IUsers users, IHasher hasher, IBus bus, ILogger log)
                {
                    [AuditEvent("E")] public async Task<Unit> Handle(Guid id, string name, CancellationToken token)
                    {
                        var user = await db.Users.Include(u => u.Roles).FirstOrDefaultAsync(u => u.Id == id, token).ConfigureAwait(false);
                        var role = await db.Roles.SingleOrDefaultAsync(r => r.Name == name, token);
                        if (user != null && role != null) { user.Roles.Add(role); await db.SaveChangesAsync(token); }
                        return Unit.Value; // !
                    }
                    [AuditEvent("E")] public async Task Reset(Guid id, string code, string password)
                    {
                        var user = await users.GetAsync(id) ?? throw new KeyNotFoundException();
                        if (user.ResetToken != code) return; // !
                        if (user.ResetExpires < DateTime.UtcNow) return; // !
                        user.PasswordHash = hasher.Hash(password);
                        await users.UpdateAsync(user);
                    }
                    [AuditEvent("E")] public async Task Change(AppUser user, string old, string password) // !
                    {
                        if (hasher.Verify(old, user.PasswordHash)) { user.PasswordHash = hasher.Hash(password); await users.UpdateAsync(user); }
                    }
                    [AuditEvent("E")] public async Task Chained(Guid id)
                    {
                        var user = await users.GetAsync(id);
                        if (user?.ResetToken is null) return; // !
                        await users.UpdateAsync(user);
                    }
                    [AuditEvent("E")] public async Task<Reply> Replies(Guid id)
                    {
                        if (await users.GetAsync(id) is not { } user) return new Reply(false, "User not found");
                        await users.UpdateAsync(user);
                        return new Reply(true);
                    }
                    [AuditEvent("E")] public async Task<Answer> Fills(Guid id)
                    {
                        var answer = new Answer();
                        if (await users.GetAsync(id) is { } user) await users.UpdateAsync(user); else answer.Success = false;
                        return answer;
                    }
                    [AuditEvent("E")] public async Task Enable(AppUser user)
                    {
                        if (user.TwoFactorEnabled) { log.LogWarning("Two-factor is already enabled"); return; }
                        if (!user.IsActive) { log.LogWarning("Cannot change an inactive user"); return; } // !
                        user.TwoFactorEnabled = true;
                        if (await users.GetSessionAsync(user.Id) is { } session) session.IsOpen = false;
                        try { await bus.Publish(user); } catch (Exception error) { log.LogError(error, "Failed to publish"); }
                    }
                    [AuditEvent("E")] public void Strip(AppUser user, string name)
                    {
                        var role = user.Roles.FirstOrDefault(r => r.Name == name);
                        if (role != null) user.Roles.Remove(role);
                    }
                    [AuditEvent("E")] public void Seed(string name)
                    {
                        if (!db.Roles.Any(r => r.Name == name)) db.Roles.Add(new Role { Name = name });
                        db.SaveChanges();
                    }
                    [AuditEvent("E")] public async Task<AppUser> GetOrCreate(Guid id)
                    {
                        var user = await users.GetAsync(id);
                        if (user is null) { user = new AppUser(); db.Users.Add(user); }
                        return user;
                    }
                    [AuditEvent("E")] public async Task Locked(Guid id, SemaphoreSlim gate) // !
                    {
                        await gate.WaitAsync();
                        try { if (await users.GetAsync(id) is { } user) await users.UpdateAsync(user); }
                        finally { gate.Release(); }
                    }
                    [AuditEvent("E")] public async Task InTransaction(Guid id) // !
                    {
                        await using var transaction = await db.Database.BeginTransactionAsync();
                        if (await users.GetAsync(id) is { } user) user.IsActive = false;
                        await db.SaveChangesAsync();
                        await transaction.CommitAsync();
                    }
                    [AuditEvent("E")] public async Task<Guid> Defaults(AppUser? user)
                    {
                        if (user is null) user = new AppUser(); else user.IsActive = true;
                        return (await bus.Send(user)).IsSuccess ? user.Id : throw new InvalidOperationException();
                    }
                    [AuditEvent("E")] public async Task HandsOn(Guid id)
                    {
                        if (await users.GetSessionAsync(id) is { } session) session.IsOpen = false;
                        _ = await bus.Send(id);
                    }
                    [AuditEvent("E")] public async Task<object> ReturnsWork(Guid id)
                    {
                        if (await users.GetSessionAsync(id) is { } session) session.IsOpen = false;
                        return await bus.Send(id);
                    }
                }
                public class UsersController(IUsers users, IBus bus, IAuthorizationService rights) : Controller
                {
                    [AuditEvent("E")] internal async Task<IActionResult> Sends(Guid id)
                    {
                        var result = await bus.Send(id);
                        if (!result.IsSuccess) TempData["Error"] = result.Error;
                        return RedirectToAction("Index"); // !
                    }
                    [AuditEvent("E")] internal async Task<IActionResult> Flashes(Guid id)
                    {
                        if (await users.SetRoleAsync(id, "a")) TempData["Message"] = "Saved"; else TempData["Message"] = "Could not save";
                        return RedirectToAction("Index"); // !
                    }
                    [AuditEvent("E")] internal async Task<IActionResult> Guards(Guid id)
                    {
                        if (!(await rights.AuthorizeAsync(User, "Admins")).Succeeded) return RedirectToAction("Denied"); // !
                        if (!User.IsInRole("Admin")) return Forbid();
                        if (!await users.SetRoleAsync(id, "a")) return Ok(); // !
                        return Ok();
                    }
                    [AuditEvent("E")] internal async Task<IActionResult> Wraps(Guid id)
                    {
                        var result = await bus.Send(id);
                        if (!result.IsSuccess) TempData["Error"] = result.Error;
                        return Ok(result);
                    }
                }
                """
            )
            .WithFile("Domain.cs", "global using Microsoft.AspNetCore.Authorization;\n" + Domain)
            .AssertMarkedLinesAsync("AUDIT020");
}
