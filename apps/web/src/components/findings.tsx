import { useState, type JSX } from 'react';
import { formatPlace, topicOf, type Diagnostic, type Topic } from '@listport/core/adapter-kit';

interface Props {
  diagnostics: readonly Diagnostic[];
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

function Group({ diagnostics, linkTo }: Props): JSX.Element {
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
              <span>{diagnostic.message}</span>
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
      {[...new Set(diagnostics.slice(0, shown).flatMap(({ remedy }) => remedy ?? []))].map((remedy) => (
        <p key={remedy} className="remedy">
          {remedy}
        </p>
      ))}
    </details>
  );
}

/** Lists diagnostics in groups by their code, the most serious first. */
export function Findings({ diagnostics, linkTo }: Props): JSX.Element {
  const keyOf = ({ kind, code }: Diagnostic): string => `${kind} ${code}`;
  const rankOf = (diagnostic: Diagnostic): number => {
    if (diagnostic.kind === 'error') return -1;
    return diagnostic.kind === 'note' ? TOPICS.length : TOPICS.indexOf(topicOf(diagnostic));
  };
  const keys = [...new Set(diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b)).map(keyOf))];
  return (
    <div className="findings">
      {keys.map((key) => (
        <Group key={key} diagnostics={diagnostics.filter((diagnostic) => keyOf(diagnostic) === key)} linkTo={linkTo} />
      ))}
    </div>
  );
}
