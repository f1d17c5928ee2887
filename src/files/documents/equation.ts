import { attribute, childAt, type XmlElement } from "../xml.js";
import { scripted } from "./document.js";

/** The text of a run, which Word may also raise or lower as it does ordinary text. */
type RunReader = (run: XmlElement) => string;

/** One of Word's equations on a line: `P_{1}=e^{-λt}`, `(a+b)/c`. */
export function equationText(element: XmlElement, runText: RunReader): string {
  const read = (each: XmlElement | undefined): string => (each ? equationText(each, runText) : "");
  const part = (tag: string): string => read(childAt(element, tag));
  const all = (tag: string): string[] => element.children.filter((child) => child.tag === tag).map(read);
  const setting = (name: string, usual: string): string => {
    const found = childAt(element, `${element.tag}Pr`, name);
    return found ? attribute(found, "m:val") : usual;
  };
  const scripts = (): string => scripted("_", part("m:sub")) + scripted("^", part("m:sup"));

  switch (element.tag) {
    case "m:r":
    case "w:r":
    case "m:t":
    case "w:t":
      return runText(element);
    case "w:del":
      return "";
    case "m:sSub":
    case "m:sSup":
    case "m:sSubSup":
      return part("m:e") + scripts();
    case "m:f":
      return `(${part("m:num")})/(${part("m:den")})`;
    case "m:rad":
      return `√(${part("m:e")})`;
    case "m:d":
      return setting("m:begChr", "(") + all("m:e").join(setting("m:sepChr", "|")) + setting("m:endChr", ")");
    case "m:nary":
      return `${setting("m:chr", "∫")}${scripts()} ${part("m:e")}`;
    case "m:func":
      return `${part("m:fName")} ${part("m:e")}`;
    case "m:limLow":
      return part("m:e") + scripted("_", part("m:lim"));
    case "m:acc":
      return part("m:e") + setting("m:chr", "\u0302");
    case "m:bar":
      return `${part("m:e")}\u0304`;
    case "m:eqArr":
      return all("m:e").join("\n").replaceAll("&", "");
    case "m:m":
      return all("m:mr").join("\n");
    case "m:mr":
      return all("m:e").join(" ");
    case "m:oMathPara":
      return all("m:oMath").join("\n");
    default:
      return element.children.map(read).join("");
  }
}
