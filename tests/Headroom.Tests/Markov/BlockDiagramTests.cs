namespace Headroom.Tests;

public sealed class BlockDiagramTests
{
    [Theory]
    [InlineData("series(0.9, parallel(0.8, 0.8), k-of-n(2, 0.9, 0.9, 0.9))", 0.839808)]
    [InlineData("K-of-N(2, 3 * .9)", 0.972)]
    [InlineData("k-of-n(2, 0.9, 0.8, 0.7)", 0.902)]
    [InlineData("parallel(2 * series(0.9, 9e-1))", 0.9639)]
    [InlineData("parallel(a = 0.9, a)", 0.9)]
    [InlineData("series(a=0.9, a=0.90, 1)", 0.9)]
    [InlineData("parallel(line, line) # one line\nline = series(a, 0.5); a = 0.8", 0.4)]
    [InlineData("a=.9 b=.9 c=.9 d=.9 e=.9 parallel(series(a,c), series(b,d), series(a,e,d), series(b,e,c))", 0.97848)]
    public void Diagrams_have_their_worked_reliabilities(string text, double reliability) =>
        Close.To(reliability, CommandRun.Json("blocks", text).Number("reliability"));

    [Theory]
    [InlineData("series(3 * 0.999999999999999)", 3e-15)]
    [InlineData("parallel(unreliability(1e-100), 0.99999999999999999999)", 1e-120)]
    [InlineData("k-of-n(2, 3 * unreliability(1e-20))", 3e-40)]
    [InlineData("a = unreliability(1e-30); b = unreliability(1e-30); series(parallel(a, b), parallel(a, b, 0.5))", 1e-60)]
    [InlineData("series(rate_per_h(1e-20), rate_per_day(24e-20), rate_per_year(8760e-20), mttf_h(1e13))", 1e-12 + 3e-19 - 5e-25)]
    public void Very_small_unreliabilities_keep_their_digits(string text, double unreliability) =>
        Close.To(unreliability, BlockDiagram.Parse(text).Evaluate(missionHours: 10).Unreliability);

    [Fact]
    public void A_file_and_a_mission_time_are_read()
    {
        using TableFolder folder = new("plant.txt pump = rate_per_year(0.2) | spare = 0.5 | plant = series(pump, 0.9)");
        CommandRun run = CommandRun.Of("blocks", folder.PathOf("plant.txt"), "--mission", "730d");

        Assert.Contains("0.603288", run.Output);
        Assert.Contains("does not use spare.", run.Error);
    }

    [Fact]
    public void Random_diagrams_with_shared_parts_agree_with_listing_every_state()
    {
        Random random = new(3);
        for (int trial = 0; trial < 300; trial++)
        {
            double[] chances = [.. Enumerable.Range(0, 8).Select(_ => random.Next(101) / 100.0)];
            List<Func<int, bool>> works =
                [.. chances.Select((_, place) => (Func<int, bool>)(state => (state >> place & 1) == 1))];
            string text = string.Concat(chances.Select((chance, place) => FormattableString.Invariant($"b{place} = {chance}\n")));
            for (int groups = random.Next(1, 7); groups > 0; groups--)
            {
                int Recent() => works.Count - 1 - random.Next(random.Next(works.Count) + 1);
                int[] parts = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Recent())];
                int needed = random.Next(parts.Length) + 1;
                text += $"b{works.Count} = k-of-n({needed}, {string.Join(", ", parts.Select(part => $"b{part}"))})\n";
                works.Add(state => parts.Count(part => works[part](state)) >= needed);
            }

            double listed = Enumerable.Range(0, 256).Where(works[^1]).Sum(state =>
                chances.Select((chance, place) => works[place](state) ? chance : 1 - chance)
                    .Aggregate((left, right) => left * right));
            Assert.Equal(listed, BlockDiagram.Parse(text).Evaluate().Reliability, 1e-13);
        }
    }

    [Theory]
    [InlineData("series(0.9, 1.2)", "column 13: found '1.2'")]
    [InlineData("series(0.9, -0.1)", "found '-0.1'")]
    [InlineData("1.00000000000000000001", "a reliability from 0 to 1")]
    [InlineData("series(0.9,\n  0.8 0.7)", "Line 2, column 7: found '0.7'")]
    [InlineData("series(0.9,\n  0.8 0.7)", "\nerror:     0.8 0.7)\nerror:         ^")]
    [InlineData("series(0.9", "found the end")]
    [InlineData("series()", "found ')'")]
    [InlineData("series(0.9))", "column 12: found ')'")]
    [InlineData("0.9 0.8", "already given")]
    [InlineData("k-of-n(4, 3 * 0.9)", "at most 3")]
    [InlineData("k-of-n(0.9, 0.9)", "a whole number")]
    [InlineData("series(a, 0.9)", "'a' is not defined")]
    [InlineData("series(a = 0.9, a = 0.8)", "defined a second time")]
    [InlineData("a = series(b, 0.9); b = parallel(a, 0.9)", "defined by itself")]
    [InlineData("a = 0.9; parallel(2 * a)", "cannot be copied")]
    [InlineData("rate_per_h(-1)", "found '-1'")]
    [InlineData("rate_per_h(1)", "need a mission time")]
    [InlineData("series(2000000000 * 0.9)", "limit of 20,000 blocks")]
    [InlineData("missing.txt", "no file")]
    public void Malformed_diagrams_are_refused_with_the_place(string text, string says) =>
        Assert.Contains(says, CommandRun.Refusal("blocks", text));

    [Fact]
    public void Nesting_is_limited_whether_written_out_or_through_names()
    {
        static string Nested(int levels) => string.Concat(Enumerable.Repeat("series(", levels)) + "0.9" + new string(')', levels);
        string named =
            "a0 = 0.9 " + string.Concat(Enumerable.Range(0, 5_000).Select(level => $"a{level + 1} = series(a{level}) "));

        Close.To(0.9, BlockDiagram.Parse(Nested(100)).Evaluate().Reliability);
        Assert.All(
            [Nested(101), Nested(50_000), named], text => Assert.Contains("100 levels", CommandRun.Refusal("blocks", text)));
    }
}
