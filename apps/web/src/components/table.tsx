import type { JSX, ReactNode } from 'react';

interface Props {
  label: string;
  headers: string[];
  rows: ReactNode[][];
  /** The indexes of the columns that hold numbers. */
  numbers?: number[];
}

/** A small table, which scrolls sideways where it does not fit. */
export function Table({ label, headers, rows, numbers = [] }: Props): JSX.Element {
  const align = (index: number): string | undefined => (numbers.includes(index) ? 'number' : undefined);
  return (
    <div className="table" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headers.map((header, index) => (
              <th key={header} scope="col" className={align(index)}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, index) => (
                <td key={index} className={align(index)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
