// Scores rows with a model from `logitbandit export`. It needs Node 18 or later, and nothing else.
// docs/export.md defines the format, and the sections below follow that page's.
//
// As a command, with a JSON object a line in and a number a line out:
//
//     node scorer.mjs shop.json < rows.jsonl
//
// As a module:
//
//     import { Scorer } from "./scorer.mjs";
//     const scorer = new Scorer(JSON.parse(readFileSync("shop.json", "utf8")));
//     scorer.score({ item: "hat", device: "phone", age: 25 }); // the expected reward
//     scorer.rank({ device: "phone", age: 25 }); // [{ item, estimate }, ...], the best first

import { once } from "node:events";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";

const FORMAT = "logitbandit-export";
const VERSION = 1;

export class Scorer {
  #model;

  /** Takes the parsed export. Throws if it is not one that this scorer understands in full. */
  constructor(model) {
    checkVersion(model);
    const inputs = model.inputs.map((input, index) => prepareInput(input, index === model.item));
    this.#model = { ...model, inputs };
  }

  /** The expected reward of a row, which describes a visitor and an item. Throws if it is bad. */
  score(row) {
    checkRow(row);
    const readings = readInputs(this.#model, row);
    return estimate(this.#model, addTerms(this.#model, readings), readings);
  }

  /**
   * An `{ item, estimate }` for each item that is not retired, the best first.
   * Always showing the first never explores: see "What an export cannot do" in docs/export.md.
   */
  rank(visitor) {
    checkRow(visitor);
    const { inputs, item, items } = this.#model;
    if (item === null) throw new Error("the model has no items to rank");
    const { column } = inputs[item];
    return items
      .filter(({ retired }) => !retired)
      .map(({ name }) => ({ item: name, estimate: this.score({ ...visitor, [column]: name }) }))
      .sort((a, b) => b.estimate - a.estimate);
  }
}

// ---- Helpers ----

const clip = (x, low, high) => Math.min(Math.max(x, low), high);
const sum = (numbers) => numbers.reduce((total, x) => total + x, 0);
const show = (value) => inspect(value, { breakLength: Infinity, maxStringLength: 80 });

function refuse(expected, found) {
  throw new Error(`expected ${expected}, but found ${show(found)}`);
}

/** Runs `action`, and adds to any error where it arose. */
function within(place, action) {
  try {
    return action();
  } catch (cause) {
    throw new Error(`${place}: ${cause.message}`, { cause });
  }
}

// ---- Step 1: inputs ----

function checkRow(row) {
  if (typeof row !== "object" || row === null || Array.isArray(row)) {
    refuse("an object with a key for each column", row);
  }
}

/** Labels can be any text, such as "__proto__", so they go in Maps and not in objects. */
function prepareInput(input, isItem) {
  return {
    ...input,
    isItem,
    positions: new Map(input.labels?.map((label, position) => [label, position])),
    aliases: new Map(input.aliases),
  };
}

/** Goes in order, because a default looks at the reading of an earlier input. */
function readInputs(model, row) {
  const readings = [];
  for (const input of model.inputs) {
    readings.push(within(`column "${input.column}"`, () => readInput(input, row, readings)));
  }
  return readings;
}

function readInput(input, row, readings) {
  const has = (key) => Object.hasOwn(row, key);
  if (has(input.column)) {
    const cell = row[input.column];
    // A null overrides an item's attribute, but leaves its value or cost in force.
    if (cell !== null || input.kind !== "money") return READERS[input.kind](input, cell);
  } else if (input.parts?.length > 0 && input.parts.every(has)) {
    return readText(input, joinParts(input.parts.map((part) => row[part])));
  } else if (input.required) {
    throw new Error("the row lacks this key");
  }
  if (input.default !== null) return lookUp(input.default, readings);
  return READERS[input.kind](input, null);
}

function lookUp({ input, values }, readings) {
  const [position] = readings[input];
  return values[position];
}

/** For each kind of input, the function from a cell to its reading. */
const READERS = {
  label: (input, cell) => readText(input, textOf(cell)),

  tags(input, cell) {
    if (cell === null) return [];
    if (!Array.isArray(cell)) refuse("a list of tags", cell);
    const found = cell.filter((tag) => tag !== null).map((tag) => positionOf(input, textOf(tag)));
    return [...new Set(found)].filter((position) => position !== undefined);
  },

  number: ({ low, high }, cell) => readNumber(typeof cell === "boolean" ? +cell : cell, low, high),

  vector({ low, high }, cell) {
    if (cell === null || (Array.isArray(cell) && cell.length === 0)) return low.map(() => null);
    if (!Array.isArray(cell) || cell.length !== low.length) {
      refuse(`a list of ${low.length} numbers`, cell);
    }
    return low.map((_, k) => readNumber(cell[k], low[k], high[k]));
  },

  slot({ first, last }, cell) {
    if (cell === null) return [0];
    if (!Number.isInteger(cell) || cell < first) refuse(`a whole number, at least ${first}`, cell);
    return [Math.min(cell, last) - first];
  },

  time({ dated, now, step }, cell) {
    if (cell === null) return null;
    if (!dated && !Number.isFinite(cell)) refuse("a number in the log's own units of time", cell);
    const t = dated ? secondsOf(cell) : cell;
    return now + step * Math.ceil((t - now) / step);
  },

  money(_, cell) {
    if (cell === null) return null;
    if (!Number.isFinite(cell) || cell < 0) refuse("a number, at least 0", cell);
    return cell;
  },
};

function readNumber(cell, low, high) {
  if (cell === null) return null;
  if (!Number.isFinite(cell)) refuse("a number", cell);
  return clip(cell, low, high);
}

// ---- Labels ----

function readText(input, text) {
  if (input.isItem && text === "") throw new Error("the item's name is empty");
  return [positionOf(input, text) ?? input.labels.length];
}

function positionOf({ positions, aliases }, text) {
  return positions.get(text) ?? aliases.get(text.toLowerCase());
}

function textOf(cell) {
  if (cell === null) return "";
  if (typeof cell === "boolean") return String(cell);
  if (Number.isFinite(cell)) return textOfNumber(cell);
  if (typeof cell !== "string") refuse("a string, a number or a boolean", cell);
  const text = unpad(cell.normalize("NFC").replaceAll("\u00a0", " "));
  return text.replace(/^(-?[0-9]+)[.,]00?$/, "$1");
}

/** Not trim(), which removes more, nor a pattern, which is slow on a long run of spaces. */
function unpad(text) {
  const padding = " \t\r\n";
  let [start, end] = [0, text.length];
  while (start < end && padding.includes(text[start])) start++;
  while (start < end && padding.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

function textOfNumber(number) {
  const text = String(number);
  if (Number.isSafeInteger(number)) return text;
  // Languages spell the other numbers differently, and a long id has already lost digits.
  if (Number.isInteger(number) || Math.abs(number) < 0.0001 || text.length > 11) {
    throw new Error(`${text} is too long or too small for a label: send it as a string`);
  }
  return text;
}

/** The name of an item of several columns. */
function joinParts(cells) {
  const texts = cells.map(textOf);
  if (texts.every((text) => text === "")) return "";
  return texts.map((text) => (/^$|^"|(^| )\+( |$)/.test(text) ? quote(text) : text)).join(" + ");
}

function quote(text) {
  const escape = (character) => JSON.stringify(character).slice(1, -1);
  return `"${text.replace(/["\\\x00-\x1f]/g, escape)}"`;
}

// ---- Times ----

const DATE = /(\d{4})-(\d\d)-(\d\d)/.source;
const CLOCK = /([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(\.\d{1,9})?)?/.source;
const ZONE = /Z|([+-])([01]\d|2[0-3]):([0-5]\d)/.source;
const ISO_8601 = new RegExp(`^${DATE}(?:[T ]${CLOCK}(?:${ZONE})?)?$`);

function secondsOf(cell) {
  if (typeof cell === "string") return parseTime(cell);
  if (typeof cell === "number" && cell > 5e8 && cell < 4e9) return cell;
  refuse("an ISO 8601 string, or seconds since 1970 between 5e8 and 4e9", cell);
}

/** Not Date.parse, which assumes the machine's zone and keeps only milliseconds. */
function parseTime(text) {
  const match = ISO_8601.exec(text);
  if (match === null) refuse("a time such as 2025-03-05T14:05:30Z", text);
  const fields = match.slice(1, 8).map((field) => Number(field ?? 0));
  const [year, month, day, hour, minute, second, fraction] = fields;
  const [sign, zoneHours = 0, zoneMinutes = 0] = match.slice(8);
  if (year < 1902 || year > 2199) refuse("a year from 1902 to 2199", text);
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  // Date.UTC takes 30 February for a day in March.
  if (date.getUTCMonth() !== month - 1) refuse("a date that exists", text);
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60);
  return date.getTime() / 1000 - offset + fraction;
}

// ---- Step 2: factors ----

/** A vector is a list of [position, value], without the entries that are always 0. */
function vectorOf(factor, readings) {
  const origin = factor.origins ? lookUp(factor.origins, readings) : 0;
  if (origin === null) return [];
  return FACTORS[factor.kind](factor, readings[factor.input], origin);
}

/** For each kind of factor, the function from a reading to its vector. */
const FACTORS = {
  indicators: (_, x) => x.map((position) => [position, 1]),

  line: ({ centre }, x, origin) => (x === null ? [] : [[0, x - origin - centre]]),

  lines: ({ centres }, x) => x.flatMap((xk, k) => (xk === null ? [] : [[k, xk - centres[k]]])),

  missing: (_, x) => (x === null ? [[0, 1]] : []),

  steps({ ends }, x) {
    const k = x === null ? -1 : ends.findIndex((end) => x <= end);
    return k === -1 ? [] : [[k, 1]];
  },

  // Keep this order of operations: the rounding to `divisions` can turn on the last bit.
  curve({ knots, fill, period, divisions }, reading, origin) {
    let x = (reading ?? fill) - origin;
    if (period !== null) x -= period * Math.floor((x - knots[0]) / period);
    x = clip(x, knots[0], knots.at(-1));
    let k = knots.length - 2;
    while (knots[k] > x) k--;
    let share = (x - knots[k]) / (knots[k + 1] - knots[k]);
    if (divisions !== null) share = Math.floor(share * divisions + 0.5) / divisions;
    return [[k, 1 - share], [k + 1, share]];
  },
};

// ---- Step 3: terms ----

function addTerms({ terms, outcomes, amounts }, readings) {
  const scores = new Array(outcomes.length - 1 + (amounts ? 1 : 0)).fill(0);
  for (const { factors, weights } of terms) {
    const vectors = factors.map((factor) => vectorOf(factor, readings));
    for (const s of scores.keys()) scores[s] += multiply(weights[s], vectors);
  }
  return scores;
}

/** The weights are nested one level deep for each vector, so with no vector they are a number. */
function multiply(weights, [vector, ...others]) {
  if (vector === undefined) return weights;
  return sum(vector.map(([position, value]) => value * multiply(weights[position], others)));
}

// ---- Step 4: the estimate ----

function estimate({ outcomes, amounts, value, cost }, scores, readings) {
  const z = [0, ...scores.slice(0, outcomes.length - 1)];
  const largest = Math.max(...z); // Subtracted so that exp cannot overflow.
  const e = z.map((score) => Math.exp(score - largest));
  const total = sum(e);
  let reward = sum(outcomes.map((outcome, k) => (e[k] / total) * outcome.reward));
  if (amounts) reward *= Math.exp(scores.at(-1));
  const money = (input) => (input === null ? null : readings[input]);
  const result = reward * (money(value) ?? 1) - (money(cost) ?? 0);
  if (!Number.isFinite(result)) refuse("a finite estimate", result);
  return result;
}

// ---- Versions ----

/** Skipping an unknown part would make every estimate wrong, with no sign of it. */
function checkVersion(model) {
  if (model?.format !== FORMAT) throw new Error(`not an export: its format is not "${FORMAT}"`);
  if (model.version !== VERSION) refuse(`an export of version ${VERSION}`, model.version);
  for (const key of ["inputs", "terms", "outcomes", "items"]) {
    if (!Array.isArray(model[key])) refuse(`a list under "${key}"`, model[key]);
  }
  for (const { kind } of model.inputs) {
    if (!Object.hasOwn(READERS, kind)) throw new Error(`unknown kind of input ${show(kind)}`);
  }
  for (const { kind } of model.terms.flatMap((term) => term.factors)) {
    if (!Object.hasOwn(FACTORS, kind)) throw new Error(`unknown kind of factor ${show(kind)}`);
  }
}

// ---- The command ----

// It is fatal because bytes of another encoding would silently become unknown labels.
// It also drops a byte order mark.
const UTF8 = new TextDecoder("utf-8", { fatal: true });

function load(path) {
  const bytes = readFileSync(path);
  let model;
  try {
    model = JSON.parse(UTF8.decode(bytes));
  } catch (cause) {
    throw new Error("not JSON: give the file that `logitbandit export` wrote", { cause });
  }
  return new Scorer(model);
}

/** Not readline, which hides bad bytes, and in some releases ends a line at U+2028 too. */
async function* linesOf(stream) {
  let pieces = [];
  for await (let chunk of stream) {
    for (let end; (end = chunk.indexOf("\n")) !== -1; chunk = chunk.subarray(end + 1)) {
      yield Buffer.concat([...pieces, chunk.subarray(0, end)]);
      pieces = [];
    }
    pieces.push(chunk);
  }
  yield Buffer.concat(pieces);
}

function scoreLine(scorer, bytes) {
  const line = UTF8.decode(bytes);
  return line.trim() === "" ? "" : `${scorer.score(JSON.parse(line))}\n`;
}

async function main(args) {
  if (args.length !== 1 || args[0].startsWith("-")) {
    throw new Error("usage: node scorer.mjs EXPORT.json < ROWS.jsonl");
  }
  const scorer = within(args[0], () => load(args[0]));
  process.stdout.on("error", (error) => {
    if (error.code !== "EPIPE") fail(error); // A reader such as `head` may stop early.
    process.exit();
  });
  let number = 0;
  for await (const bytes of linesOf(process.stdin)) {
    const output = within(`line ${++number}`, () => scoreLine(scorer, bytes));
    if (output !== "" && !process.stdout.write(output)) await once(process.stdout, "drain");
  }
}

function fail(error) {
  console.error(`scorer: ${error.message}`);
  process.exitCode = 1; // Not exit(), which could cut off the numbers already written.
}

/** False when imported. Compares real paths, since the command may be a symbolic link. */
function isCommand() {
  const script = process.argv[1];
  if (script === undefined || !existsSync(script)) return false;
  return realpathSync(script) === realpathSync(fileURLToPath(import.meta.url));
}

if (isCommand()) main(process.argv.slice(2)).catch(fail);
