// Reports what is done to an element with a data-act. That holds an action, such as ["GoTo",2].

function actionOf(element, ...lastValues) {
  return [...JSON.parse(element.dataset.act), ...lastValues];
}

export function reportActions(el, host) {
  // A text box goes back to its old text at once. If the new one is taken, it comes with the view.
  const submit = (box) => {
    if (!box.matches("input[type=text][data-act]") || box.value === box.defaultValue) return;
    const action = actionOf(box, box.value);
    box.value = box.defaultValue;
    host.send(action);
  };
  el.addEventListener("focusin", ({ target }) => {
    if (target.dataset.begin) host.send(JSON.parse(target.dataset.begin));
  });
  el.addEventListener("click", ({ target }) => {
    const control = target.closest("[data-act]:not(input, option, textarea)");
    if (control && control.getAttribute("aria-disabled") !== "true") host.send(actionOf(control));
  });
  el.addEventListener("input", ({ target }) => {
    if (target.type === "range") host.sendLatest(actionOf(target, Number(target.value)));
  });
  el.addEventListener("change", ({ target }) => {
    if (target.matches("select:has([data-act])")) host.send(actionOf(target.selectedOptions[0]));
    else if (target.matches("[type=checkbox][data-act]"))
      host.send(actionOf(target, target.checked));
    else if (target.matches("textarea[data-act]")) host.send(actionOf(target, target.value));
    else submit(target);
  });
  el.addEventListener("keydown", (event) => {
    if (event.shiftKey) return;
    if (event.key === "Enter") submit(event.target); // in a notebook, Enter brings no change event
    if (event.target.matches("g[data-act]") && ["Enter", " "].includes(event.key)) {
      event.preventDefault();
      host.send(actionOf(event.target));
    }
  });
}

// A control that the user has moved no longer follows its attributes, so set it back to them.
export function settleControls(el) {
  for (const slider of el.querySelectorAll("[type=range]")) slider.value = slider.defaultValue;
  for (const option of el.querySelectorAll("option")) option.selected = option.defaultSelected;
  for (const box of el.querySelectorAll("[type=checkbox]")) box.checked = box.defaultChecked;
}
