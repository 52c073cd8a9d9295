using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Words;

namespace CompiledHhmm.Training.Corpus;

/// <summary>A group of words under one tag whose latent states are counted together.</summary>
/// <param name="Form">The word or class.</param>
/// <param name="Tag">The tag.</param>
/// <param name="Parent">The wider profile that it is smoothed towards. That one has a lower index.</param>
/// <param name="Informs">Whether its counts also go to the parent. Only rare words say anything about unknown ones.</param>
/// <param name="IsWord">Whether it is one word, or a class.</param>
internal readonly record struct Profile(string Form, int Tag, int Parent, bool Informs, bool IsWord);

/// <summary>
/// Estimates <c>P(tag, form)</c> for every word and unknown-word class, and groups the words into profiles.
/// A word backs off to its class, and a class to the one with a shorter ending.
/// </summary>
internal sealed class Vocabulary
{
    /// <summary>Words seen at most this often stand in for unknown ones.</summary>
    private const int RareWord = 10;

    /// <summary>How many rare words an ending needs to be a class, and a tag of that class to get a profile.</summary>
    private const int LeastClassSize = 8, LeastClassProfile = 5;

    /// <summary>How many observations the wider estimate is worth, for the tags of a class and of a word.</summary>
    private const double ClassSmoothing = 4, WordSmoothing = 0.6;

    /// <summary>A tag that a word was never seen with is listed only above this share.</summary>
    private const double LeastTagShare = 0.002;

    /// <summary>How far a word's unseen tags follow the tags that it was seen with, rather than its class alone.</summary>
    private const double KinShare = 0.5;

    /// <summary>How often model-labelled trees alone must have a word to list it, and to give it a profile under a tag.</summary>
    private const int LeastLabelledWord = 3, LeastLabelledProfile = 6;

    /// <summary>The name that every class backs off to in the end.</summary>
    private const string AllRareWords = "";

    private readonly int categories;
    private readonly Dictionary<string, Dictionary<int, int>> words = [];
    private readonly HashSet<(string Form, int Tag)> inTreebank = [];
    private readonly Dictionary<string, double[]> rareTags = [];
    private readonly Dictionary<(string Form, int Tag), int> profileIndex = [];
    private readonly List<Profile> profiles = [];

    public Vocabulary(IEnumerable<(string Form, int Tag, bool InTreebank)> tokens, int categories)
    {
        this.categories = categories;
        foreach (var (form, tag, isCertain) in tokens)
        {
            if (isCertain)
                inTreebank.Add((form, tag));
            var tags = words.GetValueOrDefault(form) ?? (words[form] = []);
            tags[tag] = tags.GetValueOrDefault(tag) + 1;
        }

        CountClasses();
        Lexicon = Estimate();
    }

    /// <summary>The entries' weights are <c>count(tag, form)</c>, smoothed. Each grammar normalises them by state.</summary>
    public Lexicon Lexicon { get; }

    public IReadOnlyList<Profile> Profiles => profiles;

    public int ProfileOf(string form, int tag)
    {
        if (profileIndex.TryGetValue((form, tag), out int known))
            return known;
        bool isWord = words.TryGetValue(form, out var tags);
        int parent = form == AllRareWords ? Node.None : ProfileOf(BackOff(form), tag);
        bool isSeldom = isWord
            ? !inTreebank.Contains((form, tag)) && tags!.GetValueOrDefault(tag) < LeastLabelledProfile
            : parent != Node.None && rareTags[form][tag] < LeastClassProfile;
        if (isSeldom)
            return parent;
        profiles.Add(new Profile(form, tag, parent, !isWord || IsRare(tags!), isWord));
        return profileIndex[(form, tag)] = profiles.Count - 1;
    }

    private static bool IsRare(Dictionary<int, int> tags) => tags.Values.Sum() <= RareWord;

    private bool IsListed(string form) =>
        words[form].Values.Sum() >= LeastLabelledWord || words[form].Keys.Any(tag => inTreebank.Contains((form, tag)));

    /// <summary>From the widest to the narrowest.</summary>
    public static IEnumerable<string> ClassesOf(string word) =>
        Enumerable.Range(0, WordClass.LongestEnding + 1).Select(ending => WordClass.Name(word, ending)).Distinct();

    private string BackOff(string form) =>
        !WordClass.IsClass(form) ? ClassesOf(form).Last(rareTags.ContainsKey) : form.Length > 2 ? form[..^1] : AllRareWords;

    /// <summary>Counts the tags of rare words in each class. A word counts once, however often it occurs.</summary>
    private void CountClasses()
    {
        string[] always = [AllRareWords, .. WordClass.Shapes];
        foreach (string name in always)
            rareTags[name] = new double[categories];
        foreach (var (word, tags) in words.Where(word => IsRare(word.Value)))
        {
            foreach (string name in ClassesOf(word).Append(AllRareWords))
            {
                double[] counts = rareTags.GetValueOrDefault(name) ?? (rareTags[name] = new double[categories]);
                foreach (var (tag, count) in tags)
                    counts[tag] += (double)count / tags.Values.Sum();
            }
        }

        foreach (string name in rareTags.Keys.Except(always).Where(name => rareTags[name].Sum() < LeastClassSize - 1e-6).ToList())
            rareTags.Remove(name);
    }

    private Lexicon Estimate()
    {
        // Sorted, a class comes after the one that it backs off to.
        var classTags = new SortedDictionary<string, double[]>(StringComparer.Ordinal);
        foreach (var (name, counts) in rareTags.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            classTags[name] = Smooth(counts, name == AllRareWords ? TagsOfAllWords() : classTags[BackOff(name)], ClassSmoothing);
        classTags.Remove(AllRareWords);

        // A new word is as likely as a word seen once was (Good-Turing); the tenth keeps every class possible.
        var seenOnce = words.Where(word => word.Value.Values.Sum() == 1 || !IsListed(word.Key))
            .AggregateBy(word => BackOff(word.Key), 0, (sum, word) => sum + word.Value.Values.Sum()).ToDictionary();
        double[][] kin = TagsThatShareWords();
        var sorted = words.Where(word => IsListed(word.Key)).OrderBy(word => word.Key, StringComparer.Ordinal).ToList();
        return new Lexicon(
            [.. classTags.Keys, .. sorted.Select(word => word.Key)],
            [
                .. classTags.Select(pair => Entries(pair.Key, pair.Value, seenOnce.GetValueOrDefault(pair.Key) + 0.1)),
                .. sorted.Select(word =>
                    Entries(word.Key, WordTags(word.Value, classTags[BackOff(word.Key)], kin), word.Value.Values.Sum())),
            ],
            [.. profiles.Select(profile => profile.Tag)]);
    }

    /// <summary>A small treebank has few rare words, so an unknown one may take any tag, by its number of words.</summary>
    private double[] TagsOfAllWords()
    {
        double[] counts = new double[categories];
        foreach (int tag in words.Values.SelectMany(tags => tags.Keys))
            counts[tag]++;
        return Normalise(counts);
    }

    /// <summary>For a word seen with one tag, the tags that its other occurrences have.</summary>
    private double[][] TagsThatShareWords()
    {
        double[][] kin = [.. Enumerable.Range(0, categories).Select(_ => new double[categories])];
        foreach (var tags in words.Values.Where(tags => tags.Values.Sum() is > 1 and <= 100))
        {
            double total = tags.Values.Sum();
            foreach (var (seen, seenCount) in tags)
            {
                foreach (var (other, otherCount) in tags.Where(other => other.Key != seen))
                    kin[seen][other] += seenCount / total * otherCount / (total - 1);
            }
        }

        return [.. kin.Select(Normalise)];
    }

    private double[] WordTags(Dictionary<int, int> seen, double[] classTags, double[][] kin)
    {
        double[] counts = new double[categories], prior = [.. classTags.Select(share => share * (1 - KinShare))];
        double total = seen.Values.Sum();
        foreach (var (tag, count) in seen)
        {
            counts[tag] = count;
            for (int other = 0; other < categories; other++)
                prior[other] += KinShare * count / total * kin[tag][other] * Math.Sqrt(classTags[other]);
        }

        return Smooth(counts, Normalise(prior), WordSmoothing);
    }

    private LexicalEntry[] Entries(string form, double[] tagShares, double count)
    {
        double least = Math.Min(LeastTagShare, tagShares.Max());
        var seen = words.GetValueOrDefault(form) ?? [];
        return [.. Enumerable.Range(0, categories)
            .Where(tag => tagShares[tag] >= least || seen.ContainsKey(tag))
            .Select(tag => new LexicalEntry(ProfileOf(form, tag), (float)(count * tagShares[tag])))];
    }

    public static double[] Normalise(double[] counts) => Smooth(counts, counts, 0);

    private static double[] Smooth(double[] counts, double[] prior, double strength)
    {
        double total = Math.Max(counts.Sum() + strength, double.Epsilon);
        return [.. counts.Zip(prior, (count, share) => (count + strength * share) / total)];
    }
}
