import type { JSX } from 'react';
import { decodeBytes, type OptionDefinition } from '@listport/core/adapter-kit';
import type { OptionValues } from '../worker/protocol.js';

type Value = OptionValues[string];

const MEGABYTE = 1 << 20;

/** A control for one option of an adapter. */
export function OptionControl({
  definition,
  value,
  onChange,
}: {
  definition: OptionDefinition;
  value: Value;
  onChange: (value: Value) => void;
}): JSX.Element {
  const { type, choices, description } = definition;
  const label = description[0]!.toUpperCase() + description.slice(1);
  if (type === 'boolean')
    return (
      <label className="check">
        <input
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => onChange(target.checked || undefined)}
        />
        {label}
      </label>
    );
  if (definition.isFile) {
    const read = async (file: File | undefined): Promise<void> =>
      onChange(file && decodeBytes(new Uint8Array(await file.arrayBuffer())));
    return (
      <label>
        {label}
        <input type="file" onChange={({ target }) => void read(target.files?.[0])} />
      </label>
    );
  }
  if (choices) {
    return (
      <label>
        {label}
        <select value={String(value ?? '')} onChange={({ target }) => onChange(target.value || undefined)}>
          <option value="">Default</option>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      </label>
    );
  }
  const parse = (text: string): Value =>
    text === ''
      ? undefined
      : type === 'size'
        ? Number(text) * MEGABYTE
        : type === 'list'
          ? text.split(/\s*,\s*/)
          : text;
  return (
    <label>
      {label}
      {type === 'size' && ', in MB'}
      <input
        type={type === 'size' ? 'number' : 'text'}
        min={1}
        defaultValue={typeof value === 'string' ? value : undefined}
        onChange={({ target }) => onChange(parse(target.value.trim()))}
      />
    </label>
  );
}
