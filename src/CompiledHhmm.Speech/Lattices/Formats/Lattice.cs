using CompiledHhmm.Speech.Language;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices;

/// <summary>
/// What a recogniser may have heard in one utterance, as an immutable graph without cycles. Every path runs from node 0 to the
/// last node, and every link lies on a path.
/// </summary>
public sealed class Lattice
{
    internal Lattice(string name, int nodeCount, LatticeLink[] links, Line source) =>
        (Name, NodeCount, Links, Source) = (name, nodeCount, Array.AsReadOnly(links), source);

    /// <summary>The name that the file gives the utterance, or else the file's own without folder and extension.</summary>
    public string Name { get; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount { get; }

    /// <summary>The links, sorted by the node that they leave, so those into a node come before those out of it.</summary>
    public IReadOnlyList<LatticeLink> Links { get; }

    /// <summary>Its first line, which takes the blame for a fault of the whole.</summary>
    internal Line Source { get; }

    /// <summary>Reads a file with one lattice in HTK's, Kaldi's or OpenFst's text format, plain or packed with gzip.</summary>
    /// <param name="path">The file.</param>
    /// <param name="symbolsPath">The symbol table's file, if the lattice has numbers for words.</param>
    /// <param name="cancellation">Stops the work between two lines.</param>
    /// <exception cref="InputException">A file cannot be read, or this one does not hold exactly one sound lattice.</exception>
    public static Lattice Load(string path, string? symbolsPath = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return LoadAll(path, symbolsPath, onFault: null, cancellation).Take(2).ToArray() is [var only]
            ? only
            : throw new InputException(path, 0, $"the file holds several lattices; read it with {nameof(LoadAll)}");
    }

    /// <summary>Reads the lattices of a file, each as it is asked for.</summary>
    /// <param name="path">The file.</param>
    /// <param name="symbolsPath">The symbol table's file, if the lattices have numbers for words.</param>
    /// <param name="onFault">Is told of each bad lattice, which is then passed over. Without it, the first is thrown.</param>
    /// <param name="cancellation">Stops the work between two lines.</param>
    /// <exception cref="InputException">A file or a lattice cannot be read.</exception>
    public static IEnumerable<Lattice> LoadAll(
        string path, string? symbolsPath = null, Action<InputException>? onFault = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Among(TextInput.Lines(path), path, symbolsPath, onFault, cancellation);
    }

    /// <summary>Reads lattices from text, each as it is asked for.</summary>
    /// <param name="reader">The text. It stays open.</param>
    /// <param name="name">What messages call the text.</param>
    /// <param name="symbolsPath">The symbol table's file, if the lattices have numbers for words.</param>
    /// <param name="onFault">Is told of each bad lattice, which is then passed over. Without it, the first is thrown.</param>
    /// <param name="cancellation">Stops the work between two lines.</param>
    /// <exception cref="InputException">The symbol table or a lattice cannot be read.</exception>
    public static IEnumerable<Lattice> Read(
        TextReader reader, string name, string? symbolsPath = null, Action<InputException>? onFault = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(name);
        return Among(TextInput.Lines(reader, name), name, symbolsPath, onFault, cancellation);
    }

    /// <summary>
    /// The same paths, with the scores of an n-gram model as their <see cref="LatticeLink.Language"/> in place of the lattice's
    /// own. If that would take more than a million links, each node keeps only its likeliest histories.
    /// </summary>
    /// <param name="ngrams">The model, which is best the one that the recogniser used.</param>
    /// <param name="cancellation">Stops the work between two nodes.</param>
    public Lattice WithLanguageModel(NgramModel ngrams, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(ngrams);
        return LatticeExpansion.Expand(this, ngrams, cancellation);
    }

    private static IEnumerable<Lattice> Among(
        IEnumerable<Line> lines, string file, string? symbolsPath, Action<InputException>? onFault,
        CancellationToken cancellation)
    {
        var symbols = symbolsPath is null ? null : SymbolTable.Load(symbolsPath, cancellation);
        var reader = new UtteranceReader(symbols, arcs: null, cancellation);
        return reader.Read(lines, file, onFault ?? (fault => throw fault)).Select(utterance =>
            utterance.Lattice ?? throw utterance.Source.Refuse("this is an n-best list, not a lattice"));
    }
}
