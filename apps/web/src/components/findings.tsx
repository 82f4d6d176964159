import { useState, type JSX } from 'react';
import { formatPlace, topicOf, type Diagnostic, type Topic } from '@listport/core/adapter-kit';
import type { Session } from '../navigation.js';
import { fixFor, withoutFlags } from '../remedies.js';
import { AddPackage } from './add-package.js';

interface Props {
  session: Session;
  diagnostics: readonly Diagnostic[];
  /** The conversion that they are about. */
  conversion?: { format?: string; on?: string[] };
  /** Returns the way to a finding's place, if the page can show it. */
  linkTo?: (diagnostic: Diagnostic) => (() => void) | undefined;
}

const LABELS = { error: 'Error', loss: 'Lost', warning: 'Warning', plumbing: 'Internal', note: 'Note' } as const;
const TOPICS: readonly Topic[] = [
  'documents',
  'attachments',
  'versions',
  'values',
  'doubts',
  'remarks',
  'structure',
  'internals',
];
const PAGE = 50;

function Remedy({ remedy, conversion }: { remedy: string } & Pick<Props, 'conversion'>): JSX.Element {
  const fix = fixFor(remedy, conversion);
  return (
    <div className="remedy">
      {fix ? (
        <a className="button" href={fix.href}>
          {fix.label}
        </a>
      ) : (
        withoutFlags(remedy)
      )}
    </div>
  );
}

function Group({ session, diagnostics, conversion, linkTo }: Props): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const [first] = diagnostics as [Diagnostic];
  const { kind, code } = first;
  const isMinor = kind === 'note' || ['structure', 'internals'].includes(topicOf(first));
  const name = code.replace(/^.*\//, '').replaceAll('-', ' ');
  return (
    <details className="finding" open={kind === 'error' || (!isMinor && diagnostics.length < 8)}>
      <summary>
        <span className={`badge ${kind}`}>{LABELS[kind]}</span>
        <span className="finding-name">{name}</span>
        <span className="muted">{diagnostics.length}</span>
      </summary>
      <ul>
        {diagnostics.slice(0, shown).map((diagnostic, index) => {
          const [where, go] = [formatPlace({ ...diagnostic.place, file: undefined }), linkTo?.(diagnostic)];
          return (
            <li key={index}>
              <span>{withoutFlags(diagnostic.message)}</span>
              {go ? (
                <button className="link" onClick={go}>
                  {where}
                </button>
              ) : (
                where && <span className="muted">{where}</span>
              )}
            </li>
          );
        })}
      </ul>
      {diagnostics.length > shown && <button onClick={() => setShown(shown + 4 * PAGE)}>Show more</button>}
      {code === 'lookup-list-missing' ? (
        <div className="remedy">
          <AddPackage session={session} />
        </div>
      ) : (
        [...new Set(diagnostics.slice(0, shown).flatMap(({ remedy }) => remedy ?? []))].map((remedy) => (
          <Remedy key={remedy} remedy={remedy} conversion={conversion} />
        ))
      )}
    </details>
  );
}

/** Lists diagnostics in groups by their code, the most serious first. */
export function Findings({ diagnostics, ...others }: Props): JSX.Element {
  const keyOf = ({ kind, code }: Diagnostic): string => `${kind} ${code}`;
  const rankOf = (diagnostic: Diagnostic): number => {
    if (diagnostic.kind === 'error') return -1;
    return diagnostic.kind === 'note' ? TOPICS.length : TOPICS.indexOf(topicOf(diagnostic));
  };
  const keys = [...new Set(diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b)).map(keyOf))];
  return (
    <div className="findings">
      {keys.map((key) => (
        <Group key={key} diagnostics={diagnostics.filter((diagnostic) => keyOf(diagnostic) === key)} {...others} />
      ))}
    </div>
  );
}
