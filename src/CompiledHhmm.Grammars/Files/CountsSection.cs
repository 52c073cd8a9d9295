using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Files;

/// <summary>The section of a counted model. Each move must fit its rules and its store, or it would build no tree.</summary>
internal static class CountsSection
{
    public static void Write(BinaryWriter data, MoveCounts counts)
    {
        WriteRecords(data, counts.Forks, fork =>
            [fork.Depth, fork.Awaited, fork.Tag, fork.Forks ? 1 : 0, fork.WordRule, fork.Count]);
        WriteRecords(data, counts.Joins, join =>
        [
            join.Depth, join.Active, join.Awaited, join.Sign, join.Joins ? 1 : 0,
            join.UnaryParent, join.UnaryChild, join.Rule, join.Count,
        ]);
    }

    public static MoveCounts Read(BinaryReader data, Model model)
    {
        if (model.Grammars is not [{ States: var states }] || states.Any(count => count > 1))
            throw new InvalidDataException("a counted model has one grammar, without latent states");
        return new MoveCounts(
            Records("fork", () => new ForkCount(Depth(), Category(), Category(), Flag(), AnyRule(), Count()), ForkFits),
            Records("join", () => new JoinCount(
                Depth(), Category(), Category(), Category(), Flag(), AnyRule(), AnyRule(), AnyRule(), Count()), JoinFits));

        List<T> Records<T>(string name, Func<T> read, Func<T, bool> fits)
        {
            List<T> records = [];
            for (int left = data.ReadInt32(1, ModelLimits.Moves, $"the number of {name}s"); left > 0; left--)
                records.Add(read());
            return records.All(fits) ? records : throw new InvalidDataException($"a {name} does not fit its rules or its store");
        }

        int Depth() => data.ReadInt32(0, model.Card.Depth, "a depth");
        int Category() => data.ReadInt32(0, model.Categories.Count - 1, "a category");
        int AnyRule() => data.ReadInt32(Rule.None, model.Rules.Count - 1, "a rule");
        int Count() => data.ReadInt32(1, int.MaxValue, "a count");
        bool Flag() => data.ReadInt32(0, 1, "a flag") == 1;

        bool ForkFits(ForkCount fork) =>
            fork.Forks ? fork.WordRule == Rule.None : fork.Depth > 0 && Leads(fork.WordRule, fork.Awaited, fork.Tag);

        bool JoinFits(JoinCount join) => join.Rule == Rule.None
            ? join is { Depth: 0, UnaryChild: Rule.None } && Leads(join.UnaryParent, Model.Root, join.Sign)
            : model.Rules[join.Rule] is { IsUnary: false } rule && Leads(join.UnaryParent, rule.Left, join.Sign) && (join.Joins
                ? join.Depth > 0 && Leads(join.UnaryChild, join.Awaited, rule.Parent)
                : join.Depth < model.Card.Depth && join.UnaryChild == Rule.None);

        bool Leads(int unary, int top, int bottom) => unary == Rule.None
            ? top == bottom
            : model.Rules[unary] is { IsUnary: true } rule && (rule.Parent, rule.Right) == (top, bottom);
    }

    private static void WriteRecords<T>(BinaryWriter data, IReadOnlyList<T> records, Func<T, int[]> fields)
    {
        data.Write(records.Count);
        foreach (int field in records.SelectMany(fields))
            data.Write(field);
    }
}
