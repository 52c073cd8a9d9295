// The file that hhmm explore writes: an explorer, and a list of sentences for it.
const sentences = JSON.parse(byId("data").textContent), chooser = byId("sentences");
const explorer = new Explorer(document);

function choose(index, at) {
  const sentence = sentences[index];
  if (!sentence)
    return;
  document.title = `${sentence.text} · hhmm explore`;
  chooser.selectedIndex = index;
  explorer.show(sentence, {
    at,
    before: sentences[index - 1] && (() => choose(index - 1, Infinity)),
    after: sentences[index + 1] && (() => choose(index + 1, 0)),
  });
  showFinalParse();
}

function showFinalParse() {
  const { tree, isFallback } = sentences[chooser.selectedIndex];
  byId("ending").hidden = !tree;
  byId("fallback").hidden = !isFallback;
  if (tree)
    drawTree(byId("final"), tree);
}

addEventListener("resize", showFinalParse);
chooser.append(...sentences.map(({ text }, index) => html("option", {}, `${index + 1}. ${text}`)));
chooser.addEventListener("change", () => choose(chooser.selectedIndex));
chooser.hidden = byId("sentence-keys").hidden = sentences.length === 1;
if (sentences.length > 1) {
  explorer.keys.ArrowUp = () => choose(chooser.selectedIndex - 1);
  explorer.keys.ArrowDown = () => choose(chooser.selectedIndex + 1);
}

// An address that ends in #2.5 opens at the fifth word of the second sentence.
const [, linkedSentence, linkedWord] = location.hash.match(/^#(\d+)\.(\d+)$/) ?? [];
if (sentences[linkedSentence - 1])
  choose(linkedSentence - 1, linkedWord - 1);
else
  choose(0);
