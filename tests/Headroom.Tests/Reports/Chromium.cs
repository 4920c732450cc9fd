using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Headroom.Tests;

/// <summary>A headless Chromium that opens local files, driven by the DevTools protocol over a pipe.</summary>
internal sealed class Chromium : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly DirectoryInfo profile;
    private readonly Process process;
    private readonly Timer watchdog;
    private readonly List<JsonNode> events = [];
    private string? session;
    private int calls;

    /// <summary>Skips the test where there is no Chromium.</summary>
    public Chromium()
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(
            program is null || OperatingSystem.IsWindows(), "Chromium is not installed; it is Debian's package chromium.");
        profile = Directory.CreateTempSubdirectory("headroom-chromium-");
        string[] options =
        [
            "--headless", "--remote-debugging-pipe", $"--user-data-dir={profile.FullName}", "--no-first-run", "--disable-gpu",
            "--disable-dev-shm-usage", "--disable-background-networking", "--disable-component-update",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];

        // Chromium takes commands on descriptor 3 and answers on 4, which only a shell can hand it.
        process = Process.Start(
            new ProcessStartInfo("sh", ["-c", "exec \"$0\" \"$@\" 3<&0 4>&1 >/dev/null 2>&1", program, .. options])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            })!;
        watchdog = new(_ => process.Kill(entireProcessTree: true), null, Patience, Timeout.InfiniteTimeSpan);
    }

    /// <summary>What the page has logged or thrown.</summary>
    public IEnumerable<string> Errors =>
        Events("Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled").Select(item => item.ToJsonString());

    /// <summary>The addresses that the page has asked for, its own among them.</summary>
    public IEnumerable<string> Requests => Events("Network.requestWillBeSent").Select(item => (string)item["request"]!["url"]!)
        .Where(address => !address.StartsWith("data:", StringComparison.Ordinal));

    public void Open(string path)
    {
        if (session is null)
        {
            string targetId = (string)Call("Target.createTarget", new { url = "about:blank" })["targetId"]!;
            session = (string)Call("Target.attachToTarget", new { targetId, flatten = true })["sessionId"]!;
            foreach (string domain in (string[])["Page", "Log", "Runtime", "Network"])
                Call($"{domain}.enable", new { });
        }

        events.Clear();
        Call("Page.navigate", new { url = new Uri(path).AbsoluteUri });
        while (!Events("Page.loadEventFired").Any())
            events.Add(Receive());
    }

    public void Resize(int width) =>
        Call("Emulation.setDeviceMetricsOverride", new { width, height = 800, deviceScaleFactor = 1, mobile = false });

    public JsonNode Evaluate(string expression) =>
        Call("Runtime.evaluate", new { expression, returnByValue = true })["result"]!["value"]
        ?? throw new InvalidOperationException($"No value came of {expression}");

    public void Dispose()
    {
        // It ends when its pipe does.
        process.StandardInput.Close();
        process.WaitForExit();
        watchdog.Dispose();
        process.Dispose();
        profile.Delete(recursive: true);
    }

    private IEnumerable<JsonNode> Events(params string[] names) =>
        events.Where(item => names.Contains((string?)item["method"])).Select(item => item["params"]!);

    private JsonNode Call(string method, object parameters)
    {
        JsonObject command =
            new() { ["id"] = ++calls, ["method"] = method, ["params"] = JsonSerializer.SerializeToNode(parameters) };
        if (session is not null)
            command["sessionId"] = session;
        process.StandardInput.Write($"{command.ToJsonString()}\0");
        process.StandardInput.Flush();
        while (true)
        {
            JsonNode message = Receive();
            if ((int?)message["id"] == calls)
                return message["result"] ?? throw new InvalidOperationException(message.ToJsonString());
            events.Add(message);
        }
    }

    private JsonNode Receive()
    {
        StringBuilder text = new();
        for (int letter; (letter = process.StandardOutput.Read()) != 0;)
            text.Append(letter > 0 ? (char)letter : throw new EndOfStreamException("Chromium ended without an answer."));
        return JsonNode.Parse(text.ToString())!;
    }
}
