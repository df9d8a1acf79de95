// Radios and primaries on the zone's plane, north up, at one scale on both axes.

import { byId, surface } from "./dom.js";
import * as format from "./format.js";
import { colours } from "./theme.js";

const MARGIN_PX = 22;
const REACH_PX = 12;
const MAX_LABELS = 12;

function boundsOf(points) {
  const bounds = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  for (const { x, y } of points) {
    bounds.west = Math.min(bounds.west, x);
    bounds.east = Math.max(bounds.east, x);
    bounds.south = Math.min(bounds.south, y);
    bounds.north = Math.max(bounds.north, y);
  }
  return bounds;
}

const sizeOf = (bounds) => Math.max(bounds.east - bounds.west, bounds.north - bounds.south, 1);

function colourOf({ state }) {
  const trouble = { stuck: colours.bad, stopping: colours.warn, unreachable: colours.warn };
  return trouble[state] ?? (state === "granted" || state === "granting" ? colours.accent : colours.faint);
}

export class RadioMap {
  #canvas = byId("map");
  #radios = [];
  #primaries = [];
  #bounds = null;
  #place = () => [0, 0];

  constructor(onPick) {
    this.#canvas.addEventListener("click", (event) => onPick(this.#nearest(event)?.id ?? null));
    this.#canvas.addEventListener("mousemove", (event) => {
      const radio = this.#nearest(event);
      this.#canvas.title = radio?.id ?? "";
      this.#canvas.style.cursor = radio ? "pointer" : "";
    });
  }

  update(zone, radios) {
    // Those with a grant come last, to be drawn on top.
    this.#radios = radios.filter((radio) => radio.x !== null).sort((a, b) => (a.band !== null) - (b.band !== null));
    this.#primaries = zone.bands.map((band) => ({ band, x: band.primary.x_m, y: band.primary.y_m }));
    const needed = boundsOf([...this.#radios, ...this.#primaries]);
    const old = this.#bounds ?? needed;
    const corners = ({ west, south, east, north }) => [
      { x: west, y: south },
      { x: east, y: north },
    ];
    const grown = boundsOf([...corners(old), ...corners(needed)]);
    // The frame grows at once but shrinks only when it is far too big, so that it holds still.
    this.#bounds = sizeOf(grown) > 1.5 * sizeOf(needed) ? needed : grown;
    this.#canvas.setAttribute("aria-label", `Map of ${this.#radios.length} radios and ${zone.bands.length} primaries`);
  }

  draw(picked) {
    if (this.#bounds === null) {
      return;
    }
    const { context, width, height } = surface(this.#canvas);
    const { west, east, south, north } = this.#bounds;
    const pixelsPerMetre = Math.min(
      (width - 2 * MARGIN_PX) / Math.max(east - west, 1),
      (height - 3 * MARGIN_PX) / Math.max(north - south, 1),
    );
    this.#place = ({ x, y }) => [
      width / 2 + (x - (west + east) / 2) * pixelsPerMetre,
      (height - MARGIN_PX / 2) / 2 - (y - (south + north) / 2) * pixelsPerMetre,
    ];
    context.font = "11px system-ui, sans-serif";
    this.#drawRadios(context);
    this.#drawPrimaries(context);
    this.#drawPicked(context, picked);
    this.#drawScale(context, width, height, pixelsPerMetre);
  }

  #drawRadios(context) {
    const radius = Math.min(4, Math.max(0.8, 45 / Math.sqrt(this.#radios.length)));
    for (const radio of this.#radios) {
      const [x, y] = this.#place(radio);
      context.fillStyle = colourOf(radio);
      if (radius < 1.5) {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        context.beginPath();
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }

  #drawPrimaries(context) {
    const labelled = new Set();
    context.textAlign = "center";
    context.strokeStyle = colours.well;
    context.lineWidth = 3;
    for (const primary of this.#primaries) {
      const [x, y] = this.#place(primary);
      const triangle = new Path2D(`M${x} ${y - 6}l6 11h-12z`);
      context.fillStyle = primary.band.state === "vacated" ? colours.bad : colours.text;
      context.stroke(triangle);
      context.fill(triangle);
      const spot = `${primary.x},${primary.y}`;
      if (this.#primaries.length <= MAX_LABELS && !labelled.has(spot)) {
        labelled.add(spot);
        context.strokeText(primary.band.id, x, y + 17, 2 * MARGIN_PX);
        context.fillText(primary.band.id, x, y + 17, 2 * MARGIN_PX);
      }
    }
  }

  #drawPicked(context, picked) {
    const radio = this.#radios.find(({ id }) => id === picked);
    if (radio) {
      context.strokeStyle = colours.text;
      context.lineWidth = 2;
      context.beginPath();
      context.arc(...this.#place(radio), 8, 0, 2 * Math.PI);
      context.stroke();
    }
  }

  #drawScale(context, width, height, pixelsPerMetre) {
    const most = width / 4 / pixelsPerMetre;
    const decade = 10 ** Math.floor(Math.log10(most));
    const length = [5, 2, 1].map((step) => step * decade).find((metres) => metres <= most);
    context.fillStyle = colours.muted;
    context.textAlign = "left";
    if (this.#radios.length === 0) {
      context.fillText("No radio has given its position.", 8, height - 7);
    } else {
      context.fillRect(8, height - 11, length * pixelsPerMetre, 2);
      context.fillText(format.metres(length), 14 + length * pixelsPerMetre, height - 7);
    }
  }

  #nearest({ offsetX, offsetY }) {
    let nearest = null;
    let least = REACH_PX;
    for (const radio of this.#radios) {
      const [x, y] = this.#place(radio);
      const distance = Math.hypot(x - offsetX, y - offsetY);
      if (distance <= least) {
        [nearest, least] = [radio, distance];
      }
    }
    return nearest;
  }
}
