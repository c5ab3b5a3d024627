using System.Text;
using Microsoft.Win32.SafeHandles;

namespace AuditGen.Cli.Shell;

/// <summary>All that a command has of the process around it.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    public static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    private const int BrokenPipeError = 32;

    /// <summary>For long output. A write throws once the reader has gone, so that the command can stop.</summary>
    public Stream Output { get; } = output;

    /// <summary>The same output, for commands whose exit code must not depend on whether it was read.</summary>
    public TextWriter Text { get; init; } = new StreamWriter(output, Utf8) { AutoFlush = true };

    public TextWriter Error { get; } = error;

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    public Func<string, string?> Variable { get; init; } = _ => null;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public bool HasColor { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Whether the output goes to a file, and so neither to the screen nor through a pager.</summary>
    public bool WritesToFile { get; init; }

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = Utf8;

        // The console's own stream hides a closed pipe. A file stream does not, but keeps its own offset in a file.
        var redirected = OpenRedirectedOutput();
        var output = redirected is { CanSeek: false } ? redirected : Console.OpenStandardOutput();
        return new Terminal(output, Console.Error)
        {
            WritesToFile = redirected is { CanSeek: true },
            Text = Console.Out,
            OpenInput = Console.OpenStandardInput,
            Variable = Environment.GetEnvironmentVariable,
            HasColor =
                !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Whether the reader has gone, as <c>head</c> does when it has enough.</summary>
    public static bool IsBrokenPipe(IOException failure) => failure.HResult == BrokenPipeError;

    /// <summary>Writes one line to standard error.</summary>
    public void Say(string message) => Error.WriteLine(Printable.Text(message));

    private static FileStream? OpenRedirectedOutput() =>
        Console.IsOutputRedirected && !OperatingSystem.IsWindows()
            ? new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            : null;
}
