namespace Headroom;

/// <summary>What went unserved in one simulated period.</summary>
/// <param name="Steps">The steps that were short.</param>
/// <param name="UnservedMwSteps">The sum of the unserved power over those steps.</param>
/// <param name="Events">The runs of short steps.</param>
/// <param name="Days">The days with a short step.</param>
/// <param name="Peaks">The days whose peak step was short.</param>
/// <param name="EventPowerMw">The sum over the events of each one's mean power.</param>
internal readonly record struct PeriodShortfall(int Steps, double UnservedMwSteps, int Events, int Days, int Peaks, double EventPowerMw);
