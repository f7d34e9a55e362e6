// A page's text boxes and upload buttons, which controls.py writes. See presses.py.

import { showNotice } from "./notice.js";
import { storable } from "./record.js";

const STATE_BOX = "[data-box][data-kind=text]"; // its text is part of the activity's state

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.replace(/^data:(.*,)?/, ""));
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

async function upload(file, { upload: name, mostBytes }, send) {
  if (file.size > Number(mostBytes)) {
    const words = `${file.name} is too large for this page, which takes ${mostBytes / 1e6} MB.`;
    showNotice(words, {}, { withSteps: true });
    return;
  }
  const content = await base64Of(file).catch(() => null);
  if (content === null) showNotice(`The browser could not read ${file.name}.`, {});
  else send(["upload", name, storable(file.name), content]);
}

export function offerUploads(el, send) {
  el.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-upload]");
    if (!button) return;
    const chooser = Object.assign(document.createElement("input"), { type: "file" });
    chooser.addEventListener("change", () => {
      if (chooser.files.length) upload(chooser.files[0], button.dataset, send);
    });
    chooser.click();
  });
}

// `send` must call `typed` first, so that no press overtakes what was typed before it.
export function watchBoxes(el, send) {
  const changed = new Set([...el.querySelectorAll(STATE_BOX)].filter(differs));
  el.addEventListener("input", ({ target }) => target.matches(STATE_BOX) && changed.add(target));
  el.addEventListener("change", ({ target }) => changed.has(target) && send());
  el.addEventListener("keydown", ({ key, target, isComposing }) => {
    if (key !== "Enter" || isComposing || !target.matches("input[data-box]")) return;
    send(["enter", target.dataset.box, storable(target.value)]);
  });
  // A box among words sends its text when it is left. Safari does not leave it for a button.
  const leave = ({ target }) => {
    const box = document.activeElement;
    const isOpen = el.contains(box) && box.matches(":is(textarea, [type=text])[data-act]");
    if (isOpen && target.closest("button, svg, [type=checkbox]")) box.blur();
  };
  el.addEventListener("click", leave, true);

  return {
    typed() {
      const presses = [...changed].map((box) => ["type", box.dataset.box, storable(box.value)]);
      changed.clear();
      return presses;
    },
    // Shows the state's text in each box that is not being typed in.
    settle() {
      for (const box of el.querySelectorAll(STATE_BOX)) {
        if (!changed.has(box) && differs(box)) box.value = box.defaultValue;
      }
    },
    // For typing that Python has not taken after all.
    sendAgainLater() {
      for (const box of el.querySelectorAll(STATE_BOX)) if (differs(box)) changed.add(box);
    },
  };
}

function differs(box) {
  return box.value !== box.defaultValue;
}
