import { useEffect, useRef, type JSX, type ReactNode } from 'react';

interface Props {
  title: string;
  className?: string;
  /** They stand before the button that closes it. */
  actions?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog at the side of the page. */
export function Dialog({ title, className = '', actions, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={`panel ${className}`}
      aria-label={title}
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && dialog.current?.close()}
    >
      <div className="panel-body">
        <div className="heading">
          <h2>{title}</h2>
          <div className="actions">
            {actions}
            <button onClick={() => dialog.current?.close()}>Close</button>
          </div>
        </div>
        {children}
      </div>
    </dialog>
  );
}
