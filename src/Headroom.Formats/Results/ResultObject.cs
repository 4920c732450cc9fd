using System.Collections;

namespace Headroom.Formats;

/// <summary>Named parts in a fixed order, written as <c>new() { { "peak_mw", "Peak", peak, "MW" }, … }</c>.</summary>
internal sealed class ResultObject : ResultNode, IEnumerable<ResultEntry>
{
    private readonly List<ResultEntry> entries = [];

    /// <summary>Adds a part, unless it is null: what cannot be given is left out.</summary>
    public void Add(string key, string label, ResultNode? node, string unit = "", Views views = Views.All)
    {
        if (node is not null)
            Add(new ResultEntry(key, label, node, unit, views));
    }

    public void Add(string key, string label, ResultNode? node, Views views) => Add(key, label, node, "", views);

    /// <summary>Adds each part of another object, at this level.</summary>
    public void Add(ResultObject? parts) => parts?.entries.ForEach(Add);

    /// <summary>The parts that a view shows.</summary>
    public IEnumerable<ResultEntry> In(Views view) => entries.Where(entry => (entry.Views & view) != 0);

    /// <summary>The single figures and texts that a view shows, those of nested objects under keys joined by dots.</summary>
    public IEnumerable<ResultEntry> Leaves(Views view)
    {
        foreach (ResultEntry entry in In(view))
        {
            if (entry.Node is ResultObject nested)
            {
                foreach (ResultEntry leaf in nested.Leaves(view))
                    yield return leaf with { Key = $"{entry.Key}.{leaf.Key}" };
            }
            else if (entry.Node is ResultEstimate or ResultList or ResultValue { Content: not null })
            {
                yield return entry;
            }
        }
    }

    public IEnumerator<ResultEntry> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void Add(ResultEntry entry)
    {
        foreach (ResultEntry other in entries)
        {
            if (other.Key == entry.Key && (other.Views & entry.Views) != 0)
                throw new InvalidOperationException($"A result has two parts with the key '{entry.Key}'.");
        }

        entries.Add(entry);
    }
}
