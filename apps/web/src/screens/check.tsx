import { useState, type JSX } from 'react';
import { counted, type Diagnostic } from '@listport/core/adapter-kit';
import { Findings } from '../components/findings.js';
import { Status } from '../components/status.js';
import { listsIn, type Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import { goTo } from '../use-location.js';

/** The banner is green only if rules were checked, and none is broken. */
function Verdict({ findings }: { findings: readonly Diagnostic[] }): JSX.Element {
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const isUnchecked = findings.some(({ code }) => code === 'not-validated');
  let text = `${counted(count('error'), 'error')} and ${counted(count('warning'), 'warning')}.`;
  if (count('error') + count('warning') === 0)
    text = isUnchecked ? 'It can be read. Its format has no rules to check.' : 'No problems found.';
  const shade = isUnchecked ? 'verdict mixed' : 'verdict';
  return (
    <p className={count('error') > 0 ? 'verdict bad' : shade} role="status">
      {text}
    </p>
  );
}

export function Check({ session }: { session: Session }): JSX.Element {
  const { client, opened } = session;
  const [run, setRun] = useState(1);
  const job = useJob(String(run), (own) => client.call('check', [], own));
  const findings = job.isRunning ? undefined : job.value;
  const linkTo = ({ place: { list: title, item, field } }: Diagnostic): (() => void) | undefined => {
    const list = listsIn(opened.web).find((each) => each.title === title);
    return (
      list &&
      ((): void => goTo({ page: 'list', list: list.id, item, tab: item === undefined && field ? 'Fields' : 'Items' }))
    );
  };
  return (
    <div className="page narrow">
      <h1>Check</h1>
      <p className="muted">
        The package is checked against the rules of its format. No SharePoint or Access is involved, so passing does not
        promise an import.
      </p>
      <Status job={job} label="Checking" />
      {job.isCancelled && (
        <div className="actions">
          <button onClick={() => setRun(run + 1)}>Check again</button>
        </div>
      )}
      {findings && <Verdict findings={findings} />}
      {findings && <Findings session={session} diagnostics={findings} linkTo={linkTo} />}
    </div>
  );
}
