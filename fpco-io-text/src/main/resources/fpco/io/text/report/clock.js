// Times as text, and the ticks of the time axis.
//
// A time may exceed 2^53, where a Number loses digits. So whatever is printed comes from a BigInt,
// and only positions, which count from the chart's first time, are Numbers.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const FIRST_MONDAY = 4 * DAY;
const WEEKDAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const grouped = (number) => number.toLocaleString("en-US");

/** The least of 1, 2, 5, 10, 20, 50... that is at least `least`. */
function roundStep(least) {
  for (let power = 1; ; power *= 10) {
    const factor = [1, 2, 5].find((candidate) => candidate * power >= least);
    if (factor) return factor * power;
  }
}

function dayText(millis) {
  const date = new Date(millis);
  return `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

/** The time of day, with as many fields as it takes to tell times `step` milliseconds apart. */
function timeOfDayText(millis, step) {
  const length = step < SECOND ? 12 : step < MINUTE ? 8 : 5;
  return new Date(millis).toISOString().split("T")[1].slice(0, length);
}

class Clock {
  constructor({ from, unit, unitMillis, wall }) {
    this.from = BigInt(from);
    this.unit = unit;
    this.unitMillis = unitMillis;
    // Wall-clock milliseconds are shifted by the origin's offset and then read as UTC, so that the
    // reader's own time zone plays no part.
    this.wall = wall;
  }

  position(time) {
    return Number(BigInt(time) - this.from);
  }

  duration(length) {
    return `${grouped(BigInt(length))} ${this.unit}`;
  }

  between(from, to) {
    return this.duration(BigInt(to) - BigInt(from));
  }

  /** The clock time if there is one, and otherwise the number. */
  moment(time) {
    const millis = this.#wallMillis(time);
    if (millis === null) return this.duration(time);
    return `${dayText(millis)} ${timeOfDayText(millis, this.wall.precision)}`;
  }

  /** The clock time and also the number that the schedule's files hold. */
  momentInFull(time) {
    const moment = this.moment(time);
    return this.#wallMillis(time) === null ? moment : `${moment} (${this.duration(time)})`;
  }

  timeAt(position) {
    return this.from + BigInt(Math.round(position));
  }

  /** Ticks as {position, label, day} for a view that is `width` pixels wide. */
  ticks(view, width) {
    return this.wall ? this.#wallTicks(view, width) : this.#numberTicks(view, width);
  }

  #wallMillis(time) {
    if (!this.wall) return null;
    const millis = Number(BigInt(this.wall.origin) + BigInt(time) * BigInt(this.unitMillis));
    return millis >= this.wall.earliest && millis <= this.wall.latest ? millis : null;
  }

  #numberTicks(view, width) {
    const room = 36 + 7 * grouped(this.timeAt(view.from + view.span)).length;
    const step = BigInt(roundStep((view.span * room) / width));
    const ticks = [];
    for (let time = (this.timeAt(view.from) / step) * step; ; time += step) {
      const position = this.position(time);
      if (position > view.from + view.span) return ticks;
      if (position >= view.from) ticks.push({ position, label: grouped(time) });
    }
  }

  #wallTicks(view, width) {
    const zero = this.#wallMillis(this.from);
    const first = zero + view.from * this.unitMillis;
    const length = view.span * this.unitMillis;
    const least = Math.max(this.unitMillis, (length * 112) / width);
    const step = this.wall.steps.find((size) => size >= least) ?? roundStep(least / (7 * DAY)) * 7 * DAY;
    const ticks = [];
    let shownDay;
    const start = Math.ceil((first - FIRST_MONDAY) / step) * step + FIRST_MONDAY;
    for (let millis = start; millis <= first + length; millis += step) {
      const position = (millis - zero) / this.unitMillis;
      const day = dayText(millis);
      ticks.push({ position, label: timeOfDayText(millis, step), day: day === shownDay ? null : day });
      shownDay = day;
    }
    return ticks;
  }
}
