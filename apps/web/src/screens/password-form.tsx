import { useState, type JSX } from 'react';
import { Problem } from '../components/status.js';
import type { Failure } from '../worker/protocol.js';

export function PasswordForm({
  failure,
  onSubmit,
}: {
  failure: Failure;
  onSubmit: (password: string) => void;
}): JSX.Element {
  const [password, setPassword] = useState('');
  return (
    <Problem failure={{ ...failure, remedy: undefined }}>
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit(password);
        }}
      >
        <label>
          Password
          <input
            type="password"
            autoFocus
            autoComplete="off"
            value={password}
            onChange={({ target }) => setPassword(target.value)}
          />
        </label>
        <button className="primary">Open</button>
      </form>
    </Problem>
  );
}
