// The one line, at the foot of the window, in which the page tells of its Python.

import { SITE } from "./site.js";

let bar;
let showing = null;

function element(name, properties) {
  return Object.assign(document.createElement(name), properties);
}

// It is there before its first words, or a screen reader would not read them.
export function prepareNotice() {
  bar = element("div", { className: "co-notice" });
  bar.setAttribute("aria-live", "polite");
  document.body.append(bar);
}

// `buttons` are functions by their labels. It returns a function that takes this notice away.
export function showNotice(words, buttons, { isWaiting = false, withSteps = false } = {}) {
  const notice = element("div", { className: isWaiting ? "co-waiting" : "" });
  const hide = () => {
    if (showing === notice) bar.replaceChildren();
  };
  const sentence = element("p", { textContent: words });
  if (withSteps) {
    sentence.append(" ", element("a", { href: SITE.stepsPage, textContent: "Get the notebook" }));
  }
  notice.append(sentence);
  for (const [label, act] of Object.entries(isWaiting ? buttons : { ...buttons, Close() {} })) {
    const onclick = () => {
      hide();
      act();
    };
    notice.append(element("button", { type: "button", textContent: label, onclick }));
  }
  showing = notice;
  bar.replaceChildren(notice);
  return hide;
}

// Changes the words of the notice that is showing, if it is one of waiting.
export function reword(words) {
  const sentence = bar.querySelector(".co-waiting p");
  if (sentence && sentence.textContent !== words) sentence.textContent = words;
}
