// The libraries' remedies name the command's flags. The app has controls in their place.
import { addressOf } from './address.js';

/** The flags that overrule how a package is read. Their controls are on the overview. */
const OF_READING = 'timezone encoding separator date-order decimal column-type header-row'.split(' ');
/** The flags that a conversion can turn on, with what their controls say. */
const SWITCHES: Readonly<Record<string, string>> = {
  versions: 'Write earlier versions too',
  'all-fields': 'Write hidden fields too',
  'clamp-dates': 'Move impossible dates',
  'latest-versions': 'Leave out earlier versions',
  'no-content': 'Leave out the content',
};
/** What the controls of further flags are called. */
const CONTROLS: Readonly<Record<string, string>> = {
  ...{ list: 'Lists', to: 'Format', target: 'Target', 'map-users': 'New logins', user: 'Current user' },
  ...{
    salvage: 'Recover what is readable',
    password: 'Password',
    timezone: 'Time zone',
    sharepoint: 'SharePoint release',
  },
  ...{ 'schema-version': 'Schema version', 'drop-requirement': 'Requirements to drop', 'site-url': 'Site address' },
};
const FLAG = /(?<![\w-])--([a-z][a-z-]*)/g;
const FORMAT = /--to ([a-z]+)/;

const optionOf = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** A link that does what a remedy says. */
export interface Fix {
  label: string;
  href: string;
}

/** Names the control of each flag in a text. */
export function withoutFlags(text: string): string {
  return text
    .replace(
      /Fill in the CSV that "listport inspect --users" prints, and add/,
      'Download the list of people, fill it in, and give it as',
    )
    .replace(/, or in LISTPORT_PASSWORD|\s*"listport \w+[^"]*" (lists|shows|gives|says)[^.]*\./g, '')
    .replace(FLAG, (flag, name: string) => {
      const control =
        CONTROLS[name] ?? SWITCHES[name] ?? (OF_READING.includes(name) ? name.replace('-', ' ') : undefined);
      return control ? `“${control}”` : flag;
    });
}

/** Returns the link that stands for a remedy, if there is one. `present` is the conversion that it was given for. */
export function fixFor(remedy: string, present: { format?: string; on?: string[] } = {}): Fix | undefined {
  const flags = [...remedy.matchAll(FLAG)].map(([, name]) => name!);
  const switches = flags.filter((flag) => Object.hasOwn(SWITCHES, flag));
  const format = FORMAT.exec(remedy)?.[1];
  if (format && !flags.includes('list')) {
    const label =
      format === 'folder'
        ? `Get the documents${switches.includes('versions') ? ' with their versions' : ''}`
        : `Write ${format}`;
    return { label, href: addressOf({ page: 'convert', format, on: switches.map(optionOf) }) };
  }
  if (switches[0] && present.format && switches[0] !== 'no-content') {
    const on = [...(present.on ?? []), optionOf(switches[0])];
    return { label: SWITCHES[switches[0]]!, href: addressOf({ page: 'convert', format: present.format, on }) };
  }
  return flags.some((flag) => OF_READING.includes(flag))
    ? { label: 'Change how it is read', href: addressOf({ page: 'overview', section: 'reading' }) }
    : undefined;
}
