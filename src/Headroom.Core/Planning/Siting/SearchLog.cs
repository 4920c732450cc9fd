namespace Headroom;

/// <summary>What a search has found so far, and its own account of the work.</summary>
internal sealed class SearchLog(string search)
{
    /// <summary>The name of the search that ran.</summary>
    public string Search { get; set; } = search;

    /// <summary>Plans as counts in the order of <see cref="PlanChoices.Candidates"/>, the best first.</summary>
    public IReadOnlyList<int[]> Ranked { get; set; } = [];

    /// <summary>Whether no plan has a lower true objective than the first.</summary>
    public bool IsProvenBest { get; set; }

    public List<SearchFigure> Figures { get; } = [];

    public List<SearchTable> Tables { get; } = [];

    public List<string> Warnings { get; } = [];
}

/// <summary>A figure of a search. Its value is of any type that a cell of a <see cref="SearchTable"/> may have.</summary>
internal sealed record SearchFigure(string Key, string Label, object? Value, string Unit = "");

/// <summary>The key, label and unit of a column.</summary>
internal sealed record SearchColumn(string Key, string Label, string Unit = "");

/// <summary>A table of a search, such as its bounds by iteration.</summary>
internal sealed record SearchTable(string Key, string Label, params SearchColumn[] Columns)
{
    /// <summary>
    /// A cell is a whole or real number, a flag, a text, an <see cref="Estimate"/>, the counts of a plan, or null.
    /// </summary>
    public List<object?[]> Rows { get; } = [];
}
