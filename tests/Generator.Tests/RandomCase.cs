using CsCheck;

namespace AuditGen.Generator.Tests;

/// <summary>A program of one line with one marked method of any signature, and one way into it.</summary>
internal sealed record RandomCase(
    RandomCase.Owner Type,
    RandomCase.Method Marked,
    RandomCase.Rival Overload,
    RandomCase.Route Way
)
{
    public const string Mark = """[AuditEvent("E")]""";

    /// <summary>What the marked body adds to the trace each time that it runs.</summary>
    public const string Ran = "<ran>";

    public const string Attributes = """
        [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
        public sealed class NoteAttribute(params object?[] values) : Attribute { public object?[] Values => values; public Type? Kind { get; set; } }
        """;

    private const string Priority = "System.Runtime.CompilerServices.OverloadResolutionPriority";

    private static readonly Gen<Parameter> AnyParameter = Gen.OneOfConst<Parameter>(
        new("", "int", "7", "-3"),
        new("", "string", "\"id\"", "\"a\\\"b\""),
        new("", "string?", "null", "null"),
        new("", "decimal", "2m", "1.50m"),
        new("", "float?", "2f", "0.1f"),
        new("", "DayOfWeek?", "DayOfWeek.Monday", "DayOfWeek.Friday"),
        new("", "List<string?>", "[null]", "null!"),
        new("", "(int Id, string? Name)", "(1, \"a\")", "default"),
        new("", "ReadOnlySpan<char>", "\"text\"", "default"),
        new("", "object", "1.5", "null!"),
        new("", "CancellationToken", "default(CancellationToken)", "default"),
        new("ref ", "int", "ref State.Number"),
        new("in ", "long", "in State.Long"),
        new("out ", "int", "out State.Number")
    );

    private static readonly Gen<string> AnyParameterAttribute = Gen.OneOfConst(
        "",
        "",
        "[Note] ",
        "[Note(1L, 'x', DayOfWeek.Sunday, new[] { 0.5 }, Kind = typeof(List<>)), Note(null, \"\\n\")] ",
        "[System.ComponentModel.DataAnnotations.DeniedValues(\"ROOT\")] ",
        "[System.Diagnostics.CodeAnalysis.DisallowNull] "
    );

    private static readonly Gen<string> AnyMethodAttribute = Gen.OneOfConst(
        "",
        "[Note((byte)2)]",
        "[return: Note(\"result\")]",
        "[System.Diagnostics.DebuggerStepThrough, System.ComponentModel.Description(\"*/\")]",
        "[System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]"
    );

    private static readonly Gen<Result> AnyResult = Gen.OneOfConst<Result>(
        new("void", "", "success"),
        new("void", "throw new TimeoutException();", "failure"),
        new("bool", "return false;", "failure"),
        new("string?", "return \"done\";", "success"),
        new("(int, string)", "return (1, \"a\");", "success"),
        new("Task", "return Task.Delay(1);", "success"),
        new("Task<bool>", "return Task.FromResult(true);", "success"),
        new("Task<string?>", "return Task.Run(string? () => throw new TimeoutException());", "failure"),
        new("ValueTask", "return default;", "success"),
        new("ValueTask<bool>", "return new(Task.Run(() => false));", "failure")
    );

    private static readonly Gen<Parameter[]> AnyParameters = Gen.Select(
        Gen.Select(AnyParameter, AnyParameterAttribute, (kind, attribute) => kind with { Attribute = attribute }).Array[
            0,
            8
        ],
        Gen.Shuffle(
            "id @event receiver audit Event result it outcome exception arguments page AuditCall @var".Split(' ')
        ),
        (kinds, names) => kinds.Zip(names, (kind, name) => kind with { Name = name }).ToArray()
    );

    private static readonly Gen<Owner> AnyOwner = Gen.Select(
        Gen.OneOfConst(
            "{0} class",
            "sealed {0} class",
            "{0} struct",
            "readonly {0} struct",
            "{0} record",
            "{0} record struct"
        ),
        Gen.Int[0, 3],
        Gen.Bool,
        (kind, chance, isGeneric) =>
            new Owner(kind.Replace("{0}", chance > 0 ? "partial" : "", StringComparison.Ordinal), isGeneric)
    );

    private static readonly Gen<Method> AnyMethod = Gen.Select(
        AnyMethodAttribute,
        Gen.OneOfConst("public", "public", "public", "public static", "internal", "private", "private static"),
        Gen.Bool,
        AnyParameters,
        Gen.Bool,
        AnyResult,
        (attribute, modifiers, isGeneric, parameters, hasDefaults, result) =>
            new Method(attribute, modifiers, isGeneric, parameters, hasDefaults, result)
    );

    public enum Route
    {
        Direct,
        NamedArguments,
        Lambda,
        LocalFunction,
        Delegate,
        Interface,
        Constrained,
        InterfaceDelegate,
    }

    /// <summary>A second method of the same name, with one more parameter that is optional.</summary>
    public enum Rival
    {
        None,
        Equal,
        Preferred,
        Avoided,
    }

    public static Gen<RandomCase> Any { get; } =
        Gen.Select(
            AnyOwner,
            AnyMethod,
            Gen.OneOfConst(Rival.None, Rival.None, Rival.None, Rival.Equal, Rival.Preferred, Rival.Avoided),
            Gen.Enum<Route>(),
            (owner, method, rival, route) =>
                new RandomCase(owner, method, route == Route.Delegate ? Rival.None : rival, route)
        );

    public bool HasInterface => Marked.Modifiers == "public" && Way >= Route.Interface;

    private bool IsStatic => Marked.Modifiers.EndsWith("static", StringComparison.Ordinal);

    private string TypeName => Type.IsGeneric ? "Users<T>" : "Users";

    /// <summary>One line, which starts with the namespace.</summary>
    public string Source(string name)
    {
        var isMutable = !Type.Kind.StartsWith("readonly", StringComparison.Ordinal) && !IsStatic;
        var body = string.Concat(Marked.Parameters.Select(parameter => parameter.Use)) + (isMutable ? "Calls++;" : "");
        var (setUp, call) = CallOfMarked();
        var use = Marked.Result.Type switch
        {
            "void" => $"{call};",
            "Task" or "ValueTask" => $"await {call};",
            [.., '>'] => $"var value = await {call}; State.Trace += value;",
            _ => $"var value = {call}; State.Trace += value;",
        };
        var source = $$"""
            namespace {{name}} {
            public interface IUsers { {{Marked.Header(
                Marked.Parameters.Select(parameter =>
                    $"{parameter.Modifier}{parameter.Type} other{parameter.Name.TrimStart('@')}"
                )
            )}}; }
            public {{Type.Kind}} {{TypeName}}{{(HasInterface ? " : IUsers" : "")}} {
            public int Calls { get; {{(isMutable ? "set;" : "")}} }
            {{Mark}} {{Marked.Attribute}} {{Marked.Modifiers}} {{Marked.Header(
                Marked.Declarations()
            )}} { State.Trace += "{{Ran}}"; {{body}} {{Marked.Result.Statement}} }
            {{RivalMethod(body)}}
            public static async Task<string> Run() { await Task.CompletedTask; var users = new {{TypeName}}(); {{setUp}}
            try { {{use}} } catch (TimeoutException) { State.Trace += "threw"; } return $"{State.Trace} {State.Number} {users.Calls}"; } }
            public static class State { public static string Trace = ""; public static int Number = 1; public static long Long = 2;
            public static Type Subject => typeof(Users{{(Type.IsGeneric ? "<int>" : "")}});
            public static Task<string> Run() => Users{{(Type.IsGeneric ? "<int>" : "")}}.Run(); } }
            """;
        return source.ReplaceLineEndings(" ");
    }

    private string RivalMethod(string body)
    {
        var header = Marked.Header(Marked.Declarations().Append("int extra = 0"));
        var method =
            $$"""{{Marked.Modifiers}} {{header}} { State.Trace += "<rival>"; {{body}} {{Marked.Result.Statement}} }""";
        return Overload switch
        {
            Rival.None => "",
            Rival.Equal => method,
            _ => $"[{Priority}({(Overload == Rival.Preferred ? 1 : -1)})] {method}",
        };
    }

    private (string SetUp, string Call) CallOfMarked()
    {
        var arguments =
            Way == Route.NamedArguments
                ? Enumerable.Reverse(Marked.Parameters).Select(parameter => $"{parameter.Name}: {parameter.Argument}")
                : Marked.Parameters.Select(parameter => parameter.Argument);
        var list = $"({string.Join(", ", arguments)})";
        var method = Marked.IsGeneric ? "Grant<string>" : "Grant";
        var member = $"{(IsStatic ? TypeName : "users")}.{method}";
        var result = Marked.Result.Type;
        return Way switch
        {
            Route.Lambda => ($"var call = () => {member}{list};", "call()"),
            Route.LocalFunction => ($"{result} Call() => {member}{list};", "Call()"),
            Route.Delegate => ($"var call = {member};", $"call{list}"),
            Route.Interface when HasInterface => ("", $"((IUsers)users).{method}{list}"),
            Route.Constrained when HasInterface => (
                $"static {result} Call<V>(ref V target) where V : IUsers => target.{method}{list};",
                "Call(ref users)"
            ),
            Route.InterfaceDelegate when HasInterface => ($"var call = ((IUsers)users).{method};", $"call{list}"),
            _ => ("", member + list),
        };
    }

    public sealed record Owner(string Kind, bool IsGeneric);

    public sealed record Result(string Type, string Statement, string Outcome);

    public sealed record Parameter(string Modifier, string Type, string Argument, string? Default = null)
    {
        public string Name { get; init; } = "";

        public string Attribute { get; init; } = "";

        public string Use =>
            Modifier is "ref " or "out "
                ? $"{Name} = State.Number + 1; "
                : $"State.Trace += {Name}{(Type == "ReadOnlySpan<char>" ? ".Length" : "")}; ";
    }

    public sealed record Method(
        string Attribute,
        string Modifiers,
        bool IsGeneric,
        Parameter[] Parameters,
        bool HasDefaults,
        Result Result
    )
    {
        public string Header(IEnumerable<string> parameters)
        {
            var list = string.Join(", ", parameters);
            return IsGeneric ? $"{Result.Type} Grant<U>({list}) where U : class" : $"{Result.Type} Grant({list})";
        }

        public IEnumerable<string> Declarations() =>
            Parameters.Select(
                (parameter, index) =>
                {
                    var isOptional = HasDefaults && Parameters.Skip(index).All(later => later.Default is not null);
                    var value = isOptional ? $" = {parameter.Default}" : "";
                    return $"{parameter.Attribute}{parameter.Modifier}{parameter.Type} {parameter.Name}{value}";
                }
            );
    }
}
