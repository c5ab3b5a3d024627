using AuditGen.Stores;
using static AuditGen.AuditChangeAction;
using static AuditGen.AuditChangeKind;
using static AuditGen.Runtime.Tests.Work;

namespace AuditGen.Runtime.Tests;

public sealed class ChangeTests : IDisposable
{
    private readonly AuditCapture _audit = AuditCapture.Start();

    public ChangeTests() => AuditStore.Observe();

    public void Dispose() => _audit.Dispose();

    [Fact]
    public void Changes_are_an_array_of_objects_without_the_values_of_secrets()
    {
        AuditChange[] changes =
        [
            new(UserName, Changed, "u1", Old: "a\"\n", New: "b"),
            new(Permission, Removed, Role: "Admin", Old: "can=edit"),
            new(Password, Changed, "u1", Old: "hash-1", New: "hash-2"),
            new(ApiKey, Added, "u1", New: "key-1"),
        ];
        Run(() => AuditStore.Report(changes, transaction: null));

        var record = Assert.Single(_audit.Records);
        Assert.Equal(
            """[{"kind":"user_name","action":"CHANGED","user_id":"u1","old":"a\"\n","new":"b"},"""
                + """{"kind":"permission","action":"REMOVED","role":"Admin","old":"can=edit"},"""
                + """{"kind":"password","action":"CHANGED","user_id":"u1"},"""
                + """{"kind":"api_key","action":"ADDED","user_id":"u1"}]""",
            record.Raw("changes")
        );
        Assert.Null(record["user_id"]);
    }

    [Fact]
    public void A_logger_gets_changes_as_structure_that_prints_as_json()
    {
        using var provider = new MemoryProvider();
        using var connection = AuditLog.Connect(provider.Factory);
        Run(() => Save("Admin"));

        const string Json = """[{"kind":"role","action":"ADDED","user_id":"u1","new":"Admin"}]""";
        var entry = Assert.Single(provider.Entries);
        var changes = entry.State.Single(property => property.Key == "changes").Value;
        Assert.Equal(
            "Admin",
            Assert.Single(Assert.IsAssignableFrom<IEnumerable<Dictionary<string, string>>>(changes))["new"]
        );
        Assert.Equal(Json, $"{changes}");
        Assert.EndsWith($"changes={Json}", entry.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_record_that_names_nobody_takes_the_user_of_its_changes()
    {
        For("given", () => Save("Admin"));
        For(null, () => Save("Admin"));

        Assert.Equal(["OUTER success given [Admin]", "OUTER success u1 [Admin]"], _audit.Told());
    }

    [Fact]
    public void Unclaimed_changes_get_a_record_for_each_user_unless_the_trail_turns_that_off()
    {
        AuditChange[] changes = [Grant("A"), Grant("B", "u2"), Grant("C")];
        AuditStore.Report(changes, transaction: null);
        using var scope = new AuditTrail(new MemorySink()) { RecordUnclaimedChanges = false }.BeginScope();
        AuditStore.Report(changes, transaction: null);

        Assert.Equal(["ACCOUNT_CHANGED success u1 [A C]", "ACCOUNT_CHANGED success u2 [B]"], _audit.Told());
    }

    [Fact]
    public void Changes_past_the_limit_go_on_in_further_records_whatever_the_option()
    {
        var roles = Enumerable.Range(0, 250).Select(number => $"R{number}").ToList();
        using var scope = new AuditTrail(new MemorySink()) { RecordUnclaimedChanges = false }.BeginScope();
        Run(() => roles.ForEach(role => Save(role)));

        Assert.Equal(
            [("OUTER", 100), ("ACCOUNT_CHANGED", 100), ("ACCOUNT_CHANGED", 50)],
            _audit.Records.Select(record => (record.EventType, record.Changes.Count))
        );
        Assert.Equal(roles, _audit.Records.SelectMany(record => record.Changes).Select(change => change.New));
        Assert.All(_audit.Records, record =>
            Assert.Equal(("Work.Run", "u1"), (record["operation"], record["user_id"]))
        );
    }

    [Fact]
    public void A_trail_can_keep_email_addresses_out()
    {
        using var scope = new AuditTrail(new MemorySink()) { RecordEmailAddresses = false }.BeginScope();
        Invite(new("ada@example.com"));
        AuditStore.Report(
            [
                new(Email, Changed, "u1", Old: "a@example.com", New: "b"),
                new(UserName, Changed, "u1", Old: "a@example.com", New: "ada"),
            ],
            transaction: null
        );

        Assert.Equal("null", _audit.Records[0].Raw("email"));
        Assert.Equal([new(Email, Changed, "u1"), new(UserName, Changed, "u1", New: "ada")], _audit.Records[1].Changes);
    }

    [Fact]
    public void WhenChanged_records_only_a_call_that_has_a_change_or_fails()
    {
        WhenChanged(() => AuditStore.Report([], transaction: null));
        WhenChanged(() => Save("Admin"));
        Assert.Throws<TimeoutException>(() => WhenChanged(() => throw new TimeoutException()));

        Assert.Equal(["OUTER success u1 [Admin]", "OUTER failure TimeoutException"], _audit.Told());
    }

    [Fact]
    public void An_operation_and_its_store_report_a_change_once_in_the_words_of_the_operation()
    {
        var transaction = new AuditTransaction();
        using (var operation = AuditStore.BeginOperation())
        {
            AuditStore.Report([Grant("Other"), Grant("role-id-7"), new(Password, Changed, "u1")], transaction);
            operation.Report(Grant("Other"));
            operation.Report(Grant("Admin"));
            operation.Dismiss(Password, "u1");
        }

        Assert.Empty(_audit.Records);
        transaction.Commit();
        Assert.Equal(["ACCOUNT_CHANGED success u1 [Other Admin]"], _audit.Told());
    }

    [Fact]
    public void An_operation_does_not_repeat_what_a_marked_call_inside_it_recorded()
    {
        using (var operation = AuditStore.BeginOperation())
        {
            RunInner(() => Save("Admin"));
            operation.Report(Grant("Admin"));
        }

        Assert.Equal(["INNER success u1 [Admin]"], _audit.Told());
    }

    [Fact]
    public void A_refusal_fails_each_call_around_it_that_changed_nothing()
    {
        Run(() => RunInner(Refuse));
        Run(() =>
        {
            RunInner(() => Save("Admin"));
            Refuse();
        });
        Ask(() =>
        {
            Save("Editor");
            Refuse();
            return false;
        });

        Assert.Equal(
            [
                "INNER failure TooShort,NoDigit u7",
                "OUTER failure TooShort,NoDigit u7",
                "INNER success u1 [Admin]",
                "OUTER success u7",
                "OUTER failure TooShort,NoDigit u1 [Editor]",
            ],
            _audit.Told()
        );

        static void Refuse()
        {
            using var operation = AuditStore.BeginOperation();
            operation.Refuse("TooShort,NoDigit", "u7");
            Assert.True(operation.Refuse("TooShort", "u7"));
        }
    }

    [Fact]
    public void A_parameter_named_changes_keeps_its_value_beside_them()
    {
        Apply(changes: 3);

        var record = Assert.Single(_audit.Records);
        Assert.Equal(3, record["arg_changes"]);
        Assert.Single(record.Changes);
    }

    [AuditEvent("INVITED")]
    private static void Invite(Invitation invitation) { }

    [AuditEvent("OUTER")]
    private static void Apply(int changes) => Save("Admin");

    internal sealed record Invitation(string Email);
}
