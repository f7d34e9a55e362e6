// The explorer's View menu on a page: it closes on Escape, and on a click outside it.

export function closeViewMenu(panel, close) {
  const isOpen = () => panel.querySelector(".co-view-menu");
  const onClick = ({ target }) => {
    const isOwn = panel.contains(target) && target.closest(".co-view-menu, .co-view-button");
    if (!isOwn && isOpen() && !target.closest(".co-notice")) close();
  };
  addEventListener("click", onClick);
  addEventListener("keydown", ({ key, target }) => {
    if (key !== "Escape" || !isOpen()) return;
    close();
    if (panel.contains(target)) panel.querySelector(".co-view-button").focus();
  });
}
