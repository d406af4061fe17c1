// The check's report, which is made when it is asked for.

import { Asker } from "./asking.js";
import { byId, element, enliven, word } from "./page.js";
import { box, flag } from "./source.js";

const report = byId("report");
const asker = new Asker(byId("check-state"), "checking", () => check(true));
let checked = null;

export async function check(retry = false) {
  const source = box.value;
  asker.tell(word("checking"));
  const outcome = await asker.ask([["source", source], ["check", "yes"]], retry);
  if (!outcome || outcome.state === "failed") return;
  if (outcome.state === "ready") {
    report.innerHTML = outcome.html;
    enliven(report);
  } else {
    const link = outcome.line ? [element("a", { href: "#source" }, word("line", outcome.line)), " "] : [];
    if (outcome.line) link[0].dataset.line = outcome.line;
    report.replaceChildren(element("p", { className: "notice error" }, ...link, outcome.message));
  }
  checked = { source, lines: outcome.findings.map((finding) => finding.line) };
  showAge();
}

function showAge() {
  if (!checked) return;
  const isStale = box.value !== checked.source;
  report.classList.toggle("stale", isStale);
  asker.tell(isStale ? word("changed") : "", "warned");
  flag("warning", isStale ? [] : checked.lines);
}

box.addEventListener("input", showAge);
byId("check").addEventListener("shown", () => checked?.source === box.value || check());
