using System.Runtime.InteropServices;
using Google.OrTools.LinearSolver;

namespace Headroom.Optimization;

/// <summary>The solvers of OR-Tools that the searches use. The first call loads its native code.</summary>
internal static class Solvers
{
    /// <summary>GLOP, whose dual values can be trusted; those that come through HiGHS cannot.</summary>
    public static Solver Linear() => Create("GLOP");

    public static Solver Integer()
    {
        Solver solver = Create("SCIP");

        // SCIP would otherwise take Ctrl+C for itself, and write to standard output.
        solver.SetSolverSpecificParametersAsString(
            "misc/catchctrlc = FALSE\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\n");
        return solver;
    }

    public static void RequireOptimal(Solver.ResultStatus status, string what) => Require.That(
        status == Solver.ResultStatus.OPTIMAL,
        $"The solver could not find {what} ({status}), perhaps for figures of very different sizes. Use --search auto.");

    private static Solver Create(string name)
    {
        try
        {
            return Solver.CreateSolver(name) ?? throw new InvalidOperationException($"OR-Tools was built without {name}.");
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new HeadroomException(
                $"This search needs the native code of OR-Tools for {RuntimeInformation.RuntimeIdentifier}, which could not be "
                + "loaded. Install Headroom as built for this platform: Linux with glibc or macOS (x64, arm64), or Windows "
                + "(x64). Or use --search auto, which needs no solver.");
        }
    }
}
