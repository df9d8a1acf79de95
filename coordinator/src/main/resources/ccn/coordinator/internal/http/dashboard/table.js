// The table of radios. The coordinator searches and pages, so it costs the same however many there are.

import { get } from "./api.js";
import { byId, element, setChildren, setChip, setText } from "./dom.js";
import * as format from "./format.js";

const PAGE_ROWS = 25;
const TYPING_MS = 150;

function cellsOf({ request, grant, refusal, cause }) {
  const why = refusal?.reason ?? cause;
  return [
    request && format.hertz(request.bandwidth_hz),
    grant?.band,
    grant && format.range(grant.low_hz, grant.high_hz),
    grant && format.rate(grant.throughput_bps),
    why && format.words(why),
  ];
}

class Row {
  #state = element("span", "chip");
  #cells = Array.from({ length: 5 }, () => element("td", ""));

  constructor(id, onPick) {
    this.button = Object.assign(element("button", "id", id), { type: "button", title: id });
    this.root = element("tr", "", element("td", "", this.button), element("td", "", this.#state), ...this.#cells);
    this.root.addEventListener("click", () => onPick(id));
  }

  show(radio) {
    setChip(this.#state, radio.state, radio.state);
    cellsOf(radio).forEach((text, column) => setText(this.#cells[column], text ?? format.NONE));
  }
}

export class RadioTable {
  #rows = new Map();
  /** The `after` of each page up to the one shown. */
  #trail = [""];
  #next = null;
  #asked = 0;
  #onPick;

  constructor(onPick, onChange) {
    this.#onPick = onPick;
    let typing;
    const filter = () => {
      this.rewind();
      clearTimeout(typing);
      typing = setTimeout(onChange, TYPING_MS);
    };
    byId("search").addEventListener("input", filter);
    byId("state").addEventListener("change", filter);
    byId("next").addEventListener("click", () => {
      if (this.#next !== null) {
        this.#trail.push(this.#next);
        this.#next = null;
        onChange();
      }
    });
    byId("previous").addEventListener("click", () => {
      if (this.#trail.length > 1) {
        this.#trail.pop();
        onChange();
      }
    });
    byId("rows").addEventListener("keydown", (event) => {
      const row = event.target.closest("tr");
      const neighbour = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
      if (neighbour) {
        event.preventDefault();
        neighbour.querySelector("button").focus();
      }
    });
  }

  rewind() {
    this.#trail = [""];
    this.#next = null;
    this.#asked++;
  }

  async refresh(zone) {
    const turn = ++this.#asked;
    const filter = { search: byId("search").value.trim(), state: byId("state").value };
    const page = await get(["zones", zone, "radios"], { ...filter, after: this.#trail.at(-1), limit: PAGE_ROWS });
    if (turn !== this.#asked) {
      return;
    }
    if (page.radios.length === 0 && this.#trail.length > 1) {
      this.#trail.pop();
      await this.refresh(zone);
    } else {
      this.#show(page, Boolean(filter.search || filter.state));
    }
  }

  #show({ radios, total, offset, next }, filtered) {
    this.#rows = new Map(radios.map(({ id }) => [id, this.#rows.get(id) ?? new Row(id, this.#onPick)]));
    radios.forEach((radio) => this.#rows.get(radio.id).show(radio));
    setChildren(
      byId("rows"),
      [...this.#rows.values()].map((row) => row.root),
    );
    this.#next = next;
    // Not `disabled`, which would throw the focus out of the button that was just pressed.
    byId("next").setAttribute("aria-disabled", next === null);
    byId("previous").setAttribute("aria-disabled", this.#trail.length === 1);
    const empty = filtered ? "No radio matches." : "No radios yet. To try some: ccn sim --connect 127.0.0.1:7420";
    const shown = `${format.count(offset + 1)}–${format.count(offset + radios.length)} of ${format.count(total)}`;
    setText(byId("count"), total === 0 ? empty : shown);
  }

  draw(picked) {
    this.#rows.forEach((row, id) => row.button.setAttribute("aria-pressed", id === picked));
  }
}
