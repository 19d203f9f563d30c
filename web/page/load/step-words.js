// A step of loading in the printed plan's words. Left and right are as seen from the door.
// `test/step-words.json` holds the two to the same words.

import { number } from "../text.js";

/** @import { Item, Load, Step } from "../api/types.js" */
/** @import { Catalog } from "./catalog.js" */

/** A block this near to a wall, as a share of the width, counts as against it. */
const NEAR = 0.004;
/** A side that is so many times another makes a piece flat, or long. */
const MARKEDLY = 1.5;
const MAX_BEARERS_NAMED = 3;

/** What the sides of each kind of container are called. */
const WORDS = {
  vehicle: { side: "wall", far: "far wall", floor: "floor" },
  carton: { side: "side", far: "back", floor: "bottom" },
  pallet: { side: "edge", far: "back edge", floor: "pallet" },
};

/**
 * @param {Load} load
 * @param {Catalog} catalog
 */
export function wordsFor(load, catalog) {
  if (catalog.noun(load) === "pallet") return WORDS.pallet;
  return catalog.container(load).outer_size ? WORDS.carton : WORDS.vehicle;
}

/**
 * @param {Step} step Of a load in three dimensions.
 * @param {Load} load
 * @param {Catalog} catalog
 */
export function describeStep(step, load, catalog) {
  const { size = [], axes = [] } = load.placements[step.first];
  const [deep, across, high] = step.grid;
  const counts = Object.entries({ across, high, deep }).flatMap(([way, amount]) =>
    amount > 1 ? `${amount} ${way}` : [],
  );
  const item = catalog.item(step.item);
  const [{ stop, stackable }, way] = [item, posture(size, axes, item)];
  const details = [
    place(step, load, catalog),
    turn(size, axes, way),
    way === "on its side" && `Piece height ${number(size[2], catalog.units.length)}`,
    stackable === false && "Nothing on top",
    stop && `Stop ${stop}`,
  ];
  return {
    how: `${way}${counts.length ? `: ${counts.join(", ")}` : ""}`,
    where: `${details.filter(Boolean).join(". ")}.`,
  };
}

/**
 * @param {number[]} size As it is placed.
 * @param {number[]} axes
 * @param {Item} item
 */
function posture([length, width, height], axes, item) {
  const { shape, rotation = "orthogonal", vertical_axes: mayPointUp = [0] } = item;
  if (shape === "cylinder") return axes[2] === 2 ? "standing" : "lying";
  // A book on its cover is not what a crew would call upright.
  const mayTip = rotation === "orthogonal" && mayPointUp.some((axis) => axis < 2);
  if (mayTip && MARKEDLY * height <= Math.min(length, width)) return "laid flat";
  if (axes[2] === 2 || height === item.size?.[2]) return "upright";
  return height >= MARKEDLY * Math.max(length, width) ? "on end" : "on its side";
}

/**
 * How a piece is turned about the vertical, if that can be seen.
 * @param {number[]} size
 * @param {number[]} axes
 * @param {string} way Its posture.
 */
function turn([length, width], axes, way) {
  if (way === "lying") return axes[0] === 2 ? "Lengthwise" : "Crosswise";
  return length !== width && `Long side ${length > width ? "lengthwise" : "across"}`;
}

/**
 * @param {Step} step
 * @param {Load} load
 * @param {Catalog} catalog
 */
function place(step, load, catalog) {
  const length = (/** @type {number} */ value) => number(Number(value.toPrecision(5)), catalog.units.length);
  const { side, far, floor } = wordsFor(load, catalog);
  const [[x, y, z], width] = [step.position, load.size?.[1] ?? 0];
  const [left, right] = [y, width - y - step.size[1]];
  const isNear = (/** @type {number} */ gap) => gap <= NEAR * width;
  const from = (/** @type {number} */ gap) => (isNear(gap) ? "against" : `${length(gap)} from`);
  const ground =
    z > 0
      ? `On ${bearersOf(step, load) || (catalog.container(load).obstacles ? "an obstacle" : "the load")}, ${length(z)} up`
      : `On the ${floor}`;
  const sideways = `${from(Math.min(left, right))} the ${left <= right ? "left" : "right"} ${side}`;
  return `${ground}, ${isNear(left) && isNear(right) ? "over the full width" : sideways}, ${from(x)} the ${far}`;
}

/**
 * The items whose tops a block stands on.
 * @param {Step} step
 * @param {Load} load
 */
function bearersOf({ first, position: corner, size: block }, { placements }) {
  const rounding = 1e-6 * block[2];
  const bearers = placements.slice(0, first).filter(({ position, size = [] }) => {
    const overlaps = (/** @type {number} */ axis) =>
      position[axis] + rounding < corner[axis] + block[axis] && corner[axis] + rounding < position[axis] + size[axis];
    return Math.abs(position[2] + size[2] - corner[2]) <= rounding && overlaps(0) && overlaps(1);
  });
  const names = [...new Set(bearers.map(({ item }) => item))];
  return names.length > MAX_BEARERS_NAMED ? "the load" : new Intl.ListFormat("en-GB").format(names);
}
