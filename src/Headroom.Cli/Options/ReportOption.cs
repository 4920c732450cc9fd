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
        RequireNoOtherFile(path);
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
            Seed = command.Command.Options.Any(other => other.Name == "--seed") ? parsed.GetValue<long?>("--seed") ?? 1 : null,
            Inputs = system is null ? [.. Inputs(command)] : [],
        };

        // The run itself may have put a checkpoint or a table there.
        RequireNoOtherFile(path);
        AtomicFile.Write(path, stream => ReportPage.Write(result, origin, stream));
    }

    private static void RequireNoOtherFile(string path) => Require.That(
        !Path.Exists(path) || Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm",
        $"--report would replace '{path}', which is not a page. Give it a name that ends in .html.");

    /// <summary>The digest of each file that the command line names, or else of the text of its argument.</summary>
    private IEnumerable<(string? Path, string Digest)> Inputs(CommandResult command)
    {
        IEnumerable<string> words = command.Children
            .Where(child =>
                child is ArgumentResult || (child is OptionResult { Option: { HelpName: "FILE" } named } && named != option))
            .SelectMany(child => child.Tokens, (_, token) => token.Value);
        foreach (string word in words)
        {
            string path = Directory.Exists(word) ? Path.Combine(word, Examples.ModelFile) : word;

            // A pipe has no length, and cannot be read a second time.
            bool isFile = File.Exists(path)
                && (File.ResolveLinkTarget(path, true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 };
            using Stream content = isFile ? File.OpenRead(path) : new MemoryStream(Encoding.UTF8.GetBytes(word));
            yield return (isFile ? path : null, Convert.ToHexStringLower(SHA256.HashData(content)));
        }
    }
}
