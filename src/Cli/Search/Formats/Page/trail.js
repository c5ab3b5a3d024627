const ROWS_AT_A_TIME = 500;

const form = document.getElementById("filters");
const rows = document.getElementById("rows");
const more = document.getElementById("more");
const records = document.getElementById("records").textContent.split("\n").filter(line => line).map(readRecord);
let matches = [];

function readRecord(line) {
  const record = JSON.parse(line);
  record.instant = Date.parse(record.time);
  record.searchable = `${record.source ?? ""} ${record.record}`.toLowerCase();
  return record;
}

function cell(className, name, ...children) {
  const node = element("td", className, ...children);
  if (name) {
    node.dataset.name = name;
  }
  return node;
}

function detailsOf(record) {
  const whole = element("pre", "", `${record.place}\n${record.record}`);
  return [
    ...(record.trouble ? [element("div", "trouble", record.trouble)] : []),
    ...record.changes.map(change => element("div", "change", change)),
    element("details", "", element("summary", "", record.fields || "record"), whole),
  ];
}

function rowOf(record) {
  const source = record.source ? [element("div", "faint", record.source)] : [];
  return element("tr", "",
    cell("time", null, readable(record.instant), ...source),
    cell("from", "from", record.from),
    cell("who", "by", record.who),
    cell("what", null, record.what),
    cell("whom", "to", record.whom),
    cell("details", null, ...detailsOf(record)));
}

function showMore() {
  const shown = rows.childElementCount;
  rows.append(...matches.slice(shown, shown + ROWS_AT_A_TIME).map(rowOf));
  const left = matches.length - rows.childElementCount;
  more.hidden = left === 0;
  more.textContent = `Show more (${counted(left)} not shown)`;
}

function readFilter() {
  const { text, type, outcome, since, until } = Object.fromEntries(new FormData(form));
  const words = text.toLowerCase().split(/\s+/);
  const first = since ? Date.parse(`${since}Z`) : -Infinity;
  const end = until ? Date.parse(`${until}Z`) + SECOND : Infinity;
  return record =>
    record.instant >= first && record.instant < end
    && (!type || record.type === type)
    && (!outcome || record.outcome === outcome)
    && words.every(word => record.searchable.includes(word));
}

function choosePeriod(first, last) {
  form.elements.since.value = toSecond(first);
  form.elements.until.value = toSecond(last);
  refresh();
}

function refresh() {
  matches = records.filter(readFilter());
  document.getElementById("count").textContent = `${counted(matches.length)} of ${counted(records.length)} records`;
  drawChart(matches, choosePeriod);
  rows.replaceChildren();
  showMore();
}

for (const type of [...new Set(records.map(record => record.type))].sort()) {
  form.elements.type.add(new Option(type, type));
}
form.addEventListener("input", refresh);
form.addEventListener("submit", event => event.preventDefault());
// The fields are cleared only after this event.
form.addEventListener("reset", () => setTimeout(refresh));
more.addEventListener("click", showMore);
refresh();
