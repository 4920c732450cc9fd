namespace Headroom.Reports;

/// <summary>What a figure means, for a reader outside the field.</summary>
internal static class Meanings
{
    public static string? Of(string key) => key switch
    {
        "lolp" => "The share of the load's steps in which supply falls short.",
        "lolh" => "Hours in which some load cannot be served, on average.",
        "lole_daily_peak" => "Days on which supply falls short of the day's highest load, on average.",
        "lold" => "Days with a shortfall at any time of the day, on average.",
        "eue" => "Energy that customers want and do not get, on average.",
        "edns" => "The unserved energy, spread evenly over the whole period.",
        "neue_ppm" => "Unserved parts of each million parts of energy demanded.",
        "eir" => "The part of the energy demanded that is delivered; 1 is all of it.",
        "lolf" => "Separate spells of shortfall, on average.",
        "mean_event_duration" => "How long a spell of shortfall lasts, on average.",
        "mean_event_energy" => "Energy lost in one spell of shortfall, on average.",
        "mean_event_power" => "How deep a spell of shortfall is, on average.",
        "load_curtailed" => "A period's mean depth of shortfall, taken as 0 where it has none.",
        "eue_var95" => "One period in twenty loses more energy than this.",
        "eue_cvar95" => "Energy lost in the worst period in twenty, on average.",
        "p_healthy" => "The share of steps in which the largest available unit could fail without harm.",
        "p_marginal" => "The share of steps in which load is met, but losing the largest unit would end that.",
        "elcc_mw" => "The extra load that the system carries with the resource, at the same risk.",
        "efc_mw" => "The capacity that never fails which would lower the risk as much.",
        "load_factor" => "The mean load as a share of the peak.",
        "present_worth" => "The investments of all years, discounted to the first.",
        "mttff_years" => "The mean time from the start until it fails for the first time.",
        "reliability" => "The chance that the whole works.",
        "proven_best" or "optimal" => "Whether the search ruled out every other choice.",
        _ => null,
    };
}
