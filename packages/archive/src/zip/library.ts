import { ZipCompression } from '#deflate';
import { configure } from '@zip.js/zip.js/lib/zip-core-native.js';
import { BLOCK_BYTES } from './streams.js';

configure({ useWebWorkers: false, chunkSize: BLOCK_BYTES, CompressionStream: ZipCompression });

export { Reader, ZipReader, ZipWriter, type FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
