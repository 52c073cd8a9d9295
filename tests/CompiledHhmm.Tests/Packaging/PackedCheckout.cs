using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Packaging;

/// <summary>The checkout's packages, packed once for all the tests of a collection.</summary>
[CollectionDefinition(nameof(PackedCheckout))]
public sealed class PackedCheckout : ICollectionFixture<PackedCheckout>, IDisposable
{
    public PackedCheckout() => Feed.Pack(Corpora.Checkout, "CompiledHhmm.sln");

    internal Feed Feed { get; } = new();

    /// <summary>The English parser as the installed tool compiles it. Tests of one collection run one at a time.</summary>
    public string NativeEnglish =>
        field ??= Programs.Run(Feed.Tool, "compile", "--native", "-o", Feed.Folder.PathOf("english")).TrimEnd('\n');

    public void Dispose() => Feed.Dispose();
}
