using System.Runtime.InteropServices;

namespace Headroom.Formats;

/// <summary>One column that may hold part of the time, kept whole: only all its cells show what it is.</summary>
internal sealed class TimeField(Column column)
{
    private const int MostTexts = 12;

    private readonly List<TimeParts> cells = [];
    private readonly Dictionary<int, string> texts = [];
    private readonly ColumnText reader = new();
    private int dates;
    private int times;
    private int numbers;
    private int unread;

    public Column Column => column;

    public TimeName Name { get; } =
        TimeName.Of(column.Name) is var name && name.Role == TimeRole.None ? name with { Role = TimeRole.Stamp } : name;

    public Span<TimeParts> Cells => CollectionsMarshal.AsSpan(cells);

    public bool HasDates => dates > 0 && dates >= numbers && dates >= times;

    /// <summary>Whether it holds times of day without dates.</summary>
    public bool HasTimes => times > dates && times >= numbers;

    public bool HasNumbers => numbers > dates && numbers > times;

    /// <summary>Whether any cell has a time of day other than midnight.</summary>
    public bool HasClock { get; private set; }

    public bool HasOffsets { get; private set; }

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Greatest { get; private set; } = double.NegativeInfinity;

    public bool HasFractions { get; private set; }

    /// <summary>Whether its numbers are times of day such as 1330, which run past any count of periods.</summary>
    public bool HasHoursAndMinutes => Greatest is >= 2300 and <= 2400 && !cells.Exists(cell => cell.Number % 100 >= 60);

    public void Add(ReadOnlySpan<char> text)
    {
        TimeParts parts;
        if (text.IsEmpty && !HasClock && cells is [.., { Form: not DateForm.None } above])
        {
            // A sheet may give the date only in the first row of each day.
            parts = above;
        }
        else if (!reader.TryParse(text, out parts))
        {
            parts = TimeParts.Empty;
            if (Name.Role == TimeRole.Month && DateText.MonthOf(text) is > 0 and int month)
                parts.Number = month;
            else if (unread++ < MostTexts)
                texts[cells.Count] = text.IsEmpty ? "an empty cell" : Problems.Quote(text);
        }
        else if (parts.Number >= 20_000 && Name.Role is TimeRole.Stamp or TimeRole.Day && numbers <= dates
            && TimeParts.OfNumber(parts.Number) is { Form: DateForm.Settled } stamp)
        {
            parts = stamp;
        }

        if (cells.Count == 0)
            texts.TryAdd(0, Problems.Quote(text));
        cells.Add(parts);
        HasClock |= parts.Second > 0;
        HasOffsets |= parts.Offset is not (0 or TimeParts.NoOffset);
        if (parts.Form != DateForm.None)
        {
            dates++;
        }
        else if (parts.Second >= 0)
        {
            times++;
        }
        else if (!double.IsNaN(parts.Number))
        {
            numbers++;
            (Least, Greatest) = (Math.Min(Least, parts.Number), Math.Max(Greatest, parts.Number));
            HasFractions |= !double.IsInteger(parts.Number);
        }
    }

    /// <summary>A cell for a message. Few texts are kept, so most are spelled again from their parts.</summary>
    public string Show(int index) => texts.GetValueOrDefault(index) ?? cells[index] switch
    {
        { Form: DateForm.Settled, Date: var day } => Invariant($"'{DateOnly.FromDayNumber(day):yyyy-MM-dd}'"),
        { Form: not DateForm.None, Date: var date } => Invariant(
            $"'{date / 1_000_000:00}/{date / 10_000 % 100:00}/{date % 10_000:00}'"),
        { Second: >= 0 and var second } => Invariant($"'{second / TimeParts.Hour:00}:{second / 60 % 60:00}'"),
        { Number: >= 0 and var number } => Invariant($"'{number}'"),
        _ => "other text",
    };
}
