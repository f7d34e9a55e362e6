// Asks Python for the reasons of what is pointed at.

const BATCH = 25;

// The key alone says which nodes are asked about and which are known, so those need not wait.
function reasonAtOnce(key) {
  const [kind, sets] = key.split(" ");
  const node = {};
  for (const [k, set] of sets.split("|").entries()) {
    const isGiven = kind === "statement" && k === 1;
    for (const v of set.split(",")) node[v] = isGiven ? "known" : "end";
  }
  return { theta: { node, arc: {} } };
}

// The reasons for one view. `ask(keys)` promises some; `atHand(key)` may have one already.
// A reply that comes after the view has changed is dropped.
export function reasonStore(ask, whenAnswered, atHand = () => undefined) {
  let known = new Map();
  const fetch = async (keys) => {
    const asked = known;
    const isNew = (key) => !asked.has(key) && !atHand(key);
    const wanted = [...new Set(keys)].filter(isNew).slice(0, BATCH);
    if (!wanted.length) return;
    for (const key of wanted) asked.set(key, null);
    try {
      for (const [key, reason] of Object.entries(await ask(wanted))) asked.set(key, reason);
    } catch {
      for (const key of wanted) asked.delete(key); // Python is not there yet
      return;
    }
    if (asked === known) whenAnswered();
  };
  return {
    get: (key) => known.get(key) ?? atHand(key) ?? reasonAtOnce(key),
    fetch,
    forget: () => {
      known = new Map();
    },
  };
}
