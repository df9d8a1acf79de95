// Throughput and solve time over the last few hundred epochs.

import { byId } from "./dom.js";
import * as format from "./format.js";
import { colours } from "./theme.js";
import uPlot from "./uplot.js";

const KEPT_EPOCHS = 300;
const HEIGHT_PX = 150;
const LEAST_SECONDS = 30;

class Chart {
  constructor(id, show, lines) {
    this.host = byId(id);
    this.keys = lines.map((line) => line.key);
    const axis = {
      stroke: () => colours.muted,
      font: "11px system-ui, sans-serif",
      grid: { stroke: () => colours.line, width: 1 },
      ticks: { show: false },
    };
    const clock = (seconds) => new Date(1000 * seconds).toLocaleTimeString("en-GB");
    const series = lines.map(({ label, colour, dash }) => ({
      label,
      dash,
      width: 1.75,
      points: { show: false },
      stroke: () => colours[colour],
      value(plot, value, line, index) {
        const shown = index === null ? plot.data[line].at(-1) : value;
        return typeof shown === "number" ? show(shown) : format.NONE;
      },
    }));
    const options = {
      width: 300,
      height: HEIGHT_PX,
      padding: [12, 22, 0, 0],
      cursor: { y: false, drag: { x: false } },
      scales: {
        x: {
          range: (plot, least, most) => (most === null ? [null, null] : [Math.min(least, most - LEAST_SECONDS), most]),
        },
        y: { range: (plot, least, most) => [0, most > 0 ? 1.08 * most : 1] },
      },
      axes: [
        { ...axis, size: 24, space: 80, values: (plot, ticks) => ticks.map(clock) },
        { ...axis, size: 72, values: (plot, ticks) => ticks.map(show) },
      ],
      series: [{}, ...series],
    };
    this.plot = new uPlot(options, [[], ...lines.map(() => [])], this.host);
  }

  draw(epochs) {
    const seconds = epochs.map((epoch) => Date.parse(epoch.time) / 1000);
    this.plot.setSize({ width: this.host.clientWidth, height: HEIGHT_PX });
    this.plot.setData([seconds, ...this.keys.map((key) => epochs.map((epoch) => epoch[key]))]);
    this.plot.setLegend({ idx: this.plot.cursor.idx ?? null });
  }
}

export class Charts {
  #epochs = [];
  #owner = "";
  #charts = [
    new Chart("throughput-chart", format.rate, [
      { key: "planned_bps", label: "planned", colour: "accent" },
      { key: "upper_bound_bps", label: "upper bound", colour: "muted", dash: [5, 4] },
    ]),
    new Chart("time-chart", format.millis, [
      { key: "solve_ms", label: "solver", colour: "good" },
      { key: "total_ms", label: "whole epoch", colour: "muted", dash: [5, 4] },
    ]),
  ];

  /** The last epoch held of this zone. Another zone or term starts afresh. */
  lastEpoch(zone) {
    const owner = `${zone.term} ${zone.id}`;
    if (owner !== this.#owner) {
      this.#epochs = [];
    }
    this.#owner = owner;
    return this.#epochs.at(-1)?.number ?? 0;
  }

  startAfresh() {
    this.#owner = "";
  }

  update(newEpochs) {
    this.#epochs = [...this.#epochs, ...newEpochs].slice(-KEPT_EPOCHS);
  }

  draw() {
    this.#charts.forEach((chart) => chart.draw(this.#epochs));
  }
}
