"use strict";
// The table of checks and the workings. Text reaches the page through textContent alone.
const data = JSON.parse(document.getElementById("data").textContent);
const { columns, texts, words } = data;
const SHOWN = ["label", "scantling", "check", "clause", "basis", "load_basis",
               "required", "offered", "unit", "utilisation", "status"];
const LINE_PX = 28;
const collator = new Intl.Collator(undefined, { numeric: true });

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function numberText(value, key) {
  if (value === null) return "";
  if (typeof value === "string") return value.replace("Infinity", "∞");
  if (key === "utilisation") return (value > 1 ? Math.max(value, 1.001) : value).toFixed(3);
  if (Math.abs(value) >= 1000) return Math.round(value).toLocaleString("en");
  return String(+value.toPrecision(Math.abs(value) >= 100 ? 5 : 4));
}

function textAt(key, row) {
  const column = columns[key];
  return column.texts ? texts[column.texts[row]] : numberText(column.numbers[row], key);
}

function values(title, triples) {
  const list = element("div");
  for (const [name, value, unit] of triples) {
    list.append(element("div", {}, name, element("b", {}, value + " ", element("small", {}, unit))));
  }
  return element("div", { className: "values" }, element("small", {}, title), list);
}

function threes(numbers) {
  return Array.from({ length: numbers.length / 3 }, (_, n) => numbers.slice(3 * n, 3 * n + 3).map(i => texts[i]));
}

function workingOf(result) {
  const working = data.workings[result];
  const parts = [element("p", {}, working.outcome.map(i => texts[i]).join(" "))];
  for (const [head, given, found] of working.steps) {
    const [title, source, formula] = head.map(i => texts[i]);
    parts.push(element("h4", {}, title + " ", element("small", {}, source)),
               element("p", { className: "formula" }, formula),
               values(words.given, threes(given)), values(words.found, threes(found)));
  }
  return parts;
}

function detailOf(row) {
  const title = element("h3", {}, `${textAt("label", row)}: ${textAt("check", row)}`);
  const filled = Object.keys(columns).filter(key => !["label", "check"].includes(key) && textAt(key, row));
  const sentences = ["reason", "warning"];
  const facts = values("", filled.filter(key => !sentences.includes(key)).map(key => [data.heads[key], textAt(key, row), ""]));
  if (data.row[row] in data.workings) return [title, facts, ...workingOf(data.row[row])];
  const notes = sentences.map(key => textAt(key, row));
  if (data.severity[row] !== 1) notes.push(words.noWorking);
  return [title, facts, element("p", {}, notes.join(" "))];
}

function plain(text) {
  return text.normalize("NFKC").toLowerCase();
}

// A row matches if each word is in one of its texts. Each distinct text is searched once.
function matching(rows, query) {
  const searched = Object.values(columns).map(column => column.texts).filter(Boolean);
  for (const word of plain(query).split(/\s+/).filter(Boolean)) {
    matching.texts ??= texts.map(plain);
    const hit = matching.texts.map(text => text.includes(word));
    rows = rows.filter(row => searched.some(column => hit[column[row]]));
  }
  return rows;
}

function distinct(key) {
  return [...new Set(columns[key].texts)].sort((a, b) => collator.compare(texts[a], texts[b]));
}

// Empty cells come last in both directions.
function sorted(rows, key, direction) {
  let rank = columns[key].numbers;
  if (key === "status") rank = data.severity;
  else if (!rank) {
    const place = new Map(distinct(key).map((text, index) => [text, index]));
    rank = columns[key].texts.map(text => place.get(text));
  }
  const filled = rows.filter(row => rank[row] !== null);
  filled.sort((a, b) => direction * (rank[a] - rank[b]) || 0);
  return filled.concat(rows.filter(row => rank[row] === null));
}

function firstOfEachMember(rows) {
  const seen = new Set();
  return rows.filter(row => !seen.has(columns.member.texts[row]) && seen.add(columns.member.texts[row]));
}

function choice(key, options) {
  const select = element("select", { id: key, ariaLabel: data.heads[key] }, new Option(words[key], ""));
  for (const [value, text] of options) select.append(new Option(text, value));
  return select;
}

function buildRegister(register) {
  const all = data.row.map((_, row) => row);
  const search = element("input", { id: "search", type: "search", placeholder: words.search, ariaLabel: words.search });
  const filters = [
    [choice("status", [...data.statuses.entries()].reverse()), data.severity],
    ...["group", "check"].map(key => [choice(key, distinct(key).map(i => [i, texts[i]])), columns[key].texts]),
  ];
  const governing = element("input", { id: "governing", type: "checkbox" });
  const count = element("span", { id: "count" });
  const controls = element("div", { className: "controls" }, search, ...filters.map(([select]) => select),
                           element("label", {}, governing, " " + words.governing), count);
  const heads = element("div", { className: "line heads" });
  const lines = element("div", { id: "rows" });
  const pane = element("div", { id: "window" }, heads, lines);
  const detail = element("div", { id: "detail" });
  let rows = all, order = null, chosen = null;

  function line(row, index) {
    const made = element("div", { className: row === chosen ? "line chosen" : "line" });
    made.style.top = `${index * LINE_PX}px`;
    for (const key of SHOWN) {
      const text = textAt(key, row);
      const content = key === "utilisation" ? element("span", { className: `mark band${data.band[row]}` }, text) : text;
      const title = key === "status" ? textAt("reason", row) : text;
      made.append(element("div", { className: columns[key].numbers ? "number" : "", title }, content));
    }
    made.onclick = () => {
      chosen = row;
      detail.replaceChildren(...detailOf(row));
      draw();
    };
    return made;
  }

  function draw() {
    const first = Math.max(0, Math.floor(pane.scrollTop / LINE_PX) - 5);
    lines.replaceChildren(...rows.slice(first, first + 32).map((row, n) => line(row, first + n)));
  }

  function update() {
    rows = all;
    for (const [select, column] of filters) {
      const wanted = Number(select.value);
      if (select.value) rows = rows.filter(row => column[row] === wanted);
    }
    rows = matching(rows, search.value);
    if (governing.checked) rows = firstOfEachMember(rows);
    if (order) rows = sorted(rows, order.key, order.direction);
    count.textContent = words.count.replace("{shown}", rows.length.toLocaleString("en"))
      .replace("{total}", all.length.toLocaleString("en"));
    lines.style.height = `${rows.length * LINE_PX}px`;
    pane.scrollTop = 0;
    draw();
  }

  for (const key of SHOWN) {
    const button = element("button", { name: key, className: columns[key].numbers ? "number" : "" }, data.heads[key]);
    button.onclick = () => {
      order = { key, direction: order?.key === key ? -order.direction : 1 };
      for (const other of heads.children) other.removeAttribute("aria-sort");
      button.setAttribute("aria-sort", order.direction > 0 ? "ascending" : "descending");
      update();
    };
    heads.append(button);
  }
  search.oninput = update;
  for (const control of [governing, ...filters.map(([select]) => select)]) control.onchange = update;
  pane.onscroll = draw;
  register.append(controls, pane, element("p", { className: "hint" }, words.hint), detail);
  update();
}

function buildWorkings(folds) {
  const list = element("div", { id: "workings" });
  folds[0].before(list);
  list.append(...folds);
  for (const fold of folds) {
    fold.addEventListener("toggle", () => fold.append(...workingOf(fold.dataset.row)), { once: true });
  }
  folds[0].open = true;
}

const register = document.getElementById("register");
if (register) buildRegister(register);
const folds = document.querySelectorAll("details[data-row]");
if (folds.length) buildWorkings(folds);
