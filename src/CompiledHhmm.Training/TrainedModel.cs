using System.Text;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Training;

/// <summary>A model that is ready to parse with and to save.</summary>
public sealed class TrainedModel
{
    private readonly string text;

    /// <summary>Loads the model from its text, as its user will, so that an unusable one can never be saved.</summary>
    /// <exception cref="ModelException">The model does not load.</exception>
    internal TrainedModel(Model model)
    {
        (Model, text) = (model, ModelWriter.Write(model));
        Parser = GrammarLoader.Load(new ParserPlan(ModelReader.Read(new StringReader(text))));
    }

    /// <summary>The parser that the saved file will give.</summary>
    public Parser Parser { get; }

    internal Model Model { get; }

    /// <summary>Writes the model file. It replaces an older file whole, or not at all.</summary>
    /// <param name="path">The file to write, by custom with the extension <c>.hhmm</c>.</param>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
    }
}
