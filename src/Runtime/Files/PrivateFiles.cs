#if NET
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace AuditGen.Files;

/// <summary>Creates files that are private from their first moment.</summary>
internal static class PrivateFiles
{
    public static void CreateDirectory(string path, bool allowGroupRead)
    {
        const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else if (allowGroupRead)
        {
            GroupAccess.OpenDirectory(path, Owner);
        }
        else
        {
            Directory.CreateDirectory(path, Owner);
        }
    }

    /// <summary>
    /// Throws if the name is taken, even by a link, so the file has no other writer and no one else chose where it is.
    /// </summary>
    public static FileStream CreateNew(string path, bool allowGroupRead) =>
        OperatingSystem.IsWindows() ? CreateOnWindows(path) : CreateOnUnix(path, allowGroupRead);

    [UnsupportedOSPlatform("windows")]
    private static FileStream CreateOnUnix(string path, bool allowGroupRead)
    {
        var file = new FileStream(
            path,
            new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.Write,
                Share = FileShare.Read,
                BufferSize = 0,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            }
        );
        if (allowGroupRead)
        {
            GroupAccess.OpenFile(file.SafeFileHandle);
        }

        return file;
    }

    [SupportedOSPlatform("windows")]
    private static FileStream CreateOnWindows(string path) =>
        new FileInfo(path).Create(
            FileMode.CreateNew,
            FileSystemRights.Write | FileSystemRights.Synchronize,
            FileShare.Read,
            bufferSize: 1,
            FileOptions.None,
            ForOwner()
        );

    /// <summary>Administrators and the system stand for root, which Unix modes do not keep out either.</summary>
    [SupportedOSPlatform("windows")]
    private static FileSecurity ForOwner()
    {
        using var owner = WindowsIdentity.GetCurrent();
        var security = new FileSecurity();
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        SecurityIdentifier[] accounts =
        [
            owner.User!,
            new(WellKnownSidType.BuiltinAdministratorsSid, null),
            new(WellKnownSidType.LocalSystemSid, null),
        ];
        foreach (var account in accounts)
        {
            security.AddAccessRule(
                new FileSystemAccessRule(account, FileSystemRights.FullControl, AccessControlType.Allow)
            );
        }

        return security;
    }
}
#endif
