namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>Pairs the words of a reparandum with those of its alteration, in order, for the greatest likeness.</summary>
internal static class Alignment
{
    /// <summary>How many more words than the reparandum an alteration may take to copy it.</summary>
    public const int Slack = 3;

    private const float Skip = -0.5f;

    public static void Describe(Repair repair, Lexemes words, Features features)
    {
        int span = Math.Min(repair.Length + Slack, words.Length - repair.Alteration);

        // The best score for the reparandum from word i and the alteration from word j. What is left of that is free.
        float[,] best = new float[repair.Length + 1, span + 1];
        for (int i = repair.Length - 1; i >= 0; i--)
        {
            best[i, span] = best[i + 1, span] + Skip;
            for (int j = span - 1; j >= 0; j--)
                best[i, j] = Math.Max(Paired(i, j), Skip + Math.Max(best[i + 1, j], best[i, j + 1]));
        }

        features.Measure("alignment", best[0, 0] / 6);
        features.Measure("alignment a word", best[0, 0] / repair.Length / 2);
        for (int i = 0, j = 0; i < repair.Length;)
        {
            float rarity = words[repair.Start + i].Rarity;
            if (j < span && best[i, j] == Paired(i, j))
            {
                int likeness = (int)words.Compare(repair.Start + i++, repair.Alteration + j++);
                features.Measure("paired", 0.5, likeness);
                features.Measure("paired rarity", rarity, likeness);
                features.AddIf(i == repair.Length, "last paired", likeness);
            }
            else if (best[i, j] == best[i + 1, j] + Skip)
            {
                features.Measure("dropped", 0.3);
                features.Measure("dropped rarity", rarity / 2);
                i++;
            }
            else
            {
                features.Measure("inserted", 0.5);
                j++;
            }
        }

        float Paired(int i, int j) => best[i + 1, j + 1] + words.Compare(repair.Start + i, repair.Alteration + j) switch
        {
            Likeness.Same => 3,
            Likeness.Prefix => 2,
            Likeness.Tag => 0.5f,
            _ => -0.75f,
        };
    }
}
