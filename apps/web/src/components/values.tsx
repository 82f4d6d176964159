import type { JSX } from 'react';
import DOMPurify from 'dompurify';
import type { ShownValue } from '../worker/protocol.js';

const SAFE_ADDRESS = /^(https?:\/\/|mailto:)/i;
// Text and its structure only: nothing that loads, runs, submits or restyles.
const ALLOWED_TAGS =
  'a b blockquote br code div em h1 h2 h3 h4 h5 h6 hr i li ol p pre s span strong sub sup table tbody td tfoot th thead tr u ul'.split(
    ' ',
  );

DOMPurify.addHook('afterSanitizeAttributes', (node) => {
  if (!node.hasAttribute('href')) return;
  node.setAttribute('target', '_blank');
  node.setAttribute('rel', 'noopener noreferrer');
});

function Shown({ value: { text, look, href = '' } }: { value: ShownValue }): JSX.Element {
  if (look === 'html') {
    const html = DOMPurify.sanitize(text, {
      ALLOWED_TAGS,
      ALLOWED_ATTR: ['href'],
      ALLOWED_URI_REGEXP: SAFE_ADDRESS,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
    });
    return <div className="rich" dangerouslySetInnerHTML={{ __html: html }} />;
  }
  if (look === 'link' && SAFE_ADDRESS.test(href))
    return (
      <a href={href} target="_blank" rel="noopener noreferrer">
        {text}
      </a>
    );
  return (
    <>
      {text}
      {look === 'link' && href !== text && <span className="muted"> ({href})</span>}
    </>
  );
}

export function Values({ values }: { values: readonly ShownValue[] }): JSX.Element {
  return (
    <dl className="values">
      {values.map((value, index) => (
        <div key={index}>
          <dt>{value.title}</dt>
          <dd>
            <Shown value={value} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
