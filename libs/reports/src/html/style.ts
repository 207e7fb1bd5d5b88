import { TONE_FILLS } from '../document/blocks';

const tones = Object.entries(TONE_FILLS).map(([tone, fill]) => `.${tone} { background: #${fill}; }`);

export const STYLE = `
@page { size: A4; margin: 15mm 12mm 15mm 20mm; @bottom-right { content: counter(page); font: 9pt sans-serif; } }
body { font: 10pt/1.35 Arial, 'Liberation Sans', sans-serif; color: #1b1f24; background: #fff; max-width: 178mm; margin: 0 auto; overflow-wrap: anywhere; print-color-adjust: exact; }
@media screen { body { padding: 10mm 4mm; } }
h1 { font-size: 17pt; margin: 0; }
h2 { font-size: 13pt; margin: 14pt 0 5pt; border-bottom: 1px solid #9aa5b1; }
h3 { font-size: 11pt; margin: 9pt 0 4pt; }
h4 { font-size: 9.5pt; margin: 9pt 0 3pt; }
h1, h2, h3, h4 { break-after: avoid; }
.starts-page { break-before: page; }
p { margin: 4pt 0; }
p[class] { padding: 3pt 5pt; }
p.small { font-size: 8.5pt; padding: 0; margin: 2pt 0; color: #3e4c59; }
h1 + h3 + p { font-size: 13pt; font-weight: bold; }
table { border-collapse: collapse; width: 100%; table-layout: fixed; font-size: 8.5pt; margin: 4pt 0; }
th, td { border: 1px solid #9aa5b1; padding: 2pt 3pt; text-align: left; vertical-align: top; }
th { background: #eef1f4; }
tr, figure, .step { break-inside: avoid; }
figure { margin: 6pt 0; text-align: center; }
figcaption { font-size: 8.5pt; color: #3e4c59; }
svg { max-width: 100%; height: auto; }
.step { margin: 3pt 0 5pt 8pt; }
.step small { display: block; font-size: 8pt; color: #3e4c59; }
math { font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'DejaVu Math TeX Gyre', math; font-size: 9pt; margin: 1pt 0; }
${tones.join('\n')}
`;
