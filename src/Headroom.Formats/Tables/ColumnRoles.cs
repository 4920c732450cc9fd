namespace Headroom.Formats;

/// <summary>What a table's reader has asked of its header, by which its rows are told from totals and notes.</summary>
internal sealed class ColumnRoles
{
    /// <summary>The place of the first column that is read.</summary>
    public int First { get; private set; } = int.MaxValue;

    public int Last { get; private set; } = -1;

    /// <summary>The column that names each row.</summary>
    public Column? Name { get; private set; }

    public bool NamesAreRequired { get; set; }

    /// <summary>The column that gives each row's copies.</summary>
    public Column? Count { get; private set; }

    /// <summary>Whether the rows are keys with their values.</summary>
    public bool HasKeys { get; private set; }

    public void Add(Column column) => (First, Last) = (Math.Min(First, column.Index), Math.Max(Last, column.Index));

    public void Add(string knownName, Column column)
    {
        Name ??= knownName is "name" or "level" ? column : null;
        Count ??= knownName == "count" ? column : null;
        HasKeys |= knownName == "key";
    }
}
