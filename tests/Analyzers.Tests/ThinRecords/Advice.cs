namespace AuditGen.Analyzers.Tests.ThinRecords;

internal static class Advice
{
    private const string Marker = "// !";

    private const string Types = """
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.AspNetCore.Identity;
        global using Microsoft.AspNetCore.Mvc;
        global using Microsoft.EntityFrameworkCore;
        public record Member(int Id, string Name, bool IsAdmin = false, string? Email = null);
        public record Form(string Who, string Level, string Role = "");
        public record Result(bool IsSuccess, string? Error = null) { public static Result Ok() => new(true); public static Result Fail() => new(false); }
        public interface IStore
        {
            Member? Find(string name);
            Member Get(string name);
            Member? Update(int id);
            string? FindRole(int id);
            bool Holds(int id, string role);
            bool CanManage(int id);
            bool TryPut(int id);
            Result Validate(int id);
            void Put(int id, string role);
            Task SaveAsync();
            void SendMail(string to);
        }
        """;

    public static TestProject Project(string source) => TestProject.Of(source).WithFile("Types.cs", Types);

    /// <summary>
    /// Asserts that the rule is reported on the lines that end in <c>// !</c>, once each, and on no others.
    /// </summary>
    public static async Task AssertMarkedLinesAsync(this TestProject project, string id)
    {
        var lines = (await project.ReadAsync())
            .Split('\n')
            .Select((line, index) => $"{index + 1}: {line.Trim()}")
            .ToList();
        var reported = (await project.AnalyzeAsync())
            .Where(finding => finding.Id == id)
            .Select(finding => lines[finding.Location.GetLineSpan().StartLinePosition.Line])
            .ToList();
        var marked = lines.Where(line => line.EndsWith(Marker, StringComparison.Ordinal)).ToList();

        var faults = marked
            .Except(reported)
            .Select(line => $"missed {line}")
            .Concat(reported.Except(marked).Select(line => $"false alarm {line}"));
        Assert.True(marked.SequenceEqual(reported), string.Join('\n', faults));
    }
}
