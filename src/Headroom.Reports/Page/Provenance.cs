namespace Headroom.Reports;

/// <summary>Where a result came from.</summary>
/// <param name="Study">The command's name, with that of its subcommand.</param>
/// <param name="Purpose">What the command does, in a sentence.</param>
/// <param name="Arguments">All that was typed after <c>headroom</c>.</param>
/// <param name="Version">The version of Headroom.</param>
internal sealed record Provenance(string Study, string Purpose, IReadOnlyList<string> Arguments, string Version)
{
    /// <summary>The seed that the command took, if it takes one. A search may draw on it though no assessment does.</summary>
    public long? Seed { get; init; }

    /// <summary>The system as it was studied, if there was one.</summary>
    public SystemOutline? System { get; init; }

    /// <summary>The SHA-256 of each file that a study without a system read; with no path, of its argument.</summary>
    public IReadOnlyList<(string? Path, string Digest)> Inputs { get; init; } = [];

    /// <summary>The words of the command as a shell takes them.</summary>
    public IEnumerable<string> Quoted => Arguments.Prepend("headroom").Select(Quote);

    // Double quotes serve in every shell, but only single ones keep a POSIX shell from expanding.
    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_=+.,:/".Contains(letter)) ? word
        : word.AsSpan().ContainsAny("\"$`!") || word.EndsWith('\\') || word.Contains(@"\\") ? $"'{word.Replace("'", @"'\''")}'"
        : $"\"{word}\"";
}
