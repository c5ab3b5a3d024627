using System.Globalization;
using CsCheck;
using Microsoft.CodeAnalysis;

namespace AuditGen.Generator.Tests;

/// <summary>Whatever the signature, container and route, the code has an AUDIT error, or behaves as it does unmarked and records each call once.</summary>
public class RandomRouteTests
{
    private const string Mark = """[AuditEvent("E")]""";
    private const int Cases = 400;

    private static readonly Gen<Parameter> AnyParameter = Gen.OneOfConst<Parameter>(
        new("", "int", "7"),
        new("", "string?", "null"),
        new("", "DayOfWeek?", "DayOfWeek.Monday"),
        new("", "List<int>", "[1, 2]"),
        new("", "(int Id, string Name)", "(1, \"a\")"),
        new("", "ReadOnlySpan<char>", "\"text\""),
        new("", "object", "1.5"),
        new("", "CancellationToken", "default(CancellationToken)"),
        new("ref ", "int", "ref State.Number"),
        new("in ", "long", "in State.Long"),
        new("out ", "int", "out State.Number")
    );

    private static readonly Gen<Result> AnyResult = Gen.OneOfConst<Result>(
        new("void", "", "success"),
        new("void", "throw new TimeoutException();", "failure"),
        new("bool", "return false;", "failure"),
        new("string?", "return \"done\";", "success"),
        new("(int, string)", "return (1, \"a\");", "success"),
        new("Task", "return Task.Delay(1);", "success"),
        new("Task<bool>", "return Task.FromResult(true);", "success"),
        new("Task<int>", "return Task.Run(int () => throw new TimeoutException());", "failure"),
        new("ValueTask", "return default;", "success"),
        new("ValueTask<bool>", "return new(Task.Run(() => false));", "failure")
    );

    private static readonly Gen<Case> AnyCase = Gen.Select(
        Gen.OneOfConst("class", "sealed class", "struct", "readonly struct", "record", "record struct"),
        Gen.Bool,
        Gen.Bool,
        Gen.Bool,
        Gen.OneOfConst("public", "public", "public static", "internal", "private", "private static"),
        Gen.Select(
            AnyParameter.Array[0, 8],
            Gen.Shuffle("id @event receiver audit Fields result it outcome exception".Split(' ')),
            (kinds, names) => kinds.Zip(names, (kind, name) => kind with { Name = name }).ToArray()
        ),
        AnyResult,
        Gen.Enum<Route>(),
        (container, isPartial, isGenericType, isGenericMethod, modifiers, parameters, result, route) =>
            new Case(container, isPartial, isGenericType, isGenericMethod, modifiers, parameters, result, route)
    );

    private enum Route
    {
        Direct,
        NamedArguments,
        Lambda,
        LocalFunction,
        Interface,
        Constrained,
        InterfaceDelegate,
        Delegate,
    }

    [Fact]
    public async Task A_call_is_refused_or_recorded_once_and_unchanged()
    {
        var random = new PCG(stream: 1, seed: 20260105);
        var cases = Enumerable
            .Range(0, Cases)
            .Select(index => (Name: $"Case{index}", Case: AnyCase.Generate(random, null, out _)))
            .ToList();
        var sources = cases.ToDictionary(entry => entry.Name, entry => entry.Case.Source(entry.Name));

        var errors = (await ProjectOf(sources.Values).AnalyzeAsync()).Where(finding =>
            finding.Severity == DiagnosticSeverity.Error
        );
        var refused = errors
            .Select(error =>
                error
                    .Location.SourceTree!.GetText()
                    .Lines[error.Location.GetLineSpan().StartLinePosition.Line]
                    .ToString()
                    .Split(' ')[1]
            )
            .ToHashSet();
        var accepted = cases.Where(entry => !refused.Contains(entry.Name)).ToList();
        var marked = ProjectOf(accepted.Select(entry => sources[entry.Name]));
        var audited = Execution.Load(await marked.EmitAsync());
        var plain = Execution.Load(
            await ProjectOf(accepted.Select(entry => sources[entry.Name].Replace(Mark, "", StringComparison.Ordinal)))
                .EmitAsync()
        );

        Assert.InRange(accepted.Count, Cases / 2, Cases - 10);
        Assert.DoesNotContain((await marked.CompileAsync()).GetDiagnostics(), diagnostic =>
            diagnostic is { Severity: >= DiagnosticSeverity.Warning, Id: not "CS1701" }
        );
        foreach (var (name, @case) in accepted)
        {
            using var capture = AuditCapture.Start();
            var (expected, actual) = (
                await (Task<string>)Execution.InvokeAsync(plain, $"{name}.State"),
                await (Task<string>)Execution.InvokeAsync(audited, $"{name}.State")
            );
            var outcomes = string.Join(',', capture.Records.Select(record => record["outcome"]));
            Assert.Equal((sources[name], expected, @case.Result.Outcome), (sources[name], actual, outcomes));
        }
    }

    private static TestProject ProjectOf(IEnumerable<string> sources) => TestProject.Of(string.Join('\n', sources));

    private sealed record Parameter(string Modifier, string Type, string Argument, string Name = "");

    private sealed record Result(string Type, string Statement, string Outcome);

    private sealed record Case(
        string Container,
        bool IsPartial,
        bool IsGenericType,
        bool IsGenericMethod,
        string Modifiers,
        Parameter[] Parameters,
        Result Result,
        Route Route
    )
    {
        /// <summary>One line, which starts with the namespace.</summary>
        public string Source(string name)
        {
            var hasInterface = Modifiers == "public" && Route >= Route.Interface;
            var (type, method) = (IsGenericType ? "Users<T>" : "Users", IsGenericMethod ? "Grant<string>" : "Grant");
            var header =
                $"{Result.Type} Grant{(IsGenericMethod ? "<U>" : "")}({string.Join(", ", Parameters.Select(p => $"{p.Modifier}{p.Type} {p.Name}"))}){(IsGenericMethod ? " where U : class" : "")}";
            var body = string.Concat(
                Parameters.Select(p =>
                    p.Modifier is "ref " or "out "
                        ? $"{p.Name} = State.Number + 1; "
                        : $"State.Trace += {(p.Type == "ReadOnlySpan<char>" ? p.Name + ".Length" : p.Name)}; "
                )
            );
            var isMutable =
                !Container.StartsWith("readonly", StringComparison.Ordinal)
                && !Modifiers.EndsWith("static", StringComparison.Ordinal);
            var arguments =
                Route == Route.NamedArguments
                    ? Parameters.AsEnumerable().Reverse().Select(p => $"{p.Name}: {p.Argument}")
                    : Parameters.Select(p => p.Argument);
            var (receiver, list) = (
                Modifiers.EndsWith("static", StringComparison.Ordinal) ? type : "users",
                $"({string.Join(", ", arguments)})"
            );
            var (setUp, call) = Route switch
            {
                Route.Lambda => ($"var call = () => {receiver}.{method}{list};", "call()"),
                Route.LocalFunction => ($"{Result.Type} Call() => {receiver}.{method}{list};", "Call()"),
                Route.Interface when hasInterface => ("", $"((IUsers)users).{method}{list}"),
                Route.Constrained when hasInterface => (
                    $"static {Result.Type} Call<V>(ref V target) where V : IUsers => target.{method}{list};",
                    "Call(ref users)"
                ),
                Route.InterfaceDelegate when hasInterface => ($"var call = ((IUsers)users).{method};", $"call{list}"),
                Route.Delegate => ($"var call = {receiver}.{method};", $"call{list}"),
                _ => ("", $"{receiver}.{method}{list}"),
            };
            var use = Result.Type switch
            {
                "void" => $"{call};",
                "Task" or "ValueTask" => $"await {call};",
                [.., '>'] => $"State.Trace += await {call};",
                _ => $"State.Trace += {call};",
            };
            var words = Container.Split(' ');
            var container = string.Join(
                ' ',
                words[0] is "sealed" or "readonly"
                    ? [words[0], IsPartial ? "partial" : "", words[1]]
                    : (string[])[IsPartial ? "partial" : "", .. words]
            );
            return string.Create(
                    CultureInfo.InvariantCulture,
                    $$"""
                    namespace {{name}} {
                    public interface IUsers { {{header}}; }
                    public {{container}} {{type}}{{(hasInterface ? " : IUsers" : "")}} {
                    public int Calls { get; {{(isMutable ? "set;" : "")}} }
                    {{Mark}} {{Modifiers}} {{header}} { {{body}} {{(
                        isMutable ? "Calls++;" : ""
                    )}} {{Result.Statement}} }
                    public static async Task<string> Run() { await Task.CompletedTask; var users = new {{type}}(); {{setUp}}
                    try { {{use}} } catch (TimeoutException) { State.Trace += "threw"; } return $"{State.Trace} {State.Number} {users.Calls}"; } }
                    public static class State { public static string Trace = ""; public static int Number = 1; public static long Long = 2;
                    public static Task<string> Run() => Users{{(IsGenericType ? "<int>" : "")}}.Run(); } }
                    """
                )
                .ReplaceLineEndings(" ");
        }
    }
}
