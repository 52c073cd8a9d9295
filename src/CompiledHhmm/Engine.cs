using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Decoding;
using CompiledHhmm.Forests;
using CompiledHhmm.Incremental;
using CompiledHhmm.Spans;
using CompiledHhmm.Stores;
using CompiledHhmm.Stores.Counted;
using CompiledHhmm.Stores.Latent;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Compiled;

/// <summary>A grammar's tables, joined to the decoder that is compiled for its code and for this processor.</summary>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Engine
{
    internal Engine(ParserTables tables, VectorWidth width) => (Tables, Width) = (tables, width);

    internal ParserTables Tables { get; }

    internal VectorWidth Width { get; }

    /// <summary>Whether the model is a counted one, which only the store decoder reads.</summary>
    internal bool IsCounted => ReadsWordByWord && Tables.IsCounted;

    internal bool ReadsWordByWord => this is not WordsOnly;

    private SymbolRules SymbolRules => field ??= new SymbolRules(Tables);

    /// <summary>Makes the engine for the widest vectors that the processor has.</summary>
    public static Engine Create<TCode>(TableSource tables, TCode code)
        where TCode : struct, IGrammarCode =>
        VectorWidths.Widest.Create<Factory<TCode>, Engine>(new(new ParserTables(tables), code, VectorWidths.Widest));

    /// <summary>Makes the engine of a counted model.</summary>
    public static Engine CreateCounted<TCode>(TableSource tables, TCode code)
        where TCode : struct, ICountedCode => new Counted<TCode>(new(tables, isCounted: true), new CountedRows(tables), code);

    /// <summary>
    /// Makes the engine of a hand-written grammar that is too large to be bounded. It has only words and labels.
    /// </summary>
    public static Engine CreateUnbounded(TableSource tables) => new WordsOnly(new(tables, isCounted: true));

    internal abstract Engine WithWidth(VectorWidth width);

    /// <summary>What these make has scratch memory, so it serves one thread at a time.</summary>
    internal virtual SentenceParser CreateSentenceParser() => throw StoreDecoder.NeedsFactored();

    internal virtual ByteProduct CreateByteProduct() => throw StoreDecoder.NeedsFactored();

    internal virtual Reader CreateReader() => throw StoreDecoder.NeedsFactored();

    internal virtual StoreModel CreateStoreModel() => new LatentStoreModel(Tables, SymbolRules);

    private sealed class WordsOnly(ParserTables tables) : Engine(tables, VectorWidth.Scalar)
    {
        internal override Engine WithWidth(VectorWidth width) => this;

        internal override SentenceParser CreateSentenceParser() => throw TooLarge();

        internal override Reader CreateReader() => throw TooLarge();

        internal override StoreModel CreateStoreModel() => throw TooLarge();

        private static InputException TooLarge() =>
            new("grammar", 0, "is too large to be read word by word: it can only parse and complete sentences");
    }

    private sealed class Counted<TCode>(ParserTables tables, CountedRows rows, TCode code) : Engine(tables, VectorWidth.Scalar)
        where TCode : struct, ICountedCode
    {
        internal override Engine WithWidth(VectorWidth width) => this;

        internal override StoreModel CreateStoreModel() => new CountedStoreModel<TCode>(Tables, rows, code);
    }

    /// <summary>The factored decoder for one grammar's code and one vector width.</summary>
    internal sealed class Factored<TCode, TLanes>(ParserTables tables, TCode code, VectorWidth width) : Engine(tables, width)
        where TCode : struct, IGrammarCode
        where TLanes : struct, ILanes<TLanes>
    {
        private WordCache? words;

        internal override Engine WithWidth(VectorWidth width) => width.Create<Factory<TCode>, Engine>(new(Tables, code, width));

        internal override SentenceParser CreateSentenceParser() =>
            new(Tables, CreateDecoder, new InsideOutside<TLanes>(), MatrixProduct.For(Width), CreateByteProduct());

        internal override ByteProduct CreateByteProduct() => ByteProduct.For(code, Width);

        internal override Reader CreateReader() => new(Tables, CreateDecoder(), new Observer<TCode, TLanes>(Tables, code));

        private Decoder<TCode, TLanes> CreateDecoder() =>
            new(Tables, code, LazyInitializer.EnsureInitialized(ref words, () => new WordCache(Tables)));
    }

    private readonly struct Factory<TCode>(ParserTables tables, TCode code, VectorWidth width) : ILanesFactory<Engine>
        where TCode : struct, IGrammarCode
    {
        public Engine Create<TLanes>()
            where TLanes : struct, ILanes<TLanes> => new Factored<TCode, TLanes>(tables, code, width);
    }
}
