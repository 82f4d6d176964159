const EARLIEST = Date.UTC(1980, 0, 1);
const LATEST = Date.UTC(2107, 11, 31);

/** Packs a moment as zips and cabinets store it: the date in the high half, the time in the low. It is taken as UTC. */
export function toDosTime(milliseconds: number = EARLIEST): number {
  const at = new Date(Math.min(Math.max(milliseconds, EARLIEST), LATEST));
  const date = ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate();
  return date * 0x10000 + ((at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1));
}

/** Unpacks what `toDosTime` packs. */
export function fromDosTime(packed: number): number {
  return Date.UTC(
    (packed >>> 25) + 1980,
    ((packed >>> 21) & 15) - 1,
    (packed >>> 16) & 31,
    (packed >>> 11) & 31,
    (packed >>> 5) & 63,
    (packed & 31) * 2,
  );
}
