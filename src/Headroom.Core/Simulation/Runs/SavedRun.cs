namespace Headroom;

/// <summary>A run that is to be kept in checkpoints: the method that draws it, and its key.</summary>
internal sealed class SavedRun
{
    private readonly MonteCarloMethod method;

    /// <summary>Settles the method, and draws nothing yet.</summary>
    /// <param name="system">The system.</param>
    /// <param name="asked">The method as it was given.</param>
    /// <param name="shards">Into how many parts the run is cut; null where it is not.</param>
    /// <exception cref="HeadroomException">The method refuses the system, or cannot be saved or cut into shards.</exception>
    public SavedRun(PowerSystem system, AssessmentMethod asked, int? shards)
    {
        AssessmentMethod chosen = asked is AutomaticMethod automatic ? automatic.Choose(system) : asked;
        if (chosen is not (MonteCarloMethod sampler and IResumable))
        {
            string which = chosen == asked ? "" : ", which auto chooses for this system,";
            throw new HeadroomException(
                $"The {chosen.Name} method{which} has no checkpoints or shards. "
                + "Run it without them, or use --method sequential, transition, sampling, latin or discrete-latin.");
        }

        if (shards is not null)
        {
            Require.That(
                sampler.Precision is null, "Shards cannot stop at a --precision, since none sees all samples. Give --samples alone.");
            Require.That(sampler.Samples is not null, "Shards need --samples: the number for the whole run.");
        }

        if (sampler.Refusal(system) is { } reason)
            throw new HeadroomException(reason);
        (System, method, Key) = (system, sampler, RunKey.Of(system, sampler, shards ?? 1));
    }

    public PowerSystem System { get; }

    public RunKey Key { get; }

    public SamplePlan Plan(CancellationToken cancellation) => ((IResumable)method).PlanSamples(System, cancellation);

    /// <summary>Checks that a part that was found is the wanted shard of this run.</summary>
    /// <exception cref="HeadroomException">It is not; the message calls it by <paramref name="name"/>.</exception>
    public void RequireOwn(string name, RunPart part, Shard shard)
    {
        // Nothing is added to a finished part, so the engine that drew it does not matter.
        RunKey found = part.IsFinished ? part.Key with { Engine = Key.Engine } : part.Key;
        string remedy = (found with { Engine = Key.Engine }) == Key
            ? "Finish the run with the release that began it, or delete the file to start again."
            : "Give another name, or delete the file to start again.";
        Require.That(found == Key, $"'{name}' is of another run, and was left as it is: it has {found.DifferenceFrom(Key)}. {remedy}");
        Require.That(
            part.Shard == shard,
            $"'{name}' holds part {part.Shard}, not {shard}, and was left as it is. Give each part a file of its own.");
    }
}
