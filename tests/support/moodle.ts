import { childAt, descendants, parseXml } from "../../src/files/xml.js";

/** The questions of one type in a file of Moodle XML. */
export function questionsIn(bytes: Uint8Array, type: string) {
  const { children } = parseXml(Buffer.from(bytes).toString(), "moodle.xml");
  return children
    .filter(({ attributes }) => attributes.type === type)
    .map((question) => {
      const at = (...tags: string[]) => childAt(question, ...tags)?.text;
      const files = descendants(question, "file").map(
        ({ attributes, text }) => [attributes.name, Buffer.from(text, "base64").toString()] as const,
      );
      return { at, name: at("name", "text"), html: at("questiontext", "text"), files: new Map(files) };
    });
}

/** Whether a numerical field gives full marks for the number. */
export function fieldAccepts({ alternatives }: { alternatives: string[] }, typed: number): boolean {
  return alternatives.some((each) => {
    const [value, tolerance] = each.slice(1).split(":").map(Number);
    return each.startsWith("=") && Math.abs(typed - value) <= tolerance;
  });
}

/** All that Moodle could take for a Cloze field: a weight, a type and the alternatives, in braces. */
export function fieldsIn(html: string) {
  return [...html.matchAll(/\{\d*:([A-Z_]+):([^}]*)\}/g)].map(([, type, body]) => ({
    type,
    alternatives: body.split("~"),
  }));
}
