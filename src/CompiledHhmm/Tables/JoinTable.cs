using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Tables;

/// <summary>A binary rule with what a join needs to know of it.</summary>
internal readonly record struct JoinRule(int Rule, int Parent, int RightInWord, int ParentInContext);

/// <summary>The binary rules of each left child, sixteen to a block, so that one vector weighs sixteen joins.</summary>
internal sealed class JoinTable
{
    private const int Lanes = StateVector.Length;

    private readonly int[] firstBlocks;

    public JoinTable(TableRule[] rules, float[] weights, CategoryLayout[] layout)
    {
        int[] filled = new int[layout.Length];
        foreach (var rule in rules)
        {
            if (!rule.IsUnary)
                filled[rule.Left]++;
        }

        firstBlocks = new int[layout.Length + 1];
        for (int left = 0; left < layout.Length; left++)
            firstBlocks[left + 1] = firstBlocks[left] + (filled[left] + Lanes - 1) / Lanes;

        Array.Clear(filled);
        Rules = new JoinRule[Lanes * firstBlocks[^1]];
        Blocks = new VectorArray(2 * firstBlocks[^1]);
        for (int index = 0; index < rules.Length; index++)
        {
            if (rules[index] is not { IsUnary: false } rule)
                continue;
            int place = Lanes * firstBlocks[rule.Left] + filled[rule.Left]++;
            Rules[place] = new JoinRule(index, rule.Parent, layout[rule.Right].InWord, layout[rule.Parent].InContext);
            Blocks[place / Lanes * 2][place % Lanes] = weights[index];
            Blocks[place / Lanes * 2 + 1][place % Lanes] = BitConverter.Int32BitsToSingle((rule.Parent << 16) | rule.Right);
        }
    }

    /// <summary>Lane by lane, the rules of all blocks.</summary>
    public JoinRule[] Rules { get; }

    /// <summary>Two vectors for each block: the rules' mean weights, and the bits of their parents and right children.</summary>
    public VectorArray Blocks { get; }

    public (int First, int End) BlocksOf(int left) => (firstBlocks[left], firstBlocks[left + 1]);
}
