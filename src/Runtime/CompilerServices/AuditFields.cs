using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace AuditGen.CompilerServices;

/// <summary>
/// Puts a call's fields side by side in one struct, so that a record allocates nothing.
/// Each argument is one field, but for the last, which may be several.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public static class AuditFields
{
    /// <summary>For an event without fields.</summary>
    public static AuditValue None => default;

    /// <summary>Joins fields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AuditFields<T1, T2> Of<T1, T2>(T1 first, T2 second)
        where T1 : struct, IAuditFields
        where T2 : struct, IAuditFields => new(first, second);

    /// <summary>Joins fields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AuditFields<T1, AuditFields<T2, T3>> Of<T1, T2, T3>(T1 first, T2 second, T3 third)
        where T1 : struct, IAuditFields
        where T2 : struct, IAuditFields
        where T3 : struct, IAuditFields => new(first, new(second, third));

    /// <summary>Joins fields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AuditFields<T1, AuditFields<T2, AuditFields<T3, T4>>> Of<T1, T2, T3, T4>(
        T1 first,
        T2 second,
        T3 third,
        T4 fourth
    )
        where T1 : struct, IAuditFields
        where T2 : struct, IAuditFields
        where T3 : struct, IAuditFields
        where T4 : struct, IAuditFields => new(first, new(second, new(third, fourth)));

    /// <summary>The values without their types, for the few records that need more than to be written.</summary>
    internal static AuditValue[] ValuesOf<TFields>(TFields fields, int count)
        where TFields : struct, IAuditFields => [.. Enumerable.Range(0, count).Select(index => fields[index])];
}

/// <summary>One field and those after it.</summary>
/// <typeparam name="TFirst">The first field.</typeparam>
/// <typeparam name="TRest">The others.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public readonly struct AuditFields<TFirst, TRest> : IAuditFields
    where TFirst : struct, IAuditFields
    where TRest : struct, IAuditFields
{
    private readonly TFirst _first;
    private readonly TRest _rest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal AuditFields(TFirst first, TRest rest) => (_first, _rest) = (first, rest);

    bool IAuditFields.IsPlain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.AsRef(in _first).IsPlain && Unsafe.AsRef(in _rest).IsPlain;
    }

    // Through a type parameter, the compiler cannot know that a struct is readonly, and would copy it for each read.
    AuditValue IAuditFields.this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index == 0 ? Unsafe.AsRef(in _first)[0] : Unsafe.AsRef(in _rest)[index - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    object? IAuditFields.ToObject(int index) =>
        index == 0 ? Unsafe.AsRef(in _first).ToObject(0) : Unsafe.AsRef(in _rest).ToObject(index - 1);
}
