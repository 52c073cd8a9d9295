// Shows one sentence in the markup of explorer.html, and steps through its words.
class Explorer {
  #timeline = byId("timeline");
  #tabs = byId("words");
  #sentence;
  #position = 0;
  #column = 0;
  #neighbours = {};
  #predict;
  #predicting;

  keys = {
    ArrowLeft: () => this.#position > 0 ? this.go(this.#position - 1) : this.#neighbours.before?.(),
    ArrowRight: () => this.#position < this.#last ? this.go(this.#position + 1) : this.#neighbours.after?.(),
    Home: () => this.go(0),
    End: () => this.go(Infinity),
  };

  // The keys work while the focus is within keyArea.
  constructor(keyArea) {
    keyArea.addEventListener("keydown", event => this.#press(event));
    byId("back").addEventListener("click", this.keys.ArrowLeft);
    byId("forward").addEventListener("click", this.keys.ArrowRight);
    this.#timeline.addEventListener("click", ({ target, clientX }) => this.go(target.parentElement === this.#tabs
      ? [...this.#tabs.children].indexOf(target)
      : Math.floor((clientX - this.#tabs.getBoundingClientRect().left) / this.#column)));
    addEventListener("resize", () => this.#sentence && this.#draw());
  }

  // Opens a sentence at a word: by default where the parse turns, or else at the usual one.
  // A step past either end calls before or after. If the data lacks the next words, predict gives them for a position.
  show(sentence, { at, usual = 0, before, after, predict }) {
    const { words } = sentence, hadFocus = this.#hasFocus;
    markGardenPaths(words);
    useGlossary(sentence);
    this.#sentence = sentence;
    this.#neighbours = { before, after };
    this.#predict = predict;
    this.#tabs.replaceChildren(...words.map((word, index) => html("button", {
      id: `word-${index}`, type: "button", role: "tab", "aria-controls": "step", title: word.text + notes(word),
      class: `${word.isPassedOver ? "passed" : word.isUnknown ? "unknown" : ""} ${word.isTurn ? "turn" : ""}`,
    }, word.text)));
    byId("verdict").replaceChildren(...verdict(sentence));
    const { turn } = gardenPath(words);
    this.#position = at ?? (turn ? words.indexOf(turn) : usual);
    this.#draw(hadFocus);
  }

  // Shows a word, or the nearest that there is.
  go(position, takesFocus = this.#hasFocus) {
    this.#position = position = Math.max(0, Math.min(position, this.#last));
    const { words, tree } = this.#sentence, word = words[position], [leader] = word.stores;
    for (const [index, tab] of [...this.#tabs.children].entries()) {
      tab.ariaSelected = index === position;
      tab.tabIndex = index === position ? 0 : -1;
    }
    this.#timeline.style.setProperty("--at", position);
    this.#timeline.scrollLeft = (position + 0.5) * this.#column - this.#timeline.clientWidth / 2;
    byId("back").ariaDisabled = position === 0 && !this.#neighbours.before;
    byId("forward").ariaDisabled = position === this.#last && !this.#neighbours.after;
    byId("step").setAttribute("aria-labelledby", `word-${position}`);
    byId("after").textContent = `after “${word.text}”${notes(word)}`;
    byId("caption").replaceChildren(...word.isPassedOver || !leader
      ? [`No analysis takes “${word.text}”, so the word-by-word reading passes over it.`]
      : [`After “${word.text}”, the likeliest store is `, html("code", {}, nameOf(leader)), `: ${explainStore(leader)}.`]);
    listStores(byId("stores"), word);
    listSigns(byId("signs"), word);
    this.#showNext(word, words[position + 1], Boolean(tree));
    drawTree(byId("partial"), word.tree, tree);
    byId("partial").parentElement.scrollLeft = word.tree.width;
    if (takesFocus)
      this.#tabs.children[position].focus({ preventScroll: true });
  }

  get #last() { return this.#sentence.words.length - 1; }

  get #hasFocus() { return this.#tabs.contains(document.activeElement); }

  // Predicting is slow, so it waits until the user rests on a word.
  #showNext(word, following, isSentence) {
    const list = () => listNext(byId("next"), word, following, isSentence);
    clearTimeout(this.#predicting);
    if (word.next)
      return list();
    byId("next").replaceChildren();
    this.#predicting = setTimeout(() => {
      word.next = this.#predict(this.#position);
      list();
    }, 250);
  }

  // The columns share the width if the words then fit, and otherwise the timeline scrolls.
  #draw(takesFocus) {
    const { words } = this.#sentence;
    const letterWidth = 0.55 * parseFloat(getComputedStyle(this.#tabs.firstChild).fontSize);
    const letters = Math.min(12, Math.max(4, ...words.map(word => word.text.length)));
    const column = this.#column = Math.floor(Math.max(letterWidth * letters + 10, this.#timeline.clientWidth / words.length));
    this.#timeline.style.setProperty("--column", `${column}px`);
    drawFlow(byId("flow"), words, column);
    drawSurprisal(byId("surprisal"), words, column);
    drawTrend(byId("entropy"), "Entropy", words, word => word.entropy, column);
    drawTrend(byId("depth"), "Embedding depth", words, word => word.depth, column);
    this.go(this.#position, takesFocus);
  }

  // A list and a tree that scrolls keep their own keys, and the browser keeps its shortcuts.
  #press(event) {
    const { target } = event;
    const hasOwnKeys = target.matches("select") || (target.matches(".drawing") && target.scrollWidth > target.clientWidth);
    if (!this.keys[event.key] || hasOwnKeys || event.altKey || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    this.keys[event.key]();
  }
}

const notes = word => word.isPassedOver
  ? ", which is passed over"
  : (word.isUnknown ? ", an unknown word" : "") + (word.isWidened ? ", with a widened beam" : "");
