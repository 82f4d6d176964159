/** The most that the app opens. A browser tab holds everything in memory, and the command line does not. */
export const SIZE_LIMIT = 500e6;
export const EXPANDED_LIMIT = 2e9;

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 3);
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['bytes', 'KB', 'MB', 'GB'][power]}`;
}
