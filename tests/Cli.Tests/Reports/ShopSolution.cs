using System.Text.Json.Nodes;

namespace AuditGen.Cli.Tests.Reports;

/// <summary>Reports once on a solution that has a case of everything.</summary>
public sealed class ShopSolution : IAsyncLifetime, IDisposable
{
    // The generator's path leads nowhere, as in a clone that has not been built.
    private static readonly string WithAuditGen = $"""
        <PropertyGroup><InterceptorsNamespaces>AuditGen.Generated</InterceptorsNamespaces></PropertyGroup>
        <ItemGroup>
          <FrameworkReference Include="Microsoft.AspNetCore.App" />
          <Reference Include="{typeof(AuditEventAttribute).Assembly.Location}" />
          <Analyzer Include="unbuilt/AuditGen.Generator.dll" />
        </ItemGroup>
        """;

    public Folder Folder { get; } = new();

    public Outcome Outcome { get; private set; } = null!;

    public JsonNode Report { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Folder
            .With(
                "Shop.slnx",
                """
                <Solution>
                  <Project Path="Web/Web.csproj" />
                  <Project Path="Core/Core.csproj"><BuildType Solution="Release|*" Project="Shipping" /></Project>
                  <Project Path="Checks/Checks.csproj" />
                  <Project Path="Clone/AuditGen.AspNetCore.csproj" />
                  <Project Path="Legacy/Legacy.csproj"><Build Solution="Release|*" Project="false" /></Project>
                  <Project Path="Slow/Web.Tests.csproj" />
                  <Project Path="Native/Native.fsproj" />
                </Solution>
                """
            )
            .With(
                ".editorconfig",
                """
                root = true
                [*.cs]
                auditgen.mutators = Enrol
                [Old.cs]
                dotnet_diagnostic.AUDIT002.severity = none
                dotnet_diagnostic.AUDIT019.severity = none
                """
            )
            .With("Core/Core.csproj", Folder.Project(WithAuditGen, "net10.0;net10.0-windows"))
            .With(
                "Core/Old.cs",
                """public class Old { public void RevokeRole(string id) { } [AuditGen.AuditEvent("ACCOUNT_ARCHIVED")] public void Shelve() { } }"""
            )
            .With(
                "Core/Users.cs",
                """
                using AuditGen;
                using Microsoft.Extensions.Logging;
                public class User { public int Id { get; set; } public string Role { get; set; } public string PasswordHash { get; set; } } public interface IStore { void Save(User user); }
                public partial class Users(ILogger log, IStore store)
                {
                    [AuditEvent("PASSWORD_CHANGED", Action = "RESET", Level = LogLevel.Warning)] public void Rekey(User user, string newPassword) => Store(user, newPassword);
                    [AuditExempt("Runs once")] public void Seed(User user) => user.Role = "admin";
                    public void Promote(User user) { user.Role = "admin"; Promoted(user.Id); }
                    public void Demote(User user) { user.Role = "guest"; store.Save(user); }
                    public void Enrol() { }
                #pragma warning disable AUDIT002
                    public void Quiet(User user) { user.Role = "guest"; store.Save(user); }
                #pragma warning restore AUDIT002
                    [System.Diagnostics.CodeAnalysis.SuppressMessage("Security", "AUDIT002", Justification = "later")] public void Hushed(User user) { user.Role = "guest"; store.Save(user); }
                #if WINDOWS && SHIPPING
                    public void OnWindows(User user) { user.Role = "guest"; store.Save(user); }
                #endif
                    public void Trace(string apiKey)
                    {
                        log.LogInformation("Calling {Url}", $"/orders?key={apiKey}");
                    }
                    private static void Store(User user, string hash) => user.PasswordHash = hash;
                    [AuditEvent("ROLE_CHANGED")] public static partial void Promoted(int userId);
                }
                """
            )
            .With(
                "Web/Web.csproj",
                Folder.Project(
                    WithAuditGen
                        + """<ItemGroup><ProjectReference Include="../Core/Core.csproj;../Clone/AuditGen.AspNetCore.csproj" /></ItemGroup>""",
                    sdk: "Microsoft.NET.Sdk.Razor"
                )
            )
            .With(
                "Web/Front.cs",
                "public class Front(Users users) { public void SetRole(User user) => users.Demote(user); public void Tell() => Users.Promoted(1); }"
            )
            .With(
                "Web/Desk.cs",
                """
                using AuditGen;
                public class Desk
                {
                    public static void Start() => Hooks.AddAuditGen();
                    [AuditEvent("ACCOUNT_OPENED")] public void Open(string reason)
                    {
                        if (reason is null) return;
                        CurrentAudit.Set("ip", "");
                    }
                    public void Late(dynamic desk) => desk.Open("");
                    public void Bar(Member member) => member.TwoFactorEnabled = false;
                }
                public class Member { public int Id { get; set; } public string PasswordHash { get; set; } public bool TwoFactorEnabled { get; set; } }
                """
            )
            .With("Web/Staff.razor", "<p>Staff</p>\n@code {\n    void Raise(User user) => user.Role = \"admin\";\n}")
            .With(
                "Checks/Checks.csproj",
                Folder.Project("""<PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup>""")
            )
            .With("Clone/AuditGen.AspNetCore.csproj", Folder.Project())
            .With(
                "Clone/Hooks.cs",
                "public class Hooks { public void ChangePassword(string id) { } public static void AddAuditGen() { } }"
            )
            .With("Legacy/Legacy.csproj", "<Project")
            .With("Slow/Web.Tests.csproj", Folder.Project())
            .With("Checks/Fake.cs", "public class Fake { public void GrantRole(string id) { } }");
        await Folder.RestoreAsync("Web/Web.csproj");
        Outcome = await Folder.ReportAsync("", "--format", "json", "--min-coverage", "30", "-c", "Release");
        Assert.True(Outcome.Output.Length > 0, Outcome.Error);
        Report = JsonNode.Parse(Outcome.Output)!;
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => Folder.Dispose();
}
