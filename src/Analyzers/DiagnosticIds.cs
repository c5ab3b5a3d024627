namespace AuditGen.Analyzers;

internal static class DiagnosticIds
{
    public const string SecretInLog = "AUDIT001";
    public const string UnauditedChange = "AUDIT002";
    public const string UnrecordedRoute = "AUDIT003";
    public const string InvalidEventName = "AUDIT004";
    public const string UnauditableMethod = "AUDIT005";
    public const string SecretAsField = "AUDIT006";
    public const string BlankExemption = "AUDIT007";
    public const string InvalidLevel = "AUDIT008";
    public const string MisplacedOutcome = "AUDIT009";
    public const string UnrecordableField = "AUDIT010";
    public const string InvalidFieldName = "AUDIT011";
    public const string InvalidSetting = "AUDIT012";
    public const string GeneratorDidNotRun = "AUDIT014";
    public const string HiddenFromCallers = "AUDIT015";
    public const string UnauditedAccountChange = "AUDIT018";
    public const string RecordNamesNobody = "AUDIT019";
    public const string HiddenRefusal = "AUDIT020";
    public const string NoVisibleCaller = "AUDIT021";
    public const string SecretExposure = "AUDIT022";
    public const string OutsideMarkedCall = "AUDIT023";
}
