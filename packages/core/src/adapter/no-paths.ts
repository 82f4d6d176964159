import { ListportError } from '../diagnostics/error.js';
import type { Input } from './input.js';

/** Stands for `node/input.ts` where there is no disk. */
export async function openInput(path: string): Promise<Input> {
  throw new ListportError('usage', 'A browser cannot open a path.', {
    place: { file: path },
    remedy: 'Give memoryInput(file.name, file) in its place.',
  });
}
