import type * as Docx from 'docx';
import { xmlSafe } from '../markup';
import type { Formula } from '../math/formula';

/** Word's own equations. Words and numbers are marked as plain text, which keeps them upright and a comma from spacing. */
export function equationOf(docx: typeof Docx, parts: readonly Formula[]): Docx.Math {
  const plain = (text: string): Docx.MathComponent => {
    const run = new docx.MathRun(xmlSafe(text));
    const properties = new docx.ImportedXmlComponent('m:rPr');
    properties.push(new docx.ImportedXmlComponent('m:nor'));
    (run as unknown as { root: unknown[] }).root.unshift(properties);
    return run;
  };
  const all = (some: readonly Formula[]): Docx.MathComponent[] => some.map(component);
  const component = (part: Formula): Docx.MathComponent => {
    switch (part.type) {
      case 'sign':
        return plain('=+−·/'.includes(part.text) ? ` ${part.text} ` : part.text === ';' ? '; ' : part.text);
      case 'number':
      case 'word':
        return plain(part.text);
      case 'symbol':
        return part.index
          ? new docx.MathSubScript({ children: [plain(part.base)], subScript: [plain(part.index)] })
          : plain(part.base);
      case 'fraction':
        return new docx.MathFraction({ numerator: all(part.above), denominator: all(part.below) });
      case 'root':
        return new docx.MathRadical({ children: all(part.of), degree: part.degree ? [plain(part.degree)] : undefined });
      case 'power':
        return new docx.MathSuperScript({ children: all(part.base), superScript: [plain(part.exponent)] });
      case 'brackets':
        return new docx.MathRoundBrackets({ children: all(part.of) });
    }
  };
  return new docx.Math({ children: all(parts) });
}
