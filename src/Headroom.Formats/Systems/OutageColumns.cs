namespace Headroom.Formats;

/// <summary>The outage data of any equipment.</summary>
internal sealed class OutageColumns(Table table, ProfilesTable profiles)
{
    public const string Words =
        "forced_outage_rate (0 if it never fails), or a failure figure such as mttf_h with a repair figure such as mttr_h";

    public static readonly Figure FailureChance = Figure.Fraction("failure_probability_per_step");
    public static readonly Figure RepairChance = Figure.Fraction("repair_probability_per_step");

    private readonly Column? rate = table.Header.Optional("forced_outage_rate");
    private readonly Column?[] failures = Figures(table, "mttf_h", "failure");
    private readonly Column?[] repairs = Figures(table, "mttr_h", "repair");
    private readonly Column? upTime = table.Header.Optional("up_time");
    private readonly Column? downTime = table.Header.Optional("down_time");
    private readonly FigureColumns failureChance = new(table, profiles, FailureChance);
    private readonly FigureColumns repairChance = new(table, profiles, RepairChance);

    /// <summary>Whether the table has a column from which the chance of an outage may follow.</summary>
    public bool IsPresent => Array.Exists([rate, .. failures, failureChance.Nominal], column => column is not null);

    /// <summary>The first column of outage data that is filled in the current row.</summary>
    public Column? FirstFilled => FirstOfTimes ?? FirstOfChances;

    private Column? FirstOfTimes => FirstOf([rate, .. failures, .. repairs, upTime, downTime]);

    private Column? FirstOfChances =>
        FirstOf([failureChance.Nominal, repairChance.Nominal, failureChance.Profile, repairChance.Profile]);

    /// <summary>Whether two figures for one quantity differ by no more than rounding to two or three digits explains.</summary>
    public static bool Agree(double left, double right) => left == right || Math.Abs(left - right) <= 0.02 * Math.Min(left, right);

    /// <summary>The model of the current row; one that never fails if the row has no outage data, or bad data.</summary>
    public OutageModel Read()
    {
        if (FirstOfChances is { } chance)
            return FromChances(chance) ?? OutageModel.Never;
        int before = table.Problems.Count;
        double? given = table.OptionalNumber(rate, NumberRange.Fraction);
        MeanTime? up = MeanTimeOf(failures, zeroIsBlank: given is 0 or 1), down = MeanTimeOf(repairs, zeroIsBlank: given is 0 or 1);
        DurationLaw upLaw = Law(upTime), downLaw = Law(downTime);
        if (table.Problems.Count > before || Combine(given, up, down) is not { ForcedOutageRate: > 0 } model)
            return OutageModel.Never;
        if (model.MeanTimeToRepair is not null || (upLaw == default && downLaw == default))
            return model.WithDurations(upLaw, downLaw);
        table.Unexpected(upLaw == default ? downTime : upTime, "a repair figure such as mttr_h with it, which sets the mean");
        return OutageModel.Never;
    }

    private static Column?[] Figures(Table table, string meanTime, string what) =>
        Array.ConvertAll([meanTime, $"{what}_rate_per_day", $"{what}_rate_per_year"], table.Header.Optional);

    private Column? FirstOf(Column?[] columns) => Array.Find(columns, column => !table.Cell(column).IsEmpty);

    private OutageModel? FromChances(Column filled)
    {
        if (FirstOfTimes is { } other)
            return Refuse(other, $"an empty cell, since {Show(filled)} gives the outages step by step");
        int before = table.Problems.Count;
        return (failureChance.ReadOptional(), repairChance.ReadOptional()) switch
        {
            _ when table.Problems.Count > before => null,
            ({ Max: 0 }, { Max: 0 }) => Refuse(repairChance.Nominal, "a number above 0, or a forced_outage_rate of 0 or 1 instead"),
            ({ } failure, { } repair) => OutageModel.FromStepChances(failure, repair),
            (null, _) => Refuse(filled, $"{FailureChance.Name} with it"),
            _ => Refuse(filled, $"{RepairChance.Name} with it"),
        };
    }

    private OutageModel? Combine(double? given, MeanTime? up, MeanTime? down)
    {
        if (given is not { } share)
            return FromMeanTimes(up, down);
        if (up is not null && down is not null && down.Hours / (up.Hours + down.Hours) is var implied && !Agree(share, implied))
        {
            string figures = $"{Show(up.Column)} and {Show(down.Column)}";
            return Refuse(rate, double.IsNaN(implied)
                ? $"figures that set it, but {figures} do not"
                : Invariant($"{implied:G4}, which follows from {figures}; the figures contradict each other"));
        }

        if (share is 0 or 1)
            return OutageModel.FromForcedOutageRate(share, down is { Hours: < double.PositiveInfinity } ? down.Hours : null);
        MeanTime? known = down ?? up;
        double? repair = down?.Hours ?? up?.Hours * share / (1 - share);
        return repair is null or (> 0 and < double.PositiveInfinity)
            ? OutageModel.FromForcedOutageRate(share, repair)
            : Refuse(known!.Column, $"a number above 0; it contradicts {Show(rate!)}");
    }

    private OutageModel? FromMeanTimes(MeanTime? up, MeanTime? down) => (up, down) switch
    {
        (null, null) when FirstFilled is { } law => Refuse(law, $"outage data with it: {Words}"),
        (null, null) or ({ Hours: double.PositiveInfinity }, _) => null,
        (null, _) => Refuse(down.Column, "forced_outage_rate or a failure figure such as mttf_h with it"),
        (_, null) => Refuse(up.Column, "a repair figure such as mttr_h with it"),
        (_, { Hours: double.PositiveInfinity }) => Refuse(down.Column, "a rate above 0"),
        _ => OutageModel.FromMeanTimes(up.Hours, down.Hours),
    };

    /// <summary>The mean time that a row's figures agree on; infinite for a rate of 0.</summary>
    private MeanTime? MeanTimeOf(Column?[] figures, bool zeroIsBlank)
    {
        MeanTime? found = null;
        for (int i = 0; i < figures.Length; i++)
        {
            if (table.OptionalNumber(figures[i], NumberRange.Amount) is not { } value || double.IsNaN(value)
                || (value == 0 && zeroIsBlank))
            {
                continue;
            }

            double hours = i switch { 0 => value, 1 => 24 / value, _ => Load.HoursPerYear / value };
            if (hours == 0)
                table.Unexpected(figures[i], "a time above 0, or a forced_outage_rate of 0 if it never fails");
            else if (found is null)
                found = new(figures[i]!, hours);
            else if (!Agree(found.Hours, hours))
                table.Unexpected(figures[i], $"it to agree with {Show(found.Column)}; the figures contradict each other");
        }

        return found;
    }

    private DurationLaw Law(Column? column)
    {
        ReadOnlySpan<char> text = table.Cell(column);
        int colon = text.IndexOf(':');
        if (text.IsEmpty || Spelling.Key(text) == "exponential")
            return default;
        if (colon > 0 && Numbers.TryParse(text[(colon + 1)..].ToString().Replace(',', '.'), out double shape)
            && Spelling.Key(text[..colon]) is ("weibull" or "lognormal"))
        {
            try
            {
                return Spelling.Key(text[..colon]) == "weibull" ? DurationLaw.Weibull(shape) : DurationLaw.Lognormal(shape);
            }
            catch (HeadroomException refusal)
            {
                table.Problems.Add(
                    $"{table.Place(table.Row, column)}: found {Problems.Quote(text)}. {refusal.Message}", table.Label);
                return default;
            }
        }

        table.Unexpected(column, "weibull:SHAPE, lognormal:SIGMA or exponential");
        return default;
    }

    private OutageModel? Refuse(Column? column, string expected)
    {
        table.Unexpected(column, expected);
        return null;
    }

    private string Show(Column column) => $"{Problems.Plain(column.Name)} {Problems.Plain(table.Cell(column))}";

    private sealed record MeanTime(Column Column, double Hours);
}
