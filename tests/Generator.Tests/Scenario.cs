namespace AuditGen.Generator.Tests;

internal static class Scenario
{
    /// <summary>
    /// A project that runs the statements. In them, <c>Check(condition)</c> throws if the code did not behave as it
    /// would unmarked.
    /// </summary>
    public static TestProject Of(string declarations, string statements) =>
        TestProject.Of(
            $$"""
            {{declarations}}

            public static class Scenario
            {
                public static async Task Run()
                {
                    await Task.CompletedTask;
                    {{statements}}
                }

                public static void Check(bool holds, [System.Runtime.CompilerServices.CallerArgumentExpression("holds")] string text = "")
                {
                    if (!holds) throw new InvalidOperationException("Does not hold: " + text);
                }
            }
            """
        );

    public static async Task<string> RunAsync(string declarations, string statements) =>
        (await Of(declarations, statements).RunAsync()).Summary();
}
