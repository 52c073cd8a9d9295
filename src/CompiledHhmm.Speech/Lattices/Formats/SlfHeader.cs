using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>What the header of an SLF lattice says. Each number comes with its line, for a fault that shows later.</summary>
internal sealed class SlfHeader
{
    private double logBase = Math.E;

    public string? Name { get; private set; }

    public (int Value, Line Line)? Nodes { get; private set; }

    public (int Value, Line Line)? Links { get; private set; }

    public (int Value, Line Line)? Start { get; private set; }

    public (int Value, Line Line)? End { get; private set; }

    public void Read(Line line)
    {
        for (var fields = new SlfFields(line); fields.MoveNext();)
        {
            switch (fields.Name)
            {
                case "U" or "UTTERANCE": Name = fields.Text; break;
                case "N" or "NODES": Nodes = (fields.Index, line); break;
                case "L" or "LINKS": Links = (fields.Index, line); break;
                case "start": Start = (fields.Index, line); break;
                case "end": End = (fields.Index, line); break;
                case "base": logBase = fields.Score; break;
                case "dir" when fields.Value is "b": throw line.Refuse("the lattice runs backwards; reverse it first");
                case "S" or "SUBLAT": throw line.Refuse("sub-lattices are not supported; expand them first");
            }
        }

        if (logBase is < 0 or 1)
            throw line.Refuse("base must be a base of logarithms, or 0 for plain probabilities");
    }

    /// <summary>A score as a natural logarithm.</summary>
    public double Natural(double score, Line line)
    {
        double natural = logBase == 0 ? Math.Log(score) : score * Math.Log(logBase);
        return natural < double.PositiveInfinity ? natural : throw line.Refuse("the score is no probability in this base");
    }
}
