using CompiledHhmm.Speech.Repairs;

namespace CompiledHhmm.English;

/// <summary>The repair model for spoken English.</summary>
public static class EnglishSpeech
{
    /// <summary>Removes repairs and fillers from English transcripts and recogniser output.</summary>
    public static SpeechCleaner Cleaner { get; } = Load();

    private static SpeechCleaner Load()
    {
        using var weights = typeof(EnglishSpeech).Assembly.GetManifestResourceStream("speech.repairs")!;
        return SpeechCleaner.Load(FluentSpeechParser.Instance, weights);
    }
}

/// <summary>Reads fluent English in small letters, without punctuation.</summary>
[CompiledGrammar("speech.hhmm")]
internal sealed partial class FluentSpeechParser;
