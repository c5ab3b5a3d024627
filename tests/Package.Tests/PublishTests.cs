using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace AuditGen.Package.Tests;

[Collection(nameof(Feed))]
public partial class PublishTests(Feed feed)
{
    /// <summary>
    /// What the sample does not use: an interface slot, an accessor, generics, enums, objects and a declared event.
    /// </summary>
    private const string MoreRoutes = """
        using AuditGen;

        interface IStore<T> { ValueTask<bool> Save(T item, DayOfWeek day); }
        record User(Guid Id, string[] Roles);
        partial class Store : IStore<User>
        {
            [AuditEvent("SAVED")] public async ValueTask<bool> Save(User item, DayOfWeek day) { await Task.Yield(); Saved(1.5m); return Checker.Run(); }
            [AuditEvent("DECLARED")] static partial void Saved(decimal amount);
        }
        class Checker
        {
            public static bool Run() => Check(7);
            [AuditEvent("CHECKED")] private static bool Check(object value) => false;
        }
        """;

    /// <summary>Native AOT links with the machine's C compiler, which the SDK does not bring.</summary>
    public static TheoryData<string> Modes =>
        IsOnPath("clang") || IsOnPath("gcc") ? ["PublishTrimmed", "PublishAot"] : ["PublishTrimmed"];

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task The_published_sample_has_no_warning_and_the_same_records(string mode)
    {
        var solution = feed.NewConsumer();
        var properties =
            $"<{mode}>true</{mode}><UseAppHost>true</UseAppHost><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable><TrimmerSingleWarn>false</TrimmerSingleWarn>";
        solution.Project(
            "App",
            solution.Package(),
            MoreRoutes,
            properties + "<InvariantGlobalization>true</InvariantGlobalization>"
        );
        foreach (var file in Directory.GetFiles(Path.Combine(feed.Clone, "samples", "Quickstart"), "*.cs"))
        {
            var more = file.EndsWith("Program.cs", StringComparison.Ordinal)
                ? """await ((IStore<User>)new Store()).Save(new(Guid.Empty, ["A"]), DayOfWeek.Monday);"""
                : "";
            solution.Write($"App/{Path.GetFileName(file)}", await File.ReadAllTextAsync(file) + more);
        }

        (await solution.BuildAsync()).Succeeded();
        var expected = await solution.RunAsync();
        var publish = await Dotnet.RunAsync(
            solution.Folder,
            ["publish", "App", "-r", RuntimeInformation.RuntimeIdentifier, "-o", "out", "-tl:off"]
        );
        Assert.Empty(publish.Succeeded().Findings);

        using var published = Process.Start(
            new ProcessStartInfo(Path.Combine(solution.Folder, "out", "App")) { RedirectStandardError = true }
        )!;
        Assert.Equal(6, expected.Records.Count);
        Assert.Equal(
            Timestamp().Replace(expected.Error, ""),
            Timestamp().Replace(await published.StandardError.ReadToEndAsync(), "")
        );
    }

    private static bool IsOnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));

    [GeneratedRegex("\"timestamp\":\"[^\"]+\"")]
    private static partial Regex Timestamp();
}
