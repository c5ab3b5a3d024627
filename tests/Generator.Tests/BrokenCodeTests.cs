using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Generator.Tests;

/// <summary>The generator and the analyzers see every state that code passes through while it is typed.</summary>
public class BrokenCodeTests
{
    private const string Source = """
        using System; using System.Collections.Generic; using System.Threading.Tasks; using AuditGen; using Microsoft.Extensions.Logging;
        namespace App;
        public interface IUsers<T> { Task<bool> GrantRole<U>(T user, ref U role) where U : struct; [AuditEvent("A")] void Other(); }
        public record Command([property: AuditField("ref")] int Ticket, string Password) { [AuditField] public Command Next => this; }
        public partial class Users<T>(ILogger log) : IUsers<T> where T : Command
        {
            [AuditEvent("ROLE_CHANGED", Action = "X", Level = LogLevel.Warning), Obsolete("x")]
            public async Task<bool> GrantRole<U>(T user, ref U role) where U : struct { Changed(1); await Task.Yield(); return Reset("a", [1]); }
            [AuditEvent("B", Outcome = AuditOutcome.Failure)] static partial void Changed([AuditField("n")] params int[] ids);
            [AuditEvent("C")] private bool Reset(string next, List<int> all) { var text = $"{next}"; log.LogDebug("{T}", new Command(1, next)); return this?.Reset(text, all) ?? true; }
            public string Role { get; [AuditEvent("D")] set; }
            [AuditExempt("why")] public void Other() { Func<string, List<int>, bool> f = Reset; dynamic d = this; d.Reset(1, 2); typeof(Users<T>).GetMethod("Reset"); }
            public void SetPassword(Account account, string password) { account.PasswordHash = password; var g = [AuditEvent("E")] (int x) => Console.WriteLine(password); }
        }
        public class Account { public int Id; public string PasswordHash; }
        public static class Extensions { extension(Account account) { [AuditEvent("F")] public void Promote() { } } }
        """;

    private static readonly SyntaxToken[] Tokens = [.. CSharpSyntaxTree.ParseText(Source).GetRoot().DescendantTokens()];

    private static readonly Gen<string> Truncated = Gen.Int[0, Source.Length].Select(length => Source[..length]);

    // A few tokens are dropped, or replaced by others from the same file.
    private static readonly Gen<string> Mutated = Gen.Select(
            Gen.Int[0, Tokens.Length - 1],
            Gen.Int[-Tokens.Length, Tokens.Length - 1]
        )
        .Array[1, 4]
        .Select(changes =>
            string.Concat(
                Tokens.Select(
                    (token, index) =>
                        changes
                            .Where(change => change.Item1 == index)
                            .Select(change => change.Item2 < 0 ? " " : $" {Tokens[change.Item2].Text} ")
                            .FirstOrDefault()
                        ?? token.ToFullString()
                )
            )
        );

    [Theory]
    [InlineData(true, 60)]
    [InlineData(false, 200)]
    public async Task Truncated_and_mutated_source_crashes_nothing(bool isTruncated, int samples)
    {
        var random = new PCG(stream: 1, seed: 20260105);
        var empty = CSharpCompilation.Create(
            "App",
            [],
            TestProject.Libraries,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        var generated = 0;
        for (var sample = 0; sample < samples; sample++)
        {
            generated += await AssertNoCrashAsync(
                empty,
                (isTruncated ? Truncated : Mutated).Generate(random, null, out _)
            );
        }

        Assert.True(generated > samples / 3, "Many samples should still reach the generator's output.");
    }

    [Theory]
    [InlineData(
        """class A { [AuditGen.AuditEvent] void M() { } [AuditGen.AuditEvent("E")] void M() { } void N() => M(); }"""
    )]
    [InlineData(
        """class A { [AuditGen.AuditEvent("E")] void M(int a, int a, int) { } } class A { [AuditGen.AuditEvent("E")] void () { } }"""
    )]
    [InlineData(
        """partial class A { [AuditGen.AuditEvent("E")] partial void M(); [AuditGen.AuditEvent("E")] partial void M() { } }"""
    )]
    [InlineData(
        """class A<T, U> : A<T, U> where T : U where U : T { [AuditGen.AuditEvent("E", Level = new[] { 1 })] T M(U id) => M(id); }"""
    )]
    [InlineData(
        """class A<T> { [AuditGen.AuditField] public A<A<T>> Next; [AuditGen.AuditEvent("E")] void M(A<T> a) { } }"""
    )]
    [InlineData("""namespace N { [AuditGen.AuditEvent("E")] void M() { } }""")]
    public async Task Declarations_that_cannot_compile_crash_nothing(string source) =>
        await AssertNoCrashAsync(CSharpCompilation.Create("App", [], TestProject.Libraries), source);

    private static async Task<int> AssertNoCrashAsync(Compilation empty, string source)
    {
        var input = empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, TestProject.ParseOptions, "Code.cs"));
        var result = CSharpGeneratorDriver
            .Create(Product.Generators, parseOptions: TestProject.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(input, out var output, out _)
            .GetRunResult();
        var crashes = (await output.WithAnalyzers(Product.Analyzers).GetAnalyzerDiagnosticsAsync()).Where(finding =>
            finding.Id == "AD0001"
        );

        Assert.All(result.Results, generator =>
            Assert.True(generator.Exception is null, $"{generator.Exception}\n{source}")
        );
        Assert.True(!crashes.Any(), $"{crashes.FirstOrDefault()?.Descriptor.Description}\n{source}");
        return result.GeneratedTrees.Any(tree => tree.ToString().Contains("AuditCall", StringComparison.Ordinal))
            ? 1
            : 0;
    }
}
