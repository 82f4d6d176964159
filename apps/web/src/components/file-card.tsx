import { fileKind, formatBytes } from '@listport/html/display';
import { useEffect, useState, type JSX } from 'react';
import { decodeHead, portableName } from '@listport/core/adapter-kit';
import type { Client } from '../client.js';
import { download } from '../download.js';
import { asPicture } from '../pictures.js';
import { useJob } from '../use-job.js';
import type { FileInfo } from '../worker/protocol.js';
import { Status } from './status.js';

const TEXT_BYTES = 20_000;
const MOST_PREVIEWED = 30e6;

async function previewOf(blob: Blob): Promise<{ image?: Blob; text?: string }> {
  const image = await asPicture(blob);
  if (image) return { image };
  const text = decodeHead(new Uint8Array(await blob.slice(0, TEXT_BYTES).arrayBuffer()));
  return /[\0-\x08]/.test(text) ? {} : { text: text + (blob.size > TEXT_BYTES ? '\n…' : '') };
}

function Picture({ image, name }: { image: Blob; name: string }): JSX.Element {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const own = URL.createObjectURL(image);
    setUrl(own);
    return () => URL.revokeObjectURL(own);
  }, [image]);
  return <img src={url} alt={`Preview of ${name}`} />;
}

export function FileCard({
  client,
  file: { key, name, role, size },
  isFirst,
}: {
  client: Client;
  file: FileInfo;
  isFirst: boolean;
}): JSX.Element {
  const [isShown, setShown] = useState(isFirst && size <= MOST_PREVIEWED);
  const preview = useJob(isShown ? JSON.stringify(key) : undefined, async (job) =>
    previewOf(await client.call('file', [key], job)),
  );
  const [downloads, setDownloads] = useState(0);
  const saving = useJob(downloads > 0 ? String(downloads) : undefined, async (job) =>
    download({ name: portableName(name), blob: await client.call('file', [key], job) }),
  );
  const { image, text } = preview.value ?? {};
  return (
    <div className="file">
      <div className="file-head">
        <span className={`icon icon-${fileKind(name)}`} />
        <span className="file-name">
          <strong>{name}</strong>
          <span className="muted">
            {role}, {formatBytes(size)}
          </span>
        </span>
        {!isShown && <button onClick={() => setShown(true)}>Preview</button>}
        <button onClick={() => setDownloads(downloads + 1)} aria-label={`Download ${name}, ${role}`}>
          Download
        </button>
      </div>
      <Status job={saving.isRunning || saving.failure ? saving : preview} label="Reading the file" />
      {preview.value &&
        (image ? (
          <Picture image={image} name={name} />
        ) : text ? (
          <pre tabIndex={0}>{text}</pre>
        ) : (
          <p className="muted">{size === 0 ? 'The file is empty.' : 'Only text and pictures have a preview.'}</p>
        ))}
    </div>
  );
}
