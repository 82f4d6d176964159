import type { JSX, KeyboardEvent } from 'react';

interface Props<T extends string> {
  label: string;
  names: readonly T[];
  current: T;
  onChange: (name: T) => void;
}

export function Tabs<T extends string>({ label, names, current, onChange }: Props<T>): JSX.Element {
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    if (step === undefined) return;
    const next = (names.indexOf(current) + step) % names.length;
    onChange(names[next]!);
    event.currentTarget.querySelectorAll('button')[next]?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === current}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onChange(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
