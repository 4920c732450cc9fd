using System.Globalization;
using System.Text;
using Headroom.Formats;

namespace Headroom.Tests;

public class ReaderFuzzTests
{
    private static readonly string[] Pieces =
    [
        ",", ";", "\t", "\"", " \"", "\n", "\r", "\0", ".", "%", "(", ")", "[", " kW", "/", "Total", "sep=", "1,234", "e99999",
            "-",
        "\uFEFF", "１", "'", "#", "9999999", "<", "=", "\u001b", "",
    ];

    /// <summary>The numbers are drawn first and then written, so what should be read is known without the reader.</summary>
    [Fact]
    public void A_fleet_saved_in_any_way_is_read_right_or_called_ambiguous()
    {
        using TableFolder folder = new();
        Random random = new(1);
        int read = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
            (string mark, string group) = Any((".", ""), (".", ","), (",", ""), (",", "."), (",", "\u00A0"), (".", "'"));
            NumberFormatInfo form = new() { NumberDecimalSeparator = mark, NumberGroupSeparator = group };
            string delimiter = mark == "," ? Any(";", "\t") : Any(",", ";", "\t"), end = Any("\n", "\r\n", "\r");
            (string measure, decimal scale) = Any(("MW", 1m), ("kW", 1000m), ("GW", 0.001m));
            string Cell(decimal number) =>
                number.ToString("#,0.######", form) is var text && text.Contains(delimiter) ? $"\"{text}\"" : text;
            bool isPercent = Any(true, false);
            (decimal Mw, decimal Rate) Draw() => (random.Next(1, 9999) / Any(1m, 10m, 1000m), random.Next(20) / 100m);
            (decimal Mw, decimal Rate)[] units = [.. Enumerable.Range(0, random.Next(2, 6)).Select(_ => Draw())];
            string[][] rows =
            [
                Any<string[]>([], ["Fleet of Île Verte"], ["Year", "2030"]),
                ["Name", $"Capacity ({measure})", "Forced outage rate"],
                .. units.Select((unit, i) =>
                    new[] { $"é{i}", Cell(unit.Mw * scale), isPercent ? $"{Cell(100 * unit.Rate)}%" : Cell(unit.Rate) }),
                Any<string[]>([], ["Total", Cell(units.Sum(unit => unit.Mw) * scale), ""], ["Source: assumed"]),
            ];
            string file = string.Join(end, rows.Select(row => string.Join(delimiter, row)));
            File.WriteAllText(folder.PathOf("units.csv"), file, Any(Encoding.UTF8, Encoding.Unicode, Encoding.Latin1));
            try
            {
                var found = folder.Read().Units.Select(unit => (unit.CapacityMw.Nominal, unit.Outage.ForcedOutageRate));
                Assert.True(found.SequenceEqual(units.Select(unit => ((double)unit.Mw, (double)unit.Rate))), file);
                read++;
            }
            catch (HeadroomException refusal)
            {
                Assert.True(refusal.Problems.All(problem => problem.Contains("--decimal")), $"{file}\n{refusal.Message}");
            }
        }

        Assert.InRange(read, 350, 400);
    }

    [Fact]
    public void The_quick_way_to_read_a_number_gives_the_digits_of_the_slow_one()
    {
        Random random = new(4);
        for (int trial = 0; trial < 50_000; trial++)
        {
            string digits = random.NextInt64((long)Math.Pow(10, random.Next(1, 15))).ToString(CultureInfo.InvariantCulture);
            string text = digits.Insert(random.Next(1, digits.Length + 1), ".");
            int exponent = random.Next(-6, 9);
            Assert.True(ShortNumber.TryRead(text, exponent, out double value, out _));
            Assert.Equal(double.Parse(FormattableString.Invariant($"{text}e{exponent}"), CultureInfo.InvariantCulture), value);
        }
    }

    [Theory]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("12,345,678.25", 12345678.25)]
    [InlineData("1,234,567", null)]
    [InlineData("1.234,567.8", null)]
    [InlineData("1234.567,8", null)]
    [InlineData("0.234,5", null)]
    [InlineData("1.23,5", null)]
    public void The_quick_way_takes_thousands_only_before_a_decimal_mark(string text, double? expected) =>
        Assert.Equal(expected, ShortNumber.TryRead(text, 0, out double value, out _) ? value : null);

    [Fact]
    public void Damaged_text_gives_a_system_or_a_clear_error()
    {
        (string File, string Text)[] tables =
        [
            ("units.csv", "Fleet\nName;Capacity;Forced outage rate (%);count\n"
                + ";[kW];;\nSüd;1.000,5;10;2\nb;\"2,5\";5%;1\nTotal;1003;;\n* x"),
            ("load.csv", "sep=,\nhour,North (MWh),Total\n1, \"1,234\",1234\n2,950.5,950.5\nMax,1234,\nSource: meters\n"),
        ];
        Random random = new(2);
        for (int trial = 0; trial < 1500; trial++)
        {
            byte[][] files = Array.ConvertAll(tables, table => Encoding.UTF8.GetBytes(table.Text));
            string text = Damage(tables[trial % 2].Text, random);
            byte[] bytes = files[trial % 2] = (trial % 7 == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text);
            if (trial % 3 == 0)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            TableSource source =
                new("fuzz", [.. tables.Select((table, i) => TableSource.OfFile(table.File, () => new MemoryStream(files[i])))]);
            EndsWell(() => SystemReader.Read(source, warning => Assert.DoesNotContain('\u001b', warning)), text);
        }
    }

    [Fact]
    public void A_damaged_workbook_gives_a_system_or_a_clear_error()
    {
        using TableFolder folder = new();
        Random random = new(3);
        for (int trial = 0; trial < 150; trial++)
        {
            string path = folder.PathOf("damaged");
            if (trial % 3 == 0)
            {
                path = WorkbookTests.Changed(folder, $"xl/worksheets/sheet{2 + trial % 2}.xml", xml => Damage(xml, random));
            }
            else
            {
                byte[] bytes = File.ReadAllBytes(Repository.Sample(trial % 3 == 1 ? "typed.xls" : "typed.xlsx"));
                for (int cuts = random.Next(1, 6); cuts > 0; cuts--)
                    bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
                File.WriteAllBytes(path, trial % 10 == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
            }

            EndsWell(() => SystemFile.Read(path), $"trial {trial}");
        }
    }

    private static string Damage(string text, Random random)
    {
        for (int cuts = random.Next(1, 4); cuts > 0; cuts--)
        {
            int at = random.Next(text.Length - 8);
            text = text[..at] + Pieces[random.Next(Pieces.Length)] + text[(at + random.Next(8))..];
        }

        return text;
    }

    private static void EndsWell(Func<PowerSystem> read, string input)
    {
        if (Record.Exception(read) is { } fault)
            Assert.True(fault is HeadroomException && !fault.Message.Contains('\u001b'), $"{input}\n{fault}");
    }
}
