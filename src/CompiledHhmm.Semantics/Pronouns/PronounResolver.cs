using CompiledHhmm.Semantics.Pronouns.Fhmm;

namespace CompiledHhmm.Semantics.Pronouns;

/// <summary>Finds what the third-person pronouns of an English document refer to. Threads may share one.</summary>
public sealed class PronounResolver
{
    private readonly Parser parser;
    private readonly PronounModel model;

    /// <summary>A resolver with the English model that the package holds.</summary>
    /// <param name="parser">A parser with the Penn Treebank's labels, such as <c>EnglishParser.Instance</c>.</param>
    public PronounResolver(Parser parser)
        : this(parser, ModelFile.English)
    {
    }

    internal PronounResolver(Parser parser, PronounModel model)
    {
        ArgumentNullException.ThrowIfNull(parser);
        (this.parser, this.model) = (parser, model);
    }

    /// <summary>The parser's trade between speed and accuracy.</summary>
    public Preset Preset { get; init; }

    /// <summary>A resolver with a model that <c>hhmm pronouns train</c> wrote.</summary>
    /// <param name="parser">A parser with the Penn Treebank's labels.</param>
    /// <param name="path">The model's file.</param>
    /// <param name="preset">The parser's trade between speed and accuracy.</param>
    /// <exception cref="InputException">The file is missing, damaged or of another version.</exception>
    public static PronounResolver Load(Parser parser, string path, Preset preset = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(parser, ModelFile.Load(path)) { Preset = preset };
    }

    /// <summary>The pronouns of a document, from first to last.</summary>
    /// <param name="document">Raw text.</param>
    /// <param name="cancellation">Stops the work.</param>
    public IReadOnlyList<Pronoun> Resolve(string document, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(document);
        return ResolveTrees(parser.ParseText(document, Preset, cancellation).Select(parse => parse.Tree), cancellation);
    }

    /// <summary>The pronouns of a document that is parsed already.</summary>
    /// <param name="sentences">Its trees, with the Penn Treebank's labels.</param>
    /// <param name="cancellation">Stops the work.</param>
    public IReadOnlyList<Pronoun> ResolveTrees(IEnumerable<Tree> sentences, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentences);
        return Pronoun.Of(sentences.Aggregate(new Discourse(model), (discourse, tree) => discourse.Read(tree, cancellation)));
    }

    /// <summary>Starts a document, to be read word by word.</summary>
    public PronounState Begin() => new(parser.Begin(Preset), new Discourse(model));
}
