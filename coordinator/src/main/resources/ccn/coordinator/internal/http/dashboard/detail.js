// The radio that is picked, and why it has what it has.

import { get, Problem } from "./api.js";
import { byId, element, setChip, setText } from "./dom.js";
import * as format from "./format.js";

const HINT = "Pick a radio on a strip, on the map or in the table, to see why it has what it has.";

let asked = 0;

function factsOf({ request, grant, connected, weight, average_bps, waiting_seconds }) {
  const link = request?.link;
  const place = link && `${format.signed(link.position.x_m, 0)} m, ${format.signed(link.position.y_m, 0)} m`;
  return [
    request && ["Asks for", format.hertz(request.bandwidth_hz) + (request.immediate ? ", immediately" : "")],
    link && ["Sends", `${format.signed(link.power_dbm, 1)} dBm at (${place})`],
    request?.tunable.length > 0 && [
      "Tunes",
      request.tunable.map((span) => format.range(span.low_hz, span.high_hz)).join(", "),
    ],
    ["Throughput", `${format.rate(grant?.throughput_bps ?? 0)}, lately ${format.rate(average_bps)}`],
    waiting_seconds >= 1 && ["Has waited", `${format.count(Math.round(waiting_seconds))} s`],
    weight !== 1 && ["Weight", String(weight)],
    !connected && ["Connection", "none"],
  ].filter(Boolean);
}

function prospectRow({ band, fit, interference_mw, limit_mw }) {
  const cells = [
    band,
    element("span", `chip ${fit}`, format.words(fit)),
    interference_mw === null ? format.NONE : format.power(interference_mw),
    format.power(limit_mw),
  ];
  return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
}

function show(id, radio, fallback) {
  const facts = radio ? factsOf(radio) : [];
  const bands = radio?.bands ?? [];
  byId("detail").classList.toggle("picked", id !== null);
  byId("detail-close").hidden = id === null;
  byId("detail-state").hidden = !radio;
  byId("prospects").hidden = bands.length === 0;
  byId("detail-id").title = id ?? "";
  setText(byId("detail-id"), id ?? "Why?");
  setChip(byId("detail-state"), radio?.state ?? "", radio?.state ?? "");
  setText(byId("explanation"), radio?.explanation ?? fallback);
  byId("facts").replaceChildren(...facts.flatMap(([name, text]) => [element("dt", "", name), element("dd", "", text)]));
  byId("prospects").tBodies[0].replaceChildren(...bands.map(prospectRow));
}

export async function refreshDetail(zone, id) {
  const turn = ++asked;
  let radio = null;
  try {
    radio = id === null ? null : await get(["zones", zone, "radios", id]);
  } catch (error) {
    if (!(error instanceof Problem && error.status === 404)) {
      throw error;
    }
  }
  if (turn === asked) {
    show(id, radio, id === null ? HINT : "This radio is not registered now.");
  }
}
