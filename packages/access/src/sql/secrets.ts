// Connection strings hold passwords as plain text.

// A value is in braces or in quotes, or else runs to the next semicolon.
const SECRET =
  /((?:pwd|password|passwd|secret|token|accountkey|apikey)\s*=\s*)(?:\{(?:[^}]|\}\})*\}|"[^"]*"|'[^']*'|[^;]*)/gi;
const IN_ADDRESS = /(\/\/[^/:@;\s]*:)[^/@;\s]*(?=@)/g;
const HIDDEN = '$1***';

/** Hides the passwords of a connection string. */
export function withoutPasswords(connection: string): string {
  return connection.replace(SECRET, HIDDEN).replace(IN_ADDRESS, HIDDEN);
}

/** Hides the passwords of the connection strings in some SQL. A column that is named Password is left alone. */
export function sqlWithoutPasswords(sql: string): string {
  return sql.replace(/\[[^\]]*\]|"[^"]*"|'[^']*'/g, (quoted) => {
    if (!/;\s*[\w ]+=|^.[\w ]+=[^;]*;/.test(quoted)) return quoted;
    return quoted[0]! + withoutPasswords(quoted.slice(1, -1)) + quoted.at(-1)!;
  });
}
