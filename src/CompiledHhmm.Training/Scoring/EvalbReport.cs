using System.Globalization;

namespace CompiledHhmm.Training.Scoring;

/// <summary>Writes EVALB's report to the letter, so that scripts which read one read the other.</summary>
internal static class EvalbReport
{
    private const string Rule = "============================================================================";

    public static void WriteSentences(TextWriter output, IReadOnlyList<SentenceScore> sentences)
    {
        output.WriteLine("  Sent.                        Matched  Bracket   Cross        Correct Tag");
        output.WriteLine(" ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy");
        output.WriteLine(Rule);
        foreach (var (index, sentence) in sentences.Index())
        {
            var row = Valid([sentence]);
            var score = BracketScore.Sum(row);
            output.WriteLine($"{index + 1,4}  {sentence.Length,3}    {(int)sentence.Status}  {Rates(score)}   "
                + $"{score.Matched,3}    {score.Gold,3}  {score.Predicted,3}    {sentence.Crossing,3}   {Tags(row, 4, "  ")}");
        }

        var valid = Valid(sentences);
        var total = BracketScore.Sum(valid);
        output.WriteLine(Rule);
        if (total is { Gold: > 0, Predicted: > 0 })
        {
            int crossing = valid.Sum(each => each.Crossing);
            output.Write($"{"",16}{Rates(total)} {total.Matched,6} {total.Gold,5} {total.Predicted,5}  {crossing,5}");
        }

        output.WriteLine($"  {Tags(valid, 5, " ")}");
    }

    public static void WriteSummary(TextWriter output, IReadOnlyList<SentenceScore> sentences, int cutoffLength)
    {
        output.WriteLine("=== Summary ===");
        WriteSection(output, "All", sentences);
        WriteSection(output, $"len<={cutoffLength}", [.. sentences.Where(sentence => sentence.Length <= cutoffLength)]);
    }

    public static SentenceScore[] Valid(IEnumerable<SentenceScore> sentences) =>
        [.. sentences.Where(sentence => sentence.Status == SentenceStatus.Valid)];

    public static double TagAccuracy(SentenceScore[] valid) =>
        BracketScore.Percent(valid.Sum(each => each.CorrectTags), valid.Sum(each => each.Words));

    private static string Rates(BracketScore score) => $"{Figure(score.Recall),6} {Figure(score.Precision),6}";

    private static string Tags(SentenceScore[] valid, int width, string gap) =>
        $"{valid.Sum(each => each.Words)}".PadLeft(width) + gap + $"{valid.Sum(each => each.CorrectTags)}".PadLeft(width)
        + $"   {Figure(TagAccuracy(valid)),6}";

    private static void WriteSection(TextWriter output, string title, IReadOnlyList<SentenceScore> sentences)
    {
        var valid = Valid(sentences);
        var score = BracketScore.Sum(valid);
        (string Name, object Value)[] rows =
        [
            ("Number of sentence", sentences.Count),
            ("Number of Error sentence", sentences.Count(each => each.Status == SentenceStatus.Error)),
            ("Number of Skip  sentence", sentences.Count(each => each.Status == SentenceStatus.Skipped)),
            ("Number of Valid sentence", valid.Length),
            ("Bracketing Recall", Figure(score.Recall)),
            ("Bracketing Precision", Figure(score.Precision)),
            ("Bracketing FMeasure", Figure(score.F1)),
            ("Complete match", Share(each => each.Matched == each.Gold && each.Matched == each.Predicted)),
            ("Average crossing", Figure(valid.Select(each => each.Crossing).DefaultIfEmpty().Average())),
            ("No crossing", Share(each => each.Crossing == 0)),
            ("2 or less crossing", Share(each => each.Crossing <= 2)),
            ("Tagging accuracy", Figure(TagAccuracy(valid))),
        ];

        output.WriteLine();
        output.WriteLine($"-- {title} --");
        foreach (var (name, value) in rows)
            output.WriteLine($"{name,-25} = {value,6}");

        string Share(Func<SentenceScore, bool> test) => Percent(valid.Count(test), valid.Length);
    }

    private static string Percent(int part, int whole) => Figure(BracketScore.Percent(part, whole));

    private static string Figure(double value) => value.ToString("F2", CultureInfo.InvariantCulture);
}
