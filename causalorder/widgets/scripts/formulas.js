// Has the notebook's own MathJax set the formulas that formulas.py has marked.

export function setFormulas(el, widgetManager) {
  // ipywidgets finds the typesetter for its own labels in the same place.
  const typesetter = widgetManager._rendermime?.latexTypesetter;
  const given = new WeakSet();
  const setNewOnes = () => {
    for (const formula of el.querySelectorAll(".co-formula")) {
      if (given.has(formula)) continue;
      given.add(formula);
      typesetter?.typeset(formula);
    }
  };
  // MathJax measures the type around a formula, which it can do only once that is laid out.
  const watcher = new ResizeObserver(() => el.offsetWidth && setNewOnes());
  el.addEventListener("co-shown", () => {
    watcher.disconnect();
    if (el.querySelector(".co-formula")) watcher.observe(el);
  });
}
