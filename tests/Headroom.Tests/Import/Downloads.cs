using System.Globalization;
using System.Text.Json.Nodes;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>A temporary place for downloads, each given as "row | row | ...", and for the system that is made of them.</summary>
internal sealed class Downloads : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("headroom-").FullName;
    private int count;

    public string Folder => Path.Combine(root, "system");

    /// <summary>
    /// Rows in a composite format, in which {0} is the step's start, {1} its end and {2} a load of 100 plus its number.
    /// </summary>
    public static string Rows(string format, DateTime start, int steps, int minutes = 60) =>
        string.Join(" | ", Enumerable.Range(0, steps).Select(
        step => string.Format(CultureInfo.InvariantCulture, format, start.AddMinutes(step * minutes),
            start.AddMinutes((step + 1) * minutes), 100 + step)));

    public static double[] Rising(int steps) => [.. Enumerable.Range(100, steps).Select(load => (double)load)];

    public string File(string rows)
    {
        string path = Path.Combine(root, $"download{++count}.csv");
        System.IO.File.WriteAllText(path, rows.Replace(" | ", "\n", StringComparison.Ordinal) + "\n");
        return path;
    }

    public JsonNode Import(string what, string rows, params string[] options) => CommandRun.Json(Arguments(what, rows, options));

    public string Refusal(string what, string rows, params string[] options) =>
        CommandRun.Refusal(Arguments(what, rows, options));

    public string[] Arguments(string what, string rows, params string[] options) =>
        ["import", what, File(rows), "--out", Folder, .. options];

    public string Table(string name) => string.Join(" | ", System.IO.File.ReadAllLines(Path.Combine(Folder, $"{name}.csv")));

    /// <summary>The load as any command would read it.</summary>
    public LoadSeries Load()
    {
        Problems problems = new(warn: null);
        LoadDraft? draft = Formats.Table.Read(
            TableFile.Of(Path.Combine(Folder, "load.csv"), ReadOptions.Default), problems, LoadTable.Read);
        problems.ThrowIfAny();
        return (LoadSeries)draft!.Build(draft.Areas.Count > 0 ? draft.Areas : ["system"], null);
    }

    public void Dispose() => Directory.Delete(root, recursive: true);
}
