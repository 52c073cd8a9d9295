using System.Globalization;
using System.Text;
using CompiledHhmm.Speech.Lattices;

namespace CompiledHhmm.Tests.Lattices;

/// <summary>Makes lattices, as the text of Kaldi's format.</summary>
internal static class RandomLattice
{
    /// <summary>A few nodes in a row, with links that skip some, links without words, and words that repeat.</summary>
    public static Lattice Draw(Random random, string[] words, double largestCost)
    {
        int end = random.Next(1, 7);
        var text = new StringBuilder();
        for (int from = 0; from < end; from++)
        {
            for (int link = random.Next(3); link >= 0; link--)
            {
                int to = link == 0 ? from + 1 : random.Next(from + 1, end + 1);
                string word = random.Next(6) == 0 ? "<eps>" : words[random.Next(words.Length)];
                text.Append(CultureInfo.InvariantCulture, $"{from} {to} {word} {Cost():F3},{Cost():F3}\n");
            }
        }

        return Paths.Read($"{text}{end}");

        double Cost() => largestCost * random.NextDouble();
    }

    /// <summary>A row of choices, each among some words with their costs.</summary>
    public static Lattice Row(IEnumerable<(string Word, double Cost)[]> choices) => Paths.Read(
        string.Concat(choices.SelectMany((choice, from) =>
            choice.Select(each => FormattableString.Invariant($"{from} {from + 1} {each.Word} {each.Cost:F3}\n"))))
        + choices.Count());
}
