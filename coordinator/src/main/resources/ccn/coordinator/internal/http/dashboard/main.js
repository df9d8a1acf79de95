// Polls the coordinator once a second and hands what it says to the panels.
// The zone and the picked radio live in the URL's fragment, so that a view can be shared.

import { get } from "./api.js";
import { Charts } from "./charts.js";
import { refreshDetail } from "./detail.js";
import { byId, setText } from "./dom.js";
import { showFigures } from "./figures.js";
import { RadioMap } from "./map.js";
import { Spectrum } from "./spectrum.js";
import { onSignIn, showLive, showTrouble, signingIn } from "./status.js";
import { RadioTable } from "./table.js";
import { followTheme } from "./theme.js";

const POLL_MS = 1000;

const view = { zone: null, radio: null };

followTheme(draw);
const spectrum = new Spectrum(pick);
const map = new RadioMap(pick);
const charts = new Charts();
const table = new RadioTable(pick, () => table.refresh(view.zone).then(draw, showTrouble));
let listedZones = "";
let polling = false;
let timer;

function draw() {
  if (!byId("main").hidden) {
    [spectrum, map, charts, table].forEach((panel) => panel.draw(view.radio));
  }
}

function look(zone, radio) {
  if (zone !== view.zone) {
    table.rewind();
  }
  Object.assign(view, { zone, radio });
  const fragment = new URLSearchParams(Object.entries(view).filter(([, value]) => value !== null));
  history.replaceState(null, "", `#${fragment}`);
}

function pick(radio) {
  look(view.zone, radio);
  draw();
  refreshDetail(view.zone, radio).catch(showTrouble);
}

function followFragment() {
  const fragment = new URLSearchParams(location.hash.slice(1));
  look(fragment.get("zone"), fragment.get("radio") || null);
  poll();
}

function showZones({ node, zones }) {
  if (!zones.some(({ zone }) => zone === view.zone)) {
    look((zones.find(({ local }) => local) ?? zones[0]).zone, view.radio);
  }
  const labels = zones.map(({ zone, local, node }) => (local ? zone : `${zone} (${node ? `on ${node}` : "no owner"})`));
  if (listedZones !== JSON.stringify(labels)) {
    listedZones = JSON.stringify(labels);
    byId("zone").replaceChildren(...zones.map(({ zone }, index) => new Option(labels[index], zone)));
  }
  if (byId("zone").value !== view.zone) {
    byId("zone").value = view.zone;
  }
  setText(byId("node"), `node ${node}`);
  document.title = `${view.zone} · CCN`;
}

async function refresh() {
  showZones(await get([]));
  const id = view.zone;
  const zone = await get(["zones", id]);
  const [layout, { epochs }] = await Promise.all([
    get(["zones", id, "layout"]),
    get(["zones", id, "epochs"], { after: charts.lastEpoch(zone) }),
    table.refresh(id),
    refreshDetail(id, view.radio),
  ]);
  if (id !== view.zone) {
    return;
  }
  const radios = layout.radios.map(([id, state, x, y, band, lowHz, highHz]) => ({
    id,
    state,
    x,
    y,
    band,
    lowHz,
    highHz,
  }));
  showLive(zone.obstacle);
  showFigures(zone, radios);
  spectrum.update(zone, radios);
  map.update(zone, radios);
  charts.update(epochs);
  draw();
}

async function poll() {
  if (polling) {
    return;
  }
  polling = true;
  clearTimeout(timer);
  const started = performance.now();
  try {
    if (!document.hidden && !signingIn()) {
      await refresh();
    }
  } catch (error) {
    // The coordinator that comes back may count its epochs from the start.
    charts.startAfresh();
    showTrouble(error);
  }
  polling = false;
  // A zone so big that a refresh is slow is refreshed less often, and the page stays responsive.
  const took = performance.now() - started;
  timer = setTimeout(poll, Math.max(POLL_MS - took, Math.min(took, 2 * POLL_MS)));
}

function focusSearch(event) {
  event.preventDefault();
  byId("search").focus();
}

byId("zone").addEventListener("change", (event) => {
  look(event.target.value, null);
  poll();
});
byId("detail-close").addEventListener("click", () => pick(null));
byId("skip").addEventListener("click", focusSearch);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && view.radio !== null) {
    pick(null);
  } else if (event.key === "/" && !event.target.matches("input") && !event.ctrlKey && !event.metaKey) {
    focusSearch(event);
  }
});
document.addEventListener("visibilitychange", poll);
addEventListener("hashchange", followFragment);
addEventListener("resize", draw);
onSignIn(poll);
followFragment();
