using System.Text;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Writes a grammar's own rules with their meanings. The interpreter's <c>MeaningGrammar</c> reads them back.</summary>
internal static class MeaningTable
{
    /// <summary>The table is empty for a grammar without meanings.</summary>
    public static byte[] Of(HandWrittenGrammar grammar, GrammarNotes notes)
    {
        if (grammar.Rules.All(rule => rule.Meaning is null))
            return [];

        // The world's names take the place of these rules.
        grammar = grammar with { Rules = [.. grammar.Rules.Where(rule => rule.Parent.Text != WorldName.Symbol)] };
        grammar = ClassGrammars.Expand(MeaningChecks.Complete(grammar, notes), forMeanings: true);
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        Write(writer, grammar.Start);
        writer.Write(grammar.Rules.Count);
        foreach (var rule in grammar.Rules)
        {
            Write(writer, rule.Parent);
            writer.Write(rule.Children.Length);
            Array.ForEach(rule.Children, child => Write(writer, child));
            writer.Write(rule.Weight!.Value);
            Write(writer, rule.Meaning ?? new(MeaningOp.Silent, rule.Place, ""));
        }

        return bytes.ToArray();
    }

    private static void Write(BinaryWriter writer, Term term)
    {
        writer.Write(term.IsSymbol);
        writer.Write(term.Text);
    }

    private static void Write(BinaryWriter writer, Formula formula)
    {
        writer.Write((byte)formula.Op);
        writer.Write(formula.Text);
        writer.Write(formula.Number);
        writer.Write(formula.Operands.Length);
        Array.ForEach(formula.Operands, operand => Write(writer, operand));
    }
}
