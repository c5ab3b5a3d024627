using System.Text.Json.Nodes;
using AuditGen.Cli.Tests.Trail.Support;

namespace AuditGen.Cli.Tests.Trail;

public sealed class SiemTests : TrailTest
{
    private const string Grant = """
        `action`:`GRANTED`,`operation`:`Users.Grant`,`trace_id`:`t1`,`actor_id`:`ann`,`impersonator_id`:`root`,
        `tenant_id`:`acme`,`ip_address`:`10.0.0.1`,`user_agent`:`curl`,`session_id_hash`:`00ff`,
        `request_uri`:`/roles`,`request_method`:`POST`,`user_id`:7,`days`:3,
        `changes`:[{`kind`:`role`,`action`:`ADDED`,`user_id`:`7`,`new`:`Admin`}],`chain_seq`:2,`chain_hash`:`abc`
        """;

    [Theory]
    [InlineData("AUTH_LOGIN_SUCCESS", "", 300201, "authentication start")]
    [InlineData("AUTH_LOGIN_FAILURE", "", 300201, "authentication start")]
    [InlineData("SESSION_CREATED", "", 300299, "session start")]
    [InlineData("SESSION_DESTROYED", "", 300202, "session end")]
    [InlineData("AUTH_ACCESS_DENIED", "`request_method`:`DELETE`", 600304, "api access denied")]
    [InlineData("AUDIT_STARTED", "", 600203, "process start")]
    [InlineData("AUDIT_STOPPED", "", 600204, "process end")]
    [InlineData("PASSWORD_CHANGED", "", 300103, "iam user change")]
    [InlineData(
        "PASSWORD_CHANGED",
        "`action`:`RESET`,`changes`:[{`kind`:`password`,`action`:`CHANGED`}]",
        300104,
        "iam user change"
    )]
    [InlineData("ROLE_CHANGED", "`action`:`REVOKED`,`user_id`:`u1`", 300502, "iam user change")]
    [InlineData("ROLE_CHANGED", "`email`:`a@x`", 300599, "iam user change")]
    [InlineData("TwoFactorDisabled", "`user_id`:`u1`", 300111, "iam user change")]
    [InlineData("ROLE_CREATED", "`role`:`Admin`", 300499, "iam group change")]
    [InlineData("ACCOUNT_CREATED", "", 300101, "iam user creation")]
    [InlineData(
        "X",
        "`changes`:[{`kind`:`password`,`action`:`ADDED`},{`kind`:`account`,`action`:`ADDED`}]",
        300101,
        "iam user creation"
    )]
    [InlineData("X", "`changes`:[{`kind`:`account`,`action`:`REMOVED`}]", 300106, "iam user deletion")]
    [InlineData("X", "`changes`:[{`kind`:`lockout`,`action`:`ADDED`}]", 300109, "iam user change")]
    [InlineData("X", "`changes`:[{`kind`:`mfa`,`action`:`ADDED`}]", 300110, "iam user change")]
    [InlineData("X", "`changes`:[{`kind`:`email`,`action`:`CHANGED`}]", 300199, "iam user change")]
    [InlineData("X", "`changes`:[{`kind`:`role`,`action`:`REMOVED`,`user_id`:`u1`}]", 300502, "iam user change")]
    [InlineData("X", "`changes`:[{`kind`:`permission`,`action`:`ADDED`,`role`:`Staff`}]", 300499, "iam group change")]
    [InlineData("INVOICE_SENT", "", 300499, "api info")]
    [InlineData("PAYROLL_GRANTED", "`user_id`:`u1`", 300499, "api info")]
    public async Task A_record_gets_the_class_of_what_it_means(
        string type,
        string members,
        int typeUid,
        string categories
    )
    {
        Given(Today, RecordLine.Of(Noon, type, members));

        var (ocsf, ecs) = (await ConvertAsync("ocsf"), (await ConvertAsync("ecs"))["event"]!);

        Assert.Equal(
            (typeUid, typeUid / 100_000, typeUid / 100, typeUid % 100),
            ((int)ocsf["type_uid"]!, (int)ocsf["category_uid"]!, (int)ocsf["class_uid"]!, (int)ocsf["activity_id"]!)
        );
        Assert.All(RequiredBy(typeUid / 100), name => Assert.NotNull(ocsf[name]));
        Assert.Equal(categories, string.Join(' ', ecs["category"]!.AsArray().Concat(ecs["type"]!.AsArray())));
    }

    [Fact]
    public async Task In_OCSF_every_member_has_its_place_or_is_unmapped()
    {
        Given(Today, RecordLine.Of(Noon, "ROLE_CHANGED", Grant));

        AssertSame(
            """
            {
              "time": 1772366400000, "category_uid": 3, "category_name": "Identity & Access Management",
              "class_uid": 3005, "class_name": "User Access Management",
              "activity_id": 1, "activity_name": "Assign Privileges",
              "type_uid": 300501, "type_name": "User Access Management: Assign Privileges",
              "message": "ROLE_CHANGED GRANTED by root as ann for 7; role added: Admin",
              "severity_id": 1, "severity": "Informational", "status_id": 1, "status": "Success",
              "metadata": {
                "version": "1.8.0", "product": { "name": "AuditGen", "vendor_name": "AuditGen" },
                "log_name": "security-audit.2026-03-01.log", "original_time": "2026-03-01T12:00:00.0000000Z",
                "event_code": "ROLE_CHANGED", "log_level": "Information", "correlation_uid": "t1", "tenant_uid": "acme",
                "uid": "abc", "sequence": 2
              },
              "actor": { "user": { "uid": "ann" }, "session": { "uid": "00ff" } },
              "src_endpoint": { "ip": "10.0.0.1" },
              "http_request": { "http_method": "POST", "url": { "path": "/roles" }, "user_agent": "curl" },
              "user": { "uid": "7" }, "privileges": ["Admin"],
              "unmapped": {
                "action": "GRANTED", "operation": "Users.Grant", "impersonator_id": "root", "days": 3,
                "changes": [{ "kind": "role", "action": "ADDED", "user_id": "7", "new": "Admin" }]
              }
            }
            """,
            await ConvertAsync("ocsf")
        );
    }

    [Fact]
    public async Task In_ECS_every_member_has_its_place_or_is_a_label()
    {
        Given(Today, RecordLine.Of(Noon, "ROLE_CHANGED", Grant));
        var converted = await ConvertAsync("ecs");

        Assert.Equal(InLogs(Today), (string?)converted["log"]!["file"]!["path"]);
        converted["log"]!.AsObject().Remove("file");
        AssertSame(
            """
            {
              "@timestamp": "2026-03-01T12:00:00.0000000Z", "ecs": { "version": "9.4.0" },
              "message": "ROLE_CHANGED GRANTED by root as ann for 7; role added: Admin",
              "log": { "level": "Information", "origin": { "function": "Users.Grant" } },
              "event": {
                "kind": "event", "category": ["iam"], "type": ["user", "change"],
                "module": "auditgen", "dataset": "auditgen.audit",
                "action": "ROLE_CHANGED", "outcome": "success", "hash": "abc", "sequence": 2
              },
              "source": { "ip": "10.0.0.1" }, "user_agent": { "original": "curl" },
              "http": { "request": { "method": "POST" } },
              "url": { "path": "/roles" }, "trace": { "id": "t1" }, "organization": { "id": "acme" },
              "user": { "id": "root", "effective": { "id": "ann" }, "target": { "id": "7" },
                "changes": { "roles": ["Admin"] } },
              "related": { "ip": ["10.0.0.1"], "user": ["root", "ann", "7"] },
              "labels": { "action": "GRANTED", "session_id_hash": "00ff", "days": "3" },
              "auditgen": { "changes": [{ "kind": "role", "action": "ADDED", "user_id": "7", "new": "Admin" }] }
            }
            """,
            converted
        );
    }

    [Fact]
    public async Task What_does_not_fit_a_schema_is_kept_aside_and_an_outcome_in_doubt_is_unknown()
    {
        Given(
            Today,
            RecordLine.Of(
                Noon,
                "DONE",
                "`ip_address`:`unix:/run/app`,`request_method`:`PURGE`,`unread_fields`:[`outcome`]"
            )
        );

        var (ocsf, ecs) = (await ConvertAsync("ocsf"), await ConvertAsync("ecs"));

        AssertSame(
            """{ "ip_address": "unix:/run/app", "request_method": "PURGE", "unread_fields": ["outcome"] }""",
            ocsf["unmapped"]!
        );
        AssertSame("""{ "ip_address": "unix:/run/app", "unread_fields": ["outcome"] }""", ecs["labels"]!);
        Assert.Equal((0, "unknown"), ((int)ocsf["status_id"]!, (string?)ecs["event"]!["outcome"]));
    }

    private static string[] RequiredBy(int classUid) =>
        classUid switch
        {
            3001 => ["user"],
            3002 => ["user", "service"],
            3004 => ["entity"],
            3005 => ["user", "privileges"],
            6002 => ["app"],
            _ => ["actor", "api", "src_endpoint"],
        };

    private static void AssertSame(string expected, JsonNode actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual.ToJsonString());

    private async Task<JsonNode> ConvertAsync(string format) =>
        ObjectsOf(await SearchAsync("--format", format)).Single();
}
