using System.IO.Compression;
using System.Xml;

namespace Headroom.Formats;

/// <summary>What the archive of an .xlsx file shows before its cells are read.</summary>
internal static class WorkbookPackage
{
    /// <summary>Refuses what is too large or no workbook, and gives a doubt if its formulas have no results to trust.</summary>
    public static string? Check(Stream stream)
    {
        // The sizes that the archive declares can be trusted, since unpacking stops at them.
        using ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);
        double bytes = archive.Entries.Sum(entry => Math.Abs((double)entry.Length));
        if (bytes > TableLimits.WorkbookBytes)
            throw PastLimit($"unpacks to {bytes:N0} bytes", TableLimits.WorkbookBytes);
        ZipArchiveEntry book =
            archive.Entries.FirstOrDefault(entry => entry.Name.ToLowerInvariant() is "workbook.xml" or "workbook.bin")
            ?? throw new HeadroomException("the file is an archive or a document of another kind; expected .xlsx, .xls or CSV.");

        // Programs that cannot calculate ask the spreadsheet to do so on opening, and store nothing or 0 as each result.
        return Has(book, node => node.LocalName == "calcPr" && node.GetAttribute("fullCalcOnLoad") is "1" or "true")
            && archive.Entries.Any(entry => entry.FullName.Contains("worksheets/") && Has(entry, node => node.LocalName == "f"))
            ? "the workbook has formulas that may never have been calculated, and so read as empty or 0. "
                + "Open it in a spreadsheet and save it."
            : null;
    }

    public static HeadroomException PastLimit(FormattableString found, long limit) =>
        new(Invariant($"the workbook {Invariant(found)}; the limit is {limit:N0}. Save its tables as CSV."));

    private static bool Has(ZipArchiveEntry part, Predicate<XmlReader> isWanted)
    {
        if (!part.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
            return false;
        using XmlReader node = XmlReader.Create(part.Open(), new() { CloseInput = true });
        while (node.Read())
        {
            if (node.NodeType == XmlNodeType.Element && isWanted(node))
                return true;
        }

        return false;
    }
}
