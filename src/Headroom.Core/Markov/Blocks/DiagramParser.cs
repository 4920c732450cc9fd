namespace Headroom;

/// <summary>Reads a block diagram: definitions of names, in any order, and one block that is the whole.</summary>
internal sealed class DiagramParser(DiagramText text)
{
    public const int MostBlocks = 20_000;

    private const string Kinds = "series, parallel, k-of-n, unreliability, rate_per_h, rate_per_day, rate_per_year or mttf_h";

    private readonly DiagramNames names = new(text);
    private int blocks, namesSeen;

    public BlockDiagram Parse()
    {
        DiagramNode? whole = null, last = null;
        while (!text.AtEnd || last is null)
        {
            int position = text.Position;
            last = Block(0, out bool isDefinition);
            if (!isDefinition && whole is not null)
                throw text.Unexpected(position, "the end or a definition such as a = 0.9, since the diagram is already given");
            whole = isDefinition ? whole : last;
            text.Take(';');
        }

        return names.Link(whole ?? last);
    }

    private DiagramNode Block(int depth, out bool isDefinition)
    {
        int position = text.Position;
        names.RequireDepth(depth, position);
        Count(position);
        string word = text.TakeWord();
        isDefinition = false;
        if (word is "" || !(char.IsLetter(word[0]) || word[0] == '_'))
            return Chance(position, word, isReliability: true);
        if (text.Take('('))
            return Call(position, word, depth);
        namesSeen++;
        if (isDefinition = text.Take('='))
            names.Define(word, position, Block(depth + 1, out _));
        return new DiagramNode.Named(word, position);
    }

    private DiagramNode Call(int position, string kind, int depth)
    {
        int inside = text.Position;
        DiagramNode node = kind.ToLowerInvariant().Replace('-', '_') switch
        {
            "series" => Group(depth, count => count),
            "parallel" => Group(depth, _ => 1),
            "k_of_n" or "k_out_of_n" => OutOf(depth),
            "unreliability" => Chance(inside, text.TakeWord(), isReliability: false),
            "rate_per_h" => new DiagramNode.Rated(Amount(0, "a rate from 0 to 1e13")),
            "rate_per_day" => new DiagramNode.Rated(Amount(0, "a rate from 0 to 1e13") / 24),
            "rate_per_year" => new DiagramNode.Rated(Amount(0, "a rate from 0 to 1e13") / Load.HoursPerYear),
            "mttf_h" => new DiagramNode.Rated(1 / Amount(1e-13, "hours from 1e-13 to 1e13")),
            _ => throw text.Unexpected(position, Kinds),
        };
        return text.Take(')') ? node : throw text.Unexpected(text.Position, node is DiagramNode.Group ? "',' or ')'" : "')'");
    }

    private DiagramNode.Group OutOf(int depth)
    {
        int position = text.Position;
        double? needed = DiagramText.Number(text.TakeWord());
        if (needed is not >= 1 || !double.IsInteger(needed.Value))
            throw text.Unexpected(position, "k, how many parts must work: a whole number of 1 or more");
        if (!text.Take(','))
            throw text.Unexpected(text.Position, "',' and then the parts");
        return Group(depth, count => needed <= count
            ? (int)needed
            : throw text.Unexpected(position, Invariant($"a k of at most {count}, the number of parts (3 * 0.9 is three)")));
    }

    private DiagramNode.Group Group(int depth, Func<int, int> needed)
    {
        List<DiagramNode> parts = [];
        do
        {
            int copies = text.TakeCopies(), position = text.Position, namesBefore = namesSeen;
            parts.Add(Block(depth + 1, out _));
            if (copies > 1 && namesSeen > namesBefore)
                throw text.Fault(
                    position, "a name stands for one piece of equipment, so it cannot be copied. Give each copy its own.");
            for (int copy = 1; copy < copies; copy++)
                parts.Add(Copy(parts[^1], position));
        }
        while (text.Take(','));
        return text.AtEnd ? throw text.Unexpected(text.Position, "',' or ')'") : new(needed(parts.Count), parts);
    }

    private DiagramNode Copy(DiagramNode node, int position)
    {
        Count(position);
        return node switch
        {
            DiagramNode.Group group => new DiagramNode.Group(group.Needed, group.Parts.ConvertAll(part => Copy(part, position))),
            DiagramNode.Rated rated => new DiagramNode.Rated(rated.RatePerHour),
            _ => new DiagramNode.Fixed(((DiagramNode.Fixed)node).Chances),
        };
    }

    private DiagramNode.Fixed Chance(int position, string word, bool isReliability)
    {
        if (DiagramText.Number(word) is not (>= 0 and <= 1 and double chance)
            || DiagramText.Complement(word, chance) is not (>= 0 and var rest))
        {
            throw text.Unexpected(
                position, isReliability
                    ? "a reliability from 0 to 1, a name, or a group such as series(...)"
                    : "a number from 0 to 1");
        }

        return new(isReliability ? new(chance, rest) : new(rest, chance));
    }

    private double Amount(double least, string expected)
    {
        int position = text.Position;
        return DiagramText.Number(text.TakeWord()) is <= Limits.Magnitude and double value && value >= least
            ? value
            : throw text.Unexpected(position, expected);
    }

    private void Count(int position)
    {
        if (++blocks > MostBlocks)
            throw text.Fault(position, Invariant($"the diagram is past the limit of {MostBlocks:N0} blocks."));
    }
}
