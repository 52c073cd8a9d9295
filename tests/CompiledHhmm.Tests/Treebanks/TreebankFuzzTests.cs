using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Treebanks;

public sealed class TreebankFuzzTests
{
    private const string Trees = """
        # a comment
        ( (S (NP-SBJ (N dogs) (, \))
             (VP (V bark) (NP (-NONE- *)))))
        (S (S/V (S/VP (N we)) (M can)) (V go))
        (ROOT (@S (N a b (lemma c)) (P \()))
        """;

    private const string Parameters = "# Collins\nLABELED 1\nCUTOFF_LEN 40\nDELETE_LABEL ,\nEQ_LABEL ADVP PRT\nMAX_ERROR 10\n";

    private static readonly string[] Pieces =
        ["(", ")", "\\", "\n", "\r", " ", "\t", "\u00A0", "\0", "\uD83D", "/", "@", "#", "-", "(ROOT ", "99999999999", "EQ_WORD"];

    [Fact]
    public void Damaged_trees_are_read_or_refused_and_skipping_agrees()
    {
        foreach (var (index, text) in Damaged(Trees).Index())
        {
            Line[] lines = [.. TextInput.Lines(new StringReader(text), "f")];
            List<string> warnings = [];
            var strict = new TreebankReading { IsLoose = true, Dropped = index % 2 == 0 ? ["lemma"] : [] };
            var kept = PennReader.Read(lines, strict with { SkipsBadTrees = true, Warn = warnings.Add }).ToList();
            var fault = Record.Exception(() => PennReader.Read(lines, strict).ToList());

            Assert.Equal(fault is not null, warnings.Any(warning => warning.Contains("; skipped ")));
            if (fault is not null)
                Assert.InRange(Assert.IsType<InputException>(fault).Line, 1, lines.Length);
            foreach (var (tree, _, _) in kept)
            {
                Assert.Equal($"{tree}", $"{HeadBinariser.Undo(RightCorner.Undo(RightCorner.Apply(HeadBinariser.Apply(tree))))}");
                Assert.True(Record.Exception(() => RightCorner.Undo(tree)) is null or FormatException, text);
            }
        }
    }

    [Fact]
    public void Damaged_parameters_are_refused_or_score_a_tree_against_itself_as_right()
    {
        var tree = Penn.Tree("(S (NP (N dogs) (, ,)) (VP (V bark)))");
        foreach (string text in Damaged(Parameters))
        {
            try
            {
                var score = new SentenceScorer(ParameterFile.Read(new StringReader(text), "f")).Score(tree, [tree]);
                Assert.Equal((score.Gold, 0), (score.Matched, score.Crossing));
            }
            catch (InputException fault)
            {
                Assert.InRange(fault.Line, 0, text.Count(c => c is '\n' or '\r') + 1);
            }
        }
    }

    private static IEnumerable<string> Damaged(string sound)
    {
        var random = new Random(5);
        int rounds = Seeded.Fuzz(2000);
        for (int round = 0; round < rounds; round++)
        {
            string text = sound;
            for (int edits = random.Next(1, 5); edits > 0; edits--)
            {
                int at = random.Next(text.Length);
                text = random.Next(2) == 0
                    ? text.Insert(at, Pieces[random.Next(Pieces.Length)])
                    : text.Remove(at, Math.Min(random.Next(1, 4), text.Length - at));
            }

            yield return text;
        }
    }
}
