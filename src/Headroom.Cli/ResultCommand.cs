namespace Headroom.Cli;

/// <summary>A command that describes a result, which is then shown as <see cref="OutputOptions"/> ask.</summary>
/// <param name="name">The name typed.</param>
/// <param name="description">One sentence for the help.</param>
internal sealed class ResultCommand(string name, string description) : Command(name, description)
{
    private Action<Invocation>? execute;

    /// <summary>Takes note of the system that the work reads.</summary>
    public Subject Subject { get; } = new();

    /// <summary>Those of its options that the help lists after all others.</summary>
    public List<Option> SeldomNeeded { get; } = [];

    /// <summary>Sets the work and adds the output options. Call it last, so that they follow the command's own.</summary>
    /// <param name="work">Does the job and describes the result.</param>
    /// <param name="hasTables">False for a command that takes no <c>--out</c>, or has one of its own.</param>
    /// <param name="isStudy">True for such a command that takes <c>--report</c> all the same.</param>
    public ResultCommand Runs(Func<Invocation, ResultObject> work, bool hasTables = true, bool isStudy = false)
    {
        OutputOptions output = new(this, hasTables, hasReport: hasTables || isStudy);
        foreach (Option option in SeldomNeeded.Where(Options.Remove))
            Add(option);
        execute = invocation => output.Show(invocation, work);
        return this;
    }

    public void Execute(Invocation invocation) => execute!(invocation);

    /// <summary>Adds a required argument.</summary>
    public Argument<string> AddArgument(string name, string description)
    {
        Argument<string> argument = new(name) { Description = description };
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
                result.AddError($"{name} is empty.");
        });
        Add(argument);
        return argument;
    }
}
