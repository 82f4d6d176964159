import { expect, test } from 'vitest';
import { codeOfObject, mentions, renameInObject, renameInSource, toExpression, toFormula } from '@listport/access';
import { printFormula } from '@listport/query';

test.each([
  ['=OR(A>1,B<2)', '([A] > 1) Or ([B] < 2)'],
  ['=AND(A>1,B<2)', '([A] > 1) And ([B] < 2)'],
  ['=NOT(A)', 'Not [A]'],
  ['=CONCATENATE(A,"say ""hi""")', '[A] & "say ""hi"""'],
  ['=IF(A,TRUE,FALSE)', 'IIf([A],True,False)'],
  ['=-(A+B)*2', '(-([A] + [B])) * 2'],
])('the formula %s is the expression %s', (formula, expression) => {
  expect(toExpression(formula, (name) => name)).toBe(expression);
});

test.each([
  ['[A]>1 Or [B]<2', /^=OR\(/],
  ['[A]>1 And [B]<2', /^=AND\(/],
  ['[A] Or [B] And [C]', /^=OR\(.*,AND\(/],
])('the expression %s keeps its operators', (expression, formula) => {
  expect(printFormula(toFormula(expression, (name) => name))).toMatch(formula);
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
