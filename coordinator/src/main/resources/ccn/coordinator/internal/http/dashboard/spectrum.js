// A row for each band: its state, its sensing, its strip and its two limits.

import { byId, element, setChildren, setChip, setText } from "./dom.js";
import * as format from "./format.js";
import { Strip } from "./strip.js";

const MANY_BANDS = 10;

class Gauge {
  #reading = element("span", "reading");
  #fill = element("div", "fill");

  constructor(name) {
    this.root = element(
      "div",
      "gauge",
      element("span", "muted", name),
      this.#reading,
      element("div", "track", this.#fill),
    );
  }

  show(used, limit, text) {
    setText(this.#reading, text);
    this.#fill.style.width = `${used > 0 ? Math.min(100, (100 * used) / limit) : 0}%`;
    this.root.classList.toggle("over", used > limit * (1 + 1e-9));
  }
}

function stateOf({ state, sensing, overrides }) {
  if (state !== "vacated") {
    return state;
  }
  return sensing?.verdict === "unknown" && !overrides.primary_present ? "too few sensors" : "primary on";
}

function sensorsOf({ verdict, occupied_reports, believed_reports }) {
  return `${verdict} (${occupied_reports}/${believed_reports} hear it)`;
}

function notesOf({ sensing, overrides }) {
  const [window] = overrides.windows;
  const between = window && [window.from, window.until].map((text) => format.time(new Date(text))).join(" to ");
  return [
    sensing && sensorsOf(sensing),
    sensing?.suspects.length > 0 && `${sensing.suspects.length} suspect`,
    overrides.primary_present && "primary declared",
    overrides.limit_mw !== null && "operator's limit",
    window && `${window.closed ? "closed" : "open"} ${between}`,
  ].filter(Boolean);
}

class BandRow {
  #state = element("span", "chip");
  #range = element("div", "muted");
  #notes = element("div", "muted");
  #bandwidth = new Gauge("Bandwidth");
  #interference = new Gauge("Interference");

  constructor(id, onPick) {
    this.strip = new Strip(onPick);
    const name = element("div", "name", element("strong", "id", id), this.#state);
    this.root = element(
      "li",
      "band",
      element("div", "about", name, this.#range, this.#notes),
      this.strip.canvas,
      element("div", "gauges", this.#bandwidth.root, this.#interference.root),
    );
  }

  update(band, holders, second) {
    setChip(this.#state, band.state, stateOf(band));
    setText(this.#range, `${format.range(band.low_hz, band.high_hz)}, ${format.count(band.grants)} granted`);
    const notes = notesOf(band).join(", ");
    setText(this.#notes, notes || "shared with its primary");
    this.#notes.classList.toggle("shared", !notes);
    this.#bandwidth.show(band.used_hz, band.capacity_hz, format.hertzOf(band.used_hz, band.capacity_hz));
    this.#interference.show(band.interference_mw, band.limit_mw, format.powerOf(band.interference_mw, band.limit_mw));
    this.strip.update(band, holders, second);
  }
}

export class Spectrum {
  #rows = new Map();
  #onPick;

  constructor(onPick) {
    this.#onPick = onPick;
  }

  update(zone, radios) {
    const holders = new Map(zone.bands.map((band) => [band.id, []]));
    radios.forEach((radio) => holders.get(radio.band)?.push(radio));
    const second = Math.round(performance.now() / 1000);
    const rows = new Map();
    for (const band of zone.bands) {
      // A band that has moved, or another zone's, starts a new history.
      const key = JSON.stringify([zone.id, band.id, band.low_hz, band.high_hz]);
      const row = this.#rows.get(key) ?? new BandRow(band.id, this.#onPick);
      row.update(band, holders.get(band.id), second);
      rows.set(key, row);
    }
    this.#rows = rows;
    byId("bands").classList.toggle("many", rows.size > MANY_BANDS);
    setChildren(
      byId("bands"),
      [...rows.values()].map((row) => row.root),
    );
  }

  draw(picked) {
    this.#rows.forEach((row) => row.strip.draw(picked));
  }
}
