// A result's warnings, and the pieces that they name.

import { button, find, html } from "../dom.js";
import { RowList } from "../row-list.js";
import { number } from "../text.js";

/** @import { Load, NamedPiece, Result, Solution } from "../api/types.js" */
/** @import { Catalog } from "../load/catalog.js" */
/** @typedef {{ load: Load, index: number }} Piece */
/** @typedef {Piece & { mention: string, name: string }} Link */
/**
 * `parts` is the warning's text with the pieces in their places. `note` is what is said at each piece.
 * @typedef {{ code: string, parts: (string | Link)[], pieces: Piece[], note: string }} Finding
 */

const NOTES = new Map([
  ["low_support", "Less than half of its base is supported."],
  ["unstable", "It could tip."],
  ["heavy_on_light", "A heavy piece rests on a much lighter one here."],
  ["off_center", "It pulls the load's centre of mass off centre."],
  ["needs_chocks", "It can roll, and needs chocks."],
]);

/** The planner's words for the fields that warnings recommend. */
const RULE_NAMES = [
  ["constraints.max_weight_ratio", "the rule “Heavy on light”"],
  ["constraints.balance", "the rules “Off centre”"],
];

/**
 * @param {Result} result
 * @param {Catalog} catalog
 * @returns {Finding[]}
 */
export function findingsOf({ warnings, pareto, solution }, catalog) {
  const { containers, inner = [] } = solution;
  const lying = (/** @type {Load} */ load) =>
    load.placements.flatMap(({ item, axes }, index) =>
      catalog.isDrum(item) && axes?.[2] !== 2 ? { load, index } : [],
    );
  return warnings.map(({ code, detail, pieces = [], point }) => {
    // Whichever point of the front is fetched, its warnings are the same.
    const isOfThisLayout = point === undefined || pareto[point].h === containers[0].load_height?.h;
    const links = isOfThisLayout ? pieces.map((piece) => linkTo(piece, solution)) : [];
    const text = links.reduce(withLink, [detail]);
    return {
      code,
      parts: text.map((part) => (typeof part === "string" ? inPlannersWords(part) : part)),
      pieces: code === "needs_chocks" ? [...containers, ...inner].flatMap(lying) : links,
      note: NOTES.get(code) ?? "A warning names this piece.",
    };
  });
}

/**
 * The server counts from 0, and the page from 1.
 * @param {NamedPiece} piece
 * @param {Solution} solution
 * @returns {Link}
 */
function linkTo({ item, inner: isInner, container, placement, mention }, { containers, inner = [] }) {
  const load = (isInner ? inner : containers)[container];
  const where = load.label ?? (containers.length > 1 ? `container ${number(container + 1)}` : "");
  return {
    load,
    index: placement,
    mention,
    name: `${item} (piece ${number(placement + 1)}${where && ` of ${where}`})`,
  };
}

/**
 * @param {Finding["parts"]} parts
 * @param {Link} link Takes the place of each mention of its piece.
 */
function withLink(parts, link) {
  return parts.flatMap((part) =>
    typeof part === "string" ? part.split(link.mention).flatMap((text, at) => (at ? [link, text] : [text])) : [part],
  );
}

/** @param {string} text */
function inPlannersWords(text) {
  return RULE_NAMES.reduce((rest, [field, name]) => rest.replace(field, name), text);
}

export class Warnings {
  /**
   * @param {HTMLElement} root
   * @param {(piece: Piece) => void} showPiece
   * @param {HTMLElement} leftOut The card that says why pieces were left out.
   */
  constructor(root, showPiece, leftOut) {
    this.leftOut = leftOut;
    this.root = root;
    this.list = new RowList(find(root, "ul", HTMLElement));
    this.showPiece = showPiece;
  }

  /** @param {Finding[]} findings */
  show(findings) {
    this.root.hidden = !findings.length;
    const rows = findings.map(({ code, parts }, row) => {
      const nodes = parts.map((part, position) => {
        if (typeof part === "string") return part;
        return button({ class: "link", "data-key": `${row} ${position}` }, () => this.showPiece(part), part.name);
      });
      const seeWhy = () => this.leftOut.scrollIntoView({ block: "center" });
      if (code === "items_left_out") nodes.push(" ", button({ class: "link", "data-key": row }, seeWhy, "See why"));
      return html("li", { class: "notice" }, ...nodes);
    });
    this.list.show(rows);
  }
}
