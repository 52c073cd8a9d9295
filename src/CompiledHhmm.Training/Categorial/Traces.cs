using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>Finds the filler of each movement trace, and the pronoun of each filler.</summary>
internal static class Traces
{
    private const string Movement = "*T*-";

    public static bool IsMovement(string? silence) => silence?.StartsWith(Movement, StringComparison.Ordinal) == true;

    public static void Link(Constituent root)
    {
        foreach (var trace in root.Leaves().Where(leaf => IsMovement(leaf.Silence)))
        {
            // A parenthetical "she said" stands inside its own filler. It gets no gap.
            if (Antecedent(trace) is not { } filler || filler.Has("SBJ"))
                continue;
            (trace.Filler, filler.IsFiller) = (filler, true);
            Constituent[] words = filler.Label is ['W', ..] ? [.. filler.Leaves().Where(leaf => leaf.IsContent)] : [];
            if ((words.FirstOrDefault(word => word.Label is ['W', ..]) ?? words.FirstOrDefault()) is { } pronoun)
                pronoun.Pronoun = IsRelative(filler.Parent!, pronoun) ? Operator.Relative : Operator.Interrogative;
        }
    }

    /// <summary>The phrase with a silent leaf's index, if it stands to the left of the leaf or of one of its ancestors.</summary>
    public static Constituent? Antecedent(Constituent silent)
    {
        string index = silent.Silence![(silent.Silence!.LastIndexOf('-') + 1)..];
        for (var node = silent; node is not null; node = node.Parent)
        {
            if (node.SistersAhead().LastOrDefault(sister => sister.Index == index) is { } found)
                return found;
        }

        return null;
    }

    private static bool IsRelative(Constituent clause, Constituent pronoun)
    {
        while (clause is { Label: "SBAR", Parent.Label: "SBAR" })
            clause = clause.Parent;
        if (clause is not { Label: "SBAR", Parent: { } parent } || clause.Has("NOM"))
            return false;

        // Away from its noun, a relative clause is set off by punctuation, or is indexed as having moved.
        var before = clause.SistersAhead().LastOrDefault();
        return before is not null && (parent.IsNounPhrase || pronoun.Word!.Value.Text.ToUpperInvariant() switch
        {
            "THAT" => true,
            "WHICH" or "WHO" or "WHOM" or "WHOSE" => before.IsMark || clause.Index is not null || clause.IsAdverbial,
            _ => false,
        });
    }
}
