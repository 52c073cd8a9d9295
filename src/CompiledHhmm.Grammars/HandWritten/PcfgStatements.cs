using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Words;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Splits a <c>.pcfg</c> file into its rules and directives.</summary>
internal static class PcfgStatements
{
    public const int MostItems = 1_000_000;

    /// <summary>A first pass, in which any spelling is a symbol, finds those that the grammar defines.</summary>
    public static List<List<Lexeme>> Of(string text)
    {
        HashSet<string> defined = [.. Statements(text, new PcfgLexer(_ => true))
            .Where(statement => statement is [_, { Kind: LexemeKind.Arrow }, ..])
            .Select(statement => WordForm.Compose(statement[0].Text))];
        return [.. Statements(text, new PcfgLexer(name => defined.Contains(WordForm.Compose(name))))];
    }

    /// <summary>
    /// A statement goes on within brackets, after a backslash or a bar, and into a line that starts with | or {.
    /// </summary>
    private static IEnumerable<List<Lexeme>> Statements(string text, PcfgLexer lexer)
    {
        List<Lexeme> statement = [];
        using var lines = new StringReader(text);
        bool goesOn = false;
        for (int number = 1, total = 0, open = 0; lines.ReadLine() is { } line; number++)
        {
            List<Lexeme> items = [.. lexer.Split(line, number).Take(MostItems + 1 - total)];
            total += items.Count + items.Sum(item => item.Kind == LexemeKind.Words ? item.Text.Count(char.IsWhiteSpace) : 0)
                + items.Sum(item => item.Kind == LexemeKind.Meaning ? item.Text.Length / 4 : 0);
            if (total > MostItems)
                throw new ModelException(ModelFault.Unusable, number, $"the grammar passes the limit of {MostItems} items");
            if (items.Count == 0)
                continue;
            bool isNew = items is [_, { Kind: LexemeKind.Arrow }, ..] or [{ Kind: LexemeKind.Directive }, ..]
                || (!goesOn && items[0].Kind is not (LexemeKind.Bar or LexemeKind.Meaning));
            if (isNew && statement.Count > 0)
            {
                yield return statement;
                (statement, open) = ([], 0);
            }

            open += items.Sum(item => item.Kind == LexemeKind.Open ? 1 : item.Kind == LexemeKind.Close ? -1 : 0);
            goesOn = open > 0 || items[^1].Kind is LexemeKind.Continuation or LexemeKind.Bar;
            statement.AddRange(items.Where(item => item.Kind != LexemeKind.Continuation));
        }

        if (statement.Count > 0)
            yield return statement;
    }
}
