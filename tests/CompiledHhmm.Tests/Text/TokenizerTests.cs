using CompiledHhmm.Text;

namespace CompiledHhmm.Tests.Text;

public class TokenizerTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("Hello, world! (Really.)", "Hello , world ! ( Really . )")]
    [InlineData("I can't, won't and shouldn't've.", "I ca n't , wo n't and should n't 've .")]
    [InlineData("It’s John’s; they’re, I`d, DON'T", "It ’s John ’s ; they ’re , I `d , DO N'T")]
    [InlineData("Cannot, gonna, wanna, dont, want", "Can not , gon na , wan na , do nt , want")]
    [InlineData("Im sure theyre, Thats youd IM its well", "I m sure they re , That s you d IM its well")]
    [InlineData("$4.5bn, £3m, 2bn, 4K, 3M", "$ 4.5 bn , £ 3 m , 2 bn , 4K , 3M")]
    [InlineData(@"/usr/bin, ~/a-b (C:\x\y.txt) src/a1.cs.", @"/usr/bin , ~/a-b ( C:\x\y.txt ) src/a1.cs .")]
    [InlineData("he/she/it /or a.m./p.m. .NET .gitignore .Then", "he / she / it / or a.m. / p.m. .NET .gitignore . Then")]
    [InlineData("the dogs' O'Neill's o'clock U.S.'s", "the dogs ' O'Neill 's o'clock U.S. 's")]
    [InlineData("get 'em in the '90s, 'said' he", "get 'em in the '90s , ' said ' he")]
    [InlineData("\"a\" “b” ‘c’ ``d'' `e'", "\" a \" “ b ” ‘ c ’ `` d '' ` e '")]
    [InlineData("well-known once-a-day 10-year-old", "well - known once - a - day 10 - year - old")]
    [InlineData("non-profit e-mail AK-47 follow-up U.S.-based", "non-profit e-mail AK-47 follow-up U.S. - based")]
    [InlineData("and/or 3/4 9/11/2001 c/o", "and / or 3/4 9/11/2001 c/o")]
    [InlineData("1,234.56 1,2 -5 .5 19th 1990s", "1,234.56 1 , 2 -5 .5 19th 1990s")]
    [InlineData("1914-1918 2002-07-31 555-0123", "1914 - 1918 2002-07-31 555-0123")]
    [InlineData("at 10:30pm or 9 a.m. for 5km", "at 10:30 pm or 9 a.m. for 5 km")]
    [InlineData("$5.50, US$3, €4, 7% #1", "$ 5.50 , US$ 3 , € 4 , 7 % # 1")]
    [InlineData("so...yes… no--never—ever?!", "so ... yes … no -- never — ever ?!")]
    [InlineData("Mr.Smith and J. R. Ewing, Ph.D., etc. came", "Mr. Smith and J. R. Ewing , Ph.D. , etc. came")]
    [InlineData("\"I work at Acme Inc.\"", "\" I work at Acme Inc . \"")]
    [InlineData("2. See No. 5, or say no. Fine", "2. See No. 5 , or say no . Fine")]
    [InlineData("AT&T, C#, C++, my_file.txt, this&that", "AT&T , C# , C++ , my_file.txt , this & that")]
    [InlineData("(https://example.org/a_(b)?c=d&e).", "( https://example.org/a_(b)?c=d&e ) .")]
    [InlineData("www.example.fr, my-example.com/x.", "www.example.fr , my-example.com/x .")]
    [InlineData("<jo.b+x@mail-1.example.org>.", "< jo.b+x@mail-1.example.org > .")]
    [InlineData("@jo_b's #tag: me@home", "@jo_b 's #tag : me @ home")]
    [InlineData("thanks:) :-( ;D <3 <30 note:(a)", "thanks :) :-( ;D <3 < 30 note : ( a )")]
    [InlineData("hi👩‍👩‍👧👍🏽🇮🇸🇫🇷❤️#️⃣", "hi 👩‍👩‍👧 👍🏽 🇮🇸 🇫🇷 ❤️ #️⃣")]
    [InlineData("cafe\u0301's soft\u00ADware", "cafe\u0301 's soft\u00ADware")]
    [InlineData("Привет, हिन्दी 𐌰𐌱 你好。", "Привет , हिन्दी 𐌰𐌱 你好 。")]
    [InlineData("a\u00A0b\u200Bc\u0007d\t\u200Ee\r\n\r\nf", "a b c d e f")]
    public void Text_is_split_as_in_the_treebank(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Tokenizer.Tokenize(text)));

    [Fact]
    public void Tokenised_text_is_split_at_white_space_alone() =>
        Assert.Equal(
            [new("can't,", 1), new("a\u0001b", 9), new Token("c.", 16)],
            Tokenizer.SplitAtWhiteSpace("\uFEFFcan't, \ta\u0001b\u00A0\u200B\u0002 c.\u200B\r"));

    [Theory]
    [InlineData("")]
    [InlineData("a")]
    public void An_endless_word_is_cut_between_characters(string start)
    {
        string text = start + string.Concat(Enumerable.Repeat("𐌰", RunReader.MaxLength));
        var tokens = Tokenizer.Tokenize(text);
        Assert.Equal(text, string.Concat(tokens));
        Assert.All(tokens, token => Assert.InRange(token.Text.Length, 1, RunReader.MaxLength));
        Assert.All(tokens, token => Assert.False(char.IsHighSurrogate(token.Text[^1])));
    }
}
