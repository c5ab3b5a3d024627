"use strict";

const SECOND = 1000, MINUTE = 60 * SECOND, HOUR = 60 * MINUTE, DAY = 24 * HOUR;
const MOST_BARS = 90;
const STEPS = [
  [SECOND, "second"], [5 * SECOND, "5 seconds"], [15 * SECOND, "15 seconds"],
  [MINUTE, "minute"], [5 * MINUTE, "5 minutes"], [20 * MINUTE, "20 minutes"],
  [HOUR, "hour"], [3 * HOUR, "3 hours"], [12 * HOUR, "12 hours"],
  [DAY, "day"], [7 * DAY, "7 days"], [30 * DAY, "30 days"], [365 * DAY, "365 days"], [36500 * DAY, "century"],
];

// Records reach the page only through here, as text nodes.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function counted(number) {
  return number.toLocaleString("en");
}

function toSecond(instant) {
  return new Date(instant).toISOString().slice(0, 19);
}

function readable(instant) {
  return toSecond(instant).replace("T", " ");
}

function countByPeriod(records, step) {
  const first = Math.floor(records[0].instant / step);
  const last = Math.floor(records.at(-1).instant / step);
  const starts = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  const periods = starts.map(start => ({ start, success: 0, failure: 0 }));
  for (const record of records) {
    periods[Math.floor(record.instant / step) - first][record.outcome]++;
  }
  return periods;
}

function barOf(period, tallest, choose) {
  const bar = element("button", "");
  for (const outcome of ["failure", "success"].filter(outcome => period[outcome] > 0)) {
    const part = element("i", outcome);
    part.style.height = `${100 * period[outcome] / tallest}%`;
    bar.append(part);
  }
  bar.title = `${readable(period.start)}: ${period.success} succeeded, ${period.failure} failed`;
  bar.disabled = bar.childElementCount === 0;
  bar.addEventListener("click", choose);
  return bar;
}

// Takes records in time order, and calls choosePeriod with the first and last instant of a bar that is clicked.
function drawChart(records, choosePeriod) {
  const chart = document.getElementById("chart");
  const scale = document.getElementById("scale");
  if (records.length === 0) {
    chart.replaceChildren();
    scale.replaceChildren();
    return;
  }

  const span = records.at(-1).instant - records[0].instant;
  const [step, stepName] = STEPS.find(([length]) => span / length < MOST_BARS) ?? STEPS.at(-1);
  const periods = countByPeriod(records, step);
  const tallest = Math.max(...periods.map(period => period.success + period.failure));
  const bars = periods.map(period => barOf(period, tallest, () => choosePeriod(period.start, period.start + step - 1)));
  const ends = [periods[0].start, periods.at(-1).start + step].map(instant => element("span", "", readable(instant)));
  chart.replaceChildren(element("div", "bars", ...bars), element("div", "axis", ...ends));
  scale.textContent = `A bar for each ${stepName}; the tallest is ${counted(tallest)}. Click one to see only its time.`;
}

