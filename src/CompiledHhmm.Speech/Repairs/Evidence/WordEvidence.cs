using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>What words and marks say of a repair. Above all, an alteration tends to be a rough copy of its reparandum.</summary>
internal sealed class WordEvidence(HeardSentence utterance, Parser parser)
{
    private readonly Lexemes words = new(utterance, parser.Grammar);

    /// <summary>Fills the features with the evidence that is cheap enough to gather for every possible repair.</summary>
    public Features Glance(Repair repair, Features features)
    {
        var (start, interruption, alteration) = repair;
        int length = repair.Length, last = interruption - 1, copied = words.Copied(repair), pause = Pause(interruption);
        int second = length > 1 ? (int)words.Compare(start + 1, alteration + 1) : -1, size = Math.Min(length, 3);
        features.Clear();
        features.Add("pause", pause);
        features.Add("length", Bucket(length));
        features.Add("copied", Math.Min(copied, 4), Bucket(length - copied));
        features.Add("copied at pause", Math.Min(copied, 2), copied == length ? 1 : 0, pause);
        features.Add("first two", (int)words.Compare(start, alteration), second);
        features.Add("last in place", (int)words.Compare(last, alteration + length - 1), size);
        features.Add("first recurs", words.Find(start, alteration, Alignment.Slack + 1), size);
        features.Add("last recurs", Math.Sign(words.Find(last, alteration, length + Alignment.Slack)), size);
        features.Add("opening", start == 0 ? -1 : Pause(start));
        features.Add("last word", words[last].Class);
        features.Add("tags across", words[last].Tag, words[alteration].Tag);
        features.AddIf(words[last].Rarity == 1, "last unknown", Math.Min(utterance[last].Length, 5));
        features.AddIf(words[start - 1].Form == words[last].Form, "copy starts earlier");
        if (alteration > interruption)
        {
            features.Add("editing term", words[alteration - 1].Form);
            features.Add("corrected", (int)words.Compare(start, alteration), (int)words.Compare(last, alteration + length - 1));
            features.Add("corrected tag", words[last].Tag);
        }

        return features;
    }

    /// <summary>Fills the features with that and the rest, for a repair on the shortlist.</summary>
    public void Study(Repair repair, Collocations collocations, Features features)
    {
        var (start, interruption, alteration) = repair;
        int last = interruption - 1;
        Glance(repair, features);
        features.Measure("log length", Math.Log(repair.Length));
        features.Add("word before", words[start - 1].Class);
        features.Add("first word", words[start].Class);
        features.Add("last tag", words[last].Tag);
        features.Add("next word", words[alteration].Class);
        features.Add("first tags", words[start].Tag, words[alteration].Tag);
        features.Add("words left", Math.Min(words.Length - alteration, 4));
        features.AddIf(utterance[last].Length == 1, "one letter");
        features.AddIf(alteration > interruption, "has editing term");
        features.AddIf(words.Find(alteration, start + 1, repair.Length - 1) > 0, "nearer start");
        features.AddIf(words.Find(start, alteration + 1, repair.Length + Alignment.Slack) > 0, "further copy");
        features.Measure("last rarity", words[last].Rarity);
        for (int word = start; word < interruption; word++)
            features.Measure("tag within", 0.5, words[word].Tag);

        Alignment.Describe(repair, words, features);
        DescribeMarks(repair, features);
        DescribeSeam("into reparandum", start - 1, start, collocations, features);
        DescribeSeam("across interruption", last, interruption, collocations, features);
        DescribeSeam("into alteration", start - 1, alteration, collocations, features);
    }

    private static int Bucket(int count) => count <= 4 ? count : count <= 6 ? 5 : count <= 9 ? 6 : 7;

    private void DescribeMarks(Repair repair, Features features)
    {
        var (start, interruption, alteration) = repair;
        features.Add("punctuated", utterance.IsPunctuated ? 1 : 0);
        features.AddIf(utterance.IsCapitalised(alteration), "capital", utterance.IsCapitalised(start) ? 1 : 0);
        for (var mark = Marks.Comma; mark < Marks.Joint; mark = (Marks)(2 * (int)mark))
        {
            features.AddIf(utterance.Before(interruption).HasFlag(mark), "mark", (int)mark);
            features.AddIf(alteration > interruption && utterance.Before(alteration).HasFlag(mark), "after term", (int)mark);
        }

        for (int word = start + 1; word < interruption; word++)
            features.AddIf(utterance.Before(word) != Marks.None, "pause within", Pause(word));
    }

    /// <summary>How well fluent text has one word follow another, and how much more often than by chance.</summary>
    private void DescribeSeam(string seam, int left, int right, Collocations collocations, Features features)
    {
        const double Smoothing = 0.3, CorpusBits = 18.5;
        int pair = collocations[words[left].Form, words[right].Form];
        double chance = Math.Pow(2, Lexemes.CommonestBits * (2 - words[left].Rarity - words[right].Rarity) - CorpusBits);
        features.Measure(seam, Math.Log((pair + Smoothing) / (Math.Min(chance, byte.MaxValue) + Smoothing)) / 2, 0);
        features.AddIf(pair == 0, seam, 1);
        features.Measure(seam, Math.Log(1 + collocations[words[left - 1].Form, words[left].Form, words[right].Form]) / 3, 2);
        features.Measure(seam, Math.Log(1 + collocations[words[left].Form, words[right].Form, words[right + 1].Form]) / 3, 3);
    }

    /// <summary>The strongest mark before a word.</summary>
    private int Pause(int word)
    {
        foreach (var mark in (ReadOnlySpan<Marks>)[Marks.CutOff, Marks.Dash, Marks.Hyphen, Marks.FilledPause, Marks.Comma])
        {
            if (utterance.Before(word).HasFlag(mark))
                return (int)mark;
        }

        return utterance.Before(word) != Marks.None ? (int)Marks.Other : utterance.IsPunctuated ? 0 : -2;
    }
}
