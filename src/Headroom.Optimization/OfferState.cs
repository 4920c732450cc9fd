namespace Headroom.Optimization;

/// <summary>A joint state of the machines of all offers, built or not.</summary>
/// <param name="Probability">Its probability.</param>
/// <param name="Rate">The rate per hour at which it is left.</param>
/// <param name="Outages">For each variable, <see cref="Offer.AsOutages"/> of its build; a mean where states were merged.</param>
internal sealed record OfferState(double Probability, double Rate, double[] Outages);
