// What the labels and signs of the sentence on show mean, in plain words.
const glossary = { labels: new Map(), signs: new Map() };

function useGlossary({ labels, signs }) {
  Object.assign(glossary, { labels: new Map(labels), signs: new Map(signs) });
}

const explainLabel = label => glossary.labels.get(label) ?? label;
const explainSign = sign => glossary.signs.get(sign);
const explainStore = store => store.signs.map(explainSign).join("; within it, ") || "a whole sentence";
