// Numbers with their units.

export const NONE = "–";

const PREFIXES = ["", "k", "M", "G", "T"];

const thousands = (value) => Math.min(PREFIXES.length - 1, Math.max(0, Math.floor(Math.log10(Math.abs(value)) / 3)));
const scaled = (value, power, digits) => Number((value / 1000 ** power).toPrecision(digits));

function prefixed(value, unit, digits) {
  const power = thousands(Number(value.toPrecision(digits)));
  return `${scaled(value, power, digits)} ${PREFIXES[power]}${unit}`;
}

export const count = (value) => value.toLocaleString("en");
export const hertz = (value) => prefixed(value, "Hz", 4);
export const rate = (value) => prefixed(value, "bit/s", 3);
export const metres = (value) => (value < 1000 ? `${scaled(value, 0, 3)} m` : `${scaled(value, 1, 3)} km`);
export const millis = (value) => (value < 1000 ? `${scaled(value, 0, 2)} ms` : `${scaled(value, 1, 3)} s`);
export const percent = (share) => `${Number((100 * share).toFixed(1))}%`;
export const words = (constant) => constant.replace("primary_present", "primary on").replaceAll("_", " ");
export const signed = (value, decimals) => value.toFixed(decimals).replace("-", "−");
export const power = (mw) => (mw > 0 ? `${signed(10 * Math.log10(mw), 1)} dBm` : "0 mW");

export function range(lowHz, highHz) {
  const power = Math.min(2, thousands(highHz));
  const decimals = highHz - lowHz < 1000 ** power / 100 ? 6 : 3;
  const edge = (hz) => Number((hz / 1000 ** power).toFixed(decimals));
  return `${edge(lowHz)}–${edge(highHz)} ${PREFIXES[power]}Hz`;
}

export function hertzOf(usedHz, capacityHz) {
  return `${scaled(usedHz, thousands(capacityHz), 3)} of ${hertz(capacityHz)}`;
}

export function powerOf(usedMw, limitMw) {
  return `${usedMw > 0 ? signed(10 * Math.log10(usedMw), 1) : "none"} of ${power(limitMw)}`;
}

export function time(date) {
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString("en-GB", today ? { timeStyle: "medium" } : { dateStyle: "medium", timeStyle: "short" });
}
