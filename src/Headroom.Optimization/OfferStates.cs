namespace Headroom.Optimization;

/// <summary>
/// Lists the joint states of the offers under a plan. The builds of one candidate are alike, so only the loss among those
/// built and the loss among the rest matter, and each build bears an even share of its group's. Where damage is flat the
/// rest matter only by their mean.
/// </summary>
internal static class OfferStates
{
    public static OfferState[] Of(TwoStageProgram program, int[] plan)
    {
        OfferState[] joint = [new(1, 0, new double[program.VariableCount])];
        foreach ((Offer offer, int built) in program.Offers.Zip(plan).Where(at => at.First.Machines is not null))
        {
            Join(offer.First, built, Group(offer, built));
            var rest = Group(offer, program.WeighsDurations ? offer.Most - built : 1);
            Join(
                offer.First + built,
                offer.Most - built,
                program.WeighsDurations ? rest : [(1, 0, rest.Sum(state => state.Probability * state.Each))]);
        }

        return joint;

        void Join(int first, int builds, List<(double Probability, double Rate, double Each)> group) => joint =
        [
            .. joint.SelectMany(_ => group, (known, state) =>
            {
                double[] outages = [.. known.Outages];
                outages.AsSpan(first, builds).Fill(state.Each);
                return new OfferState(known.Probability * state.Probability, known.Rate + state.Rate, outages);
            }),
        ];
    }

    /// <summary>No fewer than the joint states under any plan.</summary>
    public static double Most(TwoStageProgram program)
    {
        // Each further build of a candidate multiplies the states by less, so the greediest plan has the most.
        Offer[] failing = [.. program.Offers.Where(offer => offer.Machines is not null)];
        double Count(Offer offer, int built) =>
            Sums(offer, built) * (program.WeighsDurations ? Sums(offer, offer.Most - built) : 1);
        return failing
            .SelectMany(offer => Enumerable.Range(0, offer.Most), (offer, built) => Count(offer, built + 1) / Count(offer, built))
            .Where(factor => factor > 1)
            .OrderDescending()
            .Take(program.MostBuilds)
            .Concat(failing.Select(offer => Count(offer, 0)))
            .Aggregate(1.0, (product, factor) => product * factor);
    }

    /// <summary>The ways to share the machines of some builds among their states.</summary>
    private static double Sums(Offer offer, int builds) => Enumerable.Range(1, offer.Machines!.Probability.Length - 1)
        .Aggregate(1.0, (ways, state) => Math.Min(1e100, ways * (builds * offer.Machines.Count + state) / state));

    private static List<(double Probability, double Rate, double Each)> Group(Offer offer, int builds)
    {
        List<(double, double, double)> states = [];
        double[] capacity = [0];
        RatedGroup.Visit(RatedGroup.Of([offer.MachinesOf(builds)]), capacity, 1, 0, (probability, rate) =>
            states.Add((probability, rate, offer.AsOutages(-capacity[0] / Milliwatts.PerMw) / Math.Max(1, builds))));
        return states;
    }
}
