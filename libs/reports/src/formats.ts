import { checklistCsv, checklistWorkbook } from './checklist';
import { docxReport } from './docx/docx-report';
import { htmlReport } from './html/html-report';
import { junitReport } from './junit';
import type { Report } from './report';

interface Format {
  extension: string;
  mediaType: string;
  render(report: Report): string | Promise<string | Buffer>;
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';

export const REPORT_FORMATS = {
  html: { extension: 'html', mediaType: 'text/html; charset=utf-8', render: htmlReport },
  docx: { extension: 'docx', mediaType: `${OFFICE}.wordprocessingml.document`, render: docxReport },
  xlsx: { extension: 'xlsx', mediaType: `${OFFICE}.spreadsheetml.sheet`, render: checklistWorkbook },
  csv: { extension: 'csv', mediaType: 'text/csv; charset=utf-8', render: checklistCsv },
  junit: { extension: 'xml', mediaType: 'application/xml; charset=utf-8', render: junitReport },
} satisfies Record<string, Format>;

export type ReportFormat = keyof typeof REPORT_FORMATS;
export const REPORT_FORMAT_NAMES = Object.keys(REPORT_FORMATS) as ReportFormat[];
