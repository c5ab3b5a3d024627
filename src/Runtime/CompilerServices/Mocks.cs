using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;

namespace AuditGen.CompilerServices;

/// <summary>
/// Recognises a test's stand-in for a class. It has replaced the virtual marked method, so a call of that is no
/// execution: reading its arguments and result would only disturb the set-up.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Mocks
{
    private static readonly ConcurrentDictionary<Type, bool> Known = new();

    /// <summary>Whether Moq, NSubstitute or FakeItEasy made the object.</summary>
    /// <param name="receiver">The object that a virtual marked method is called on.</param>
    /// <param name="declaringType">The class that declares the method.</param>
    public static bool Include(object receiver, Type declaringType)
    {
        var type = receiver.GetType();
        if (type == declaringType || !type.Assembly.IsDynamic)
        {
            return false;
        }

        return Known.TryGetValue(type, out var isMock) ? isMock : Learn(receiver, type);
    }

    // All three build on Castle's proxies. So do containers and EF Core, whose proxies run the method and must record.
#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "The type was emitted at run time."
    )]
#endif
    private static bool Learn(object proxy, Type type)
    {
        var field = type.GetField(
            "__interceptors",
            BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public
        );
        var interceptors = field?.GetValue(proxy) as IEnumerable ?? Array.Empty<object>();
        return Known[type] = interceptors
            .OfType<object>()
            .Any(interceptor =>
                interceptor.GetType().Assembly.GetName().Name is "Moq" or "NSubstitute" or "FakeItEasy"
            );
    }
}
