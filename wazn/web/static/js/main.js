// The header, and which view is shown.

import { failure, get } from "./api.js";
import { byId, el, fill, narrowScreen } from "./dom.js";
import { showExperiment } from "./experiment.js";
import { loadGrammar } from "./loading.js";
import { showParadigm } from "./paradigm.js";
import { currentRoute, go, link } from "./route.js";
import { inBrowser } from "./storage.js";
import { labelPage, language, switchLanguage, t, term } from "./texts.js";
import { showUnderstand } from "./understand.js";
import { showWrite } from "./write.js";

const VIEWS = { write: showWrite, understand: showUnderstand, paradigm: showParadigm, experiment: showExperiment };
let names;
let rendering;
// The view on show, and how far down the window was when Write was left.
let shown, writeTop;

function offer(select, values, chosen, label) {
  fill(
    select,
    values.map((value) => el("option", { value }, label(value) ?? value)),
  ).value = chosen;
}

const viewOf = (route) => (Object.hasOwn(VIEWS, route.view) ? route.view : "write");

function showNavigation() {
  const route = currentRoute();
  const [view, { word }] = [viewOf(route), route];
  document.title = `${t(view)} · ${t("name")}`;
  byId("language").lang = language === "ar" ? "en" : "ar";
  for (const tab of document.querySelectorAll("nav a")) {
    tab.href = link(tab.dataset.view, { word });
    tab.ariaCurrent = tab.dataset.view === (view === "paradigm" ? "understand" : view) ? "page" : null;
  }
}

function reveal(view) {
  if (shown === "write") writeTop = scrollY;
  for (const id of [...Object.keys(VIEWS), "waiting"]) byId(id).hidden = id !== view;
  if (view === "write" && shown !== view) scrollTo(0, writeTop);
  shown = view;
  // A link that led here may just have been hidden.
  if (document.activeElement.closest("[hidden]"))
    document.querySelector("nav [aria-current]").focus({ preventScroll: view === "write" });
}

async function render() {
  rendering?.abort();
  const { signal } = (rendering = new AbortController());
  const route = currentRoute();
  const view = viewOf(route);
  labelPage();
  showNavigation();
  try {
    names ??= (await get("grammars", {}, signal)).map((status) => status.name);
    const name = route.grammar ?? names[0];
    offer(byId("grammar"), names, name, (one) => term("grammars", one));
    const grammar = await loadGrammar(name, signal, () => reveal("waiting"));
    // A profile may have been edited on disk, and a moved cost is a multiple of the profile's.
    if (view === "experiment")
      grammar.profiles = (await get(`grammars/${encodeURIComponent(name)}`, {}, signal)).profiles;
    const profile = grammar.profiles.find((one) => one.name === route.costs) ?? grammar.profiles[0];
    offer(
      byId("profile"),
      grammar.profiles.map((one) => one.name),
      profile.name,
      (one) => term("profiles", one),
    );
    reveal(view);
    VIEWS[view]({ grammar, profile, route, chosen: { grammar: name, costs: profile.name } });
  } catch (error) {
    if (signal.aborted) return;
    fill(byId("waiting"), failure(error), el("button", { onclick: render }, t("retry")));
    reveal("waiting");
  }
}

function setTheme(theme) {
  document.documentElement.style.colorScheme = theme;
}

byId("grammar").addEventListener("change", ({ target }) => {
  const { view } = currentRoute();
  go(view === "paradigm" ? "understand" : view, { grammar: target.value, costs: null, moved: null });
});
byId("profile").addEventListener("change", ({ target }) => {
  const { view, ...fields } = currentRoute();
  go(view, { ...fields, costs: target.value, moved: null });
});
byId("language").addEventListener("click", () => {
  switchLanguage();
  render();
});
byId("theme").addEventListener("click", () => {
  // The other theme than the system's, or else back to following the system.
  const other = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
  inBrowser.keep("theme", inBrowser.recall("theme", "") === other ? "" : other);
  setTheme(inBrowser.recall("theme", ""));
});
addEventListener("hashchange", render);
narrowScreen.addEventListener("change", () => shown !== "write" && render());
addEventListener("amended", showNavigation);
setTheme(inBrowser.recall("theme", ""));
render();
