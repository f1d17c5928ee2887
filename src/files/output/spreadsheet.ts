/** A number stays a number and a string stays text, whatever it starts with. */
export type SheetCell = string | number | undefined;
type Rows = readonly (readonly SheetCell[])[];

export interface Spreadsheet {
  readonly name: string;
  /** Above the head: a title, or fields to fill in. */
  readonly preamble?: Rows;
  readonly head: Rows;
  readonly body: Rows;
  /** In characters; a column with none is fitted to its cells. */
  readonly widths?: readonly (number | undefined)[];
  /** The column that a student fills in. It is formatted as text, or Excel would drop the zeros of 0,90. */
  readonly inputColumn?: number;
  /** The body holds paragraphs, which wrap within their cells. */
  readonly wrapped?: boolean;
}

const NARROWEST = 11;
const WIDEST = 70;
const FONT = { fontFamily: "Calibri", fontSize: 11 };
/** In points. */
const LINE_HEIGHT = 15;
/** The share of a line that bold words take up before they wrap. */
const FILL = 0.8;

/** As Russian Excel opens it by a double click: a byte-order mark, semicolons and decimal commas. */
export function toCsv({ preamble = [], head, body }: Spreadsheet): Uint8Array {
  const lines = [...preamble, ...head, ...body].map((row) => `${row.map(csvCell).join(";")}\r\n`);
  return new TextEncoder().encode(`\ufeff${lines.join("")}`);
}

function csvCell(cell: SheetCell = ""): string {
  if (typeof cell === "number") return String(cell).replace(".", ",");
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  return /[";,\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function toXlsx(sheets: readonly Spreadsheet[]): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import("write-excel-file/universal");
  const { unzipFiles, zipFiles } = await import("./zip.js");
  const blob = await writeWorkbook(sheets.map(worksheet), FONT).toBlob();
  // Packing it again takes the clock out of the bytes.
  const files = unzipFiles(new Uint8Array(await blob.arrayBuffer()));
  sheets.forEach(({ inputColumn }, at) => {
    const path = `xl/worksheets/sheet${at + 1}.xml`;
    if (inputColumn !== undefined) files.set(path, onePageWide(files.get(path)));
  });
  return zipFiles(files);
}

/** On paper and in a PDF, what is filled in stays beside its name. The library has no such setting. */
function onePageWide(sheet: Uint8Array | undefined): Uint8Array {
  const xml = new TextDecoder()
    .decode(sheet)
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace("</worksheet>", '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>$&');
  return new TextEncoder().encode(xml);
}

type Worksheet = import("write-excel-file/universal").Sheet<Blob>;

function worksheet({
  name,
  preamble = [],
  head,
  body,
  widths = [],
  inputColumn,
  wrapped,
}: Spreadsheet): Worksheet {
  const value = (cell: SheetCell): SheetCell =>
    typeof cell === "string" ? cell.replace(/[\p{Cc}\ufffe\uffff]/gu, " ") : cell;
  const headStyle = {
    fontWeight: "bold",
    wrap: true,
    alignVertical: "center",
    backgroundColor: "#eeeeee",
  } as const;
  const wrappedStyle = { wrap: true, alignVertical: "top" } as const;
  const inputStyle = { type: String, format: "@", backgroundColor: "#fffbe6", borderStyle: "hair" } as const;
  const fitted = (column: number): number =>
    body.reduce(
      (width, { [column]: cell }) => Math.max(width, typeof cell === "string" ? cell.length + 2 : 0),
      NARROWEST,
    );
  const width = (column: number): number => widths[column] ?? Math.min(fitted(column), WIDEST);
  // A spreadsheet doesn't always fit a row to its wrapped text on opening.
  const height = (row: readonly SheetCell[]): number =>
    LINE_HEIGHT *
    Math.max(1, ...row.map((cell = "", column) => Math.ceil(String(cell).length / (FILL * width(column)))));
  return {
    sheet: name,
    stickyRowsCount: preamble.length + head.length,
    stickyColumnsCount: 1,
    columns: (head[0] ?? []).map((_, column) => ({ width: width(column) })),
    data: [
      ...preamble.map((row) => row.map(value)),
      ...head.map((row) => {
        const style = { ...headStyle, height: height(row) };
        return row.map((cell) => ({ value: value(cell), ...style }));
      }),
      ...body.map((row) => {
        const style = wrapped && { ...wrappedStyle, height: height(row) };
        return row.map((cell, column) => {
          const align: "center" | "left" = typeof cell === "number" ? "center" : "left";
          if (style) return { value: value(cell), ...style, align };
          return column === inputColumn ? { value: value(cell), ...inputStyle } : value(cell);
        });
      }),
    ],
  };
}
