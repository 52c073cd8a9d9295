function listStores(target, word) {
  target.replaceChildren(...word.stores.map(store => ranked(
    toneOf(word, store),
    html("code", { title: explainStore(store) }, nameOf(store), store.wins ? winnerNote(word) : ""),
    store.probability)));
}

function listSigns(target, word) {
  const signs = new Set(word.stores.flatMap(store => store.signs));
  target.replaceChildren(...[...signs].map(sign => html("li", {}, html("code", {}, sign), ` is ${explainSign(sign)}.`)));
}

const winnerNote = word =>
  word.hidesWinner ? html("small", {}, "holds the winner") : html("span", { class: "unseen" }, " (wins in the end)");

// The end of the sentence is listed last, however likely it is.
function listNext(target, word, following, isSentence) {
  target.replaceChildren(
    ...word.next.map(next => ranked(next.text === following?.text ? "winner" : "other", html("bdi", {}, next.text), next.probability)),
    ranked(following || !isSentence ? "other" : "winner", html("i", {}, "the end"), word.end));
}

const ranked = (tone, name, probability) =>
  html("li", { class: tone, style: `--share: ${100 * probability}%` }, name, html("data", { value: probability }, percent(probability)));
