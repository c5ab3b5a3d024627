using CsCheck;

namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

/// <summary>
/// Runs random nests of marked calls, saves, savepoints and transactions, and holds the trail against the database.
/// </summary>
[Collection(nameof(PostgreSql))]
public sealed class ReplayTests(PostgreSql server)
{
    private const int Programs = 120;
    private const int Users = 2;

    private static readonly string[] RoleNames = ["Admin", "Editor", "Reader"];

    private enum Kind
    {
        Save,
        Call,
        FailingCall,
        Keep,
        Undo,
        Abandon,
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task Replaying_the_recorded_changes_gives_the_databases_roles(Engine engine)
    {
        using var store = new Store(Describe, server.For(engine));
        store.Add([
            .. Enumerable.Range(1, Users).Select(id => new User { Id = id }),
            .. RoleNames.Select(name => new Role { Name = name }),
        ]);
        var random = new PCG(stream: 1, seed: 9);
        HashSet<string> replayed = [];
        List<AuditRecord> all = [];
        for (var count = 0; count < Programs; count++)
        {
            var program = Steps(depth: 4).Generate(random, min: null, out _);
            using var db = store.Open();
            using var audit = AuditCapture.Start();
            var run = new Run(db);
            await run.All(program);

            Replay(audit.Records, replayed);
            var stored = db.Set<User>().SelectMany(user => user.Roles, (user, role) => user.Id + " " + role.Name);
            Assert.Equal(stored.ToHashSet(), replayed);
            Assert.Equal(
                Enumerable.Range(0, run.Calls),
                audit
                    .Records.Select(record => record["number"])
                    .OfType<IConvertible>()
                    .Select(number => number.ToInt32(null))
                    .Order()
            );
            Assert.All(audit.Records.Where(record => record.FailureReason == "RolledBack"), record =>
                Assert.Empty(record.Changes)
            );
            all.AddRange(audit.Records);
        }

        // The programs are worth something only if they reach every ending.
        Assert.Equal(
            [null, "NotSupportedException", "RolledBack"],
            all.Select(record => record.FailureReason).Distinct().Order()
        );
        Assert.Contains(all, record => record.EventType == "ACCOUNT_CHANGED");
    }

    /// <summary>
    /// Records of nested calls overlap in time, so it is the sum for each role that must lead to the end.
    /// </summary>
    private static void Replay(IEnumerable<AuditRecord> records, HashSet<string> held)
    {
        var changes = records.SelectMany(record => record.Changes);
        foreach (var grant in changes.GroupBy(change => $"{change.UserId} {change.New ?? change.Old}"))
        {
            var sum = grant.Sum(change => change.Action == AuditChangeAction.Added ? 1 : -1);
            Assert.InRange(sum, -1, 1);
            Assert.True(sum == 0 || (sum > 0 ? held.Add(grant.Key) : held.Remove(grant.Key)), grant.Key);
        }
    }

    private static Gen<Step[]> Steps(int depth)
    {
        var save = Gen.Select(Gen.Int[1, Users], Gen.OneOfConst(RoleNames), (user, role) =>
            new Step(Kind.Save, [], user, role)
        );
        if (depth == 0)
        {
            return save.Array[1, 2];
        }

        var nest = Gen.Select(Gen.Enum<Kind>().Where(kind => kind != Kind.Save), Steps(depth - 1), (kind, inner) =>
            new Step(kind, inner)
        );
        return Gen.Frequency((1, save), (2, nest)).Array[1, 2];
    }

    private static void Describe(ModelBuilder model) => model.Entity<User>().HasMany(user => user.Roles).WithMany();

    [AuditEvent("ROLE_CHANGED")]
    private static async Task Call(int number, Func<Task> body, bool fails)
    {
        await body();
        if (fails)
        {
            throw new NotSupportedException($"Call {number} fails.");
        }
    }

    private sealed record Step(Kind Kind, Step[] Inner, int User = 0, string Role = "");

    private sealed class Run(DbContext db)
    {
        private int _savepoints;

        public int Calls { get; private set; }

        public async Task All(Step[] steps)
        {
            foreach (var step in steps)
            {
                await (
                    step.Kind switch
                    {
                        Kind.Save => Toggle(step.User, step.Role),
                        Kind.Call or Kind.FailingCall => InCall(step),
                        _ when db.Database.CurrentTransaction is null => InTransaction(step),
                        _ => AfterSavepoint(step),
                    }
                );
            }
        }

        private async Task Toggle(int id, string name)
        {
            db.ChangeTracker.Clear();
            var user = await db.Set<User>().Include(row => row.Roles).SingleAsync(row => row.Id == id);
            if (user.Roles.RemoveAll(role => role.Name == name) == 0)
            {
                user.Roles.Add(await db.Set<Role>().SingleAsync(role => role.Name == name));
            }

            await db.SaveChangesAsync();
        }

        private Task InCall(Step step)
        {
            var fails = step.Kind == Kind.FailingCall;
            var call = Call(Calls++, () => All(step.Inner), fails);
            return fails ? Assert.ThrowsAsync<NotSupportedException>(() => call) : call;
        }

        private async Task InTransaction(Step step)
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            await All(step.Inner);
            await (
                step.Kind switch
                {
                    Kind.Keep => transaction.CommitAsync(),
                    Kind.Undo => transaction.RollbackAsync(),
                    _ => Task.CompletedTask,
                }
            );
        }

        private async Task AfterSavepoint(Step step)
        {
            var (transaction, name) = (db.Database.CurrentTransaction!, $"point{_savepoints++}");
            await transaction.CreateSavepointAsync(name);
            await All(step.Inner);
            await (
                step.Kind switch
                {
                    Kind.Keep => transaction.ReleaseSavepointAsync(name),
                    Kind.Undo => transaction.RollbackToSavepointAsync(name),
                    _ => Task.CompletedTask,
                }
            );
        }
    }

    private sealed class User
    {
        public int Id { get; set; }
        public List<Role> Roles { get; set; } = [];
    }

    private sealed class Role
    {
        public int Id { get; set; }
        public string Name { get; set; } = "";
    }
}
