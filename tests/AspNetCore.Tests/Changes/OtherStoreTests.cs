using CsCheck;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Tests.Changes;

public sealed class OtherStoreTests : ChangeTest
{
    private readonly CopyingStore _store = new();

    public OtherStoreTests() => Services.AddSingleton<IUserStore<IdentityUser>>(_store);

    [Fact]
    public async Task A_store_that_lacks_members_gets_no_extra_write_and_throws_nothing_of_ours()
    {
        var alice = await LoadAliceAsync();
        var writes = _store.Writes;

        await ExpectAsync(Users.ChangePasswordAsync(alice, Right, Other), "password CHANGED alice");
        await ExpectAsync(Users.AddClaimAsync(alice, new("team", "it")), "permission ADDED alice team=it");
        _store.CanListRoles = false;
        await ExpectAsync(Users.AddToRoleAsync(alice, "Admin"), "role ADDED alice Admin");
        await ExpectAsync(Users.RemoveFromRoleAsync(alice, "Admin"), "role REMOVED alice Admin");
        await Assert.ThrowsAsync<TimeoutException>(() => Users.DeleteAsync(alice));

        Assert.Empty(NewRecords());
        Assert.Equal(writes + 4, _store.Writes);
    }

    [Fact]
    public async Task An_edited_object_shows_its_old_values_whoever_loaded_it()
    {
        var alice = await LoadAliceAsync();
        alice.UserName = "al";
        await ExpectAsync(Users.UpdateAsync(alice), $"user_name CHANGED alice {Alice} al");

        var ownCopy = _store.Load("alice");
        ownCopy.PasswordHash = "hash";
        await ExpectAsync(Users.UpdateAsync(ownCopy), "password CHANGED alice");
    }

    [Fact]
    public async Task A_role_that_was_written_before_a_refusal_is_reported()
    {
        var alice = await LoadAliceAsync();
        await ExpectAsync(Users.AddToRoleAsync(alice, "B"), "role ADDED alice B");

        await ExpectAsync(Users.AddToRolesAsync(alice, ["A", "B"]), "role ADDED alice A");
    }

    [Fact]
    public async Task Replaying_the_changes_of_any_calls_gives_the_stored_roles()
    {
        var alice = await LoadAliceAsync();
        var replayed = new SortedSet<string>(StringComparer.Ordinal);
        var call = Gen.Select(Gen.Bool, Gen.OneOfConst("A", "B", "c", "C").Array[0, 3]);

        await call.SampleAsync(
            async (adds, roles) =>
            {
                using var capture = AuditCapture.Start();
                await (adds ? Users.AddToRolesAsync(alice, roles) : Users.RemoveFromRolesAsync(alice, roles));
                foreach (var change in capture.Records.SelectMany(record => record.Changes))
                {
                    Assert.True(change.New is { } added ? replayed.Add(added) : replayed.Remove(change.Old!));
                }

                Assert.Equal(_store.Roles.Select(row => row.Role).Order(StringComparer.Ordinal), replayed);
            },
            seed: "0N0XIzNsQ0O2",
            iter: 200,
            threads: 1
        );
    }
}
