// A small model of the PnP engine's documented rules. It shares no code with the adapter.
import { DOMParser } from '@xmldom/xmldom';

const elements = (parent, name) => [...(parent?.childNodes ?? [])].filter((node) => node.localName === name);
const inside = (parent, name) => elements(elements(parent, `${name}s`)[0], name);
const isSet = (field, name) => field.getAttribute(name) === 'TRUE';
const replaceTokens = (text) =>
  text.replace(/\{site\}/gi, '/sites/new').replace(/\{(now|guid|parameter:\w+)\}/gi, 'REPLACED');

function valueOf(text, field, logins) {
  const type = field?.getAttribute('Type') ?? 'Text';
  if (type.startsWith('Lookup'))
    return text.split(/[,;]/).map((id) => (/^\d+$/.test(id) ? Number(id) : refuse(`the ID "${id}"`)));
  if (type.startsWith('User'))
    return text.split(',').map((login) => (logins.includes(login) ? login : refuse(`the login ${login}`)));
  if (type === 'MultiChoice') return text.split(';#');
  if (type === 'URL')
    return text.split(/[,;]/).length > 2 || !/^(https?:|\/)/.test(text) ? refuse('a link') : text.split(/[,;]/);
  if (type === 'DateTime' && text < '1900') refuse('a date');
  if (type === 'Text' && text.length > Number(field?.getAttribute('MaxLength') || 255)) refuse('a length');
  if (text !== '' && field?.hasAttribute('Min') && Number(text) < Number(field.getAttribute('Min')))
    refuse('a minimum');
  return text;
}

function refuse(what) {
  throw new Error(`The server refuses ${what}.`);
}

/** Applies a template to an empty site. Returns each list's items by their IDs, and why rows were skipped. */
export function applyTemplate(xml, logins = []) {
  const template = new DOMParser()
    .parseFromString(xml, 'text/xml')
    .getElementsByTagNameNS('*', 'ProvisioningTemplate')[0];
  const [lists, skipped] = [new Map(), []];
  for (const source of elements(elements(template, 'Lists')[0], 'ListInstance')) {
    const fields = new Map(inside(source, 'Field').map((field) => [field.getAttribute('Name'), field]));
    const list = { source, fields, items: new Map(), url: `/sites/new/${source.getAttribute('Url')}` };
    lists.set(source.getAttribute('Title'), list);
  }
  const targetOf = (field) => lists.get(/^\{\{listid:(.*)\}\}$/.exec(field.getAttribute('List'))[1]);

  const add = (list, pairs, more) => {
    try {
      const item = { ...more };
      for (const [name, text] of pairs) {
        if (['Author', 'Editor'].includes(name) && !logins.includes(text)) refuse(`the login ${text}`);
        if (name !== 'ID') item[name] = valueOf(replaceTokens(text), list.fields.get(name), logins);
      }
      for (const [name, field] of more.isFolder ? [] : list.fields) {
        item[name] ??= elements(field, 'Default')[0]?.textContent;
        if (isSet(field, 'Required') && !item[name]) refuse(`an empty ${name}`);
        const isTaken = [...list.items.values()].some(
          (other) => item[name] && String(other[name]).toLowerCase() === String(item[name]).toLowerCase(),
        );
        if (isSet(field, 'EnforceUniqueValues') && isTaken) refuse(`a second ${name}`);
        if (
          field.hasAttribute('RelationshipDeleteBehavior') &&
          item[name]?.some((id) => !targetOf(field).items.has(id))
        )
          refuse('an absent target');
      }
      list.items.set(list.items.size + 1, item);
    } catch (error) {
      skipped.push(error.message);
    }
  };
  const properties = (source) =>
    elements(elements(source, 'Properties')[0], 'Property').map((each) => [
      each.getAttribute('Key'),
      each.getAttribute('Value'),
    ]);
  const makeFolder = (list, source, above) => {
    const path = `${above}/${source.getAttribute('Name')}`;
    add(list, properties(source), { path, isFolder: true });
    for (const inner of elements(source, 'Folder')) makeFolder(list, inner, path);
  };
  for (const list of lists.values())
    for (const folder of inside(list.source, 'Folder')) makeFolder(list, folder, list.url);
  for (const file of inside(template, 'File')) {
    const folder = replaceTokens(file.getAttribute('Folder'));
    const list = [...lists.values()].find(({ url }) => `${folder}/`.startsWith(`${url}/`));
    const name = replaceTokens(file.getAttribute('TargetFileName'));
    if (!name.endsWith('.aspx')) add(list, properties(file), { path: `${folder}/${name}` });
  }
  for (const list of lists.values()) {
    for (const row of inside(list.source, 'DataRow'))
      add(
        list,
        elements(row, 'DataValue').map((each) => [each.getAttribute('FieldName'), each.textContent]),
        {},
      );
  }
  const follow = (title, item, name) =>
    (item[name] ?? []).map((id) => targetOf(lists.get(title).fields.get(name)).items.get(id));
  return { lists, skipped, follow, rows: (title) => [...lists.get(title).items.values()] };
}
