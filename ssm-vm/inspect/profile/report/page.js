// Links source and listing, explains instructions, and zooms the flame graph. It only ever sets text, never markup.
const root = document.documentElement;
const tip = document.getElementById("tip");
const rowsOf = (line, within = document) => within.querySelectorAll(`[data-line="${line}"]`);

function link(row) {
  document.querySelectorAll(".linked").forEach((other) => other.classList.remove("linked"));
  if (row) rowsOf(row.dataset.line).forEach((other) => other.classList.add("linked"));
}

// Scrolls the other pane to the rows that belong to this one: always, or only if none of them can be seen.
function reveal(row, always) {
  const pane = document.getElementById(row.closest("#source") ? "listing" : "source");
  const partners = [...rowsOf(row.dataset.line, pane)];
  const isSeen = (partner) => {
    const top = partner.offsetTop - pane.scrollTop;
    return top >= partner.offsetHeight && top + partner.offsetHeight <= pane.clientHeight;
  };
  if (partners.length > 0 && (always || !partners.some(isSeen))) {
    pane.scrollTop = partners[0].offsetTop - pane.clientHeight / 3;
  }
}

function explanation(element) {
  const { means, runs, figures } = element.dataset;
  if (figures) return figures;
  const meaning = document.getElementById(`means-${means}`)?.textContent ?? "An unknown trap does nothing";
  const count = { 0: "Never ran", 1: "Ran once" }[runs] ?? `Ran ${runs} times`;
  return `${means.replace("-", " ")}: ${meaning}\n${count}`;
}

function zoom(call) {
  document.querySelectorAll(".zoomed").forEach((other) => other.classList.remove("zoomed"));
  for (; call; call = call.parentElement.closest(".call")) call.classList.add("zoomed");
}

document.addEventListener("mouseover", ({ target }) => {
  const row = target.closest("[data-line]");
  const explained = target.closest("[data-means], [data-figures]");
  link(row);
  if (row) reveal(row, false);
  tip.hidden = !explained;
  if (explained) tip.textContent = explanation(explained);
});

document.addEventListener("mousemove", ({ clientX, clientY }) => {
  tip.style.left = `${Math.max(0, Math.min(clientX + 14, root.clientWidth - 430))}px`;
  tip.style.top = `${clientY + 80 > root.clientHeight ? clientY - tip.offsetHeight - 10 : clientY + 18}px`;
});

document.addEventListener("click", ({ target }) => {
  const row = target.closest("[data-line]");
  if (row) reveal(row, true);
  if (target.matches(".call > button")) zoom(target.parentElement);
});

document.getElementById("theme").addEventListener("click", () => {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.style.colorScheme = (root.style.colorScheme || system) === "dark" ? "light" : "dark";
});
