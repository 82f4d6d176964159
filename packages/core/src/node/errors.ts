import { ListportError } from '../diagnostics/error.js';

const CAUSES: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ['There is no such file or folder.', 'Check the path.'],
  ENOTDIR: ['A part of the path is not a folder.', 'Check the path.'],
  EACCES: ['Permission is denied.', 'Check the permissions.'],
  EPERM: ['Permission is denied.', 'Check the permissions, and that no other program has it open.'],
  EROFS: ['The disk is read-only.', 'Choose another place.'],
  ENOSPC: ['The disk is full.', 'Free some space. TMPDIR says where scratch files go.'],
  EDQUOT: ['The disk quota is used up.', 'Free some space. TMPDIR says where scratch files go.'],
  EFBIG: ['The file is larger than the system allows.', 'Choose another place. TMPDIR says where scratch files go.'],
  ENAMETOOLONG: ['The path is too long.', 'Choose a shorter one.'],
};

/** Runs a call to the file system, and turns its failure into an error that names the file. */
export function attempt<T>(code: 'input-unreadable' | 'output-failed', file: string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    const { code: systemCode, syscall, message } = cause as NodeJS.ErrnoException;
    if (syscall === undefined) throw cause;
    const [text, remedy] = CAUSES[systemCode ?? ''] ?? [`${message}.`];
    throw new ListportError(code, text, { place: { file }, remedy, cause });
  }
}
