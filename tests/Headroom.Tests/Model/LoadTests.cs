namespace Headroom.Tests;

public sealed class LoadTests
{
    [Fact]
    public void Each_form_gives_its_period_peak_and_energy()
    {
        static (double, double, double?) Facts(Load load) => (load.PeriodHours, load.PeakMw, load.EnergyMwh);
        Timeline days = new(2, TimeSpan.FromDays(1));
        Assert.Equal((1, 30, 20), Facts(new LoadSeries(new(2, TimeSpan.FromMinutes(30)), Column(10, 30))));
        Assert.Equal((48, 30, null), Facts(new LoadSeries(days, Column(10, 30), isDailyPeaks: true, cycle: null)));
        Assert.Equal((48, 30, 384), Facts(new LoadSeries(days, Column(10, 30), isDailyPeaks: true, new(0.25, 4))));
        Assert.Equal((4, 30, 60), Facts(new LoadLevels(Column(10, 30, 99), [3, 1, 0])));
        Assert.Equal((8760, 100, 8760 * 70), Facts(new LoadCurve([(1, 40), (0, 100)], isDailyPeaks: false)));
    }

    [Fact]
    public void Days_follow_the_calendar_where_steps_are_dated()
    {
        Dictionary<string, double[]> mw = Column(5, 1, 7, 7, 2, 3);
        Assert.Equal([2, 5], new LoadSeries(new(6, TimeSpan.FromHours(6)), mw).DailyPeakSteps());
        Assert.Equal([0, 2, 5], new LoadSeries(new(6, TimeSpan.FromHours(6), new DateTime(2024, 2, 28, 18, 0, 0)), mw).DailyPeakSteps());
    }

    [Fact]
    public void A_day_on_which_the_clock_goes_back_has_25_hours()
    {
        Timeline timeline = new(49, TimeSpan.FromHours(1), new DateTime(2024, 10, 27)) { ClockChanges = [(3, TimeSpan.FromHours(-1))] };
        Assert.Equal([25, 24], timeline.DayOfEachStep().CountBy(day => day).Select(day => day.Value));
    }

    [Fact]
    public void Undated_years_have_no_leap_day()
    {
        Timeline timeline = new(2000, TimeSpan.FromDays(1));
        Assert.Equal((2, 3), (timeline.MonthAt(3 * 365 + 58), timeline.MonthAt(3 * 365 + 59)));
    }

    [Fact]
    public void Bad_loads_are_refused()
    {
        Assert.Throws<HeadroomException>(() => LoadSeries.Hourly([]));
        Assert.Throws<HeadroomException>(() => LoadSeries.Hourly([1, double.NaN]));
        Assert.Throws<HeadroomException>(() => LoadSeries.Hourly([-1]));
        Assert.Throws<HeadroomException>(() => new Timeline(10, TimeSpan.FromMinutes(4)));
        Assert.Throws<HeadroomException>(() => new LoadLevels(Column(1, 2), [0, 0]));
        Assert.Throws<HeadroomException>(() => new LoadLevels(Column(1, 2), [1]));
        Assert.Throws<HeadroomException>(() => new LoadCurve([(0, 10), (1, 20)], isDailyPeaks: true));
        Assert.Throws<HeadroomException>(() => new LoadCurve([(0, 10), (0.9, 5)], isDailyPeaks: true));
    }

    private static Dictionary<string, double[]> Column(params double[] mw) => new() { ["area"] = mw };
}
