using System.IO.Compression;
using System.Text;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Lattices;

public sealed class LatticeReadingTests
{
    internal const string Expected = "a b -3 -0.75; a c -4 -1.5";

    internal const string WordsOnLinks = """
        VERSION=1.0
        N=3 L=3
        J=0 S=0 E=1 W=a a=-1 l=-0.5
        J=1 S=1 E=2 W=b(2) a=-2 l=-0.25
        J=2 S=1 E=2 W="c" a=-3 l=-1
        """;

    internal const string WordsOnNodes = """
        # Numbered backwards, with a dead end.
        start=4	end=0
        NODES=6	LINKS=6
        I=0	W=!NULL
        I=1	WORD=b	v=2
        I=2	W=c
        I=3	W=<sil>
        I=4	W=a
        I=5	W=dead
        J=0	S=1	E=0
        J=1	S=2	E=0
        J=2	START=3	END=1	acoustic=-2	language=-0.25
        J=3	S=3	E=2	a=-3	n=-1
        J=4	S=4	E=3	a=-1	l=-0.5
        J=5	S=4	E=5
        """;

    internal const string Kaldi = "utt-1 \n0 1 a 0.5,1,7_7_8\n1 2 b 0.25,1.5,\n1 3 c 1,3,9\n2 0,0.5,\n3\n\n";

    [Theory]
    [InlineData(WordsOnLinks, Expected)]
    [InlineData(WordsOnNodes, Expected)]
    [InlineData(Kaldi, Expected)]
    [InlineData("7\n0 1 5 a 0.5,1\n1 2 5 b 0.25,2\n1 4 5 c 1,3\n4 2 6 <eps>\n2\n", Expected)]
    [InlineData("5 1 a 1\n1 2 b 2\n2\n1 3 c\n3 3\n", "a b -3 0; a c -4 0")]
    [InlineData("0 1 x a\n1 2 x b 3\n1 2 x c Infinity\n2\n", "a b -3 0")]
    [InlineData("base=10\nN=2 L=1\nJ=0 S=0 E=1 W=a a=-1 l=-2", "a -2.3 -4.61")]
    [InlineData("base=0\nN=2 L=2\nJ=0 S=0 E=1 W=a a=0.5\nJ=1 S=0 E=1 W=b a=0", "a -0.69 0")]
    [InlineData("N=2 L=2\nJ=0 S=0 E=1 W=a a=-1 p=0.1\nJ=1 S=0 E=1 W=b a=-2 p=0.3", "a -1 -1.39; b -2 -0.29")]
    [InlineData("N=4 L=3\nJ=0 S=0 E=1 W='em a=1\nJ=1 S=1 E=2 W=caf\\303\\251\nJ=2 S=2 E=3 W=\\'s", "'em café 's 1 0")]
    [InlineData("0 1 <s>\n1 2 [NOISE]\n2 3 ++UM++\n3 4 <unk>\n4 5 #0\n5 6 !\n6 7 </s>\n7", "<unk> ! 0 0")]
    public void Each_format_gives_its_paths(string text, string expected)
    {
        var lattice = Paths.Read(text);

        Assert.Equal(expected, Paths.Describe(lattice));
        Assert.Equal(lattice.Links.OrderBy(link => link.From), lattice.Links);
        Assert.All(lattice.Links, link => Assert.InRange(link.To, link.From + 1, lattice.NodeCount - 1));
    }

    [Theory]
    [InlineData("N=3 L=3\nJ=0 S=0 E=1\nJ=1 S=1 E=2\nJ=2 S=2 E=1", 4, "from node 2 to node 1 closes a cycle")]
    [InlineData("N=4 L=3\nJ=0 S=0 E=1\nJ=1 S=1 E=2\nJ=2 S=1 E=1\nI=0\nI=1\nI=2\nI=3", 4, "to node 1 closes a cycle")]
    [InlineData("0 1 a\n1 1 b\n1 2 c\n2", 2, "from node 1 to node 1 closes a cycle")]
    [InlineData("N=3 L=1\nI=0\nI=1\nJ=0 S=0 E=2", 4, "node 2, which is missing")]
    [InlineData("N=2 L=1\nJ=0 S=0 E=2", 2, "node 2, which is missing")]
    [InlineData("N=2 L=1\nend=9\nJ=0 S=0 E=1", 2, "the end is node 9")]
    [InlineData("N=2 L=2\nI=0\nI=1\nJ=0 S=0 E=1", 4, "cut short")]
    [InlineData("N=2 L=1\nI=0\nI=0\nJ=0 S=0 E=1", 3, "defined twice")]
    [InlineData("start=0 end=3\nN=4 L=2\nJ=0 S=0 E=1\nJ=1 S=2 E=3", 1, "no path")]
    [InlineData("N=4 L=2\nJ=0 S=0 E=1\nJ=1 S=2 E=3", 1, "no path")]
    [InlineData("0 1 a\n1 2 b\n", 1, "no path")]
    [InlineData("key\n\n", 1, "no path")]
    [InlineData("N=2 L=1\nJ=0 S=0 E=1 a=-1,5", 2, "'-1,5'")]
    [InlineData("N=2 L=1\nJ=0 S=0 E=1 a=NaN", 2, "'NaN'")]
    [InlineData("N=2 L=1\nJ=0 S=0", 2, "S= and E=")]
    [InlineData("SUBLAT=x\nN=2 L=1\nJ=0 S=0 E=1", 1, "sub-lattices")]
    [InlineData("base=1\nN=2 L=1\nJ=0 S=0 E=1", 1, "base")]
    [InlineData("0 1 4 0.5\n1", 1, "symbol table")]
    [InlineData("0 1 4 5\n1", 1, "a word or a weight")]
    [InlineData("This is not a lattice at all.", 1, "too many fields")]
    [InlineData("0 ||| a ||| f= 1 ||| 1", 1, "n-best list")]
    [InlineData("\n", 0, "no lattice")]
    public void A_fault_has_its_line_and_cause(string text, int line, string cause)
    {
        var fault = Assert.Throws<InputException>(() => Paths.Read(text));

        Assert.Equal(("test.lat", line), (fault.File, fault.Line));
        Assert.Contains(cause, fault.Cause);
    }

    [Theory]
    [InlineData("1\n0 1 a\n1\n\n2\n0 0 b\n0\n\n3\n0 1 c\n0 2 d\n1\n2\n\n", 6)]
    [InlineData("U=1\nN=2 L=1\nJ=0 S=0 E=1\nU=2\nN=2 L=1\nJ=0 S=0 E=5\nVERSION=1.0\nU=3\nN=2 L=1\nJ=0 S=0 E=1", 6)]
    public void A_bad_lattice_spoils_no_other(string text, int line)
    {
        List<InputException> faults = [];

        var names = Lattice.Read(new StringReader(text), "all", onFault: faults.Add).Select(lattice => lattice.Name);

        Assert.Equal(["1", "3"], names);
        Assert.Equal(line, Assert.Single(faults).Line);
    }

    [Fact]
    public void A_packed_file_is_read_with_its_symbols_and_named_after_itself()
    {
        using var folder = new TempFolder();
        using (var packed = new GZipStream(File.Create(folder.PathOf("one.fst.gz")), CompressionLevel.Fastest))
            packed.Write(Encoding.UTF8.GetBytes("0 1 9 1 1.5\n1 2 9 0\n2 3 9 2\n3\n"));

        var lattice = Lattice.Load(folder.PathOf("one.fst.gz"), folder.Write("words.txt", "eps 0\na\t1\n\nb 2\n"));

        Assert.Equal(("one", "a b -1.5 0"), (lattice.Name, Paths.Describe(lattice)));
        string fewer = folder.Write("fewer.txt", "a 1");
        Assert.Equal(3, Assert.Throws<InputException>(() => Lattice.Load(folder.PathOf("one.fst.gz"), fewer)).Line);
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        using var folder = new TempFolder();
        string path = folder.Write("one.slf", WordsOnLinks), symbols = folder.Write("words.txt", "a 1");
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Lattice.Load(path, cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(() => Lattice.LoadAll(path, symbols, cancellation: cancelled));
        Assert.Throws<OperationCanceledException>(
            () => Lattice.Read(new StringReader(WordsOnLinks), "one", cancellation: cancelled).First());
    }

    [Fact]
    public void A_message_shows_a_control_character_and_does_not_pass_it_on()
    {
        var lattices = Lattice.Read(new StringReader("N=2 L=1\nJ=0 S=0 E=1 a=\"\e[2J\"\n"), "one");

        Assert.EndsWith("'␛[2J'", Assert.Throws<InputException>(lattices.First).Message, StringComparison.Ordinal);
    }
}
