using System.Security.Cryptography;
using System.Text;

namespace Headroom.Cli;

/// <summary>The folder, seen by every node, that holds the parts, logs and result of one submitted run.</summary>
internal sealed class StudyFolder(string path)
{
    public const string Result = "result.json", Tables = "tables", Report = "report.html";

    public string FullPath { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>The name by which a later submission finds this folder's jobs in the queue.</summary>
    public string JobName => $"headroom-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(FullPath)))[..8]}";

    /// <summary>The file of a part, from its number or from what a shell turns into that.</summary>
    public static string PartFile(string number) => $"part-{number}.checkpoint";

    /// <summary>
    /// The path of a log as sbatch reads it, where %a in the name stands for the task. A backslash anywhere turns off all
    /// such patterns, so in a folder that has one the tasks share a log.
    /// </summary>
    public string LogPattern(string name) => FullPath.Contains('\\')
        ? $"{FullPath.Replace(@"\", @"\\", StringComparison.Ordinal)}/{name.Replace("%a", "all", StringComparison.Ordinal)}"
        : $"{FullPath.Replace("%", "%%", StringComparison.Ordinal)}/{name}";

    public string PathOf(Shard shard) => Path.Combine(FullPath, PartFile(Invariant($"{shard.Number}")));
}
