// The button Copy link, under an explorer or a workbench; see live.py.

import { tellOf } from "./asking.js";
import { SITE } from "./site.js";

// Safari lets a page copy only within the click, so the clipboard is given a promise.
async function copy(promised) {
  try {
    const blob = promised.then((text) => new Blob([text], { type: "text/plain" }));
    blob.catch(() => {}); // the caller tells of it
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}

// `ask` promises Python's reply: the `link` that follows the #, or a `refusal`.
export function offerLink(panel, ask) {
  const line = panel.querySelector(".co-link-line");
  if (!line) return;
  const [button, words, box] = line.children;
  const clear = () => {
    words.textContent = "";
    box.hidden = true;
  };
  panel.querySelector(".co-surface").addEventListener("co-shown", clear);
  button.addEventListener("click", async () => {
    clear();
    const asked = ask();
    const address = asked.then(({ link }) => {
      if (!link) throw new Error("There is no link.");
      return `${new URL(SITE.explorePage, location.href)}#${link}`;
    });
    const copying = copy(address);
    const reply = await asked.catch(tellOf);
    words.textContent = reply?.refusal ?? "";
    if (!reply?.link) return;
    Object.assign(box, { value: await address, hidden: false });
    const isCopied = await copying;
    words.textContent = isCopied ? "Copied." : "Copy it from here:";
    if (!isCopied) box.select();
  });
  box.addEventListener("focus", () => box.select());
}
