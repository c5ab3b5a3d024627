using System.Globalization;
using Microsoft.CodeAnalysis;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

/// <summary>Runs AUDIT002 on code in which each line that must have a finding ends in <c>// finds: part of the message</c>.</summary>
internal static class Snippets
{
    public const string Id = "AUDIT002";

    private const string Marker = "// finds: ";

    private const string Shop = """
        global using System.Security.Claims;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Identity;
        global using Microsoft.AspNetCore.Mvc;
        global using Microsoft.EntityFrameworkCore;
        global using Microsoft.Extensions.DependencyInjection;
        global using Logins = Microsoft.AspNetCore.Identity.UserManager<Microsoft.AspNetCore.Identity.IdentityUser>;

        public enum Standing { Guest, Regular, StoreAdmin }

        public partial class Customer
        {
            public int Id { get; set; }
            public string Email { get; set; } = "";
            public string? HashedPassword { get; set; }
            public string Salt { get; set; } = "";
            public bool IsSuperUser { get; set; }
            public bool MustChangePassword { get; set; }
            public Standing Kind { get; set; }
            public int RoleId { get; set; }
            public HashSet<string> Permissions { get; set; } = [];
        }

        public class CustomerRoleMapping { public int CustomerId { get; set; } public int RoleId { get; set; } }

        public class ShopContext : DbContext
        {
            public DbSet<Customer> Customers => Set<Customer>();
            public DbSet<CustomerRoleMapping> Links => Set<CustomerRoleMapping>();
        }
        """;

    /// <summary>A project with the source, and a small shop's entities for it to work on.</summary>
    public static TestProject InShop(string source) => TestProject.Of(source).WithFile("Shop.cs", Shop);

    public static async Task<List<Diagnostic>> FindingsAsync(this TestProject project) =>
        [.. (await project.AnalyzeBrokenCodeAsync()).Where(finding => finding.Id == Id)];

    public static string Message(this Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);

    public static Task VerifyAsync(string source) => InShop(source).VerifyAsync();

    public static async Task VerifyAsync(this TestProject project, bool compiles = true)
    {
        var findings = (compiles ? await project.AnalyzeAsync() : await project.AnalyzeBrokenCodeAsync())
            .Where(finding => finding.Id == Id)
            .ToLookup(finding =>
                (
                    Path.GetFileName(finding.Location.SourceTree!.FilePath),
                    finding.Location.GetLineSpan().StartLinePosition.Line
                )
            );
        var faults = new List<string>();
        foreach (var document in project.Project.Documents)
        {
            foreach (var line in (await document.GetTextAsync()).Lines)
            {
                var expected = line.ToString().Split(Marker).ElementAtOrDefault(1);
                var messages = findings[(document.Name, line.LineNumber)].Select(Message).ToList();
                if (
                    expected is null
                        ? messages.Count > 0
                        : messages is not [var message] || !message.Contains(expected, StringComparison.Ordinal)
                )
                {
                    faults.Add(
                        $"{line.ToString().Trim()}\n    gave: {string.Join(" | ", messages.DefaultIfEmpty("nothing"))}"
                    );
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
