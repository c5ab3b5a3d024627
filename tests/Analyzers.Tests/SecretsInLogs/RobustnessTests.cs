using AuditGen.Analyzers.SecretsInLogs.Libraries;
using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class RobustnessTests
{
    [Fact]
    public Task A_secret_is_found_at_either_end_of_3000_terms()
    {
        var terms = string.Join(" + ", Enumerable.Repeat("user", 3000));
        return Leaks.InMethodsAsync(
            $"log.LogDebug(«password + {terms}»);\nlog.LogDebug(«{terms} + password»);\nlog.LogDebug({terms} + password.Length);"
        );
    }

    [Fact]
    public Task The_last_hundred_of_a_long_chain_of_calls_are_read()
    {
        var calls = string.Concat(Enumerable.Repeat(".Append(user)", 400));
        return Leaks.InMethodsAsync(
            $"log.LogDebug(new StringBuilder(password){calls}.ToString());\nlog.LogDebug(«new StringBuilder(){calls}.Append(password).ToString()»);"
        );
    }

    [Fact]
    public Task Calls_are_followed_eight_deep_in_a_chain_of_3000()
    {
        var chain = Enumerable
            .Range(1, 2999)
            .Select(level => $"void Down{level + 1}(string text) => Down{level}(text);");
        return Leaks.InMethodsAsync(
            "Down8(«password»); Down9(password); Down3000(password);",
            "void Down1(string text) => log.LogDebug(text);" + string.Join('\n', chain)
        );
    }

    [Fact]
    public Task Local_functions_that_fan_out_do_not_stall_it()
    {
        var functions = Enumerable
            .Range(1, 15)
            .Select(level =>
                $"void F{level}(string text) {{ {string.Concat(Enumerable.Repeat($"F{level - 1}(text); ", 6))}}}"
            );
        return Leaks.InMethodsAsync(
            $"void F0(string text) {{ }} {string.Concat(functions)} F15(password); log.LogDebug(«password»);"
        );
    }

    [Fact]
    public Task Code_that_does_not_bind_is_read_by_its_names() =>
        Leaks.InAsync(
            Leaks.Methods(
                """
                log.LogDebug("{A} {B}", Missing.Value, «password»);
                Missing.Logger.Warn("{0}", «password»);
                var accessToken = Missing.Read(); log.LogDebug("{A}", «accessToken»);
                Missing options = null; log.LogDebug("{A} {B}", «options.ClientSecret», options.ClientId);
                Missing Token = null; log.LogDebug("{A}", Token);
                dynamic settings = user; log.LogDebug("{A}", «(string)settings.Password»);
                """
            ),
            compiles: false
        );

    [Fact]
    public async Task Half_typed_code_crashes_nothing()
    {
        var source = Leaks.Methods(
            """
            var (a, b) = (user, new Box(token) { Text = password[..4] }); try { Show(a, out var c, b?.Text ?? $"{b}"); } catch (Exception e) when (flag) { log.LogError(e, "{@A}", b with { Text = c }); }
            List<string> all = [user, .. token.Split(' ')]; foreach (var one in all.Select(x => x + password)) { if (one is [_, .. var rest]) Local(rest); } void Local(string s) => Console.WriteLine(s);
            """,
            "void Show(string a, out string c, params object[] rest) { c = a; log.LogDebug(Any<IConfiguration>().GetSection(\"A\")[\"Key\"], rest); }",
            "record Box(string Secret) { public string Text { get; init; } = Secret; public override string ToString() => Text + Secret; }"
        );
        var start = source.IndexOf("public partial", StringComparison.Ordinal);
        var cuts = Gen.Select(Gen.Int[start, source.Length - 30], Gen.Int[1, 30]).Array[1, 3];
        var random = PCG.Parse("0000000000aa");
        var project = TestProject.Of("");
        for (var index = 0; index < 150; index++)
        {
            var mutant = cuts.Generate(random, null, out _)
                .OrderDescending()
                .Aggregate(source, (text, cut) => text.Remove(cut.Item1, Math.Min(cut.Item2, text.Length - cut.Item1)));
            project = project.WithFile($"Mutant{index}.cs", mutant.Insert(start, $"namespace Mutant{index};"));
        }

        Assert.Contains(await project.AnalyzeBrokenCodeAsync(), finding => finding.Id == Leaks.Id);
        var publisher = CSharpGeneratorDriver
            .Create(new FlowPublisher())
            .WithUpdatedParseOptions(TestProject.ParseOptions);
        Assert.Null(publisher.RunGenerators(await project.CompileAsync()).GetRunResult().Results.Single().Exception);
    }

    [Fact]
    public Task A_loop_that_builds_a_chain_comes_to_an_end() =>
        Leaks.InMethodsAsync(
            "Link? chain = null; while (flag) chain = new Link { Next = chain }; log.LogDebug(«token»);",
            types: "class Link { public Link? Next { get; set; } }"
        );
}
