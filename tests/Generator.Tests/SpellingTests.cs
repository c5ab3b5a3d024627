namespace AuditGen.Generator.Tests;

/// <summary>Marks and calls are found through a file's text, which must miss no way of writing a name.</summary>
public class SpellingTests
{
    private const string SoftHyphen = "\u00AD";

    [Fact]
    public async Task A_mark_is_found_however_its_name_is_written()
    {
        string[] files =
        [
            """static class A { [Audit\u0045vent("E")] public static void Go(int id) { } }""",
            """static class B { [Audit\U00000045vent("E")] public static void Go(int id) { } }""",
            $$"""static class C { [Audit{{SoftHyphen}}Event("E")] public static void Go(int id) { } }""",
            """static class D { [@AuditEventAttribute("E")] public static void Go(int id) { } }""",
            """static class E { [method: global::AuditGen./* AuditEvent */AuditEvent("E")] public static void Go(int id) { } }""",
            """using Mark = AuditGen.AuditEventAttribute; static class F { [Mark("E")] public static void Go(int id) { } }""",
            """static class G { [Kept("E")] public static void Go(int id) { } }""",
            """global using KeptAttribute = AuditGen.AuditEventAttribut\u0065;""",
        ];
        var project = WithFiles(
            Scenario.Of("", "A.Go(1); B.Go(2); C.Go(3); D.Go(4); E.Go(5); F.Go(6); G.Go(7);"),
            files
        );

        Assert.Equal(Successes(7), (await project.RunAsync()).Summary());
    }

    // Above 16 names, the search takes another way through the text.
    [Theory]
    [InlineData(0)]
    [InlineData(17)]
    public async Task A_call_is_recorded_once_however_its_name_is_written(int otherMarks)
    {
        string[] calls =
        [
            @"Users.Gew\u00E4hre(1);",
            $"Users.Ge{SoftHyphen}währe(2);",
            "Users.@Gewähre(3);",
            "Users./* Gewähre */Gewähre/* Gewähre */(4); // Gewähre",
            """_ = $"Gewähre {Users.Gewähre(5)}" + "Users.Gewähre(0)" + nameof(Users.Gewähre);""",
            "Users.Gewähre2(0); Users._Gewähre(0);\n#if NEVER\nUsers.Gewähre(0);\n#endif\nUsers.Gewähre(6);",
        ];
        var others = Enumerable
            .Range(0, otherMarks)
            .Select(index => $$"""[AuditEvent("E")] public static void Other{{index}}() { }""");
        var project = Scenario.Of(
            $$"""
            public static class Users
            {
                [AuditEvent("E")] public static int Gewähre(int id) => id;
                public static void Gewähre2(int id) { }
                public static void _Gewähre(int id) { }
                {{string.Concat(others)}}
            }
            """,
            string.Concat(calls.Select((_, index) => $"Caller{index}.Run();"))
        );
        var files = calls.Select(
            (call, index) => $"static class Caller{index} {{ public static void Run() {{ {call}\n}} }}"
        );

        Assert.Equal(Successes(calls.Length), (await WithFiles(project, files).RunAsync()).Summary());
    }

    [Fact]
    public void A_mark_in_a_comment_a_string_or_another_attributes_argument_is_none()
    {
        var run = new GeneratorRun(
            """
            using AuditGen;
            public class Users
            {
                /// <summary>Has no <see cref="AuditEventAttribute"/>.</summary>
                // [AuditEvent("E")]
                [System.ComponentModel.Description(nameof(AuditEventAttribute))]
                public string Grant() => "[AuditEvent(\"E\")]";
            }
            """
        );
        Assert.Empty(run.Files);

        run.Edit(0, "// [AuditEvent", "[AuditEvent");
        Assert.NotEmpty(run.Files);
    }

    [Fact]
    public async Task The_result_type_that_a_call_hands_to_a_generic_mark_is_read_however_the_call_is_written()
    {
        var project = Scenario
            .Of(
                """
                public static class Steps { [AuditEvent("E")] public static T Pass<T>([AuditIgnore] T value) => value; }
                """,
                "Caller.Go();"
            )
            .WithFile(
                "Caller.cs",
                @"static class Caller { public static void Go() => Steps.P\u0061ss((ok: false, count: 1)); }"
            );

        Assert.StartsWith("failure", (await project.RunAsync()).Summary(), StringComparison.Ordinal);
    }

    private static TestProject WithFiles(TestProject project, IEnumerable<string> files) =>
        files.Index().Aggregate(project, (larger, file) => larger.WithFile($"File{file.Index}.cs", file.Item));

    private static string Successes(int count) =>
        string.Join('\n', Enumerable.Range(1, count).Select(id => $"success id={id}"));
}
