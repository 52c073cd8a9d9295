const DECOY_ODDS = 10;

const winnerOf = word => word.stores.find(store => store.wins);
const nameOf = store => store.signs.join(" ") || "complete";
const oddsOf = word => winnerOf(word).probability / word.stores[0].probability;

// A word misleads if the likeliest store is far ahead of the one that wins in the end. The next word still does if the
// two merely come to have the same signs, which hides the winner. The turn is the first word that no longer does.
function markGardenPaths(words) {
  let misled = false;
  for (const word of words) {
    word.hidesWinner = misled && winnerOf(word)?.isShared;
    word.misleads = word.hidesWinner || (winnerOf(word) && oddsOf(word) < 1 / DECOY_ODDS);
    word.isTurn = misled && !word.misleads;
    misled = word.misleads;
  }

  // The decoy is the leader just before a turn, and the stores that it came from.
  let later;
  for (const word of words.toReversed()) {
    const earlier = word.stores[later?.parent];
    later = word.decoy = word.misleads && (earlier && !showsWinner(word, earlier) ? earlier : word.stores[0]);
  }
}

const showsWinner = (word, store) => store.wins && !word.hidesWinner;
const toneOf = (word, store) => showsWinner(word, store) ? "winner" : store === word.decoy ? "decoy" : "other";

// The word after which the winner is furthest behind, and the turn that ends that stretch. Either may be missing.
function gardenPath(words) {
  const [worst] = words.filter(word => word.misleads).sort((one, other) => oddsOf(one) - oddsOf(other));
  return { worst, turn: worst && words.slice(words.indexOf(worst)).find(word => word.isTurn) };
}

function verdict({ words, failure }) {
  const { worst, turn } = gardenPath(words);
  if (failure)
    return [html("strong", {}, "The grammar refuses this sentence:"), ` ${failure}`];
  if (!worst)
    return ["There is no garden path here: the store that wins never falls far behind."];
  return [
    html("strong", {}, turn ? `The parse turns at “${turn.text}”.` : "The parse is misled to the end."),
    ` After “${worst.text}”, the store that wins in the end has ${percent(winnerOf(worst).probability)},`,
    ` against ${percent(worst.stores[0].probability)} for the leader.`,
  ];
}
