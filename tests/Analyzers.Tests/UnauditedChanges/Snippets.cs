using System.Collections.Immutable;
using System.Globalization;
using AuditGen.Analyzers.UnauditedChanges;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

/// <summary>
/// Runs AUDIT002 or AUDIT018 on code in which each line that must have a finding ends in
/// <c>// finds: part of the message</c>.
/// </summary>
internal static class Snippets
{
    public const string Id = "AUDIT002";
    public const string AdviceId = "AUDIT018";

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

    private const string Accounts = """
        public enum Presence { Online, Away }
        public enum AccountState { Active, Suspended }
        public partial class Customer
        {
            public string? TotpSecret { get; set; }
            public string UserName { get; set; } = "";
            public string? GoogleId { get; set; }
            public DateTime? LockedUntil { get; set; }
            public DateTime LastLoginAt { get; set; }
            public bool IsDeleted { get; set; }
            public bool EmailConfirmed { get; set; }
            public AccountState Status { get; set; }
            public List<ApiKey> ApiKeys { get; } = [];
        }

        public class ApiKey { public DateTime? RevokedAt { get; set; } public DateTime LastUsedAt { get; set; } }
        public class AppUser { public string Status { get; set; } = ""; public List<IdentityUserLogin<int>> Logins { get; } = []; }
        public class ChatUser { public Presence Status { get; set; } }
        public class Employee { public int Id { get; set; } public string Email { get; set; } = ""; public bool IsActive { get; set; } }
        public class Account { public int Id { get; set; } public decimal Balance { get; set; } public bool IsLocked { get; set; } }
        public record ProjectUser(int ProjectId, int UserId);
        """;

    /// <summary>A project with the source, and a small shop's entities for it to work on.</summary>
    public static TestProject InShop(string source) => TestProject.Of(source).WithFile("Shop.cs", Shop);

    /// <summary>The project as it is with one of AuditGen's other packages installed.</summary>
    public static TestProject WithPackage(this TestProject project, string name) =>
        project.WithReference(CSharpCompilation.Create(name).ToMetadataReference());

    public static async Task<List<Diagnostic>> FindingsAsync(this TestProject project, string id = Id) =>
        [.. (await project.AnalyzeAsync(await project.CompileAsync())).Where(finding => finding.Id == id)];

    public static string Message(this Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);

    public static Task VerifyAsync(string source) => InShop(source).VerifyAsync();

    /// <summary>The same for AUDIT018, with more that secures an account.</summary>
    public static Task AdviseAsync(string source) =>
        InShop(source).WithFile("Accounts.cs", Accounts).VerifyAsync(id: AdviceId);

    /// <summary>Checks the findings against the markers, and that the text screens have hidden none.</summary>
    public static async Task VerifyAsync(this TestProject project, bool compiles = true, string id = Id)
    {
        var compilation = await project.CompileAsync();
        if (compiles)
        {
            Assert.Empty(compilation.GetDiagnostics().Where(error => error.Severity == DiagnosticSeverity.Error));
        }

        var findings = await project.AnalyzeAsync(compilation);
        var faults = await project.FaultsAsync(findings.Where(finding => finding.Id == id));
        Assert.True(faults.Count == 0, string.Join('\n', faults));

        var unscreened = await project.AnalyzeAsync(compilation.WithScreensOpen());
        Assert.Equal(unscreened.Select(Describe), findings.Select(Describe));
    }

    private static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(
        this TestProject project,
        Compilation compilation
    )
    {
        var findings = await compilation
            .WithAnalyzers([new UnauditedChangeAnalyzer()], project.Project.AnalyzerOptions)
            .GetAnalyzerDiagnosticsAsync();
        Assert.Empty(findings.Where(finding => finding.Id == "AD0001").Select(crash => crash.Descriptor.Description));
        return [.. findings.OrderBy(PlaceOf).ThenBy(finding => finding.Location.SourceSpan.Start)];
    }

    private static async Task<List<string>> FaultsAsync(this TestProject project, IEnumerable<Diagnostic> findings)
    {
        var messagesByLine = findings.ToLookup(PlaceOf, Message);
        var faults = new List<string>();
        foreach (var document in project.Project.Documents)
        {
            foreach (var line in (await document.GetTextAsync()).Lines)
            {
                var expected = line.ToString().Split(Marker).ElementAtOrDefault(1);
                var messages = messagesByLine[(document.Name, line.LineNumber)].ToList();
                if (!Match(messages, expected))
                {
                    faults.Add(
                        $"{line.ToString().Trim()}\n    gave: {string.Join(" | ", messages.DefaultIfEmpty("nothing"))}"
                    );
                }
            }
        }

        return faults;
    }

    private static bool Match(List<string> messages, string? expected) =>
        expected is null
            ? messages is []
            : messages is [var message] && message.Contains(expected, StringComparison.Ordinal);

    private static (string File, int Line) PlaceOf(Diagnostic finding) =>
        (
            Path.GetFileName(finding.Location.SourceTree!.FilePath),
            finding.Location.GetLineSpan().StartLinePosition.Line
        );

    private static string Describe(Diagnostic finding) => $"{PlaceOf(finding)} {finding.Message()}";
}
