using System.Diagnostics;

namespace AuditGen.Runtime.Tests;

public class ContextTests
{
    [Fact]
    public void An_inner_scope_adds_to_the_outer_one_and_ends_with_its_block()
    {
        using var capture = AuditCapture.Start();
        using (AuditContext.Begin("alice", "acme", "10.0.0.1"))
        {
            using (AuditContext.Begin(actorId: "job"))
            {
                Users.Grant("u1");
            }

            Users.Grant("u2");
        }

        Users.Grant("u3");

        Assert.Equal(
            ["job acme 10.0.0.1", "alice acme 10.0.0.1", "  "],
            capture.Records.Select(record => $"{record["actor_id"]} {record["tenant_id"]} {record["ip_address"]}")
        );
    }

    [Fact]
    public void A_host_finds_its_own_context_beneath_inner_scopes()
    {
        var message = new Message();
        using (new AuditTrail(new MemorySink()).BeginScope(message))
        using (AuditContext.Begin(actorId: "job"))
        {
            Assert.Same(message, AuditTrail.FindContext<Message>());
        }

        Assert.Null(AuditTrail.FindContext<Message>());
    }

    [Fact]
    public async Task A_task_is_recorded_with_the_context_that_started_it()
    {
        using var capture = AuditCapture.Start();
        var work = new TaskCompletionSource();
        Task pending;
        using (AuditContext.Begin("alice"))
        {
            pending = Users.Later(work.Task);
        }

        using (AuditContext.Begin("bob"))
        {
            work.SetResult();
            await pending;
        }

        Assert.Equal("alice", Assert.Single(capture.Records)["actor_id"]);
    }

    [Fact]
    public void Disposing_a_scope_again_leaves_a_later_one_alone()
    {
        var first = AuditContext.Begin("alice");
        first.Dispose();
        using var second = AuditContext.Begin("bob");

        first.Dispose();

        Assert.Equal("bob", AuditContext.Current?.ActorId);
    }

    [Fact]
    public void The_trace_id_is_the_current_activitys_else_the_contexts()
    {
        using var capture = AuditCapture.Start();
        using var context = new AuditContext(traceId: "request-1").Enter();
        Users.Grant("u1");
        using var activity = new Activity("work").Start();
        Users.Grant("u2");

        Assert.Equal(["request-1", activity.TraceId.ToString()], capture.Records.Select(record => record["trace_id"]));
    }

    [Fact]
    public void A_long_context_value_is_cut_and_named()
    {
        using var capture = AuditCapture.Start();
        using var context = AuditContext.Begin(new string('a', 5000));

        Users.Grant("u1");

        var record = Assert.Single(capture.Records);
        Assert.Equal(new string('a', 1024), record["actor_id"]);
        Assert.EndsWith(
            """
            "truncated_fields":["actor_id"]}
            """,
            record.Json,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Parallel_flows_see_only_their_own_context_and_records()
    {
        var flows = Enumerable
            .Range(0, 200)
            .Select(index =>
                Task.Run(async () =>
                {
                    using var capture = AuditCapture.Start();
                    using var context = AuditContext.Begin($"actor{index}");
                    await Task.Yield();
                    await Users.Later(Task.Run(() => Users.Grant("u1")));
                    return capture.Records.Select(record => record["actor_id"]).ToList();
                })
            );

        Assert.Equal(
            Enumerable.Range(0, 200).Select(index => new List<object?> { $"actor{index}", $"actor{index}" }),
            await Task.WhenAll(flows)
        );
    }

    [Fact]
    public async Task A_record_that_outlives_its_capture_goes_to_standard_error()
    {
        using var error = new ErrorOutput();
        var work = new TaskCompletionSource();
        var capture = AuditCapture.Start();
        Assert.Throws<TimeoutException>(() => Users.Fail());
        var pending = Users.Later(work.Task);
        capture.Dispose();

        work.SetResult();
        await pending;

        var record = Assert.Single(capture.Records);
        Assert.Equal((AuditOutcome.Failure, "TimeoutException"), (record.Outcome, record.FailureReason));
        Assert.Contains("Users.Later", Assert.Single(error.Lines), StringComparison.Ordinal);
    }

    private sealed class Message : IAuditContextSource
    {
        public AuditContext GetContext() => new(actorId: "sender");
    }
}
