namespace Headroom.Tests;

/// <summary>The pages as Chromium shows them, on a desk and on a phone.</summary>
public class BrowserTests
{
    /// <summary>The title of each chart that shows one drawing with marks, and letters of 10 pixels or more.</summary>
    private const string Drawn = """
        [...document.querySelectorAll('figure')].filter(figure => {
            const shown = [...figure.querySelectorAll('svg')].filter(svg => svg.getBoundingClientRect().width > 0);
            return shown.length == 1 && shown[0].getBoundingClientRect().width / shown[0].viewBox.baseVal.width * 13 >= 10
                && [...shown[0].querySelectorAll('[clip-path] :is(polyline, polygon, rect, ellipse, image)')]
                    .some(mark => mark.getBoundingClientRect().width > 0);
        }).map(figure => figure.querySelector('h3').textContent).join('|')
        """;

    private const string Overflows = "document.documentElement.scrollWidth > document.documentElement.clientWidth";

    private const string Cost = "Cost against inspection rate in";

    private static readonly (string Command, string Charts)[] Studies =
    [
        ("assess ieee-rts-79 --criterion lolh=2.4", "Risk by hour and day|Load against capacity"),
        (
            "assess three-area --samples 200 --load-scale 1.1",
            "Risk by hour and day|Load against capacity|Risk by area|Bottlenecks|Stored energy|Stored energy through the day"
            + "|Hours short in a year|Unserved energy in a year|Duration of an event|Unserved energy in an event|Convergence"
        ),
        ("check five-60mw", "Load against capacity|The peak that each criterion allows"),
        ("table ieee-rts-79", "Chance of an outage"),
        ("cost three-unit-energy", "Energy by unit|Cost by unit"),
        ("expand five-60mw --years 4 --growth 10 --criterion lole_daily_peak=0.15", "Capacity and peak load|Risk in each year"),
        ("capability five-60mw --criterion lole_daily_peak=0.1", "Risk against peak"),
        ("credit five-60mw", "Power and credit|Risk without and with it"),
        ("compare three-unit-energy --samples 1000", "The answer of each method|The time of each method"),
        ("site @three-area-light --add 1 --objective lolp", "Plans compared|Risk by area"),
        ("cluster ieee-rts-79 --levels 5", "The levels"),
        ("schedule ieee-rts-79 --search levelled", "Maintenance calendar|Load and maintenance|Risk by week"),
        ("blocks series(0.9,0.8)", "Success and failure"),
        ("asset transformer", $"{Cost} “D1”|{Cost} “D2”|{Cost} “D3”|Life against inspection rate"),
    ];

    [Fact]
    public void Each_report_shows_its_charts_with_no_error_and_no_request()
    {
        using Chromium browser = new();
        foreach ((string command, string charts) in Studies)
        {
            using Report report = Report.Of(command);
            browser.Open(report.Path);
            foreach (int width in (int[])[1200, 375])
            {
                browser.Resize(width);
                Assert.Equal(charts, (string?)browser.Evaluate(Drawn));
                Assert.False((bool)browser.Evaluate(Overflows), $"The page of '{command}' is wider than {width} pixels.");
            }

            Assert.Empty(browser.Errors);
            Assert.Equal([new Uri(report.Path).AbsoluteUri], browser.Requests);
        }

        using TableFolder named = UsersTextTests.System();
        using Report hostile = new("cost", named.Root);
        browser.Open(hostile.Path);
        Assert.Equal(0, (int)browser.Evaluate("document.querySelectorAll('script, img').length"));
        Assert.All(UsersTextTests.Names, name =>
            Assert.Contains(name, (string?)browser.Evaluate("document.querySelector('table').innerText")));
        Assert.Empty(browser.Errors);

        // The same watch sees a page that does fail and does ask for more.
        File.WriteAllText(named.PathOf("bad.html"), "<img src='missing.png'><script>throw 'thrown'</script>");
        browser.Open(named.PathOf("bad.html"));
        Assert.Contains(browser.Errors, error => error.Contains("thrown"));
        Assert.Contains(new Uri(named.PathOf("missing.png")).AbsoluteUri, browser.Requests);
    }
}
