namespace Headroom;

/// <summary>An arc carries the lesser of two channels: the sum of its ties, and its interface's limit or else that sum again.</summary>
internal readonly record struct ArcChannels(int Ties, int Limit);
