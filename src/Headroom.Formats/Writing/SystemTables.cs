namespace Headroom.Formats;

/// <summary>Writes a system as a folder of CSV tables.</summary>
internal static class SystemTables
{
    /// <summary>
    /// Writes tables that read back to the same system. They are made in a temporary folder and read from there before
    /// anything is renamed, so a failure leaves the target as it was.
    /// </summary>
    /// <param name="system">The system.</param>
    /// <param name="folder">The target. Files in it that are no tables of a system stay.</param>
    /// <param name="overwrite">Whether to replace the system that the folder holds, removing its other tables.</param>
    /// <param name="cancellation">Stops the work, with nothing written.</param>
    /// <returns>A sentence for each thing that the tables do not hold.</returns>
    /// <exception cref="HeadroomException">The folder holds a system or cannot be written, or tables cannot hold this one.</exception>
    public static IReadOnlyList<string> WriteFolder(
        PowerSystem system, string folder, bool overwrite = false, CancellationToken cancellation = default)
    {
        AtomicFile.RequireWritable(folder);
        SystemCells cells = SystemCells.Of(system);
        try
        {
            IReadOnlyList<TableEntry> files = Directory.Exists(folder) ? TableSource.OfFolder(folder).Entries : [];
            string[] old = [.. files.Where(Catalog.IsTable).Select(entry => entry.Label)];
            Require.That(overwrite || old.Length == 0, $"'{folder}' already holds {Problems.List(old)}; nothing was written.");

            // A user's workbook may hold more than its table, so it is never removed; left there, it would join the system.
            string[] others = [.. files.Where(entry => !entry.IsCsv && Catalog.IsTable(entry)).Select(entry => entry.Label)];
            Require.That(
                others.Length == 0, $"'{folder}' holds {Problems.List(others)}, and only CSV is replaced; nothing was written.");
            using StagedFolder staged = new(folder);
            foreach (CellTable table in cells.Tables)
            {
                using FileStream file = new(Path.Combine(staged.Path, $"{table.Name}.csv"), FileMode.CreateNew);
                AtomicFile.Lines(table.Lines(cancellation))(file);
            }

            RequireReadable(() => TableSource.OfFolder(staged.Path));
            cancellation.ThrowIfCancellationRequested();
            staged.Commit(replaced: old);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new HeadroomException($"Cannot write '{folder}': {fault.Message}", fault);
        }

        return cells.Lost;
    }

    public static void RequireReadable(Func<TableSource> written)
    {
        try
        {
            SystemReader.Read(written(), warn: null);
        }
        catch (HeadroomException refusal)
        {
            throw new HeadroomException(["Nothing was written, since the system's tables could not be read again:", .. refusal.Problems]);
        }
        catch (InvalidDataException fault)
        {
            throw new HeadroomException($"Nothing was written, since it could not be read again: {fault.Message}", fault);
        }
    }
}
