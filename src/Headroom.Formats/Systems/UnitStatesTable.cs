namespace Headroom.Formats;

/// <summary>The tables <c>unit_states</c> and <c>unit_transitions</c>.</summary>
internal sealed class UnitStatesTable(Table? table)
{
    private const int MostRows = 10 * Limits.Machines;

    private readonly Dictionary<string, Unit> units = [];
    private readonly Column? unitColumn = table?.Header.Required("unit");
    private readonly Column? stateColumn = table?.Header.Required("state");
    private readonly Column? mwColumn = table?.Header.Required("available_mw");
    private readonly Column? probabilityColumn = table?.Header.Optional("probability");

    /// <summary>Whether it is known which units have states. If not, a problem has been added.</summary>
    public bool IsComplete { get; private set; } = true;

    /// <summary>The names in the table of units, and its label; null unless all of them have been read.</summary>
    public (Dictionary<string, int> Names, string Label)? Owners { get; set; }

    public bool IsEmpty => IsComplete && units.Count == 0;

    public static UnitStatesTable Read(Catalog catalog, Problems problems)
    {
        int before = problems.Count;
        UnitStatesTable states = catalog.Read("unit_states", table => new UnitStatesTable(table).ReadStates())
            ?? new(null) { IsComplete = !catalog.Has("unit_states") };
        catalog.Read("unit_transitions", states.ReadTransitions);
        if (problems.Count == before)
        {
            foreach ((string name, Unit unit) in states.units)
                unit.Model = states.Build(name, unit, unit.Rates.Count > 0 ? catalog.Label("unit_transitions") : null);
        }

        return states;
    }

    public bool Has(string unit) => units.ContainsKey(unit);

    /// <summary>The states of a unit, checked against its capacity; null if they are bad.</summary>
    public UnitStates? Of(string name, double capacityMw)
    {
        Unit unit = units[name];
        foreach (State state in unit.States.FindAll(state => state.Mw > capacityMw))
            table!.Unexpected(state.Row, mwColumn, Invariant($"'{state.Mw}'"), Invariant($"at most the unit's capacity_mw, {capacityMw}"));
        return unit.Model;
    }

    /// <summary>Reports the states of any unit that is neither among <see cref="Owners"/> nor a candidate.</summary>
    public void RequireOwners(ICollection<string> candidates)
    {
        if (Owners is not var (names, label))
            return;
        foreach ((string name, Unit unit) in units)
        {
            if (!names.ContainsKey(name) && !candidates.Contains(name))
                table!.Unexpected(unit.Row, unitColumn, Problems.Quote(name), $"one of the units of {label}: {Problems.List(names.Keys)}");
        }
    }

    private UnitStatesTable ReadStates()
    {
        foreach (int row in table!.Rows(MostRows, mayBeEmpty: true))
        {
            string? name = table.Text(unitColumn), state = table.Text(stateColumn);
            double mw = table.Number(mwColumn, NumberRange.Amount);
            double? probability = table.OptionalNumber(probabilityColumn, NumberRange.Fraction);
            if (name is null || state is null)
            {
                IsComplete = false;
                continue;
            }

            Unit unit = units.GetValueOrDefault(name) ?? (units[name] = new(row));
            if (!unit.Names.Add(state))
                table.Unexpected(stateColumn, $"each state of {Problems.Quote(name)} once, but this is a duplicate");
            else if (unit.Names.Count == Limits.StatesOfUnit + 1)
                table.Unexpected(stateColumn, Invariant($"no more states of {Problems.Quote(name)}: the limit is {Limits.StatesOfUnit}"));
            unit.States.Add(new(row, state, mw, probability));
        }

        IsComplete &= !table.LostRows;
        return this;
    }

    private UnitStatesTable ReadTransitions(Table moves)
    {
        Column? column = moves.Header.Required("unit");
        TransitionColumns columns = new(moves);
        foreach (int _ in moves.Rows(MostRows, mayBeEmpty: true))
        {
            string? name = moves.Text(column);
            Unit? unit = IsComplete && name is not null ? units.GetValueOrDefault(name) : null;
            if (unit is null && IsComplete && name is not null)
                moves.Unexpected(column, $"a unit that has states in {table?.Label ?? "unit_states.csv"}");
            columns.ReadRow(unit?.Names, "the unit's states", unit?.Rates ?? []);
        }

        return this;
    }

    private UnitStates? Build(string name, Unit unit, string? transitionsLabel)
    {
        if (transitionsLabel is null)
            return FromProbabilities(name, unit);
        UnitStates? model = table!.Problems.Build($"{transitionsLabel}, unit {Problems.Quote(name)}", () =>
            UnitStates.FromTransitions(unit.States.Select(state => (state.Name, state.Mw)), TransitionColumns.Flatten(unit.Rates)));
        foreach (State state in model is null ? [] : unit.States)
        {
            double steady = model!.Probabilities[model.Names.IndexOf(state.Name)];
            if (state.Probability is { } given && !OutageColumns.Agree(given, steady) && Math.Abs(given - steady) > Tolerance.ProbabilitySum)
            {
                string expected = Invariant(
                    $"an empty cell or {steady:G6}, which follows from {transitionsLabel}; the two contradict each other");
                table.Unexpected(state.Row, probabilityColumn, Invariant($"'{given}'"), expected);
            }
        }

        return model;
    }

    private UnitStates? FromProbabilities(string name, Unit unit)
    {
        if (unit.States.Find(state => state.Probability is null) is { } blank)
        {
            string expected = $"one for each state of {Problems.Quote(name)}, or its rates in unit_transitions.csv";
            table!.Unexpected(blank.Row, probabilityColumn ?? stateColumn, "a state with no probability", expected);
            return null;
        }

        double sum = unit.States.Select(state => state.Probability!.Value).Order().Sum();
        if (Math.Abs(sum - 1) <= Tolerance.ProbabilitySum)
            return UnitStates.FromProbabilities(unit.States.Select(state => (state.Name, state.Mw, state.Probability!.Value)));
        table!.Unexpected(
            unit.Row, probabilityColumn, Invariant($"a sum of {sum:G9} over the states of {Problems.Quote(name)}"), "1");
        return null;
    }

    private sealed record State(int Row, string Name, double Mw, double? Probability);

    private sealed record Unit(int Row)
    {
        public List<State> States { get; } = [];

        public HashSet<string> Names { get; } = [];

        public Dictionary<(string From, string To), double> Rates { get; } = [];

        public UnitStates? Model { get; set; }
    }
}
