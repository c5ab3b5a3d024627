namespace AuditGen.Cli.Tests.Trail.Support;

public static class RecordLine
{
    /// <summary>A record as the runtime lays it out. In the members, a backtick stands for a double quote.</summary>
    public static string Of(DateTime time, string type, string members = "", string outcome = "success") =>
        $"{{`timestamp`:`{time:O}`,`level`:`Information`,`event_type`:`{type}`,`outcome`:`{outcome}`{(members.Length > 0 ? "," : "")}{members}}}".Replace(
            '`',
            '"'
        );
}
