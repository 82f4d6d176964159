/** Escapes the characters that `illegal` matches as `_xHHHH_`. Text that already looks like an escape is escaped. */
export function encodeName(name: string, illegal: RegExp): string {
  const escape = (character: string): string =>
    character
      .split('')
      .map((unit) => `_x${unit.charCodeAt(0).toString(16).padStart(4, '0')}_`)
      .join('');
  return name.replace(new RegExp(`_(?=[xX][\\da-fA-F]{4})|${illegal.source}`, 'gu'), escape);
}

/** Undoes `_xHHHH_` escapes. */
export function decodeName(name: string): string {
  return name.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Makes an internal name from a title, as SharePoint does: "Código" gives `C_x00f3_digo`. */
export function internalName(title: string): string {
  return encodeName(title, /[^A-Za-z\d_]|^\d/u);
}
