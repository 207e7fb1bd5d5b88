import { UsageError } from '@normcheck/project';
import { checklistCsv, checklistWorkbook } from './checklist';
import { docxReport } from './docx/docx-report';
import { htmlReport } from './html/html-report';
import { junitReport } from './junit';
import type { Report } from './report';

interface Format {
  extension: string;
  mediaType: string;
  /** Beyond these, the file would take gigabytes to write, and could not be opened. */
  mostElements?: Partial<Record<Report['depth'], number>>;
  render(report: Report): string | Promise<string | Buffer>;
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';

export const REPORT_FORMATS = {
  html: { extension: 'html', mediaType: 'text/html; charset=utf-8', mostElements: { full: 500 }, render: htmlReport },
  docx: {
    extension: 'docx',
    mediaType: `${OFFICE}.wordprocessingml.document`,
    mostElements: { full: 100 },
    render: docxReport,
  },
  xlsx: {
    extension: 'xlsx',
    mediaType: `${OFFICE}.spreadsheetml.sheet`,
    mostElements: { full: 1500 },
    render: checklistWorkbook,
  },
  csv: { extension: 'csv', mediaType: 'text/csv; charset=utf-8', render: checklistCsv },
  junit: { extension: 'xml', mediaType: 'application/xml; charset=utf-8', render: junitReport },
} satisfies Record<string, Format>;

export type ReportFormat = keyof typeof REPORT_FORMATS;
export const REPORT_FORMAT_NAMES = Object.keys(REPORT_FORMATS) as ReportFormat[];

export function renderReport(format: ReportFormat, report: Report): string | Promise<string | Buffer> {
  const most = (REPORT_FORMATS[format] as Format).mostElements?.[report.depth] ?? Infinity;
  if (report.project.elements.length <= most) return REPORT_FORMATS[format].render(report);
  throw new UsageError(
    `отчёт ${format} (${report.depth}) вмещает до ${most} элементов; выберите краткий отчёт (summary) или формат csv`,
    `a ${report.depth} ${format} report holds up to ${most} elements; choose the summary depth, or csv`,
  );
}
