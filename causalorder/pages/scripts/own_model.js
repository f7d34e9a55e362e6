// explore.html: its form writes the address, and its panels open what the address says.

const KEPT_PLAIN = /%2C|%3E|%3C/g; // commas and arrows, so that the address can be read

function encoded(text) {
  return encodeURIComponent(text.toWellFormed?.() ?? text).replace(KEPT_PLAIN, decodeURIComponent);
}

// Each part of a link, by its key. It throws if the link is damaged. model_links.py reads the rest.
function fieldsOf(link) {
  const pairs = link
    .split("&")
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/s, 2));
  if (pairs.some((pair) => pair.length < 2)) throw new URIError("a part has no value");
  return Object.fromEntries(pairs.map(([key, value]) => [key, decodeURIComponent(value)]));
}

export function followAddress(form) {
  const alert = form.querySelector("[role=alert]");
  const [explorer, workbench] = document.querySelectorAll("[data-script=player]");
  const { model, order, example } = form.elements;
  const refusals = new Map(); // by panel
  let isPassedOn = false; // the present link, to the panels
  const warn = (words) => Object.assign(alert, { textContent: words, hidden: !words });
  // Another model must not pass for the one that was asked for.
  const refuse = (words) => {
    warn(words);
    if (words) form.scrollIntoView({ block: "nearest" });
    for (const panel of [explorer, workbench]) panel.closest("section").hidden = Boolean(words);
  };
  const open = () => {
    const link = location.hash.slice(1);
    const longest = Number(form.dataset.longest);
    isPassedOn = false;
    if (link.length > longest) {
      return refuse(
        `This link has over ${longest.toLocaleString("en")} characters, which is the limit.`,
      );
    }
    let fields;
    try {
      fields = fieldsOf(link);
    } catch {
      return refuse(form.dataset.damaged);
    }
    refuse("");
    refusals.clear();
    isPassedOn = true;
    model.value = fields.model ?? "";
    order.defaultValue = fields.order ?? "";
    order.value = order.defaultValue;
    example.value = fields.example ?? "";
    if (example.selectedIndex < 0) example.value = "";
    for (const panel of [explorer, workbench]) {
      panel.dataset.link = link;
      panel.dispatchEvent(new Event("co-open"));
    }
    if (fields.view === "workbench") workbench.closest("section").scrollIntoView();
  };
  const goTo = (fields) => {
    const given = Object.entries(fields).filter(([, value]) => value.trim());
    const link = given.map(([key, value]) => `${key}=${encoded(value.trim())}`).join("&");
    if (link.length > Number(form.dataset.longest)) {
      return warn("That is too long for a link. Paste it under Load… in the explorer.");
    }
    const before = location.hash;
    location.hash = link;
    if (location.hash === before) open();
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (model.value.trim()) goTo({ model: model.value, order: order.value });
    else if (example.value) goTo({ example: example.value, order: order.value });
    else warn("Type a network first, or choose an example.");
  });
  // The last model's ordering would not fit a new one.
  model.addEventListener("input", () => {
    if (order.value === order.defaultValue) order.value = "";
  });
  example.addEventListener("change", () => example.value && goTo({ example: example.value }));
  for (const panel of [explorer, workbench]) {
    panel.addEventListener("co-opened", ({ detail }) => {
      if (!isPassedOn) return;
      refusals.set(panel, detail);
      refuse([...refusals.values()].find(Boolean) ?? "");
    });
  }
  addEventListener("hashchange", open);
  open();
}
