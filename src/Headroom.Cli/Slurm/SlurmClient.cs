using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Headroom.Cli;

/// <summary>Runs Slurm's own commands, as found on the PATH. No shell stands between, so each argument arrives as it is.</summary>
internal static class SlurmClient
{
    /// <summary>Submits a script and returns the number of the job.</summary>
    /// <exception cref="HeadroomException">There is no sbatch, or it refused.</exception>
    public static string Submit(IEnumerable<string> options, string script, Action<string> say)
    {
        (int status, string output, string error) = Run(Sbatch(), ["--parsable", .. options], script);

        // A site's wrapper may print a banner first, and a cluster's name may follow the number.
        string job = output.Trim().Split('\n')[^1].Split(';')[0];
        Require.That(status == 0 && job != "" && job.All(char.IsAsciiDigit), $"sbatch submitted no job: {Line(error + output)}");
        if (error.Trim() != "")
            say(Line(error));
        return job;
    }

    /// <exception cref="HeadroomException">There is none.</exception>
    public static string Sbatch() => Find("sbatch")
        ?? throw new HeadroomException("There is no sbatch on the PATH. Run this on a login node of the cluster, or add --print.");

    /// <summary>The user's tasks of job arrays of a name that are queued or running. If Slurm cannot say, there are none.</summary>
    public static List<(string Job, int Task)> ActiveTasks(string name, Action<string> warn)
    {
        string[] options =
            ["--me", "--array", "--noheader", "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED", $"--name={name}", "--format=%F %K"];
        (int status, string output, string error) =
            Find("squeue") is { } squeue ? Run(squeue, options, "") : (1, "", "it is not on the PATH");
        if (status != 0)
            warn($"Parts that are still running cannot be told from those that have stopped, since squeue failed: {Line(error)}");
        List<(string Job, int Task)> tasks = [];
        foreach (string line in output.Split('\n'))
        {
            if (line.Split(' ') is [string job, string index] && int.TryParse(index, CultureInfo.InvariantCulture, out int task))
                tasks.Add((job, task));
        }

        return tasks;
    }

    private static string Line(string text) => text.Trim().ReplaceLineEndings(" ");

    /// <summary>Left to itself, .NET would look in the current folder before the PATH.</summary>
    private static string? Find(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.GetFullPath(Path.Combine(folder, program)))
        .FirstOrDefault(File.Exists);

    private static (int Status, string Output, string Error) Run(string program, IEnumerable<string> arguments, string input)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
            try
            {
                using Stream stream = process.StandardInput.BaseStream;
                stream.Write(Encoding.UTF8.GetBytes(input));
            }
            catch (IOException)
            {
                // It refused its options before it read the script, and says why.
            }

            process.WaitForExit();
            return (process.ExitCode, output.Result, error.Result);
        }
        catch (Win32Exception error)
        {
            return (1, "", error.Message);
        }
    }
}
