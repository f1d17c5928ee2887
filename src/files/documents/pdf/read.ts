// With its worker's code loaded, pdf.js runs in the calling thread.
import "pdfjs-dist/legacy/build/pdf.worker.mjs";
import { getDocument, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { InputError, inputError } from "../../faults.js";
import { LIMITS } from "../../limits.js";
import type { TextDocument } from "../document.js";
import { withSymbolsDecoded } from "../symbol-font.js";
import { blocksOf } from "./blocks.js";
import { formOf } from "./form.js";
import { linesOf, type Piece } from "./lines.js";

/** `isFormHead` tells the head of a form that the caller knows, by the texts of a line on the first page. */
export async function readPdf(
  bytes: Uint8Array,
  file: string,
  isFormHead: (texts: readonly string[]) => boolean = () => false,
): Promise<TextDocument & { readonly isForm: boolean }> {
  const pages = await readPages(bytes, file);
  const form = formOf(pages, isFormHead);
  return {
    blocks: form ?? blocksOf(pages.map(linesOf)),
    pictures: countPictures(bytes),
    objects: 0,
    isForm: form !== undefined,
  };
}

async function readPages(bytes: Uint8Array, file: string): Promise<Piece[][]> {
  // It takes the buffer away from its caller, and refuses Node's Buffer.
  const data = new Uint8Array(bytes);
  const loading = getDocument({ data, verbosity: 0, isEvalSupported: false, disableFontFace: true });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages > LIMITS.notePages)
      throw inputError(`Документ слишком велик: в нём больше ${LIMITS.notePages} страниц.`, { file });
    const pages: Piece[][] = [];
    for (let number = 1; number <= pdf.numPages; number++)
      pages.push(await piecesOf(await pdf.getPage(number)));
    return pages;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isLocked = (error as Error).name === "PasswordException";
    const cause = isLocked
      ? "закрыт паролем. Сохраните его без пароля"
      : "повреждён или загружен не до конца";
    throw inputError(`Документ PDF ${cause}.`, { file });
  } finally {
    await loading.destroy();
  }
}

/** The page's level text, in the order in which it was drawn. */
async function piecesOf(page: PDFPageProxy): Promise<Piece[]> {
  const view = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent({ disableNormalization: true });
  return items.flatMap((item): Piece[] => {
    if (!("str" in item) || item.str.trim() === "") return [];
    // Our own notes spell their layout out in unseen signs, for those who copy from them.
    if (item.width < 0.1 && /^[_^/()\s]+$/.test(item.str)) return [];
    const [a = 0, b = 0, c = 0, d = 0, x = 0, y = 0] = item.transform as number[];
    const [left = 0, baseline = 0] = view.convertToViewportPoint(x, y) as number[];
    const [aheadX = 0, aheadY = 0] = view.convertToViewportPoint(x + a, y + b) as number[];
    if (Math.abs(aheadY - baseline) > 0.1 * (aheadX - left)) return [];
    // An italic that is made by slanting is no taller for it.
    const size = Math.abs(a * d - b * c) / Math.hypot(a, b);
    // Word gives each letter of an equation twice.
    const text = withSymbolsDecoded(item.str).replace(/([\u{1d400}-\u{1d7ff}])\1/gu, "$1");
    return [{ text, left, right: left + item.width, baseline, size }];
  });
}

/** pdf.js would decode each picture to count it. Their headers are never compressed; a mask is no picture. */
function countPictures(bytes: Uint8Array): number {
  const source = new TextDecoder("latin1").decode(bytes);
  const count = (pattern: RegExp): number => source.match(pattern)?.length ?? 0;
  return Math.max(0, count(/\/Subtype\s*\/Image\b/g) - count(/\/SMask\s+\d+ \d+ R/g));
}
