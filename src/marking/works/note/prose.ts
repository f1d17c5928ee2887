import { type Chain, chainsIn } from "./chains.js";
import { choicesIn, isClass } from "./choices.js";
import { type Finding, isMention, type Mention } from "./mention.js";
import { NUMBER, parseSymbol, quote, SYMBOL, UNIT } from "./notation.js";
import { timesIn } from "./times.js";
import { subjectsIn, Wording } from "./wording.js";

const LINK = String.raw`(?:рав(?:на|но|ен|ны|ной|ным|няется)|состав(?:ляет|ляют|ил[аои]?|ит|ят)|получ(?:илась|илось|ился|ается)|:|(?= [—-])(?<=[а-яё]{3}(?: [\p{Lu}\d.]{1,4}|,? \p{L}[_(]\S{1,12})?|[\d)] ч|ВБР) [—-])`;
/** «…системы равна 0,992», «…: 0,992». */
const TOLD = new RegExp(
  String.raw`${LINK}:? (?:примерно |около |приблизительно |всего |[≈~] ?)?(${NUMBER})(?: ?(${UNIT}))?(?! ?[·/+=≈(^-] ?[\d(e])(?! ?[=≈\p{L}] ?\d)`,
  "gu",
);
const IN_PASSING = new RegExp(
  String.raw`(?<=[а-яё,] |[а-яё,] - )(?:\d{1,3}(?= (минимальн\p{Ll}+ \p{Ll}+)| (?:ед|у\. ?е|усл))|(?=\d+[.,]\d|[\d ]{4})${NUMBER}(?: ?${UNIT})?)`,
  "gu",
);
const BOUND = String.raw`(\d+[.,]\d+(?: ?%)?)`;
/** «0,702 < P < 0,914», «[0,702; 0,914]», «от 0,702 до 0,914». */
const INTERVAL = new RegExp(
  String.raw`(?<![\d.,])${BOUND} ?[<≤] ?\p{L}\S{0,8} ?[<≤] ?${BOUND}|[([]${BOUND}; ?${BOUND}[)\]]|(?:от|между) ${BOUND} (?:до|и) ${BOUND}`,
  "gu",
);
const LEVEL = /доверительн\S+ вероятност\S+ (?:равн\S+ |до )?(\d+(?:[.,]\d+)?)/i;
const SYMBOL_LAST = new RegExp(String.raw`(?<=^|\s)(?=\p{L}(?![а-яё]{3}|[а-яё]*\s*$))(${SYMBOL})\s*$`, "u");
const VECTOR = String.raw`[([](${NUMBER}(?:(?:; ?|, )${NUMBER}){2,})[)\]]`;
const VECTOR_LAST = new RegExp(String.raw`(?:^|= )${VECTOR}$`, "u");
const BARE_VECTOR = new RegExp(String.raw`(?<=^|[:а-яё—-] )${VECTOR}(?! ?[·(\[])`, "gu");
const SEPARATOR = /; ?|, /;
const SENTENCE_END = /[.!?](?=\s+\p{Lu}\p{Ll}{2}|\s+[ВКСА] )|[;\n]/gu;
/** «Если элемент 5 отказал» opens one formula of a decomposition, and no other case of the whole task. */
const STATE_OF_ELEMENT = /если .*(?:работает|работоспособ|отказал|исправ|замкнут|оборван)/i;
const LONGEST_HEADING = 140;

/** Reads paragraphs in their order, remembering what the last words were about. */
export class ProseReader {
  private lead = "";
  private subject: string | undefined;
  private heading = "";
  private conditions = "";
  private firstClass: string | undefined;

  /** The words that introduce what comes next: a table's caption. */
  get lastWords(): string {
    return this.lead;
  }

  read(text: string): Finding[] {
    const chains = chainsIn(text);
    const stretches = [...chains, ...(hasWords(text) ? toldIn(text, chains) : [])].sort(
      (a, b) => a.start - b.start,
    );
    const findings: Finding[] =
      stretches.every(isTime) && isHeading(text) ? [{ heading: text, times: [] }] : [];
    if (findings.length > 0) {
      this.subject = undefined;
      this.heading = text;
    }
    if (hasWords(text)) this.conditions = levelIn(text);
    let from = 0;
    let words = "";
    for (const stretch of stretches) {
      if (isTime(stretch)) continue;
      const before = text.slice(from, stretch.start);
      findings.push(...this.pass(before));
      from = stretch.end;
      const own = lastSentence(before);
      words = hasWords(own) ? own : words;
      const gloss = /^ ?[—-] [^;.=]+/.exec(text.slice(from))?.[0];
      const isTold = stretch.symbols.length === 0;
      // Words that stand before another number are not this one's.
      const said =
        gloss ?? (isTold && (stretch !== stretches[0] || stretch.working === "") ? own : words || this.lead);
      const quoted = text.slice(isTold ? stretch.start - own.length : stretch.start, stretch.end);
      findings.push(
        ...(stretch.results.length > 0
          ? this.mentions(stretch, said, quoted)
          : this.components(stretch, said, quoted)),
      );
      if (stretch.symbols[0] === "γ") this.conditions = text.slice(stretch.start, stretch.end);
      if (/(?<!\p{L})(при|для) $/iu.test(before)) {
        const condition = text.slice(stretch.start, stretch.end);
        this.conditions = condition;
        if (Wording.of(this.lead).isChanged && !hasWords(text)) this.lead = "";
        findings.push(...cuesOf(`при ${condition}`));
      }
    }
    findings.push(...this.pass(text.slice(from)));
    if (findings.some(isMention) && STATE_OF_ELEMENT.test(this.lead)) this.lead = "";
    return [
      ...findings,
      ...this.bounds(text),
      ...this.bareVectors(text),
      ...(hasWords(text) ? this.inPassing(text, stretches) : []),
    ];
  }

  private bounds(text: string): Mention[] {
    if (!/\d[.,]\d/.test(text)) return [];
    return [...text.matchAll(INTERVAL)].flatMap(([whole, ...bounds]) =>
      bounds
        .filter((bound) => bound !== undefined)
        .map((bound, at) => this.tentative(bound, at === 0 ? "нижняя" : "верхняя", whole)),
    );
  }

  /** `P(1) = (0,8; 0,1; 0,1)` gives P₁(1), P₂(1) and P₃(1), and X gives x₁, x₂ and x₃. */
  private components(chain: Chain, words: string, quoted: string): Mention[] {
    const [name = ""] = chain.symbols;
    const list = /^[PpРрXХxх](?![\p{L}\d_])/u.test(name) ? VECTOR_LAST.exec(chain.working)?.[1] : undefined;
    const lines = [chain];
    return (list?.split(SEPARATOR) ?? []).flatMap((result, at) => {
      const symbols = [`${name.replace(/^[XХ]/, "x")}_{${at + 1}}`];
      const mentions = this.mentions({ ...chain, symbols, working: "", results: [result] }, words, quoted);
      return mentions.map((mention) => ({ ...mention, lines }));
    });
  }

  /** With no symbol, it is known as a table's row is. */
  private bareVectors(text: string): Mention[] {
    if (!/[([]\d/.test(text)) return [];
    return [...text.matchAll(BARE_VECTOR)].flatMap((found) =>
      (found[1] as string)
        .split(SEPARATOR)
        .map((result) => ({ ...this.tentative(result, "", found[0]), lines: [found] })),
    );
  }

  private tentative(result: string, words: string, quoted: string): Mention {
    const { subject, heading, conditions } = this;
    return {
      words,
      subject,
      heading,
      conditions,
      isTentative: true,
      results: [result],
      working: "",
      passage: quote(quoted),
    };
  }

  /** Numbers that a sentence gives with no «равна»: «…, отказа 0,156», «0,861 и 0,869», «12 минимальных сечений». */
  private inPassing(text: string, stretches: readonly Chain[]): Mention[] {
    return [...text.matchAll(IN_PASSING)]
      .filter(({ index }) => stretches.every(({ start, end }) => index < start || index >= end))
      .map(({ index, 0: whole, 1: counted }) => {
        const sentence = lastSentence(text.slice(Math.max(0, index - LONGEST_HEADING), index));
        // «Вероятность отказа 0,151, безотказной работы 0,849»: each clause has a number of its own.
        const clause = sentence.replace(/^.*\d,\d+(?=, .*[а-яё]{4})/, "");
        const words = counted === undefined ? clause : `число ${counted}`;
        return this.tentative(whole, words, `${sentence}${whole} ${counted ?? ""}`);
      });
  }

  /** Takes note of the words between two numbers. */
  private pass(text: string): Finding[] {
    const subjects = subjectsIn(text);
    if (subjects.length > 0) this.subject = subjects.length === 1 ? subjects[0] : undefined;
    else if (/систем|схем|устройств|аппаратур/i.test(text)) this.subject = undefined;
    const sentence = lastSentence(text.replace(/[\s.;]+$/, ""));
    if (hasWords(sentence) && !/^\s*где\s|^\s*[—-] /.test(text)) this.lead = sentence;
    return cuesOf(text);
  }

  /** «Допустимый» is a class's name, and no demand. Of two classes, the later is that after the measures. */
  private wordsOfClass(said: string, label: string | undefined): string {
    const words = said.replace(/допустим|приемлем|норматив/gi, "");
    if (Wording.of(words).isSupposed) return words;
    this.firstClass ??= label;
    return label === this.firstClass ? words : `${words} после мероприятий`;
  }

  private mentions({ symbols, working, results }: Chain, words: string, quoted: string): Mention[] {
    const mention = {
      words: isClass(results) ? this.wordsOfClass(words, results[0]) : words,
      subject: this.subject,
      heading: this.heading,
      conditions: this.conditions,
      results,
      working,
      passage: quote(quoted),
    };
    return symbols.length > 0
      ? symbols.map((symbol) => ({ ...mention, symbol: parseSymbol(symbol) }))
      : [mention];
  }
}

/** Numbers that are given in words, as chains with no working. */
function toldIn(text: string, chains: readonly Chain[]): Chain[] {
  const told = (/\d/.test(text) ? [...text.matchAll(TOLD)] : []).map(
    ({ index, 0: whole, 1: number, 2: unit }): Chain => {
      const [named = "", symbol] = SYMBOL_LAST.exec(text.slice(Math.max(0, index - 40), index)) ?? [];
      const results = [unit === undefined ? (number as string) : `${number} ${unit}`];
      const isSymbol = symbol !== undefined && /[_(]/.test(symbol);
      const start = isSymbol ? index - named.length : index;
      return { start, end: index + whole.length, symbols: isSymbol ? [symbol] : [], working: "", results };
    },
  );
  const choices = choicesIn(text).map(({ label, ...place }): Chain => ({
    ...place,
    symbols: [],
    working: "",
    results: [label],
  }));
  return [...told, ...choices].filter(({ start, end }) =>
    chains.every((chain) => chain.end <= start || chain.start >= end),
  );
}

/** A confidence level in words sets the case as «при γ = 0,95» does. */
function levelIn(text: string): string {
  const level = LEVEL.exec(text)?.[1];
  return level === undefined ? "" : `γ = ${level}`;
}

function cuesOf(text: string): Finding[] {
  const times = timesIn(text);
  return times.length > 0 ? [{ times }] : [];
}

function isTime({ symbols: [symbol = ""] }: Chain): boolean {
  return /^[tт](_?\{?\d\}?)?$/.test(symbol);
}

function isHeading(text: string): boolean {
  if (/^\s*№ ?\d{1,2}\.?\s*$/.test(text)) return true;
  const isShort =
    text.length < LONGEST_HEADING &&
    hasWords(text) &&
    !/^(таблица|рис(?!к)|где\s|[—-])|по формуле|равн[аоы]$/i.test(text);
  return isShort && (!/[.,;:]$/.test(text) || /^(\d[\d.)]* |зада(ние|ча))/i.test(text));
}

function hasWords(text: string): boolean {
  return /[А-яЁё]{4}|ВБР/.test(text);
}

function lastSentence(text: string): string {
  const last = [...text.matchAll(SENTENCE_END)].at(-1);
  return text.slice(last ? last.index + 1 : 0);
}
