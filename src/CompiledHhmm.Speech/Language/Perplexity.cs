namespace CompiledHhmm.Speech.Language;

/// <summary>Adds up the cost of events under one weight. Each word is an event, and so is the end of each sentence.</summary>
internal sealed class Perplexity(double weight)
{
    private double knownBits;

    public double Weight => weight;

    public long Events { get; private set; }

    public long Unknown { get; private set; }

    public double Bits { get; private set; }

    public double Value => Math.Pow(2, Bits / Events);

    public double WithoutUnknown => Math.Pow(2, knownBits / (Events - Unknown));

    public Perplexity Add(IEnumerable<Estimate> events)
    {
        foreach (var each in events)
        {
            double bits = each.Surprisal(weight);
            (Events, Bits) = (Events + 1, Bits + bits);
            if (each.IsUnknown)
                Unknown++;
            else
                knownBits += bits;
        }

        return this;
    }
}
