namespace Headroom.Formats;

/// <summary>One group of a .pras file: its records, and for each of them a figure from each dataset.</summary>
internal sealed class PrasGroup
{
    private static readonly NumberRange NotNegative = new(0, double.MaxValue, "a number of 0 or more");

    private readonly Hdf5Input file;
    private readonly PrasHeader header;
    private readonly string group;
    private readonly HashSet<string> unread;
    private readonly List<Profile>?[] profiles;

    public PrasGroup(Hdf5Input file, PrasHeader header, string group, string[] fields, int most)
    {
        (this.file, this.header, this.group) = (file, header, group);
        unread = file.Children(group);
        Records = file.Records(Claim("_core"), fields, most);
        profiles = new List<Profile>?[Records.Length];
        if (fields[0] == "name")
            Require.Distinct(Records.Select(record => Require.Name(record[0], $"one of the {group}")), group);
    }

    /// <summary>The fields of each record, in the order in which they were asked for.</summary>
    public string[][] Records { get; }

    /// <summary>The datasets that nothing has asked for.</summary>
    public IEnumerable<string> Unread => unread.Select(name => $"{group}/{name}");

    /// <summary>In MW, each step's figure as it stands in the file.</summary>
    public double[][] Series(string name) => Array.ConvertAll(
        Columns(name, NotNegative, ToMw),
        column => column.Length > 1 ? column : [.. Enumerable.Repeat(column[0], header.Timeline.StepCount)]);

    public Varying[] Power(string name) => Figures(name, Amount(header.KwPerUnit), ToMw);

    /// <summary>A limit on a flow. Past the greatest power of the model it cannot bind, however large it is.</summary>
    public Varying[] FlowLimit(string name) => Figures(name, NotNegative, value => Math.Min(ToMw(value), Limits.Magnitude));

    public Varying[] Energy(string name) => Figures(name, Amount(header.KwhPerUnit), value => value * header.KwhPerUnit / 1000);

    public Varying[] Fraction(string name) => Figures(name, NumberRange.Fraction, value => value);

    public OutageModel[] Outages() =>
        [.. Fraction("failureprobability").Zip(Fraction("repairprobability"), (failure, repair) =>
            failure.Max == 0 && repair.At(0) > 0 ? OutageModel.Never : OutageModel.FromStepChances(failure, repair))];

    /// <summary>A fraction for each record that holds at the start; 0 without the dataset, which came with 0.8.1.</summary>
    public double[] Initial(string name)
    {
        if (header.Version < new Version(0, 8, 1) || !unread.Contains(name))
            return new double[Records.Length];
        List<double> values = [];
        file.ReadRows(Claim(name), [Records.Length], "a value for each record", block => values.AddRange(block));
        for (int record = 0; record < values.Count; record++)
            Check(name, NumberRange.Fraction, values[record], record, step: 0);
        return [.. values];
    }

    /// <summary>
    /// A column that varies becomes its greatest value times a profile, which the figures of one record share if they can.
    /// </summary>
    public Varying[] Figures(string name, NumberRange range, Func<double, double> convert) =>
    [
        .. Columns(name, range, convert).Select((column, record) =>
        {
            double most = column.Max();
            if (column.Length == 1 || most == 0)
                return new Varying(most);
            for (int step = 0; step < column.Length; step++)
                column[step] /= most;
            List<Profile> known = profiles[record] ??= [];
            Profile? profile = known.Find(other => other.Values.SequenceEqual(column));
            if (profile is null)
                known.Add(profile = new(name == "capacity" ? Label(record) : $"{Label(record)} {group} {name}", column));
            return new Varying(most, profile);
        }),
    ];

    private static NumberRange Amount(double thousandths)
    {
        double most = Limits.Magnitude * 1000 / thousandths;
        return new(0, most, Invariant($"a number from 0 to {most:0e0}"));
    }

    private double ToMw(double value) => value * header.KwPerUnit / 1000;

    private string Label(int record) => Records[record] is [string from, string to] ? $"{from} to {to}" : Records[record][0];

    private string Claim(string name) =>
        unread.Remove(name) ? $"{group}/{name}" : throw new HeadroomException($"the dataset {group}/{name} is missing.");

    /// <summary>
    /// A column for each record. One that never changes has a single value, and takes no more memory than that.
    /// </summary>
    private double[][] Columns(string name, NumberRange range, Func<double, double> convert)
    {
        int steps = header.Timeline.StepCount, width = Records.Length, step = 0;
        double[][] columns = new double[width][];
        double[] first = [];
        file.ReadRows(Claim(name), [steps, width], "a row for each step and a column for each record", block =>
        {
            if (step == 0)
            {
                first = block[..width].ToArray();
                for (int record = 0; record < width; record++)
                    columns[record] = [convert(Check(name, range, first[record], record, step))];
            }

            for (; !block.IsEmpty; block = block[width..], step++)
            {
                for (int record = 0; record < width; record++)
                {
                    double[] column = columns[record];
                    if (block[record] == first[record])
                        continue;
                    if (column.Length == 1)
                        Array.Fill(columns[record] = new double[steps], column[0]);
                    columns[record][step] = convert(Check(name, range, block[record], record, step));
                }
            }
        });
        return columns;
    }

    private double Check(string name, NumberRange range, double value, int record, int step) => range.Holds(value)
        ? value + 0.0
        : throw new HeadroomException(Invariant(
            $"{group}/{name} of {Problems.Quote(Label(record))} is {(double.IsNaN(value) ? "not a number" : value)} ")
            + Invariant($"in step {step + 1}; expected {range.Words}."));
}
