using AuditGen;
using Quickstart;

// Nothing is set up, so the records go to standard error.
var users = new UserService(new UserStore());

using (AuditContext.Begin(actorId: "usr_456", ipAddress: "203.0.113.7"))
{
    await users.GrantRole("usr_123", "ADMIN");

    // There is no such user: the record says failure, and why.
    await users.GrantRole("usr_999", "ADMIN");

    // The password stays out of the record.
    await users.ChangePassword("usr_123", "correct horse battery staple");
}
