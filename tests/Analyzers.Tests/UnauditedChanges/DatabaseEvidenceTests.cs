using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class DatabaseEvidenceTests
{
    [Fact]
    public Task Changes_to_tables_count() =>
        VerifyAsync(
            """
            public interface IRepository<T> { Task InsertAsync(T item); Task DeleteAsync(int id); }
            public class Role { public int ActorId { get; set; } }
            public class ArticlePermission { public int ArticleId { get; set; } public string Permission { get; set; } = ""; }

            public class Desk(ShopContext db, IRepository<CustomerRoleMapping> links, IRepository<Customer> people)
            {
                public void A(CustomerRoleMapping link) => db.Remove(link); // finds: changes stored CustomerRoleMapping rows with Remove
                public void B(List<CustomerRoleMapping> all) => db.AddRange(all); // finds: CustomerRoleMapping
                public Task C() => links.DeleteAsync(1); // finds: CustomerRoleMapping
                public void D() { var old = db.Set<IdentityUserRole<int>>().Take(1); foreach (var row in old) db.Remove(row); } // finds: IdentityUserRole
                public int E() => db.Links.Where(link => link.RoleId == 1).ExecuteDelete(); // finds: ExecuteDelete
                public int F() => db.Customers.ExecuteUpdate(set => set.SetProperty(c => c.Email, "").SetProperty(c => c.IsSuperUser, true)); // finds: updates Customer.IsSuperUser in bulk
                public void G(CustomerRoleMapping link) => db.Entry(link).State = EntityState.Deleted; // finds: CustomerRoleMapping
                public void H(Customer one) => db.Entry(one).Property(c => c.RoleId).CurrentValue = 1; // finds: updates Customer.RoleId through its entry
                public void I(Customer one) => db.Entry(one).Property(c => c.IsSuperUser).IsModified = true; // finds: Customer.IsSuperUser

                public void Guarded(Customer one) => db.Entry(one).Property(c => c.RoleId).IsModified = false;
                public int Purge() => db.Customers.Where(c => c.RoleId == 1).ExecuteDelete();
                public int Mail() => db.Customers.Where(c => c.IsSuperUser).ExecuteUpdate(set => set.SetProperty(c => c.Email, ""));
                public void Collect(List<CustomerRoleMapping> rows, CustomerRoleMapping row) => rows.Add(row);
                public Task Keep(Customer withRole) => people.InsertAsync(withRole);
                public void Cast(Role role) => db.Add(role);
                public void Guard() => db.Add(new ArticlePermission { Permission = "x" });
            }
            """
        );

    [Fact]
    public Task Sql_counts_where_it_writes_a_role_or_password() =>
        VerifyAsync(
            """"
            public class Desk(ShopContext db, ILogger log)
            {
                private const string Revoke = "delete from user_roles where user_id = 1";
                private static readonly string Wipe = "UPDATE users SET pwd = NULL";

                public int A() => Execute("update [dbo].[Users] set [Name] = @n, [PasswordHash] = @h where Id = @i"); // finds: runs SQL that writes Users.PasswordHash
                public int B(int id) => Execute("UPDATE members " + "SET is_admin = 1 " + "WHERE id = " + id); // finds: members.is_admin
                public int C(string schema) => Execute($"""INSERT INTO {schema}."AspNetUserRoles" ("UserId", "RoleId") VALUES (1, 2)"""); // finds: AspNetUserRoles
                public int D() => Execute(Revoke); // finds: changes the table user_roles
                public int E() => Execute(Wipe); // finds: users.pwd
                public int F() => Execute("insert into accounts (email, password) values (@e, @p)"); // finds: accounts.password
                public int G() => Execute("EXEC dbo.User_SetPassword @id, @hash"); // finds: the procedure User_SetPassword
                public int H() => Execute("ALTER USER app WITH PASSWORD 'x'"); // finds: a database user's password
                public int I() => Execute("UPDATE u SET u.Role = 'x' FROM Users u"); // finds: writes the column Role

                public int Read() => Execute("SELECT PasswordHash, Role FROM Users");
                public int Filter() => Execute("UPDATE Users SET LastSeen = 1 WHERE Role = 'x' AND Password = @p");
                public int Token() => Execute("UPDATE Users SET PasswordResetToken = @t, PasswordChangedAt = @now");
                public int Mail() => Execute("UPDATE SmtpSettings SET Password = @p");
                public int Menu() => Execute("UPDATE cms_MenuEntries SET IsAdmin = 1");
                public int Chat() => Execute("INSERT INTO Messages (Role, Content) VALUES (@r, @c)");
                public string[] Captions() => ["Delete roles", "Cannot delete from roles", "Update user set password failed"];
                public void Log() => log.LogDebug("UPDATE Users SET Password = ?");
                private int Execute(string sql) => db.Database.ExecuteSqlRaw(sql);
            }
            """"
        );

    [Fact]
    public Task A_column_counts_when_a_string_names_it() =>
        VerifyAsync(
            """
            public class UpdateDefinitionBuilder<T> { public void Set(string field, object value) { } }
            public class Cache<T> { public void Set(string key, object value) { } }

            public class Desk(ShopContext db, Customer one, Cache<Customer> seen)
            {
                public void A() => db.Entry(one).Property("IsSuperUser").CurrentValue = true; // finds: updates Customer.IsSuperUser through its entry
                public void B() => db.Entry(one).Property(nameof(Customer.HashedPassword)).IsModified = true; // finds: changes a password
                public void C() => db.Entry(one).CurrentValues["RoleId"] = 1; // finds: Customer.RoleId
                public void D(int roleId) => db.Entry(one).CurrentValues.SetValues(new { Email = "x", RoleId = roleId }); // finds: Customer.RoleId
                public int E() => db.Customers.ExecuteUpdate(set => set.SetProperty(c => EF.Property<bool>(c, "IsAdmin"), true)); // finds: updates Customer.IsAdmin in bulk
                public void F(UpdateDefinitionBuilder<Customer> update) => update.Set("RoleId", 1); // finds: updates Customer.RoleId in bulk

                public void Flag() => db.Entry(one).Property("MustChangePassword").CurrentValue = true;
                public void Mail() => db.Entry(one).CurrentValues.SetValues(new { Email = "admin" });
                public void Remember() => seen.Set("Role", 1);
            }
            """
        );

    [Fact]
    public Task A_new_user_counts_however_it_reaches_the_store() =>
        VerifyAsync(
            """
            public class Desk(ShopContext db)
            {
                public void A() { var stub = new Customer { Id = 1 }; db.Attach(stub); stub.RoleId = 2; db.SaveChanges(); } // finds: writes Customer.RoleId
                public void B() { var all = new List<Customer> { new() { IsSuperUser = true } }; db.AddRange(all); } // finds: stores a new Customer
                public void C() { Customer[] all = [new() { RoleId = 1 }]; foreach (var each in all) db.Customers.Add(each); } // finds: with its RoleId
                public void D() { List<Customer> all = [new() { RoleId = 1 }]; all.ForEach(each => db.Add(each)); } // finds: with its RoleId

                public Customer Afterwards() { var it = new Customer(); db.Add(it); db.SaveChanges(); it.RoleId = 2; return it; }
                public Customer[] Samples(Customer other) { var all = new[] { new Customer { RoleId = 1 } }; db.Add(other); return all; }
            }
            """
        );

    [Fact]
    public Task A_new_user_counts_when_a_constructor_or_factory_takes_its_role_or_password() =>
        VerifyAsync(
            """
            public record Seat(int UserId, Standing Role);
            public record Line(int UserId, string Role, string Content);
            public record LocalUser(string Email, string? PasswordHash) { public static LocalUser Create(string email, string? passwordHash) => new(email, passwordHash); }

            public class Desk(ShopContext db)
            {
                public void A() => db.Add(new Seat(1, Standing.StoreAdmin)); // finds: stores a new Seat with its Role
                public void B() { LocalUser it = new(PasswordHash: "x", Email: "a"); db.Add(it); } // finds: changes a password
                public void C(string password) { var it = LocalUser.Create("a", password); db.Add(it); } // finds: stores a new LocalUser with its passwordHash

                public void Invite() => db.Add(new LocalUser("admin", null));
                public LocalUser Draft(string password) => new("a", password);
                public void Chat(string role) => db.Add(new Line(1, role, "x"));
            }
            """
        );

    [Fact]
    public Task A_role_or_permission_row_counts_when_what_it_grants_is_saved() =>
        VerifyAsync(
            """
            public class Role { public string Name = "", Description = ""; }
            public class UserPermission { public bool IsGranted; }
            public class UserRow { public IList<string> Roles = []; }

            public class Desk(ShopContext db, Logins logins)
            {
                public void A(Role it) { it.Name = "x"; db.SaveChanges(); } // finds: writes Role.Name
                public void B(UserPermission it) { it.IsGranted = true; db.SaveChanges(); } // finds: writes UserPermission.IsGranted
                public async Task<UserRow> C(UserRow it) { it.Roles = await logins.GetRolesAsync(new()); db.SaveChanges(); return it; } // finds: UserRow.Roles

                public void Describe(Role it) { it.Description = "x"; db.SaveChanges(); }
                public void Translate(Role it) => it.Name = "x";
                public async Task<UserRow> Page(UserRow it) { it.Roles = await logins.GetRolesAsync(new()); return it; }
            }
            """
        );

    [Fact]
    public Task A_stored_claim_counts_when_it_is_a_role() =>
        VerifyAsync(
            """
            public partial class Customer { public List<Claim> Claims { get; } = []; }
            public class Ticket { public List<Claim> Claims { get; } = []; }

            public class Desk(Microsoft.AspNetCore.Identity.EntityFrameworkCore.IdentityDbContext db)
            {
                public void A() => db.UserClaims.Add(new() { ClaimType = ClaimTypes.Role }); // finds: changes a role claim in IdentityDbContext.UserClaims
                public int B() => db.UserClaims.Where(claim => claim.ClaimType == "permission").ExecuteDelete(); // finds: a role claim
                public void C(Customer it) { var claim = new Claim(ClaimTypes.Role, "x"); it.Claims.Add(claim); } // finds: Customer.Claims

                public void Colour() => db.UserClaims.Add(new() { ClaimType = "colour" });
                public void Issue(Ticket it) => it.Claims.Add(new(ClaimTypes.Role, "x"));
            }
            """
        );

    [Fact]
    public Task Sql_is_read_whole_when_it_is_put_together_in_steps() =>
        VerifyAsync(
            """
            public class Desk(System.Data.Common.DbCommand command)
            {
                public void A(bool on) { var sql = "UPDATE Users SET Name = @n"; if (on) sql += ", Role = @r"; sql += " WHERE Id = @i"; } // finds: writes Users.Role
                public void B() { var sql = new System.Text.StringBuilder("UPDATE Users"); sql.Append(" SET ").AppendLine("Pwd = @p"); } // finds: writes Users.Pwd
                public void C() { command.CommandText = "INSERT INTO Users (Name, Password)"; command.CommandText += " VALUES (@n, @p)"; } // finds: Users.Password
                public void D() { var sql = "UPDATE Users SET "; sql = sql + "IsAdmin = 1"; } // finds: Users.IsAdmin

                public void Filter() { var sql = "UPDATE Users SET Seen = 1"; sql += " WHERE Role = @r"; }
                public void Reused() { var sql = "UPDATE Users SET Seen = 1"; sql = "SELECT 1 "; sql += ", Role = 'x'"; }
                public void Cleared() { System.Text.StringBuilder sql = new("UPDATE Users SET Seen = 1"); sql.Clear(); sql.Append("SELECT Role = 'x'"); }
                public void Apart() { var sql = "UPDATE Users SET Seen = 1"; var note = ""; note += ", Role = none"; }
            }
            """
        );

    [Fact]
    public Task The_users_of_the_database_itself_count() =>
        VerifyAsync(
            """
            public class Desk(ShopContext db)
            {
                public int A(string who) => Execute("GRANT SELECT, INSERT ON orders TO " + who); // finds: changes a database user's rights
                public int B() => Execute("REVOKE reader FROM bob"); // finds: changes a role
                public int C() => Execute("alter role db_owner add member [bob]"); // finds: rights
                public int D() => Execute("EXEC sp_addrolemember 'db_owner', 'bob'"); // finds: the procedure sp_addrolemember
                public int E() => Execute("CREATE LOGIN bob WITH PASSWORD = 'x'"); // finds: a database user's password

                public string[] Captions() => ["Grant admin rights to a user", "Create user with a password", "Ask for GRANT SELECT ON orders TO you"];
                private int Execute(string sql) => db.Database.ExecuteSqlRaw(sql);
            }
            """
        );

    [Fact]
    public Task SQL_may_name_its_tables_and_columns_by_constants() =>
        VerifyAsync(
            """
            public static class Schema { public const string Users = "users", Password = "pwd", UserTheme = "theme"; }

            public class Desk(ShopContext db)
            {
                public int A() => db.Database.ExecuteSqlRaw("UPDATE " + Schema.Users + " SET " + Schema.Password + " = 'x'"); // finds: writes users.pwd
                public int B() => db.Database.ExecuteSqlRaw($"UPDATE {Schema.Users} SET {nameof(Customer.RoleId)} = 1"); // finds: writes users.RoleId
                public int Paint() => db.Database.ExecuteSqlRaw("UPDATE " + Schema.Users + " SET " + Schema.UserTheme + " = 'x'");
            }
            """
        );

    [Fact]
    public Task A_table_counts_by_its_rows_where_no_word_gives_it_away() =>
        VerifyAsync(
            """
            public class Desk(ShopContext db)
            {
                public void A(int id) => db.Links.Remove(db.Links.Find(id)!); // finds: CustomerRoleMapping rows
                public int B() => db.Links.ExecuteDelete(); // finds: CustomerRoleMapping rows
                public int Count() => db.Links.Count();
            }
            """
        );
}
