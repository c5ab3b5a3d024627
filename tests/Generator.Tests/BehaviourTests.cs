namespace AuditGen.Generator.Tests;

/// <summary>A mark changes nothing that the caller can see.</summary>
public class BehaviourTests
{
    private const string Users = """
        public static class Users
        {
            [AuditEvent("E")] public static Task Plain(Task task) => task;
            [AuditEvent("E")] public static Task<int> Typed(Task<int> task) => task;
            [AuditEvent("E")] public static ValueTask Value(ValueTask task) => task;
            [AuditEvent("E")] public static ValueTask<int> TypedValue(ValueTask<int> task) => task;
        }
        """;

    [Fact]
    public async Task The_same_exception_arrives_with_the_same_frames() =>
        Assert.Equal(
            "failure failure_reason=\"TimeoutException\"\nfailure failure_reason=\"TimeoutException\"",
            await Scenario.RunAsync(
                """
                public interface IUsers { void Grant(Exception error); }
                public partial class Users : IUsers
                {
                    [AuditEvent("E")] public void Grant(Exception error) => throw error;
                    [AuditEvent("E")] public async Task Later(Exception error) { await Task.Yield(); throw error; }
                }
                """,
                """
                Exception first = new TimeoutException(), second = new TimeoutException();
                try { ((IUsers)new Users()).Grant(first); Check(false); } catch (TimeoutException caught) { Check(caught == first); }
                try { await new Users().Later(second); Check(false); } catch (TimeoutException caught) { Check(caught == second); }
                string Frames(Exception error) => string.Concat(error.StackTrace!.Split('\n').Where(line => line.Contains(" at ")).Select(line => line.Split('(')[0].Replace("   at ", " ")));
                Check(Frames(first) == " Users.Grant Scenario.Run");
                Check(Frames(second) == " Users.Later Scenario.Run");
                """
            )
        );

    [Fact]
    public async Task Arguments_are_evaluated_once_in_the_order_written_and_caller_information_is_the_callers() =>
        Assert.Equal(
            "success a=3 b=2 rest=[] caller=\"Run\" text=\"Next()\"",
            await Scenario.RunAsync(
                """
                using System.Runtime.CompilerServices;
                public class Users
                {
                    [AuditEvent("E")]
                    public void Grant(int a, int b, int[] rest, [CallerMemberName] string caller = "", [CallerArgumentExpression("a")] string text = "") { }
                }
                """,
                "var count = 0; int Next() => ++count; Users Make() { Next(); return new Users(); } Make().Grant(b: Next(), a: Next(), rest: []);"
            )
        );

    [Fact]
    public async Task A_null_receiver_throws_and_records_nothing() =>
        Assert.Equal(
            "",
            await Scenario.RunAsync(
                """public class Users { [AuditEvent("E")] public void Grant() { } }""",
                "Users none = null!; try { none.Grant(); Check(false); } catch (NullReferenceException) { }"
            )
        );

    [Fact]
    public async Task A_finished_or_unstarted_task_is_handed_back_itself() =>
        Assert.Equal(
            "success\nsuccess\nsuccess",
            await Scenario.RunAsync(
                Users,
                """
                var done = Task.FromResult(1);
                Check(Users.Typed(done) == done);
                Check(Users.Plain(null!) == null);
                var cold = new Task(() => { });
                Check(Users.Plain(cold) == cold);
                cold.RunSynchronously();
                """
            )
        );

    [Fact]
    public async Task A_task_keeps_all_of_its_exceptions_and_its_status() =>
        Assert.Equal(
            "failure failure_reason=\"TimeoutException\"\nfailure failure_reason=\"OperationCanceledException\"",
            await Scenario.RunAsync(
                Users,
                """
                var source = new TaskCompletionSource<int>();
                var pending = Users.Typed(source.Task);
                source.SetException([new TimeoutException(), new FormatException()]);
                await Task.WhenAny(pending);
                Check(pending.Exception!.InnerExceptions.SequenceEqual(source.Task.Exception!.InnerExceptions));
                Check(Users.Plain(Task.FromException(new OperationCanceledException())).IsFaulted);
                """
            )
        );

    [Fact]
    public async Task Cancellation_keeps_its_token_and_its_exception() =>
        Assert.Equal(
            "failure failure_reason=\"Stopped\"\nfailure failure_reason=\"TaskCanceledException\"",
            await Scenario.RunAsync(
                Users + "public class Stopped(CancellationToken token) : OperationCanceledException(token);",
                """
                var token = new CancellationToken(canceled: true);
                async Task Stop() { await Task.Yield(); throw new Stopped(token); }
                var task = Users.Plain(Stop());
                try { await task; Check(false); } catch (Stopped stopped) { Check(stopped.CancellationToken == token && task.IsCanceled); }
                Check(Users.Value(ValueTask.FromCanceled(token)).IsCanceled);
                """
            )
        );

    [Fact]
    public async Task A_pooled_value_task_is_consumed_once() =>
        Assert.Equal(
            "success\nsuccess",
            await Scenario.RunAsync(
                Users,
                """
                var channel = System.Threading.Channels.Channel.CreateUnbounded<int>();
                var waiting = Users.TypedValue(channel.Reader.ReadAsync());
                channel.Writer.TryWrite(1);
                Check(await waiting == 1);
                var ready = channel.Reader.ReadAsync();
                channel.Writer.TryWrite(2);
                Check(await Users.TypedValue(ready) == 2);
                """
            )
        );

    [Fact]
    public async Task The_record_is_written_after_the_task_ends_and_before_its_awaiter_resumes() =>
        Assert.Equal(
            "success",
            await Scenario.RunAsync(
                Users,
                """
                using var capture = AuditCapture.Start();
                var source = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                var pending = Users.Plain(source.Task);
                Check(capture.Records.Count == 0);
                source.SetResult();
                await pending;
                Check(capture.Records.Count == 1);
                """
            )
        );
}
