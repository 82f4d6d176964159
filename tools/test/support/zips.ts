import JSZip from 'jszip';

export const isZip = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** Returns the bytes of each member of a zip as jszip reads it, so that our reader never judges our writer. */
export async function membersOfZip(bytes) {
  const { files } = await JSZip.loadAsync(bytes, { checkCRC32: true });
  const members = {};
  for (const [path, file] of Object.entries(files)) if (!file.dir) members[path] = await file.async('uint8array');
  return members;
}
