import type { Folder } from "../../files/folder.js";
import { loadStyle } from "../../typeset/style-files.js";
import type { Style } from "../../typeset/style.js";

/** For the sheets that are handed out, which should take as few pages as they can. */
export function compactStyle(library: Folder, fontSize: number): Style {
  return {
    ...loadStyle(library),
    ...{ marginLeft: 20, marginRight: 10, marginTop: 12, marginBottom: 15, indent: 7, lineSpacing: 1 },
    ...{ sectionStartsPage: false, spaceBeforeHeading: 6, spaceAfterHeading: 3 },
    ...{ fontSize, tableFontSize: fontSize - 1 },
  };
}
