using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Analyzers.Tests.ThinRecords;

public class HalfTypedCodeTests
{
    private const string Source = """
        public enum GrantResult { Ok, Denied }
        public abstract record Outcome<T> { public record Done(T Value) : Outcome<T>; public record Failure : Outcome<T>; }
        public class Staff(IStore store) : ControllerBase
        {
            [AuditEvent("ROLE_CHANGED")] internal IActionResult Grant(Form form)
            {
                if (store.Find(form.Who) is not { } member || !store.CanManage(1)) return Ok(new { success = true });
                CurrentAudit.Set("reason", form.Level);
                switch (member.Id) { case 1: return NoContent(); }
                try { store.Put(member.Id, ""); } catch (Exception error) when (error.Data.Count > 0) { }
                return Ok(GrantResult.Ok);
            }
            [AuditEvent("ROLE_CHANGED")] internal Task<(Outcome<T> Result, string? Error)?> Try<T>(int id) where T : class =>
                id switch { 0 => Task.FromResult<(Outcome<T>, string?)?>(null), _ => throw new() };
        }
        """;

    [Fact]
    public async Task Nothing_crashes_when_tokens_are_missing()
    {
        var tokens = CSharpSyntaxTree.ParseText(Source).GetRoot().DescendantTokens().ToList();
        var cuts = Gen.Select(Gen.Int[0, tokens.Count - 4], Gen.Int[0, 3])
            .Array[12]
            .Single(_ => true, seed: "0N0XIzNsQ0O2");
        foreach (var (first, more) in cuts)
        {
            var start = tokens[first].SpanStart;
            var project = Advice.Project(Source.Remove(start, tokens[first + more].Span.End - start));

            // This throws if an analyzer crashes. A generator that does writes nothing.
            await project.AnalyzeBrokenCodeAsync();
            var generated = await project.Project.GetSourceGeneratedDocumentsAsync();
            Assert.Contains(generated, document =>
                document.HintName.EndsWith(".AuditGen.g.cs", StringComparison.Ordinal)
            );
        }
    }
}
