import { configure } from '@zip.js/zip.js/lib/zip-core-native.js';

configure({ useWebWorkers: false });

export { Reader, ZipReader, ZipWriter, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
