namespace Headroom.Reports;

/// <summary>Finds the parts of a result by their keys in JSON, which never change. Dots in a path lead into objects.</summary>
internal static class ResultReading
{
    /// <summary>An estimate, or a plain number as one that is exact.</summary>
    public static ResultEstimate? AsFigure(ResultNode? node) => node switch
    {
        ResultEstimate estimate => estimate,
        ResultValue { Content: double number } => new(new(number)),
        ResultValue { Content: long count } => new(new(count)),
        _ => null,
    };

    extension(ResultObject result)
    {
        public ResultEntry? Entry(string path)
        {
            string[] keys = path.Split('.', 2);
            ResultEntry? entry = result.In(Views.Json | Views.Charts).FirstOrDefault(item => item.Key == keys[0]);
            return keys.Length == 1 ? entry : (entry?.Node as ResultObject)?.Entry(keys[1]);
        }

        public ResultObject? Part(string path) => result.Entry(path)?.Node as ResultObject;

        public IEnumerable<ResultObject> Rows(string path) => (result.Entry(path)?.Node as ResultTable)?.Rows ?? [];

        public IReadOnlyList<string> Items(string path) => (result.Entry(path)?.Node as ResultList)?.Items ?? [];

        public string? Text(string path) =>
            result.Entry(path)?.Node is ResultValue { Content: not null } value ? value.Literal : null;

        public bool Flag(string path) => result.Entry(path)?.Node is ResultValue { Content: true };

        public double? Number(string path) => result.Figure(path)?.Estimate.Value;

        public ResultEstimate? Figure(string path) => AsFigure(result.Entry(path)?.Node);

        public T? Source<T>()
            where T : class => result.Select(entry => (entry.Node as ResultSource)?.Content).OfType<T>().FirstOrDefault();
    }
}
