namespace Headroom;

/// <summary>
/// What the ties between two areas did while the system was short. Flows count from <paramref name="From"/> to
/// <paramref name="To"/>, and are negative the other way. A figure is null where there was no step to take it from.
/// </summary>
/// <param name="From">The area whose name comes first.</param>
/// <param name="To">The other area.</param>
/// <param name="BottleneckShare">The share of short steps in which it was at its limit, from an area not short into one that was.</param>
/// <param name="BottleneckFlowMw">Its mean flow in those steps.</param>
/// <param name="ShortFlowMw">Its mean flow in all short steps.</param>
internal sealed record InterfaceUse(string From, string To, Estimate? BottleneckShare, Estimate? BottleneckFlowMw, Estimate? ShortFlowMw);
