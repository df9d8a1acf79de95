// The row of headline numbers.

import { byId, setText } from "./dom.js";
import * as format from "./format.js";

function set(id, value, note) {
  setText(byId(id), value);
  setText(byId(`${id}-note`), note);
}

export function showFigures(zone, radios) {
  const { epoch, bands } = zone;
  const inState = (state) => format.count(radios.filter((radio) => radio.state === state).length);
  set("served", inState("granted"), `of ${format.count(zone.radios)}, ${inState("refused")} refused`);

  const bound = epoch?.upper_bound_bps;
  const share = bound > 0 && `plan: ${format.percent(epoch.planned_bps / bound)} of bound`;
  set("throughput", format.rate(zone.granted_bps), share || "nothing to plan");

  const open = bands.filter((band) => band.state === "open");
  const total = (key) => open.reduce((sum, band) => sum + band[key], 0);
  const use = total("capacity_hz") > 0 ? format.percent(total("used_hz") / total("capacity_hz")) : format.NONE;
  set("use", use, `${open.length} of ${bands.length} bands open`);

  const gap = epoch && `epoch ${format.count(epoch.number)}, gap ${format.percent(epoch.gap)}`;
  set("solve", epoch ? format.millis(epoch.solve_ms) : format.NONE, gap ?? "no epoch yet");
  setText(byId("fairness"), epoch?.requests > 0 ? epoch.fairness.toFixed(2) : format.NONE);
}
