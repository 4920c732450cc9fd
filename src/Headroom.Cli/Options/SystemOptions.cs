namespace Headroom.Cli;

/// <summary>Adds the SYSTEM argument and the options that change its load.</summary>
/// <param name="command">The command.</param>
/// <param name="needsCandidates">Whether a bad table of candidates is an error, and not left out with a warning.</param>
internal sealed class SystemOptions(ResultCommand command, bool needsCandidates = false)
{
    private readonly Argument<string> source = AddSource(command);

    private readonly Option<double?> peak = command.AddNumber("--peak", "MW", "Scale the load to this peak.", least: 0);

    private readonly Option<double?> scale =
        command.AddNumber("--load-scale", "X", "Multiply the load, after --peak.", least: 0);

    private readonly Option<double?> added =
        command.AddNumber("--load-add", "MW", "Add to the load of each area, after scaling.");

    private readonly UncertaintyOption uncertainty = new(command);

    /// <summary>Adds the SYSTEM argument alone, for a command that the load does not concern.</summary>
    public static Argument<string> AddSource(ResultCommand command)
    {
        ReadingOptions.AddTo(command);
        return command.AddArgument("SYSTEM", "A folder of tables, a workbook, a .pras file, or the name of a built-in example.");
    }

    /// <summary>The system that an argument names, as it stands.</summary>
    public static PowerSystem ReadSource(Invocation invocation, Argument<string> source, bool needsCandidates = false) =>
        SystemFile.Read(invocation.Get(source), invocation.Warn, needsCandidates, ReadingOptions.Read(invocation));

    /// <summary>The system, with its load changed as asked.</summary>
    public PowerSystem Read(Invocation invocation)
    {
        PowerSystem system = ReadSource(invocation, source, needsCandidates);
        Apply(peak, system.WithPeak);
        Apply(scale, system.WithLoadScale);
        Apply(added, system.WithLoadAdded);
        return command.Subject.Note(uncertainty.Read(invocation) is { } forecast ? system.WithUncertainty(forecast) : system);

        void Apply(Option<double?> option, Func<double, PowerSystem> change)
        {
            if (invocation.Get(option) is not { } value)
                return;
            try
            {
                system = change(value);
            }
            catch (HeadroomException error)
            {
                throw new HeadroomException(Invariant($"With {option.Name} {value}: {error.Message}"), error);
            }
        }
    }
}
