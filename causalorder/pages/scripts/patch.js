// Changes a page in place to match new HTML. Focus and scroll positions stay, and nothing flickers.

export function fragmentOf(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

// `fresh` is HTML, or a fragment.
export function patchContent(el, fresh) {
  const content = typeof fresh === "string" ? fragmentOf(fresh) : fresh;
  keepingFocus(el, () => patchChildren(el, content));
}

function patchChildren(old, fresh) {
  const have = [...old.childNodes];
  const want = [...fresh.childNodes];
  // A like ending is left alone, so that one more arc does not shift every node after it.
  let ending = null;
  while (have.length && have.at(-1).isEqualNode(want.at(-1) ?? null)) {
    ending = have.pop();
    want.pop();
  }
  want.forEach((node, k) => {
    if (k < have.length) patch(have[k], node);
    else old.insertBefore(node, ending);
  });
  for (const node of have.slice(want.length)) node.remove();
}

// MathJax has set the old one, so it no longer looks like its source.
function isSameFormula(old, fresh) {
  const areFormulas = [old, fresh].every((node) => node.classList?.contains("co-formula"));
  return areFormulas && old.dataset.key === fresh.dataset.key;
}

function patch(old, fresh) {
  if (old.isEqualNode(fresh) || isSameFormula(old, fresh)) return;
  if (old.nodeName !== fresh.nodeName || old.dataset?.key !== fresh.dataset?.key) {
    old.replaceWith(fresh);
  } else if (old.nodeType === Node.ELEMENT_NODE) {
    patchAttributes(old, fresh);
    patchChildren(old, fresh);
  } else {
    old.data = fresh.data;
  }
}

function patchAttributes(old, fresh) {
  for (const { name } of [...old.attributes]) {
    const setByUser = name === "open" || (name === "style" && fresh.matches(".co-zooms"));
    if (!fresh.hasAttribute(name) && !setByUser) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

// An arc that has turned is still the same control, so the order of its ends does not count.
function identity(control) {
  return JSON.parse(control.dataset.act).sort().join(" ");
}

// If the focused control is redrawn or goes, focus returns to its like, or to the box around it.
// If that has gone too, the first control takes it.
function keepingFocus(el, change) {
  const focused = document.activeElement;
  if (!el.contains(focused) || !focused.dataset.act) {
    change();
    return;
  }
  const action = focused.dataset.act;
  const wanted = identity(focused);
  const picture = focused.closest(".co-stage")?.querySelector(".co-picture");
  const around = focused.parentNode.closest("[tabindex]");
  const box = el.contains(around) ? around : picture; // not a notebook's cell, where keys would act
  change();
  const controls = [...el.querySelectorAll("[data-act]")];
  const same = controls.find((control) => control.dataset.act === action);
  // A toolbar's button that has only changed its words, as Play does, is still the same one.
  const renamed = focused.isConnected && "control" in focused.dataset ? focused : undefined;
  const like = controls.find((control) => identity(control) === wanted);
  const fallback = box?.isConnected ? box : el.querySelector("[data-typed], [data-act]");
  (same ?? renamed ?? like ?? fallback)?.focus({ preventScroll: true });
}
