using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Packaging;

/// <summary>The checkout's packages, packed once for all the tests of a collection.</summary>
[CollectionDefinition(nameof(PackedCheckout))]
public sealed class PackedCheckout : ICollectionFixture<PackedCheckout>, IDisposable
{
    public PackedCheckout() => Feed.Pack(Corpora.Checkout, "CompiledHhmm.sln");

    internal Feed Feed { get; } = new();

    public void Dispose() => Feed.Dispose();
}
