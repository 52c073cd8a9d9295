using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>A file format. Finding an utterance's lines never fails, so that a fault in them spoils no other utterance.</summary>
internal interface IUtteranceFormat
{
    /// <summary>Whether a line begins another utterance than the lines before it, of which there is at least one.</summary>
    bool Begins(Line line, List<Line> before);

    Utterance Parse(List<Line> lines);
}
