namespace Headroom;

/// <summary>How far a run, or one shard of it, has come: all that is needed to go on with it or to merge it.</summary>
/// <param name="Key">Which run it is.</param>
/// <param name="Shard">Which part of the run.</param>
/// <param name="Rule">When the whole run ends.</param>
/// <param name="Frame">What its result needs of the system.</param>
/// <param name="Done">How many batches have been drawn; they are the shard's first.</param>
/// <param name="IsFinished">Whether nothing is left to draw.</param>
/// <param name="Tally">Their sums, as <see cref="TallyStream"/> writes them.</param>
internal sealed record RunPart(RunKey Key, Shard Shard, StoppingRule Rule, ResultFrame Frame, long Done, bool IsFinished, byte[] Tally)
{
    public long SamplesDone => SamplesIn(Done);

    /// <summary>The samples of the whole shard; with a precision, the most.</summary>
    public long SamplesDue => SamplesIn(Shard.Within(Rule.Batches).To - Shard.Within(Rule.Batches).From);

    /// <summary>The result of a part that is the whole run.</summary>
    public Assessment ToAssessment()
    {
        ITally tally = Frame.NewTally();
        TallyStream.Add(Tally, tally);
        return ToAssessment(tally, Done);
    }

    /// <summary>The result of this part's run, from the tally of its first so many batches.</summary>
    public Assessment ToAssessment(ITally tally, long count)
    {
        Assessment result = Rule.Describe(tally, Key.Method, count, interrupted: !IsFinished);
        string older = Invariant($"The samples were drawn by engine version {Key.Engine}. ")
            + Invariant($"This release has version {RunKey.CurrentEngine}, and a new run may give other digits.");
        return Key.Engine == RunKey.CurrentEngine ? result : result with { Warnings = [.. result.Warnings, older] };
    }

    private long SamplesIn(long batches)
    {
        long from = Shard.Within(Rule.Batches).From;
        return Rule.Batches.SamplesIn(from + batches) - Rule.Batches.SamplesIn(from);
    }
}
