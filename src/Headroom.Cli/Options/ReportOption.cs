using System.CommandLine.Parsing;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using Headroom.Reports;

namespace Headroom.Cli;

/// <summary>Adds <c>--report</c>, and writes the page.</summary>
internal sealed class ReportOption
{
    private const int LongestName = 255;

    private readonly Option<string> option = new("--report")
    {
        HelpName = "FILE",
        Description = "Also write a report: one HTML page with the answer, its figures and charts.",
    };

    private readonly Subject subject;

    public ReportOption(ResultCommand command)
    {
        command.Add(option);
        subject = command.Subject;
    }

    /// <summary>The file asked for, if any, checked so that long work is not lost for want of a place to put it.</summary>
    public string? Target(Invocation run)
    {
        if (run.Get(option) is not { } path)
            return null;
        string name = Path.GetFileName(path);
        Require.That(
            name != "" && !Directory.Exists(path), $"--report is '{path}'; expected the name of a file, such as report.html.");
        Require.That(
            !path.Contains('\0') && Encoding.UTF8.GetByteCount(name) <= LongestName,
            $"Cannot write '{path}': no file can have that name.");
        Require.That(
            !Path.Exists(path) || Path.GetExtension(name).ToLowerInvariant() is ".html" or ".htm",
            $"--report would replace '{path}', which is not a page. Give it a name that ends in .html.");
        AtomicFile.RequireWritable(Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".");
        return path;
    }

    /// <summary>Not inlined, so that the assemblies of reports load only for a run that writes one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Write(string path, ResultObject result, ParseResult parsed)
    {
        CommandResult command = parsed.CommandResult;
        SystemOutline? system = subject.Outline;
        string? group = command.Parent is CommandResult { Parent: not null } parent ? $"{parent.Command.Name} " : null;
        Provenance origin = new(
            group + command.Command.Name,
            command.Command.Description ?? "",
            [.. parsed.Tokens.Select(token => token.Value)],
            typeof(ReportOption).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion)
        {
            System = system,
            Files = system is not null ? [] :
            [
                .. command.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
                    .Where(token => File.Exists(token.Value)).Select(token => (token.Value, Digest(token.Value))),
            ],
        };
        AtomicFile.Write(path, stream => ReportPage.Write(result, origin, stream));
    }

    private static string Digest(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }
}
