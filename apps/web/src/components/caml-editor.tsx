import { useEffect, useRef, type JSX } from 'react';
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Diagnostic } from '@listport/core';
import type { ListInfo } from '../worker/protocol.js';

interface Props {
  initial: string;
  fields: ListInfo['fields'];
  mistakes: readonly Diagnostic[] | undefined;
  onChange: (text: string) => void;
}

const ELEMENTS =
  'View Query Where OrderBy GroupBy ViewFields RowLimit And Or Eq Neq Gt Geq Lt Leq Contains BeginsWith In Includes NotIncludes IsNull IsNotNull DateRangesOverlap Membership FieldRef Value Values Today Now UserID'.split(
    ' ',
  );
const COLOURS = HighlightStyle.define([
  { tag: [tags.tagName, tags.angleBracket], color: 'var(--accent)' },
  { tag: tags.attributeName, color: 'var(--muted)' },
  { tag: tags.attributeValue, color: 'var(--warning)' },
]);

function complete(context: CompletionContext, fields: Props['fields']): CompletionResult | null {
  const name = context.matchBefore(/\bName=["'][^"']*/);
  if (name)
    return {
      from: name.from + 'Name="'.length,
      options: fields.map((field) => ({
        label: field.name,
        detail: `${field.title}, ${field.type}`,
        boost: field.own ? 50 : 0,
      })),
    };
  const tag = context.matchBefore(/<\w*/);
  return tag && { from: tag.from + 1, options: ELEMENTS.map((label) => ({ label })) };
}

/** An editor of CAML that completes field names and marks mistakes in place. */
export function CamlEditor({ initial, fields, mistakes, onChange }: Props): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  useEffect(() => {
    const extensions = [
      lineNumbers(),
      history(),
      xml(),
      syntaxHighlighting(COLOURS),
      EditorView.lineWrapping,
      autocompletion({ override: [(context) => complete(context, fields)], icons: false }),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'CAML query', tabindex: '0' }),
      EditorView.updateListener.of((update) => update.docChanged && onChange(update.state.doc.toString())),
    ];
    view.current = new EditorView({ doc: initial, extensions, parent: parent.current! });
    return () => view.current?.destroy();
  }, [initial, fields, onChange]);

  useEffect(() => {
    const { state } = view.current!;
    const marks = (mistakes ?? []).map(({ place, message, remedy = '' }) => {
      const line = state.doc.line(Math.min(place.line ?? 1, state.doc.lines));
      const from = Math.min(line.from + (place.column ?? 1) - 1, line.to);
      return {
        from,
        to: from + (/^[^>]*>?/.exec(line.text.slice(from - line.from))?.[0].length ?? 0),
        severity: 'error' as const,
        message: `${message} ${remedy}`,
      };
    });
    view.current?.dispatch(setDiagnostics(state, marks));
  }, [mistakes]);
  return <div ref={parent} className="editor" />;
}
