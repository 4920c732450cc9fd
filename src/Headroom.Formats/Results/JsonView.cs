using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Headroom.Formats;

/// <summary>Writes a result as one JSON document.</summary>
internal static class JsonView
{
    /// <summary>Rises only if a key changes its meaning; new keys leave it alone.</summary>
    public const int Schema = 1;

    public static void Write(ResultObject result, TextWriter output)
    {
        ArrayBufferWriter<byte> buffer = new();
        // This encoder keeps names readable and still escapes control characters. Its output must not be pasted into HTML.
        JsonWriterOptions options = new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (Utf8JsonWriter json = new(buffer, options))
            Write(json, new ResultObject { { "schema", "Schema", ResultValue.Count(Schema) }, result });
        output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
        output.Write('\n');
    }

    private static void Write(Utf8JsonWriter json, ResultNode node)
    {
        switch (node)
        {
            case ResultValue value:
                WriteValue(json, value.Content);
                break;
            case ResultEstimate { Parts: var parts }:
                json.WriteStartObject();
                for (int i = 0; i < parts.Length; i++)
                    json.WriteNumber(ResultEstimate.PartKeys[i], parts[i] + 0.0);
                json.WriteEndObject();
                break;
            case ResultObject parts:
                WriteObject(json, parts.In(Views.Json));
                break;
            case ResultTable { IsKeyed: true } table:
                json.WriteStartObject();
                foreach (ResultObject row in table.Rows)
                {
                    json.WritePropertyName(((ResultValue)row.First().Node).Literal);
                    WriteObject(json, row.In(Views.Json).Skip(1));
                }

                json.WriteEndObject();
                break;
            case ResultTable table:
                WriteArray(json, table.Rows);
                break;
            case ResultList list:
                WriteArray(json, list.Items.Select(ResultValue.Text));
                break;
        }
    }

    private static void WriteValue(Utf8JsonWriter json, object? content)
    {
        if (content is double number)
            json.WriteNumberValue(number);
        else if (content is long count)
            json.WriteNumberValue(count);
        else if (content is bool flag)
            json.WriteBooleanValue(flag);
        else
            json.WriteStringValue((string?)content);
    }

    private static void WriteObject(Utf8JsonWriter json, IEnumerable<ResultEntry> entries)
    {
        json.WriteStartObject();
        foreach (ResultEntry entry in entries)
        {
            json.WritePropertyName(entry.Key);
            Write(json, entry.Node);
        }

        json.WriteEndObject();
    }

    private static void WriteArray(Utf8JsonWriter json, IEnumerable<ResultNode> items)
    {
        json.WriteStartArray();
        foreach (ResultNode item in items)
            Write(json, item);
        json.WriteEndArray();
    }
}
