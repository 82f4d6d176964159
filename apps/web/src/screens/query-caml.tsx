import { useMemo, useState, type JSX } from 'react';
import { CamlEditor } from '../components/caml-editor.js';
import { Results } from '../components/results.js';
import { listsIn, type Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import { goTo } from '../use-location.js';
import type { ListInfo, Selection } from '../worker/protocol.js';

interface Props {
  session: Session;
  initial: string | undefined;
  isShown: boolean;
}

function example({ fields }: ListInfo): string {
  const name = fields.find(({ own, name: internal }) => own && /^\w+$/.test(internal))?.name ?? 'ID';
  return `<Where>\n  <IsNotNull><FieldRef Name="${name}"/></IsNotNull>\n</Where>\n<OrderBy><FieldRef Name="ID" Ascending="FALSE"/></OrderBy>`;
}

function Editor({
  session: { client },
  list,
  user,
  isShown,
}: Omit<Props, 'initial'> & { list: ListInfo; user?: number }): JSX.Element {
  const initial = useMemo(() => example(list), [list]);
  const [caml, setCaml] = useState(initial);
  const selection: Selection = { list: list.id, caml, user };
  // The worker keeps only its last few results, so the query runs again on each return to this screen.
  const job = useJob(
    isShown ? JSON.stringify(selection) : undefined,
    (own) => client.call('select', [selection], own),
    250,
  );
  return (
    <>
      <CamlEditor initial={initial} fields={list.fields} mistakes={job.value?.mistakes} onChange={setCaml} />
      <Results
        job={job}
        client={client}
        label="Results"
        onOpen={({ id }) => id !== undefined && goTo({ page: 'list', list: list.id, item: id })}
      />
    </>
  );
}

/** Queries one list in CAML. */
export function CamlQuery({ initial, ...props }: Props): JSX.Element {
  const { web, users } = props.session.opened;
  const lists = listsIn(web);
  const [id, setId] = useState(initial ?? (lists.find(({ count, system }) => count > 0 && !system) ?? lists[0])?.id);
  const [user, setUser] = useState(users[0]?.id);
  const list = lists.find((each) => each.id === id);
  return (
    <>
      <div className="toolbar">
        <label>
          List
          <select value={id} onChange={({ target }) => setId(target.value)}>
            {lists.map((each) => (
              <option key={each.id} value={each.id}>
                {each.title}
              </option>
            ))}
          </select>
        </label>
        {users.length > 0 && (
          <label>
            Current user
            <select value={user} onChange={({ target }) => setUser(Number(target.value))}>
              {users.map((each) => (
                <option key={each.id} value={each.id}>
                  {each.name}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      {list ? (
        <Editor key={list.id} {...props} list={list} user={user} />
      ) : (
        <p className="empty">The package has no list to query.</p>
      )}
    </>
  );
}
