namespace Headroom.Reports;

/// <summary>The story of each study. One that has none still gets its figures and tables.</summary>
internal static class StoryList
{
    public static Story Tell(ResultObject result, Provenance origin) => origin.Study switch
    {
        "assess" or "merge" when result.Source<Assessment>() is { } whole => AssessStory.Tell(result, whole, origin.System),
        "assess" =>
            new("Part of a run", $"This is part {result.Text("shard")} of a run, whose answer comes with 'headroom merge'."),
        "check" => FleetStories.Check(result, origin.System),
        "table" => FleetStories.Table(result),
        "cost" => FleetStories.Cost(result),
        "cluster" => FleetStories.Cluster(result),
        "expand" => ExpandStory.Tell(result),
        "capability" => SearchStories.Capability(result),
        "credit" => SearchStories.Credit(result),
        "compare" => CompareStory.Tell(result),
        "site" => SiteStory.Tell(result, result.Source<Assessment>()!),
        "schedule" => ScheduleStory.Tell(result, origin.System),
        "markov" => ChainStories.Markov(result),
        "blocks" => ChainStories.Blocks(result),
        "asset" => AssetStory.Tell(result),
        _ => new(Words.Capital(origin.Study), RiskWords.Sentence(result, "indices") ?? origin.Purpose),
    };
}
