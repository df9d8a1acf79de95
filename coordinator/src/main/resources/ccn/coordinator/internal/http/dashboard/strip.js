// One band's canvas: its grants now, and under them a waterfall with a line for each second.

import { surface } from "./dom.js";
import * as format from "./format.js";
import { colours } from "./theme.js";

const HISTORY_SECONDS = 30;
const HISTORY_COLUMNS = 1024;
const NOW_SHARE = 0.42;
// Mid-tones, which serve both themes. Amber and red are kept for trouble.
const GRANT_COLOURS = ["#3f7fe0", "#1c9c93", "#7a68dd", "#2b96c4", "#5470d6", "#3a9a6c", "#9a63c9"];

function colourOf(radio) {
  if (radio.state === "stuck") {
    return colours.bad;
  }
  if (radio.state === "stopping" || radio.state === "unreachable") {
    return colours.warn;
  }
  let hash = 0;
  for (let i = 0; i < radio.id.length; i++) {
    hash = (hash * 31 + radio.id.charCodeAt(i)) >>> 0;
  }
  return GRANT_COLOURS[hash % GRANT_COLOURS.length];
}

export class Strip {
  canvas = document.createElement("canvas");
  #history = Object.assign(document.createElement("canvas"), { width: HISTORY_COLUMNS, height: HISTORY_SECONDS });
  #lastSecond;
  #band;
  #holders = [];

  constructor(onPick) {
    this.canvas.setAttribute("role", "img");
    this.canvas.addEventListener("click", (event) => onPick(this.#holderAt(event)?.id ?? null));
    this.canvas.addEventListener("mousemove", (event) => {
      const holder = this.#holderAt(event);
      this.canvas.title = holder ? `${holder.id}\n${format.range(holder.lowHz, holder.highHz)}` : "";
      this.canvas.style.cursor = holder ? "pointer" : "";
    });
  }

  update(band, holders, second) {
    this.#band = band;
    this.#holders = holders;
    this.canvas.setAttribute("aria-label", `${holders.length} grants in ${band.id}`);
    // One look a second may fall either side of a second's edge. A longer wait leaves a gap: nothing was seen then.
    const elapsed = Math.min(HISTORY_SECONDS, Math.max(0, second - (this.#lastSecond ?? second)));
    const rows = elapsed > 0 && elapsed <= 6 ? elapsed : 1;
    this.#lastSecond = second;
    const context = this.#history.getContext("2d");
    context.globalCompositeOperation = "copy";
    context.drawImage(this.#history, 0, elapsed);
    context.globalCompositeOperation = "source-over";
    context.clearRect(0, 0, HISTORY_COLUMNS, rows);
    this.#paint(context, HISTORY_COLUMNS, rows);
  }

  draw(picked) {
    const { context, width, height } = surface(this.canvas);
    const nowHeight = Math.round(height * NOW_SHARE);
    this.#paint(context, width, nowHeight);
    context.globalAlpha = 0.55;
    context.drawImage(this.#history, 0, nowHeight + 2, width, height - nowHeight - 2);
    context.globalAlpha = 1;
    this.#hatchSensingWindow(context, width, height);
    context.font = "11px system-ui, sans-serif";
    context.textBaseline = "middle";
    context.textAlign = "center";
    for (const holder of this.#holders) {
      const [left, span] = this.#extent(holder, width);
      if (span > 24 && context.measureText(holder.id).width < span - 6) {
        context.fillStyle = "#fff";
        context.fillText(holder.id, left + span / 2, nowHeight / 2 + 1);
      }
      if (holder.id === picked) {
        context.strokeStyle = colours.text;
        context.lineWidth = 2;
        context.strokeRect(left, 1, span, height - 2);
      }
    }
  }

  #paint(context, width, height) {
    if (this.#band.state !== "open") {
      context.globalAlpha = 0.4;
      context.fillStyle = this.#band.state === "vacated" ? colours.bad : colours.faint;
      context.fillRect(0, 0, width, height);
      context.globalAlpha = 1;
    }
    for (const holder of this.#holders) {
      const [left, span] = this.#extent(holder, width);
      context.fillStyle = colourOf(holder);
      context.fillRect(left, 0, span > 4 ? span - 1 : span, height);
    }
  }

  #hatchSensingWindow(context, width, height) {
    const window = this.#band.sensing_window;
    if (window !== null) {
      const [left, span] = this.#extent({ lowHz: window.low_hz, highHz: window.high_hz }, width);
      context.fillStyle = colours.faint;
      for (let top = 2; top < height; top += 4) {
        context.fillRect(left, top, span, 1);
      }
    }
  }

  #extent(holder, width) {
    const perHz = width / (this.#band.high_hz - this.#band.low_hz);
    return [(holder.lowHz - this.#band.low_hz) * perHz, Math.max(1, (holder.highHz - holder.lowHz) * perHz)];
  }

  #holderAt({ offsetX }) {
    return this.#holders.find((holder) => {
      const [left, span] = this.#extent(holder, this.canvas.clientWidth);
      return offsetX >= left && offsetX <= left + span;
    });
  }
}
