namespace Headroom;

/// <summary>
/// Splits the states of some machines by which is the largest available. All states of all machines are ranked by
/// capacity; a part has one machine in one state and every other in a state of lower rank. The parts are disjoint, so
/// nothing is subtracted, and only the few largest machines matter before all further parts are negligible.
/// </summary>
internal sealed class LargestUnitSplit
{
    private readonly TablePlan plan;

    /// <summary>The single machines that are the largest in some part.</summary>
    private readonly List<CapacityStates> leaders = [];
    private readonly List<(int Leader, int State, double Weight)> parts = [];
    private readonly CapacityStates[] followers;

    /// <summary>Plans the parts, whose tables take the form and step of the <paramref name="plan"/> for all machines.</summary>
    public LargestUnitSplit(IEnumerable<CapacityStates> machines, TablePlan plan)
    {
        this.plan = plan;

        // With a machine of no capacity, there is a largest even where there are no others.
        CapacityStates[] groups = [.. machines.OrderBy(machine => machine.SpanMw), new([0], [1], 1)];
        List<int>[] leadersOf = [.. groups.Select(_ => new List<int>())];
        double remaining = 1;
        foreach ((int group, int state) in groups.Index()
            .SelectMany(item => Enumerable.Range(0, item.Item.Mw.Length).Select(state => (Group: item.Index, State: state)))
            .OrderByDescending(item => (groups[item.Group].Mw[item.State], item.State))
            .TakeWhile(_ => remaining >= TablePlan.LargeTableFloor))
        {
            double own = groups[group].Probability[state], lower = groups[group].Probability.Take(state).Sum();
            for (int copy = 0; copy < groups[group].Count && remaining >= TablePlan.LargeTableFloor; copy++)
            {
                if (copy == leadersOf[group].Count)
                {
                    leadersOf[group].Add(leaders.Count);
                    leaders.Add(groups[group] with { Count = 1 });
                }

                parts.Add((leadersOf[group][copy], state, remaining * own / (own + lower)));
                remaining *= lower / (own + lower);
            }
        }

        followers = [.. groups.Select((machine, group) => machine with { Count = machine.Count - leadersOf[group].Count })];
    }

    public int Count => parts.Count;

    /// <summary>About how much work the tables of all parts take, as <see cref="TableBudget"/> counts it.</summary>
    public double Work
    {
        get
        {
            double product = plan.Form == TableForm.Sparse ? TablePlan.SparseWork : 1;
            double states = leaders.Sum(machine => machine.Mw.Length);
            return plan.Work + Count * (states * (TablePlan.StateWork + product * plan.Rows / 2) + TablePlan.RowWork * plan.Rows);
        }
    }

    /// <summary>Each part's probability, its largest machine, and the table of the others, valid until the next part.</summary>
    public IEnumerable<(double Weight, double LargestMw, CapacityRows Others)> Parts(
        Rounding rounding, CancellationToken cancellation)
    {
        CapacityRows common = new Convolution().Run(plan.ForPart(followers), rounding, cancellation);
        Convolution convolution = new();
        CapacityStates[] left = [.. leaders];
        foreach ((int leader, int state, double weight) in parts)
        {
            TablePlan others = plan.ForPart([.. left.Where((_, place) => place != leader)]);
            yield return (weight, left[leader].Mw[state], convolution.Run(others, rounding, common, cancellation));
            double[] lower = leaders[leader].Probability[..state];
            double sum = lower.Sum();
            left[leader] = new(left[leader].Mw[..state], Array.ConvertAll(lower, chance => chance / sum), 1);
        }
    }
}
