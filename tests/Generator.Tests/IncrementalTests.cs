using System.Collections;
using System.Reflection;

namespace AuditGen.Generator.Tests;

public class IncrementalTests
{
    private static readonly string[] Sources =
    [
        """
            using AuditGen;
            public partial class Users : IUsers
            {
                [AuditEvent(Names.Event)] public object Grant(User user, string next) => 1 + 1;
                [AuditEvent("DECLARED")] partial void Granted(int id);
            }
            """,
        """public class Caller { public void Run() { new Users().Grant(Other.Make(), "a"); } }""",
        """public static class Other { public static User Make() => new(); public static int Sum() { return 2 + 2; } public static void Store(string password) { } }""",
        """public class User { public int Id { get; set; } } public interface IUsers { object Grant(User user, string next); } static class Names { public const string Event = "FIRST"; }""",
    ];

    [Theory]
    [InlineData(2, "2 + 2", "3 + 3")]
    [InlineData(2, "public static int Sum()", "public static long Total()")]
    [InlineData(0, "1 + 1", "1 + 2")]
    [InlineData(3, "public int Id", "public string Email => \"\"; public int Id")]
    public void An_unrelated_edit_reruns_no_output_step(int file, string from, string to)
    {
        var run = new GeneratorRun(Sources);
        Assert.Equal(4, run.Files.Count());

        run.Edit(file, from, to);

        Assert.Equal(0, run.OutputsRun);
    }

    [Fact]
    public void Typing_in_a_method_body_binds_nothing_in_other_files()
    {
        var run = new GeneratorRun(Sources);

        run.Edit(2, "2 + 2", "3 + 3");

        Assert.Equal((0, 0), (run.StepsRun("MarkedMethods"), run.StepsRun("Routes")));
    }

    [Fact]
    public void After_any_edit_the_output_is_that_of_a_fresh_run()
    {
        var run = new GeneratorRun(Sources);
        (int File, string From, string To)[] edits =
        [
            (1, "\"a\"", "\"b\""),
            (0, "1 + 1", "((System.Action)(() => Other.Store(next)))"),
            (2, "{ return 2 + 2; }", "{ new Users().Grant(null, null); return 0; }"),
            (3, "FIRST", "SECOND"),
            (3, "int Id", "int OwnerId"),
            (2, "string password", "string text"),
            (3, "object Grant(User user, string next);", ""),
            (0, "[AuditEvent(Names.Event)]", ""),
        ];

        foreach (var (file, from, to) in edits)
        {
            var before = run.Files.ToList();
            run.Edit(file, from, to);

            Assert.NotEqual(before, run.Files);
            Assert.Equal(new GeneratorRun([.. run.Input.SyntaxTrees.Select(tree => tree.ToString())]).Files, run.Files);
        }
    }

    [Fact]
    public void Models_hold_nothing_of_the_compiler()
    {
        var run = new GeneratorRun(Sources);
        string[] steps = ["MarkedMethods", "Routes", "Reach", "Capabilities"];

        var types = steps
            .SelectMany(step => run.Result.TrackedSteps[step])
            .SelectMany(step => step.Outputs)
            .SelectMany(output => TypesIn(output.Value))
            .ToHashSet();

        Assert.Contains(types, type => type.Name == "CallSite");
        Assert.DoesNotContain(types, type =>
            type.Namespace?.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) == true
        );
    }

    private static IEnumerable<Type> TypesIn(object? value) =>
        value switch
        {
            null or string => [],
            IEnumerable items => items.Cast<object?>().SelectMany(TypesIn),
            _ when value.GetType().Assembly != typeof(AuditGenerator).Assembly || value is Enum => [value.GetType()],
            _ => value
                .GetType()
                .GetFields(BindingFlags.Instance | BindingFlags.NonPublic)
                .SelectMany(field => TypesIn(field.GetValue(value)))
                .Append(value.GetType()),
        };
}
