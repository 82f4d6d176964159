import { useState, type JSX } from 'react';
import { formatPlace, type Diagnostic } from '@listport/core';

interface Props {
  diagnostics: readonly Diagnostic[];
  /** Returns the way to a finding's place, if the page can show it. */
  linkTo?: (diagnostic: Diagnostic) => (() => void) | undefined;
}

const LABELS = { error: 'Error', loss: 'Lost', warning: 'Warning', plumbing: 'Plumbing', note: 'Note' } as const;
const PAGE = 50;

function Group({ diagnostics, linkTo }: Props): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const { kind, code, remedy } = diagnostics[0]!;
  const name = code.replace(/^.*\//, '').replaceAll('-', ' ');
  return (
    <details
      className="finding"
      open={kind === 'error' || (kind !== 'plumbing' && kind !== 'note' && diagnostics.length < 8)}
    >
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
      {remedy && <p className="remedy">{remedy}</p>}
    </details>
  );
}

/** Lists diagnostics in groups by their code, the most serious first. */
export function Findings({ diagnostics, linkTo }: Props): JSX.Element {
  const keyOf = ({ kind, code }: Diagnostic): string => `${Object.keys(LABELS).indexOf(kind)} ${code}`;
  const keys = [...new Set(diagnostics.map(keyOf))].sort((a, b) => Number(a[0]) - Number(b[0]));
  return (
    <div className="findings">
      {keys.map((key) => (
        <Group key={key} diagnostics={diagnostics.filter((diagnostic) => keyOf(diagnostic) === key)} linkTo={linkTo} />
      ))}
    </div>
  );
}
