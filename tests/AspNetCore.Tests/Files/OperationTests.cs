using System.Runtime.Versioning;
using System.Transactions;

namespace AuditGen.AspNetCore.Tests.Files;

public sealed class OperationTests : WebTest
{
    [Fact]
    public async Task The_health_check_recovers_with_no_record_once_the_directory_can_be_made()
    {
        File.WriteAllText(Scratch.Logs, "in the way");
        Builder.AddAuditGen().Services.AddHealthChecks();
        App.MapHealthChecks("/health");
        var client = await StartAsync();
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await client.VisitAsync("/health"));

        File.Delete(Scratch.Logs);

        Assert.Equal("Degraded", await client.GetStringAsync("/health"));
        Assert.Empty(Scratch.FileNames);
    }

    [Fact]
    public async Task A_bad_key_stops_start_up_with_the_settings_name_and_is_never_printed()
    {
        Builder.Configuration["AuditGen:File:Key"] = "hunter2!";
        Builder.AddAuditGen();

        var error = await Assert.ThrowsAsync<ArgumentException>(() => App.StartAsync());

        Assert.StartsWith("AuditGen:File:Key is not base64", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "hunter2",
            $"{error} {string.Join(' ', Log.Entries)} {Scratch.Error}",
            StringComparison.Ordinal
        );
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_directory_above_that_keeps_the_group_out_is_named_once_and_left_as_it_is()
    {
        var mode = File.GetUnixFileMode(Scratch.Root);
        using var loggers = new LoggerFactory([Log]);

        using (AuditFile.Connect(new AuditFileOptions { Directory = Scratch.Logs, AllowGroupRead = true }, loggers))
        {
            Roles.Grant("bob");
        }

        Assert.Contains(
            $"the mode of {Scratch.Root}. ",
            Assert.Single(Log.Complaints, text => text.Contains("AllowGroupRead")),
            StringComparison.Ordinal
        );
        Assert.Equal(mode, File.GetUnixFileMode(Scratch.Root));
    }

    [Fact]
    public void A_record_that_still_waits_for_a_commit_is_written_before_the_stop()
    {
        var connection = AuditFile.Connect(new AuditFileOptions { Directory = Scratch.Logs });
        using (new TransactionScope())
        {
            Roles.Grant("bob");
            connection.Dispose();
        }

        Assert.Equal(
            ["AUDIT_STARTED", "ROLE_CHANGED outcome", "AUDIT_STOPPED"],
            Scratch.Records.Select(record => record.Show("unread_fields"))
        );
    }

    [Fact]
    public void A_worker_can_set_up_its_trail()
    {
        var options = new AuditFileOptions { Directory = Scratch.Logs };

        using (AuditFile.Connect(options, loggerFactory: null, trail => trail.RecordUnclaimedChanges = false))
        {
            Stores.AuditStore.Report(
                [new(AuditChangeKind.Role, AuditChangeAction.Added, "bob", New: "Admin")],
                transaction: null
            );
        }

        Assert.Equal(["AUDIT_STARTED", "AUDIT_STOPPED"], Scratch.Records.Select(record => record.Type));
    }
}
