using System.Globalization;
using System.Text.Json.Nodes;

namespace Headroom.Tests;

/// <summary>Users' scripts read these keys, so each must stay. Add lines to the sample; never take one out.</summary>
public class ResultKeysTests
{
    [Fact]
    public void Every_key_of_schema_1_is_still_given()
    {
        var sample = File.ReadAllText(Repository.Sample("result-keys-1.txt"));
        var cases = sample.Split("$ ", StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('\n', 2)).ToArray();

        Assert.NotEmpty(cases);
        Assert.All(cases, lines =>
        {
            var document = CommandRun.Json(lines[0].Split(' '));
            var paths = lines[1].Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
            Assert.All(paths, path => Assert.True(Has(document, path.Split('.')), $"{lines[0]}: {path}"));
        });
    }

    private static bool Has(JsonNode? node, string[] path) => path.Length == 0 || node switch
    {
        JsonObject keys => keys.TryGetPropertyValue(path[0], out var value) && Has(value, path[1..]),
        JsonArray rows => Has(rows.ElementAtOrDefault(int.Parse(path[0], CultureInfo.InvariantCulture)), path[1..]),
        _ => false,
    };
}
