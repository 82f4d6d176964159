import { element, inNamespace, type XmlElement } from '@listport/xml';
import { SPREADSHEET } from './format.js';

/** The styles of cells, by their index in the style sheet. */
export const STYLE = { header: 1, text: 2, day: 3, moment: 4 } as const;
const TEXT_FORMAT = 49;

export function stylesElement(): XmlElement {
  const counted = (name: string, children: XmlElement[]): XmlElement =>
    element(name, { count: children.length }, children);
  const font = (bold: boolean): XmlElement =>
    element('font', {}, [bold && element('b'), element('sz', { val: 11 }), element('name', { val: 'Calibri' })]);
  const style = (numFmtId: number, fontId: number = 0): XmlElement =>
    element('xf', { numFmtId, fontId, fillId: 0, borderId: 0, xfId: 0, applyNumberFormat: 1, applyFont: 1 });
  return inNamespace(
    SPREADSHEET,
    element('styleSheet', {}, [
      counted('numFmts', [
        element('numFmt', { numFmtId: 164, formatCode: 'yyyy\\-mm\\-dd' }),
        element('numFmt', { numFmtId: 165, formatCode: 'yyyy\\-mm\\-dd\\ hh:mm:ss' }),
      ]),
      counted('fonts', [font(false), font(true)]),
      counted(
        'fills',
        ['none', 'gray125'].map((patternType) => element('fill', {}, [element('patternFill', { patternType })])),
      ),
      counted('borders', [
        element(
          'border',
          {},
          ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) => element(side)),
        ),
      ]),
      counted('cellStyleXfs', [element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted('cellXfs', [style(0), style(TEXT_FORMAT, 1), style(TEXT_FORMAT), style(164), style(165)]),
    ]),
  );
}
