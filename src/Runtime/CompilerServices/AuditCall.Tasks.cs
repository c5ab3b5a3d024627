namespace AuditGen.CompilerServices;

// Tasks are followed with a continuation and not awaited. An async wrapper would add stack frames,
// keep only the first of several exceptions, and turn a faulted OperationCanceledException into a cancellation.
public partial struct AuditCall<TFields>
{
    private const TaskContinuationOptions Inline =
        TaskContinuationOptions.ExecuteSynchronously | TaskContinuationOptions.DenyChildAttach;

    /// <summary>Writes the record when the task finishes.</summary>
    /// <param name="task">What the method returned.</param>
    /// <param name="judge">
    /// Reads the outcome from the finished task, which may have a result after all. With null, it is a success.
    /// </param>
    /// <returns>A task that ends as <paramref name="task"/> does, once the record is written.</returns>
    public Task ReturnedTask(Task task, Func<Task, object?, AuditVerdict>? judge)
    {
        if (task is null or { Status: TaskStatus.RanToCompletion })
        {
            return Returned(task!, judge, target: null);
        }

        var recorded = task.ContinueWith(
            Continuation<Task>.Finish,
            HandOn(judge, target: null),
            CancellationToken.None,
            Inline,
            TaskScheduler.Default
        );

        // Only the task itself can be started by the caller.
        return task.Status == TaskStatus.Created ? task : recorded.Unwrap();
    }

    /// <summary>Writes the record when the task finishes.</summary>
    /// <typeparam name="T">The task's result.</typeparam>
    /// <param name="task">What the method returned.</param>
    /// <param name="judge">
    /// Reads the outcome from the result and <paramref name="target"/>. With null, it is a success.
    /// </param>
    /// <param name="target">The controller or page whose model state counts.</param>
    /// <returns>A task that ends as <paramref name="task"/> does, once the record is written.</returns>
    public Task<T> ReturnedTask<T>(Task<T> task, Func<T, object?, AuditVerdict>? judge, object? target)
    {
        if (task is null or { Status: TaskStatus.RanToCompletion })
        {
            Returned(task is null ? default! : task.Result, task is null ? null : judge, target);
            return task!;
        }

        var recorded = task.ContinueWith(
            Continuation<T>.FinishWithResult,
            HandOn(judge, target),
            CancellationToken.None,
            Inline,
            TaskScheduler.Default
        );
        return task.Status == TaskStatus.Created ? task : recorded.Unwrap();
    }

    /// <summary>Writes the record when the task finishes.</summary>
    /// <param name="task">What the method returned.</param>
    /// <returns>A task that ends as <paramref name="task"/> does, once the record is written.</returns>
    public ValueTask ReturnedTask(ValueTask task)
    {
        if (!task.IsCompletedSuccessfully)
        {
            return new ValueTask(ReturnedTask(task.AsTask(), judge: null));
        }

        Returned(AuditVerdict.Success);
        return task;
    }

    /// <inheritdoc cref="ReturnedTask{T}(Task{T}, Func{T, object, AuditVerdict}, object)"/>
    public ValueTask<T> ReturnedTask<T>(ValueTask<T> task, Func<T, object?, AuditVerdict>? judge, object? target) =>
        task.IsCompletedSuccessfully
            ? new ValueTask<T>(Returned(task.Result, judge, target))
            : new ValueTask<T>(ReturnedTask(task.AsTask(), judge, target));

    private Continuation<T> HandOn<T>(Func<T, object?, AuditVerdict>? judge, object? target)
    {
        _followed?.Leave();
        var continuation = new Continuation<T>(this, judge, target);
        _pending = null;
        return continuation;
    }

    private sealed class Continuation<T>(AuditCall<TFields> call, Func<T, object?, AuditVerdict>? judge, object? target)
    {
        public static Task Finish(Task task, object? state)
        {
            ((Continuation<Task>)state!).End(task, task);
            return task;
        }

        public static Task<T> FinishWithResult(Task<T> task, object? state)
        {
            ((Continuation<T>)state!).End(task, task.Status == TaskStatus.RanToCompletion ? task.Result : default!);
            return task;
        }

        private static Exception FailureOf(Task task)
        {
            if (task.Exception?.InnerException is { } failure)
            {
                return failure;
            }

            try
            {
                // A cancelled task shows its exception only by throwing it.
                task.GetAwaiter().GetResult();
                return new TaskCanceledException(task);
            }
            catch (OperationCanceledException cancellation)
            {
                return cancellation;
            }
        }

        private void End(Task task, T result)
        {
            if (task.Status == TaskStatus.RanToCompletion)
            {
                call.Returned(result, judge, target);
            }
            else
            {
                call.Threw(FailureOf(task));
            }
        }
    }
}
