namespace Headroom;

/// <summary>The states of the equipment that a search has seen, set against the whole load.</summary>
internal sealed class SeenStates
{
    /// <summary>The gravity of a state that is never short. Seeing such states narrows the bound from above.</summary>
    private const double LeastGravity = 1e-4;

    private readonly StateModel model;
    private readonly Genes genes;
    private readonly StateRisk risk;
    private readonly StateSolver solver;
    private readonly double[] capacity, leastMargins;
    private readonly LoadState heaviest;

    /// <summary>Where one number says all about a state: the probability of each change of capacity, in milliwatts.</summary>
    private readonly Dictionary<double, double>? table;

    private ExactSum probability;

    public SeenStates(StateModel model, Genes genes)
    {
        (this.model, this.genes) = (model, genes);
        (risk, solver) = (new(model), new(model));
        capacity = new double[model.ChannelCount];
        heaviest = new(model.Loads.Ranked[0], Factor: model.Classes[^1].Factor);
        leastMargins = model.LeastMargins(heaviest.Factor);
        table = model.IsOneSteadyFleet ? [] : null;
    }

    /// <summary>The probability of all other states.</summary>
    public double Unseen => Math.Max(0, 1 - probability.Value);

    /// <summary>Adds a state, and returns its gravity: roughly the unserved share of the heaviest load.</summary>
    public double Add(int[] genome, double chance)
    {
        probability.Add(chance);
        if (table is null)
        {
            AddAtEachLoad(genome, chance);
        }
        else
        {
            capacity[0] = 0;
            genes.Take(capacity, genome, 0);
            table[capacity[0]] = table.GetValueOrDefault(capacity[0]) + chance;
        }

        Fill(genome, heaviest.Point);
        return LeastGravity + solver.Solve(capacity, heaviest) / (1 + Milliwatts.Of(model.System.Load.PeakMw));
    }

    /// <summary>The risk if no other state were ever short.</summary>
    public Assessment ToAssessment(string method)
    {
        if (table is null)
            return model.ToAssessment(method, area => model.Exactly(area, risk.Sums[StateRisk.PlaceOf(area)]));

        double[] changes = [.. table.Keys.Order()];
        double Best(int step)
        {
            model.Fill(capacity, step);
            return capacity[0];
        }

        double first = Best(0);
        OutageTable rows = new(
            [.. changes.Select(change => (first + change) / Milliwatts.PerMw)], [.. changes.Select(change => table[change])]);
        StepCapacity In(int step) => new(rows) { CertainMw = (Best(step) - first) / Milliwatts.PerMw };
        Assessment Against(PowerSystem sure) =>
            model.Varies ? LoadRisk.AssessSteps(sure, method, In) : LoadRisk.Assess(sure, method, rows);
        return model.System.Uncertainty is null ? Against(model.System) : Mixture.Over(model.System, (sure, _) => Against(sure));
    }

    private void AddAtEachLoad(int[] genome, double chance)
    {
        Array.Clear(capacity);
        genes.TakeMost(capacity, genome);
        if (leastMargins.Index().All(area => area.Item + capacity[area.Index] >= 0))
            return;
        double atPeak = model.System.Load.Cycle?.ExposureFactor ?? 1;
        bool isSteady = !model.Varies && genes.Components.All(component => component.IsSteady);
        foreach ((int rank, int point) in model.Loads.Ranked.Index())
        {
            if (rank == 0 || !isSteady)
                Fill(genome, point);
            foreach ((double factor, double share) in model.Classes)
            {
                double weight = chance * model.Loads.Probability(rank) * share;
                risk.Add(capacity, new(point, Factor: factor), weight * atPeak);
                if (atPeak < 1)
                    risk.Add(capacity, new(point, Factor: factor, IsLow: true), weight * (1 - atPeak));
            }
        }
    }

    private void Fill(int[] genome, int step)
    {
        model.Fill(capacity, step);
        genes.Take(capacity, genome, step);
    }
}
