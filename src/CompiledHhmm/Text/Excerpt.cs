namespace CompiledHhmm.Text;

/// <summary>A user's text as a message shows it: short, and unable to steer a terminal.</summary>
internal static class Excerpt
{
    private const int Longest = 60;

    public static string Of(ReadOnlySpan<char> text) =>
        DisplayText.Printable(text.Length > Longest ? $"{text[..Longest]}..." : text.ToString());

    public static string Quoted(ReadOnlySpan<char> text) => $"'{Of(text)}'";
}
