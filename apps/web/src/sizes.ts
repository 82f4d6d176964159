/** The most that the app opens. A browser tab holds everything in memory, and the command line does not. */
export const SIZE_LIMIT = 500e6;
export const EXPANDED_LIMIT = 2e9;
