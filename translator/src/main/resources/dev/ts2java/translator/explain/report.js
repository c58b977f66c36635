
"use strict";

// A large model has thousands of entries and of lines, so only this many are in the page at first.
const ENTRIES = 100;
const LINES = 150;

const TINTS = {
  required: "plain",
  "no value": "plain",
  nullable: "nullable",
  optional: "optional",
  "optional and nullable": "both",
  generic: "loose",
  anything: "loose",
  "changed declaration": "nullable",
  "error that goes away": "plain",
};

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const entries = data.entries;
const state = { group: null, found: [], shown: 0, current: null };

/** Makes an element. A string among its children becomes a text node, and so is never markup. */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function button(label, action) {
  const made = element("button", { type: "button" }, label);
  made.addEventListener("click", action);
  return made;
}

const tintOf = (group) => TINTS[group] ?? "risk";
const number = (count) => count.toLocaleString("en");

function link(entry, ...children) {
  const made = element("a", { href: `#${entry.id}`, class: tintOf(entry.group), tabindex: -1 }, ...children);
  if (entry === state.current) made.setAttribute("aria-current", "true");
  return made;
}

/** Gives each entry an address and its words, and each line of each file the entries on it. */
function index() {
  data.files.forEach((file) => (file.marks = new Map()));
  entries.forEach((entry, position) => {
    entry.id = `e${position + 1}`;
    const file = entry.ts ? data.files[entry.ts[0]].name : "";
    const shown = entry.rows.filter(([label]) => label !== "Admits").map(([, text]) => text);
    entry.words = [entry.name, entry.kind, entry.group, file, ...shown].join(" ").toLowerCase();
    for (const [at, line, start, end] of [entry.ts, entry.java].filter(Boolean)) {
      const marks = data.files[at].marks;
      if (!marks.has(line)) marks.set(line, []);
      marks.get(line).push({ entry, start, end });
    }
  });
}

function showSummary() {
  const counts = new Map();
  entries.forEach(({ group }) => counts.set(group, (counts.get(group) ?? 0) + 1));
  const others = [...counts.keys()].filter((it) => !data.states.includes(it) && !data.risks.includes(it));
  const rows = [["Declarations", data.states], ["Unchecked places", data.risks], ["Findings", others]];
  for (const [title, groups] of rows.filter(([, groups]) => groups !== others || others.length > 0)) {
    const total = groups.reduce((sum, group) => sum + counts.get(group), 0);
    const filters = groups.map((group) => filter(group, counts.get(group)));
    const label = element("span", {}, `${title}: ${number(total)}`);
    byId("summary").append(element("div", { role: "group", "aria-label": title }, label, ...filters));
  }
  byId("remark").textContent = data.remark;
}

function filter(group, count) {
  const made = button(`${group} ${number(count)}`, () => {
    state.group = state.group === group ? null : group;
    for (const each of byId("summary").querySelectorAll("button")) {
      each.setAttribute("aria-pressed", each === made && state.group !== null);
    }
    search();
  });
  made.className = tintOf(group);
  made.setAttribute("aria-pressed", false);
  return made;
}

/** An entry has to hold every word. Those that do so in their names come first, a whole name before all. */
function search() {
  const query = byId("search").value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const ranks = [[], [], []];
  for (const entry of entries) {
    if ((state.group === null || entry.group === state.group) && words.every((it) => entry.words.includes(it))) {
      const name = entry.name.toLowerCase();
      ranks[name === query ? 0 : words.every((it) => name.includes(it)) ? 1 : 2].push(entry);
    }
  }
  state.found = ranks.flat();
  state.shown = 0;
  byId("count").textContent = `${number(state.found.length)} of ${number(entries.length)} places`;
  byId("list").replaceChildren();
  byId("results").scrollTop = 0;
  showMore();
}

function showMore() {
  for (const entry of state.found.slice(state.shown, state.shown + ENTRIES)) {
    const about = entry.kind.startsWith(entry.group) ? entry.kind : `${entry.kind}, ${entry.group}`;
    const name = entry.name.split(/(?=\.)/).flatMap((part) => [part, element("wbr", {})]);
    byId("list").append(element("li", {}, link(entry, element("code", {}, ...name), element("small", {}, about))));
  }
  state.shown = Math.min(state.found.length, state.shown + ENTRIES);
  byId("more").hidden = state.shown === state.found.length;
  markCurrent();
}

/** The list is one stop for the Tab key: its current entry, or else its first. */
function markCurrent() {
  const links = [...byId("list").querySelectorAll("a")];
  const current = links[state.found.indexOf(state.current)];
  for (const each of links) {
    each.tabIndex = each === (current ?? links[0]) ? 0 : -1;
    if (each === current) each.setAttribute("aria-current", "true");
    else each.removeAttribute("aria-current");
  }
  return current;
}

/** Where marks overlap, the shortest shows; of two with one range, the current one. */
function lineOf(file, line) {
  const text = file.lines[line - 1] ?? "";
  const size = (mark) => mark.end - mark.start - (mark.entry === state.current ? 0.5 : 0);
  const marks = [...(file.marks.get(line) ?? [])].sort((first, second) => size(first) - size(second));
  const cuts = [...new Set([0, text.length, ...marks.flatMap((it) => [it.start, it.end])])].sort((a, b) => a - b);
  const made = element("div", { class: "line", "data-line": line });
  cuts.slice(1).forEach((end, i) => {
    const entry = marks.find((it) => it.start <= cuts[i] && end <= it.end)?.entry;
    const part = entry ? link(entry, text.slice(cuts[i], end)) : text.slice(cuts[i], end);
    if (entry) part.title = `${entry.name}: ${entry.group}`;
    made.append(part);
  });
  return made;
}

function showCode(id, language, range) {
  const pane = byId(id).querySelector(".code");
  const file = range && data.files[range[0]];
  byId(id).querySelector("h2").textContent = file ? `${language}: ${file.name}` : language;
  if (!file) {
    pane.replaceChildren(element("p", {}, `There is no ${language} for this.`));
    return;
  }
  file.lines ??= file.text.replace(/\n$/, "").split("\n");
  const line = range[1];
  const last = Math.max(line, file.lines.length);
  const show = (from, to, anchor) => {
    const lines = Array.from({ length: to - from + 1 }, (_, i) => lineOf(file, from + i));
    lines[line - from].classList.add("current");
    const widen = (label, ...wider) => button(label, () => (show(...wider), pane.focus()));
    pane.replaceChildren(
      from > 1 ? widen("Earlier lines", Math.max(1, from - LINES), to, from) : "",
      ...lines,
      to < last ? widen("Later lines", from, Math.min(last, to + LINES), to) : "",
    );
    const mark = lines[anchor - from].querySelector("[aria-current]");
    pane.scrollTop = lines[anchor - from].offsetTop - pane.clientHeight / 3;
    pane.scrollLeft = mark && mark.offsetLeft + mark.offsetWidth > pane.clientWidth ? mark.offsetLeft - 24 : 0;
  };
  show(Math.max(1, line - LINES), Math.min(last, line + LINES), line);
}

function showDetail(entry) {
  const rule = data.rules[entry.rule];
  const place = entry.ts ? ` at ${data.files[entry.ts[0]].name}:${entry.ts[1]}:${entry.ts[2] + 1}` : "";
  // On a wide screen, a declaration's other languages stand beside its TypeScript.
  const paired = data.states.includes(entry.group);
  const rows = entry.rows.flatMap(([label, text, isCode]) => {
    const side = !paired || ["Rule", "Note"].includes(label) ? "words" : ["Java", "Kotlin", "C#"].includes(label) ? "other" : "";
    const content = isCode ? element("code", {}, text) : label === "Rule" ? `${text}: ${rule.reason}` : text;
    return [element("dt", { class: side }, label), element("dd", { class: side }, content)];
  });
  const languages = data.languages.flatMap(([key, title]) => {
    const said = data.aspects
      .filter(([aspect]) => rule?.[key][aspect])
      .map(([aspect, label]) =>
        element("p", {}, element("i", {}, `${label[0].toUpperCase()}${label.slice(1)}: `), rule[key][aspect]),
      );
    return said.length > 0 ? [element("section", {}, element("h3", {}, title), ...said)] : [];
  });
  byId("detail").replaceChildren(
    element("h2", { class: tintOf(entry.group) }, element("code", {}, entry.name), entry.kind + place),
    element("dl", {}, ...rows),
    element("div", { id: "languages" }, ...languages),
  );
}

function select(entry) {
  // A link that is clicked in a pane is drawn anew, and would take the focus with it.
  const focused = document.activeElement.closest(".code");
  state.current = entry;
  document.querySelector("main").hidden = false;
  showDetail(entry);
  showCode("ts", "TypeScript", entry.ts);
  showCode("java", "Java", entry.java);
  focused?.focus({ preventScroll: true });
  return markCurrent();
}

function followAddress() {
  const named = entries[Number(location.hash.slice("#e".length)) - 1];
  const entry = named ?? entries.find((it) => tintOf(it.group) !== "plain") ?? entries[0];
  if (entry && entry !== state.current) select(entry);
}

/** Goes to a position in the list, and leaves the browser's history as it is. */
function goTo(position) {
  const entry = state.found[position];
  if (!entry) return;
  if (position >= state.shown) showMore();
  location.replace(`#${entry.id}`);
  select(entry).focus();
}

function onKey(event) {
  const box = byId("search");
  const item = event.target.closest("#list li");
  const position = item ? [...byId("list").children].indexOf(item) : -1;
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return;
  } else if (event.target === box && (event.key === "Enter" || event.key === "ArrowDown")) {
    goTo(0);
  } else if (item && event.key === "ArrowDown") {
    goTo(position + 1);
  } else if (item && event.key === "ArrowUp" && position > 0) {
    goTo(position - 1);
  } else if ((item && event.key === "ArrowUp") || (event.key === "/" && event.target !== box)) {
    box.focus();
    box.select();
  } else {
    return;
  }
  event.preventDefault();
}

index();
showSummary();
search();
followAddress();
byId("search").addEventListener("input", search);
byId("more").addEventListener("click", () => goTo(state.shown));
document.addEventListener("keydown", onKey);
addEventListener("hashchange", followAddress);
