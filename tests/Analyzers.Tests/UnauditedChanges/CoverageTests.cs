using Microsoft.CodeAnalysis;
using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class CoverageTests
{
    private const string Library = """
        public interface IKeys { void ResetPassword(string id); }
        public interface IElsewhere { void ResetPassword(string id); }
        public interface IExcused { [AuditExempt("The implementation is marked")] void ResetPassword(string id); }
        public record Rekey(string Id);
        internal class Keys : IKeys { void IKeys.ResetPassword(string id) => Console.Write(id); }
        internal class RekeyHandler { public void Handle(Rekey message) { } }

        public class Office
        {
            [AuditEvent("ROLE_CHANGED")] public void Approve(string id) { }
            public void GrantRole(string id) { }
            public string Find(string id) => id;
        }
        """;

    [Fact]
    public Task Marks_exemptions_and_declared_events_cover_a_change() =>
        VerifyAsync(
            """
            public partial class Desk
            {
                [AuditEvent("A")] public void Marked(Customer c) => c.RoleId = 1;
                [AuditExempt("why")] public void Exempt(Customer c) => c.RoleId = 1;
                public void Raises(Customer c) { c.RoleId = 1; Changed(c.Id); }
                public void RaisesThroughHelper(Customer c) { c.RoleId = 1; Tell(c); }
                public void AlsoCallsMarked(Customer c) { c.RoleId = 1; Marked(c); } // finds: AlsoCallsMarked
                public void AlsoCallsRaiser(Customer c) { c.RoleId = 1; RaisesPrivately(c); } // finds: AlsoCallsRaiser

                [AuditEvent("A")]
                public void Map(WebApplication app)
                {
                    app.MapPost("/a", (Customer c) => { c.RoleId = 1; }); // finds: handler for /a
                    app.MapPost("/b", (Customer c) => { c.RoleId = 1; Changed(c.Id); });
                    app.MapPost("/c", Handler);
                }

                private static void Handler(Customer c) => c.RoleId = 1; // finds: Desk.Handler
                private static void RaisesPrivately(Customer c) { c.IsSuperUser = true; Changed(c.Id); }
                private static void Tell(Customer c) { Console.Write(1); Changed(c.Id); }
                [AuditEvent("A")] static partial void Changed(int id);
            }

            [AuditExempt("why")]
            public class Seeds { public class Nested { public void Fill(Customer c) => c.RoleId = 1; } }
            """
        );

    [Fact]
    public Task A_private_helper_is_covered_when_all_its_callers_are() =>
        InShop(
                """
                public partial class Desk
                {
                    [AuditEvent("A")] public void Marked(Customer c) { Outer(c); Shared(c); Internal(c); Overload(c); new List<Customer>().ForEach(AsGroup); }
                    [AuditExempt("why")] public void Exempt(Customer c) => Inner<int>(c);
                    public string Name() => nameof(Outer);
                    public void Other(Customer c) => Overload(c, 1);

                    private void Outer(Customer c) => Inner<string>(c);
                    private void Inner<T>(Customer c) { c.RoleId = 1; Outer(c); }
                    private void AsGroup(Customer c) => c.RoleId = 1;
                    private void Overload(Customer c) => c.RoleId = 1;
                    private void Overload(Customer c, int id) => c.RoleId = id; // finds: Overload
                    private void Shared(Customer c) => c.RoleId = 1; // finds: Shared
                    private void Uncalled(Customer c) => c.RoleId = 1; // finds: Uncalled
                    private void OnlyItself(Customer c) { c.RoleId = 1; OnlyItself(c); } // finds: OnlyItself
                    internal void Internal(Customer c) { c.RoleId = 1; new ShopContext().SaveChanges(); } // finds: Internal
                }
                """
            )
            .WithFile("Rest.cs", "public partial class Desk { public void Open(Customer c) => Shared(c); }")
            .VerifyAsync();

    [Fact]
    public Task A_change_is_reported_once_along_its_call_chain() =>
        VerifyAsync(
            """
            public interface IStore<T> { void SetRole(T item); }
            public interface IBus { void Send(object message); }
            public record Promote(Customer Who);
            public record Unhandled;
            public abstract class Base { public abstract void SetPassword(Customer c); }

            public class Store : Base, IStore<Customer>
            {
                void IStore<Customer>.SetRole(Customer c) => c.RoleId = 1; // finds: Store.SetRole
                public override void SetPassword(Customer c) => c.HashedPassword = "x"; // finds: Store.SetPassword
                public void Handle(Promote message) => message.Who.IsSuperUser = true; // finds: Store.Handle
                public void DeleteRole(int id) => Console.Write(id); // finds: Store.DeleteRole
            }

            public class Front(IStore<Customer> store, Base logins, Store concrete, IBus bus)
            {
                public void AssignRole(Customer c) { ArgumentNullException.ThrowIfNull(c); Pass(c); }
                public void Pass(Customer c) => store.SetRole(c);
                public void ChangePassword(Customer c) => logins.SetPassword(c);
                public void RemoveRole(int id) => concrete.DeleteRole(id);
                public void GrantRole(Customer c) => bus.Send(new Promote(c));
                public void RevokeRole() => bus.Send(new Unhandled()); // finds: RevokeRole
                public void ResetPassword(Customer c) => store.SetRole(c); // finds: changes a password
                public void AddRole() => UpdateRole(); // finds: AddRole
                public void UpdateRole() => AddRole(); // finds: UpdateRole
            }
            """
        );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_referenced_project_answers_for_its_changes_in_a_build_and_in_an_editor(bool asSource) =>
        await InShop(
                """
                public interface IBus { void Send(object message); }

                public class Front(IKeys keys, IElsewhere elsewhere, IExcused excused, Office office, IBus bus)
                {
                    public void A(string id) => keys.ResetPassword(id);
                    public void B(string id) => elsewhere.ResetPassword(id); // finds: IElsewhere.ResetPassword
                    public void C(string id) => excused.ResetPassword(id);
                    public void AssignRole(string id) { office.Find(id); office.Approve(id); }
                    public void AddRole(string id) { office.Find(id); office.GrantRole(id); }
                    public void SetRole(string id) { office.Find(id); Console.Write(id); } // finds: SetRole
                    public void ChangePassword(string id) => bus.Send(new Rekey(id));
                }
                """
            )
            .WithReference(await ReferenceAsync(stamped: true, asSource))
            .VerifyAsync();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_library_built_without_the_rule_leaves_the_report_to_its_callers(bool asSource) =>
        await InShop(
                """
                public class Front(IKeys keys, Office office)
                {
                    public void A(string id) => keys.ResetPassword(id); // finds: IKeys.ResetPassword
                    public void B(string id) => office.GrantRole(id); // finds: Office.GrantRole
                    public void AssignRole(string id) => office.Approve(id);
                }
                """
            )
            .WithReference(await ReferenceAsync(stamped: false, asSource))
            .VerifyAsync();

    private static async Task<MetadataReference> ReferenceAsync(bool stamped, bool asSource)
    {
        var library = await TestProject.Of(Library, "Library").CompileAsync();
        if (!stamped)
        {
            library = library.RemoveSyntaxTrees(
                library.SyntaxTrees.Single(tree =>
                    tree.FilePath.EndsWith("Checked.AuditGen.g.cs", StringComparison.Ordinal)
                )
            );
        }

        using var image = new MemoryStream();
        Assert.True(library.Emit(image, options: new(metadataOnly: true, includePrivateMembers: false)).Success);
        return asSource ? library.ToMetadataReference() : MetadataReference.CreateFromImage(image.ToArray());
    }
}
