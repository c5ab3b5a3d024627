using System.Collections.Immutable;
using AuditGen.Stores;

namespace AuditGen.Runtime.Tests;

public sealed class CurrentAuditTests : IDisposable
{
    private static readonly AsyncLocal<string?> Tenant = new();

    private readonly AuditCapture _audit = AuditCapture.Start();

    public CurrentAuditTests() => AuditStore.Observe();

    public void Dispose() => _audit.Dispose();

    [Fact]
    public void Values_follow_the_rules_for_parameters()
    {
        SetEveryKind();

        var record = Assert.Single(_audit.Records);
        (string Name, string Json)[] expected =
        [
            ("number", "7"),
            ("absent", "null"),
            ("day", "\"Friday\""),
            ("days", "[\"Monday\"]"),
            ("ids", "[1,2]"),
            ("link", "\"https://example.com/a\""),
            ("lazy", "null"),
            ("boxed", "[\"x\"]"),
            ("bytes", "null"),
            ("arg_outcome", "\"mine\""),
            ("arg_changes", "1"),
        ];
        Assert.Equal(expected, expected.Select(field => (field.Name, record.Raw(field.Name))));
        Assert.Equal(["long"], Assert.IsType<string[]>(record["truncated_fields"]));
        Assert.Equal(["lazy", "bytes"], Assert.IsType<string[]>(record["unread_fields"]));
    }

    [Fact]
    public void The_last_value_wins_and_takes_the_place_of_a_parameter()
    {
        Rename("typed", times: 3);
        Rename("typed", times: 0);

        Assert.EndsWith(
            """Rename","user_id":2,"times":3,"round":2}""",
            _audit.Records[0].Json,
            StringComparison.Ordinal
        );
        Assert.EndsWith("""Rename","user_id":"typed","times":0}""", _audit.Records[1].Json, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Parallel_calls_never_share_fields()
    {
        var gate = new TaskCompletionSource();
        var calls = Enumerable.Range(0, 50).Select(number => EchoAsync(number, gate.Task)).ToList();
        gate.SetResult();
        await Task.WhenAll(calls);

        Assert.Equal(50, _audit.Records.Count);
        Assert.All(_audit.Records, record =>
            Assert.Equal((record["number"], record["number"]), (record["before"], record["after"]))
        );
    }

    [Fact]
    public async Task A_caller_keeps_its_own_fields_while_an_inner_call_runs_and_after_it()
    {
        await AroundAsync();

        Assert.Equal(["INNER failure Refused", "OUTER success u1"], _audit.Told());
        Assert.Equal(1, _audit.Records[1]["meanwhile"]);
    }

    [Fact]
    public async Task Work_that_outlives_its_call_alters_no_record_and_loses_no_change()
    {
        var gate = new TaskCompletionSource();
        Task? late = null;
        await Work.RunAsync(async () =>
        {
            late = StartLateWork(gate.Task)[0];
            gate.SetResult();
            await late;
        });
        var neverJoined = new TaskCompletionSource();
        late = StartLateWork(neverJoined.Task)[0];
        neverJoined.SetResult();
        await late;

        Assert.Equal(
            ["INNER success", "OUTER success u1 [Late]", "INNER success", "ACCOUNT_CHANGED success u1 [Late]"],
            _audit.Told()
        );
    }

    [Fact]
    public void Its_own_reason_outranks_an_exception_and_no_reason_keeps_that_of_the_exception()
    {
        Assert.Throws<TimeoutException>(() => FailAndThrow("UnknownUser"));
        Assert.Throws<TimeoutException>(() => FailAndThrow(null));

        Assert.Equal(["UnknownUser", "TimeoutException"], _audit.Records.Select(record => record.FailureReason));
    }

    [Fact]
    public void An_async_local_that_the_method_sets_reaches_its_caller_as_it_would_unmarked()
    {
        Work.Run(() => Tenant.Value = "acme");
        Work.Save("After");

        Assert.Equal("acme", Tenant.Value);
        Assert.Equal(["OUTER success", "ACCOUNT_CHANGED success u1 [After]"], _audit.Told());
    }

    [Fact]
    public void A_call_is_left_where_the_flow_of_context_is_suppressed()
    {
        using (ExecutionContext.SuppressFlow())
        {
            Work.Run(() => Work.Save("Inside"));
            Work.Save("After");
            Assert.True(ExecutionContext.IsFlowSuppressed());
        }

        Assert.Equal(["OUTER success u1 [Inside]", "ACCOUNT_CHANGED success u1 [After]"], _audit.Told());
    }

    [Fact]
    public void A_change_that_is_added_by_hand_and_seen_by_the_store_is_listed_once()
    {
        GrantAndSay();

        Assert.Equal(["OUTER success u1 [Admin Editor]"], _audit.Told());
    }

    [Fact]
    public void Equal_changes_that_are_added_by_hand_each_pair_with_one_from_the_store()
    {
        SayTwiceThenGrantTwice();

        Assert.Equal(["OUTER success u1 [Admin Admin]"], _audit.Told());
    }

    [AuditEvent("OUTER")]
    private static void SayTwiceThenGrantTwice()
    {
        CurrentAudit.AddChange(Work.Grant("Admin"));
        CurrentAudit.AddChange(Work.Grant("Admin"));
        Work.Save("Admin");
        Work.Save("Admin");
    }

    [AuditEvent("OUTER")]
    private static void SetEveryKind()
    {
        CurrentAudit.Set("number", 7);
        CurrentAudit.Set("absent", (int?)null);
        CurrentAudit.Set("day", DayOfWeek.Friday);
        CurrentAudit.Set("days", new List<DayOfWeek> { DayOfWeek.Monday });
        CurrentAudit.Set("ids", ImmutableArray.Create(1, 2));
        CurrentAudit.Set("link", new Uri("https://me:pw@example.com/a?sig=x"));
        CurrentAudit.Set("lazy", Enumerable.Range(0, 2).Select<int, int>(_ => throw new InvalidOperationException()));
        CurrentAudit.Set("boxed", (object)new[] { "x" });
        CurrentAudit.Set("bytes", (object)new byte[] { 1 });
        CurrentAudit.Set("outcome", "mine");
        CurrentAudit.Set("changes", 1);
        CurrentAudit.Set("long", new string('a', 2000));
    }

    [AuditEvent("OUTER")]
    private static void Rename(string userId, int times)
    {
        for (var round = 0; round < times; round++)
        {
            CurrentAudit.Set("round", round);
            CurrentAudit.Set("user_id", round);
        }
    }

    [AuditEvent("OUTER")]
    private static async Task EchoAsync(int number, Task gate)
    {
        CurrentAudit.Set("before", number);
        await gate;
        await Task.Run(() => CurrentAudit.Set("after", number));
    }

    [AuditEvent("OUTER")]
    private static async Task AroundAsync()
    {
        var gate = new TaskCompletionSource();
        var inner = RefuseAsync(gate.Task);
        CurrentAudit.Set("meanwhile", 1);
        gate.SetResult();
        await inner;
        CurrentAudit.Set("user_id", "u1");
    }

    [AuditEvent("INNER")]
    private static async Task RefuseAsync(Task gate)
    {
        await gate;
        CurrentAudit.Fail("Refused");
    }

    [AuditEvent("INNER")]
    private static Task[] StartLateWork(Task gate) =>
        [
            Task.Run(async () =>
            {
                await gate;
                CurrentAudit.Set("user_id", "late");
                CurrentAudit.Fail("Late");
                CurrentAudit.AddChange(Work.Grant("Late"));
            }),
        ];

    [AuditEvent("OUTER")]
    private static void FailAndThrow(string? reason)
    {
        CurrentAudit.Fail(reason);
        throw new TimeoutException();
    }

    [AuditEvent("OUTER")]
    private static void GrantAndSay()
    {
        CurrentAudit.AddChange(Work.Grant("Admin"));
        Work.Save("Admin");
        Work.Save("Editor");
        CurrentAudit.AddChange(Work.Grant("Editor"));
        CurrentAudit.AddChange(new(AuditChangeKind.Role, AuditChangeAction.Changed, "u1", Old: "Same", New: "Same"));
    }
}
