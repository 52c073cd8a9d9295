namespace CompiledHhmm.Playground.Components;

/// <summary>The sample grammars and the explorer's markup, which the project embeds.</summary>
internal static class Resources
{
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n").TrimEnd();
    }
}
