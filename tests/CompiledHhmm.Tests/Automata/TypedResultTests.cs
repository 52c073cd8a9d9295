using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Automata;

public sealed class TypedResultTests
{
    private const string Shapes = """
        %class <contact>
        S      -> Move | Call | List | Colour | Order | Sum | Empty
        Move   -> 'go' way:('up' | 'down' | away:('far off' | 'yonder')) very:'very'* fast:'real fast'? ('to' <word>)?
        Call   -> 'call' who:<contact> ('at' <time> | 'in' <duration>)?
        List   -> 'add' Colour (',' Colour)* 'to' <name>
        Colour -> 'red' | 'dark'? 'blue' | ('grey' | 'gray')
        Order  -> 'open' <number> | 'close' <number> | 'swap' <number> <number>
        Sum    -> 'sum' Expr
        Expr   -> 'x' | 'not' Expr
        Empty  -> 'none' Size 'a'? 'b'? 'c'? 'd'? last:'e'? Size
        Size   -> big:'big' | ''
        """;

    private const string Members = """
        private static readonly PhraseList<int> Contacts = new([("Anna", 1), ("Anna Smith", 2), ("José Núñez", 3), ("Room 21", 4),
            ("Zoe", 5), ("Zoë", 6), ("O'Brien & Co.", 7)]);
        """;

    private const string Clock = """
        private static TimeProvider Clock { get; } = new Fixed();
        private sealed class Fixed : TimeProvider
        {
            public override DateTimeOffset GetUtcNow() => new(2025, 3, 12, 12, 0, 0, default);
        }
        """;

    private static readonly CompiledCommands[] All = CompiledCommands.Of(
        (File.ReadAllText(Pcfg.Example("orders")), null, Clock),
        (Shapes, null, Members),
        ("class -> 1st */ Syntax Builder ToString:<word>? '\"\"\"'?\n1st -> '*/' | '2' | 'value__'\n"
            + "*/ -> int:'</c>' Equals:<number>?\n"
            + "Syntax -> syntax | Syntax2\nsyntax -> 'a' derivation:<word>? rule:syntax?\nSyntax2 -> Syntax\nBuilder -> ''", null,
            ""),
        ("S -> items:<quantity>*", null, ""));

    private static CompiledCommands Orders => All[0];

    [Theory]
    [InlineData("Show me refunds over twenty-five dollars.", "Query { Kind = Refunds, Filters = [Over { Amount = 25 }] }")]
    [InlineData("list orders", "Query { Kind = Orders, Filters = [] }")]
    [InlineData(
        "um, please list   INVOICES over $1,200.50, please!", "Query { Kind = Invoices, Filters = [Over { Amount = 1200.50 }] }")]
    [InlineData("show orders for Acme, Inc. more than 5 since last friday please",
        "Query { Kind = Orders, Filters = [Customer { Name = Acme, Inc }, Over { Amount = 5 }, Since { Day = 03/07/2025 }] }")]
    [InlineData("show orders for Over the Moon", "Query { Kind = Orders, Filters = [Customer { Name = Over the Moon }] }")]
    [InlineData("show orders over €25", null)]
    [InlineData("show orders over 25%", null)]
    [InlineData("show orders over - 25", null)]
    [InlineData("show orders over -$25", null)]
    [InlineData("show orders over (–25)", null)]
    [InlineData("show orders over twenty, five", null)]
    [InlineData("show ordrs", null)]
    [InlineData("", null)]
    public void A_query_becomes_records(string text, string? expected) =>
        Assert.Equal(expected, Locales.In("", () => Orders.Read(text)?.ToString()));

    [Theory]
    [InlineData("go down", "Move { Way = Down, Very = 0, Fast = False, Word =  }")]
    [InlineData("go yonder very very real fast to Jean-Luc", "Move { Way = Away, Very = 2, Fast = True, Word = Jean-Luc }")]
    [InlineData("call anna smith at half past seven pm", "Call { Who = 2, Time = 19:30, Duration =  }")]
    [InlineData("call Anna in 1h30m", "Call { Who = 1, Time = , Duration = 01:30:00 }")]
    [InlineData("call jose nunez.", "Call { Who = 3, Time = , Duration =  }")]
    [InlineData("call room twenty-one", "Call { Who = 4, Time = , Duration =  }")]
    [InlineData("call Zoë", "Call { Who = 6, Time = , Duration =  }")]
    [InlineData("call obrien and co", "Call { Who = 7, Time = , Duration =  }")]
    [InlineData("call ZOE", null)]
    [InlineData("call Bob", null)]
    [InlineData("add red, dark blue, gray to my list", "List { Colours = [Red, Blue, Grey], Name = my list }")]
    [InlineData("blue", "SColour { Value = Blue }")]
    [InlineData("close 3", "Order { Number = 3, Number2 = , Alternative = 2 }")]
    [InlineData("swap -1,5 2", "Order { Number = -1.5, Number2 = 2, Alternative = 3 }")]
    [InlineData("open 1.2.3", null)]
    [InlineData("sum not x", "Sum { Expr = Expr { InnerExpr = Expr { InnerExpr = , Alternative = 1 }, Alternative = 2 } }")]
    [InlineData("none", "Empty { Size = Size { Big = False }, Last = False, Size2 = Size { Big = False } }")]
    [InlineData("none b e big", "Empty { Size = Size { Big = False }, Last = True, Size2 = Size { Big = True } }")]
    public void Each_shape_of_rule_has_its_type(string text, string? expected) =>
        Assert.Equal(expected, Locales.In("", () => All[1].Read(text)?.ToString()));

    [Fact]
    public void Names_of_any_spelling_compile() => Assert.NotNull(All[2].Read("2 </c> a b \"\"\""));

    [Fact]
    public void A_start_symbol_that_can_be_empty_takes_no_words() =>
        Assert.Equal(["S { Items = [] }", "S { Items = [25, 100] }"], ((string[])[" ?", "twenty five 100"])
            .Select(text => $"{All[3].Read(text)}"));

    [Fact]
    public void Results_compare_by_value() =>
        Assert.Equal(Orders.Read("show orders over 5"), Orders.Read("list orders more than five"));

    [Theory]
    [InlineData("Show me refnds ovr 25.", "word 3, 'refnds', does not fit: expected 'orders', 'invoices' or 'refunds'; "
        + "did you mean 'Show me refunds over 25.'?")]
    [InlineData("showme orders", "word 1, 'showme', does not fit: expected 'show' or 'list'; did you mean 'show me orders'?")]
    [InlineData("list orders over", "it ends too early, after word 3: expected <quantity>")]
    [InlineData("buy a pony", "word 1, 'buy', does not fit: expected 'show' or 'list'")]
    public void A_failure_names_its_place_and_the_nearest_sentence(string text, string expected) =>
        Assert.Equal(expected, Orders.Explain(text)!.ToString());

    [Fact]
    public void A_supplied_phrase_is_suggested_and_completed()
    {
        Assert.Equal("call José Núñez at noon", All[1].Explain("call jose nuniez at noon")!.Suggestion);
        Assert.Equal(["call Anna", "call Anna Smith"], All[1].Parser.Complete("call an").Select(offer => offer.Sentence));
    }

    [Fact]
    public void A_sentence_past_the_limit_is_refused_with_its_cause()
    {
        Assert.NotNull(All[3].Read(string.Join(' ', Enumerable.Repeat("1", 512))));
        Assert.Contains("more than 512 words", All[3].Explain(string.Join(' ', Enumerable.Repeat("1", 513)))!.ToString());
        Assert.Contains("16384 characters", All[3].Explain(new string(' ', 20_000) + "x")!.ToString());
    }

    [Fact]
    public void Where_the_automaton_has_too_many_stores_the_chart_takes_over()
    {
        string text = "show orders" + string.Concat(Enumerable.Repeat(" for a over 1", 100));

        Assert.Equal(100, $"{Orders.Read(text)}".Split("Customer").Length - 1);
    }

    [Fact]
    public void Reading_allocates_nothing()
    {
        var grammar = Orders.Parser.Commands!.Grammar;
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            grammar.Read("Please, show me refunds over twenty-five dollars for Café Zoë since March 3rd.")!.Dispose();
            Assert.Null(grammar.Read("show me the refunds"));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first readings fill the cache of steps.
        Assert.Equal(0, Enumerable.Range(0, 20).Select(_ => Allocated()).ToList()[^1]);
    }

    [Fact]
    public void Threads_share_a_parser() => Parallel.For(0, 2000, number =>
        Assert.EndsWith($"Amount = {number} }}] }}", $"{Orders.Read($"show orders over {number}")}"));
}
