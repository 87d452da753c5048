// Every page works without this script. It adds zooming, sorting, progress, and tables that fit a phone.
"use strict";
const plotlyAddress = document.currentScript.dataset.plotly;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const parse = (html) => new DOMParser().parseFromString(html, "text/html");

let plotlyLoaded;
function loadPlotly() {
  return (plotlyLoaded ??= new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src: plotlyAddress, onload, onerror }));
  }));
}

// A hidden name still shows on pointing at its dot, and comes back on zooming in.
function hideOverlapping(names) {
  const shown = [];
  for (const name of names) {
    const at = name.getBoundingClientRect();
    const covers = shown.some((other) => at.left < other.right && other.left < at.right && at.top < other.bottom && other.top < at.bottom);
    name.style.visibility = covers ? "hidden" : "";
    if (!covers) shown.push(at);
  }
}

async function plotLive(box, { data, layout }) {
  await loadPlotly();
  box.hidden = false;
  layout.dragmode = "zoom";
  layout.xaxis.fixedrange = layout.yaxis.fixedrange = false;
  const config = { responsive: true, displayModeBar: false, showSendToCloud: false, showTips: false };
  await Plotly.newPlot(box, data, layout, config);
  const tidy = () => hideOverlapping(all(".textpoint", box));
  box.on("plotly_afterplot", tidy);
  tidy();
  box.on("plotly_click", ({ points: [point] }) => {
    if (point.data.meta) location.href = point.data.meta + point.customdata;
  });
}

function offerZoom(button) {
  const chart = button.closest(".chart");
  const [live, status] = [chart.querySelector(".live"), chart.querySelector("[role=status]")];
  button.hidden = false;
  button.onclick = async () => {
    if (button.ariaBusy) return;
    let state = live.hidden ? "open" : "closed";
    if (state === "open") {
      [button.ariaBusy, status.textContent] = ["true", status.dataset.loading];
      await plotLive(live, JSON.parse(chart.querySelector("script").textContent)).catch(() => {
        [state, plotlyLoaded] = ["failed", undefined];
      });
    }
    live.hidden = state !== "open";
    [button.ariaBusy, button.ariaPressed, status.textContent] = [null, String(!live.hidden), status.dataset[state] ?? ""];
  };
}

function sortBy(table, heading) {
  const rising = heading.ariaSort !== "ascending";
  all("thead th", table).forEach((other) => other.removeAttribute("aria-sort"));
  heading.ariaSort = rising ? "ascending" : "descending";
  const key = (row) => {
    const cell = row.cells[heading.cellIndex];
    return cell.dataset.value ?? cell.textContent.trim();
  };
  const rows = [...table.tBodies[0].rows];
  const numeric = rows.every((row) => !isNaN(key(row)));
  const words = new Intl.Collator(document.documentElement.lang, { numeric: true });
  rows.sort((one, other) => {
    const [a, b] = [key(one), key(other)];
    if (a === "" || b === "") return (a === "") - (b === ""); // unknown values last, either way
    return (numeric ? a - b : words.compare(a, b)) * (rising ? 1 : -1);
  });
  table.tBodies[0].append(...rows);
}

function makeSortable(table) {
  for (const heading of all("thead th", table)) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.append(...heading.childNodes);
    button.onclick = () => sortBy(table, heading);
    heading.append(button);
  }
}

function fitToScreen(box) {
  const headings = all("thead th", box).map((heading) => (heading.querySelector(".unseen") ? "" : heading.textContent.trim()));
  const cells = all("tbody td", box);
  for (const cell of cells) cell.classList.toggle("prose", !cell.matches(".num") && cell.textContent.trim().length > 40);
  let fitted = 0;
  const fit = () => {
    if (box.clientWidth === fitted) return;
    fitted = box.clientWidth;
    box.classList.remove("blocks");
    if (box.scrollWidth <= fitted + 1) return;
    for (const cell of cells) cell.dataset.label = headings[cell.cellIndex];
    box.classList.add("blocks");
  };
  fit();
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(box);
  box.nextElementSibling?.addEventListener("toggle", () => ((fitted = 0), fit()));
}

function sendOnChoosing(form) {
  const [input, bar] = [form.querySelector("input[type=file]"), form.querySelector("progress")];
  const fail = (problem) => {
    if (typeof problem === "string") {
      problem = Object.assign(document.createElement("p"), { id: "problem", className: "notice bad", role: "alert", textContent: problem });
    }
    document.getElementById("problem")?.remove();
    form.before(problem);
    bar.hidden = true;
    form.reset();
  };
  form.querySelector("button").hidden = true;
  input.parentElement.classList.add("live");
  input.onchange = () => {
    if (!input.files.length) return;
    if ([...input.files].reduce((sum, file) => sum + file.size, 0) > form.dataset.mostBytes) return fail(form.dataset.tooLarge);
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => (loaded < total ? (bar.value = loaded / total) : bar.removeAttribute("value"));
    request.onerror = () => fail(form.dataset.failed);
    request.onload = () => {
      if (request.status < 400) location.href = request.responseURL;
      else fail(parse(request.responseText).getElementById("problem") ?? form.dataset.failed);
    };
    bar.hidden = false;
    request.open("POST", form.action);
    request.send(new FormData(form));
  };
}

async function followWork(box) {
  try {
    const reply = await fetch(location.href, { headers: { Accept: "text/html" } });
    const newer = parse(await reply.text()).querySelector("[data-working]");
    if (!newer) return location.replace(reply.url);
    box.querySelector("[role=status]").textContent = newer.querySelector("[role=status]").textContent;
    box.querySelector("progress").replaceWith(newer.querySelector("progress"));
  } catch {
    // A slow link drops now and then; the work goes on, so keep asking.
  }
  setTimeout(followWork, 400, box);
}

function tickTogether(form) {
  const [boxes, whole] = [all("[name=site]", form), form.elements.namedItem("all")];
  let last;
  whole?.addEventListener("change", () => boxes.forEach((box) => (box.checked = whole.checked)));
  boxes.forEach((box, index) => {
    box.onclick = ({ shiftKey }) => {
      const from = shiftKey ? (last ?? index) : index;
      boxes.slice(Math.min(from, index), Math.max(from, index)).concat(boxes[from]).forEach((other) => (other.checked = box.checked));
      if (whole && !box.checked) whole.checked = false;
      last = index;
    };
  });
}

function tickAll(group) {
  all("[type=checkbox]", group).forEach((box) => (box.checked = true));
  all(".all-rows", group).forEach((fold) => (fold.open = true)); // nothing is ticked out of sight
}

all("[data-zoom]").forEach(offerZoom);
all("form[data-ticks]").forEach(tickTogether);
all("table[data-sortable]").forEach(makeSortable);
all(".scroll:not(.board, .tallies, .stacked)").forEach(fitToScreen);
all("form[data-upload]").forEach(sendOnChoosing);
all("[data-working]").forEach(followWork);
for (const button of all("[data-print], [data-tick-all]")) {
  button.hidden = false;
  button.onclick = "print" in button.dataset ? () => print() : () => tickAll(button.closest("[data-group], form"));
}
// A link to something that is folded away unfolds it.
const unfoldTarget = () => document.querySelector("details:target")?.setAttribute("open", "");
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
// A second click on a slow link must not send a form twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  form.querySelector("[data-slow]")?.removeAttribute("hidden");
  if (form.method !== "post") return;
  if (Date.now() - (form.dataset.sent ?? 0) < 4000) event.preventDefault();
  else form.dataset.sent = Date.now();
});
