import { MOST_MERGED_CELLS, tooManyCells } from '../size';
import { marked, type RunStyle } from './marks';

const [FONT, CELL_STYLE, STRINGS, TEXT_CELL, CONTINUE, LINK] = [0x31, 0xe0, 0xfc, 0xfd, 0x3c, 0x1b8];
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS, IS_STRUCK] = [1, 4, 8, 8];

function* recordsOf(stream: Buffer): Generator<[type: number, body: Buffer]> {
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2))
    yield [stream.readUInt16LE(at), stream.subarray(at + 4, at + 4 + stream.readUInt16LE(at + 2))];
}

/** The table of strings, which runs on through several records. */
class StringTable {
  private readonly bytes: Buffer;
  private readonly starts: number[] = [];
  private at = 8;

  constructor(records: Buffer[]) {
    this.bytes = Buffer.concat(records);
    records.reduce((start, { length }) => (this.starts.push(start + length), start + length), 0);
  }

  *strings(): Generator<{ content: string; runs: { start: number; font: number }[] }> {
    while (this.at < this.bytes.length) {
      const [length, flags] = [this.number(2), this.number(1)];
      const [count, phonetics] = [flags & HAS_RUNS ? this.number(2) : 0, flags & HAS_PHONETICS ? this.number(4) : 0];
      const content = this.characters(length, flags);
      yield { content, runs: Array.from({ length: count }, () => ({ start: this.number(2), font: this.number(2) })) };
      this.at += phonetics;
    }
  }

  private number(size: number): number {
    return this.bytes.readUIntLE((this.at += size) - size, size);
  }

  /** Each new record says again how wide its characters are. */
  private characters(length: number, firstFlags: number): string {
    let [content, flags] = ['', firstFlags];
    while (content.length < length) {
      while ((this.starts[0] ?? Infinity) < this.at) this.starts.shift();
      if (this.starts[0] === this.at) flags = this.number(1);
      content += String.fromCharCode(this.number(flags & IS_WIDE ? 2 : 1));
    }
    return content;
  }
}

/** The strings of an XLS workbook that have raised or struck-out runs: marked, by their plain text. */
export function markedStringsOf(stream: Buffer): Map<string, string> {
  const [fonts, table]: [RunStyle[], Buffer[]] = [[], []];
  const [styleFonts, stringFonts]: [number[], Map<number, number | undefined>] = [
    [],
    new Map<number, number | undefined>(),
  ];
  let [isInTable, linked] = [false, 0];
  for (const [type, body] of recordsOf(stream)) {
    isInTable = type === STRINGS || (isInTable && type === CONTINUE);
    if (isInTable) table.push(body);
    if (type === FONT)
      fonts.push({ isStruck: (body.readUInt16LE(2) & IS_STRUCK) > 0, isRaised: body.readUInt16LE(8) > 0 });
    if (type === CELL_STYLE) styleFonts.push(body.readUInt16LE(0));
    if (type === TEXT_CELL) stringFonts.set(body.readUInt32LE(6), styleFonts[body.readUInt16LE(4)]);
    if (type === LINK)
      linked += Math.abs(
        (1 + body.readUInt16LE(2) - body.readUInt16LE(0)) * (1 + body.readUInt16LE(6) - body.readUInt16LE(4)),
      );
    if (linked > MOST_MERGED_CELLS) throw tooManyCells();
  }
  const strings = new Map<string, string>();
  for (const [at, { content, runs: own }] of [...new StringTable(table).strings()].entries()) {
    if (own.length === 0) continue;
    // What comes before the first run has the font of its cell.
    const runs = own[0]?.start === 0 ? own : [{ start: 0, font: stringFonts.get(at) ?? -1 }, ...own];
    const parts = runs.map(({ start, font }, index) => {
      // The format has no font number 4.
      const [run, style] = [content.slice(start, runs[index + 1]?.start), fonts[font > 4 ? font - 1 : font]];
      return style ? marked(run, style) : run;
    });
    const whole = parts.join('');
    if (whole !== content) strings.set(content, whole);
  }
  return strings;
}
