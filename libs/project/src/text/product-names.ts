import { remembered } from '../remembered';

export type Product = 'deck' | 'concrete' | 'steel' | 'bar';

/** `ГОСТ Р 57837-2017`, `по СТО АСЧМ 20-93`, `(EN 10025-2)`. */
const STANDARD =
  /(?:^|[\s,/(]+)(?:по\s+)?((?:ГОСТ|GOST|СТО|STO|ТУ|DIN\s+EN|EN|DIN)\s*(?:Р|P|R|АСЧМ|ASChM)?\s*\d[\d.:–—-]*\*?)\)?(?=$|[\s,])/i;

/** A designation without the standard that it names, and that standard. */
export function splitStandard(written: string): { rest: string; standard?: string } {
  const found = STANDARD.exec(written);
  return found ? { rest: written.replace(STANDARD, ' ').trim(), standard: found[1] } : { rest: written.trim() };
}

interface Grammar {
  /** The words that only say what the product is. */
  words: RegExp;
  /** Grades that change nothing in a calculation. */
  grades?: RegExp;
  respelt?: (name: string) => string;
  /** What is left must look like this, or the name stays as it was written. */
  core: RegExp;
}

const GRAMMARS: Record<Product, Grammar> = {
  deck: {
    words:
      /^(?:(?:профлист|профнастил|проф\.|гнутый|профилированный|стальной|оцинкованный|лист|настил|профиль|deck)\s*)+/i,
    grades: /(?:\s+(?:оц\.?|оцинк\p{L}*\.?|L\s?=\s?\d+))+$/iu,
    respelt: (name) =>
      name.replace(/^(\p{L}{1,3})-(?=\d)/u, '$1').replace(/(?<=\d)(?:[xх×]|\s+[tδ]\s?=\s?)(?=\d)/gi, '-'),
    core: /^\p{L}{1,3}\s?\d+\p{L}?\s?[–—-]/u,
  },
  // «Лёгкий» and «мелкозернистый» change the concrete, so they are not among its words.
  concrete: {
    words: /^(?:(?:бетон|тяж[её]лый|класса|класс|кл\.?|БС[ТГ]|concrete|class)\s*)+/i,
    grades: /(?:[\s,;]*(?:W\s?\d{1,2}|F(?:[₁₂]|[12](?= ))?\s?\d{2,4}|\([МM]\d{3}\)|П[1-5]))+$/i,
    core: /^[BВCС]\s?\d[\d.,/]*$/i,
  },
  // The -1 of С355Б-1 is a steel of its own, and a weaker one in thick flanges.
  steel: {
    words: /^(?:(?:сталь|марки|steel)\s*)+/i,
    grades:
      /(?<=^[СC]\s?\d{3}Б?)(?<!355Б(?=-1$))-(?:[1-9]|1[0-3])$|(?<=^S\s?\d{3})\s?(?:JR|J0|J2|K2)(?:\s?\+(?:N|AR|M))?$/i,
    respelt: (name) => name.replace(/^([СC])-/i, '$1').replace(/\s*\(\d\d[\p{L}\d]+\)$/u, ''),
    core: /^[СCS]\s?\d{3}Б?$/i,
  },
  bar: {
    words: /^(?:(?:арматура|проволока|класса|класс|кл\.?)\s*)+/i,
    grades: /(?<=-[IV]+)\s*\([АA]\d+\)$/i,
    core: /^[АAВBS]\S{1,8}$/i,
  },
};

function bareNames({ words, grades, respelt = (name): string => name, core }: Grammar): (written: string) => string {
  return remembered((written) => {
    const named = splitStandard(written).rest.replace(words, '');
    const bare = respelt(grades ? named.replace(grades, '') : named);
    return core.test(bare) ? bare : written;
  });
}

/** The name by which the catalogue knows a product: В25 for «бетон кл. В25 W4 F100 ГОСТ 26633-2015». */
export const BARE_NAME: Record<Product, (written: string) => string> = {
  deck: bareNames(GRAMMARS.deck),
  concrete: bareNames(GRAMMARS.concrete),
  steel: bareNames(GRAMMARS.steel),
  bar: bareNames(GRAMMARS.bar),
};
