// Shows the panels beside the template one at a time. Without script they follow one another, and the tabs are links.

import { byId } from "./page.js";

const tabs = [...byId("tabs").children];
const panelOf = (tab) => byId(tab.hash.slice(1));

export function showPanel(id) {
  for (const tab of tabs) {
    const isShown = panelOf(tab).id === id;
    Object.assign(tab, { ariaSelected: String(isShown), tabIndex: isShown ? 0 : -1 });
    panelOf(tab).hidden = !isShown;
  }
  byId(id).dispatchEvent(new Event("shown"));
  focusScrollers();
}

byId("tabs").role = "tablist";
for (const [index, tab] of tabs.entries()) {
  const panel = panelOf(tab);
  tab.role = "tab";
  tab.setAttribute("aria-controls", panel.id);
  Object.assign(panel, { role: "tabpanel", tabIndex: 0 });
  panel.querySelector("h2").className = "unseen";
  tab.addEventListener("click", (event) => {
    event.preventDefault();
    showPanel(panel.id);
  });
  tab.addEventListener("keydown", (event) => {
    const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1, " ": index }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    tabs.at(to % tabs.length).focus();
    tabs.at(to % tabs.length).click();
  });
}
showPanel("preview");
