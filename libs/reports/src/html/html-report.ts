import type { Locale } from '@normcheck/project';
import type { Block, TableCell } from '../document/blocks';
import { calculationBlocks, findingsByElement } from '../document/calculation';
import { basisBlocks, errataBlocks, reviewBlocks } from '../document/review';
import { utilisationBlocks } from '../document/utilisation';
import { escaped } from '../markup';
import type { Report } from '../report';
import { stepMathMl } from './mathml';
import { STYLE } from './style';

/** The page needs nothing from outside and runs nothing. */
export const REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const cellHtml = (cell: TableCell): string =>
  typeof cell === 'string' ? `<td>${escaped(cell)}</td>` : `<td class="${cell.tone}">${escaped(cell.text)}</td>`;

function blockHtml(block: Block): string {
  switch (block.type) {
    case 'heading':
      return `<h${block.level}${block.startsPage ? ' class="starts-page"' : ''}>${escaped(block.text)}</h${block.level}>`;
    case 'paragraph': {
      const style = block.tone ?? (block.isSmall && 'small');
      return `<p${style ? ` class="${style}"` : ''}>${escaped(block.text)}</p>`;
    }
    case 'table': {
      const columns = block.shares.map((share) => `<col style="width:${share.toFixed(1)}%">`).join('');
      const head = block.head
        ? `<thead><tr>${block.head.map((cell) => `<th>${escaped(cell)}</th>`).join('')}</tr></thead>`
        : '';
      return `<table><colgroup>${columns}</colgroup>${head}<tbody>\n${block.rows.map((row) => `<tr>${row.map(cellHtml).join('')}</tr>`).join('\n')}</tbody></table>`;
    }
    case 'step': {
      const about = [block.step.title, block.step.reference].filter(Boolean).join(', ');
      return `<div class="step"><small>${escaped(about)}</small>${stepMathMl(block.step, block.result)}</div>`;
    }
    case 'figure':
      return `<figure>${block.svg}<figcaption>${escaped(block.caption)}</figcaption></figure>`;
  }
}

export function htmlReport(report: Report): string {
  const byElement = findingsByElement(report);
  return htmlPage(report.audit.project, report.locale, [
    ...reviewBlocks(report),
    ...utilisationBlocks(report, byElement),
    ...basisBlocks(report),
    ...calculationBlocks(report, byElement, true),
    ...(report.depth === 'full' ? errataBlocks(report) : []),
  ]);
}

export function htmlPage(title: string, locale: Locale, blocks: readonly Block[]): string {
  return `<!doctype html>
<html lang="${locale}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${REPORT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
${blocks.map(blockHtml).join('\n')}
</body>
</html>
`;
}
