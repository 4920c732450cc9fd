using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// A genetic algorithm that is used to explore and not to optimise: it breeds from the fittest genomes, and hands on
/// each that it has not seen before. A parent loses fitness for each child that is not new, so the population moves on
/// once a region is exhausted.
/// </summary>
internal sealed class Breeder
{
    private const int Population = 64, Litter = 8;

    private readonly Genes genes;
    private readonly Func<int[], double, double> visit;
    private readonly PriorityQueue<int[], (double Unfitness, int Turn)> living = new();
    private readonly List<int> child = [];

    /// <summary>Hashes of genomes. A collision, which is very rare, skips a state, which a lower bound allows.</summary>
    private readonly HashSet<ulong> seen = [];

    private RandomStream stream;
    private int turn;

    /// <param name="genes">How states are written.</param>
    /// <param name="seed">Selects the course of the search.</param>
    /// <param name="visit">Takes each new genome with its probability, and returns how grave it is, above 0.</param>
    public Breeder(Genes genes, long seed, Func<int[], double, double> visit)
    {
        (this.genes, this.visit) = (genes, visit);
        stream = new(RandomStream.KeyOf(seed, "population", "search", 0));
    }

    /// <summary>How many genomes have been visited.</summary>
    public int Visited => seen.Count;

    /// <summary>
    /// Visits the first generation: the best state, and random ones with up to four times the usual chance of outages.
    /// </summary>
    public void Found(Func<bool> stop)
    {
        Admit();
        for (int founder = 0; founder < Population && !stop(); founder++)
        {
            child.Clear();
            for (int gene = 0; gene < genes.Count; gene++)
            {
                double chance = genes.Probability(gene);
                chance = Math.Max(chance, Math.Min(0.5, chance * (1 + founder % 4)));
                for (int machine = 0; machine < genes.Components[genes.ComponentOf(gene)].Count; machine++)
                {
                    if (stream.NextUniform() < chance)
                        child.Add(gene);
                }
            }

            Admit();
        }
    }

    /// <summary>Breeds one generation, and returns how many children it tried.</summary>
    public int Breed(Func<bool> stop)
    {
        List<(int[] Genome, double Unfitness)> parents = [];
        while (parents.Count < Population && living.TryDequeue(out int[]? genome, out (double Unfitness, int) rank))
            parents.Add((genome, rank.Unfitness));
        foreach ((int[] genome, double unfitness) in parents)
        {
            int barren = 0;
            for (int born = 0; born < Litter && !stop(); born++)
            {
                Cross(genome, born % 4 == 0 ? parents[Below(parents.Count)].Genome : genome);
                Mutate();
                barren += Admit() ? 0 : 1;
            }

            living.Enqueue(genome, (unfitness + barren * Math.Max(0.1, 4.0 / genes.Count), turn++));
        }

        return parents.Count * Litter;
    }

    /// <summary>Takes the components before a random cut from one parent, and the rest from the other.</summary>
    private void Cross(int[] first, int[] second)
    {
        int cut = Below(genes.Components.Length + 1);
        child.Clear();
        for (int i = 0; i < first.Length && genes.ComponentOf(first[i]) < cut; i++)
            child.Add(first[i]);
        foreach (int gene in second)
        {
            if (genes.ComponentOf(gene) >= cut)
                child.Add(gene);
        }
    }

    /// <summary>Restores a machine, takes one out, or does both.</summary>
    private void Mutate()
    {
        int kind = Below(4);
        if (kind < 2 && child.Count > 0)
            child.RemoveAt(Below(child.Count));
        if (kind == 0)
            return;
        int gene = Below(genes.Count), place = child.BinarySearch(gene);
        child.Insert(place < 0 ? ~place : place, gene);
    }

    /// <summary>Visits the child and lets it live, if it is new and possible.</summary>
    private bool Admit()
    {
        ulong hash = 0;
        foreach (int gene in child)
            hash += RandomStream.KeyOf(RandomStream.Gamma, gene);
        double log = seen.Contains(hash) ? double.NegativeInfinity : genes.LogProbability(CollectionsMarshal.AsSpan(child));
        if (double.IsNegativeInfinity(log))
            return false;
        seen.Add(hash);
        int[] genome = [.. child];
        living.Enqueue(genome, (-log - Math.Log(visit(genome, Math.Exp(log))), turn++));
        return true;
    }

    private int Below(int bound) => (int)Math.BigMul(stream.NextBits(), (ulong)bound, out _);
}
