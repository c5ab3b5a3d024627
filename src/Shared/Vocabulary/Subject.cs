namespace AuditGen.Shared.Vocabulary;

/// <summary>What is changed. Permissions and administrator flags count as roles.</summary>
internal enum Subject
{
    Role,
    Password,
}
