namespace CompiledHhmm.Text;

/// <summary>A line of an input, without its end.</summary>
/// <param name="File">The name of the input.</param>
/// <param name="Number">Counted from 1.</param>
/// <param name="Text">The line as it is written.</param>
internal readonly record struct Line(string File, int Number, string Text)
{
    public bool IsBlank => Text.All(Characters.IsBlank);

    /// <summary>The text between runs of white space, which includes tabs and non-breaking spaces.</summary>
    public string[] Fields() => Array.ConvertAll(Tokenizer.SplitAtWhiteSpace(Text), token => token.Text);

    /// <summary>An error at this line.</summary>
    public InputException Refuse(string cause) => new(File, Number, cause);
}
