namespace AuditGen.EntityFrameworkCore.Tests.Models;

public sealed class RoleTableTests : IDisposable
{
    private readonly Store _store = new(Describe);

    public RoleTableTests() =>
        _store.Add(
            new User { Id = 7 },
            new Role { Id = 1, Name = "Editor" },
            new Role { Id = 2, Name = "Admin" },
            new Permission { Id = 1, Code = "posts.delete" },
            new Team { Id = 1, Name = "Support" },
            new Project { Id = 1 },
            new Project { Id = 2 }
        );

    public void Dispose() => _store.Dispose();

    [Fact]
    public void A_skip_navigation_names_a_tracked_role_without_a_query()
    {
        Assert.Equal(["Role Added 7: Admin"], _store.Save(db => db.The<User>().Roles.Add(db.Find<Role>(2)!)));
        Assert.Equal(0, _store.QueriesOfLastSave);
        Assert.Equal(
            ["Role Removed 7: Admin"],
            _store.Save(db => db.Set<User>().Include(user => user.Roles).Single().Roles.Clear())
        );
        Assert.Equal(0, _store.QueriesOfLastSave);
    }

    [Fact]
    public void A_role_that_is_only_a_stub_is_named_by_the_database() =>
        Assert.Equal(
            ["Role Added 7: Admin"],
            _store.Save(db => db.The<User>().Roles.Add(db.Attach(new Role { Id = 2 }).Entity))
        );

    [Fact]
    public void A_foreign_key_names_both_roles_in_one_query()
    {
        Assert.Equal(["Role Added 7: Editor"], _store.Edit<User>(user => user.MainRoleId = 1));
        Assert.Equal(["Role Changed 7: Editor > Admin"], _store.Edit<User>(user => user.MainRoleId = 2));
        Assert.Equal(1, _store.QueriesOfLastSave);
    }

    [Fact]
    public void A_user_and_a_role_that_are_saved_together_have_their_keys_and_names() =>
        Assert.Equal(
            ["Account Added 8", "Role Added 8: Auditor", "Role Added [Auditor]: Auditor"],
            _store.Add(new User { Roles = [new Role { Name = "Auditor" }] })
        );

    [Fact]
    public void A_deleted_role_is_named_in_the_rows_that_go_with_it()
    {
        _store.Save(db => db.The<User>().Roles.Add(db.Find<Role>(2)!));
        Assert.Equal(
            ["Role Removed 7: Admin", "Role Removed [Admin]: Admin"],
            _store.Save(db => db.Remove(db.Set<User>().Include(user => user.Roles).Single().Roles[0]))
        );
    }

    [Fact]
    public void A_renamed_role_shows_both_names() =>
        Assert.Equal(["Role Changed [Root]: Admin > Root"], _store.Save(db => db.Find<Role>(2)!.Name = "Root"));

    [Fact]
    public void What_cascades_from_a_deleted_account_goes_without_saying()
    {
        _store.Add(
            new ProjectMember
            {
                UserId = 7,
                ProjectId = 1,
                RoleId = 1,
            }
        );
        Assert.Equal(
            ["Account Removed 7"],
            _store.Save(db => db.Remove(db.Set<ProjectMember>().Include(row => row.User).Single().User!))
        );
    }

    [Fact]
    public void A_roles_permissions_are_the_roles() =>
        Assert.Equal(
            ["Permission Added [Editor]: posts.delete"],
            _store.Save(db => db.Find<Role>(1)!.Permissions.Add(db.The<Permission>()))
        );

    [Fact]
    public void A_new_entry_in_the_list_of_permissions_grants_nothing() =>
        Assert.Empty(_store.Add(new Permission { Code = "posts.edit" }));

    [Fact]
    public void A_group_that_carries_roles_counts_as_one()
    {
        Assert.Equal(["Role Added [Support]: Admin"], _store.Save(db => db.The<Team>().Roles.Add(db.Find<Role>(2)!)));
        Assert.Equal(["Role Added 7: Support"], _store.Save(db => db.The<Team>().Users.Add(db.The<User>())));
    }

    [Fact]
    public void A_membership_is_of_its_user_and_not_of_whoever_granted_it()
    {
        _store.Add(new User { Id = 3 });
        Assert.Equal(
            ["Role Added 7: Editor"],
            _store.Add(
                new ProjectMember
                {
                    GrantedById = 3,
                    UserId = 7,
                    ProjectId = 1,
                    RoleId = 1,
                }
            )
        );
        Assert.Equal(["Role Changed 7: Editor > Admin"], _store.Edit<ProjectMember>(row => row.RoleId = 2));
        Assert.Equal(
            ["Role Added 3: Admin", "Role Removed 7: Admin"],
            _store.Edit<ProjectMember>(row => row.UserId = 3)
        );
        Assert.Equal(["Role Removed 3: Admin"], _store.Edit<ProjectMember>(row => row.IsRevoked = true));
    }

    [Fact]
    public void A_row_that_is_replaced_by_its_like_is_no_change_unless_its_project_differs()
    {
        _store.Add(
            new ProjectMember
            {
                UserId = 7,
                ProjectId = 1,
                RoleId = 1,
            }
        );
        Assert.Empty(ReplaceMembership(projectId: 1));
        Assert.Equal(["Role Added 7: Editor", "Role Removed 7: Editor"], ReplaceMembership(projectId: 2));
    }

    [Fact]
    public void A_row_that_is_deleted_by_its_key_is_read_first()
    {
        _store.Add(
            new ProjectMember
            {
                Id = 5,
                UserId = 7,
                ProjectId = 1,
                RoleId = 2,
            }
        );
        Assert.Equal(["Role Removed 7: Admin"], _store.Save(db => db.Remove(new ProjectMember { Id = 5 })));
    }

    [Fact]
    public void A_permission_of_a_membership_is_its_users()
    {
        _store.Add(
            new ProjectMember
            {
                Id = 5,
                UserId = 7,
                ProjectId = 1,
                RoleId = 2,
            }
        );
        Assert.Equal(
            ["Permission Added 7: Wiki:CanEdit"],
            _store.Add(
                new MemberPermission
                {
                    ProjectMemberId = 5,
                    Module = "Wiki",
                    CanEdit = true,
                }
            )
        );
    }

    [Fact]
    public void Rows_that_only_mention_a_role_grant_nothing() =>
        Assert.Empty(
            _store.Add(new Invitation { UserId = 7, RoleId = 2 }, new ApprovalStep { UserId = 7, RoleId = 2 })
        );

    private static void Describe(ModelBuilder model)
    {
        model.Entity<User>().HasMany(user => user.Roles).WithMany();
        model.Entity<User>().HasOne<Role>().WithMany().HasForeignKey(user => user.MainRoleId);
        model.Entity<Role>().HasMany(role => role.Permissions).WithMany();
        model.Entity<Team>().HasMany(team => team.Roles).WithMany();
        model.Entity<Team>().HasMany(team => team.Users).WithMany();
        model.Entity<ProjectMember>().HasOne<User>().WithMany().HasForeignKey(row => row.GrantedById);
        model.Entity<Project>();
        model.Entity<MemberPermission>();
        model.Entity<Invitation>();
        model.Entity<ApprovalStep>();
    }

    private string[] ReplaceMembership(int projectId) =>
        _store.Save(db =>
        {
            db.Remove(db.The<ProjectMember>());
            db.Add(
                new ProjectMember
                {
                    UserId = 7,
                    ProjectId = projectId,
                    RoleId = 1,
                }
            );
        });

    private sealed class User
    {
        public int Id { get; set; }
        public int? MainRoleId { get; set; }
        public List<Role> Roles { get; set; } = [];
    }

    private sealed class Role
    {
        public int Id { get; set; }
        public string Name { get; set; } = "stub";
        public List<Permission> Permissions { get; set; } = [];
    }

    private sealed class Permission
    {
        public int Id { get; set; }
        public string Code { get; set; } = "";
    }

    private sealed class Team
    {
        public int Id { get; set; }
        public string Name { get; set; } = "";
        public List<Role> Roles { get; set; } = [];
        public List<User> Users { get; set; } = [];
    }

    private sealed class Project
    {
        public int Id { get; set; }
    }

    private sealed class ProjectMember
    {
        public int Id { get; set; }
        public int? GrantedById { get; set; }
        public int UserId { get; set; }
        public User? User { get; set; }
        public int ProjectId { get; set; }
        public int RoleId { get; set; }
        public bool IsRevoked { get; set; }
    }

    private sealed class MemberPermission
    {
        public int Id { get; set; }
        public int ProjectMemberId { get; set; }
        public string Module { get; set; } = "";
        public bool CanEdit { get; set; }
        public bool CanDelete { get; set; }
    }

    private sealed class Invitation
    {
        public int Id { get; set; }
        public int UserId { get; set; }
        public int RoleId { get; set; }
    }

    private sealed class ApprovalStep
    {
        public int Id { get; set; }
        public int UserId { get; set; }
        public int RoleId { get; set; }
    }
}
