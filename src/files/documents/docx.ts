import { packageParts } from "../archive.js";
import { InputError, inputError } from "../faults.js";
import { LIMITS } from "../limits.js";
import { attribute, childAt, descendants, parseXml, type XmlElement } from "../xml.js";
import {
  type Block,
  type DocumentCell,
  type DocumentRow,
  joinScripts,
  scripted,
  spanned,
  type TextDocument,
  UNREAD,
} from "./document.js";
import { equationText } from "./equation.js";
import { fromSymbolFont, withSymbolsDecoded } from "./symbol-font.js";

const MOST_WORD_COLUMNS = 63;
/** In half-points. */
const LEAST_SHIFT = 5;
const LONGEST_SCRIPT = 4;
/** Deleted under tracked changes, or a second copy of a drawing for old readers. */
const UNSEEN = new Set(["w:del", "w:moveFrom", "mc:Fallback", "w:pPr"]);
const UNREAD_TAGS = [
  "w:(?:pStyle|rStyle|jc|ind|spacing|lang|sz|szCs|b|bCs|i|iCs|color|shd|keepNext|keepLines|noProof|proofErr)",
  "w:(?:tcW|vAlign|top|left|bottom|right|gridCol|cantSplit|fldChar|bookmarkStart|bookmarkEnd)",
  'w:rFonts(?![^>]*"Symbol")',
  "m:(?:lit|nor|sty)",
];
/** Most of a document's XML is looks. The parser goes a letter at a time, so it is spared what we never ask for. */
const LOOKS: readonly RegExp[] = [
  new RegExp(`<(?:${UNREAD_TAGS.join("|")})(?: [^<>]*)?/>`, "g"),
  / (?:xml:space|w:rsid\w*|w14:\w+Id)="\w*"(?=[^<>]*>)/g,
  /<([mw]:(?:r|p|tc|tr)Pr)><\/\1>|<w:instrText>[^<]*<\/w:instrText>/g,
];
/** A run with no looks left is only its text, which joins its neighbours'. */
const PLAIN_RUN = /<([mw]):r>(<\1:t>[^<]*<\/\1:t>|)<\/\1:r>/g;
const CHARACTERS: Readonly<Record<string, string>> = {
  "w:tab": "\t",
  "w:br": "\n",
  "w:cr": "\n",
  "w:noBreakHyphen": "-",
};

export function readDocx(bytes: Uint8Array, file: string): TextDocument {
  const [part] = packageParts(bytes, file, /^word\/document\d*\.xml$/).values();
  const reader = new BodyReader();
  const blocks = reader.blocks(documentRoot(new TextDecoder().decode(part), file));
  return { blocks, pictures: reader.pictures, objects: reader.objects };
}

function documentRoot(xml: string, file: string): XmlElement {
  if ((xml.match(/<\w/g)?.length ?? 0) > LIMITS.documentElements)
    throw inputError("Документ слишком велик: в нём сотни страниц.", { file });
  try {
    return parseXml(thinned(xml), file, LIMITS.documentElements);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw inputError("Документ повреждён. Откройте его в Word и сохраните заново.", { file });
  }
}

function thinned(xml: string): string {
  return LOOKS.reduce((text, looks) => text.replace(looks, ""), xml)
    .replace(PLAIN_RUN, "$2")
    .replace(/<\/([mw]:t)><\1>/g, "");
}

function setting(element: XmlElement | undefined, ...tags: string[]): string | undefined {
  const found = childAt(element, ...tags);
  return found && attribute(found, "w:val");
}

class BodyReader {
  pictures = 0;
  objects = 0;

  blocks(parent: XmlElement): Block[] {
    return parent.children.flatMap((element): Block[] => {
      if (element.tag === "w:p") return [{ type: "paragraph", text: joinScripts(this.inline(element)) }];
      if (element.tag === "w:tbl") return [{ type: "table", rows: this.rows(element) }];
      return UNSEEN.has(element.tag) ? [] : this.blocks(element);
    });
  }

  private rows(table: XmlElement): DocumentRow[] {
    let above: DocumentCell[] = [];
    const span = (written = "1"): number => Math.min(Number(written) || 0, MOST_WORD_COLUMNS);
    return descendants(table, "w:tr").map((row) => {
      const cells = spanned({ text: "" }, span(setting(row, "w:trPr", "w:gridBefore") ?? "0"));
      for (const cell of descendants(row, "w:tc")) {
        const merge = setting(cell, "w:tcPr", "w:vMerge");
        const first: DocumentCell =
          merge === undefined || merge === "restart"
            ? { text: this.flatText(cell) }
            : { text: above[cells.length]?.text ?? "", merged: "down" };
        cells.push(...spanned(first, span(setting(cell, "w:tcPr", "w:gridSpan"))));
      }
      above = cells;
      return { cells };
    });
  }

  private flatText(parent: XmlElement): string {
    const lines = this.blocks(parent).flatMap((block) =>
      block.type === "paragraph"
        ? block.text
        : block.rows.map(({ cells }) => cells.flatMap(({ text, merged }) => (merged ? [] : text)).join("\t")),
    );
    return lines.join("\n").trim();
  }

  private inline(element: XmlElement): string {
    if (UNSEEN.has(element.tag)) return "";
    if (element.tag === "w:r" || element.tag === "w:t") return this.run(element);
    if (element.tag.startsWith("m:oMath")) return equationText(element, (run) => this.run(run));
    return element.children.map((child) => this.inline(child)).join("");
  }

  private run(run: XmlElement): string {
    if (run.children.length === 0) return withSymbolsDecoded(this.content(run));
    const look = childAt(run, "w:rPr");
    const isOn = (tag: string): boolean => /^(|1|true|on)$/.test(setting(look, tag) ?? "off");
    if (isOn("w:vanish") || isOn("w:strike") || isOn("w:dstrike")) return "";
    const typed = run.children.map((child) => this.content(child)).join("");
    const isSymbolFont = childAt(look, "w:rFonts")?.attributes["w:ascii"] === "Symbol";
    const text = withSymbolsDecoded(isSymbolFont ? typed.replace(/[A-Za-z]/g, fromSymbolFont) : typed);
    const alignment = setting(look, "w:vertAlign");
    // A script may be shifted by hand; a picture is shifted only to sit on the line.
    const shift =
      text.length <= LONGEST_SCRIPT && !text.includes(UNREAD) ? Number(setting(look, "w:position")) : 0;
    if (alignment === "superscript" || shift >= LEAST_SHIFT) return scripted("^", text);
    return alignment === "subscript" || shift <= -LEAST_SHIFT ? scripted("_", text) : text;
  }

  private content(element: XmlElement): string {
    switch (element.tag) {
      case "w:t":
      case "m:t":
        return element.text;
      case "w:sym":
        return fromSymbolFont(String.fromCharCode(parseInt(attribute(element, "w:char"), 16)));
      case "w:object":
        this.objects++;
        return UNREAD;
      case "mc:AlternateContent":
        return this.drawing(childAt(element, "mc:Choice") ?? element);
      case "w:drawing":
      case "w:pict":
        return this.drawing(element);
      default:
        return CHARACTERS[element.tag] ?? "";
    }
  }

  /** Title pages are often laid out in text boxes. A group of shapes is a diagram, whose labels mean nothing out of it. */
  private drawing(element: XmlElement): string {
    const has = (...tags: string[]): boolean => tags.some((tag) => descendants(element, tag).length > 0);
    if (has("a:blip", "v:imagedata", "c:chart", "wpg:wgp", "wpc:wpc", "v:group")) {
      this.pictures++;
      return UNREAD;
    }
    return descendants(element, "w:txbxContent")
      .map((box) => `\n${this.flatText(box)}\n`)
      .join("");
  }
}
