namespace AuditGen.Frameworks.Tests;

/// <summary>
/// A user's test that mocks a marked class passes as it did unmarked, and its mocks write no records.
/// </summary>
public class MockTests
{
    private const string Application = """
        public interface IUser { string Id { get; } }
        public interface IOutcome { bool Succeeded { get; } }
        public interface IUsers { Task<bool> Grant(string userId); }
        public partial class Users : IUsers
        {
            [AuditEvent("E")] public virtual Task<bool> Grant(string userId) => Task.FromResult(false);
            [AuditEvent("E")] public virtual IOutcome Revoke(IUser user) => throw new NotSupportedException();
            [AuditEvent("E")] public virtual void Lock(string userId) { }
        }
        public static class Admin
        {
            public static Task<bool> Promote(Users users) => users.Grant("u1");
            public static Task<bool> PromoteThrough(IUsers users) => users.Grant("u1");
        }
        """;

    private static readonly (string Name, string Statements)[] Tests =
    [
        (
            "Moq class",
            """var m = new Mock<Users>(MockBehavior.Strict); m.Setup(u => u.Grant(It.IsAny<string>())).ReturnsAsync(true); Check(await Admin.Promote(m.Object)); m.Verify(u => u.Grant("u1"), Moq.Times.Once); m.VerifyNoOtherCalls();"""
        ),
        (
            "Moq class as interface",
            """var m = new Mock<Users>(); m.Setup(u => u.Grant("u1")).ReturnsAsync(true); Check(await Admin.PromoteThrough(m.Object)); m.Verify(u => u.Grant("u1"), Moq.Times.Once);"""
        ),
        (
            "Moq interface",
            """var m = new Mock<IUsers>(); m.Setup(u => u.Grant("u1")).ReturnsAsync(true); Check(await Admin.PromoteThrough(m.Object));"""
        ),
        (
            "Moq argument",
            """var user = new Mock<IUser>(); new Mock<Users>().Object.Revoke(user.Object); user.VerifyNoOtherCalls();"""
        ),
        (
            "NSubstitute class",
            """var s = Substitute.For<Users>(); s.Grant(Arg.Any<string>()).Returns(true); Check(await Admin.Promote(s)); await s.Received(1).Grant("u1"); s.DidNotReceive().Lock("u1");"""
        ),
        (
            "NSubstitute class as interface",
            """var s = Substitute.For<Users>(); s.Grant("u1").Returns(true); Check(await Admin.PromoteThrough(s)); await s.Received(1).Grant("u1");"""
        ),
        (
            "NSubstitute result",
            """var s = Substitute.For<Users>(); var user = Substitute.For<IUser>(); var outcome = Substitute.For<IOutcome>(); s.Revoke(user).Returns(outcome); Check(s.Revoke(user) == outcome && !user.ReceivedCalls().Any());"""
        ),
        (
            "NSubstitute void",
            """var s = Substitute.For<Users>(); var ran = 0; s.When(u => u.Lock("u1")).Do(_ => ran++); s.Lock("u1"); Check(ran == 1);"""
        ),
        (
            "FakeItEasy class",
            """var f = A.Fake<Users>(); A.CallTo(() => f.Grant(A<string>._)).Returns(true); Check(await Admin.Promote(f)); A.CallTo(() => f.Grant("u1")).MustHaveHappenedOnceExactly();"""
        ),
        (
            "FakeItEasy class as interface",
            """var f = A.Fake<Users>(); A.CallTo(() => f.Grant("u1")).Returns(true); Check(await Admin.PromoteThrough(f));"""
        ),
        (
            "FakeItEasy interface",
            """var f = A.Fake<IUsers>(); A.CallTo(() => f.Grant("u1")).Returns(true); Check(await Admin.PromoteThrough(f));"""
        ),
    ];

    [Fact]
    public async Task Set_ups_and_verifications_hold_and_only_a_proxy_that_runs_the_method_records()
    {
        var bodies = Tests.Select(test =>
            $$"""try { {{test.Statements}} } catch (Exception) { Failed("{{test.Name}}"); }"""
        );
        var application = TestProject.Of(Application, "Mocked");
        var project = TestProject.Of(
            $$"""
            using FakeItEasy;
            using Moq;
            using NSubstitute;
            public static partial class Scenario
            {
                public static async Task Run()
                {
                    {{string.Join('\n', bodies)}}
                    new Castle.DynamicProxy.ProxyGenerator().CreateClassProxy<Users>(new Castle.DynamicProxy.StandardInterceptor()).Lock("real");
                }
                static void Check(bool holds) { if (!holds) throw new InvalidOperationException(); }
                [AuditEvent("FAILED")] static partial void Failed(string test);
            }
            """,
            "Mocking"
        );

        var records = await project
            .WithReference(await application.ToReferenceAsync())
            .RunAsync(await application.EmitAsync());

        Assert.Equal("success user_id=\"real\"", records.Summary());
    }
}
