using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Decoding;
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
    internal bool IsCounted => Tables.IsCounted;

    /// <summary>Makes the engine for the widest vectors that the processor has.</summary>
    public static Engine Create<TCode>(TableSource tables, TCode code)
        where TCode : struct, IGrammarCode => new Specialised<TCode>(new ParserTables(tables), code, VectorWidths.Widest);

    /// <summary>Makes the engine of a counted model.</summary>
    public static Engine CreateCounted<TCode>(TableSource tables, TCode code)
        where TCode : struct, ICountedCode => new Counted<TCode>(new(tables, isCounted: true), new CountedRows(tables), code);

    internal abstract Engine WithWidth(VectorWidth width);

    /// <summary>A decoder has scratch memory, so it serves one thread at a time.</summary>
    internal abstract Decoder CreateDecoder();

    /// <summary>So does the model that the store decoder reads.</summary>
    internal virtual StoreModel CreateStoreModel() => new LatentStoreModel(Tables, Tables.SymbolRules);

    private sealed class Counted<TCode>(ParserTables tables, CountedRows rows, TCode code) : Engine(tables, VectorWidth.Scalar)
        where TCode : struct, ICountedCode
    {
        internal override Engine WithWidth(VectorWidth width) => this;

        internal override Decoder CreateDecoder() => throw StoreDecoder.NeedsFactored();

        internal override StoreModel CreateStoreModel() => new CountedStoreModel<TCode>(Tables, rows, code);
    }

    private sealed class Specialised<TCode>(ParserTables tables, TCode code, VectorWidth width) : Engine(tables, width)
        where TCode : struct, IGrammarCode
    {
        internal override Engine WithWidth(VectorWidth width) => new Specialised<TCode>(Tables, code, width);

        internal override Decoder CreateDecoder() => Width.Create<Factory, Decoder>(new(Tables, code));

        private readonly struct Factory(ParserTables tables, TCode code) : ILanesFactory<Decoder>
        {
            public Decoder Create<TLanes>()
                where TLanes : struct, ILanes<TLanes> => new Decoder<TCode, TLanes>(tables, code);
        }
    }
}
