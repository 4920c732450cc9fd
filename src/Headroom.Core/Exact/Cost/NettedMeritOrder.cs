namespace Headroom;

/// <summary>
/// Loads units in merit order with no convolution for each step. The order in which cheaper units were loaded does not
/// matter to a dearer one, so those that change from step to step are taken off the load, in each of their states, and the
/// others serve what is left of all steps at once.
/// </summary>
internal sealed class NettedMeritOrder
{
    private const double MostLoads = 1e6, MostLookups = 2e8;

    private readonly GeneratingUnit[] units;

    /// <summary>A level with a changing unit, or as many levels in a row as have none.</summary>
    private readonly List<(bool Changes, List<Range> Levels)> runs = [];

    public NettedMeritOrder(GeneratingUnit[] units, Range[] levels)
    {
        this.units = units;
        foreach (Range level in levels)
        {
            bool changes = units[level].Any(Changes);
            if (changes || runs is [] or [.., (Changes: true, _)])
                runs.Add((changes, []));
            runs[^1].Levels.Add(level);
        }
    }

    /// <summary>How often the steady units are convolved in each of their stretches.</summary>
    public int Passes => runs.Count;

    public static bool Changes(GeneratingUnit unit) => !unit.CapacityMw.IsConstant || Fleet.HasChangingOutages(unit);

    /// <summary>Whether there are changing units, and their states are few enough to go through in so many steps.</summary>
    public bool Suits(int steps)
    {
        double loads = steps, lookups = 0;
        foreach (GeneratingUnit[] level in runs.Where(run => run.Changes).Select(run => units[run.Levels[0]]))
        {
            double states = LevelStates.Count(level);
            lookups += states > MostLoads ? MostLookups : states * (loads + steps * level.Length / 4.0);
            loads *= LevelStates.Count(level.Where(Changes));
        }

        return lookups is > 0 and < MostLookups && loads <= Math.Max(MostLoads, steps);
    }

    /// <summary>The mean output of each unit over the period, and the coarsest step that needed rounding, or 0.</summary>
    public (double[] Mw, double StepMw) MeanOutputs(Load load, double[] certainMw, CostGrid grid, CancellationToken cancellation)
    {
        double[] outputsMw = new double[units.Length];
        double stepMw = 0;
        var states = runs.Select(run => units[run.Levels[0]])
            .Select(level => (All: new LevelStates(load, level), Changing: new LevelStates(load, [.. level.Where(Changes)])))
            .ToArray();
        int first = 0;
        foreach (Stretch stretch in Stretch.Of(load, [.. units.Where(unit => !Changes(unit))], certainMw))
        {
            LoadPiece[][] loads = [.. stretch.Pieces.Chunk(stretch.Pieces.Length / (stretch.End - first))];
            int loaded = 0;
            foreach ((int run, (bool changes, List<Range> levels)) in runs.Index())
            {
                Range members = levels[0].Start..levels[^1].End;
                int cheaper = loaded;
                loaded += units[members].Count(unit => !Changes(unit));
                if (changes)
                {
                    TablePlan plan = TablePlan.For(stretch.Machines[..cheaper], grid.Budget);
                    OutageTable table = OutageTable.Build(plan, Rounding.Shared, cancellation);
                    stepMw = Math.Max(stepMw, plan.Form == TableForm.Rounded ? plan.StepMw : 0);
                    for (int step = first; step < stretch.End; step++)
                    {
                        cancellation.ThrowIfCancellationRequested();
                        states[run].All.MoveTo(step);
                        states[run].Changing.MoveTo(step);
                        Serve(loads[step - first], table, states[run].All, outputsMw.AsSpan(members));
                        loads[step - first] = Less(loads[step - first], states[run].Changing);
                    }
                }
                else if (loads.SelectMany(pieces => pieces).Where(piece => piece.HighMw > 0).ToArray() is [_, ..] left)
                {
                    int shift = cheaper - members.Start.Value;
                    Range[] order =
                    [
                        .. Enumerable.Range(0, cheaper).Select(place => place..(place + 1)),
                        .. levels.Select(level => (level.Start.Value + shift)..(level.End.Value + shift)),
                    ];
                    MeritOrderCurve curve = new(new(stretch.Machines[..loaded], left, stretch.End), order, grid, cancellation);
                    stepMw = Math.Max(stepMw, curve.IsRounded ? curve.StepMw : 0);
                    foreach ((int place, double mw) in curve.MeanOutputsMw().Index().Skip(cheaper))
                        outputsMw[place - shift] += mw;
                }
            }

            first = stretch.End;
        }

        return (outputsMw, stepMw);
    }

    /// <summary>A level's output is the fall in what the cheaper steady units leave unserved.</summary>
    private static void Serve(LoadPiece[] loads, OutageTable cheaper, LevelStates level, Span<double> outputsMw)
    {
        double Unserved(double suppliedMw)
        {
            double mw = 0;
            foreach (LoadPiece load in loads)
                mw += load.Share * cheaper.At(load.HighMw - suppliedMw).UnservedMw;
            return mw;
        }

        double before = Unserved(0);
        for (int state = 0; before > 0 && state < level.Mw.Length; state++)
        {
            if (level.Mw[state] > 0)
                level.Share(state, level.Probability[state] * (before - Unserved(level.Mw[state])), outputsMw);
        }
    }

    private static LoadPiece[] Less(LoadPiece[] loads, LevelStates supply)
    {
        List<LoadPiece> left = new(loads.Length * supply.Mw.Length);
        foreach (LoadPiece load in loads)
        {
            for (int state = 0; state < supply.Mw.Length; state++)
            {
                if (load.HighMw - supply.Mw[state] is > 0 and double mw)
                    left.Add(new(load.Share * supply.Probability[state], 0, mw, mw));
            }
        }

        return [.. left];
    }
}
