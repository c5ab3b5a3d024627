using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>Reads the parts of a result for generated code. It keeps no message, and runs no lazy sequence.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AuditResults
{
    private static readonly string[] FailedStatuses =
    [
        "error",
        "fail",
        "failed",
        "failure",
        "denied",
        "forbidden",
        "unauthorized",
        "invalid",
        "conflict",
        "refused",
        "notfound",
        "not_found",
        "not found",
    ];

    private static readonly ConcurrentQueue<Func<object, AuditVerdict>> TaughtJudges = new();

    /// <summary>A failure with the name of the error's type as its reason, or a success if there is none.</summary>
    /// <param name="error">An error, an exception or the case of a result.</param>
    /// <param name="none">The value that stands for no error.</param>
    public static AuditVerdict OfError(object? error, object? none = null) =>
        error is null || (none is not null && none.Equals(error))
            ? AuditVerdict.Success
            : AuditVerdict.Failure(NameOf(error));

    /// <summary>A failure unless the message is empty.</summary>
    /// <param name="message">An error's message. It is not recorded, since it can quote a secret.</param>
    public static AuditVerdict OfErrorText(string? message) =>
        string.IsNullOrEmpty(message) ? AuditVerdict.Success : AuditVerdict.Failure();

    /// <summary>A failure unless the number is zero.</summary>
    /// <param name="number">An error's code, or a count of errors.</param>
    public static AuditVerdict OfErrorNumber(long? number) =>
        number is null or 0 ? AuditVerdict.Success : AuditVerdict.Failure();

    /// <summary>A failure unless the collection is empty.</summary>
    /// <typeparam name="T">The type of an error.</typeparam>
    /// <param name="errors">The errors.</param>
    /// <param name="reason">The reason if there are any.</param>
    public static AuditVerdict OfErrors<T>(IEnumerable<T>? errors, string? reason) =>
        CountOf(errors) switch
        {
            null => AuditVerdict.Unread,
            0 => AuditVerdict.Success,
            _ => AuditVerdict.Failure(reason),
        };

    /// <summary>The first failure in a collection of results.</summary>
    /// <typeparam name="T">The type of a result.</typeparam>
    /// <param name="results">The results.</param>
    /// <param name="judge">Reads one of them.</param>
    public static AuditVerdict OfEach<T>(IEnumerable<T>? results, Func<T, AuditVerdict> judge) =>
        CountOf(results) switch
        {
            null => AuditVerdict.Unread,
            0 => AuditVerdict.Success,
            _ => results!.Aggregate(AuditVerdict.Success, (verdict, result) => verdict.Or(judge(result))),
        };

    /// <summary>A failure if the status is a word such as "error". Only such a word becomes the reason.</summary>
    /// <param name="status">A status as text.</param>
    public static AuditVerdict OfStatusText(string? status) =>
        FailedStatuses.Contains(status, StringComparer.OrdinalIgnoreCase)
            ? AuditVerdict.Failure(status)
            : AuditVerdict.Success;

    /// <summary>A failure if the number is an HTTP status of 400 or above.</summary>
    /// <param name="status">A status as a number, which may be of the application's own kind.</param>
    public static AuditVerdict OfStatusNumber(int? status) =>
        status < 600 ? AuditVerdict.FromStatusCode(status) : AuditVerdict.Success;

    /// <summary>Whether the value is of a class that generated code cannot name, or of a subclass of it.</summary>
    /// <param name="value">A result.</param>
    /// <param name="name">The class's name in metadata.</param>
    public static bool IsNamed(object? value, string name)
    {
        var type = value?.GetType();
        while (type is not null && type.Name != name)
        {
            type = type.BaseType;
        }

        return type is not null;
    }

    /// <summary>A type test that also takes a tuple, and compiles whatever the value's declared type.</summary>
    /// <typeparam name="T">The type to test for.</typeparam>
    /// <param name="value">A result.</param>
    /// <param name="typed">The result, if it has that type.</param>
    public static bool Is<T>(object? value, out T typed)
    {
        typed = value is T found ? found : default!;
        return value is T;
    }

    /// <summary>
    /// A type test for an anonymous type, which is one type wherever an assembly writes it with the same members.
    /// </summary>
    /// <typeparam name="T">The type to test for.</typeparam>
    /// <param name="value">A result.</param>
    /// <param name="example">Only lets the compiler infer the type.</param>
    /// <param name="typed">The result, if it has that type.</param>
    public static bool IsLike<T>(object? value, Func<T> example, out T typed) => Is(value, out typed);

    /// <summary>Lets a library's generic marked method read the result types of a project that uses it.</summary>
    /// <param name="judge">Reads that project's result types, and calls any other value a success.</param>
    public static void Teach(Func<object, AuditVerdict> judge) => TaughtJudges.Enqueue(judge);

    /// <summary>What the projects that called <see cref="Teach"/> say about a value.</summary>
    /// <param name="value">A result of a type that the marked method's own project may not know.</param>
    public static AuditVerdict OfAny(object? value) =>
        value is null || TaughtJudges.IsEmpty ? AuditVerdict.Success : AskTaughtJudges(value);

    private static AuditVerdict AskTaughtJudges(object value) =>
        TaughtJudges.Aggregate(AuditVerdict.Success, (verdict, judge) => verdict.Or(judge(value)));

    /// <summary>Null for a sequence that would have to run to be counted.</summary>
    private static int? CountOf<T>(IEnumerable<T>? items) =>
        items switch
        {
            null => 0,
            _ when ReferenceEquals(items, Enumerable.Empty<T>()) => 0,

            // Some of LINQ's lazy sequences pose as collections.
            _ when items.GetType().Namespace == "System.Linq" => null,
            ICollection<T> collection => collection.Count,
            IReadOnlyCollection<T> collection => collection.Count,
            ICollection collection => collection.Count,
            _ => null,
        };

    // The compiler adds the arity to a generic type's name, and puts a hash before a file-local one's.
    private static string? NameOf(object error)
    {
        var name = error.GetType().Name.Split('`')[0];
        if (name.StartsWith("<>", StringComparison.Ordinal))
        {
            return null;
        }

        return name[0] == '<' ? name.Substring(name.IndexOf("__", StringComparison.Ordinal) + 2) : name;
    }
}
