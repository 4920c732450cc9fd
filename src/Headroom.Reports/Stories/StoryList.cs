namespace Headroom.Reports;

/// <summary>The story of each study. One that has none still gets its figures and tables.</summary>
internal static class StoryList
{
    public static Story Tell(ResultObject result, Provenance origin) => origin.Study switch
    {
        _ when result.Source<Assessment>() is { } assessment => AssessStory.Tell(result, assessment, origin.System),
        "check" => FleetStories.Check(result, origin.System),
        "table" => FleetStories.Table(result),
        "cost" => FleetStories.Cost(result),
        "cluster" => FleetStories.Cluster(result),
        "expand" => ExpandStory.Tell(result),
        "capability" => SearchStories.Capability(result),
        "credit" => SearchStories.Credit(result),
        "compare" => CompareStory.Tell(result),
        _ => new(Words.Capital(origin.Study), RiskWords.Sentence(result, "indices") ?? origin.Purpose),
    };
}
