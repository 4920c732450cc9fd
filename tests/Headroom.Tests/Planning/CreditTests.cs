using Headroom.Formats;
using static Headroom.Tests.SearchSystems;

namespace Headroom.Tests;

public class CreditTests
{
    [Theory]
    [InlineData("four-hours", 7.3738, 8.2376, 0.0001)]
    [InlineData("ieee-rts-79", 247.967, 224.986, 0.001)]
    public void Exact_credits_match_the_reference_values_in_few_assessments(string name, double load, double firm, double within)
    {
        CreditResult credit = new CreditStudy().Run(SystemFile.Read(Repository.System(name)), CreditResource.Candidate("new"));

        Assert.Equal(load, credit.EffectiveLoadCarryingCapabilityMw.Value, within);
        Assert.Equal(firm, credit.EquivalentFirmCapacityMw!.Value.Value, within);
        Assert.InRange(credit.Course.Assessments, 4, 20);
    }

    [Fact]
    public void Both_credits_match_a_closed_form()
    {
        // Unserved energy is 0.1 × 60 without the unit, and 0.1 × (60 − 0.8 × 20) with it; each MW of load adds 0.1.
        PowerSystem system = new(LoadSeries.Hourly([60]), [Unit("only", 100, 0.1)]);

        CreditResult credit = new CreditStudy().CreditOf(Unit("new", 20, 0.2), system);

        Assert.Equal((new(16), new(16)), (credit.EffectiveLoadCarryingCapabilityMw, credit.EquivalentFirmCapacityMw));
    }

    [Theory]
    [InlineData("eue")]
    [InlineData("lolh")]
    [InlineData("lole_daily_peak")]
    public void Both_credits_match_a_scan(string key)
    {
        const double Step = 0.05;
        PowerSystem with = Day.WithAdded(Unit("new", 47, 0.15));
        double before = Exact(key, Day) * (1 + 1e-9), after = Exact(key, with) * (1 + 1e-9);
        double Carried(PowerSystem system, double risk) => Scan(Step, mw => Exact(key, system.WithLoadAdded(mw)) <= risk);
        double needed = Step + Scan(Step, mw => Exact(key, Day.WithAdded(new GeneratingUnit("sure", mw))) > after);

        CreditResult credit = new CreditStudy { Metric = key }.Run(with, CreditResource.Existing("new"));

        Assert.Equal(Carried(with, before) - Carried(Day, before), credit.EffectiveLoadCarryingCapabilityMw.Value, Step);
        Assert.Equal(needed + Carried(with, after), credit.EquivalentFirmCapacityMw!.Value.Value, Step);
    }

    [Theory]
    [InlineData("eue", false)]
    [InlineData("lolh", false)]
    [InlineData("lole_daily_peak", false)]
    [InlineData("eue", true)]
    [InlineData("lolh", true)]
    [InlineData("lolf", true)]
    [InlineData("eue_cvar95", true)]
    public void A_firm_unit_gets_its_full_capacity(string key, bool simulated)
    {
        CreditStudy study = new() { Metric = key, Method = simulated ? new SequentialSimulation() : new ExactMethod() };

        CreditResult credit = study.CreditOf(new GeneratingUnit("firm system", 12.34), Day);

        Assert.Equal((new(12.34), new(12.34)), (credit.EffectiveLoadCarryingCapabilityMw, credit.EquivalentFirmCapacityMw));
    }

    [Fact]
    public void Load_that_the_system_could_carry_anyway_is_not_credited()
    {
        // Hours short stay level up to 100 MW, with the unit or without it, and then jump.
        PowerSystem system = new(LoadSeries.Hourly([90]), [Unit("gas", 50, 0.1, 3)]);

        CreditResult credit = new CreditStudy { Metric = "lolh" }.CreditOf(Unit("new", 5, 0.5), system);

        Assert.Equal(new(0), credit.EffectiveLoadCarryingCapabilityMw);
        Assert.Contains(credit.Warnings, warning => warning.Contains("stays level until 10 MW"));
    }

    [Fact]
    public void A_credit_may_exceed_the_nameplate_or_be_nothing()
    {
        PowerSystem system = new(LoadSeries.Hourly([20, 150]), [Unit("gas", 100, 0)]);
        double Credit(double[] profile) => new CreditStudy()
            .CreditOf(new GeneratingUnit("new", new(10, new("weather", profile))), system).EffectiveLoadCarryingCapabilityMw.Value;

        Assert.Equal((13, 0), (Credit([0, 1.3]), Credit([1, 0])));
    }

    [Fact]
    public void With_an_uncertain_forecast_the_added_load_shares_the_error()
    {
        PowerSystem system = Day.WithUncertainty(LoadUncertainty.Normal(5));
        GeneratingUnit firm = new("new", 20);

        CreditResult credit = new CreditStudy().CreditOf(firm, system);

        Assert.Equal(new Estimate(20), credit.EquivalentFirmCapacityMw);
        double carried = credit.EffectiveLoadCarryingCapabilityMw.Value;
        Assert.Equal(Exact("eue", system), Exact("eue", system.WithAdded(firm).WithLoadAdded(carried)), 1e-4);
    }

    [Fact]
    public void One_of_several_machines_and_a_category_equal_the_same_candidate()
    {
        Estimate Credit(PowerSystem system, CreditResource resource) =>
            new CreditStudy().Run(system, resource).EffectiveLoadCarryingCapabilityMw;
        PowerSystem fewer = Day.WithEquipment([Day.Units[0], Day.Units[1] with { Count = 2 }]);
        GeneratingUnit one = Unit("new", 23, 0.1) with { Category = "peaking" };

        Estimate expected = Credit(fewer.WithCandidates(new Candidate(one)), CreditResource.Candidate("new", times: 2));

        Assert.Equal(expected, Credit(Day, CreditResource.Existing("small", machines: 2)));
        Assert.Equal(expected, Credit(fewer.WithAdded(one, one with { Name = "next" }), CreditResource.Category("peaking")));
    }

    [Fact]
    public void No_risk_and_certain_shortfall_are_refused()
    {
        string Refusal(double loadMw, string key) => Assert.Throws<HeadroomException>(() => new CreditStudy { Metric = key }
            .CreditOf(Unit("new", 5, 0.1), new(LoadSeries.Hourly([loadMw]), [Unit("gas", 100, 0)]))).Message;

        Assert.Contains("no risk at all. Raise the load", Refusal(50, "eue"));
        Assert.Contains("as high as it can be. Use --metric eue", Refusal(150, "lolp"));
    }
}
