// The page reads without this script, which only makes it easier to move about in.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const targetOf = (link) => document.getElementById(decodeURIComponent(link.hash.slice(1)));

// Open the folds round the target of a link, and take the keyboard there.
function reveal(target) {
  if (!target) return;
  for (let part = target; part; part = part.parentElement) {
    if (part.matches("details")) part.open = true;
  }
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

function enlarge(link) {
  const dialog = document.getElementById("enlarged");
  const image = link.querySelector("img").cloneNode();
  image.style.setProperty("--shape", image.getAttribute("width") / image.getAttribute("height"));
  dialog.querySelector(".scroll").replaceChildren(image);
  dialog.querySelector("p").textContent = link.closest("figure").querySelector(".caption").textContent;
  dialog.showModal();
}

// A term is explained where it stands, so that the reader keeps the place.
function explain(link) {
  const note = document.getElementById("explanation");
  note.replaceChildren(...targetOf(link).cloneNode(true).childNodes);
  note.showPopover();
  const { left, top, bottom } = link.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = note;
  const { clientWidth, clientHeight } = document.documentElement;
  note.style.left = `${scrollX + Math.max(0, Math.min(left, clientWidth - width - 8))}px`;
  note.style.top = `${scrollY + (bottom + height < clientHeight ? bottom : top - height)}px`;
}

document.addEventListener("click", (event) => {
  if (event.target.matches("dialog, dialog img")) return event.target.closest("dialog").close();
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.matches(".enlarge")) {
    event.preventDefault();
    enlarge(link);
  } else if (link.matches(".term") && document.body.showPopover) {
    event.preventDefault();
    explain(link);
  } else if (link.hash && link.hash === location.hash) {
    reveal(targetOf(link)); // the address does not change, but the fold may have been closed since
  }
});
addEventListener("hashchange", () => reveal(targetOf(location)));
addEventListener("beforeprint", () => all(".fold, .cause > details").forEach((fold) => (fold.open = true)));

// The strips show the figures in small, without a second copy of each in the file.
for (const link of all(".strip a")) {
  const image = targetOf(link).querySelector("img").cloneNode();
  image.alt = "";
  link.prepend(image);
}

// Mark the part that is being read.
const parts = all("#contents a");
function markPart() {
  const current = parts.findLast((link) => targetOf(link).getBoundingClientRect().top < innerHeight / 2);
  if (!current || current.ariaCurrent) return;
  parts.forEach((link) => (link.ariaCurrent = link === current ? "true" : null));
  current.parentElement.scrollLeft = current.offsetLeft - (innerWidth - current.offsetWidth) / 2;
}
addEventListener("scroll", markPart, { passive: true });

const form = document.getElementById("filters");
const rows = all(".index li");
function filter() {
  const { paper, verdict, text } = Object.fromEntries(new FormData(form));
  for (const row of rows) {
    const claim = targetOf(row.querySelector("a"));
    const words = [row, ...all(".id, .statement", claim)].map((part) => part.textContent).join(" ");
    row.hidden = !(
      (!paper || row.dataset.paper === paper) &&
      (!verdict || row.dataset.verdict === verdict) &&
      words.toLowerCase().includes(text.trim().toLowerCase())
    );
  }
  form.querySelector("output").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}
if (form) {
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("pageshow", filter);
  form.hidden = false;
}

markPart();
reveal(targetOf(location));
