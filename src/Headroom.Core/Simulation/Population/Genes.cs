namespace Headroom;

/// <summary>
/// How the search writes a state of the equipment. A gene is one machine of a component in a state other than its best,
/// and a genome lists its genes in rising order. Machines that are alike are not told apart, so a genome stands for
/// all the states that differ only in which of them are out.
/// </summary>
internal sealed class Genes
{
    private readonly (int Component, int State, double LogOdds)[] genes;
    private readonly double logOfBest;

    public Genes(StateModel model)
    {
        Components =
        [
            .. model.Components.GroupBy(Likeness)
                .Select(alike => alike.First() with { Copies = [.. Enumerable.Range(0, alike.Sum(item => item.Count))] }),
        ];
        genes =
        [
            .. Components.SelectMany((component, place) => component.Probability
                .Select((probability, state) => (place, state, Math.Log(probability) - Math.Log(component.Probability[0])))
                .Skip(1)),
        ];
        logOfBest = Components.Sum(component => component.Count * Math.Log(component.Probability[0]));
    }

    public Component[] Components { get; }

    public int Count => genes.Length;

    /// <summary>The place in <see cref="Components"/> of a gene's machine, which never falls as the gene rises.</summary>
    public int ComponentOf(int gene) => genes[gene].Component;

    /// <summary>The probability that a machine has a gene.</summary>
    public double Probability(int gene) => Components[genes[gene].Component].Probability[genes[gene].State];

    /// <summary>The logarithm of a genome's multinomial probability; minus infinity if it has more machines than exist.</summary>
    public double LogProbability(ReadOnlySpan<int> genome)
    {
        double log = logOfBest;
        for (int i = 0, left = 0, alike = 0; i < genome.Length; i++, left--)
        {
            int component = ComponentOf(genome[i]);
            left = i > 0 && ComponentOf(genome[i - 1]) == component ? left : Components[component].Count;
            alike = i > 0 && genome[i - 1] == genome[i] ? alike + 1 : 1;
            if (left == 0)
                return double.NegativeInfinity;
            log += genes[genome[i]].LogOdds + Math.Log((double)left / alike);
        }

        return log;
    }

    /// <summary>No less than the logarithm of the greatest probability of any genome.</summary>
    public double LogOfMostProbable() => Components.Sum(component =>
    {
        // The mode of the binomial count of machines that are not in their best state.
        double log = component.Count * Math.Log(component.Probability[0]), odds = component.Reach / component.Probability[0];
        for (int lost = 1; (component.Count - lost + 1) * odds > lost; lost++)
            log += Math.Log((component.Count - lost + 1) * odds / lost);
        return log;
    });

    /// <summary>Takes from each channel what a genome's machines lose in a step.</summary>
    public void Take(Span<double> capacity, ReadOnlySpan<int> genome, int step)
    {
        foreach (int gene in genome)
            Components[genes[gene].Component].Take(capacity, genes[gene].State, step);
    }

    /// <summary>Takes from each channel the most that they lose in any step.</summary>
    public void TakeMost(Span<double> capacity, ReadOnlySpan<int> genome)
    {
        foreach (int gene in genome)
            Components[genes[gene].Component].TakeMost(capacity, genes[gene].State);
    }

    /// <summary>Equal for machines that can stand in for one another. One that changes with time is like no other.</summary>
    private static object Likeness(Component component) => !component.IsSteady
        ? component
        : string.Join(' ', component.Losses
            .SelectMany(loss => loss.Mw.Select(mw => Milliwatts.Of(mw, 0)).Prepend(loss.Channel))
            .Concat(component.Probability)
            .Select(BitConverter.DoubleToInt64Bits)
            .Prepend(component.Losses.Length));
}
