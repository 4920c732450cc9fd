namespace Headroom;

/// <summary>
/// Finds the inspection rates of least cost. The cost is not convex in them, so a grid over the bounds comes first, and a
/// compass search refines its best points. Where a step would make life too short, another rate moves to make up for it.
/// </summary>
internal sealed class InspectionSearch(AssetModel model, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    private const int GridPoints = 1_500, Starts = 4;
    private const double FirstStep = 0.125, LastStep = 1e-7;

    private readonly int stages = model.Stages.Length;

    /// <summary>A rate much below one in a life left alone acts like none.</summary>
    private readonly double smallRate = 1 / model.Stages.Sum(stage => stage.MeanYears);

    public AssetOutcome LeastCost(double leastLife)
    {
        List<Point> points = Grid();
        if (points.Exists(point => point.Life < leastLife))
        {
            Point longest = Best(points, point => -point.Life, 0);
            if (longest.Life < leastLife)
            {
                throw new HeadroomException(
                    Invariant($"No inspection rates within the bounds give a mean life of {leastLife} years; the longest is ")
                    + Invariant($"{longest.Life:G7}. Ask for less, or widen the bounds."));
            }

            points.Add(longest);
        }

        return Best(points, point => point.Outcome.CostPerYear, leastLife).Outcome;
    }

    private List<Point> Grid()
    {
        int side = Math.Clamp((int)Math.Pow(GridPoints, 1.0 / stages), 2, 33);
        IEnumerable<double[]> places = [[]];
        foreach (AssetStage stage in model.Stages)
        {
            int count = stage.Bounds.Least == stage.Bounds.Most ? 1 : side;
            places =
                places.SelectMany(place => Enumerable.Range(0, count).Select(step => (double[])[.. place, step / (side - 1.0)]));
        }

        return [.. places.Select(At)];
    }

    private Point Best(List<Point> points, Func<Point, double> loss, double leastLife) => points
        .Where(point => point.Life >= leastLife).OrderBy(loss).Take(Starts)
        .Select((start, place) =>
        {
            progress?.Report(new((double)place / Starts, "searching the inspection rates"));
            return Refine(start, loss, leastLife);
        })
        .MinBy(loss)!;

    private Point Refine(Point best, Func<Point, double> loss, double leastLife)
    {
        // A gain within rounding is none: it would move a rate off its bound, or never let the search end.
        bool Gains(Point trial) => loss(trial) < loss(best) - 1e-13 * Math.Abs(loss(best));
        for (double step = FirstStep; step > LastStep;)
        {
            Point before = best;
            for (int move = 0; move < 2 * stages; move++)
            {
                Point trial = Moved(best, move / 2, move % 2 == 0 ? -step : step);
                if (!Gains(trial))
                    continue;
                IEnumerable<Point?> options = trial.Life >= leastLife
                    ? [trial]
                    : Enumerable.Range(0, 2 * stages).Select(
                        other => MadeUp(trial, other / 2, other % 2 == 0 ? -step : step, leastLife));
                best = options.OfType<Point>().MinBy(loss) is { } option && Gains(option) ? option : best;
            }

            step = best == before ? step / 2 : Math.Min(FirstStep, step * 2);
        }

        return best;
    }

    /// <summary>The nearest point in one direction of one rate that gives the life, if life grows that way.</summary>
    private Point? MadeUp(Point tooShort, int stage, double step, double leastLife)
    {
        Point enough;
        for (; (enough = Moved(tooShort, stage, step)).Life < leastLife; (tooShort, step) = (enough, step * 4))
        {
            if (enough.Life <= tooShort.Life)
                return null;
        }

        // False position, with the stale end weighed down as in the Illinois method.
        (double below, double above) = (leastLife - tooShort.Life, enough.Life - leastLife);
        for (int round = 0; round < 60 && enough.Life > leastLife * (1 + 1e-12); round++)
        {
            Point middle = Moved(tooShort, stage, (enough.Place[stage] - tooShort.Place[stage]) * below / (below + above));
            if (middle.Life >= leastLife)
                (enough, above, below) = (middle, middle.Life - leastLife, below / 2);
            else
                (tooShort, below, above) = (middle, leastLife * (1 + 5e-13) - middle.Life, above / 2);
        }

        return enough;
    }

    private Point Moved(Point point, int stage, double step)
    {
        double[] place = [.. point.Place];
        place[stage] = Math.Clamp(place[stage] + step, 0, 1);
        return place[stage] == point.Place[stage] ? point : At(place);
    }

    private Point At(double[] place)
    {
        cancellation.ThrowIfCancellationRequested();
        double[] rates = new double[stages];
        for (int stage = 0; stage < stages; stage++)
        {
            (double least, double most) = model.Stages[stage].Bounds;
            double growth = Math.Pow((most + smallRate) / (least + smallRate), place[stage]);
            rates[stage] = place[stage] == 1 ? most : Math.Min(most, least + (least + smallRate) * (growth - 1));
        }

        return new(place, model.At(rates));
    }

    /// <summary>
    /// Each rate's place is from 0 at its lower bound to 1 at its upper, on a scale that is nearly logarithmic.
    /// </summary>
    private sealed record Point(double[] Place, AssetOutcome Outcome)
    {
        public double Life => Outcome.MeanYearsToFailure;
    }
}
