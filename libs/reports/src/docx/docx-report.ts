import { text } from '@normcheck/project';
import type * as Docx from 'docx';
import { heading, TONE_FILLS, type Block, type TableCell, type Tone } from '../document/blocks';
import { calculationBlocks, findingsByElement } from '../document/calculation';
import { basisBlocks, errataBlocks, reviewBlocks } from '../document/review';
import { xmlSafe } from '../markup';
import { equationPieces } from '../math/formula';
import type { Report } from '../report';
import { equationOf } from './equations';

// Sizes of type are in half-points, and lengths in twentieths of a point.
const [BODY, SMALL] = [22, 18];
const PAGE = { size: { width: 11_906, height: 16_838 }, margin: { top: 1134, bottom: 1134, left: 1418, right: 850 } };
const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;
const SIGNATURE = text(
  'Проверил: ____________________ / ____________________ /     Дата: ______________',
  'Reviewed by: ____________________ / ____________________ /     Date: ______________',
);

const shadingOf = (tone: Tone | undefined): Docx.IShadingAttributesProperties | undefined =>
  tone && { type: 'clear', fill: TONE_FILLS[tone] };

function tableOf(docx: typeof Docx, { head, rows, shares }: Block & { type: 'table' }): Docx.Table {
  const widths = shares.map((share) => Math.round((share * TEXT_WIDTH) / 100));
  const rowOf = (cells: readonly TableCell[], isHead: boolean): Docx.TableRow =>
    new docx.TableRow({
      tableHeader: isHead || undefined,
      cantSplit: true,
      children: cells.map(
        (cell, column) =>
          new docx.TableCell({
            width: { size: widths[column] ?? 0, type: 'dxa' },
            shading: shadingOf(typeof cell === 'string' ? undefined : cell.tone),
            children: [
              new docx.Paragraph({
                spacing: { after: 0 },
                children: [
                  new docx.TextRun({
                    text: xmlSafe(typeof cell === 'string' ? cell : cell.text),
                    size: SMALL,
                    bold: isHead,
                  }),
                ],
              }),
            ],
          }),
      ),
    });
  return new docx.Table({
    layout: 'fixed',
    width: { size: TEXT_WIDTH, type: 'dxa' },
    columnWidths: widths,
    margins: { top: 30, bottom: 30, left: 70, right: 70 },
    rows: [...(head ? [rowOf(head, true)] : []), ...rows.map((row) => rowOf(row, false))],
  });
}

function partsOf(docx: typeof Docx, block: Block): (Docx.Paragraph | Docx.Table)[] {
  const run = (words: string, isSmall = false): Docx.TextRun =>
    new docx.TextRun({ text: xmlSafe(words), size: isSmall ? SMALL : undefined });
  switch (block.type) {
    case 'heading':
      return [
        new docx.Paragraph({
          heading: `Heading${block.level}`,
          pageBreakBefore: block.startsPage,
          keepNext: true,
          children: [run(block.text)],
        }),
      ];
    case 'paragraph':
      return [new docx.Paragraph({ shading: shadingOf(block.tone), children: [run(block.text, block.isSmall)] })];
    case 'table':
      return [tableOf(docx, block)];
    case 'step':
      return [
        new docx.Paragraph({
          keepNext: true,
          spacing: { after: 0 },
          children: [run([block.step.title, block.step.reference].filter(Boolean).join(', '), true)],
        }),
        new docx.Paragraph({
          indent: { left: 284 },
          children: equationPieces(block.step, block.result).flatMap((piece) => [
            equationOf(docx, piece),
            run('\u200b'),
          ]),
        }),
      ];
    case 'figure':
      return [];
  }
}

/** The review letter; in full, with the calculation note after it. */
export async function docxReport(report: Report): Promise<Buffer> {
  const docx = await import('docx');
  const { locale, depth, audit } = report;
  const [first, ...note] = depth === 'full' ? calculationBlocks(report, findingsByElement(report), false) : [];
  const blocks: Block[] = [
    ...reviewBlocks(report),
    ...basisBlocks(report),
    { type: 'paragraph', text: '' },
    { type: 'paragraph', text: SIGNATURE[locale] },
    ...(first
      ? [
          heading(1, text('Расчётная записка', 'Calculation note')[locale], true),
          { ...first, startsPage: false } as Block,
          ...note,
          ...errataBlocks(report),
        ]
      : []),
  ];
  const headingStyle = (size: number): Docx.IBaseParagraphStyleOptions => ({
    run: { size, bold: true, italics: false, color: '000000' },
    paragraph: { spacing: { before: 200, after: 80 } },
  });
  const document = new docx.Document({
    title: xmlSafe(audit.project),
    creator: 'normcheck',
    lastModifiedBy: 'normcheck',
    styles: {
      default: {
        document: {
          run: { font: 'Times New Roman', size: BODY, language: { value: locale === 'ru' ? 'ru-RU' : 'en-GB' } },
          paragraph: { spacing: { after: 80 } },
        },
        heading1: headingStyle(32),
        heading2: headingStyle(26),
        heading3: headingStyle(24),
        heading4: headingStyle(22),
      },
    },
    sections: [
      {
        properties: { page: PAGE },
        footers: {
          default: new docx.Footer({
            children: [
              new docx.Paragraph({
                alignment: 'right',
                children: [new docx.TextRun({ children: [docx.PageNumber.CURRENT], size: SMALL })],
              }),
            ],
          }),
        },
        children: blocks.flatMap((block) => partsOf(docx, block)),
      },
    ],
  });
  return docx.Packer.toBuffer(document);
}
