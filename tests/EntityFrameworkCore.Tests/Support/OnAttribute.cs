using System.Reflection;
using Xunit.Sdk;

namespace AuditGen.EntityFrameworkCore.Tests.Support;

public enum Engine
{
    Sqlite,
    PostgreSql,
}

/// <summary>Runs a theory on a database, or skips it where that is not installed.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class OnAttribute : DataAttribute
{
    public OnAttribute(Engine engine)
    {
        Engine = engine;
        if (engine == Engine.PostgreSql && PostgreSql.Binaries is null)
        {
            Skip = "PostgreSQL is not installed under /usr/lib/postgresql. Install the package postgresql.";
        }
    }

    public Engine Engine { get; }

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        [
            [Engine],
        ];
}
