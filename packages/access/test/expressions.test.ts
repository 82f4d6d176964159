import { expect, test } from 'vitest';
import { codeOfObject, mentions, renameInObject, renameInSource, toExpression, toFormula } from '@listport/access';
import { createContext, textValue } from '@listport/core/adapter-kit';
import { calculateColumns, printFormula } from '@listport/query';
import { casePath } from '#test/packages';
import { all, convertInMemory, listOf, siteOf } from '#test/sites';
import { tableOf } from '#test/tables';

const KINDS = { A: 'number', B: 'number', T: 'text', U: 'text', Y: 'boolean' };
const use = (canBeEmpty) => ({ column: (name) => KINDS[name] && { name, kind: KINDS[name], canBeEmpty } });

test.each([
  ['=OR(A>1,B<2)', '([A] > 1) Or ([B] < 2)'],
  ['=AND(A>1,B<2)', '([A] > 1) And ([B] < 2)'],
  ['=NOT(Y)', 'Not [Y]'],
  ['=CONCATENATE(T,"say ""hi""")', '[T] & "say ""hi"""'],
  ['=IF(Y,TRUE,FALSE)', 'IIf([Y],True,False)'],
  ['=-(A+B)*2', '(-([A] + [B])) * 2'],
])('the formula %s is the expression %s', (formula, expression) => {
  expect(toExpression(formula, use(false))).toBe(expression);
});

test('an empty number is zero in a formula, so its expression says so', () => {
  expect(toExpression('=A+1', use(true))).toMatch(/IIf\(IsNull\(\[A\]\),0,\[A\]\)/);
});

test.each(['=ROUND(A,1)', '=TRIM(T)', '=PROPER(T)', '=Absent+1'])('%s has no exact expression', (formula) => {
  expect(toExpression(formula, use(false))).toBeUndefined();
});

/** Translates an expression, and works out the formula for one row. */
async function valueOf(expression, row, kind) {
  const result = { name: 'R', kind, canBeEmpty: true };
  const formula = printFormula(toFormula(expression, { ...use(true), result }));
  const fields = Object.entries(KINDS).map(([name, type]) => ({ name, type }));
  const values = Object.fromEntries(
    Object.entries(row).map(([name, value]) => [
      name,
      KINDS[name] === 'text' ? textValue(value) : { type: KINDS[name], value },
    ]),
  );
  const list = listOf('L', [...fields, { name: 'R', type: 'calculated', result: kind, formula }], [values]);
  const site = await calculateColumns()(siteOf(list), createContext());
  return (await all(site.web.lists[0].items))[0].values.R?.value;
}

// The results follow the documented rules of Access: halves round to even, Mod has the sign of its left operand and
// rounds both first, and Null spreads through everything but &.
test.each([
  ['Round([A],0)', { A: 2.5 }, 2],
  ['Round([A],0)', { A: 3.5 }, 4],
  ['Round([A],0)', { A: -2.5 }, -2],
  ['Round([A],1)', { A: 0.25 }, 0.2],
  ['[A] Mod [B]', { A: -7, B: 3 }, -1],
  ['[A] Mod [B]', { A: 7, B: -3 }, 1],
  ['[A] Mod [B]', { A: 19, B: 6.7 }, 5],
  ['-[A]^2', { A: 3 }, -9],
  ['[A]+[B]', { A: 1, B: 2 }, 3],
  ['[A]+[B]', { A: 1 }, undefined],
  ['IIf([A]<5,1,2)', {}, 2],
  ['IIf([A]>1 Or [B]<2,1,2)', { A: 2, B: 3 }, 1],
  ['IIf([A]>1 And [B]<2,1,2)', { A: 2, B: 3 }, 2],
  ['IIf([A]=1 Or [A]=2 And [B]=3,1,2)', { A: 1, B: 0 }, 1],
  ['[T] & [U]', { T: 'a' }, 'a', 'text'],
  ['[T] + [U]', { T: 'a' }, undefined, 'text'],
  ['[T] + [U]', { T: 'a', U: 'b' }, 'ab', 'text'],
])('%s of %j is %s as a formula too', async (expression, row, expected, kind = 'number') => {
  expect((await valueOf(expression, row, kind)) || undefined).toBe(expected);
});

test.each([
  ['renamed.xml', { Twice: '14', By: 'by Ann' }],
  ['semantics.xml', { R: '2', M: '-1' }],
])('the expressions of %s keep their meaning in an export', async (name, expected) => {
  const { input } = await convertInMemory(casePath(`access/${name}`), 'a.cmp');
  expect((await tableOf(input)).rows[0]).toMatchObject(expected);
});

test.each([
  ['Tasks', 'To do'],
  ['SELECT Tasks.ID, [tasks]![Due] FROM Tasks;', 'SELECT [To do].ID, [To do]![Due] FROM [To do];'],
  ['SELECT 1 FROM A INNER JOIN Tasks ON A.x = Tasks.x', 'SELECT 1 FROM A INNER JOIN [To do] ON A.x = [To do].x'],
  ['SELECT 1 FROM A, [Tasks] WHERE 1', 'SELECT 1 FROM A, [To do] WHERE 1'],
  ['SELECT A, Tasks, B.Tasks FROM [Open Tasks] ORDER BY A, Tasks'],
  ['SELECT "FROM Tasks", OldTasks.ID FROM OldTasks'],
])('renaming Tasks in %s', (source, renamed = source) => {
  expect(renameInSource(source, 'Tasks', 'To do')).toBe(renamed);
});

test("a form's source follows a renamed table, and its caption and its controls' names do not", () => {
  const form = (source) =>
    `Begin Form\r\n    RecordSource ="${source}"\r\n    Caption ="Tasks"\r\n    Name ="Tasks"\r\nEnd`;
  const renamed = renameInObject(form('Tasks'), 'Tasks', 'To do');
  expect(renamed).toBe(form('To do'));
  expect(mentions(codeOfObject(renamed), 'Tasks')).toBe(false);
  expect(mentions(codeOfObject('Argument ="DLookup(1,\\"Ta"\r\n    "sks\\")"'), 'Tasks')).toBe(true);
});
