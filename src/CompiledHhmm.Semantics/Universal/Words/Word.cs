namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>A word while its sentence is converted. The rules fill in its head, and what they learn of its phrase.</summary>
internal sealed class Word
{
    /// <summary>Stands beyond each end of a sentence, so that a rule can look at neighbours without a check.</summary>
    public static readonly Word Edge = new();

    /// <summary>A bit for each relation that a dependent has.</summary>
    private ulong relations;

    public Word(Tree leaf, Word previous)
    {
        (Leaf, Index, Previous, Next) = (leaf, previous.Index + 1, previous, Edge);
        Text = leaf.Token!.Value.Text;
        Form = Lemmatizer.Normalise(Text);
        Entry = Lexicon.Find(Form);
        Tag = Labels.Of(leaf.Label);
        Lemma = Lemmatizer.Lemma(Text, Form, Entry, Tag);
        if (previous != Edge)
            previous.Next = this;
    }

    private Word() => (Leaf, Index, Text, Form, Lemma, Previous, Next) = (null!, -1, "", "", "", this, this);

    public Tree Leaf { get; }

    public int Index { get; }

    public string Text { get; }

    /// <summary>The text in lower case, with straight apostrophes.</summary>
    public string Form { get; }

    public Lexicon.Entry Entry { get; }

    public Label Tag { get; }

    public string Lemma { get; set; }

    public Word Previous { get; }

    public Word Next { get; private set; }

    public Word? Head { get; private set; }

    public Relation Relation { get; private set; }

    /// <summary>For a predicate, the first verb or <c>to</c> of its clause, which shows whether that is finite.</summary>
    public Word? FirstVerb { get; set; }

    /// <summary>For a predicate, its subject.</summary>
    public Word? Subject { get; set; }

    /// <summary>For a predicate or a noun, the conjunction, wh-word or preposition that introduces its phrase.</summary>
    public Word? Marker { get; set; }

    /// <summary>For a predicate, its last clause that could be the true subject after <c>it</c>.</summary>
    public Word? Extraposed { get; set; }

    /// <summary>For a predicate, the lower verb or stranded preposition that a fronted phrase would belong to.</summary>
    public Word? Gap { get; set; }

    public bool IsInDigits => Form is [>= '0' and <= '9', ..];

    public bool IsFinite => FirstVerb?.Tag is Label.MD or Label.VBP or Label.VBZ or Label.VBD;

    public bool IsInfinitive => FirstVerb?.Tag is Label.TO;

    public bool Has(Relation relation) => (relations & (1UL << (int)relation)) != 0;

    /// <summary>Makes a word depend on this one, whatever it depended on before.</summary>
    public void Attach(Word dependent, Relation relation)
    {
        (dependent.Head, dependent.Relation) = (this, relation);
        relations |= 1UL << (int)relation;
    }

    public void Detach() => (Head, Relation) = (null, Relation.Root);
}
