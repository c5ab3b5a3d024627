namespace AuditGen.Cli.Tests.Trail.Support;

public static class RecordLine
{
    /// <summary>
    /// A record as the runtime lays it out. In the members, a backtick stands for a double quote, and a line may be
    /// broken after a comma.
    /// </summary>
    public static string Of(DateTime time, string type, string members = "", string outcome = "success")
    {
        var envelope = $"`timestamp`:`{time:O}`,`level`:`Information`,`event_type`:`{type}`,`outcome`:`{outcome}`";
        var rest = members.Length > 0 ? "," + members.Replace(",\n", ",", StringComparison.Ordinal) : "";
        return $"{{{envelope}{rest}}}".Replace('`', '"');
    }
}
