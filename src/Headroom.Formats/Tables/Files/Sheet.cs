namespace Headroom.Formats;

/// <summary>
/// The cells of a sheet as text. They are held, packed together, because a workbook can be read only from its start, and slowly.
/// </summary>
internal sealed class Sheet(string name, bool isHidden, string? doubt)
{
    private readonly List<Row> rows = [];

    public string Name => name;

    public bool IsHidden => isHidden;

    public bool IsEmpty => rows.Count == 0;

    /// <summary>The cells of the widest row.</summary>
    public int Width { get; private set; }

    /// <param name="number">The row's number.</param>
    /// <param name="text">Its cells, end to end.</param>
    /// <param name="ends">Where each ends in the text; the bitwise complement for one that is stored as a number.</param>
    public void Add(int number, string text, int[] ends)
    {
        rows.Add(new(number, text, ends));
        Width = Math.Max(Width, ends.Length);
    }

    public IRows Open(TableForm form) =>
        new Rows(this, form with { Sheet = Name, Doubt = doubt is null ? form.Doubt : $"{form.Doubt} {doubt}".Trim() });

    private sealed record Row(int Number, string Text, int[] Ends);

    private sealed class Rows(Sheet sheet, TableForm form) : IRows
    {
        private static readonly Row Blank = new(0, "", []);

        private Row row = Blank;
        private int next;

        public TableForm Form => form;

        public int Number { get; private set; }

        public int CellCount => row.Ends.Length == 0 ? 0 : sheet.Width;

        public bool SpansLines => false;

        public ReadOnlySpan<char> Cell(int index) =>
            index < row.Ends.Length ? Cells.Trim(row.Text.AsSpan(End(index - 1)..End(index))) : default;

        public bool IsStoredNumber(int index) => index < row.Ends.Length && row.Ends[index] < 0;

        public bool Read()
        {
            if (next == sheet.rows.Count)
                return false;
            row = sheet.rows[next].Number == ++Number ? sheet.rows[next++] : Blank;
            return true;
        }

        public void Dispose()
        {
        }

        private int End(int index) => index < 0 ? 0 : Math.Max(row.Ends[index], ~row.Ends[index]);
    }
}
