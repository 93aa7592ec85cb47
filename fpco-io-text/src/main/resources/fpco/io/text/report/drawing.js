// Draws a scene: some lanes over a stretch of time. The screen and the printed pages both use it.
//
// Only what lies in the scene is looked at, shapes of one style share a path, and a pixel is filled
// once, so the cost of a drawing depends on its size and hardly on the schedule's.

const AXIS_HEIGHT = 38;
const RIGHT_MARGIN = 14;
const TWO_LINE_LANE = 40;
const ROOM_FOR_A_CUT_LABEL = 48;
const SVG_NAMESPACE = document.getElementById("patterns").namespaceURI;

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

function svgElement(name, attributes, ...children) {
  const element = document.createElementNS(SVG_NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;
const textWidth = (text) => ruler.measureText(text).width;

function shortened(text, room) {
  if (textWidth(text) <= room) return text;
  const letters = [...text].slice(0, Math.ceil(room / 3));
  while (letters.length > 1 && textWidth(`${letters.join("")}…`) > room) letters.pop();
  return `${letters.join("")}…`;
}

const box = (left, top, width, height) =>
  `M${left.toFixed(1)} ${top.toFixed(1)}h${width.toFixed(1)}v${height.toFixed(1)}h${(-width).toFixed(1)}z`;

class Drawing {
  #paths = new Map();
  #texts = [];

  /**
   * scene: {lanes, byMachine, view: {from, span}, width, height, gutter, laneHeight, scroll,
   *         clock, colourOf, highlight, cursor}
   */
  constructor(scene) {
    Object.assign(this, scene);
    this.plotWidth = Math.max(1, this.width - this.gutter - RIGHT_MARGIN);
    this.plotEdge = this.width - RIGHT_MARGIN + 6;
    this.scale = this.plotWidth / this.view.span;
    this.inset = Math.round(this.laneHeight * 0.14);
    this.barHeight = this.laneHeight - 2 * this.inset;
  }

  /** Far-off positions stop just outside the drawing, where path coordinates are still exact. */
  x(position) {
    return clamp(this.gutter + (position - this.view.from) * this.scale, -8, this.width + 8);
  }

  positionAt(x) {
    return this.view.from + (x - this.gutter) / this.scale;
  }

  top(laneIndex) {
    return AXIS_HEIGHT + laneIndex * this.laneHeight - this.scroll;
  }

  laneIndexAt(y) {
    return Math.floor((y - AXIS_HEIGHT + this.scroll) / this.laneHeight);
  }

  laneIndexOf(item) {
    return this.lanes.indexOf(this.byMachine ? item.machine : item.unit);
  }

  /** The indexes of the first and the last lane that show. */
  laneRange() {
    return [this.laneIndexAt(AXIS_HEIGHT), Math.min(this.lanes.length - 1, this.laneIndexAt(this.height - 1))];
  }

  elements() {
    const [first, last] = this.laneRange();
    const rows = [];
    for (let index = first; index <= last; index++) {
      rows.push({ lane: this.lanes[index], top: this.top(index), striped: index % 2 === 1 });
    }
    const ticks = this.clock.ticks(this.view, this.plotWidth);
    const layer = (name, draw) => {
      draw();
      return this.#takeLayer(name);
    };
    const eachRow = (name, draw) => layer(name, () => rows.forEach(draw));
    const isLit = (operation) => this.highlight.covers(operation);
    return [
      layer("grid", () => this.#grid(rows, ticks)),
      eachRow("marks", (row) => this.#marks(row)),
      eachRow(this.highlight ? "bars dimmed" : "bars", (row) => this.#bars(row, (it) => !this.highlight || !isLit(it))),
      layer("route", () => this.#route()),
      eachRow("bars lit", (row) => this.highlight && this.#bars(row, isLit)),
      eachRow("dues", (row) => this.#due(row)),
      layer("cursor", () => this.#cursor()),
      layer("names", () => this.#names(rows)),
      layer("axis", () => this.#axis(ticks)),
    ];
  }

  #takeLayer(name) {
    const layer = svgElement("g", { class: name });
    for (const [style, shapes] of this.#paths) layer.append(svgElement("path", { class: style, d: shapes.join("") }));
    for (const text of this.#texts) layer.append(text);
    this.#paths = new Map();
    this.#texts = [];
    return layer;
  }

  #shape(style, path) {
    if (!this.#paths.has(style)) this.#paths.set(style, []);
    this.#paths.get(style).push(path);
  }

  #text(style, x, y, ...content) {
    this.#texts.push(svgElement("text", { class: style, x: x.toFixed(1), y: y.toFixed(1) }, ...content));
  }

  #visible(track) {
    return track.within(this.view.from, this.view.from + this.view.span);
  }

  #grid(rows, ticks) {
    for (const { top, striped } of rows) if (striped) this.#shape("stripe", box(0, top, this.width, this.laneHeight));
    for (const tick of ticks) this.#shape("rule", box(Math.round(this.x(tick.position)), 0, 1, this.height));
  }

  #marks({ lane, top }) {
    for (const track of lane.marks) {
      let filledTo = -Infinity;
      for (const mark of this.#visible(track)) {
        const height = { changeover: this.barHeight * 0.4, previous: this.barHeight }[mark.kind] ?? this.laneHeight;
        for (const piece of mark.pieces ?? [mark]) {
          const [left, right] = [this.x(piece.from), this.x(piece.to)];
          if (right < filledTo + 0.5) continue;
          filledTo = Math.max(right, left + 0.5);
          this.#shape(mark.kind, box(left, top + (this.laneHeight - height) / 2, filledTo - left, height));
        }
      }
    }
  }

  #bars({ lane, top }, isWanted) {
    const barTop = top + this.inset;
    const middle = top + this.laneHeight / 2;
    let filledTo = -Infinity;
    for (const operation of this.#visible(lane.operations)) {
      if (!isWanted(operation)) continue;
      const [left, right] = [this.x(operation.from), this.x(operation.to)];
      const colour = this.colourOf(operation);
      if (operation.start === operation.end) {
        this.#shape(`instant ${colour}`, `M${left.toFixed(1)} ${middle - 6}l5 6l-5 6l-5 -6z`);
        continue;
      }
      if (right - left < 1 && Math.abs(right - filledTo) < 1) continue;
      filledTo = Math.max(right, left + 1);
      // Between narrow bars, a gap would look like idle time.
      const end = right - left > 8 ? right - 1 : filledTo;
      let widest = { left, width: 0 };
      for (const piece of operation.pieces ?? [operation]) {
        const pieceLeft = Math.max(this.gutter, this.x(piece.from));
        const width = Math.min(this.plotEdge, piece.to === operation.to ? end : this.x(piece.to)) - pieceLeft;
        if (width > 0) this.#shape(colour, box(pieceLeft, barTop, width, this.barHeight));
        if (width > widest.width) widest = { left: pieceLeft, width };
      }
      if (operation.pieces) this.#shape(colour, box(left, middle - 1, end - left, 2));
      if (operation.late) this.#shape("late", box(left, barTop + this.barHeight + 1, end - left, 2));
      if (widest.width > 16) this.#label(operation, `on-${colour}`, widest, middle);
    }
  }

  #label(operation, style, { left, width }, middle) {
    const { unit, name, machine, fixture } = operation;
    const fitting = (candidates) => candidates.find((text) => text && textWidth(text) * (11 / 12) + 4 <= width);
    const candidates = this.byMachine
      ? [`${unit.name} · ${name}`, unit.name, unit.product.name]
      : [`${name} · ${machine.name}`, machine.name];
    const label = fitting(candidates) ?? (width >= ROOM_FOR_A_CUT_LABEL && shortened(candidates.at(-1), width - 4));
    if (!label) return;
    const second = this.laneHeight >= TWO_LINE_LANE && fitting([fixture?.name]);
    this.#text(`label ${style}`, left + width / 2, middle + (second ? -2 : 4), label);
    if (second) this.#text(`label second ${style}`, left + width / 2, middle + 11, second);
  }

  #route() {
    if (!this.byMachine || !this.highlight?.unit) return;
    const steps = this.highlight.unit.operations.items;
    const point = (operation, position) =>
      `${this.x(position).toFixed(1)} ${this.top(this.laneIndexOf(operation)) + this.laneHeight / 2}`;
    for (let index = 1; index < steps.length; index++) {
      const [before, after] = [steps[index - 1], steps[index]];
      this.#shape("link", `M${point(before, before.to)}H${this.x(after.from).toFixed(1)}L${point(after, after.from)}`);
    }
  }

  #due({ lane, top }) {
    if (this.byMachine || lane.due === null) return;
    const x = this.x(lane.due).toFixed(1);
    this.#shape("due", `M${x} ${top}m-4 0h8l-3 5v${this.laneHeight - 6}h-2v${6 - this.laneHeight}z`);
  }

  #cursor() {
    const index = this.cursor ? this.laneIndexOf(this.cursor) : -1;
    if (index < 0) return;
    const left = this.x(this.cursor.from);
    const width = this.x(this.cursor.to) - left;
    this.#shape("ring", box(left - 2, this.top(index) + this.inset - 2, width + 3, this.barHeight + 4));
  }

  #names(rows) {
    this.#shape("paper", box(0, 0, this.gutter, this.height));
    this.#shape("paper", box(this.plotEdge, 0, RIGHT_MARGIN, this.height));
    for (const { lane, top } of rows) {
      const twoLines = this.laneHeight >= TWO_LINE_LANE && lane.note;
      const baseline = top + this.laneHeight / 2 + (twoLines ? -2 : 4);
      const room = this.gutter - 26;
      const title = svgElement("title", {}, lane.note ? `${lane.name}: ${lane.note}` : lane.name);
      this.#text(lane.lateBy ? "name overdue" : "name", 16, baseline, shortened(lane.name, room), title);
      if (twoLines) this.#text("note", 16, baseline + 14, shortened(lane.note, room * 1.1));
      if (lane.bottleneck) this.#shape("bottleneck", `M3 ${baseline - 9}l8 4.5l-8 4.5z`);
    }
  }

  #axis(ticks) {
    this.#shape("paper", box(0, 0, this.width, AXIS_HEIGHT));
    this.#shape("edge", box(this.gutter, AXIS_HEIGHT - 1, this.plotWidth, 1));
    if (!this.clock.wall) this.#text("note", 16, AXIS_HEIGHT - 24, `Time in ${this.clock.unit}`);
    for (const { position, label, day } of ticks) {
      const x = Math.round(this.x(position));
      const centred = (text) => clamp(x, textWidth(text) / 2, this.width - textWidth(text) / 2);
      this.#shape("edge", box(x, AXIS_HEIGHT - 5, 1, 4));
      this.#text("tick", centred(label), AXIS_HEIGHT - 9, label);
      // Moved in from the edge, a date could run into the one before it.
      if (day && centred(day) >= x) this.#text("tick day", centred(day), AXIS_HEIGHT - 24, day);
    }
  }
}
