using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Categorial;

namespace CompiledHhmm.Tests.Categorial;

public class VerbFramesTests
{
    [Fact]
    public void A_form_gets_the_frames_of_its_stem_and_no_others()
    {
        string[] trees =
        [
            "(B-aN (B-aN-bS argue) (S no))", "(B-aN (B-aN-bS argue) (S yes))", "(V-aN argued)",
            "(V-aN (V-aN-bS said) (S hi))", "(V-aN slept)",
        ];
        var added = VerbFrames.MissingFrom([.. trees.Select(Penn.Tree)]);
        Assert.Equal("(V-aN (V-aN-bS argued) (S hi))", Assert.Single(added).ToString());
    }
}
