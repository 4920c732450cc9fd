namespace Headroom.Formats;

/// <summary>
/// The datasets of a .pras file that is being written. Power and energy are whole numbers there, so their units can be
/// chosen only once all are known: MW and MWh, or kW and kWh where those would round.
/// </summary>
internal sealed class PrasDatasets(Hdf5Output file, Timeline timeline)
{
    /// <summary>In MW or MWh: above the noise of a capacity times its profile, and far below the least shortfall.</summary>
    private const double Noise = 1e-9;

    private readonly List<(string Path, Varying[] Columns)> amounts = [];
    private double unitsPerMega = 1;

    /// <summary>Power in MW, or energy in MWh.</summary>
    public void Amount(string group, string name, Varying[] columns)
    {
        amounts.Add(($"{group}/{name}", columns));
        Add(group, name, columns, value => (long)Math.Round(value * unitsPerMega));
    }

    public void Add<T>(string group, string name, Varying[] columns, Func<double, T> convert)
        where T : unmanaged
    {
        long values = (long)timeline.StepCount * columns.Length;
        Require.That(
            values <= TableLimits.Values,
            Invariant($"{group}/{name} would have {values:N0} values; the limit is {TableLimits.Values:N0}. Write tables."));
        file.Numbers(group, name, timeline.StepCount, columns.Length, (step, record) => convert(columns[record].At(step)));
    }

    /// <summary>Sets the units of measure, and returns the datasets in which even kW and kWh round.</summary>
    public List<string> ChooseUnits()
    {
        unitsPerMega = amounts.Exists(amount => Rounds(amount.Columns, 1)) ? 1000 : 1;
        file.Attribute("power_unit", unitsPerMega == 1 ? "MW" : "kW");
        file.Attribute("energy_unit", unitsPerMega == 1 ? "MWh" : "kWh");
        return unitsPerMega == 1 ? [] : [.. amounts.Where(amount => Rounds(amount.Columns, 1000)).Select(amount => amount.Path)];
    }

    private bool Rounds(Varying[] columns, double scale)
    {
        foreach (Varying column in columns.Distinct())
        {
            for (int step = 0; step < (column.IsConstant ? 1 : timeline.StepCount); step++)
            {
                double value = column.At(step);
                if (Math.Abs(Math.Round(value * scale) / scale - value) > Noise + 1e-15 * value)
                    return true;
            }
        }

        return false;
    }
}
