namespace Headroom.Cli;

/// <summary>A command that describes a result, which is then shown as <see cref="OutputOptions"/> ask.</summary>
/// <param name="name">The name typed.</param>
/// <param name="description">One sentence for the help.</param>
internal sealed class ResultCommand(string name, string description) : Command(name, description)
{
    private Action<Invocation>? execute;

    /// <summary>Sets the work and adds the output options. Call it last, so that they end the help.</summary>
    /// <param name="work">Does the job and describes the result.</param>
    /// <param name="hasTables">False for a command that takes no <c>--out</c>, or has one of its own.</param>
    public ResultCommand Runs(Func<Invocation, ResultObject> work, bool hasTables = true)
    {
        OutputOptions output = new(this, hasTables);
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
